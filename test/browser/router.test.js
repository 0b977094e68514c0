import { describe, expect, it } from 'vitest';
import { useBrowser } from './support/index.js';

const { page, server } = useBrowser();

/** The application under test. Its guards answer with `window.mayLeave` and `window.mayEnter`. */
function application() {
  const { addRoute, getRoute, getRouteSegments, html, markup, route } = Framework;
  Object.assign(window, { visits: [], mayLeave: true, mayEnter: false });
  const add = (pattern, name, members) =>
    addRoute(pattern, {
      root: 'page',
      title: name,
      component: {
        slOnInit: () => window.visits.push(getRouteSegments().join('|')),
        view: () =>
          markup('main', {
            attrs: { class: name },
            children: [
              markup('h1', { children: [name] }),
              markup('input', { attrs: { id: 'own' } }),
            ],
          }),
      },
      ...members,
    });
  const onActivationCheck = () => window.mayEnter;
  add('shelf', 'shelf');
  add('book/:isbn', 'book');
  add('café/:name', 'cafe');
  add('edit', 'edit', { onCanDeactivate: () => window.mayLeave });
  add('vault', 'vault', { onActivationCheck });
  add('loans', 'loans', { onActivationCheck, onActivationFail: { route: 'book/login' } });
  add('lazy', 'lazy', { component: undefined, load: () => import('/lazy.js') });
  add('', 'home');
  add('.*', 'missing');
  window.lazyView = () => html`<h1>lazy</h1>`;
  route(getRoute() || 'shelf');
}

const LINKS = ['shelf', '/book/42', 'edit', 'vault', 'loans', 'lazy', 'foot', 'unknown', '', '/'];
const BODY = `
  <style>nav { position: fixed; top: 0; right: 0 } .shelf { height: 5000px } .book { height: 2000px }</style>
  <nav>${LINKS.map((path) => `<a href="#${path}">to ${path}</a>`).join(' ')} <input id="search"></nav>
  <main id="page"></main><footer id="foot">Foot</footer>
  <script>(${String(application).replace('__vite_ssr_dynamic_import__', 'import')})()</script>`;

const open = (hash = '#shelf', options) => page.open(BODY, { path: `/app${hash}`, ...options });
const follow = (path) => page.click(`a[href="#${path}"]`);
const set = (values) => page.evaluate((values) => void Object.assign(window, values), values);
const visits = () => page.evaluate(() => window.visits);
const eventually = (read) => expect.poll(() => page.evaluate(read), { timeout: 20_000 });
const expectAt = (hash, view) =>
  eventually(() => [location.hash, document.querySelector('h1').textContent]).toEqual([hash, view]);

/** Makes a move that will be refused, and waits until the browser has gone there and returned. */
async function refused(move) {
  await page.evaluate(() => {
    const { href } = location;
    addEventListener('popstate', () => (window.moves = (window.moves ?? 0) + 1));
    window.returned = () => window.moves > 1 && location.href === href;
    window.moves = 0;
  });
  await move();
  await page.waitFor(() => window.returned());
}

function holdLazyPage() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  server.route('/lazy.js', async () => {
    await released;
    return {
      headers: { 'content-type': 'text/javascript' },
      body: 'window.hasLoaded = true; export default lazyView',
    };
  });
  return release;
}

