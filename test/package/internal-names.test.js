import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { INTERNAL_NAMES } from '../../scripts/internal-names.mjs';
import { ROOT } from './install.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const config = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, ROOT);
const program = ts.createProgram(config.fileNames, config.options);
const checker = program.getTypeChecker();

function nodesIn(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void nodesIn(child, found));
  return found;
}

const source = config.fileNames.flatMap((name) => nodesIn(program.getSourceFile(name)));
const shortened = (names) => INTERNAL_NAMES.filter((name) => [...names].includes(name));

const isBundled = (symbol) =>
  symbol?.declarations?.every((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()));

/** The names of the members that can be reached from a value of that type. */
function membersOf(type, names = new Set(), seen = new Set()) {
  if (!type || seen.has(type)) return names;
  seen.add(type);
  const members = type.getProperties().filter(isBundled);
  for (const { name } of members) names.add(name);
  const inner = [
    ...members,
    ...type.getCallSignatures().flatMap(({ parameters }) => parameters),
  ].map((symbol) => checker.getTypeOfSymbol(symbol));
  const isLibrary = type.symbol && !isBundled(type.symbol);
  for (const next of [
    ...(type.types ?? []),
    ...(type.target ? checker.getTypeArguments(type) : []),
    ...(isLibrary ? [] : [...inner, ...type.getCallSignatures().map((one) => one.getReturnType())]),
  ]) {
    membersOf(next, names, seen);
  }
  return names;
}

describe('a property that the minified build renames', () => {
  it('is in no public type', () => {
    const declared = nodesIn(ts.createSourceFile('index.d.ts', read('index.d.ts'), 'latest'))
      .filter((node) => ts.isTypeElement(node) || ts.isClassElement(node))
      .map(({ name }) => name?.text);
    expect(declared).toContain('axiosConfig');
    const exported = Object.keys(createRequire(import.meta.url)('../../dist/framework.umd.js'));
    expect(shortened([...declared, ...exported])).toEqual([]);
  });

  it('is not in the record that copies of the library share', () => {
    const names = source
      .filter((node) => ts.isCallExpression(node) && node.expression.getText() === 'shared')
      .flatMap((call) => [checker.getTypeAtLocation(call), checker.getContextualType(call)])
      .flatMap((type) => [...membersOf(type)]);
    expect(names).toEqual(expect.arrayContaining(['reliesOn', 'submitted', 'isTracking']));
    expect(shortened(names)).toEqual([]);
  });

  it("is read from no object of the browser's or the user's, and given to none", () => {
    const foreign = source.flatMap((node) => {
      const memberOf = (type, name) => type?.getNonNullableType().getProperty(name);
      if (ts.isPropertyAccessExpression(node)) {
        return isBundled(checker.getSymbolAtLocation(node.name)) ? [] : node.name.text;
      }
      if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
        const text = (node.propertyName ?? node.name).getText();
        return isBundled(memberOf(checker.getTypeAtLocation(node.parent), text)) ? [] : text;
      }
      if (!ts.isObjectLiteralElement(node) || !node.name?.text) return [];
      const expected = memberOf(checker.getContextualType(node.parent), node.name.text);
      return !expected || isBundled(expected) ? [] : node.name.text;
    });
    expect(foreign).toEqual(expect.arrayContaining(['parentNode', 'sldirective', 'subtree']));
    expect(shortened(foreign)).toEqual([]);
  });

  it('is never looked up by a string', () => {
    const strings = source
      .filter((node) => ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent))
      .map(({ text }) => text);
    expect(strings).toContain('beforeRender');
    expect(shortened(strings)).toEqual([]);
  });
});
