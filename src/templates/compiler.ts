// Turns a template's nodes, once, into the renderer's skeletons with a closure in each binding.
import { logOnce } from '../core/app-errors';
import { descend } from '../core/limits';
import type { Compiler } from '../directives/app';
import { bindingsOf, comparedAfterHandlers } from '../directives/bind';
import { compileDirectives, directiveFor, hasOwnContent, writeOnce } from '../directives/compile';
import { isComponentTag } from '../directives/inputs';
import { refBinding } from '../directives/ref';
import type { ElementPlan } from '../directives/types';
import { isTickable } from '../dom/fields';
import { findAll, isElement, isText } from '../dom/nodes';
import { fragmentOf } from '../dom/parsing';
import type { Evaluate, Scope } from '../expression';
import { isCustomElement } from '../vdom/bind';
import { textareaBinding } from '../vdom/bindings';
import { contentOf } from '../vdom/cursor';
import { PartValue } from '../vdom/mounted';
import { childBinding, contentBinding } from '../vdom/patch';
import { createBinding, createSkeleton, type Binding, type Skeleton } from '../vdom/skeleton';
import { templatePart } from '../vdom/template';
import { isolatedBinding, isolatedView } from './isolation';
import { nestedAppBinding, surroundingsBinding } from './nesting';
import { compileText, placeholderAttributes } from './placeholders';
import { chainOf, compileChain, isStructural, type Structure } from './structure';
import { isSyntaxRoot, usesSyntax } from './syntaxes';

/** The bindings of one skeleton. The early ones are written before all others, outer elements first. */
interface Found {
  early: Binding[];
  others: Binding[];
}

const compiledPart = /* @__PURE__ */ templatePart<Skeleton, Scope>((skeleton) => skeleton);

/** Elements of a template that stand for one in the page, which another view already owns. */
export const standIns = new WeakMap<Node, Element>();

const appDirectivesOn = (element: Element, { appDirectives }: Compiler): string[] =>
  !appDirectives || element.hasAttribute('c-app') ? [] : appDirectives.namesOn(element);

const isSlot = (element: Element, compiler: Compiler): boolean =>
  !!compiler.compileSlot && element.localName === 'slot';

/** Whether the element comes and goes, or is made afresh, and so is a view of its own. */
const isRegion = (element: Element, compiler: Compiler): boolean =>
  isStructural(element) ||
  isSlot(element, compiler) ||
  appDirectivesOn(element, compiler).length > 0;

/** The compiler for an element and all inside it. */
function compilerAt(element: Element, compiler: Compiler): Compiler {
  if (compiler.onTopElement) compiler = { ...compiler, onTopElement: undefined };
  return element.hasAttribute('c-preserve') ? { ...compiler, isPreserved: true } : compiler;
}

/** Whether the parts of the template update one by one, as an island's do. */
const isolates = ({ delimiters, isDisposable, isPreserved }: Compiler): boolean =>
  !delimiters && !isDisposable && !isPreserved;

/** Compiles the placeholders and directives of an element's own attributes. */
export function planOf(node: Element, compiler: Compiler): ElementPlan {
  const attributes = placeholderAttributes(node, compiler);
  const plan: ElementPlan = { node, compiler, attributes, early: [], bindings: [] };
  compileDirectives(plan);
  return plan;
}

/** Puts a binding where the node was. */
function bindInPlaceOf(node: ChildNode, read: Evaluate | undefined, found: Found): void {
  const parent = node.parentNode!;
  const isAlone = isElement(parent) && parent.childNodes.length === 1;
  const mark = isAlone ? parent : document.createTextNode('');
  if (isAlone) parent.removeChild(node);
  else parent.replaceChild(mark, node);
  const kind = isAlone ? contentBinding : childBinding;
  if (read) found.others.push(createBinding({ node: mark, read, ...kind }));
}

function compileRegion(first: Element, compiler: Compiler, found: Found): void {
  const chain = chainOf(first);
  const stub = document.createTextNode('');
  for (const other of chain.slice(1)) other.parentNode!.removeChild(other);
  first.parentNode!.replaceChild(stub, first);
  const view = compileChain(chain, compiler, compileBody);
  bindInPlaceOf(stub, view && isolates(compiler) ? isolatedView(view) : view, found);
}

function compileChildren(parent: Node, compiler: Compiler, found: Found): void {
  descend('Elements', () => {
    for (const node of [...parent.childNodes]) {
      // A `c-else` has gone with its `c-if`.
      if (node.parentNode !== parent) continue;
      const read = isText(node) && compileText(node.data, compiler, 'content');
      if (read) bindInPlaceOf(node, read, found);
      else if (!isElement(node)) continue;
      else if (standIns.has(node)) bindInPlaceOf(node, standInView(node), found);
      else if (isRegion(node, compiler)) compileRegion(node, compiler, found);
      else compileElement(node, compiler, found);
    }
  });
}

function standInView(node: Node): Evaluate {
  const element = standIns.get(node);
  return () => element;
}

