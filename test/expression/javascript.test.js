// @vitest-environment node
import { describe, expect, it } from 'vitest';
import { compileScript, compileStatements } from '../../src/expression';
import { outcomeOf, runInEngine, scopeWith } from './support.js';

const data = { n: 3, list: [1, 2, 3], user: { name: 'Ann', tags: ['a', 'b'] }, no: null };
const allowBuiltins = ['Object', 'Array', 'Map', 'Set', 'Error', 'Promise', 'String', 'Symbol'];

const ours = (compile, text) =>
  outcomeOf(
    (names) =>
      compile(text)(compile === compileScript ? names : scopeWith(names, { allowBuiltins })),
    data,
  );
const engines = (text, isStrict) => outcomeOf((names) => runInEngine(text, names, isStrict), data);

const PROGRAMS = String.raw`
return [0x1F, 0o17, 0b11, 1_000.5_5, 1e1_0, 5., .5e-1, 10n ** 20n, 0xFFn, 1..toFixed(1)]
return [2 ** 3 ** 2, (-2) ** 2, 2 ** -1, 7 & 3 | 8 ^ 1, ~n, -8 >> 1, -8 >>> 28, 1 << 2 + 1, void n, void .5]
return [n <= 3, n >= 4, n > 2 >> 1, [] instanceof Array, 1 in list, (1, 2), [1, , 2, ,]]
return [/a[/\]]\/b/giu, 'a/b'.split(/\//), n / 3 / 1, n /1/ 2, /=/.test('=')]
const make = () => /a/g; make().test('a'); return make().lastIndex
return /* a */ n /* b ⏎ */ + // c ⏎ 1 // d
return String.raw‹a\n#{n}\t› + ((texts, ...values) => texts.join('|') + values)‹x#{1}y#{2}›
return ‹#{ { a: ‹#{n}› }.a } // #{ /* } */ 1 }› + '\u{0001F600}'
n **= 2; n <<= 2; n >>= 1; n >>>= 1; n |= 16; n &= 29; n ^= 3; n %= 7; return n
no ??= log(1); no ??= log(2); no &&= log(0); no &&= log(3); no ||= log(4); return no
const o = { get a() { return 1 }, set a(v) { log(v) } }; o.a ||= 2; o.a &&= 3; o.a++; o.a += 5
return [delete user.name, delete list[0], delete no?.a, user, list]
return [no?.(), no?.a.b(log(1)), user.x?.(log(2)), no?.[log(3)], no?.a()(), user?.tags.at?.(0)]
return (no?.a)()
return user.missing(log(1))
function Point(x) { this.x = x } return [new Point(1).x, new Point, new Map([[1, 2]]).get(1)]
const kinds = { Set }; return [new kinds.Set(list).size, new (() => 1)]
return { a: 1, ['b' + n]: 2, m() { return this.a }, get: 3, set() {}, async: 4, 5: 6, 'x y'() {} }
return { get a() { log(1) }, ...user, set a(v) { log(v) }, get b() {}, b: 2, ...{ a: 7 } }
const o = { n: 1, m() { return list.map(() => this.n) } }; return o.m()
return (function () { return [typeof this, arguments.length, arguments[1]] })(4, 5)
return (function fact(k) { return k ? k * fact(k - 1) : 1 })(5)
log(twice(2)); function twice(k) { return k * 2 } { function inner() {} } return typeof inner
return ((a, b = a + 1, { c, d: [e] = [7] } = {}, ...rest) => [a, b, c, e, rest])(1, undefined, {}, 4)
return ((a = b, b) => a)()
return ((a) => { var a; a++; return a })(1)
return list.map(x => { x }).concat(list.map(x => ({ x })), (() => {})())
const { name, tags: [first, ...others], age = 9, ['na' + 'me']: again, ...rest } = user; return [name, first, others, age, again, rest]
let a = 1, b = 2; [a, b] = [b, a]; ({ name: user.copy, x: n = 8 } = user); [, list[0]] = 'xy'; return [a, b, user, n, list]
const { a } = no
const [a] = n
const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: log(1) }), return: () => log({}) }) }; const [a, b] = endless; for (const c of endless) break
let a = 1; { let a = 2; log(a) } if (a) { var b = 5 } return [a, b]
log(v); var v = 1; log(w); let w
const c = 1; try { c = log(2) } catch (error) { return [c, error] }
let n = 10; n++; return n
if (n > 5) log(1); else if (n > 2) if (no) log(2); else log(3); else log(4)
const made = []; for (let i = 0; i < 3; i++) made.push(() => i); for (var j = 0; j < 2; j++) made.push(() => j); return made.map(f => f())
const made = []; for (const x of list) made.push(() => x); for (const k in user) made.push(() => k); return made.map(f => f())
for (const [k, { length }] of Object.entries(user)) log(k + length); for (n of 'ab'); for (user.at in list); return [n, user]
for (let i = 0, j = ('name' in user); ; i++) { if (i === 1) continue; if (i > 2) break; log([i, j]) }
while (n--) { if (n === 1) continue; log(n) } do log(n); while (++n < 1) log('end')
for (const x of [0, 1, 2, 3]) { switch (x) { case 0: continue; default: log('d'); case 1: log(1); break; case log(2): let y = 2; log(y) } log('.') }
try { try { throw 1 } finally { log(2) } } catch (e) { log(e) } try { throw { a: 3 } } catch ({ a }) { log(a) } try { n() } catch { log(4) }
for (const x of list) { try { continue } finally { log(x) } } try { return 1 } finally { return 2 }
throw new Error('no')
let a = 1 ⏎ let b = a ⏎ ++b ⏎ a ⏎ ++ ⏎ b ⏎ return [a, b]
const f = log ⏎ (1) ⏎ const g = list ⏎ [0] ⏎ return [f, g] ⏎ .length
const f = () => {} ⏎ [1].map(log) ⏎ if (n) log(2) ⏎ else log(3)
return ⏎ 5
;;n++;; return n;
n += await (n = 100, 1); return n
return [log(1), await log(2), log(3), ...list, await list.pop(), ‹#{list}#{await list.pop()}›]
return { a: log(1), ...user, [await 'k']: await (user.name = 'Bo'), get g() {}, z: await 2 }
const o = { get m() { log('read'); return function (x) { return [this === o, x] } } }; return o.m(await 1)
list[log(0)] = await 5; list[await 1] += await 5; no ??= await 2; no ||= await log(9); return [list, no]
return [0 && await log(1), n ? await 2 : await log(3), no?.a(await log(4)), await await 5, -await 6]
const { a = await log(1), b = await log(2) } = { get a() { log('a') } }, [c = await 3, d] = new Set([undefined, 4]).values(); return [a, b, c, d]
for (let i = await 0; i < await 2; i += await 1) log(await i); for (const x of await list) if (await x > 2) log(x); switch (await 1) { case await 1: log('one') }
try { await Promise.reject(1) } catch (e) { log(e) } finally { log(await 2) } await Promise.reject(3)
const step = async (k) => { log(k); await 0; log(k + 1); return k }; const all = Promise.all([step(10), step(20)]); log('on'); return await all
const down = async k => k ? await down(k - 1) + await k : 0; return down(4)
const o = { n: 2, async m() { return await this.n } }; async function f(a = n()) {} return [await o.m(), await f().catch(e => e)]
for await (const x of [1, Promise.resolve(2), 3]) { log(x); if (x === 2) break }
`;

