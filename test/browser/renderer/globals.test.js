import { expect, it } from 'vitest';
import { useApp } from './support.js';

const { page, server } = useApp();

const causes = {
  setTimeout: (done) => setTimeout(done, 1, 'set'),
  setInterval(done) {
    const id = setInterval(() => (clearInterval(id), done('set')), 1);
  },
  fetch: (done) => fetch('/text').then(() => done('set')),
  'a failed fetch': (done) => fetch('/dropped').catch(() => done('set')),
  'a later read of a body': (done) => window.earlyResponse.text().then(done),
  XMLHttpRequest(done) {
    const request = new XMLHttpRequest();
    request.onload = () => done(request.responseText);
    request.open('GET', '/text');
    request.send();
  },
  'an aborted XMLHttpRequest'(done) {
    const request = new XMLHttpRequest();
    request.onabort = () => done('set');
    request.open('GET', '/text');
    request.send();
    request.abort();
  },
  slGet: (done) => Framework.slGet('/text').then(({ response }) => done(response)),
};

it.each(Object.keys(causes))('renders after %s', async (name) => {
  server.route('/text', 'set');
  server.route('/dropped', (_, response) => void response.destroy());
  await page.evaluate(async () => {
    window.earlyResponse = await fetch('/text');
    let text = 'unset';
    window.done = (value) => (text = value);
    Framework.mount('app', { view: () => Framework.markup('div', { children: [text] }) });
  });
  // A method's source is no expression by itself.
  const source = String(causes[name]).replace(/^[^(]+\(/, 'function (');
  await page.evaluate(`void (${source})(window.done)`);
  await expect.poll(() => page.text('#app')).toBe('set');
});

it('keeps errors as they are, and puts every original back', async () => {
  const found = await page.evaluate(async () => {
    const read = () => [
      setTimeout,
      setInterval,
      fetch,
      Response.prototype.json,
      XMLHttpRequest.prototype.send,
    ];
    const originals = read();
    const countOriginals = () => read().filter((each) => originals.includes(each)).length;
    Framework.mount('app', { view: () => Framework.markup('div') });
    const whileMounted = countOriginals();
    const reason = new Error('mine');
    const caught = await fetch('/', { signal: AbortSignal.abort(reason) }).catch((error) => error);
    const { name } = await new Response('{').json().catch((error) => error);
    document.getElementById('app').remove();
    await null;
    return [whileMounted, caught === reason, name, countOriginals()];
  });
  expect(found).toEqual([0, true, 'SyntaxError', 5]);
});

it('shares one pass among the causes of one task', async () => {
  const renders = await page.evaluate(async () => {
    let count = 0;
    Framework.mount('app', { view: () => (count++, Framework.markup('div')) });
    await new Promise((done) => [() => {}, () => {}, done].map((task) => setTimeout(task)));
    while (count < 2) await new Promise((done) => Framework.DETACHED_SET_TIMEOUT(done, 5));
    return count;
  });
  expect(renders).toBeLessThan(4);
});
