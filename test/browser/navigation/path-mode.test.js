import { beforeEach, expect, it } from 'vitest';
import { useBrowser } from '../support/index.js';

const { page, server } = useBrowser();

/** While `window.holds` is set, data and resources wait in `window.held` until `release()`. */
function application() {
  const { addRoute, component, getRoute, html, outlet, redirect, resource, route } = Framework;
  Object.assign(window, { holds: !!sessionStorage.holds, held: [], mayLeave: true, setUps: 0 });
  const later = (value) =>
    new Promise((resolve) =>
      window.holds ? window.held.push(() => resolve(value)) : resolve(value),
    );
  window.release = () => window.held.splice(0).map((resolve) => resolve()).length;

  const List = component((props) => {
    const rest = resource(() => later(true));
    window.setUps++;
    const search = ({ target }) => Framework.setRouteQuery({ q: target.value }, { replace: true });
    return () => html`<section id="list" aria-busy=${Framework.isNavigating()}>
      <h1>list ${props.data}</h1>
      <input value=${props.query.get('q') ?? ''} oninput=${search}>
      <div class="short"></div>${rest.value && html`<div class="tall"></div><a name="end">End</a>`}
    </section>`;
  });
  const Form = component(() => {
    Framework.onBeforeLeave(() => window.mayLeave);
    return () => html`<section id="form"><h1>form</h1><div class="short"></div></section>`;
  });

  Framework.configureRouter({ mode: 'path', base: '/app/' });
  addRoute('', {
    root: 'page',
    component: () => html`<input id="kept">${outlet()}`,
    children: {
      list: { title: 'List', component: List, data: ({ query }) => later(query.get('q') ?? 'all') },
      form: { title: 'Form', component: Form },
      secret: { onActivationCheck: () => redirect('login') },
      login: { component: () => html`<h1>login for ${Framework.getWantedPath()}</h1>` },
    },
  });
  route(getRoute());
  Framework.start();
}

const LINKS = ['list', 'list?q=b', 'list#end', 'form', 'secret'];
// The links keep clear of the edge, where WebKit's overlay scrollbar takes a click for itself.
const BODY = `
  <style>nav { position: fixed; top: 0; right: 40px } .short { height: 1500px } .tall { height: 5000px }</style>
  <nav>${LINKS.map((path) => `<a href="/app/${path}">${path}</a>`).join(' ')}
    <a href="/app/news" mix-get mix-target="#page" mix-push-url>news</a></nav>
  <main id="page"></main><script>(${application})()</script>`;

const follow = (path) => page.click(`a[href="/app/${path}"]`);
const set = (values) => page.evaluate((values) => void Object.assign(window, values), values);
const eventually = (read) => expect.poll(() => page.evaluate(read));
const expectAt = (path, heading) =>
  eventually(() => [
    location.href.slice(location.origin.length),
    document.querySelector('h1')?.textContent,
  ]).toEqual([`/app/${path}`, heading]);
const release = () => page.waitFor(() => window.release());
const frames = () =>
  page.evaluate(async () => {
    for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
  });
const scrolled = () => Math.round(scrollY);

/** Firefox brings the caret into view a frame after a key press, which would undo an earlier scroll. */
async function scrollAfterTyping(top) {
  await frames();
  await page.evaluate((top) => scrollTo(0, top), top);
}

beforeEach(() => page.open(BODY, { path: '/app/list' }));

it('follows links, Back and Forward with no page load, and keeps the layout', async () => {
  await page.type('#kept', 'typed');
  await page.waitFor('.tall');
  await scrollAfterTyping(900);
  await follow('form');
  await expectAt('form', 'form');
  await eventually(() => [
    document.activeElement.id,
    document.querySelector('[aria-live]').textContent,
    scrollY,
  ]).toEqual(['form', 'Form', 0]);

  await set({ mayLeave: false });
  await page.evaluate(() => {
    window.moves = 0;
    addEventListener('popstate', () => window.moves++);
    history.back();
  });
  await page.waitFor(() => window.moves === 2);
  await expectAt('form', 'form');
  await set({ mayLeave: true });
  await page.back();
  await expectAt('list', 'list all');
  await eventually(scrolled).toBe(900);
  await page.forward();
  await follow('list#end');
  await expectAt('list#end', 'list all');
  await page.waitFor(() => scrollY > 5000 && document.querySelector(':target'));
  expect(await page.evaluate(() => document.querySelector('#kept').value)).toBe('typed');
  expect(server.requests).toEqual([]);
});

it('takes only plain clicks on links to its routes', async () => {
  const taken = await page.evaluate(() => {
    let isTaken;
    addEventListener('click', (event) => {
      isTaken = event.defaultPrevented;
      event.preventDefault();
    });
    const host = document.body.appendChild(document.createElement('div'));
    const root = host.attachShadow({ mode: 'open' });
    const cases = [
      ['href="/app/list"'],
      ['href="list" target="_self"'],
      ...['ctrlKey', 'metaKey', 'shiftKey', 'altKey'].map((key) => [
        'href="form"',
        { [key]: true },
      ]),
      ['href="form"', { button: 1 }],
      ...['target="_blank"', 'download', 'rel="external"'].map((extra) => [`href="form" ${extra}`]),
      ...['/app/none', '/form', '/application/form', '#end', 'http://'].map((to) => [
        `href="${to}"`,
      ]),
      [`href="http://localhost:${location.port}/app/form"`],
    ];
    return cases.flatMap(([attributes, init]) => {
      root.innerHTML = `<a ${attributes}><b>Link</b></a>`;
      const options = { bubbles: true, cancelable: true, composed: true, ...init };
      root.querySelector('b').dispatchEvent(new MouseEvent('click', options));
      return isTaken ? attributes : [];
    });
  });
  expect(taken).toEqual(['href="/app/list"', 'href="list" target="_self"']);
});

