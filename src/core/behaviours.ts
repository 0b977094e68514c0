// Attributes that bring elements to life. Islands and callers meet here without importing each other.
import { closestAround, contains, findAll, isElement } from './dom';
import { attempt } from './errors';
import { inertDocument } from './html';
import { setWatcher, sweep } from './lifecycle';
import { shared } from './page';
import type { Dispose } from './scope';

/** A part of the page that `start` has turned on. */
export type Root = Document | Element | ShadowRoot;

/** What a morph tells the behaviours. */
export interface Morph {
  /** The element that is morphed, or whose children are. */
  target: Element;
  /** The element that will hold the incoming nodes. */
  parent: Node;
  incoming: DocumentFragment;
  /** The form whose own submit this is the reply to. */
  submitted?: HTMLFormElement;
  /** The incoming nodes come from a template, which has applied its own directives. */
  rendered?: Adopt;
  /** Makes sure that the live element becomes that incoming one, wherever it has moved. */
  pair(live: Element, incoming: Element): void;
}

/** Gives the node in the page that a morph has made equal to an incoming one. */
export type Counterpart = <T extends Node>(incoming: T) => T;

/** Binds the page's nodes once the morph is over. */
export type Adopt = (live: Counterpart) => void;

export interface Behaviour {
  /** The attributes that mark its elements. */
  attributes: string[];
  /**
   * Called when a marked element enters a started root, and when one of the attributes changes or
   * goes. It may be called again for an element that has not changed.
   */
  enter(element: Element): void;
  /** Called with the nodes that a swap has inserted, before `enter`. */
  swapped?(nodes: Node[]): void;
  /** Prepares a morph's incoming nodes off the page. The result runs after it. */
  expand?(morph: Morph): Adopt | undefined;
  /** Turns a deep clone of a live element back into what the server wrote. */
  save?(live: Element, clone: Element): void;
}

/** The roots that this copy of the library has started. */
const roots = new Set<Root>();

/** The roots that any copy has started, each with the function that stops it. */
export const startedRoots = (): Map<Root, Dispose> => shared('roots', () => new Map());

/** Those of the copy that started first, so that any copy's swaps reach the page's islands. */
export const behaviours = (all: Behaviour[] = []): Behaviour[] => {
  const known = shared<Behaviour[]>('behaviours', () => []);
  if (!known.length) known.push(...all);
  return known;
};

/** Past this many nodes added to one parent, one query of the parent is cheaper than one for each. */
const MANY_NODES = 16;

/** Whether the node is in a started root and not among users' content. */
export const isActive = (node: Node): boolean =>
  [...startedRoots().keys()].some((root) => contains(root, node)) &&
  !closestAround(node, '[c-pre]');

function enterElement(behaviour: Behaviour, element: Element): void {
  if (isActive(element)) attempt(() => behaviour.enter(element), 'start', element);
}

/** Starts the behaviours of a node and its descendants. */
export function enter(node: Node): void {
  for (const behaviour of behaviours()) {
    // One attribute at a time, which a browser can answer without visiting every element.
    for (const name of behaviour.attributes) {
      for (const element of findAll(node, `[${name}]`)) enterElement(behaviour, element);
    }
  }
}

/** Brings to life, at once, the nodes that a swap has put in the page. */
export function arrive(nodes: Node[]): void {
  sweep();
  const parent = nodes[0]?.parentNode;
  if (!parent) return;
  if (isActive(nodes[0])) behaviours().forEach((each) => each.swapped?.(nodes));
  // A directive may have put other nodes in the place of these.
  if (nodes.some((node) => node.parentNode !== parent)) return enter(parent);
  enterAll(nodes);
}

export function enterAll(nodes: Node[]): void {
  const elements = nodes.filter(isElement);
  const starts = elements.length > MANY_NODES ? elements.map((node) => node.parentNode) : elements;
  for (const node of new Set(starts)) if (node) enter(node);
}

function notice(records?: MutationRecord[]): void {
  if (!records) return roots.forEach(enter);
  const added: Node[] = [];
  for (const { target, attributeName, addedNodes } of records) {
    if (attributeName) {
      for (const behaviour of behaviours()) {
        if (behaviour.attributes.includes(attributeName))
          enterElement(behaviour, target as Element);
      }
    } else if (addedNodes.length > MANY_NODES) added.push(target);
    else for (let index = 0; index < addedNodes.length; index++) added.push(addedNodes[index]);
  }
  enterAll(added);
}

/** Runs the behaviours in a root, now and for whatever enters it later. */
export function watchRoot(root: Root, all: Behaviour[]): Dispose {
  behaviours(all);
  roots.add(root);
  setWatcher({ roots, attributes: all.flatMap(({ attributes }) => attributes), notice });
  enter(root);
  return () => {
    roots.delete(root);
    if (!roots.size) setWatcher(undefined);
  };
}

/** A copy of the element as the server wrote it. Swapping its nodes in restores the islands' data. */
export function saveSource(element: Element): Element {
  const clone = inertDocument().importNode(element, true);
  for (const behaviour of behaviours()) behaviour.save?.(element, clone);
  return clone;
}
