// @vitest-environment node
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileExpression, compileHandler, compileLoop } from '../../src/expression';
import { compileScript, compileStatements } from '../../src/expression';
import { checkPlaceholder } from '../../src/expression/syntax/placeholder-grammar';
import { outcomeOf, runInEngine, scopeWith } from './support.js';

const RUNS = Number(process.env.PROGRAM_RUNS ?? (process.env.FULL_TESTS ? 600 : 300));
const seed = Number(process.env.PROGRAM_SEED ?? 7);

const data = { n: 3, word: '12', no: null, list: [1, 2], box: { a: 1, b: [4] } };
const oneOf = (words) => fc.constantFrom(...words.split(' '));

/** Joins its parts with a gap. One with a line break may well change the meaning: the engine decides. */
const gap = fc.oneof(
  { weight: 12, arbitrary: fc.constant(' ') },
  fc.constantFrom('\n', ' /* c */ ', ' // c\n', '\t'),
);
const joined = (...parts) =>
  fc
    .tuple(gap, ...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map(([space, ...texts]) => texts.join(space));

// `a` and `b` are declared around every program, and again by some of its statements.
const variable = oneOf('a b');
const target = oneOf('a b n word box.a list[0] box.b[1]');
const pattern = fc.constantFrom('[a, b = 2]', '{ a, ...b }', '[, ...a]', '{ b: [b] = list }');
const BINARY = '|| && == !== < >= + - * / % & | ^ << >> >>>';
const ASSIGN = '= = += -= *= **= |= <<= &&= ||= ??=';

/** A function is never converted to text or kept, since its source is not the same as ours. */
const { program, expression } = fc.letrec((tie) => {
  const [E, S, B] = [tie('expression'), tie('statement'), tie('program')];
  const inLoop = fc.oneof(S, joined('{', B, 'if (', E, ')', oneOf('break; continue;'), B, '}'));
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'medium', depthIdentifier: 'expression' },
      oneOf('a b n word no list box box.a true undefined 0 1 2 0x1f 1_0 .5 "s" /s/.source'),
      { weight: 3, arbitrary: joined(E, oneOf(BINARY), E) },
      { weight: 3, arbitrary: joined('log(', E, ')') },
      { weight: 2, arbitrary: joined('(await', E, ')') },
      { weight: 2, arbitrary: joined('(', target, oneOf(ASSIGN), E, ')') },
      joined(oneOf('! - + ~ typeof void'), E),
      joined('((', E, ')', oneOf('?? ** ,'), '(', E, '))'),
      joined(E, '?', E, ':', E),
      target.chain((name) => fc.constantFrom(`(${name}++)`, `(--${name})`)),
      joined('(', E, ')', oneOf('?.length ?.[0] ?.a ?.b?.[0] ?.at?.(0) ?.a?.toFixed?.()')),
      joined('[', E, ', ...list,', E, ']'),
      joined('({ a:', E, ', ...box, [', E, ']: n })'),
      joined('`<${', E, '}${', E, '}>`'),
      joined('(', pattern, '=', E, ')'),
      joined('(await (async (a, b = 1) =>', '(', E, '))(', E, '))'),
      joined('(await (async function (', fc.oneof(variable, pattern), ') {', B, '})(', E, '))'),
      joined('({ a: 5, get b() { return this.a +', oneOf('a n log(b)'), '} }).b'),
      joined('list.map((a) => { b =', oneOf('a n b+a'), '; return b })'),
    ),
    statement: fc.oneof(
      { maxDepth: 3, depthSize: 'medium', depthIdentifier: 'statement' },
      joined('log(', E, ')', fc.constantFrom(';', ';', '\n')),
      joined(target, oneOf(ASSIGN), E, ';'),
      joined('{', B, oneOf('let const'), fc.oneof(variable, pattern), '=', E, ';', B, '}'),
      joined('if (', E, ')', S),
      joined('if (', E, ')', S, 'else', S),
      joined('for (let i = 0; i < 2; i++)', inLoop),
      joined('for (const', variable, oneOf('of in'), '[', E, ',', E, '])', inLoop),
      joined('{ let i = 2; while (i--)', inLoop, '}'),
      joined('switch (', E, ') { case 1:', B, 'default:', B, 'break; case', E, ':', B, '}'),
      joined('try {', B, '} catch (a) { log(a); a = 0;', '} finally {', B, '}'),
      joined(oneOf('return throw'), E, ';'),
    ),
    program: fc.array(S, { maxLength: 2 }).map((statements) => statements.join(' ')),
  };
});

