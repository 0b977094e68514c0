import { describe, expect, it, vi } from 'vitest';
import { createApp, evaluate, run, takeErrors, textOf, useApps } from './support.js';

useApps();

const expectOneError = (part) => expect(takeErrors()).toEqual([expect.stringContaining(part)]);

describe('forms', () => {
  const data = () => ({
    n: 2,
    nothing: null,
    rows: [['a', 'b'], ['c']],
    book: { title: 'Tides', new: true, class: 'A', 'due-date': 'May' },
    größe: 3,
    名前: '葵',
  });

  it.each([
    ['3', 3],
    ['0.5 + .5', 1],
    ['1e3 + 1E-1', 1000.1],
    ['[true, false, null, undefined]', [true, false, null, undefined]],
    [String.raw`'it\'s' + "\"\\\n\t"`, 'it\'s"\\\n\t'],
    [String.raw`'\x41\u00e9\u{1F600}\q'`, 'Aé😀q'],
    [`' a | b ' + ''`, ' a | b '],
    ['1 + 2 * 3 - 8 / 4 % 3', 5],
    ['(1 + 2) * 3', 9],
    ['10 - 3 - 2', 5],
    ['- -n + +"1"', 3],
    ['typeof n + typeof missing', 'numberundefined'],
    ['!n === false', true],
    ['1 < 2 == 2 >= 2', true],
    ['[n == "2", n === "2", n != "2", n !== "2"]', [true, false, false, true]],
    ['"title" in book', true],
    ['0 ?? 1 || 2 && 3', 3],
    ['n > 5 ? "many" : n > 1 ? "some" : "one"', 'some'],
    ['n?.5:1', 0.5],
    ['rows.0.1 + rows?.1[0]', 'bc'],
    ['data.book["due-" + "date"]', 'May'],
    ['[book.new, book.class]', [true, 'A']],
    ['nothing.a.b[0]', undefined],
    ['nothing?.a.b()', undefined],
    ['book.print?.()', undefined],
    ['book?.["title"]?.toUpperCase?.()', 'TIDES'],
    ['名前 + größe', '葵3'],
    ['\r\n\tn\u00a0+\r\n book\n.title\n.length ', 7],
    ['[0, ...rows[0],]', [0, 'a', 'b']],
    ['{ a: 1, "b-c": 2, 3: 3, [n]: 4, n, ...{ a: 5 }, }', { a: 5, 'b-c': 2, 3: 3, 2: 4, n: 2 }],
    ['{ constructor: "Lotus" }', { constructor: 'Lotus' }],
    ['` ${n} of ${ `${rows.length}` } \\${n} $ `', ' 2 of 2 ${n} $ '],
    ['rows.map(row => row.length)', [2, 1]],
    ['rows.map((row, n) => row.map(() => n))', [[0, 0], [1]]],
    ['[newest, classes, inner, typeofs]', [undefined, undefined, undefined, undefined]],
  ])('evaluates %s', (expression, value) => {
    expect(evaluate(expression, data())).toEqual(value);
  });

  it('short-circuits', () => {
    const touch = vi.fn();
    const expression = '[0 && touch(), 1 || touch(), 0 ?? touch(), 1 ? 2 : touch(), a?.b(touch())]';
    expect(evaluate(expression, {}, { methods: { touch } })).toEqual([0, 1, 0, 2, undefined]);
    expect(touch).not.toHaveBeenCalled();
  });

  it.each([
    ...[
      'a = 1',
      'a += 1',
      'a++',
      '--a',
      'a; b',
      'delete a.b',
      'class {}',
      'import("a")',
      'await a',
    ],
    ...['a b', 'a ?', '(a', '[a', '"a', '`${a`', 'a.', '{ a: }', '"\\u12"'],
  ])('refuses %s', (expression) => {
    const data = { a: 5 };
    expect(evaluate(expression, data)).toBeUndefined();
    expectOneError('at character');
    expect(data).toEqual({ a: 5 });
  });

  it('names the app, the attribute and the place of a syntax error', () => {
    expect(textOf('<p c-if="total > > 2">no</p><p>rest</p>', {}, { name: 'till' })).toBe('rest');
    expect(takeErrors()).toEqual([
      expect.stringMatching(/^\[till\] .*c-if.*Unexpected ">" at character 9/),
    ]);
  });

  it.each([
    ['brackets', (n) => '('.repeat(n) + '1' + ')'.repeat(n)],
    ['arrays', (n) => '['.repeat(n) + ']'.repeat(n)],
    ['prefixes', (n) => '!'.repeat(n) + '1'],
    ['sums', (n) => '1' + '+1'.repeat(n)],
    ['members', (n) => 'a' + '.a'.repeat(n)],
    ['conditionals', (n) => '0 ? 0 : '.repeat(n) + '1'],
    ['arrows', (n) => 'a => '.repeat(n) + '1'],
    ['template literals', (n) => '`' + '${1}'.repeat(n) + '`'],
  ])('takes 200 levels of %s and refuses 50,000', (name, build) => {
    evaluate(build(200));
    expect(takeErrors()).toEqual([]);
    evaluate(build(50_000));
    expectOneError('more than 500 levels');
  });

  it('takes a list of any length', () => {
    expect(evaluate(`[${'{ a: 1 + 1 },'.repeat(5000)}].length`)).toBe(5000);
  });
});

