// @vitest-environment node
import { afterEach, describe, expect, it, vi } from 'vitest';
import { configure, effect, nextTick, reactive, toRaw } from '../../src/index';
import { compileAssignment, compileExpression, compileHandler } from '../../src/expression';
import { compileLoop, compileStatements, registerData } from '../../src/expression';
import { splitPlaceholders, variablesOf, withVariable } from '../../src/expression';
import { scopeWith } from './support.js';

const evaluate = (text, data, app) => compileExpression(text)(scopeWith(data, app));

function run(text, data = {}, app) {
  compileStatements(text)(scopeWith(data, app));
  return data;
}

afterEach(() => {
  configure({ globals: undefined });
  vi.unstubAllGlobals();
});

describe('the pipe', () => {
  const filters = { mask: () => 'filtered', join: (app, ...values) => values.join('/') };

  it.each([
    ['n | mask', 'filtered'],
    ['n | 4 | mask // why', 'filtered'],
    [`n | join('a', ...[n | 4]) | join`, '1/a/5'],
    ['n ? 1 : 2 | join(3)', '1/3'],
    ['(n | mask)', 3],
    ['[n | mask | mask][0]', 3],
    ['n ? n | mask : 0', 3],
    ['n | mask + 2', 5],
    ['n | mask.valueOf()', 3],
    ['(() => { return n | mask })()', 3],
  ])('reads %s', (text, value) => {
    expect(evaluate(text, { n: 1, mask: 2 }, { filters })).toBe(value);
  });

  it('is an operator in statements', () => {
    expect(run('n = n | mask', { n: 1, mask: 2 }, { filters }).n).toBe(3);
  });
});

describe('names', () => {
  it('reads values as Python and JSON encoders print them, unless the data has the name', () => {
    const printed = '[True, False, None, NaN, -Infinity]';
    expect(evaluate(printed)).toEqual([true, false, null, NaN, -Infinity]);
    expect(evaluate('None', { None: 'mine' })).toBe('mine');
  });

  it('lets keys of the data be keywords', () => {
    const data = { default: 1, case: { id: 2 }, void: 3, async: 4, let: 5, switch: false, for: 0 };
    expect(evaluate('[default, case.id, void, async, let]', data)).toEqual([1, 2, 3, 4, 5]);
    run('switch = !switch; for++; case.id = 7; let = 6; return = true', data);
    expect(data).toMatchObject({ switch: true, for: 1, case: { id: 7 }, let: 6, return: true });
  });

  it('takes braces that can only be an object for one', () => {
    expect(evaluate('[1].map(id => { id, twice: id * 2 })')).toEqual([{ id: 1, twice: 2 }]);
    expect(run(`{ a: () => n = 1, b: () => n = 2 }['b']()`).n).toBe(2);
  });

  it.each([
    'const { constructor } = {}',
    'const { ["proto" + "type"]: p } = () => {}',
    'new list.constructor()',
    'delete list.__proto__',
    'list.constructor ??= 1',
    '[list.__proto__] = [{}]',
    'for (list.__proto__ of [{}]);',
    'this.__proto__.admin = 1',
    'list?.constructor`a`',
  ])('refuses the key in %s', (text) => {
    expect(() => run(text, { list: [] })).toThrow('is not allowed');
  });

  it('lets only the functions in a binding assign', () => {
    const data = { n: 1 };
    evaluate('() => n++', data)();
    expect(data.n).toBe(2);
    for (const text of ['(n = 1)', '[n] = [1]', 'n ||= 1', 'delete data.n'])
      expect(() => evaluate(text, data)).toThrow('Unexpected assignment');
  });

  it('keeps declared variables out of the data, and parameters out of this', () => {
    expect(run('let a = 1; var b = 2; function f(c) { d = c } f(a + b)')).toEqual({ d: 3 });
    expect(run('(name => this.name = name + this.name)("a")', { name: 'b' }).name).toBe('ab');
  });
});

