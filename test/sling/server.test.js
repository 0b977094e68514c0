// @vitest-environment node
import { describe, expect, it, vi } from 'vitest';
import * as Framework from '../../src/index';

const { each, html, markup, renderToString, svg, unsafeHTML } = Framework;
const write = (tag, attrs, ...children) =>
  renderToString({ view: () => markup(tag, { attrs, children }) });

describe('renderToString of markup', () => {
  it('writes lower-case tags and attributes in order, with no added white space', () => {
    const attrs = { b: 1, key: 'k', a: '', c: false, d: null, 'aria-busy': false, onclick: write };
    expect(write('DIV', attrs, 'a', [0, null, true], markup('br'), markup('p'))).toBe(
      '<div b="1" a="" aria-busy="false" onclick="">a0<br><p></p></div>',
    );
  });

  it('escapes text and attributes', () => {
    expect(write('p', { title: '"><&' }, '"><&')).toBe(
      '<p title="&quot;&gt;&lt;&amp;">"&gt;&lt;&amp;</p>',
    );
  });

  it('leaves trusted children, and changes only </ in style and script', () => {
    expect(write('p', { sldirective: 'trustchildren' }, '<b>', '&</b>')).toBe(
      '<p sldirective="trustchildren"><b>&</b></p>',
    );
    expect(write('style', {}, 'a>b{}<', '/style>')).toBe('<style>a>b{}<\\/style></style>');
    expect(write('script', {}, '1<2&&"</script>"')).toBe('<script>1<2&&"<\\/script>"</script>');
  });

  it('keeps the case of SVG names, and escapes a style there', () => {
    expect(
      write('svg', { viewBox: 1 }, markup('clipPath'), markup('style', { children: ['<'] })),
    ).toBe('<svg viewBox="1"><clipPath></clipPath><style>&lt;</style></svg>');
  });

  it('throws for an invalid name', () => {
    expect(() => write('p><script', {})).toThrow(/Invalid tag name/);
    expect(() => write('p', { 'a=b': 1 })).toThrow(/Invalid attribute name "a=b"/);
    expect(() => write('p', { 'a b': write })).toThrow(/Invalid attribute name "a b"/);
  });

  it('does not mistake text in another attribute for a textarea’s value', () => {
    expect(write('textarea', { title: " value='x' value=", id: 'a' }, 'text')).toContain('>text<');
  });

  it('includes slfor rows', () => {
    const list = {
      items: () => [1, 2],
      make: (item) => markup('li', { children: [item] }),
      edit() {},
      view: () => markup('ul', { attrs: { slfor: 'n:items:make:edit' }, children: ['ignored'] }),
    };
    expect(renderToString(list)).toBe('<ul slfor="n:items:make:edit"><li>1</li><li>2</li></ul>');
  });

  it('runs slOnInit before each view and slOnDestroy at the end, and mounts nothing', () => {
    const log = [];
    const { setTimeout } = globalThis;
    const logged = (name, ...children) => ({
      slOnInit: () => log.push(`init:${name}`),
      slAfterInit: () => log.push(`after:${name}`),
      slOnDestroy: () => log.push(`destroy:${name}`),
      view: () => (log.push(`view:${name}`), markup('p', { children })),
    });
    renderToString(logged('a', logged('b')));
    expect(log.join(' ')).toBe('init:a view:a init:b view:b destroy:a destroy:b');
    expect(globalThis.setTimeout).toBe(setTimeout);
  });

  it('stops at a component that contains itself', () => {
    const loop = { view: () => markup('p', { children: [loop] }) };
    expect(() => renderToString(loop)).toThrow(/nested more than/);
  });
});

describe('renderToString of templates', () => {
  it('writes every kind of child, with no markers', () => {
    const rows = each([1, 2], String, (row, index) => html`<i>${row}${index}</i>`);
    const view = () => html`<p>${'<'}${rows}${() => 'f'}${unsafeHTML('<hr>')}${null}</p>`;
    expect(renderToString(view)).toBe('<p>&lt;<i>10</i><i>21</i>f<hr></p>');
  });

  it('writes attributes by the same rules, and no listener, ref or property', () => {
    const code = () => 'secret';
    const template = html`<a class=${{ on: 1 }} title="&amp; ${'"'}" hidden=${false} onclick=${code} ref=${code} .x=${1}></a>`;
    expect(renderToString(template)).toBe('<a class="on" title="&amp; &quot;"></a>');
    expect(renderToString(svg`<circle r=${1}/>`)).toBe('<circle r="1"/>');
  });

  it('leaves out a javascript: URL, also one made of pieces', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(renderToString(html`<a href="${'java'}${'script:go()'}"></a>`)).toBe('<a></a>');
    expect(warn).toHaveBeenCalledOnce();
    warn.mockRestore();
  });
});

describe('state and version', () => {
  it('holds one value as it is, at first an empty object', () => {
    expect(Framework.getState()).toEqual({});
    const state = { a: 1 };
    Framework.setState(state);
    expect(Framework.getState()).toBe(state);
  });

  it('gives the version and the constants', () => {
    expect(Framework.version()).toMatch(/^\d+\.\d+\.\d+$/);
    expect(Framework).toMatchObject({
      CHANGE_STRATEGY_AUTOMATIC: 100,
      CHANGE_STRATEGY_MANUAL: 200,
      CHANGE_DETECTOR_ATTACHED: true,
      CHANGE_DETECTOR_DETACHED: false,
    });
  });
});
