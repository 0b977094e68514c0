import { describe, expect, it, vi } from 'vitest';
import { m, markup, mount, textNode } from '../../src/index';
import { $, $$, show, usePage } from './support/page.js';

const takeMessages = usePage();
const p = (attrs, ...children) => markup('p', { attrs, children });
const list = (keys) =>
  markup('ul', { children: keys.map((key) => markup('li', { attrs: { key }, children: [key] })) });

describe('builders', () => {
  it('makes a plain object with the tag in upper case and the rest as given', () => {
    const [attrs, children] = [{ id: 'a' }, ['b']];
    const vnode = markup('div', { attrs, children });
    expect(vnode).toStrictEqual({ tagName: 'DIV', attrs, children });
    expect(vnode.attrs).toBe(attrs);
    expect(vnode.children).toBe(children);
    expect(m('br')).toStrictEqual({ tagName: 'BR', attrs: {}, children: [] });
  });

  it('turns any value into a string with textNode', () => {
    expect([0, null, undefined, false].map(textNode).join()).toBe('0,null,undefined,false');
  });
});

describe('children', () => {
  it('shows strings and numbers as text, and flattens arrays', () => {
    show(p({}, '<b>', 0, [1, [markup('i')]]));
    expect($('p').innerHTML).toBe('&lt;b&gt;01<i></i>');
  });

  it.each([null, undefined, true, false])('shows nothing for %s but holds its place', (empty) => {
    const next = show(p({}, empty, markup('input')));
    const input = $('input');
    expect(next(p({}, markup('input'), markup('input')))).toBe('<p><input><input></p>');
    expect($$('input')[1]).toBe(input);
    expect(next(p({}, empty, markup('input')))).toBe('<p><input></p>');
    expect($('input')).toBe(input);
  });

  it('leaves a vnode as it is, so that it can be used again', () => {
    const shared = Object.freeze(p(Object.freeze({ key: 1, title: 'a' }), 'x', 'y'));
    Object.freeze(shared.children);
    const next = show([[shared], [shared]]);
    expect(next([[shared], [shared], shared])).toBe('<p title="a">xy</p>'.repeat(3));
  });

  it('makes SVG elements in the case given, and HTML inside foreignObject', () => {
    const inner = markup('foreignObject', { children: [markup('p')] });
    show(markup('svg', { children: [markup('linearGradient'), inner] }));
    expect(
      $$('#app *').map((each) => [each.localName, each.namespaceURI.split('/').pop()]),
    ).toEqual([
      ['svg', 'svg'],
      ['linearGradient', 'svg'],
      ['foreignObject', 'svg'],
      ['p', 'xhtml'],
    ]);
  });
});

describe('attributes', () => {
  it('leaves out null, undefined, false and key, and writes 0 and the empty string', () => {
    show(p({ a: null, b: undefined, c: false, key: 1, d: 0, e: '', f: true }));
    expect($('#app').innerHTML).toBe('<p d="0" e="" f="true"></p>');
  });

  it.each(['aria-busy', 'data-on', 'contenteditable', 'draggable', 'spellcheck'])(
    'spells false out for %s',
    (name) => {
      const next = show(p({ [name]: false }));
      expect($('p').getAttribute(name)).toBe('false');
      expect(next(p({ [name]: null }))).toBe('<p></p>');
    },
  );

  it('keeps a class that other code added', () => {
    const next = show(p({ class: 'a' }));
    $('p').classList.add('theirs');
    expect(next(p({ class: 'b' }))).toBe('<p class="b theirs"></p>');
  });

  it('assigns a function to the property, and calls the latest with the event and element', () => {
    const [first, second] = [vi.fn(), vi.fn()];
    const next = show(p({ onclick: first }));
    expect(next(p({ onclick: second }))).toBe('<p></p>');
    $('p').click();
    expect(first).not.toHaveBeenCalled();
    expect(second.mock.contexts).toEqual([$('p')]);
    expect(second.mock.calls[0][0].type).toBe('click');
  });

  it('lets code that assigns the property replace the handler', () => {
    const [ours, theirs] = [vi.fn(), vi.fn()];
    show(p({ onclick: ours }));
    $('p').onclick = theirs;
    $('p').click();
    expect([ours.mock.calls.length, theirs.mock.calls.length]).toEqual([0, 1]);
  });

  it.each([{}, { onclick: null }, { onclick: false }])('clears a handler for %o', (attrs) => {
    show(p({ onclick() {} }))(p(attrs));
    expect($('p').onclick).toBe(null);
  });

  it('hands a function to a custom element that calls it as a plain callback', () => {
    show(markup('x-grid', { attrs: { format: (cell) => `<${cell}>` } }));
    const { format } = $('x-grid');
    expect(format(1)).toBe('<1>');
  });

  it('refuses a javascript: URL and a handler given as text', () => {
    show(markup('a', { attrs: { href: ' Java\tScript:go()', onclick: 'go()' } }));
    expect($('#app').innerHTML).toBe('<a></a>');
    expect(takeMessages()).toEqual([
      expect.stringMatching(/href/),
      expect.stringMatching(/onclick/),
    ]);
  });
});