describe('globals', () => {
  it('shows those that are listed, after the data of every app', () => {
    vi.stubGlobal('status', 'global');
    configure({ globals: ['status', 'Object', 'eval'] });
    expect(evaluate('[status, Object.keys({ a: 1 }), Array, eval]')).toEqual([
      'global',
      ['a'],
      undefined,
      undefined,
    ]);
    const outer = scopeWith({ status: 'outer', Math: 'outer' });
    expect(evaluate('status + Math', {}, { outer, allowBuiltins: ['Math'] })).toBe('outerouter');
    expect(run('status = "set"')).toEqual({});
    expect(globalThis.status).toBe('set');
  });

  it('shows all but eval and Function, and replaces none of them', () => {
    vi.stubGlobal('place', { town: 'global' });
    configure({ globals: true });
    expect(evaluate('[place.town, eval, Function]')).toEqual(['global', undefined, undefined]);
    expect(run('place = 1')).toEqual({ place: 1 });
    const [model, data] = [compileAssignment('place.town'), {}];
    expect(model.read(scopeWith(data))).toBeUndefined();
    model(scopeWith(data), 'Porto');
    expect([data.place.town, globalThis.place.town]).toEqual(['Porto', 'global']);
  });

  it('says how to show one that is called', () => {
    expect(() => evaluate('fetch("/")')).toThrow('add "fetch" to configure({ globals })');
    expect(() => evaluate('new Set()')).toThrow(/^Set is not a constructor\. To use the global/);
    expect(() => evaluate('fetch()', { fetch: 1 })).toThrow(/^fetch is not a function\.$/);
    expect(() => configure({ globals: 'fetch' })).toThrow('true or an array of names');
  });
});

describe('this', () => {
  const WRITTEN = `{
    count: 1,
    get total() { return this.count * this.price },
    set total(value) { this.count = value / this.price },
    add() { this.count++; this.sold++; this.added = true },
  }`;
  const native = () => ({
    count: 1,
    get total() {
      return this.count * this.price;
    },
    set total(value) {
      this.count = value / this.price;
    },
    add() {
      this.count++;
      this.sold++;
      this.added = true;
    },
  });

  it.each([
    ['an expression', () => reactive(evaluate(WRITTEN))],
    ['a script', () => reactive(native())],
    ['a script, as plain data', native],
  ])('sees own and outer data in an object from %s', (_name, make) => {
    const [outer, data] = [{ price: 5, sold: 0, count: 100 }, make()];
    const scope = scopeWith(data, { outer: scopeWith(outer) });
    expect(compileStatements('total = 15; add(); total')(scope)).toBe(20);
    expect([outer, data.count, data.added]).toEqual([{ price: 5, sold: 1, count: 100 }, 4, true]);
  });

  it("is the method's own data when an inner island with the same key calls it", () => {
    const [outer, inner] = [{ ...evaluate('{ n: 1, add() { this.n++ } }') }, { n: 10 }];
    run('add()', inner, { outer: scopeWith(outer) });
    expect([outer.n, inner.n]).toEqual([2, 10]);
  });

  it('sees as much when a script calls the method', () => {
    const data = reactive(evaluate(WRITTEN));
    registerData(scopeWith(data, { outer: scopeWith({ price: 5, sold: 0 }) }));
    data.add();
    expect(data.total).toBe(10);
  });

  it('can be copied, printed and stored as the data can', () => {
    const data = reactive(evaluate('{ a: 1, self() { return this } }'));
    const self = evaluate('self()', data);
    expect([JSON.stringify(self), Object.keys(self), 'a' in self]).toEqual([
      '{"a":1}',
      ['a', 'self'],
      true,
    ]);
    expect(toRaw(self)).toBe(toRaw(data));
    expect(reactive({ self }).self).toBe(data);
  });

  it('is the instance itself for a class, which may have private fields', () => {
    class Counter {
      #n = 1;
      get n() {
        return this.#n;
      }
      add() {
        return ++this.#n;
      }
    }
    expect(evaluate('[add(), n]', new Counter())).toEqual([2, 2]);
  });
});

