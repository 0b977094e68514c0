import fc from 'fast-check';
import { expect, it } from 'vitest';
import { appScope, compileExpression } from '../../src/expression';
import { readPrintedData } from '../../src/islands/printed-data';

const scope = appScope({ data: {}, methods: {}, filters: {}, allowBuiltins: [] });

it('reads JSON with single quotes and bare keys, and leaves the rest to the compiler', () => {
  expect(readPrintedData(`{ a: 'b: c', "d": [-1.5e3, null, { e: "it's (x)" }] }`)).toEqual({
    a: 'b: c',
    d: [-1500, null, { e: "it's (x)" }],
  });
  const others = ['{ a }', '{ a: b }', '{ a: 1, }', '{ a() {} }', '{ __proto__: {} }', '[]'];
  expect(others.map(readPrintedData)).toEqual(others.map(() => undefined));
});

it('gives what the compiler gives, whenever it gives anything', () => {
  const scrap = fc.constantFrom(
    ...`a $b c1 1 0x1 01 -0 true ' " \\ \\n \\' , : { } [ ] ?`.split(' '),
  );
  const scraps = fc.array(scrap, { maxLength: 3 }).map((parts) => parts.join(''));
  const word = fc
    .tuple(fc.constantFrom('', "'", '"'), scraps)
    .map(([mark, text]) => mark + text + mark);
  const entries = fc.array(fc.tuple(word, word), { minLength: 1, maxLength: 2 });
  let read = 0;
  const agree = (pairs) => {
    const source = `{ ${pairs.map((pair) => pair.join(': ')).join(', ')} }`;
    const printed = readPrintedData(source);
    if (printed && ++read) expect(printed, source).toEqual(compileExpression(source)(scope));
  };
  fc.assert(fc.property(entries, agree), { seed: 1, numRuns: 5000 });
  expect(read).toBeGreaterThan(200);
});