const NOT_JAVASCRIPT = String.raw`
let a; let a
const a
let [a]
let a.b = 1
-n ** 2
n = 1 n = 2
if (n) log(1) else log(2)
break
switch (n) { case 1: continue }
for (;;) { () => { break } }
() => await n
function f() { for await (const x of list); }
try {}
throw ⏎ 1
({ a = 1 })
[...a, b] = list
(n, list) + 1 => 2
()
(n,)
(...list)
n + 1 = 2
this = 1
1__0
/(/
/* open
for (const a = 1 of list);
`;

/** One program on each line. Backticks, `$` and line breaks have stand-ins, to fit in there. */
const linesOf = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.replace(/[‹›]/g, '`').replaceAll('#{', '${').replaceAll('⏎', '\n'));

describe.each([
  ['statements', compileStatements],
  ['plain JavaScript', compileScript],
])('%s', (_name, compile) => {
  it.each(linesOf(PROGRAMS))('runs as the engine does: %s', async (program) => {
    const text = `${program}\n;void 0`;
    // A script keeps one rule of strict mode: a function belongs to the block that declares it.
    const isStrict = compile !== compileScript || program.includes('{ function inner');
    const expected = await engines(text, isStrict);
    expect(expected.ending).not.toBe('threw SyntaxError');
    expect(await ours(compile, text)).toEqual(expected);
  });

  it.each(linesOf(NOT_JAVASCRIPT))('refuses what the engine does: %s', async (text) => {
    expect((await engines(text)).ending).toBe('threw SyntaxError');
    expect(() => compile(text)).toThrow(/at character \d+/);
  });

  it.each([
    ['class A {}', 'Classes'],
    ['n = class {}', 'Classes'],
    ['function* f() {}', 'Generators'],
    ['n = { *items() {} }', 'Generators'],
    ['n = { async *items() {} }', 'Generators'],
    ['outer: for (;;) {}', 'Labels'],
    ['n = () => { outer: while (n) {} }', 'Labels'],
    ['for (;;) break outer', 'Labels'],
    ['with (user) {}', '"with"'],
    ['import.meta', '"import"'],
    ['function f() { new.target }', '"new.target"'],
    ['debugger', '"debugger"'],
  ])('names what is left out in %s', (text, construct) => {
    expect(() => compile(text)).toThrow(new RegExp(`^${construct} (is|are) not supported at`));
  });
});

describe('plain JavaScript alone', () => {
  it.each([
    'no.a',
    'missing',
    'typeof missing',
    'missing++',
    'user?.missing.a',
    '(no?.a).b',
    'list.constructor.name',
    'n | n',
    'Math.max(n, parseInt("7"))',
    'True',
    '{ a: 1 }',
    '[Object.freeze(user).name = 1, user.name, "a".b = 2, delete user.name, delete "a".length]',
    'no.a = 1',
    'delete no.a',
    '[delete n, typeof n]',
    '[function () { return this === globalThis }(), function () { return typeof this }.call(1)]',
  ])('gives what the engine gives for %s', async (text) => {
    expect(await ours(compileScript, text)).toEqual(await engines(`return ${text}`, false));
  });

  it('has import(), which a directive lacks', async () => {
    expect(await compileScript('(await import("node:path")).posix.sep')()).toBe('/');
    expect(() => compileStatements('import("a")')).toThrow('"import" is not supported');
  });

  it('lets the data have a key called data', () => {
    expect(compileScript('data += 1')({ data: 1 })).toBe(2);
  });
});
