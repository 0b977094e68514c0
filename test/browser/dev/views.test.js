/* global html, svg, each, mount, markup, component, reactive, effect, computed, resource, nextTick, takeMessages */
import { expect, it } from 'vitest';
import { useBrowser } from '../support/index.js';
import { pageWith } from './support.js';

const { page } = useBrowser();

/** Runs each case with a new `#app`, and compares its messages. */
async function expectMessages(cases) {
  const headers = {
    'content-security-policy': "script-src-attr 'none'; require-trusted-types-for 'script'",
  };
  await page.open(pageWith(''), { headers });
  for (const [run, ...expected] of cases) {
    await page.evaluate(() =>
      document.body.replaceChildren(Object.assign(document.createElement('div'), { id: 'app' })),
    );
    await page.evaluate(`(async () => { try { await (${run})(); } catch {} })()`);
    const messages = await page.evaluate(() => takeMessages());
    expect.soft(messages, String(run)).toEqual(expected.map((each) => expect.stringMatching(each)));
  }
}

// prettier-ignore
it('names the mistakes in templates', () =>
  expectMessages([
    [() => mount('app', function Page() { return html`<div /><p>a</p>`; }), /^In Page on #app: <div \/> does not close.*Write <div><\/div>.* @div$/],
    [() => mount('app', () => html`<textarea /><p>a</p>`), /<textarea \/> does not close.* @textarea$/],
    [() => mount('app', () => html`<p><div>${1}</div></p>`), /moved <div> out of <p>.* @div$/],
    [() => mount('app', () => html`<table><b>a</b></table>`), /moved <b> out of <table>/],
    [() => mount('app', () => html`<div><td>a</td></div>`), /dropped <td>, which cannot stand inside <div>/],
    [() => mount('app', () => html`<b>a</b></i>`), /<\/i> closes nothing/],
    [() => mount('app', () => html`<label className="a" htmlFor=${'b'}></label>`), /Write "class".* @label$/, /Write "for"/],
    [() => mount('app', () => html`<button @click=${null} ?disabled=${true}></button>`), /Write onclick=/, /Write disabled=/],
    [() => mount('app', () => html`<button onclik=${() => {}}></button>`), /Did you mean "onclick"\?.* @button$/],
    [() => { const save = () => {}; mount('app', () => html`<button onclick=${save(1)}></button>`); }, /Pass a function: onclick=\$\{\(\) => save\(1\)\}\. @button$/],
    [() => mount('app', () => html`<a onclick=${5}></a>`), /calls the handler during the render.* @a$/],
    [() => mount('app', () => html`<ul>${[1, 2, 3].map((n) => html`<li key=${n}></li>`)}</ul>`), /"key" on <li>.*each\(.* @li$/],
    [() => mount('app', () => each([{}, {}], (item) => item.id, () => html`<li></li>`)), /gave undefined.* @li$/],
    [() => mount('app', () => each([1, 1, 1], (n) => n, () => html`<li></li>`)), /Two rows of a list have the key "1".* @li$/],
    [() => { const Row = component(() => () => html`<i></i>`); mount('app', () => [Row({ key: 7 }), Row({ key: 7 })]); }, /the key "7".* @i$/],
    [() => mount('app', () => html`<p style=${{ width: 100, top: 0, zIndex: 2, '--n': 1 }}></p>`), /"width" of <p>.*width: '100px'\. @p$/],
    [() => mount('app', () => html`<p class=${{ on: () => false }}></p>`), /The class "on" of <p> is given a function.* @p$/],
    [() => mount('app', () => html`<p>${Promise.resolve()}</p>`), /A promise cannot be a child.* @p$/],
    [() => mount('app', () => html`<p>${{ a: 1 }}</p>`), /A plain object cannot be a child.* @p$/],
    [() => mount('app', new (class Cart { view() { throw new Error('no lines'); } })()), /^In Cart on #app: Its view has failed: no lines/],
  ]));

// prettier-ignore
it('names the mistakes with state', () =>
  expectMessages([
    [() => { const state = reactive({ count: 0 }); const { count } = state; mount('app', () => html`<b>${count}</b>`); state.count++; }, /"count" has changed.*destructured.* @b$/],
    [() => { const state = reactive({ total: 1 }); const { total } = state; mount('app', () => html`<b>${total * 2}</b>`); state.total++; }, /"total" has changed/],
    [() => {
      const state = reactive({ text: 'a' });
      const Label = component(function Label({ label }) { return () => html`<i>${label}</i>`; });
      mount('app', () => html`<p>${Label({ label: state.text })}</p>`);
      state.text = 'b';
    }, /^In Label in the view on #app: "label" has changed.* @i$/],
    [() => { const state = reactive({ seen: false }); mount('app', () => ((state.seen = true), html`<b></b>`)); }, /changes "seen" in reactive state while it renders.* @b$/],
    [() => { const list = reactive([2, 1]); mount('app', () => html`<b>${list.sort().join()}</b>`); }, /changes a reactive array/],
    [async () => {
      const state = reactive({ n: 0 });
      mount('app', () => (effect(() => {}), html`<b>${state.n}</b>`));
      for (const n of [1, 2]) await nextTick((state.n = n));
    }, /makes a new effect.* @b$/],
    [() => {
      const Field = component(function Field(props) { return () => html`<button onclick=${() => (props.value = 2)}></button>`; });
      mount('app', Field({ value: 1 })).firstChild.click();
    }, /^In Field in the view on #app: The prop "value" was written to.* @button$/],
  ]));

// prettier-ignore
it('says nothing of correct views', () =>
  expectMessages([
    [() => mount('app', () => html`<ul><li>a<li>b</ul><p>a<p>b</p><br/><input value=${1}/><a href=/a/>c</a><table><tr><td>${1}</table>`)],
    [() => mount('app', () => html`<svg><title>a</title><path d="M0 0"/>${svg`<g><circle r=${1} /></g>`}</svg><template><td></td></template>`)],
    [() => mount('app', () => html`<textarea><div /></textarea><!-- <b /> --><p title="<b/>" onsaved=${() => {}} onchanged=${() => {}}></p>`)],
    [() => { const props = {}; mount('app', () => html`<a onclick=${props.onClick} onfocus=${null} style=${{ opacity: 0.5, lineHeight: 2 }}></a>`); }],
    [() => { const state = reactive({ count: 0 }); mount('app', () => { const { count } = state; return html`<b>${count}${() => html`<i>${count}</i>`}</b>`; }); state.count++; }],
    [() => {
      const state = reactive({ n: 1 });
      const twice = computed(() => state.n * 2);
      const Box = component(({ initial }) => {
        const own = reactive({ value: 0 });
        const user = resource(async () => state.n);
        own.value = initial;
        effect(() => (own.value = state.n));
        return () => html`<b>${own.value} ${user.value} ${twice.value}</b>`;
      });
      mount('app', () => Box({ initial: state.n }));
      state.n++;
    }],
    [() => mount('app', { view: () => markup('div', { attrs: { id: 'app' }, children: [[1, 2].map((key) => markup('i', { attrs: { key } }))] }) })],
  ]));

it('inspects a component and its bindings', async () => {
  await page.open(pageWith('<div id="app"></div>'));
  const found = await page.evaluate(() => {
    const Counter = component(function Counter(props) {
      const state = reactive({ count: 3, user: { name: 'Ann' } });
      // prettier-ignore
      return () => html`<p><button class="n${state.count}" title=${() => props.label} .tabIndex=${2}>${state.user.name}</button></p>`;
    });
    mount('app', () => Counter({ label: 'Clicks' }));
    return Framework.inspect(document.querySelector('button'));
  });
  expect(found).toEqual({
    name: 'Counter in the view on #app',
    data: { count: 3, user: { name: 'Ann' } },
    props: { label: 'Clicks' },
    bindings: [
      { name: 'class', value: 'n3' },
      { name: 'title', value: 'Clicks' },
      { name: '.tabIndex', value: 2 },
      { name: 'content', value: 'Ann' },
    ],
  });
});
