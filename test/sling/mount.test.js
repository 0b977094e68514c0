import { describe, expect, it, vi } from 'vitest';
import * as Framework from '../../src/index';
import { $, $$, usePage } from '../vdom/support/page.js';

const { detectChanges, html, hydrate, isDetectorAttached, markup, mount, update } = Framework;
const takeMessages = usePage();
const showing = (tag, attrs, ...children) => ({ view: () => markup(tag, { attrs, children }) });

class Tally {
  count = 0;
  constructor(id = 'app') {
    this.id = id;
  }
  view() {
    const attrs = { id: this.id, slssrclass: 'Tally', onclick: () => this.count++ };
    return markup('button', { attrs, children: [this.count] });
  }
}

describe('mount', () => {
  it('keeps and patches the element when the tags agree', () => {
    const element = $('#app');
    expect(mount('app', showing('div', { id: 'app', title: 'a' }, 'b'))).toBe(element);
    expect(element.outerHTML).toBe('<div id="app" title="a">b</div>');
  });

  it('replaces the element when they differ, now or later', () => {
    let tag = 'p';
    expect(mount('app', { view: () => markup(tag) })).toBe($('p#app'));
    tag = 'nav';
    detectChanges('app');
    expect(document.body.innerHTML).toBe('<nav id="app"></nav><div id="other"></div>');
    expect(isDetectorAttached('app')).toBe(true);
  });

  it('adopts the HTML inside: keeps elements in order, corrects them, and removes the rest', () => {
    $('#app').innerHTML = '\n <h1 class="old">Old</h1> <!-- c --> <b></b> <p>p</p> <hr>';
    const [heading, , paragraph] = $('#app').children;
    mount('app', showing('div', {}, markup('h1', { children: ['New'] }), markup('i'), markup('p')));
    expect($('#app').innerHTML).toBe('<h1>New</h1><i></i><p></p>');
    expect(heading.isConnected && paragraph.isConnected).toBe(true);
  });

  it('mounts under the view’s own id, with an error, when that is another', () => {
    mount('app', new Tally('moved'));
    expect(takeMessages()).toEqual([expect.stringMatching(/"app".*"moved"/)]);
    expect([isDetectorAttached('app'), isDetectorAttached('moved')]).toEqual([false, true]);
  });

  it('takes any id that HTML allows', () => {
    $('#app').id = '1 a.b#c';
    expect(mount('1 a.b#c', showing('p', {})).id).toBe('1 a.b#c');
  });

  it('carries over no handler of the component that it replaces', () => {
    const onclick = vi.fn();
    mount('app', showing('div', { onclick }, markup('b', { attrs: { onclick } })));
    mount('app', showing('div', {}, html`<b></b>`));
    $('b').click();
    expect(onclick).not.toHaveBeenCalled();
  });

  it('leaves a handler that other code assigned, when it replaces a component', () => {
    const theirs = vi.fn();
    mount('app', showing('div', {}, markup('b', { attrs: { onclick() {} } })));
    $('b').onclick = theirs;
    mount('app', showing('div', {}, markup('b')));
    $('b').click();
    expect(theirs).toHaveBeenCalledOnce();
  });

  it('carries over nothing that was typed into another component', () => {
    mount('app', showing('div', {}, markup('input')));
    $('input').value = 'secret';
    mount('app', showing('div', {}, markup('input')));
    expect($('input').value).toBe('');
  });

  it('lets passes skip a detached component, whose handlers cause passes for others', () => {
    const tally = new Tally();
    mount('app', tally, false);
    mount('other', { view: () => markup('div', { children: [tally.count] }) });
    $('#app').click();
    expect([$('#app').textContent, $('#other').textContent]).toEqual(['0', '1']);
  });

  it.each([
    [
      'markup',
      (text) => markup('div', { children: [text, markup('div', { attrs: { id: 'in' } })] }),
    ],
    ['html', (text) => html`<div>${text}<div id="in"></div></div>`],
    ['a nested template', (text) => html`<div>${text}${html`<div id="in"></div>`}</div>`],
  ])('survives the renders of an outer view from %s', (_, view) => {
    let text = 'a';
    mount('app', { view: () => (text ? view(text) : markup('div')) });
    mount('in', new Tally('in'));
    text = 'b';
    $('#in').click();
    expect($('#app').textContent).toBe('b1');
    const inner = $('#in');
    text = '';
    detectChanges();
    expect($('#app').innerHTML).toBe('');
    expect(isDetectorAttached(inner)).toBe(false);
  });

  it('leaves alone an inner mount on an element whose content is a hole', () => {
    let text = 'loading';
    mount('app', () => html`<div id="in">${text}</div>`);
    mount('in', showing('div', {}, 'inner'));
    text = 'done';
    detectChanges();
    expect($('#in').textContent).toBe('inner');
  });

  it.each([undefined, null, 'text', [markup('p')], html`<p></p><p></p>`, html`${1}`])(
    'names a component whose view is %o and not one element',
    (value) => {
      class Broken {
        view() {
          return value;
        }
      }
      expect(() => mount('app', new Broken())).toThrow(/Broken's view\(\)/);
      expect($('div#app')).not.toBe(null);
    },
  );

  it.each([undefined, {}, markup('p')])('refuses %o as a view', (view) => {
    expect(() => mount('app', view)).toThrow(/a function, or an object with a view/);
  });

  it('says so when it is given a class and not an instance', () => {
    expect(() => mount('app', Tally)).toThrow(/Tally/);
  });
});

describe('update', () => {
  it('renders at once under either strategy, and attaches nothing', () => {
    Framework.setDetectionStrategy(Framework.CHANGE_STRATEGY_MANUAL);
    expect(update('app', showing('div', {}, 'a'))).toBeUndefined();
    expect($('#app').textContent).toBe('a');
    update('app', showing('p', {}, 'b'));
    expect($('p#app').textContent).toBe('b');
    expect(isDetectorAttached('app')).toBe(false);
  });

  it('leaves the attached component attached', () => {
    mount('app', showing('div', {}, 'mounted'));
    update('app', showing('div', {}, 'visitor'));
    expect($('#app').textContent).toBe('visitor');
    detectChanges();
    expect($('#app').textContent).toBe('mounted');
  });

  it('names an unknown id, and lets a view’s error out', () => {
    update('missing', new Tally());
    expect(takeMessages()).toEqual([expect.stringContaining('"missing"')]);
    expect(() => update('app', { view: () => null.x })).toThrow(TypeError);
  });
});

describe('renderElement', () => {
  it('makes an element outside the document, which causes passes and never renders again', () => {
    const tally = new Tally('loose');
    const element = Framework.renderElement(markup('p', { children: [tally] }));
    mount('app', { view: () => markup('div', { children: [tally.count] }) });
    expect(element.parentNode).toBe(null);
    element.firstChild.click();
    expect([element.textContent, $('#app').textContent]).toEqual(['0', '1']);
  });
});

describe('hydrate', () => {
  const serve = () => ($('#app').outerHTML = Framework.renderToString(new Tally()));

  it('keeps the elements and gives them their handlers', () => {
    serve();
    const [served] = $$('button');
    expect(hydrate.call({ Tally }, 'app')).toBe(served);
    served.click();
    expect(served.textContent).toBe('1');
  });

  it('looks on window first, and takes attachDetector', () => {
    serve();
    vi.stubGlobal('Tally', Tally);
    hydrate.call({ Tally: class {} }, 'app', false);
    vi.unstubAllGlobals();
    expect(isDetectorAttached('app')).toBe(false);
    expect($('#app').onclick).toBeTypeOf('function');
  });

  it.each([
    ['missing', /no element "missing"/],
    ['other', /no slssrclass/],
    ['app', /no class "Tally"/],
  ])('names what is wrong with #%s', (id, message) => {
    serve();
    expect(hydrate(id)).toBeUndefined();
    expect(takeMessages()).toEqual([expect.stringMatching(message)]);
  });
});