describe('handlers', () => {
  const handle = (text, data) =>
    compileHandler(text)(withVariable(scopeWith(data), '$event', 'click'));

  it.each([
    'note',
    'box.note',
    'e => note(e)',
    'async ({ length }) => note("click".slice(0, length))',
    'function (e) { note(e) }',
    'n ? note : null',
    'n++; note',
    'if (n) note',
  ])('calls %s with the event', (text) => {
    const note = vi.fn();
    handle(text, { n: 1, note, box: { note } });
    expect(note.mock.calls).toEqual([['click']]);
  });

  it('does not call a function that it assigns', () => {
    const note = vi.fn();
    handle('later = note', { note });
    expect(note).not.toHaveBeenCalled();
  });

  it('gives the promise of its last expression, so that a rejection is seen', async () => {
    const save = () => Promise.reject(new Error('offline'));
    await expect(handle('if (true) { save() }', { save })).rejects.toThrow('offline');
    await expect(handle('await save(); 1', { save })).rejects.toThrow('offline');
  });
});

describe('what is known before a run', () => {
  it.each([
    ['n = m', ['m'], ['n']],
    ['n += a.b[c].d; a.e.f = 1; a.g++', ['n', 'a.b', 'c', 'a.e', 'a.g'], ['n']],
    [
      'let x = a.trim(); list.map(y => x + y + z); [p, q.r] = "s"',
      ['a.trim', 'list.map', 'z', 'q'],
      ['p'],
    ],
    ['$el.title = this.word', ['word'], []],
  ])('lists what %s reads and writes', (text, reads, writes) => {
    const facts = compileStatements(text);
    expect([facts.reads.map((path) => path.join('.')), facts.writes]).toEqual([reads, writes]);
  });

  it('needs the element only for a magic', () => {
    const needs = (text) => compileExpression(text).needsElement;
    expect(['$el', '() => $id()', '`$${a}`', 'a.$el', '$el => $el'].map(needs)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
  });

  it('does not follow a name that it only writes', async () => {
    const data = reactive({ n: 0, m: 1 });
    const stop = effect(() => void run('n = m; this.n = m', data));
    data.n = 5;
    await nextTick();
    expect(data.n).toBe(5);
    stop();
  });
});

describe('loops', () => {
  const data = { rows: [{ id: 1, tags: ['a'] }, { id: 2 }], ages: { Ann: 3 }, other: 'x' };
  function rowsOf(text) {
    const { itemsOf, rowsFor } = compileLoop(text);
    const scope = scopeWith(data);
    return rowsFor(scope, itemsOf(scope)).map(variablesOf);
  }

  it.each([
    ['n in 2', [{ n: 1 }, { n: 2 }]],
    ['(n, i) of 1', [{ n: 1, i: 0 }]],
    ['n in -1', []],
    ['name, age in ages', [{ name: 'Ann', age: 3 }]],
    ['([a, ...b], i) in ["xy"]', [{ a: 'x', b: ['y'], i: 0 }]],
    ['case in [1]', [{ case: 1 }]],
    [
      '{ id: key, tags: [tag] = [other + key] } in rows',
      [
        { key: 1, tag: 'a' },
        { key: 2, tag: 'x2' },
      ],
    ],
  ])('gives the rows of %s', (text, rows) => {
    expect(rowsOf(text)).toEqual(rows);
  });

  it.each([
    ['rows', 'Expected "item in source"'],
    ['in rows', 'Expected "item in source"'],
    ['(a, b, c) in rows', 'Expected "item in source"'],
    ['{ id: a.b } in rows', 'Expected a name or a pattern'],
    ['true in rows', 'Expected a name or a pattern'],
    ['n in 1e9', 'A range may go up to 100000'],
    ['n in true', 'Cannot iterate over this boolean'],
  ])('refuses %s', (text, message) => {
    expect(() => rowsOf(text)).toThrow(message);
  });
});

describe('placeholders', () => {
  it.each([
    ...['new items', '0x1F', '1_000', '10n', 'a, b', 'a & b', 'a ** b', 'a << 1', '~a', 'void 0'],
    ...['a instanceof b', '/a/', 'a // b', 'a /* b */', 'a`b`', '(a | b)', 'a | 1', 'a | b(1)'],
    ...['function () {}', 'async () => 1', '(a = 1) => a', '([a]) => a', '[a, , b]', 'delete a.b'],
  ])('leaves {%s} as text', (source) => {
    expect(splitPlaceholders(`{${source}}`, ['{', '}'])).toEqual([`{${source}}`]);
  });
});