it('keeps the view, the typing and the scroll position while the query changes', async () => {
  await page.waitFor('.tall');
  await set({ holds: true });
  await page.type('#list input', 'abc');
  await expectAt('list?q=abc', 'list all');
  await release();
  await expectAt('list?q=abc', 'list abc');
  expect(await page.evaluate(() => document.activeElement.value)).toBe('abc');
  await set({ holds: false });
  await scrollAfterTyping(2000);
  await follow('list?q=b');
  await expectAt('list?q=b', 'list b');
  expect(await page.evaluate(() => [Math.round(scrollY), window.setUps])).toEqual([2000, 1]);
  await page.back();
  await expectAt('list?q=abc', 'list abc');
});

it('restores the position once data and resources have come, unless the user scrolls', async () => {
  async function leaveAndReturn() {
    await page.evaluate(() => scrollTo(0, 4000));
    await follow('form');
    await set({ holds: true });
    await page.back();
    await frames();
    expect(await page.evaluate(() => document.title)).toBe('Form');
    await release();
    await expectAt('list', 'list all');
    await frames();
  }
  await page.waitFor('.tall');
  await leaveAndReturn();
  await release();
  await eventually(scrolled).toBe(4000);

  await page.evaluate(() => void (sessionStorage.holds = 'yes'));
  await page.reload();
  await release();
  await expectAt('list', 'list all');
  await release();
  await eventually(scrolled).toBe(4000);

  await leaveAndReturn();
  await page.evaluate(() => scrollTo(0, 100));
  await frames();
  await release();
  await page.waitFor('.tall');
  await frames();
  expect(await page.evaluate(scrolled)).toBe(100);
});

it('remembers the wanted path through a reload, and gives it no entry', async () => {
  await page.open(BODY, { path: '/app/login' });
  await follow('list');
  await expectAt('list', 'list all');
  await follow('secret');
  await expectAt('login', 'login for secret');
  await page.reload();
  await expectAt('login', 'login for secret');
  await page.back();
  await expectAt('list', 'list all');
});

it('keeps the fragment of a deep link in the wanted path', async () => {
  await page.open(BODY, { path: '/app/secret?a=1#part' });
  await expectAt('login', 'login for secret?a=1#part');
});

it('keeps the entry that Back is waiting at when a link is followed', async () => {
  await follow('form');
  await expectAt('form', 'form');
  await set({ holds: true });
  await page.back();
  await follow('secret');
  await expectAt('login', 'login for secret');
  await set({ holds: false });
  await page.back();
  await expectAt('list', 'list all');
});

it('lets the newer of a route and a pushed swap win, and returns from one to the other', async () => {
  server.route('/app/news', '<h1>news</h1>');
  await follow('form');
  await set({ holds: true });
  await follow('list');
  await follow('news');
  await expectAt('news', 'news');
  await release();
  await frames();
  await expectAt('news', 'news');
  await set({ holds: false });
  await page.back();
  await expectAt('form', 'form');
  await follow('list');
  await expectAt('list', 'list all');

  // The route that came after the swap has replaced its content, so the server is asked.
  await follow('news');
  await expectAt('news', 'news');
  await follow('form');
  await expectAt('form', 'form');
  await page.back();
  await expectAt('news', 'news');
});

it('shares a site with visits', async () => {
  const site = (body) => `<!doctype html><html lang="en"><head><title>Site</title>
    <script src="/dist/framework.min.js"></script><script mix-once defer src="/app.js"></script></head>
    <body mix-boost><a href="/about">About</a><a href="/app/list">List</a><a href="/app/form">Form</a>${body}</body></html>`;
  const headers = { 'content-type': 'text/javascript' };
  server.route('/app.js', { headers, body: `(${application})()` });
  server.route('/about', site('<h1>about</h1>'));
  server.route('/app/list', site('<main id="page"></main>'));
  await page.open(site('<main id="page"></main>'), { path: '/app/form' });
  await set({ isSameWindow: true });
  await page.click('[href="/about"]');
  await page.waitFor(() => !document.querySelector('#page'));
  await follow('list');
  await expectAt('list', 'list all');
  await follow('form');
  await expectAt('form', 'form');
  await page.evaluate(() => history.go(-2));
  await page.waitFor(() => !document.querySelector('#page'));
  await page.back();
  await expectAt('form', 'form');
  await follow('list');
  await expectAt('list', 'list all');
  expect(await page.evaluate(() => window.isSameWindow)).toBe(true);
  expect(server.requests.map(({ url }) => url)).toEqual(['/app.js', '/about', '/app/list']);
});
