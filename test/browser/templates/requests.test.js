/* global app, log, logged */
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { useBrowser } from '../support/index.js';
import { dataOf, openApp } from './support.js';

const { page, server } = useBrowser();

const VIEW = `{isLoading ? 'loading' : ''}{isSuccessful ? 'success' : ''}{hasError ? 'error' : ''}`;

beforeEach(async () => {
  const head = '<script src="/vendor/axios.min.js"></script><meta name="csrf-token" content="t0k">';
  await openApp(page, VIEW, () => ({ data: { kept: 1 } }), { head });
  await page.evaluate(() => {
    window.log = [];
    const describe = (value) =>
      value instanceof Error ? [value.name, value.response?.status, value.response?.data] : value;
    window.logged = (name = '') => ({
      success: (result) => void log.push([`${name}success`, result?.config ? result.data : result]),
      error: (reason) => void log.push([`${name}error`, describe(reason)]),
    });
  });
});

const settled = async () => {
  await page.waitFor(() => !app.state.loading);
  return [await page.text('#app'), ...(await page.evaluate(() => log))];
};
const sent = () =>
  server.requests.map(({ method, url, body }) => `${method} ${url} ${body}`.trim());

/** A route that answers only when told to. The result waits for a request and answers it. */
function hold(path) {
  const responses = [];
  server.route(path, (request, response) => void responses.push(response));
  return async (status = 200) => {
    await vi.waitUntil(() => responses.length, 20_000);
    responses.shift().writeHead(status).end('"late"');
  };
}

describe('fetchRequest', () => {
  it('renders at once, then sets the state, calls back and renders', async () => {
    server.route('/a', { body: { n: 1 } });
    await page.evaluate(() => {
      const note = (step) => () => log.push([step, app.state.success, app.el.textContent]);
      const result = app.fetchRequest('/a', null, {
        success: note('success'),
        finally: note('finally'),
      });
      note(typeof result)();
    });
    expect(await settled()).toEqual([
      'success',
      ['undefined', false, 'loading'],
      ['success', true, 'loading'],
      ['finally', true, 'loading'],
    ]);
    expect(await dataOf(page)).toEqual({ kept: 1 });
  });

  it.each([
    ['JSON', { body: { n: 1, error: null } }, 'success', { n: 1, error: null }],
    ['an empty body', { status: 204 }, 'success', null],
    ['an error property', { body: { error: 'no' } }, 'error', { error: 'no' }],
    ['an error property at 422', { status: 422, body: { error: 'no' } }, 'error', { error: 'no' }],
    ['404 with JSON', { status: 404, body: { n: 1 } }, 'error', ['Error', 404, { n: 1 }]],
    ['500 with text', { status: 500, body: 'Oops' }, 'error', ['Error', 500, 'Oops']],
    ['a body that is not JSON', '<p>', 'error', ['SyntaxError', null, null]],
    [
      'a dropped connection',
      (request, response) => void response.destroy(),
      'error',
      ['TypeError', null, null],
    ],
  ])('handles %s', async (name, reply, outcome, value) => {
    server.route('/a', reply);
    await page.evaluate(() => app.fetchRequest('/a', {}, logged()));
    expect(await settled()).toEqual([outcome, [outcome, value]]);
  });

  it('fails when success throws', async () => {
    server.route('/a', { body: {} });
    await page.evaluate(() =>
      app.fetchRequest('/a', {}, { ...logged(), success: (body) => body.a.b }),
    );
    expect(await settled()).toEqual(['error', ['error', ['TypeError', null, null]]]);
  });

  it("follows the page's headers, token and timeout", async () => {
    const answer = hold('/a');
    await page.evaluate(() => {
      Framework.configure({ headers: { 'X-Shop': '7' } });
      app.fetchRequest('/a', { method: 'POST' });
    });
    await answer();
    await settled();
    expect(server.requests[0].headers).toMatchObject({ 'x-shop': '7', 'x-csrf-token': 't0k' });
    await page.evaluate(() => {
      Framework.configure({ timeout: 20 });
      app.fetchRequest('/a', {}, logged());
    });
    expect(await settled()).toEqual(['error', ['error', ['TimeoutError', null, null]]]);
  });

  it("can be aborted by the caller's signal", async () => {
    hold('/a');
    await page.evaluate(() => {
      const controller = new AbortController();
      app.fetchRequest('/a', { signal: controller.signal }, logged());
      controller.abort();
    });
    expect(await settled()).toEqual(['error', ['error', ['AbortError', null, null]]]);
  });
});

