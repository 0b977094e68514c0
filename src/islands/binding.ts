// Binds the server's elements where they stand. Only `c-if`, `c-for` and their kin become skeletons.
// A page may have thousands, so each one's attribute names are asked for once and then passed on.
import { descend } from '../core/limits';
import type { Dictionary } from '../core/values';
import type { Compiler } from '../directives/app';
import { isComponentTag } from '../directives/inputs';
import { renderedElements } from '../dom/lifecycle';
import { closest, findAll, isElement } from '../dom/nodes';
import { fragmentOf } from '../dom/parsing';
import type { Evaluate } from '../expression';
import { compileTemplate } from '../templates/compiler';
import { chainOf, STRUCTURAL, STRUCTURAL_NAMES } from '../templates/structure';
import { isSyntaxRoot } from '../templates/syntaxes';
import { BoundElement, type Binder } from './bound-element';
import { isForeign } from './foreign';
import { planFor } from './plans';
import { islandSelector } from './registry';
import { REGION_END, REGION_START } from './sources';

/** Compiles a copy of the nodes, between the comments that mark a region. */
export function compileFenced(source: DocumentFragment, compiler: Compiler): Evaluate {
  const [start, end] = [REGION_START, REGION_END].map((text) => document.createComment(text));
  return compileTemplate(fragmentOf([start, source.cloneNode(true), end]), compiler);
}

function bindRegion(first: Element, binder: Binder, compiler: Compiler): void {
  const host = first.parentNode!;
  const end = chainOf(first).at(-1)!.nextSibling;
  const source = fragmentOf([]);
  // The text between the branches goes with them, so that the source can be put back whole.
  for (let node: Node | null = first; node !== end;) {
    const next: Node | null = node!.nextSibling;
    source.append(node!);
    node = next;
  }
  new BoundElement(binder, compileFenced(source, compiler), source, host, end);
}

function bindInside(element: Element, binder: Binder, compiler: Compiler): void {
  const children: Element[] = [];
  for (let child = element.firstElementChild; child; child = child.nextElementSibling)
    children.push(child);
  if (children.length && !renderedElements.has(element))
    descend('Elements', () => bindChildren(children, binder, compiler));
}

/** Binds an element and all inside it, but for other islands and what other views own. */
export function bindElement(
  element: Element,
  binder: Binder,
  outer = binder.runtime.compiler,
  names = element.getAttributeNames(),
): void {
  const compiler = names.includes('c-preserve') ? { ...outer, isPreserved: true } : outer;
  const plan = planFor(element, names, compiler);
  if (plan?.early) new BoundElement(binder, plan.early, undefined, element, element);
  if (!plan?.ownsContent) bindInside(element, binder, compiler);
  if (names.includes('c-cloak')) element.removeAttribute('c-cloak');
  if (plan?.view) new BoundElement(binder, plan.view, plan.source, element, element);
}

const isStructuralName = (name: string): boolean => STRUCTURAL_NAMES.includes(name);

export function bindChildren(
  nodes: Node[],
  binder: Binder,
  compiler = binder.runtime.compiler,
): void {
  const parent = nodes[0]?.parentNode;
  for (const node of nodes) {
    // A `c-else` has gone with its `c-if`.
    if (!isElement(node) || node.parentNode !== parent || isForeign(node)) continue;
    const names = node.getAttributeNames();
    if (names.some(isStructuralName)) bindRegion(node, binder, compiler);
    else if ((names.includes('c-app') || isSyntaxRoot(node)) && !isComponentTag(node)) continue;
    else if (compiler.appDirectives?.namesOn(node).length) bindRegion(node, binder, compiler);
    else bindElement(node, binder, compiler, names);
  }
}

/** Names an island's refs before they are bound, so that an element may read one that comes after it. */
export function findRefs(root: Element, refs: Dictionary): void {
  const boundaries = `${islandSelector()},${STRUCTURAL},[c-pre]`;
  for (const element of findAll(root, '[c-ref]')) {
    if (closest(element, boundaries) === root)
      refs[element.getAttribute('c-ref')!.trim()] = element;
  }
}
