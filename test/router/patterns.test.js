import fc from 'fast-check';
import { expect, it } from 'vitest';
import { add, Framework, shown, useFreshRouter } from './support.js';

useFreshRouter();

it.each([
  [
    'shelf',
    ['shelf', '/shelf', 'shelf?sort=a/b'],
    ['shelf/2', 'myshelf', 'Shelf', 'shelf/', '//shelf'],
  ],
  ['/shelf', ['shelf', '/shelf'], ['']],
  [
    'book/:isbn',
    ['book/42', 'book/a%2Fb', 'book/100%'],
    ['book', 'book/', 'book/42/notes', 'book%2F42'],
  ],
  ['year/\\d{4}', ['year/1999'], ['year/99']],
  ['help|faq', ['help', 'faq'], ['helpdesk', 'myfaq']],
  ['(?:new|old)/:id', ['new/1', 'old/2'], ['other/1']],
  ['café/:name', ['café/Ann', 'caf%C3%A9/Ann'], ['caf%25C3%25A9/Ann']],
  ['.*', ['', null, undefined, 'a/b/c', 'line%0Abreak'], []],
])('matches the whole of a path against %s', (pattern, matching, others) => {
  const { component } = add(pattern);
  for (const path of matching) expect(Framework.route(path), String(path)).toBe(component);
  for (const path of others) expect(Framework.route(path), path).toBeNull();
});

it('uses the first route that matches', () => {
  ['book/new', 'book/:isbn', '.*'].forEach((pattern) => add(pattern));
  const pages = ['book/new', 'book/1', 'other'].map((path) => Framework.route(path) && shown());
  expect(pages).toEqual(['book/new', 'book/:isbn', '.*']);
});

it('does not navigate when a route is added, even if the URL matches', () => {
  history.replaceState(null, '', '#shelf');
  expect(Framework.addRoute('shelf', { root: 'page', component: () => 'Shelf' })).toBeUndefined();
  expect(shown()).toBe('');
});

it('takes route(pattern, definition) as addRoute', () => {
  const component = { view: () => Framework.markup('main') };
  Framework.route('shelf', { root: 'page', component });
  expect(Framework.getRoute()).toBeUndefined();
  expect(Framework.route('shelf')).toBe(component);
});

it('removes the first route with a pattern, whatever its names, and leaves the page', () => {
  add('book/:isbn');
  const second = add('book/:number');
  Framework.route('book/1');
  Framework.removeRoute('unknown(');
  Framework.removeRoute('book/:id');
  expect(shown()).toBe('book/:isbn');
  expect(Framework.route('book/1')).toBe(second.component);
});

it('refuses a bad pattern or definition, and says why', () => {
  class Shelf {
    view() {}
  }
  expect(() => add('book/(')).toThrow(SyntaxError);
  expect(() => add('a)(b')).toThrow(SyntaxError);
  expect(() => add(/shelf/)).toThrow('must be a string');
  expect(() => Framework.addRoute('shelf')).toThrow('"shelf" needs a definition');
  expect(() => add('shelf', { component: Shelf })).toThrow('"shelf" needs a component instance');
  expect(Framework.route('shelf')).toBeNull();
});

it('gives back any text that was encoded into a segment', () => {
  add('note/:text/:text2');
  const text = fc.string({ unit: 'grapheme', minLength: 1 });
  const property = fc.property(text, text, (first, second) => {
    Framework.route(`note/${encodeURIComponent(first)}/${encodeURIComponent(second)}`);
    expect(Framework.getRouteSegments()).toEqual(['note', first, second]);
    expect(Framework.getPathParams()).toEqual({ text: first, text2: second });
  });
  fc.assert(property, { seed: 1 });
});

it('throws for no path, and reads each as it would after a reload', () => {
  add('.*');
  const unit = fc.constantFrom(...'/?#%2F aé\n\\:', '\ud800');
  const property = fc.property(fc.string({ unit }), (path) => {
    Framework.route(path);
    const [address, segments] = [location.href, [...Framework.getRouteSegments()]];
    Framework.route(location.hash.slice(1));
    expect([location.href, Framework.getRouteSegments()]).toEqual([address, segments]);
  });
  fc.assert(property, { seed: 1 });
});
