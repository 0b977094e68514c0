import { beforeEach, describe, expect, it } from 'vitest';
import { useBrowser } from './support/index.js';

const { page, server } = useBrowser();

const sent = () => server.requests.filter(({ method }) => method !== 'OPTIONS');
const last = () => sent().at(-1);
const tokensOf = ({ headers }) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => name.startsWith('x-')));

/** Calls one of the request functions in the page, and gives its reply or its rejection. */
const call = (name, ...values) =>
  page.evaluate(
    (name, values) =>
      Framework[name](...values).then(
        (xhr) => ({ isXhr: xhr instanceof XMLHttpRequest, status: xhr.status, text: xhr.response }),
        (error) => ({ error: error instanceof Error ? `${error.name}: ${error.message}` : error }),
      ),
    name,
    values,
  );

beforeEach(async () => {
  server.route('/books', (request) => ({
    body: 'Emma',
    headers: {
      'access-control-allow-origin': server.origin,
      'access-control-allow-credentials': 'true',
      'access-control-allow-headers': request.headers['access-control-request-headers'] ?? '',
    },
  }));
  server.route('/never', () => {});
  await page.open();
});

describe('slRequest', () => {
  it('resolves to the request object for a 2xx status', async () => {
    server.route('/empty', { status: 204 });
    expect(await call('slRequest', '/books')).toEqual({ isXhr: true, status: 200, text: 'Emma' });
    expect(await call('slRequest', '/empty', 'delete')).toMatchObject({ status: 204, text: '' });
    expect(sent().map(({ method }) => method)).toEqual(['GET', 'DELETE']);
  });

  it('rejects with the status of any other reply', async () => {
    server.route('/missing', { status: 404 });
    expect(await call('slRequest', '/missing')).toEqual({
      error: { status: 404, statusText: 'Not Found' },
    });
  });

  it('rejects with status 0 for a dropped connection, a cut-off reply and a timeout', async () => {
    server.route('/dropped', (request, response) => void response.destroy());
    server.route('/cut', (request, response) => {
      response.writeHead(200, { 'content-length': 100 }).write('Em', () => response.destroy());
    });
    const failure = { error: { status: 0, statusText: '' } };
    expect(await call('slRequest', '/dropped')).toEqual(failure);
    expect(await call('slRequest', '/cut')).toEqual(failure);
    expect(await call('slRequest', '/never', 'GET', { timeout: 30 })).toEqual(failure);
  });

  it('rejects with an error that names a missing URL or a bad header, and sends nothing', async () => {
    expect((await call('slGet', null)).error).toMatch(/needs a URL/);
    expect((await call('slRequest', '/books', 'GET', { headers: { 'a b': 'c' } })).error).toMatch(
      /^SyntaxError/,
    );
    expect(sent()).toEqual([]);
  });

  it('sends objects and arrays as JSON, and text as it is', async () => {
    for (const body of [{ title: 'Émma' }, [1], 'a=b'])
      await call('slRequest', '/books', 'POST', { body });
    expect(sent().map(({ body }) => body)).toEqual(['{"title":"Émma"}', '[1]', 'a=b']);
    expect(last().headers['content-type']).toBe('application/json');
  });

  it('takes the content type from the headers, in any case, before the option', async () => {
    const options = { body: 'a', contentType: 'text/csv', headers: { 'X-Shelf': '2' } };
    await call('slRequest', '/books', 'POST', options);
    expect(last().headers).toMatchObject({ 'content-type': 'text/csv', 'x-shelf': '2' });
    await call('slRequest', '/books', 'POST', {
      ...options,
      headers: { 'content-TYPE': 'text/x-a' },
    });
    expect(last().headers['content-type']).toBe('text/x-a');
  });

  it('lets FormData, URLSearchParams and Blob bodies keep their own type', async () => {
    await page.evaluate(async () => {
      const form = new FormData();
      form.append('cover', new File(['pixels'], 'cover.png'));
      const bodies = [form, new URLSearchParams('a=b'), new Blob(['c'], { type: 'text/csv' })];
      for (const body of bodies) await Framework.slPost('/books', body);
    });
    expect(sent().map(({ headers }) => headers['content-type'].split(';')[0])).toEqual([
      'multipart/form-data',
      'application/x-www-form-urlencoded',
      'text/csv',
    ]);
    expect(sent()[0].body).toMatch(/filename="cover.png"[^]*pixels/);
  });

  it('sends cookies to another origin only with withCredentials', async () => {
    await page.evaluate(() => (document.cookie = 'member=7'));
    await call('slRequest', `${server.otherOrigin}/books`);
    await call('slRequest', `${server.otherOrigin}/books`, 'GET', { withCredentials: true });
    expect(sent().map(({ headers }) => headers.cookie)).toEqual([undefined, 'member=7']);
  });
});