describe('overlapping calls', () => {
  it('sends equal calls once, and different ones each', async () => {
    server.route('/a', { body: {} });
    await page.evaluate(() => {
      for (const text of ['x', 'x', 'y']) {
        const form = new FormData();
        form.set('text', text);
        for (const body of [text, form, new URLSearchParams({ text })]) {
          app.fetchRequest('/a', { method: 'POST', body }, logged());
        }
        app.axiosRequest({ method: 'put', url: '/a', data: { list: [text] } }, logged());
        app.axiosRequest({ url: '/a', params: { text } }, logged());
      }
    });
    expect(await settled()).toHaveLength(11);
    expect(sent()).toHaveLength(10);
  });

  it('is loading until all have ended, and then in error if any failed', async () => {
    const answer = hold('/slow');
    server.route('/bad', { status: 500 });
    await page.evaluate(() =>
      ['/slow', '/bad'].forEach((url) => app.fetchRequest(url, {}, logged())),
    );
    await page.waitFor(() => log.length);
    expect(await page.text('#app')).toBe('loading');
    await answer();
    expect((await settled())[0]).toBe('error');
  });

  it('sends the same call again from a callback', async () => {
    const statuses = [503, 200];
    server.route('/a', () => ({ status: statuses.shift(), body: {} }));
    await page.evaluate(() =>
      app.fetchRequest('/a', {}, { error: () => app.fetchRequest('/a', {}, logged()) }),
    );
    expect(await settled()).toEqual(['success', ['success', {}]]);
  });

  it('debounces delayed reads', async () => {
    server.route('/find', { body: {} });
    await page.evaluate(() =>
      [...'abcde'].forEach((q) => app.fetchRequest(`/find?${q}`, {}, logged(q), 30)),
    );
    expect(await settled()).toEqual(['success', ['esuccess', {}]]);
    expect(sent()).toEqual(['GET /find?e']);
  });

  it.each(['fetch', 'axios'])(
    'silently replaces a delayed read in flight, with %s',
    async (kind) => {
      hold('/slow');
      server.route('/fast', { body: {} });
      const search = (url, kind) =>
        kind === 'fetch'
          ? app.fetchRequest(url, {}, logged(), 1)
          : app.axiosRequest({ url }, logged(), 1);
      await page.evaluate(search, '/slow', kind);
      await vi.waitUntil(() => server.requests.length, 20_000);
      await page.evaluate(search, '/fast', kind);
      expect(await settled()).toEqual(['success', ['success', {}]]);
    },
  );

  it('replaces a delayed write only while it waits, and only by one to the same place', async () => {
    const answer = hold('/a');
    server.route('/b', { body: {} });
    const save = (calls) =>
      calls.forEach(([url, body]) => app.fetchRequest(url, { method: 'PUT', body }, logged(), 1));
    await page.evaluate(save, [
      ['/a', '1'],
      ['/b', '2'],
      ['/a', '3'],
    ]);
    await vi.waitUntil(() => server.requests.length === 2, 20_000);
    await page.evaluate(save, [['/a', '4']]);
    await answer();
    await answer();
    expect(await settled()).toHaveLength(4);
    expect(sent().sort()).toEqual(['PUT /a 3', 'PUT /a 4', 'PUT /b 2']);
  });

  it('drops reads and callbacks when the app is destroyed, but loses no write', async () => {
    server.route('/a', { body: {} });
    await page.evaluate(() => {
      app.fetchRequest('/a', {}, logged(), 1);
      app.fetchRequest('/a', { method: 'PUT' }, logged(), 20);
      app.destroy();
    });
    await page.waitFor(() => performance.getEntriesByName(`${location.origin}/a`).length);
    expect([sent(), await page.evaluate(() => log)]).toEqual([['PUT /a'], []]);
  });
});

describe('axios', () => {
  it('gives axiosRequest the response or the error, and leaves the data alone', async () => {
    server.route('/a', { body: { n: 1 } });
    server.route('/bad', { status: 404, body: 'Gone' });
    await page.evaluate(() => app.axiosRequest({ url: '/a' }, logged()));
    await settled();
    await page.evaluate(() => app.axiosRequest({ url: '/bad' }, logged()));
    expect(await settled()).toEqual([
      'error',
      ['success', { n: 1 }],
      ['error', ['AxiosError', 404, 'Gone']],
    ]);
    expect(await dataOf(page)).toEqual({ kept: 1 });
  });

  it("merges request's data, renders, and then calls done", async () => {
    server.route('/a', { body: { n: 1 } });
    await page.evaluate(() =>
      app.request({ url: '/a', method: 'post' }, { done: () => log.push(app.el.textContent) }),
    );
    expect(await settled()).toEqual(['success', 'success']);
    expect(await dataOf(page)).toEqual({ kept: 1, n: 1 });
    expect(server.requests[0].headers['x-requested-with']).toBe('XMLHttpRequest');
    expect(await page.evaluate(() => Object.keys(app.axiosConfig))).toEqual(['headers']);
  });

  it('uses the data that success returns, and replaces on request', async () => {
    server.route('/a', { body: [1, 2] });
    await page.evaluate(() =>
      app.request({ url: '/a' }, { success: ({ data }) => ({ data: { list: data } }) }, true),
    );
    await settled();
    expect(await dataOf(page)).toEqual({ list: [1, 2] });
  });

  it.each([['text'], [{ status: 500, body: { n: 1 } }]])(
    'keeps the data for the reply %j',
    async (reply) => {
      server.route('/a', reply);
      await page.evaluate(() => app.request({ url: '/a' }, {}, true));
      await settled();
      expect(await dataOf(page)).toEqual({ kept: 1 });
    },
  );

  it('says so when axios is not loaded', async () => {
    await page.evaluate(() => {
      delete window.axios;
      app.request({ url: '/a' });
    });
    expect(await settled()).toEqual(['error']);
    expect(await page.problems()).toEqual([expect.stringContaining('axios is not loaded')]);
  });
});