describe('names', () => {
  it('prefers a pointer, then a method, then a key of the data, then a global', () => {
    const config = { methods: { a: () => 'method', b: () => 'method' }, allowBuiltins: ['Math'] };
    const data = { a: 'data', b: 'data', Math: 'data' };
    const markup = `<p c-for="a in ['pointer']">{a} {b} {Math}</p>`;
    expect(textOf(markup, data, config)).toBe('pointer method data');
  });

  it('gives a method the app, and app.methods as this', () => {
    const total = vi.fn();
    const app = createApp('{total(2, 3)}{total}', { methods: { total } });
    expect(total.mock.calls.map((values) => values.slice(1))).toEqual([[2, 3], []]);
    expect(total.mock.calls.every(([first]) => first === app)).toBe(true);
    expect(total.mock.contexts.every((self) => self === app.methods)).toBe(true);
  });

  it('calls a method that is named without parentheses', () => {
    expect(evaluate('rows.length', {}, { methods: { rows: () => [1, 2] } })).toBe(2);
  });

  it('calls a function in the data with its owner and without the app', () => {
    const data = {
      n: 2,
      times(factor) {
        return this.n * factor;
      },
    };
    expect(evaluate('[data.times(3), times(4), (data.times)(5)]', data)).toEqual([6, 8, 10]);
  });

  it("reads the getters of a class, but nothing of Object's prototype", () => {
    class Cart {
      get total() {
        return 7;
      }
    }
    expect(evaluate('[total, toString, Parent]', new Cart())).toEqual([7, undefined, undefined]);
  });

  it('knows only the globals that are allowed, and never eval or Function', () => {
    const config = { allowBuiltins: ['Math', 'eval', 'Function'] };
    const values = evaluate('[Math.max(1, 2), window, Date, eval, Function]', {}, config);
    expect(values).toEqual([2, undefined, undefined, undefined, undefined]);
  });

  it("gives the app's state and name unless the data has such keys", () => {
    expect(evaluate('[name, state.loading]', {}, { name: 'till' })).toEqual(['till', false]);
    const data = { name: undefined, state: 'Ohio' };
    expect(evaluate('[name, state]', data)).toEqual([undefined, 'Ohio']);
  });

  it('evaluates each call once per render and item, and not in what is left out', () => {
    const count = vi.fn(() => 1);
    const markup = '<p c-for="n in [1, 2]" c-if="count">{count()}</p><p c-if="false">{count()}</p>';
    const app = createApp(markup, { methods: { count } });
    expect(count).toHaveBeenCalledTimes(4);
    app.render();
    expect(count).toHaveBeenCalledTimes(8);
  });
});

