// A command palette with no script of its own, on a page that a poll keeps morphing.
import { expect, it } from 'vitest';
import { useBrowser } from '../support/index.js';

const { page, server } = useBrowser();

const headers = {
  'content-security-policy':
    "default-src 'self'; require-trusted-types-for 'script'; trusted-types blockframe",
};

const COMMANDS = ['New order', 'New customer', 'Open reports', 'Sign out'];

const STYLE = `
  body { font: 16px system-ui; margin: 2rem }
  .backdrop { position: fixed; inset: 0; background: #0006 }
  [role=dialog] { width: 24rem; margin: 5rem auto; padding: 1rem; border-radius: 8px; background: white }
  input { box-sizing: border-box; width: 100%; margin: 0.5rem 0; padding: 0.5rem; font: inherit }
  ul { margin: 0; padding: 0; list-style: none }
  li { padding: 0.5rem }
  [aria-selected=true] { background: #dde8ff }`;

const POLL = 'mix-get="/poll" mix-trigger="every.50" mix-target="#main" mix-morph';

const main = (polls, isPolling) => `
<main id="main" ${isPolling ? POLL : ''}>
  <h1>Orders: <span id="polls">${polls}</span></h1>
  <div id="palette" c-on:keydown.ctrl.k.window.prevent="open = true" c-app="{
    open: False, query: $persist(''), hits: [], index: 0, ran: None, polls: ${polls},
    get chosen() { return this.hits[this.index] },
    init() {
      this.$watch('query', () => this.search())
      return this.search()
    },
    async search() {
      const { query } = this
      const hits = await (await fetch(\`/commands?q=\${encodeURIComponent(query)}\`)).json()
      // The reply to an older query may come last.
      if (query !== this.query) return
      this.hits = hits
      this.index = 0
    },
    move(step) { this.index = (this.index + step + this.hits.length) % this.hits.length },
  }">
    <button id="opener" c-on:click="open = true">Commands</button>
    <output c-text="ran"></output>
    <template c-teleport="body">
      <div class="backdrop" c-show="open" c-trap="open" c-transition.duration.300
        c-on:click.self="open = false">
        <div role="dialog" aria-label="Commands" c-on:keydown.escape="open = false">
          <label c-bind:for="$id('query')">Command</label>
          <input c-bind:id="$id('query')" c-model="query"
            c-on:keydown.down.prevent="move(1)" c-on:keydown.up.prevent="move(-1)"
            c-on:keydown.enter.prevent="if (chosen) { ran = chosen.name; open = false }">
          <ul role="listbox" aria-label="Matches">
            <li role="option" c-for="({ name }, at) of hits" c-key="name"
              c-bind:aria-selected="at === index" c-text="name"></li>
          </ul>
          <button id="close" c-on:click="open = false">Close</button>
        </div>
      </div>
    </template>
  </div>
</main>`;

function open(tab, isPolling) {
  let polls = 0;
  server.route('/style.css', { headers: { 'content-type': 'text/css' }, body: STYLE });
  server.route('/poll', () => main(++polls, true));
  server.route('/commands', ({ url }) => {
    const query = new URL(url, server.origin).searchParams.get('q');
    const names = COMMANDS.filter((name) => name.toLowerCase().includes(query));
    return { body: names.map((name) => ({ name })) };
  });
  return tab.open(
    `<!doctype html><title>Orders</title><link rel="stylesheet" href="/style.css">
    <script src="/dist/framework.min.js" data-globals="fetch"></script><body>${main(0, isPolling)}`,
    { headers },
  );
}

const state = (tab = page) =>
  tab.evaluate(() => ({
    palettes: document.querySelectorAll('.backdrop').length,
    isShown: document.querySelector('body > .backdrop').style.display !== 'none',
    isPageInert: document.querySelector('main').inert,
    focus: document.activeElement.labels?.[0]?.textContent ?? document.activeElement.id,
    query: document.querySelector('input').value,
    hits: [...document.querySelectorAll('li')].map((item) => item.textContent),
  }));

async function afterMorphs() {
  const before = Number(await page.text('#polls'));
  await page.waitFor((count) => document.getElementById('polls').textContent > count + 1, before);
}

/** Notes the opacities that each animation of the backdrop goes between. */
function recordFades() {
  const { animate } = Element.prototype;
  window.fades = [];
  Element.prototype.animate = function (...values) {
    const animation = animate.apply(this, values);
    const isLeaving = !Framework.appOf(document.getElementById('palette')).data.open;
    const isFade = animation.effect.getKeyframes().some((frame) => 'opacity' in frame);
    if (isFade && this.matches('.backdrop')) window.fades.push(isLeaving ? 'out' : 'in');
    return animation;
  };
}

it('opens on a key, searches, runs a command and remembers its query', async () => {
  await open(page, true);
  await page.evaluate(recordFades);
  await page.focus('#opener');
  await page.press('Control+k');
  const opened = { palettes: 1, isShown: true, isPageInert: true, focus: 'Command' };
  await expect.poll(state).toEqual({ ...opened, query: '', hits: COMMANDS });

  await page.type('input', 'ne');
  await afterMorphs();
  await page.type('input', 'w');
  const found = { query: 'new', hits: ['New order', 'New customer'] };
  await expect.poll(state).toEqual({ ...opened, ...found });

  for (const [key, focus] of [
    ['Tab', 'close'],
    ['Tab', 'Command'],
    ['Shift+Tab', 'close'],
    ['Shift+Tab', 'Command'],
  ]) {
    await page.press(key);
    await afterMorphs();
    expect(await state()).toEqual({ ...opened, ...found, focus });
  }

  await page.press('ArrowDown');
  await afterMorphs();
  expect(await page.text('[aria-selected=true]')).toBe('New customer');
  await page.press('Enter');
  const closed = { palettes: 1, isShown: false, isPageInert: false, ...found };
  await expect.poll(state).toEqual({ ...closed, focus: 'opener' });
  expect(await page.text('output')).toBe('New customer');
  expect(await page.evaluate(() => window.fades)).toEqual(['in', 'out']);

  // The poll ends first: Firefox and WebKit fail a request that is under way when its page is left.
  server.route('/poll', main(0, false));
  await page.waitFor('main:not([mix-get])');
  await open(page, false);
  await expect.poll(state).toEqual({ ...closed, focus: '' });
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual({ 'blockframe:query': '"new"' });

  const other = await page.newTab();
  await open(other, false);
  await other.click('#opener');
  await other.fill('input', 'sign');
  await page.bringToFront();
  await expect.poll(state).toMatchObject({ query: 'sign', hits: ['Sign out'] });
  expect(await other.problems()).toEqual([]);
});
