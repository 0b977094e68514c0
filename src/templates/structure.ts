// `c-for`, `c-if` and their kin: directives that decide whether, and how often, an element is there.
import { is, isElement } from '../core/dom';
import { isObject } from '../core/values';
import { each } from '../vdom/each';
import type { Child } from '../vdom/types';
import { expressionIn, guarded, parse, type Compiler } from './app';
import { compileExpression, intern, type Evaluate, type EvaluateAt } from './expression';
import { logOnce } from './log';
import { withPointer, type Names } from './names';

/** Compiles an element whose structural directives are dealt with. `useId` may swap its bound id. */
export type CompileBody = (
  element: Element,
  useId?: (id: Evaluate) => Evaluate,
  isConditional?: boolean,
) => Evaluate;

export const isStructural = (element: Element): boolean =>
  is(element, '[c-for],[c-if],[c-ifnot],[c-else-if],[c-else]');

const isElse = (node: Node | null): node is Element =>
  isElement(node) && (node.hasAttribute('c-else') || node.hasAttribute('c-else-if'));

/** The element, and the `c-else-if` and `c-else` siblings that belong to it. */
export function chainOf(element: Element): Element[] {
  const chain = [element];
  const goesOn = (last: Element): boolean =>
    last.hasAttribute('c-else-if') ||
    (!last.hasAttribute('c-for') && (last.hasAttribute('c-if') || last.hasAttribute('c-ifnot')));
  while (goesOn(element) && isElse(element.nextElementSibling))
    chain.push((element = element.nextElementSibling));
  return chain;
}

function take(element: Element, name: string): string | null {
  const text = element.getAttribute(name);
  element.removeAttribute(name);
  return text;
}

/** Whether a directive keeps its element. There is no test if it is absent or empty. */
function testOf(element: Element, name: string, { app }: Compiler): Evaluate | undefined {
  const text = take(element, name)?.trim();
  if (!text) return undefined;
  const test = expressionIn(app, name, text);
  return name === 'c-ifnot' ? (names) => !test(names) : test;
}

const when = (test: Evaluate | undefined, view: Evaluate, otherwise?: Evaluate): Evaluate =>
  test ? (names) => (test(names) ? view(names) : otherwise?.(names)) : view;

const POINTER = String.raw`\s*([\p{IDS}$_][\p{IDC}$]*)\s*`;
const LOOP = /* @__PURE__ */ new RegExp(
  String.raw`^\s*(\(?)${POINTER}(?:,${POINTER})?\)?\s*(?<=[\s)])(?:in|of)\b\s*(.*)$`,
  'su',
);

/** Compiles `item in source`, `key, item in source` or `(item, key) in source` into the rows' names. */
function parseLoop(text: string): EvaluateAt {
  const [, hasParentheses, first, second, source] = LOOP.exec(text) ?? [];
  if (!first)
    throw new SyntaxError(
      'Expected "item in source", "key, item in source" or "(item, key) in source".',
    );
  const evaluate = compileExpression(source);
  const pointers = second ? [first, second].map(intern) : [intern(first)];
  const [item, key] = hasParentheses ? pointers : pointers.reverse();
  return (names, place) => {
    const value = evaluate(names, place) ?? [];
    const isIterable = Symbol.iterator in Object(value);
    if (!isIterable && !isObject(value))
      throw new TypeError(`Cannot iterate over this ${typeof value}.`);
    const hasKeys = !isIterable || (key && value instanceof Map);
    const rows: Names[] = [];
    for (const entry of isIterable ? (value as Iterable<unknown>) : Object.entries(value)) {
      const outer = key
        ? withPointer(names, key, hasKeys ? (entry as unknown[])[0] : rows.length)
        : names;
      rows.push(withPointer(outer, item, hasKeys ? (entry as unknown[])[1] : entry));
    }
    return rows;
  };
}

const keyOfRow = (row: Names): unknown => row.key;

function compileElement(
  element: Element,
  compiler: Compiler,
  compileBody: CompileBody,
  otherwise?: Evaluate,
): Evaluate {
  const { app } = compiler;
  const loop = take(element, 'c-for');
  const keyText = take(element, 'c-key');
  let keyOf = keyText ? expressionIn(app, 'c-key', keyText) : undefined;
  const isConditional = element.hasAttribute('c-if') || element.hasAttribute('c-ifnot');
  const ifTest = testOf(element, 'c-if', compiler);
  const ifNotTest = testOf(element, 'c-ifnot', compiler);
  const test = ifNotTest ? when(ifTest, ifNotTest) : ifTest;
  // The id is the key. It is computed once, for the list, and the row then reads it from its names.
  const useId = (id: Evaluate): Evaluate => {
    keyOf = id;
    return (names) => names.key;
  };
  const body = compileBody(element, loop !== null && !keyOf ? useId : undefined, isConditional);
  // A list with keys applies the condition itself: the key of a row that is left out is not computed.
  const filter = loop !== null && keyOf && test;
  const view = filter ? body : when(test, body, otherwise);
  if (loop === null) return view;

  const rowsOf = guarded(`c-for="${loop}"`, parse(app, 'c-for', loop, parseLoop));
  return (names) => {
    let rows = (rowsOf(names) ?? []) as Names[];
    if (filter) rows = rows.filter(filter);
    if (keyOf) for (const row of rows) row.key = keyOf(row);
    return compiler.isDisposable
      ? rows.map(view)
      : each(rows, keyOfRow, view as (row: Names) => Child);
  };
}

/** Compiles the elements from {@link chainOf} into one view. */
export function compileChain(
  chain: Element[],
  compiler: Compiler,
  compileBody: CompileBody,
): Evaluate | undefined {
  if (isElse(chain[0])) {
    logOnce(compiler.app, `<${chain[0].localName}> has c-else or c-else-if, but follows no c-if`);
    return undefined;
  }
  return chain.reduceRight((otherwise: Evaluate | undefined, element, index) => {
    element.removeAttribute('c-else');
    const test = testOf(element, 'c-else-if', compiler);
    const view = compileElement(element, compiler, compileBody, index ? undefined : otherwise);
    return when(test, view, otherwise);
  }, undefined);
}
