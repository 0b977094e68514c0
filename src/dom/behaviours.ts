// A behaviour starts the elements that have its attributes, wherever they enter a started root.
// Islands and callers meet here without importing each other.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { closestAround, contains, findAll, isElement } from './nodes';
import { attempt } from '../core/errors';
import { setWatcher } from './lifecycle';
import { shared } from '../core/page';
import { runCleanups, type Cleanups, type Dispose } from '../core/owner';
import { cloneAsWritten } from './saving';
import { followUser } from './typing';
import { notifyMorphed } from './widgets';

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
  /** The attributes that mark its elements. The first also identifies it among copies of the library. */
  attributes: string[];
  /** Finds its elements, in place of a search for each attribute. They enter in document order. */
  selector?(): string;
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

/** The roots that this copy of the library observes. */
const observedRoots = new Set<Root>();

/** The roots that any copy has started, each with the function that stops all that runs there. */
export const startedRoots = (): Map<Root, Dispose> => shared('roots', () => new Map());

/** For each started root, the function that stops each of its behaviours, by the behaviour's name. */
const runningBehaviours = (): Map<Root, Map<string, Dispose>> =>
  shared('runningBehaviours', () => new Map());

/** Each comes from the copy that started it first, so that any copy's swaps reach the page's islands. */
export const behaviours = (): Behaviour[] => shared('behaviours', () => []);

const nameOf = (behaviour: Behaviour): string => behaviour.attributes[0];

/** A release that cannot start behaviours one by one keeps no list, and runs them all. */
const runsIn = (root: Root, behaviour: Behaviour): boolean =>
  runningBehaviours().get(root)?.has(nameOf(behaviour)) ?? true;

/** Past this many nodes added to one parent, one query of the parent is cheaper than one for each. */
const MANY_NODES = 16;

/** Whether the node is outside `c-pre` and in a started root: one that runs the behaviour, if given. */
export function isActive(node: Node, behaviour?: Behaviour): boolean {
  for (const root of startedRoots().keys()) {
    if (contains(root, node) && (!behaviour || runsIn(root, behaviour))) {
      return !closestAround(node, '[c-pre]');
    }
  }
  return false;
}

function enterElement(behaviour: Behaviour, element: Element): void {
  if (isActive(element, behaviour)) attempt(() => behaviour.enter(element), 'start', element);
}

function enterBehaviour(behaviour: Behaviour, node: Node): void {
  // One attribute at a time, which a browser can answer without visiting every element.
  const selectors = behaviour.selector?.() ?? behaviour.attributes.map((name) => `[${name}]`);
  for (const selector of [selectors].flat()) {
    for (const element of findAll(node, selector)) enterElement(behaviour, element);
  }
}

/** Starts the behaviours of a node and its descendants. */
export function enter(node: Node): void {
  for (const behaviour of behaviours()) enterBehaviour(behaviour, node);
}

export function enterAll(nodes: Node[]): void {
  const elements = nodes.filter(isElement);
  const starts = elements.length > MANY_NODES ? elements.map((node) => node.parentNode) : elements;
  for (const node of new Set(starts)) if (node) enter(node);
}

/**
 * Starts the nodes that a swap has put in the page, at once, and runs the `onMorph` callbacks.
 * @param parent The element whose children changed. Give it, since a swap may only remove.
 */
export function arrive(nodes: Node[], parent: Node | null = nodes[0]?.parentNode): void {
  if (!parent) return;
  // A custom element may have removed itself on arrival.
  const present = nodes.filter((node) => node.parentNode === parent);
  for (const behaviour of present.length ? behaviours() : []) {
    if (isActive(present[0], behaviour)) behaviour.swapped?.(present);
  }
  // A directive may have put other nodes in the place of these.
  if (nodes.some((node) => node.parentNode !== parent)) enter(parent);
  else enterAll(nodes);
  notifyMorphed([parent]);
}

function notice(records?: MutationRecord[]): void {
  if (!records) return observedRoots.forEach(enter);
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

function updateWatcher(): void {
  const attributes = behaviours().flatMap((behaviour) => behaviour.attributes);
  setWatcher(observedRoots.size ? { roots: observedRoots, attributes, notice } : undefined);
}

/**
 * Runs a behaviour in a root, now and for whatever enters it later. Any number may be started, at
 * any time. Starting one again, from any copy of the library, only returns the same function.
 * @param setup Runs after the root's elements have entered. Its result runs once the behaviour is off.
 * @returns A function that stops this behaviour in this root.
 */
export function startBehaviour(
  root: Root,
  behaviour: Behaviour,
  setup?: (root: Root) => Dispose,
): Dispose {
  const name = nameOf(behaviour);
  const known = behaviours().find((each) => nameOf(each) === name);
  if (!known) behaviours().push(behaviour);
  const stopRoot = startedRoots().get(root);
  // An earlier release has started the root, and runs this behaviour there.
  if (known && stopRoot && !runningBehaviours().has(root)) return stopRoot;

  const running = runningBehaviours().get(root) ?? new Map<string, Dispose>();
  if (running.has(name)) return running.get(name)!;
  if (!stopRoot) {
    runningBehaviours().set(root, running);
    startedRoots().set(root, () => {
      const stops = [...running.values()];
      // All are off before the first cleans up.
      running.clear();
      runCleanups(stops);
    });
  }
  const cleanups: Cleanups = [
    () => {
      running.delete(name);
      if (running.size) return;
      runningBehaviours().delete(root);
      startedRoots().delete(root);
      observedRoots.delete(root);
      updateWatcher();
    },
  ];
  const stop = (): void => runCleanups(cleanups);
  running.set(name, stop);
  if (IS_DEVELOPMENT) checks.rootStarted?.(root);
  followUser();
  observedRoots.add(root);
  updateWatcher();
  enterBehaviour(known ?? behaviour, root);
  if (setup) cleanups.push(setup(root));
  return stop;
}

/** A copy of the element as the server wrote it. Swapping its nodes in restores fields and islands' data. */
export const saveSource = (element: Element): Element =>
  cloneAsWritten(element, (clone) => behaviours().forEach((each) => each.save?.(element, clone)));
