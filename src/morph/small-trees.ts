// The only caller of Idiomorph. Its search for the best match takes quadratic time, and it cannot
// bear nodes that are not the markup's, so it gets the small trees that hold nothing unusual.
import { Idiomorph } from 'idiomorph';
import { release } from '../dom/lifecycle';
import { isElement, nameOf } from '../dom/nodes';
import { hasLeaveHook } from '../dom/removal';
import { markupCopies } from '../dom/widget-attributes';
import { ownedNodes } from '../dom/widgets';
import { morphAttributes } from './attributes';
import type { Pairing } from './pairing';
import { hasForeignContent, isCustom } from './reach';

/** For both trees together. */
const MAX_NODES = 200;

/** A script must not be edited, and a form's controls can hide the members that Idiomorph reads. */
const UNUSUAL_TAG = /^(script|form|head)$/i;

/** Whether the trees are small, run no code as they change, and hold no paired element. */
export function suitsIdiomorph(live: Element, next: Element, pairing: Pairing): boolean {
  const { holders, wantedInside, mustVisit } = pairing;
  // For an element that comes from another parent, Idiomorph may take a stranger of the same tag.
  if (holders.has(live) || wantedInside.has(next)) return false;
  if (mustVisit.has(live) || mustVisit.has(next)) return false;
  const [owned, copies] = [ownedNodes(), markupCopies()];
  let count = 0;

  function isPlain(node: Node): boolean {
    if (++count > MAX_NODES || owned.has(node)) return false;
    if (!isElement(node)) return true;
    const isUnusual =
      UNUSUAL_TAG.test(nameOf(node)) ||
      isCustom(node) ||
      node.shadowRoot ||
      hasForeignContent(node) ||
      hasLeaveHook(node) ||
      copies.has(node);
    if (isUnusual) return false;
    for (let child = node.firstChild; child; child = child.nextSibling) {
      if (!isPlain(child)) return false;
    }
    return true;
  }

  return isPlain(live) && isPlain(next);
}

export function runIdiomorph(
  live: Element,
  next: Element,
  changed: Set<Node>,
  added?: (node: Node) => void,
): void {
  const callbacks = {
    beforeNodeMorphed(from: Node, to: Node): boolean {
      if (from.isEqualNode(to)) return false;
      changed.add(from);
      if (isElement(from)) morphAttributes(from, to as Element);
      return true;
    },
    // This also keeps Idiomorph from writing the values of fields.
    beforeAttributeUpdated: () => false,
    beforeNodeRemoved(node: Node): boolean {
      release(node);
      return true;
    },
    afterNodeAdded: (node: Node) => added?.(node),
  };
  Idiomorph.morph(live, next, { restoreFocus: false, callbacks });
}