/** In an AppBlock, each render puts back the state of a box or an option that has a condition. */
function controlChoice({ node, attributes }: ElementPlan): void {
  const name = node.localName === 'option' ? 'selected' : isTickable(node) && 'checked';
  const hasModel = node.getAttributeNames().some((each) => each.startsWith('c-model'));
  if (!name || attributes.has(name) || hasModel) return;
  const written = node.getAttribute(name);
  attributes.set(name, () => written);
}

/** Compiles what is inside an element. The result is the bindings that belong to the element itself. */
function compileContent(element: Element, compiler: Compiler, found: Found): Binding[] {
  if (isComponentTag(element)) return [nestedAppBinding(element, fragmentOf(element.childNodes))];
  if (hasOwnContent(element, compiler)) {
    // `c-text` may read a ref among the children that it replaces.
    for (const inner of element.hasAttribute('c-text') ? findAll(element, '[c-ref]') : []) {
      if (inner !== element) found.early.push(refBinding(inner, inner.getAttribute('c-ref')!));
    }
    return [];
  }
  const read =
    element.localName === 'textarea' && compileText(element.textContent!, compiler, 'field');
  if (read) return [textareaBinding(element, { read: comparedAfterHandlers(read) })];
  const source = isCustomElement(element) && fragmentOf(element.cloneNode(true).childNodes);
  compileChildren(element, compiler, found);
  return source ? [surroundingsBinding(element, source)] : [];
}

function removeCompiledAttributes({ node, compiler, attributes }: ElementPlan): void {
  for (const name of node.getAttributeNames()) {
    // In an island, boxes find the others of their group by this attribute.
    if (!compiler.delimiters && name.startsWith('c-model')) continue;
    if (attributes.has(name) || directiveFor(node, name, compiler)?.compile)
      node.removeAttribute(name);
  }
}

export const topElementBinding = (node: Element, note: Compiler['onTopElement']): Binding =>
  createBinding({
    node,
    isAttached: true,
    write: (element: Element, scope: Scope) => (note!(element, scope), scope),
  });

function compileElement(
  element: Element,
  outer: Compiler,
  found: Found,
  { useId, isConditional }: Structure = {},
): void {
  if (outer.onTopElement) found.early.push(topElementBinding(element, outer.onTopElement));
  // All but the structural directives on an island's element are the island's own.
  if (element.hasAttribute('c-app') || isSyntaxRoot(element))
    return void found.others.push(nestedAppBinding(element));
  if (usesSyntax(element)) found.others.push(surroundingsBinding(element));
  const compiler = compilerAt(element, outer);
  const plan = planOf(element, compiler);
  const { attributes } = plan;
  if (useId && attributes.has('id')) attributes.set('id', useId(attributes.get('id')!));
  if (isConditional && compiler.delimiters) controlChoice(plan);

  const start = found.others.length;
  found.early.push(...plan.early);
  const content = compileContent(element, compiler, found);
  // After the children's, since a select needs its options before its value.
  const own = [...bindingsOf(plan), ...content];
  const isAlone = isolates(compiler) && !compiler.isInRow && own.length > 0;
  found.others.push(...(isAlone ? [isolatedBinding(element, own)] : own));
  removeCompiledAttributes(plan);
  if (element.hasAttribute('c-preserve')) found.others.slice(start).forEach(writeOnce);
}

/** A view that clones the fragment, which it uses up, and fills the bindings. */
export function viewOf(content: DocumentFragment, bindings: Binding[]): Evaluate {
  const skeleton = createSkeleton(content, bindings);
  return (scope) => new PartValue(compiledPart, skeleton, scope);
}

function compileBody(element: Element, compiler: Compiler, structure: Structure): Evaluate {
  if (isSlot(element, compiler)) {
    const fallback = compileTemplate(fragmentOf(element.childNodes), compiler);
    return compiler.compileSlot!(element.getAttribute('name') ?? '', fallback);
  }
  if (isWrapper(element, compiler)) {
    const content = fragmentOf(contentOf(element).childNodes);
    return element.hasAttribute('c-pre') ? viewOf(content, []) : compileTemplate(content, compiler);
  }
  const names = appDirectivesOn(element, compiler);
  const found: Found = { early: [], others: [] };
  const content = fragmentOf([element]);
  const inner = names.length ? { ...compiler, isDisposable: true } : compiler;
  compileElement(element, inner, found, structure);
  const view = viewOf(content, found.early.concat(found.others));
  return names.length ? compiler.appDirectives!.wrap(names, view) : view;
}

/** Whether the element is a `<template>` that only groups its content, and no directive renders that itself. */
function isWrapper(element: Element, compiler: Compiler): boolean {
  if (element.localName !== 'template') return false;
  const names = element
    .getAttributeNames()
    .filter((name) => directiveFor(element, name, compiler)?.setup);
  if (names.some((name) => directiveFor(element, name, compiler)!.ownsContent)) return false;
  for (const name of names)
    logOnce(
      compiler.app,
      `${name} belongs on an element inside the <template>, which is not shown`,
    );
  return true;
}

/** Compiles the fragment, which it uses up, into a view. */
export function compileTemplate(content: DocumentFragment, compiler: Compiler): Evaluate {
  const found: Found = { early: [], others: [] };
  compileChildren(content, compiler, found);
  if (compiler.isPreserved) found.others.forEach(writeOnce);
  return viewOf(content, found.early.concat(found.others));
}
