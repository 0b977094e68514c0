// `c-for`, `c-if` and their kin: directives that decide whether, and how often, an element is there.
import { logOnce } from '../core/app-errors';
import type { Compiler } from '../directives/app';
import { expressionIn } from '../directives/expressions';
import { is, isElement } from '../dom/nodes';
import type { Evaluate } from '../expression';
import { compileList } from './lists';

/** What the structural directives of an element mean for the rest of it. */
export interface Structure {
  isConditional?: boolean;
  /** Gets the element's bound id, and gives what is to be bound in its place. */
  useId?(id: Evaluate): Evaluate;
}

/** Compiles an element whose structural directives are dealt with. */
export type CompileBody = (element: Element, compiler: Compiler, structure: Structure) => Evaluate;

export const STRUCTURAL_NAMES = ['c-for', 'c-if', 'c-ifnot', 'c-else-if', 'c-else'];

export const STRUCTURAL = /* @__PURE__ */ (() => `[${STRUCTURAL_NAMES.join('],[')}]`)();

export const isStructural = (element: Element): boolean => is(element, STRUCTURAL);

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

/** Compiles an attribute and removes it. The result is `undefined` if it is absent or empty. */
function takeExpression(element: Element, name: string, compiler: Compiler): Evaluate | undefined {
  const expression = take(element, name)?.trim();
  if (expression) return expressionIn(compiler, { place: `${name}="${expression}"`, expression });
}

const negate = (test: Evaluate | undefined): Evaluate | undefined =>
  test && ((scope) => !test(scope));

const when = (test: Evaluate | undefined, view: Evaluate, otherwise?: Evaluate): Evaluate =>
  test ? (scope) => (test(scope) ? view(scope) : otherwise?.(scope)) : view;

function compileElement(
  element: Element,
  compiler: Compiler,
  compileBody: CompileBody,
  otherwise?: Evaluate,
): Evaluate {
  const loop = take(element, 'c-for');
  let keyOf = takeExpression(element, 'c-key', compiler);
  const isConditional = element.hasAttribute('c-if') || element.hasAttribute('c-ifnot');
  const ifTest = takeExpression(element, 'c-if', compiler);
  const ifNotTest = negate(takeExpression(element, 'c-ifnot', compiler));
  const test = ifNotTest ? when(ifTest, ifNotTest) : ifTest;
  // The id is the key. It is computed once, for the list, and the row then reads it from its names.
  const useId = (id: Evaluate): Evaluate => {
    keyOf = id;
    return (scope) => scope.key;
  };
  const isRow = loop !== null;
  const body = compileBody(element, isRow ? { ...compiler, isInRow: true } : compiler, {
    isConditional,
    useId: isRow && !keyOf ? useId : undefined,
  });
  // A list with keys applies the condition itself: the key of a row that is left out is not computed.
  const filter = isRow && keyOf ? test : undefined;
  const view = filter ? body : when(test, body, otherwise);
  return isRow ? compileList(loop, compiler, { view, keyOf, filter }) : view;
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
  let otherwise: Evaluate | undefined;
  // No `reduceRight`: conditions nest, and each call on the way down takes room on the stack.
  for (let index = chain.length - 1; index >= 0; index--) {
    const element = chain[index];
    element.removeAttribute('c-else');
    const test = takeExpression(element, 'c-else-if', compiler);
    const view = compileElement(element, compiler, compileBody, index ? undefined : otherwise);
    otherwise = when(test, view, otherwise);
  }
  return otherwise;
}