describe('fields', () => {
  const input = (attrs) => markup('input', { attrs });

  it('keeps what the user entered until the value changes', () => {
    const next = show(input({ value: 'start' }));
    $('input').value = 'typed';
    next(input({ value: 'start', title: 'other' }));
    expect($('input').value).toBe('typed');
    next(input({ value: 'new' }));
    expect([$('input').value, $('input').getAttribute('value')]).toEqual(['new', 'new']);
  });

  it.each([
    ['input', { value: '' }, 'value', 'x'],
    ['change', { type: 'checkbox', checked: false }, 'checked', true],
  ])('follows the view after its own %s handler', (type, attrs, property, entered) => {
    mount('app', { view: () => input({ ...attrs, [`on${type}`]() {} }) });
    $('input')[property] = entered;
    $('input').dispatchEvent(new Event(type));
    expect($('input')[property]).toBe(attrs[property]);
  });
});

describe('patching', () => {
  it('touches nothing when nothing differs', () => {
    const view = () => p({ class: { a: true }, onclick() {} }, 'a', list([1, 2]));
    const next = show(view());
    const observer = new MutationObserver(() => {});
    observer.observe($('#app'), {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    next(view());
    expect(observer.takeRecords()).toEqual([]);
  });

  it('keeps an element of the same tag and removes what the view no longer has', () => {
    const next = show(p({ title: 'a', lang: 'en' }, 'x', markup('b')));
    const element = $('p');
    expect(next(p({ lang: 'fr' }, 'y'))).toBe('<p lang="fr">y</p>');
    expect($('p')).toBe(element);
    expect(next(markup('div'))).toBe('<div></div>');
  });

  it('moves an element with its key', () => {
    const next = show(list([1, 2, 3]));
    const [one, , three] = $$('li');
    next(list([3, 4, 1]));
    expect($('ul').textContent).toBe('341');
    expect($$('li').map((row) => [three, one].indexOf(row))).toEqual([0, -1, 1]);
  });

  it('keeps an unkeyed field after keyed rows that come and go', () => {
    const rows = (keys) =>
      p({}, ...keys.map((key) => markup('b', { attrs: { key } })), markup('input'));
    const next = show(rows([1]));
    const input = $('input');
    for (const keys of [[1, 2, 3], [], [4]]) next(rows(keys));
    expect($('input')).toBe(input);
  });

  it('warns of duplicate keys, shows every row, and leaves none behind', () => {
    const next = show(list([1, 1, 2]));
    expect($('ul').textContent).toBe('112');
    expect(takeMessages()).toEqual([expect.stringMatching(/Duplicate key.*1/)]);
    next(list([2, 1]));
    expect($('ul').textContent).toBe('21');
  });
});

describe('bad input', () => {
  it.each([
    [markup('a b'), /tag name "a b"/],
    [markup(''), /tag name ""/],
    [p({ 'a"b': 1 }), /attribute name "a"b"/],
    [p({}, { some: 'data' }), /Cannot render this Object/],
    [p({}, Promise.resolve()), /Cannot render this Promise/],
  ])('names the fault in %o', (vnode, message) => {
    expect(() => show(vnode)).toThrow(message);
  });

  it('keeps the element when its replacement is invalid, and renders the rest', () => {
    const next = show(p({}, markup('b'), 'old'));
    expect(() => next(p({}, markup('<'), 'new'))).toThrow(/tag name/);
    expect($('p').innerHTML).toBe('<b></b>new');
  });
});
