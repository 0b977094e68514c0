// A morph from start to end: behaviours prepare the incoming nodes, elements are paired, the trees
// are walked, fields and focus are put right, and behaviours bind the result.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { behaviours, enterAll, type Adopt } from '../dom/behaviours';
import { hasCleanups, renderedElements } from '../dom/lifecycle';
import { contains, findAll, idOf, nameOf } from '../dom/nodes';
import { finishLeaving, leavingElements } from '../dom/removal';
import { pendingToggles } from '../dom/toggling';
import { savePlace, scrolled, withoutFocusEvents } from '../dom/typing';
import { notifyMorphed, ownedNodes } from '../dom/widgets';
import { followFields } from './fields';
import { Pairing, pairByOrder } from './pairing';
import { hasForeignContent, isCustom, reachOf } from './reach';
import { childrenOf, Walk } from './walk';

export interface MorphOptions {
  /** Morphs the target's children, and not the target itself. */
  children?: boolean;
  /** The form whose own submit this answers: the fields that it sent take the new markup's values. */
  submitted?: HTMLFormElement;
  /** For incoming nodes that a template has rendered: binds their counterparts in the page. */
  rendered?: Adopt;
  /** Gets each node that is new in the page, but not those inside it. */
  added?: (node: Node) => void;
  /** Pairs the elements without an id that have the same key, unless that is empty. */
  keyOf?: (element: Element) => string;
}

/** Elements that hold more than their markup says, and so must not be taken for a neighbour. */
const STATEFUL = '[c-preserve],details,dialog,[popover]';

const describeStateful = (element: Element): string => `${element.hasAttribute('c-preserve')}`;

/** A mounted component may have replaced the server's element with one of another tag. */
function standInForRendered(target: Element, incoming: DocumentFragment): void {
  if (!hasCleanups(target)) return;
  const rendered = findAll(target, '[id]').filter((element) => renderedElements.has(element));
  const byId = new Map(rendered.map((element) => [idOf(element), element]));
  for (const next of byId.size ? findAll(incoming, '[id]') : []) {
    const live = byId.get(idOf(next));
    const takesProps = live && isCustom(live) && nameOf(live) === nameOf(next);
    if (live && !takesProps) next.replaceWith(live.cloneNode());
  }
}

/** Elements that are on their way out go at once, since the markup may bring them again. */
function cutLeavingShort(target: Element): void {
  const isInReach = reachOf(target);
  const isMorphed = (node: Node): boolean => contains(target, node) && isInReach(node);
  for (const node of leavingElements()) if (node !== target && isMorphed(node)) finishLeaving(node);
  for (const [element, finish] of pendingToggles()) if (isMorphed(element)) finish();
}

/**
 * Makes the target equal to the incoming nodes, keeping the elements that both have.
 * @returns The live nodes that stand for the incoming ones.
 */
export function morph(
  target: Element,
  incoming: DocumentFragment,
  { children = false, submitted, rendered, added, keyOf }: MorphOptions = {},
): Node[] {
  if (IS_DEVELOPMENT) checks.morph?.(target, incoming);
  const parent = children ? target : target.parentNode!;
  const pairing = new Pairing(target, incoming, children);
  const pair = (live: Element, next: Element): void => pairing.pair(live, next);
  cutLeavingShort(target);
  standInForRendered(target, incoming);
  for (const each of keyOf ? pairByOrder(target, incoming, '*', keyOf) : []) pair(...each);
  const adopters = behaviours().flatMap(
    (behaviour) =>
      behaviour.expand?.({ target, parent, incoming, submitted, rendered, pair }) ?? [],
  );
  if (rendered) adopters.unshift(rendered);

  const reachesFields = children || !hasForeignContent(target);
  const settleFields = reachesFields && followFields(target, incoming, pairing, submitted);
  for (const each of pairByOrder(target, incoming, STATEFUL, describeStateful)) pair(...each);
  pairing.pairIds();

  const counterparts = adopters.length ? new Map<Node, Node>([[incoming, parent]]) : undefined;
  const walk = new Walk(pairing, counterparts, added);
  const restorePlace = savePlace(target, scrolled.has(target));
  const nodes = withoutFocusEvents(() => {
    const lives = children ? walk.markupChildren(target) : [target];
    const morphed = walk.run(parent, lives, childrenOf(incoming));
    if (settleFields) for (const field of settleFields()) walk.changed.add(field);
    restorePlace();
    return morphed;
  });

  for (const adopt of adopters) adopt((next) => (counterparts!.get(next) as typeof next) ?? next);
  enterAll(nodes);
  notifyMorphed(walk.changed);
  return nodes;
}

/** Morphs neighbouring nodes that a directive has rendered in `parent`, and none of its other children. */
export function morphOwnedNodes(
  parent: Element,
  nodes: Node[],
  incoming: DocumentFragment,
  rendered: Adopt,
): void {
  // For this morph the marks are the other way round: the other children are the ones left alone.
  const owned = ownedNodes();
  const others = childrenOf(parent).filter((child) => !owned.has(child));
  for (const node of others) owned.set(node, parent);
  for (const node of nodes) owned.delete(node);
  morph(parent, incoming, {
    children: true,
    rendered(live) {
      for (const node of others) owned.delete(node);
      rendered(live);
    },
  });
}
