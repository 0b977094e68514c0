import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { ROOT } from './install.js';
import { COMPATIBLE_TYPES, VALUES } from './public-names.js';

const require = createRequire(import.meta.url);
const namesOf = (object) => Object.keys(object).sort();

describe('the public names', () => {
  it('are those of the module, and of its default export', async () => {
    const { default: Framework, ...named } = await import('../../dist/framework.mjs');
    expect(namesOf(named)).toEqual(VALUES);
    expect({ ...Framework }).toEqual(named);
  });

  it.each(['framework.umd.js', 'framework.min.js'])('are those of %s', (file) => {
    expect(namesOf(require(`../../dist/${file}`))).toEqual(VALUES);
  });
});

it('reports the version of the package', () => {
  expect(require('../../dist/framework.umd.js').version()).toBe(
    require('../../package.json').version,
  );
});

describe('index.d.ts', () => {
  const path = join(ROOT, 'index.d.ts');
  const program = ts.createProgram([path], { types: [], noLib: true });
  const checker = program.getTypeChecker();
  const declared = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .map((symbol) => {
      const target =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return {
        name: symbol.name,
        isValue: Boolean(target.flags & ts.SymbolFlags.Value),
        hasComment: target.getDocumentationComment(checker).length > 0,
      };
    });
  const namesWhere = (test) =>
    declared
      .filter(test)
      .map(({ name }) => name)
      .sort();

  it('declares the values that exist, and no others', () => {
    expect(namesWhere(({ isValue }) => isValue)).toEqual(VALUES);
  });

  it('has the types that compatible programs import', () => {
    expect(namesWhere(({ name }) => COMPATIBLE_TYPES.includes(name))).toEqual(COMPATIBLE_TYPES);
  });

  it('has a doc comment for every export', () => {
    expect(namesWhere(({ hasComment }) => !hasComment)).toEqual([]);
  });
});
