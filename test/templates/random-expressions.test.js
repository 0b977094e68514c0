import { createContext, runInContext } from 'node:vm';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createApp, evaluate, takeErrors, useApps } from './support.js';

useApps();

const data = { n: 3, half: 0.5, word: '12', empty: '', no: null, list: [1, 2], é: { a: 1 } };
const space = fc.constantFrom(' ', ' ', '  ', '\r\n', '\t');
const joined = (...parts) =>
  fc
    .tuple(space, ...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map(([gap, ...texts]) => texts.join(gap));

const OPERATORS = '|| && == != === !== < <= > >= + - * / %'.split(' ');

// Operators are strung together without brackets, so that precedence is put to the test.
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 5, depthSize: 'large' },
    fc.oneof(
      fc.constantFrom(...Object.keys(data), 'true', 'false', 'null', 'undefined', '1e2', '.5'),
      fc.nat(20).map(String),
      fc.string({ unit: 'binary', maxLength: 3 }).map((text) => JSON.stringify(text)),
    ),
    {
      weight: 4,
      arbitrary: joined(tie('expression'), fc.constantFrom(...OPERATORS), tie('expression')),
    },
    joined(fc.constantFrom('!', '-', '+', 'typeof'), tie('expression')),
    joined(tie('expression'), '?', tie('expression'), ':', tie('expression')),
    joined('((', tie('expression'), ') ?? (', tie('expression'), '))'),
    joined('((', tie('expression'), ') in list)'),
    joined(
      '(',
      tie('expression'),
      ')',
      fc.constantFrom('?.length', '?.[0]', '?.a', '?.toString()'),
    ),
    joined('[', tie('expression'), ', ...list ]'),
    joined('({ a:', tie('expression'), ', n })'),
    joined('`<${', tie('expression'), '}>`'),
    joined('list.map((n, half) =>', tie('expression'), ')'),
  ),
}));

it('gives what JavaScript gives for random expressions', () => {
  const context = createContext({ ...data });
  fc.assert(
    fc.property(expression, (text) => {
      // Template literals alone tell a CRLF in the source from a line feed.
      const source = text.replaceAll('\r\n', text.includes('`') ? '\n' : '\r\n');
      expect(evaluate(source, data)).toEqual(structuredClone(runInContext(source, context)));
      expect(takeErrors()).toEqual([]);
    }),
    { seed: 4, numRuns: 1000 },
  );
});

const TOKENS = [
  ...OPERATORS,
  ...'( ) [ ] { } ${ ` \' " \\ \\u{ . ?. ... , : ; ? ?? => = ++ | ! in new n list é 0 1e'.split(
    ' ',
  ),
  ' ',
];
const garbage = fc.oneof(
  fc.array(fc.constantFrom(...TOKENS), { maxLength: 12 }).map((tokens) => tokens.join('')),
  fc.string({ unit: 'binary' }),
  fc
    .tuple(expression, fc.nat(), fc.constantFrom('', ...TOKENS))
    .map(
      ([text, at, token]) =>
        text.slice(0, at % text.length) + token + text.slice((at % text.length) + 1),
    ),
);

it('gives a value or an error that names the app for garbage', () => {
  const outcomes = { values: 0, errors: 0 };
  fc.assert(
    fc.property(garbage, (text) => {
      evaluate(text, data);
      const errors = takeErrors();
      outcomes[errors.length ? 'errors' : 'values']++;
      for (const message of errors) {
        expect(message).toMatch(
          /^\[AppBlock\] .*(at character \d+|not a function|not iterable|Unknown filter|'in' operator)/s,
        );
      }
    }),
    { seed: 4, numRuns: 1000 },
  );
  expect(Math.min(outcomes.values, outcomes.errors)).toBeGreaterThan(50);
});

it('keeps the text around garbage in braces', () => {
  fc.assert(
    fc.property(garbage, (text) => {
      const { el } = createApp(document.createTextNode(`#{${text}}#`), { data });
      takeErrors();
      expect(el.textContent).toMatch(/^#.*#$/s);
      el.remove();
    }),
    { seed: 4, numRuns: 500 },
  );
});