const wholeProgram = fc
  .tuple(program, expression, program)
  .map(
    ([first, value, last]) =>
      `let a = 1, b = [2]; ${first} log(${value}); ${last}\n;return [a, b, n, word, list, box]`,
  );

it('gives the result or the error of the engine for random programs', async () => {
  const endings = { returned: 0, threw: 0 };
  await fc.assert(
    fc.asyncProperty(wholeProgram, async (text) => {
      const expected = await outcomeOf((names) => runInEngine(text, names), data);
      // A line break before `=>` or after `async` is refused by the engine, and harmless to us.
      fc.pre(expected.ending !== 'threw SyntaxError');
      endings[expected.ending.split(' ')[0]]++;
      for (const compile of [compileScript, compileStatements])
        expect(
          await outcomeOf(
            (names) => compile(text)(compile === compileScript ? names : scopeWith(names)),
            data,
          ),
        ).toEqual(expected);
    }),
    { seed, numRuns: RUNS },
  );
  expect(endings.returned).toBeGreaterThan(RUNS / 4);
  expect(endings.threw).toBeGreaterThan(RUNS / 20);
});

const TOKENS = `${BINARY} ${ASSIGN} ( ) [ ] { } \${ \` ' " \\ \\u{ . ?. ... , : ; ? => ++ ! // /* */
  let const var if else for of in while do switch case default break return try catch function async
  await new delete void get this class a n 0 1e 0x 1n é`.split(/\s+/);

const garbage = fc.oneof(
  fc
    .tuple(fc.array(fc.constantFrom(...TOKENS), { maxLength: 10 }), fc.constantFrom('', ' ', '\n'))
    .map(([tokens, space]) => tokens.join(space)),
  fc.string({ unit: 'binary' }),
  fc
    .tuple(fc.oneof(program, expression), fc.nat(), fc.nat(4), fc.constantFrom('', ...TOKENS))
    .map(([text, index, cut, token]) => {
      const at = index % (text.length + 1);
      return text.slice(0, at) + token + text.slice(at + cut);
    }),
);

const COMPILERS = [compileExpression, compileHandler, compileLoop, compileScript, checkPlaceholder];

function isAccepted(compile, text) {
  try {
    compile(text);
    return true;
  } catch (error) {
    if (error instanceof SyntaxError && /at character \d+/.test(error.message)) return false;
    throw error;
  }
}

it('compiles any text, or throws its own syntax error', () => {
  let accepted = 0;
  fc.assert(
    fc.property(garbage, (text) => {
      for (const compile of COMPILERS) accepted += isAccepted(compile, text);
    }),
    { seed, numRuns: RUNS * 4 },
  );
  expect(accepted).toBeGreaterThan(RUNS / 4);
});

it.each([
  ...['(', '[', '{', '{a:', '`${', '!', 'a?', 'a=', 'a=>', 'a=>{', 'a**', 'new ', 'await ', '...'],
  ...['if(a)', 'for(;;)', 'try{', 'do ', 'function f(){', 'let [', '(a=', 'a.', 'a()', 'a?.a()'],
  ...[
    'a+',
    'a|',
    '/*',
    '/[',
    '"',
    '1_',
    '1',
    '{a,',
    'a=>{[',
    'async ',
    '// \n',
    ' ',
    'if(a);else ',
  ],
])('gets through %s 30,000 times over', (piece) => {
  for (const ending of ['', 'a']) {
    const text = piece.repeat(30_000) + ending;
    for (const compile of COMPILERS) expect(isAccepted(compile, text)).toBeTypeOf('boolean');
  }
});

it.each([
  ['blocks', (depth) => `${'{'.repeat(depth)} n++ ${'}'.repeat(depth)}`],
  ['else if', (depth) => `${'if (no) n--; else '.repeat(depth)} n++`],
  ['functions', (depth) => `${'(() => {'.repeat(depth / 3)} n++ ${'})()'.repeat(depth / 3)}`],
  ['patterns', (depth) => `let ${'['.repeat(depth)}a${']'.repeat(depth)} = 'a'; n++`],
  ['awaits', (depth) => `${'await '.repeat(depth)} n++`],
])('runs %s that are nested 450 levels, and refuses 600', async (_name, build) => {
  const names = { n: 0 };
  await compileStatements(build(450))(scopeWith(names));
  expect(names.n).toBe(1);
  expect(() => compileStatements(build(600))).toThrow('more than 500 levels');
});
