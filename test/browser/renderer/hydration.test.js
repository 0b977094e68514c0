/* global $, show */
import { expect, it } from 'vitest';
import { useApp } from './support.js';

const { page } = useApp();

it.each(['markup', 'html'])(
  'keeps what was entered before %s hydrates, and the focus',
  async (way) => {
    await page.evaluate((way) => {
      const { html, markup, renderToString } = Framework;
      window.Form = class {
        text = '';
        view() {
          const oninput = () => (this.text = '');
          const options = [...'ab'].map((name) => markup('option', { children: [name] }));
          if (way === 'html') {
            return html`<div id="app" slssrclass="Form"><input type="checkbox" checked=${false}>
            <select value=${'a'}>${options}</select><input id="text" value=${this.text} oninput=${oninput}></div>`;
          }
          const children = [
            markup('input', { attrs: { type: 'checkbox', checked: false } }),
            markup('select', { attrs: { value: 'a' }, children: options }),
            markup('input', { attrs: { id: 'text', value: this.text, oninput } }),
          ];
          return markup('div', { attrs: { id: 'app', slssrclass: 'Form' }, children });
        }
      };
      $('#app').outerHTML = renderToString(new window.Form());
    }, way);
    await page.click('[type=checkbox]');
    await page.select('select', 'b');
    await page.type('#text', 'early');
    const found = await page.evaluate(() => {
      Framework.hydrate('app');
      Framework.detectChanges();
      const { value, selectionStart } = document.activeElement;
      return [$('input').checked, $('select').value, value, selectionStart];
    });
    expect(found).toEqual([true, 'b', 'early', 5]);

    await page.type('#text', '!');
    expect(await page.evaluate(() => $('#text').value)).toBe('');
  },
);

it('writes strings that show what a mount shows, and adopts all their elements', async () => {
  const faults = await page.evaluate(() => {
    const { html, markup, mount, renderToString, unmount } = Framework;
    const odd = '\n"><img>&amp;';
    const element = (tag, attrs, ...children) => markup(tag, { attrs, children });
    const options = ['a', 'b & c'].map((name) => element('option', {}, name));
    const views = [
      element('p', { title: odd }, odd, element('br')),
      element('pre', {}, odd),
      element('textarea', {}, odd),
      element('textarea', { value: odd }),
      element('select', { value: 'b & c' }, options),
      element('input', { type: 'radio', checked: true, value: odd }),
      element('svg', {}, element('clipPath'), element('foreignObject', {}, element('p', {}, odd))),
      element('table', {}, element('tr', {}, element('td', {}, odd))),
      element('template', {}, element('p', {}, odd)),
      element('div', { sldirective: 'trustchildren' }, '<b>a</b>&amp;'),
      html`<p title="a ${odd}">${odd}<!-- note --><b>${odd}</b></p>`,
      html`<pre>${odd}</pre>`,
      html`<textarea>${odd}</textarea>`,
      html`<textarea .value=${odd}></textarea>`,
      html`<select value=${2}><option value=1 selected>a</option><option value='2'>b</option></select>`,
      html`<select multiple value=${['a', 'b & c']}>${options}</select>`,
      html`<input type="checkbox" .checked=${true}>`,
      html`<table>${[1, 2].map((cell) => html`<tr><td>${cell}</td></tr>`)}</table>`,
      html`<svg><title>${odd}</title><circle r=${1}/>${html`<g/><g/>`}</svg>`,
    ];
    const elementsOf = (host) => [...host.querySelectorAll(':not(tbody)')];
    const seen = (host) =>
      JSON.stringify(
        elementsOf(host).map((each) => [
          each.constructor.name,
          each.title,
          each.checked ?? each.selected,
          each.value ?? (each.content ?? each).textContent,
        ]),
      );
    return views.flatMap((view) => {
      const [mounted, served] = [0, 1].map(() =>
        $('#app').appendChild(document.createElement('div')),
      );
      const expected = seen(mount(mounted, () => view));
      served.innerHTML = renderToString(view);
      const [parsed, elements] = [seen(served), elementsOf(served)];
      const adopted = seen(mount(served, () => view));
      const isKept = elements.every((each) => each.isConnected);
      [mounted, served].forEach(unmount);
      return parsed === expected && adopted === expected && isKept
        ? []
        : { expected, parsed, adopted, isKept };
    });
  });
  expect(faults).toEqual([]);
});

it('leaves open a details element that the user opened, and does not reload a frame', async () => {
  const found = await page.evaluate(async () => {
    const { html, nextTick, reactive, renderToString } = Framework;
    const state = reactive({ text: 'a' });
    const view = () => html`<details>${state.text}</details><iframe src=${'about:blank'}></iframe>`;
    $('#app').innerHTML = renderToString(view);
    $('details').open = true;
    const observer = new MutationObserver(() => {});
    observer.observe($('#app'), { subtree: true, attributes: true, childList: true });
    show(view);
    const changes = observer.takeRecords().length;
    state.text = 'b';
    await nextTick();
    return [changes, $('details').open, $('details').textContent];
  });
  expect(found).toEqual([0, true, 'b']);
});
