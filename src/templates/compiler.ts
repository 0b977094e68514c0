// Turns a template's nodes, once, into the renderer's skeletons with a closure in each slot.
import { isElement, isText } from '../core/dom';
import { isTickable } from '../core/fields';
import { descend } from '../core/limits';
import { fragmentOf } from '../core/html';
import { contentOf } from '../vdom/cursor';
import { PartValue } from '../vdom/mounted';
import { childSlot, contentSlot } from '../vdom/patch';
import { createSkeleton, createSlot, type Skeleton, type Slot } from '../vdom/skeleton';
import { textareaSlot } from '../vdom/slots';
import { templatePart } from '../vdom/template';
import type { Compiler } from './app';
import { boundAttributes, DIRECTIVE, slotsOf, writeOnce } from './bindings';
import { customDirectivesOn, withDirectives } from './custom';
import type { Evaluate } from './expression';
import type { Names } from './names';
import { islandSlot } from './nesting';
import { chainOf, compileChain, isStructural, type CompileBody } from './structure';
import { compileText } from './text';

const compiledPart = /* @__PURE__ */ templatePart<Skeleton, Names>((skeleton) => skeleton);

/** Elements of a template that stand for one in the page, which another view already owns. */
export const standIns = new WeakMap<Node, Element>();

/** Whether the element comes and goes, or is made afresh, and so is a view of its own. */
export const isRegion = (element: Element, compiler: Compiler): boolean =>
  isStructural(element) ||
  (!element.hasAttribute('c-app') && customDirectivesOn(element, compiler).length > 0);

/** The compiler for an element and all inside it. */
export const compilerAt = (element: Element, compiler: Compiler): Compiler =>
  element.hasAttribute('c-preserve') ? { ...compiler, isPreserved: true } : compiler;

export const hasOwnContent = (element: Element): boolean =>
  element.hasAttribute('c-pre') || element.hasAttribute('c-text') || element.localName === 'script';

/** Puts a slot where the node was. */
function slotInPlaceOf(node: ChildNode, read: Evaluate | undefined): Slot[] {
  const parent = node.parentNode!;
  const isAlone = isElement(parent) && parent.childNodes.length === 1;
  const mark = isAlone ? parent : document.createTextNode('');
  if (isAlone) parent.removeChild(node);
  else parent.replaceChild(mark, node);
  return read ? [createSlot({ node: mark, read, ...(isAlone ? contentSlot : childSlot) })] : [];
}

function compileChildren(parent: Node, compiler: Compiler): Slot[] {
  return [...parent.childNodes].flatMap((node) => {
    if (node.parentNode !== parent) return [];
    if (isText(node)) {
      const read = compileText(node.data, compiler, 'content');
      return read ? slotInPlaceOf(node, read) : [];
    }
    if (!isElement(node)) return [];
    const owned = standIns.get(node);
    if (owned) return slotInPlaceOf(node, () => owned);
    if (!isRegion(node, compiler)) return compileElement(node, compiler);
    const chain = chainOf(node);
    for (const other of chain.slice(1)) parent.removeChild(other);
    const stub = document.createTextNode('');
    parent.replaceChild(stub, node);
    return slotInPlaceOf(stub, compileChain(chain, compiler, bodyCompiler(compiler)));
  });
}

function compileElement(
  element: Element,
  outer: Compiler,
  useId?: (id: Evaluate) => Evaluate,
  isConditional?: boolean,
): Slot[] {
  // All but the structural directives on an island's element are the island's own.
  if (element.hasAttribute('c-app')) return [islandSlot(element)];
  const compiler = compilerAt(element, outer);
  const bound = boundAttributes(element, compiler);
  if (useId && bound.has('id')) bound.set('id', useId(bound.get('id')!));
  const names = element.getAttributeNames();
  const choice = element.localName === 'option' ? 'selected' : isTickable(element) && 'checked';
  if (
    choice &&
    isConditional &&
    compiler.delimiters &&
    !bound.has(choice) &&
    !names.some((name) => name.startsWith('c-model'))
  ) {
    const written = element.getAttribute(choice);
    bound.set(choice, () => written);
  }

  const isOwn = hasOwnContent(element);
  const content =
    !isOwn &&
    element.localName === 'textarea' &&
    compileText(element.textContent!, compiler, 'field');
  const inner =
    isOwn || content ? [] : descend('Elements', () => compileChildren(element, compiler));
  // After the children's, since a select needs its options before its value.
  const slots = [...inner, ...slotsOf(element, compiler, bound)];
  if (content) slots.push(textareaSlot(element, { read: content }));
  for (const name of names) {
    // In an island, boxes find the others of their group by this attribute.
    const stays = !compiler.delimiters && name.startsWith('c-model');
    if (!stays && (bound.has(name) || DIRECTIVE.test(name))) element.removeAttribute(name);
  }
  if (compiler !== outer) slots.forEach(writeOnce);
  return slots;
}

function viewOf(content: DocumentFragment, slots: Slot[]): Evaluate {
  const skeleton = createSkeleton(content, slots);
  return (names) => new PartValue(compiledPart, skeleton, names);
}

const bodyCompiler =
  (outer: Compiler): CompileBody =>
  (element, useId, isConditional) => {
    if (element.localName === 'template') {
      const content = fragmentOf(contentOf(element).childNodes);
      return element.hasAttribute('c-pre') ? viewOf(content, []) : compileTemplate(content, outer);
    }
    const directives = element.hasAttribute('c-app') ? [] : customDirectivesOn(element, outer);
    const compiler = directives.length ? { ...outer, isDisposable: true } : outer;
    const view = viewOf(
      fragmentOf([element]),
      compileElement(element, compiler, useId, isConditional),
    );
    return directives.length ? withDirectives(directives, view, compiler) : view;
  };

/** Compiles the fragment, which it uses up, into a view. */
export function compileTemplate(content: DocumentFragment, compiler: Compiler): Evaluate {
  const slots = descend('Elements', () => compileChildren(content, compiler));
  if (compiler.isPreserved) slots.forEach(writeOnce);
  return viewOf(content, slots);
}