describe('links and history', () => {
  it('follows links, assignments, Back and Forward with one navigation each', async () => {
    await open();
    await follow('/book/42');
    await expectAt('#/book/42', 'book');
    await page.evaluate(() => void (location.hash = 'book/7'));
    await eventually(() => window.visits.length).toBe(3);
    await page.evaluate(() => void Framework.route('edit', { draft: 1 }));
    await page.back();
    await expectAt('#book/7', 'book');
    await page.back();
    await page.back();
    await expectAt('#shelf', 'shelf');
    await page.forward();
    await expectAt('#/book/42', 'book');
    expect(await visits()).toEqual([
      'shelf',
      'book|42',
      'book|7',
      'edit',
      'book|7',
      'book|42',
      'shelf',
      'book|42',
    ]);
    expect(
      await page.evaluate(() => [Framework.getRouteParams(), onpopstate, onhashchange]),
    ).toEqual([{}, null, null]);
  });

  it('mounts an encoded path once, from a deep link, a call, Back or a reload', async () => {
    await open('#caf%C3%A9/A%2Fnn');
    await page.evaluate(() => void Framework.route('café/Bo b'));
    await page.back();
    await expectAt('#caf%C3%A9/A%2Fnn', 'cafe');
    expect(await visits()).toEqual(['café|A/nn', 'café|Bo b', 'café|A/nn']);
    await page.reload();
    expect(await visits()).toEqual(['café|A/nn']);
    await page.forward();
    await eventually(() => window.visits).toEqual(['café|A/nn', 'café|Bo b']);
  });

  it("keeps the page's path and query under a base element", async () => {
    await open('?lang=en', { head: '<base href="/elsewhere/">' });
    expect(await page.url()).toBe(`${server.origin}/app?lang=en#shelf`);
  });

  it('lets the browser jump to an element, and gives other fragments to the default route', async () => {
    await open();
    await follow('foot');
    await page.waitFor(() => scrollY > 3000);
    await expectAt('#foot', 'shelf');
    await page.back();
    await follow('unknown');
    await expectAt('#unknown', 'missing');
    expect(await visits()).toEqual(['shelf', 'unknown']);
  });

  it('ignores an empty fragment until the empty path has been visited', async () => {
    await open();
    await follow('');
    await expectAt('', 'shelf');
    await page.evaluate(() => void [Framework.route(''), Framework.route('edit')]);
    await page.back();
    await expectAt('', 'home');
    expect(await visits()).toEqual(['shelf', '', 'edit', '']);
  });

  it('goes Back to the empty path after a reload', async () => {
    await open();
    await page.evaluate(() => void [Framework.route(''), Framework.route('edit')]);
    await page.reload();
    await page.back();
    await expectAt('', 'home');
  });

  it('goes Back in one step between views that each have a frame', async () => {
    for (const name of ['a', 'b']) server.route(`/${name}`, name);
    await page.open('<main id="page"></main>');
    for (const name of ['a', 'b']) {
      await page.evaluate((name) => {
        const component = () => Framework.html`<iframe src="/${name}"></iframe>`;
        Framework.addRoute(name, { root: 'page', component });
        Framework.route(name);
      }, name);
      await page.waitFor((name) => frames[0].document.body.textContent === name, name);
    }
    await page.back();
    expect(await page.url()).toBe(`${server.origin}/#a`);
  });

  it('takes a link to #/ to the empty path', async () => {
    await open();
    await follow('/');
    await expectAt('#/', 'home');
  });

  it("keeps other scripts' history state", async () => {
    await open();
    await page.evaluate(() => {
      history.replaceState({ tab: 2 }, '');
      Framework.route('edit');
    });
    await page.back();
    await expectAt('#shelf', 'shelf');
    expect(await page.evaluate(() => history.state.tab)).toBe(2);
  });
});

describe('refusals', () => {
  it('undoes a refused Back, and a later one reaches the earlier view', async () => {
    await open();
    await follow('edit');
    await page.type('#own', 'unsaved');
    await set({ mayLeave: false });
    await refused(() => page.evaluate(() => history.back()));
    await expectAt('#edit', 'edit');
    expect(await page.evaluate(() => document.querySelector('#own').value)).toBe('unsaved');
    await set({ mayLeave: true });
    await page.back();
    await expectAt('#shelf', 'shelf');
    expect(await visits()).toEqual(['shelf', 'edit', 'shelf']);
  });

  it('undoes a refused jump over several entries, also after a reload', async () => {
    await open();
    for (const path of ['edit', '/book/42', 'unknown']) await follow(path);
    await page.back();
    await page.back();
    await page.reload();
    await set({ mayLeave: false });
    await refused(() => page.evaluate(() => history.go(2)));
    await set({ mayLeave: true });
    await page.forward();
    await expectAt('#/book/42', 'book');
  });

  it('undoes two Back steps that were taken while a guard was thinking', async () => {
    await open();
    for (const path of ['/book/42', 'edit']) await follow(path);
    await page.evaluate(
      () => void (window.mayLeave = new Promise((resolve) => (window.answer = resolve))),
    );
    await page.back();
    await page.back();
    await page.evaluate(() => window.answer(false));
    await expectAt('#edit', 'edit');
    await set({ mayLeave: true });
    await page.back();
    await expectAt('#/book/42', 'book');
  });

  it('leaves no trace of a refused link on the way back', async () => {
    await open();
    await follow('/book/42');
    await refused(() => follow('vault'));
    await page.back();
    await expectAt('#shelf', 'shelf');
    expect(await visits()).toEqual(['shelf', 'book|42', 'shelf']);
  });

  it('stays put when location.replace is refused', async () => {
    await open();
    await follow('/book/42');
    await page.evaluate(() => location.replace('#vault'));
    await expectAt('#/book/42', 'book');
    await page.back();
    await expectAt('#shelf', 'shelf');
  });

  it("returns to the current route's address from an anchor", async () => {
    await open();
    await follow('foot');
    await follow('vault');
    await expectAt('#shelf', 'shelf');
    expect(await visits()).toEqual(['shelf']);
  });

  it("puts a redirect in the place of the link's entry", async () => {
    await open();
    await follow('loans');
    await expectAt('#book/login', 'book');
    await page.back();
    await expectAt('#shelf', 'shelf');
  });

  it('reports a guard that throws, and takes the address back', async () => {
    await open();
    await page.evaluate(
      () => void Object.defineProperty(window, 'mayEnter', { get: () => JSON.parse('{') }),
    );
    await follow('vault');
    await expectAt('#shelf', 'shelf');
    expect(await page.problems()).toEqual([expect.stringContaining('JSON')]);
  });
});

