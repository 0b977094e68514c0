import { beforeEach, expect, it } from 'vitest';
import {
  detectChanges,
  html,
  markup,
  mount,
  renderElement,
  unmount,
  update,
} from '../../src/index';
import { $, usePage } from '../vdom/support/page.js';

const takeMessages = usePage();
let log;
beforeEach(() => void (log = []));
const takeLog = () => log.splice(0).join(' ');

class Logged {
  constructor(name, ...children) {
    this.name = name;
    this.children = children;
  }
  slOnInit() {
    log.push(`init:${this.name}`);
  }
  slAfterInit() {
    log.push(`after:${this.name}${$(`#${this.name}`) ? '' : '(absent)'}`);
  }
  slOnDestroy() {
    log.push(`destroy:${this.name}${$(`#${this.name}`) ? '' : '(absent)'}`);
  }
  view() {
    return markup('div', { attrs: { id: this.name }, children: this.children });
  }
}
class Other extends Logged {}

/** Mounts a parent. The result renders it with other children. */
function mountParent(...children) {
  mount('app', { view: () => markup('div', { children }) });
  takeLog();
  return (...next) => {
    children = next;
    detectChanges();
    return takeLog();
  };
}

it('starts parents before children and siblings in order, and destroys children first', () => {
  mount('app', new Logged('app', new Logged('a', [new Logged('deep')]), new Logged('b')));
  expect(takeLog()).toBe('init:app init:a init:deep init:b after:app after:a after:deep after:b');
  detectChanges();
  unmount('app');
  expect(takeLog()).toBe('destroy:deep destroy:a destroy:b destroy:app');
});

it('runs slOnInit before the first view, and renders after slAfterInit', () => {
  mount('app', {
    slOnInit() {
      this.text = 'init';
    },
    slAfterInit() {
      this.text = `${$('#app').textContent}, after`;
    },
    view() {
      return markup('div', { children: [this.text] });
    },
  });
  expect($('#app').textContent).toBe('init, after');
});

it('lets a view return another component', () => {
  const outer = Object.assign(new Logged('app'), { view: () => new Other('app', 'inner') });
  expect(mount('app', outer).textContent).toBe('inner');
  expect(takeLog()).toBe('init:app init:app after:app after:app');
});

it('gives no hooks to a child written as its view', () => {
  expect(mountParent()(new Logged('a').view())).toBe('');
});

it('continues a life in a new instance, with fresh arguments and what slOnInit stored', () => {
  class Child {
    stored;
    constructor(label) {
      this.label = label;
    }
    slOnInit() {
      this.stored = log.push('init');
    }
    view() {
      return markup('p', { children: [this.label, this.stored] });
    }
  }
  expect(mountParent(new Child('old'))(new Child('new'))).toBe('');
  expect($('p').textContent).toBe('new1');
});

it('ends a life when another class, or anything else, takes its place', () => {
  const next = mountParent(new Logged('a'));
  expect(next(new Other('b'))).toBe('destroy:a init:b after:b');
  expect(next(markup('div'))).toBe('destroy:b');
});

it('runs the hooks of a list that empties', () => {
  expect(mountParent([new Logged('a'), new Logged('b')])([])).toBe('destroy:a destroy:b');
});

it('follows a child by its own key', () => {
  const keyed = (key) => Object.assign(new Logged(key), { key });
  const next = mountParent(keyed('a'), keyed('b'));
  const element = $('#a');
  expect(next(keyed('b'), keyed('a'))).toBe('');
  expect(next(keyed('c'), keyed('a'))).toBe('destroy:b init:c after:c');
  expect($('#a')).toBe(element);
});

it('starts a new life when the key of a component in a hole changes', () => {
  const view = (key) => html`<p>${Object.assign(new Logged(key), { key })}</p>`;
  expect(mountParent(view('a'))(view('b'))).toBe('destroy:a init:b after:b');
});

it('does not take a method named key for a key', () => {
  class Keyboard extends Logged {
    key() {}
  }
  mountParent(new Keyboard('a'), new Keyboard('b'));
  expect(takeMessages()).toEqual([]);
});

it('counts classless components as one class when they share their view', () => {
  const view = () => markup('p');
  const plain = (own) => ({ view: own, slOnInit: () => log.push('init') });
  const next = mountParent(plain(view));
  expect(next(plain(view))).toBe('');
  expect(next(plain(() => markup('p')))).toBe('init');
});

it('destroys the component that a mount replaces, even the same instance', () => {
  const component = new Logged('app', new Logged('a'));
  mount('app', component);
  takeLog();
  mount('app', component);
  expect(takeLog()).toBe('destroy:a destroy:app init:app init:a after:app after:a');
});

it('runs only the nested hooks for update', () => {
  update('app', new Logged('app', new Logged('a')));
  expect(takeLog()).toBe('init:a after:a');
});

it('runs only slOnInit for renderElement', () => {
  renderElement(markup('p', { children: [new Logged('a')] }));
  expect(takeLog()).toBe('init:a');
});

it('runs no hook when there is no target', () => {
  expect(mount('missing', new Logged('a'))).toBeUndefined();
  expect(takeMessages()).toEqual([expect.stringContaining('"missing"')]);
  expect(takeLog()).toBe('');
});

it('destroys, by the next pass, a component whose root has left the document', () => {
  mount('app', new Logged('app'));
  takeLog();
  $('#app').remove();
  detectChanges();
  detectChanges();
  expect(takeLog()).toBe('destroy:app(absent)');
});

it('destroys an inner mount when the outer view drops its id', () => {
  const next = mountParent(markup('p', { children: [markup('div', { attrs: { id: 'a' } })] }));
  mount('a', new Logged('a', 'inner'));
  takeLog();
  expect(next(markup('p', { children: [markup('div', { attrs: { id: 'a' } })] }))).toBe('');
  expect($('#a').textContent).toBe('inner');
  expect(next(markup('p', { children: [markup('div', { attrs: { id: 'b' } })] }))).toBe(
    'destroy:a',
  );
  expect($('p').innerHTML).toBe('<div id="b"></div>');
});

it.each([
  [false, 'init:a after:a', 'destroy:a'],
  [true, 'init:a', ''],
])('gives a row from renderElement(vnode, %s) its hooks', (isDetached, start, end) => {
  const list = {
    items: ['a'],
    make: (name) => renderElement(markup('p', { children: [new Logged(name)] }), isDetached),
    edit() {},
    view: () => markup('div', { attrs: { slfor: 'rows:items:make:edit' } }),
  };
  mount('app', list);
  expect(takeLog()).toBe(start);
  list.items = [];
  detectChanges();
  expect(takeLog()).toBe(end);
});

it.each(['slOnInit', 'slAfterInit', 'view'])('lets an error in %s out of mount', (method) => {
  const child = new Logged('a');
  child[method] = () => {
    throw new Error('broken');
  };
  expect(() => mount('app', new Logged('app', child, 'rest'))).toThrow('broken');
  expect($('#app').textContent).toBe('rest');
  takeMessages();
});