describe('failures', () => {
  it.each([
    ...['book.constructor', 'book?.prototype', 'book.__proto__', 'constructor', '__proto__'],
    ...['book.__defineGetter__', 'book.__lookupSetter__("a")', '"".constructor.name'],
    ...['book["con" + "structor"]', 'book[["constructor"]]', 'book[[["__proto__"]]]'],
    ...['book[{ toString: () => "constructor" }]', 'book[`proto${"type"}`]'],
    String.raw`book["\x63onstructor"]()`,
  ])('does not read %s', (expression) => {
    expect(evaluate(expression, { book: {} })).toBeUndefined();
    expectOneError('is not allowed');
  });

  it('converts a computed key once', () => {
    const spellings = ['title', 'constructor'];
    const data = { book: { title: 'Tides' }, key: { toString: () => spellings.shift() } };
    expect(evaluate('book[key]', data)).toBe('Tides');
  });

  it('keeps an object literal from taking a prototype', () => {
    expect(evaluate('{ __proto__: { admin: true } }.admin')).toBeUndefined();
  });

  it.each(['missing', 'book.title', 'book?.print', 'book.author.trim'])(
    'says that %s is not a function',
    (callee) => {
      expect(textOf(`a{${callee}()}b`, { book: { title: 'Tides' } })).toBe('ab');
      expectOneError(`${callee} is not a function`);
    },
  );

  it('reports a method that throws once, renders the rest, and recovers', () => {
    const methods = { price: (app, n) => app.data.prices.at(n) };
    const app = createApp('<p c-for="n in [0, 1]">{price(n)};</p>', { methods, name: 'till' });
    expect(app.el.textContent).toBe(';;');
    expect(takeErrors()).toEqual([expect.stringMatching(/^\[till\] .*price\(n\).*undefined/)]);
    app.setData({ prices: [4, 5] });
    expect(app.el.textContent).toBe('4;5;');
  });
});

describe('filters', () => {
  const filters = {
    double: (app, n) => n * 2,
    next: (app, n) => n + app.data.step,
    'as-text': (app, value) => String(value),
    broken() {
      throw new Error('out of ink');
    },
  };

  it('runs them left to right on the whole expression', () => {
    expect(textOf('{0 || 1 + 1|double | next}', { step: 1 }, { filters })).toBe('5');
  });

  it('gives them null and undefined too', () => {
    expect(textOf('{null|as-text} {missing|as-text}', {}, { filters })).toBe('null undefined');
  });

  it.each(['shout', 'toString'])('passes the value on past the unknown filter %s', (name) => {
    expect(textOf(`<p c-for="n in [1, 2]">{n|${name}|double}</p>`, {}, { filters })).toBe('24');
    expectOneError(`Unknown filter "${name}"`);
  });

  it('fails when one throws', () => {
    expect(textOf('a{1|broken|as-text}b', {}, { filters })).toBe('ab');
    expectOneError('out of ink');
  });
});

describe('statements', () => {
  it.each([
    ['n = 5', { n: 5 }],
    ['n += 2; n *= 3;; n -= 1;', { n: 8 }],
    ['a = n++; b = ++n; n--', { a: 1, b: 3, n: 2 }],
    ['a = b = n', { a: 1, b: 1, n: 1 }],
    ['n = "5"; n++', { n: 6 }],
    ['n ? a = 1 : b = 2; n && (n = 0)', { a: 1, n: 0 }],
    ['a = [1, 1]; a[n--] += 5; data.n--', { a: [1, 6], n: -1 }],
    ['a = [{}]; a.forEach(item => item.done = true)', { a: [{ done: true }], n: 1 }],
    ['name = "Ann"', { n: 1, name: 'Ann' }],
    [' ', { n: 1 }],
  ])('runs %s', (statements, data) => {
    expect(run(statements, { n: 1 })).toEqual(data);
  });

  it.each(['1 = 2', 'save() = 1', 'n + n = 1', 'n++ ++', 'n = 2 n = 3'])(
    'refuses %s',
    (statements) => {
      expect(run(statements, { n: 1 })).toEqual({ n: 1 });
      expectOneError('at character');
    },
  );

  it.each(['book.__proto__.admin = 1', 'book[["__proto__"]] = { admin: 1 }', '__proto__ = book'])(
    'fails on %s',
    (statements) => {
      expect(run(statements, { book: {} }).book.admin).toBeUndefined();
      expectOneError('is not allowed');
    },
  );

  it("never writes to the app's state", () => {
    const app = createApp('<p c-on:click="state.loading = true"></p>');
    app.el.firstElementChild.click();
    expect(app.state.loading).toBe(false);
    expectOneError('state.loading');
  });

  it('refuses to assign a pointer', () => {
    const app = createApp('<p c-for="n in [1]" c-on:click="n = 2"></p>', { data: { n: 1 } });
    app.el.firstElementChild.click();
    expect(app.data).toEqual({ n: 1 });
    expectOneError('"n" cannot be assigned');
  });

  it('stops at the statement that fails', () => {
    expect(run('a = 1; check(); b = 2')).toEqual({ a: 1 });
    expectOneError('check is not a function');
  });

  it('reports a bare name that nothing has', () => {
    run('sav');
    expectOneError('sav is not a function');
  });
});