describe('a lazy page', () => {
  it('replaces the view once it has come', async () => {
    const release = holdLazyPage();
    await open();
    await follow('lazy');
    await expectAt('#lazy', 'shelf');
    release();
    await expectAt('#lazy', 'lazy');
  });

  it('is not shown if the user has gone back meanwhile', async () => {
    const release = holdLazyPage();
    await open();
    await follow('lazy');
    await page.back();
    release();
    await page.waitFor(() => window.hasLoaded);
    await expectAt('#shelf', 'shelf');
    expect(await visits()).toEqual(['shelf']);
  });

  it('leaves the view and its address if it cannot be fetched', async () => {
    server.route('/lazy.js', { status: 500 });
    await open();
    await follow('lazy');
    await expectAt('#shelf', 'shelf');
    expect(await page.problems()).toContainEqual(expect.stringMatching(/^console.error.*module/i));
  });
});

describe('focus and scrolling', () => {
  const focusAndSpeech = () => [
    document.activeElement.id,
    document.querySelector('[aria-live]').textContent,
  ];

  it('focuses and announces each view but the first', async () => {
    await open();
    expect(await page.evaluate(focusAndSpeech)).toEqual(['', '']);
    await follow('/book/42');
    await eventually(focusAndSpeech).toEqual(['page', 'book']);
    await page.back();
    await eventually(focusAndSpeech).toEqual(['page', 'shelf']);
    await page.press('Tab');
    expect(await page.evaluate(() => document.activeElement.id)).toBe('own');
  });

  it.each(['search', 'own'])('lets the user go on typing in #%s, which navigates', async (id) => {
    await open('#book/1');
    await page.evaluate(() =>
      addEventListener('input', ({ target }) => Framework.route(`book/1?q=${target.value}`)),
    );
    await page.type(`#${id}`, 'emma');
    await expectAt('#book/1?q=emma', 'book');
    expect(
      await page.evaluate(() => [document.activeElement.id, document.activeElement.value]),
    ).toEqual([id, 'emma']);
  });

  it("does not carry what was typed into another page's field", async () => {
    await open();
    await page.type('#own', 'secret');
    await page.evaluate(() => void Framework.route('edit'));
    expect(await page.evaluate(() => document.querySelector('#own').value)).toBe('');
  });

  it.each([
    ['a link', () => follow('/book/42')],
    ['a call', () => page.evaluate(() => void Framework.route('book/42'))],
  ])(
    'shows the top of the view after %s, and restores the position on Back and Forward',
    async (_name, go) => {
      await open();
      await page.evaluate(() => scrollTo(0, 3000));
      await go();
      await page.waitFor(() => document.title === 'book' && scrollY < 50);
      // After a `scrollIntoView`, Firefox takes back a script's scrolling until it has painted again.
      await page.waitFor(async () => {
        document.querySelector('nav').append('.');
        scrollTo(0, 400);
        for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
        return scrollY > 50;
      });
      for (const [move, position] of [
        ['back', 3000],
        ['forward', 400],
        ['back', 3000],
      ]) {
        await page[move]();
        await eventually(() => Math.round(scrollY)).toBe(position);
      }
    },
  );

  it('restores the position after a guard that took its time', async () => {
    await open();
    await page.evaluate(() => scrollTo(0, 3000));
    await follow('edit');
    await page.evaluate(
      () => void (window.mayLeave = new Promise((resolve) => (window.answer = resolve))),
    );
    await page.back();
    await page.evaluate(() => window.answer(true));
    await eventually(() => Math.round(scrollY)).toBe(3000);
  });
});
