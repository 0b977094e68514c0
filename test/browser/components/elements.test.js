import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, it } from 'vitest';
import { useBrowser } from '../support/index.js';

const { page, server } = useBrowser();

function defineCounter() {
  const { component, defineElement, html, onCleanup, reactive } = Framework;
  window.running = 0;
  const Counter = component((props) => {
    const state = reactive({ count: 0 });
    window.running++;
    onCleanup(() => window.running--);
    return () =>
      html`<button onclick=${() => (state.count += props.step)}>${state.count} by ${props.step} ${props.tags.join('+')}${props.isLoud && '!'}</button>`;
  });
  const props = { step: 1, tags: [], isLoud: false };
  defineElement('step-counter', Counter, { props });
  defineElement('shadow-counter', Counter, { props, shadow: true });
}

const serveScript = (path, body) =>
  server.route(path, { headers: { 'content-type': 'text/javascript' }, body });

function open(body) {
  serveScript('/counter.js', `(${defineCounter})()`);
  return page.open(body, { head: '<script src="/counter.js"></script>' });
}

const shows = (text) => expect.poll(() => page.text('step-counter')).toBe(text);
const running = () => page.evaluate(() => window.running);

it('works in plain HTML, through a morph and a move, and in a shadow root', async () => {
  await open(
    `<main><step-counter step="5" tags='["a"]' is-loud>Loading</step-counter></main><shadow-counter></shadow-counter>`,
  );
  await page.click('step-counter button');
  await shows('5 by 5 a!');
  await page.evaluate(() => {
    Framework.swap('<step-counter step="2">Loading</step-counter>', {
      target: 'main',
      position: 'morph update',
    });
    document.body.append(document.querySelector('step-counter'));
  });
  await shows('5 by 2');

  await page.evaluate(() => document.querySelector('step-counter').setAttribute('step', 'many'));
  expect(await page.problems()).toEqual([
    expect.stringContaining('"step" takes a number, not "many"'),
  ]);
  const inShadow = await page.evaluate(async () => {
    const element = document.querySelector('shadow-counter');
    element.step = 3;
    await Framework.nextTick();
    element.shadowRoot.querySelector('button').click();
    await Framework.nextTick();
    document.body.replaceChildren();
    return element.shadowRoot.textContent.trim();
  });
  expect(inShadow).toBe('3 by 3');
  await expect.poll(running).toBe(0);
});

it('follows the data of an island, and keeps its state when that is morphed', async () => {
  const island = (label) =>
    `<div id="i" c-app="{ n: 2 }"><a c-on:click="n++">${label}</a><step-counter c-bind:step="n" c-bind:tags.prop="[n]"></step-counter></div>`;
  await open(island('More'));
  await page.click('step-counter button');
  await page.evaluate(
    (html) => Framework.swap(html, { target: '#i', position: 'morph' }),
    island('Faster'),
  );
  await page.click('a');
  await shows('2 by 3 3');
  expect([await page.text('a'), await running()]).toEqual(['Faster', 1]);
});

it("gives the set-up the props that a view binds, and shows before that view's onMount", async () => {
  await page.open('<main id="app"></main>');
  const log = await page.evaluate(async () => {
    const { component, defineElement, html, nextTick, onMount, reactive, render } = Framework;
    const [log, state] = [[], reactive({ hasMore: false })];
    const Start = component((props) => (log.push(props.from), () => props.from));
    defineElement('start-at', Start, { props: { from: 0 } });
    const App = component(() => {
      onMount(() => log.push(document.querySelector('p').textContent));
      return () => html`<p><start-at from=${1}>${'Loading'}</start-at></p>
        ${state.hasMore && html`<hr><start-at .from=${2}></start-at>`}`;
    });
    render('app', App);
    state.hasMore = true;
    await nextTick();
    return log;
  });
  expect(log).toEqual([1, '1', 2]);
});

async function followsItsHost(name) {
  await shows(`0 by 2 from+${name}`);
  await page.click('step-counter button');
  await page.evaluate(() => window.setStep(7));
  await shows(`2 by 7 from+${name}`);
  await page.evaluate(() => window.setStep(0));
  await expect.poll(running).toBe(0);
}

it('works inside React', async () => {
  const entry = fileURLToPath(new URL('react-app.js', import.meta.url));
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, minify: false, lib: { entry, formats: ['iife'], name: 'app' } },
  });
  serveScript('/react-app.js', output[0].code);
  await open('<div id="host"></div><script src="/react-app.js"></script>');
  await followsItsHost('React');
});

it('works inside Vue', async () => {
  await open(
    '<div id="host"></div><script src="/node_modules/vue/dist/vue.runtime.global.prod.js"></script>',
  );
  await page.evaluate(() => {
    const { createApp, h, ref } = window.Vue;
    const step = ref(2);
    window.setStep = (next) => (step.value = next);
    createApp(() =>
      step.value ? h('step-counter', { step: step.value, tags: ['from', 'Vue'] }) : null,
    ).mount('#host');
  });
  await followsItsHost('Vue');
});
