/* global $, show */
import { expect, it } from 'vitest';
import { useApp } from './support.js';

const { page, server } = useApp();

it('takes table parts and options as the root of a template', async () => {
  const shown = await page.evaluate(() => {
    const { html } = Framework;
    const row = html`<tr>${[html`<td>${1}</td><td>2</td>`]}</tr>`;
    const options = html`<option>${'a'}</option>`;
    return show(() => html`<table><tbody>${row}</tbody></table><select>${options}</select>`)
      .innerHTML;
  });
  expect(shown).toBe(
    '<table><tbody><tr><td>1</td><td>2</td></tr></tbody></table><select><option>a</option></select>',
  );
});

it('reads markup in the namespace of the place where it lands', async () => {
  const found = await page.evaluate(() => {
    const { html, markup, unsafeHTML } = Framework;
    const link = html`<a></a>`;
    show(
      () => html`${link}<svg viewBox="0 0 ${4} 4" width=${4}>${link}${unsafeHTML('<rect/><g/>')}
        <use xlink:href=${'#x'} /><foreignObject>${link}${markup('p')}</foreignObject></svg>`,
    );
    const kinds = [...$('#app').querySelectorAll('a, g, p')].map((each) => each.constructor.name);
    return [kinds.join(), $('svg').viewBox.baseVal.width, $('use').href.baseVal];
  });
  expect(found).toEqual([
    'HTMLAnchorElement,SVGAElement,SVGGElement,HTMLAnchorElement,HTMLParagraphElement',
    4,
    '#x',
  ]);
});

it('requests only the filled address of an image', async () => {
  await page.evaluate(async () => {
    show(() => Framework.html`<img src="/pictures/${'cat'}.png">`);
    await new Promise((done) => ($('img').onerror = done));
  });
  expect(server.requests.map(({ url }) => url)).toEqual(['/pictures/cat.png']);
});

it('sets read-only properties as attributes, and gives a custom element the very value', async () => {
  const found = await page.evaluate(() => {
    const rows = [];
    let received;
    class Grid extends HTMLElement {
      set rows(value) {
        received = value;
      }
    }
    customElements.define('x-grid', Grid);
    show(() => Framework.html`<input list=${'a'} .form=${'b'}><x-grid .rows=${rows}></x-grid>`);
    return [$('input').outerHTML, received === rows];
  });
  expect(found).toEqual(['<input list="a" form="b">', true]);
});

it('leaves styles, JSON and patterns as they are written', async () => {
  const shown = await page.evaluate(() => {
    const template = Framework.html`<style>p{color:red}</style><script type="application/json">{"a":"<b>"}</script><input pattern="\\d{4}">${'{a}<b>'}`;
    return show(() => template).innerHTML;
  });
  expect(shown).toBe(
    '<style>p{color:red}</style><script type="application/json">{"a":"<b>"}</script><input pattern="\\d{4}">{a}&lt;b&gt;',
  );
});

it('never runs a bound javascript: address, nor a script in raw HTML', async () => {
  const found = await page.evaluate(() => {
    const { html, markup, unsafeHTML } = Framework;
    const address = ' JavaScript:window.ran=true';
    const script = '<script>window.ran=true</script>';
    show(() => [
      html`<a href=${address}>a</a><a .href=${address}>b</a><iframe srcdoc=${script}></iframe>`,
      unsafeHTML(script),
      markup('p', { attrs: { sldirective: 'trustchildren' }, children: [script] }),
    ]);
    return [!!$('a[href]'), $('iframe').srcdoc.includes('<'), !!window.ran];
  });
  expect(found).toEqual([false, false, false]);
  expect(await page.problems()).toEqual(Array(2).fill(expect.stringContaining('javascript:')));
});

it('renders a form whose controls are named like its members', async () => {
  const shown = await page.evaluate(() => {
    const { markup, detectChanges, mount } = Framework;
    const names = ['id', 'remove', 'children', 'action', 'name', 'type'];
    const children = names.map((name) => markup('input', { attrs: { name } }));
    let title = 'a';
    mount('app', { view: () => markup('form', { attrs: { title }, children }) });
    title = 'b';
    detectChanges('app');
    return $('form#app').title;
  });
  expect(shown).toBe('b');
});