describe('the shorthands', () => {
  it('send their method, with the data as the body', async () => {
    for (const name of ['slPost', 'slPut', 'slPatch']) await call(name, '/books', { id: 1 });
    await call('slDelete', '/books');
    expect(sent().map(({ method, body }) => `${method} ${body}`)).toEqual([
      'POST {"id":1}',
      'PUT {"id":1}',
      'PATCH {"id":1}',
      'DELETE {}',
    ]);
  });

  it('add the data of a GET or HEAD to the query', async () => {
    await call('slGet', '/books');
    await call('slGet', '/books?page=2#top', { q: 'a&b é', tag: ['x', 'y'], none: null, n: 0 });
    await call('slRequestWithBody', '/books', 'head', { a: 1 });
    expect(sent().map(({ method, url, body }) => `${method} ${url}${body}`)).toEqual([
      'GET /books',
      'GET /books?page=2&q=a%26b+%C3%A9&tag=x&tag=y&n=0',
      'HEAD /books?a=1',
    ]);
  });
});

describe('configure', () => {
  it("adds headers for the page's own origin only, and a call's own win", async () => {
    await page.evaluate(() => Framework.configure({ headers: { 'X-Shelf': '1', 'X-Floor': '2' } }));
    await call('slRequest', '/books', 'GET', { headers: { 'x-shelf': '9' } });
    await call('slGet', `${server.otherOrigin}/books`);
    expect(sent().map(tokensOf)).toEqual([{ 'x-shelf': '9', 'x-floor': '2' }, {}]);
  });

  it('calls a headers function for each request, and leaves out a missing value', async () => {
    await page.evaluate(() => {
      let count = 0;
      Framework.configure({ headers: () => ({ 'X-Count': ++count, 'X-Member': null }) });
    });
    await call('slGet', '/books');
    await call('slPost', '/books');
    expect(sent().map(tokensOf)).toEqual([{ 'x-count': '1' }, { 'x-count': '2' }]);
  });

  it("sets a timeout, which a call's own 0 lifts", async () => {
    let answer;
    server.route('/slow', () => new Promise((resolve) => (answer = resolve)));
    await page.evaluate(() => {
      Framework.configure({ timeout: 30 });
      window.slow = Framework.slRequest('/slow', 'GET', { timeout: 0 });
    });
    await expect.poll(() => answer, { timeout: 20_000 }).toBeDefined();
    expect(await call('slGet', '/never')).toEqual({ error: { status: 0, statusText: '' } });
    answer('at last');
    expect(await page.evaluate(async () => (await window.slow).response)).toBe('at last');
  });
});

describe('CSRF tokens', () => {
  beforeEach(async () => {
    await page.open('<input type="hidden" name="csrfmiddlewaretoken" value="field">', {
      head: '<meta name="csrf-token" content="meta">',
    });
    await page.evaluate(() => {
      document.cookie = 'old-csrftoken=other';
      document.cookie = 'XSRF-TOKEN=a%3Db';
    });
  });

  it('go with a write, each in its header, as they are at that time', async () => {
    await call('slPost', '/books');
    expect(tokensOf(last())).toEqual({
      'x-csrf-token': 'meta',
      'x-xsrf-token': 'a=b',
      'x-csrftoken': 'field',
    });
    await page.evaluate(() => {
      document.cookie = 'csrftoken=cookie';
      document.cookie = 'XSRF-TOKEN=100%';
      document.querySelector('[name=csrf-token]').remove();
    });
    await call('slDelete', '/books');
    expect(tokensOf(last())).toEqual({ 'x-xsrf-token': '100%', 'x-csrftoken': 'cookie' });
  });

  it('stay away from reads and from other origins, however the URL gets there', async () => {
    await call('slGet', '/books');
    await call('slPost', `${server.otherOrigin}/books`);
    await call('slPost', `${server.otherOrigin.replace('http:', '')}/books`);
    await page.evaluate(
      (href) => document.head.append(Object.assign(document.createElement('base'), { href })),
      server.otherOrigin,
    );
    await call('slPost', '/books');
    expect(sent().map(tokensOf)).toEqual([{}, {}, {}, {}]);
  });

  it('can be turned off, or given another header', async () => {
    await page.evaluate(() => Framework.configure({ csrf: false }));
    await call('slPost', '/books');
    await page.evaluate(() =>
      Framework.configure({ csrf: { header: 'X-Guard', token: () => 'own' } }),
    );
    await call('slPost', '/books');
    expect(sent().map(tokensOf)).toEqual([{}, { 'x-guard': 'own' }]);
  });
});
