import { beforeEach, describe, expect, it, vi } from 'vitest';
import { installMagics } from '../../src/directives/magics';
import { persist } from '../../src/directives/magics/public';
import { compileExpression, compileStatements } from '../../src/expression';
import { nextTick, reactive } from '../../src/index';
import { takeErrors, useApps } from '../templates/support.js';
import firstFormat from './fixtures/storage-1.json';
import { scopeWith } from '../expression/support.js';

useApps();
installMagics();

/** A new storage for each test, which is `disk` in expressions. */
let stored;
let disk;
beforeEach(() => {
  const texts = (stored = {});
  disk = {
    getItem: (key) => texts[key] ?? null,
    setItem: (key, text) => void (texts[key] = text),
    removeItem: (key) => void delete texts[key],
  };
});

const dataOf = (text) => reactive(compileExpression(text)(scopeWith({ disk })));

function changeInOtherTab(key, text) {
  if (text === null) delete stored[key];
  else stored[key] = text;
  window.dispatchEvent(Object.assign(new Event('storage'), { key }));
}

// The fixture is what the first release with storage wrote. Never change it: add another.
describe('the first stored format', () => {
  const DATA = `{ query: $persist(''), count: $persist(1), open: $persist(true),
    chosen: $persist('a'), cart: $persist([], 'shop cart') }`;
  const values = {
    query: 'tea & "cake" 😀',
    count: 0,
    open: false,
    chosen: null,
    cart: [{ id: 1, price: 2.5, tags: ['a'] }],
  };
  const settings = { theme: 'dark', panes: { left: 200 } };

  it('is what is written', async () => {
    Object.assign(dataOf(DATA), values);
    Object.assign(persist('settings', { theme: 'light' }), settings);
    await nextTick();
    expect({ ...localStorage }).toEqual(firstFormat);
  });

  it('is read', () => {
    Object.assign(stored, firstFormat);
    vi.stubGlobal('localStorage', disk);
    expect({ ...dataOf(DATA) }).toEqual(values);
    expect(persist('settings', { theme: 'light' })).toEqual(settings);
  });
});

describe('$persist', () => {
  it('writes nothing until a change, and then each change at any depth', async () => {
    const data = dataOf(`{ view: { tags: $persist(['a'], null, disk) } }`);
    await nextTick();
    expect(stored).toEqual({});
    data.view.tags.push('b');
    await nextTick();
    expect(stored).toEqual({ 'blockframe:tags': '["a","b"]' });
    data.view.tags = undefined;
    await nextTick();
    expect(stored).toEqual({});
  });

  it('follows other islands and other tabs, and goes back to the default', async () => {
    const [one, two] = [1, 2].map(() => dataOf(`{ n: $persist(1, 'n', disk) }`));
    one.n = 2;
    await nextTick();
    expect(two.n).toBe(2);
    changeInOtherTab('blockframe:n', '3');
    expect([one.n, two.n]).toEqual([3, 3]);
    one.n = 2;
    await nextTick();
    expect(stored).toEqual({ 'blockframe:n': '2' });
    changeInOtherTab('blockframe:n', null);
    await nextTick();
    expect([one.n, two.n, stored]).toEqual([1, 1, {}]);
  });

  it('can be assigned to a key of the data', async () => {
    stored['blockframe:n'] = '5';
    const data = reactive({ disk });
    compileStatements(`n = $persist(1, null, disk); n++`)(scopeWith(data));
    await nextTick();
    expect(stored).toEqual({ 'blockframe:n': '6' });
  });

  it('reports bad JSON once, and leaves it until the value changes', async () => {
    stored['blockframe:n'] = '{oops';
    const [data] = [1, 2].map(() => dataOf(`{ n: $persist(1, 'n', disk) }`));
    await nextTick();
    expect(takeErrors()).toEqual([expect.stringContaining('Could not read "blockframe:n"')]);
    expect([data.n, stored['blockframe:n']]).toEqual([1, '{oops']);
    data.n++;
    await nextTick();
    expect(stored['blockframe:n']).toBe('2');
  });

  it.each([
    ['full', ['setItem']],
    ['forbidden', ['getItem', 'setItem']],
  ])('reports a %s storage once, and keeps the value for the page', async (why, methods) => {
    for (const name of methods) {
      disk[name] = () => {
        throw new Error(why);
      };
    }
    const data = dataOf(`{ n: $persist(1, 'n', disk) }`);
    for (const n of [2, 3]) {
      data.n = n;
      await nextTick();
    }
    expect(dataOf(`{ n: $persist(1, 'n', disk) }`).n).toBe(3);
    expect(takeErrors()).toEqual([expect.stringContaining(why)]);
  });

  it('keeps what is stored while the value is no JSON', async () => {
    stored['blockframe:box'] = '{"a":1}';
    const data = dataOf(`{ box: $persist({}, null, disk) }`);
    data.box.self = data.box;
    await nextTick();
    expect(takeErrors()).toEqual([expect.stringContaining('Could not save')]);
    expect(stored['blockframe:box']).toBe('{"a":1}');
    data.box.self = 2;
    await nextTick();
    expect(stored['blockframe:box']).toBe('{"a":1,"self":2}');
  });

  it('refuses a storage that the expression cannot see', () => {
    expect(() => dataOf(`{ n: $persist(1, 'n', sessionStorage) }`)).toThrow(`'session'`);
  });
});

describe('persist', () => {
  it('adds new defaults to what is stored, and leaves getters and methods alone', async () => {
    stored['blockframe:s'] = '{"size":2,"double":0,"grow":0,"__proto__":{"admin":true}}';
    const settings = persist(
      's',
      {
        size: 1,
        theme: 'light',
        get double() {
          return this.size * 2;
        },
        grow() {
          this.size++;
        },
      },
      disk,
    );
    settings.grow();
    settings.extra = true;
    await nextTick();
    expect([settings.double, settings.admin]).toEqual([6, undefined]);
    expect(stored['blockframe:s']).toBe('{"size":3,"theme":"light","extra":true}');
    changeInOtherTab('blockframe:s', '{"theme":"dark"}');
    expect([settings.size, settings.theme, 'extra' in settings]).toEqual([1, 'dark', false]);
  });

  it('keeps an array, and reports a stored value of another kind', () => {
    Object.assign(stored, { 'blockframe:a': '[3]', 'blockframe:b': '{}' });
    expect(['a', 'b'].map((key) => persist(key, [1, 2], disk))).toEqual([[3], [1, 2]]);
    expect(takeErrors()).toEqual([expect.stringContaining('It is not an array')]);
    expect(() => persist('n', 5)).toThrow('an object or an array');
  });
});
