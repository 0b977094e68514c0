import { describe, expect, it, vi } from 'vitest';
import { detectChanges, markup, mount, nextTick, reactive } from '../../src/index';
import { $, $$, show, usePage } from '../vdom/support/page.js';

usePage();

describe('sldirective', () => {
  const p = (attrs, text) => markup('p', { attrs: { ...attrs, title: text }, children: [text] });
  const seen = () => `${$('p').title} ${$('p').textContent}`;

  describe.each([
    [{ sldirective: 'useexisting' }, 'old old'],
    [{ slUseExisting: true }, 'old old'],
    [{ sldirective: 'onlychildren' }, 'old new'],
    [{ slNoChanges: 'true' }, 'old new'],
    [{ sldirective: 'onlyself' }, 'new old'],
  ])('%o', (attrs, expected) => {
    it('renders in full at first, with the directive as an attribute, and then in part', () => {
      const next = show(p(attrs, 'old'));
      expect(seen()).toBe('old old');
      expect($('p').hasAttribute(Object.keys(attrs)[0])).toBe(true);
      next(p(attrs, 'new'));
      expect(seen()).toBe(expected);
      next(p({}, 'plain'));
      expect($('#app').innerHTML).toBe('<p title="plain">plain</p>');
    });

    it('renders in part an element that exists', () => {
      $('#app').innerHTML = '<p title="old">old</p>';
      show(p(attrs, 'new'));
      expect(seen()).toBe(expected);
    });

    it('renders in full when the id is another', () => {
      $('#app').innerHTML = '<p id="a" title="old">old</p>';
      const next = show(p({ ...attrs, id: 'b' }, 'new'));
      expect(seen()).toBe('new new');
      next(p({ ...attrs, id: 'c' }, 'newer'));
      expect(seen()).toBe('newer newer');
    });
  });

  it('drops what other code drew when the id changes', () => {
    const chart = (id) => markup('p', { attrs: { id, sldirective: 'useexisting' } });
    const next = show(chart('a'));
    $('p').append(document.createElement('canvas'));
    expect(next(chart('a'))).toContain('canvas');
    expect(next(chart('b'))).not.toContain('canvas');
  });

  it('joins trusted children as HTML, and sets that again only when it changes', () => {
    const raw = (title, ...children) =>
      markup('p', { attrs: { sldirective: 'trustchildren', title }, children });
    const next = show(raw('a', '<b>', 1, '</b>'));
    const bold = $('b');
    next(raw('b', '<b>1</b>'));
    expect([$('p').title, bold.isConnected, bold.textContent]).toEqual(['b', true, '1']);
    next(raw('b', '<i></i>'));
    expect($('p').innerHTML).toBe('<i></i>');
    expect(next(markup('p', { children: ['<i>'] }))).toBe('<p>&lt;i&gt;</p>');
  });
});

describe('slfor', () => {
  class Shelf {
    books = ['a', 'b'];
    attrs = { slfor: 'shelf:books:make:edit' };
    calls = [];
    make(book) {
      this.calls.push(`make:${book}`);
      return markup('li', { children: [book] });
    }
    edit(shelf, book) {
      shelf.calls.push(`edit:${this.textContent}>${book}`);
      this.textContent = book;
    }
    view() {
      const list = this.attrs && markup('ul', { attrs: this.attrs, children: ['ignored'] });
      return markup('div', { children: [list] });
    }
    change(changes) {
      Object.assign(this, changes, { calls: [] });
      detectChanges();
      return this.calls.join(' ');
    }
  }
  function mountShelf(changes, id = 'app') {
    const shelf = Object.assign(new Shelf(), changes);
    mount(id, shelf);
    return shelf;
  }

  it('makes rows for new indexes, updates the others, and removes from the end', () => {
    const shelf = mountShelf();
    const [first] = $$('li');
    expect($('ul').outerHTML).toBe('<ul slfor="shelf:books:make:edit"><li>a</li><li>b</li></ul>');
    expect(shelf.change({ books: ['b', 'a', 'c'] })).toBe('edit:a>b edit:b>a make:c');
    expect(shelf.change({ books: ['c'] })).toBe('edit:b>c');
    expect($$('li').length === 1 && first.isConnected).toBe(true);
  });

  it('patches the attributes, and starts afresh under another name or on return', () => {
    const shelf = mountShelf();
    const attrs = { slfor: 'other:books:make:edit', title: 't' };
    expect(shelf.change({ attrs })).toBe('make:a make:b');
    expect([$('ul').title, $('ul').textContent]).toEqual(['t', 'ab']);
    shelf.change({ attrs: null });
    expect(shelf.change({ attrs })).toBe('make:a make:b');
    shelf.change({ attrs: {} });
    expect($('ul').innerHTML).toBe('ignored');
    expect(shelf.change({ attrs })).toBe('make:a make:b');
    expect($('ul').textContent).toBe('ab');
  });

  it('calls a data function on the component, and takes elements as rows', () => {
    mountShelf({
      own: ['hr', 'br'],
      books() {
        return this.own;
      },
      make: (tag) => document.createElement(tag),
    });
    expect($('ul').innerHTML).toBe('<hr><br>');
  });

  it('keeps lists of one name apart', () => {
    mountShelf();
    mountShelf({ books: ['x'] }, 'other');
    detectChanges();
    expect($$('ul').map((list) => list.textContent)).toEqual(['ab', 'x']);
  });

  it('adopts served rows, but not those of an earlier mount', () => {
    $('#app').innerHTML = '<ul> <li>served</li> </ul>';
    expect(mountShelf().calls).toEqual(['edit:served>a', 'make:b']);
    expect(mountShelf().calls).toEqual(['make:a', 'make:b']);
    expect($('ul').textContent).toBe('ab');
  });

  it('gives components in a row their hooks, and no further render', async () => {
    const state = reactive({ text: 'a' });
    const row = {
      view: vi.fn(() => markup('li', { children: [state.text] })),
      slOnDestroy: vi.fn(),
    };
    const shelf = mountShelf({ books: [1], make: () => row, edit() {} });
    state.text = 'b';
    await nextTick();
    shelf.change({});
    shelf.change({ books: [] });
    expect(row.view).toHaveBeenCalledOnce();
    expect(row.slOnDestroy).toHaveBeenCalledOnce();
  });

  it.each(['x:nope:make:edit', 'x:books:nope:edit', 'x:books:make:nope'])(
    'names the missing member of %s',
    (slfor) => expect(() => mountShelf({ attrs: { slfor } })).toThrow(/no member "nope"/),
  );

  it('finds own and inherited functions by their label with slfornamed', () => {
    const shelf = mountShelf({
      attrs: { slfornamed: 'shelf:D:M:U' },
      read: () => ['n'],
      slOnInit() {
        [this.read.slfor, this.make.slfor, this.edit.slfor] = 'DMU';
      },
    });
    expect(shelf.calls).toEqual(['make:n']);
    expect(shelf.change({})).toBe('edit:n>n');
  });
});
