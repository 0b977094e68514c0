// The only caller of Idiomorph, with the rules for fields, focus and regions that are not ours.
// scripts/fit-idiomorph.mjs takes out its own rules for those, and for a <head>.
import { Idiomorph } from 'idiomorph';
import { behaviours, enterAll, type Adopt } from './behaviours';
import { copyAttribute, findAll, idOf, isElement } from './dom';
import { attempt } from './errors';
import {
  FIELDS,
  isEdited,
  isFormField,
  isSelect,
  readField,
  resetField,
  writeField,
} from './fields';
import type { Field, FieldState } from './fields';
import { holdsTies, owners, release, sweep } from './lifecycle';
import { createPairing, pairByOrder } from './pairing';
import { isComposing, quietly, savePlace, touched } from './typing';

export interface MorphOptions {
  /** Morphs the target's children, and not the target itself. */
  children?: boolean;
  /** The form whose own submit this answers: its fields take the new markup's values. */
  submitted?: HTMLFormElement;
  /** For incoming nodes that a template has rendered: binds their counterparts in the page. */
  rendered?: Adopt;
}

/** Elements that hold more than their markup says, and so must not be taken for a neighbour. */
const STATEFUL = '[c-preserve],details,dialog,[popover]';

/** These controls hide members of their form that Idiomorph reads, so it sees them under other names. */
const HIDING = '[name=tagName],[name=attributes],[name=parentElement]';
const RENAMED = '-blockframe';

function rename(roots: Node[], selector: string, change: (name: string) => string): void {
  for (const control of roots.flatMap((root) => findAll(root, selector))) {
    control.setAttribute('name', change(control.getAttribute('name')!));
  }
}

const isLeftAlone = (element: Element): boolean =>
  owners.has(element) || element.hasAttribute('c-preserve');

const describeField = (field: Field): string =>
  [field.type, field.name, field.getAttribute('c-model')].join();

/** Fields follow the new markup, except for what the user has entered. */
function settleFields(fields: Field[], edits: Map<Field, FieldState>): void {
  for (const field of fields) if (!edits.has(field) && !isComposing(field)) resetField(field);
  // Second, since ticking a radio button clears the others of its group.
  for (const [field, state] of edits) {
    if (isComposing(field)) continue;
    writeField(field, state);
    if (isSelect(field) && field.selectedIndex < 0) resetField(field);
  }
  for (const field of fields) if (!isEdited(field)) touched.delete(field);
}

/** A mounted component may have replaced the server's element with one of another tag. */
function standInForOwned(target: Element, incoming: DocumentFragment): void {
  if (!holdsTies(target)) return;
  const owned = findAll(target, '[id]').filter((element) => owners.has(element));
  for (const next of owned.length ? findAll(incoming, '[id]') : []) {
    const live = owned.find((element) => idOf(element) === idOf(next));
    if (live) next.replaceWith(live.cloneNode());
  }
}

/**
 * Makes the target equal to the incoming nodes, keeping the elements that both have.
 * @returns The live nodes that stand for the incoming ones.
 */
export function morph(
  target: Element,
  incoming: DocumentFragment,
  { children, submitted, rendered }: MorphOptions = {},
): Node[] {
  const parent = children ? target : target.parentNode!;
  const { pair, unpair } = createPairing(children ? target : undefined);
  standInForOwned(target, incoming);
  const adopters = behaviours().flatMap(
    (behaviour) =>
      behaviour.expand?.({ target, parent, incoming, submitted, rendered, pair }) ?? [],
  );
  if (rendered) adopters.unshift(rendered);

  const edits = new Map<Field, FieldState>();
  for (const field of findAll<Field>(target, FIELDS)) {
    // A bound field shows the data, whatever the markup says.
    const isKept = touched.has(field) || isEdited(field) || field.hasAttribute('c-model');
    if (isKept && !(submitted && field.form === submitted)) edits.set(field, readField(field));
  }
  for (const [live, next] of pairByOrder(target, incoming, FIELDS, describeField)) {
    if (edits.has(live) || live === document.activeElement) pair(live, next);
  }
  const describeStateful = (element: Element): string => `${element.hasAttribute('c-preserve')}`;
  for (const each of pairByOrder(target, incoming, STATEFUL, describeStateful)) pair(...each);

  const fields: Field[] = [];
  const skipped = new Map<Node, Node | undefined>();
  let source: Element;
  const callbacks = {
    beforeNodeMorphed(live: Element, next: Node): boolean {
      if (!isElement(next)) return true;
      source = next;
      const isForeign = isLeftAlone(live) && !(children && live === target);
      if (isForeign || live.localName === 'script') {
        const isSame = isForeign ? owners.has(live) || isLeftAlone(next) : live.isEqualNode(next);
        // Editing a script could make it run, while the parser's own never does.
        skipped.set(live, isSame ? undefined : next);
        return false;
      }
      if (isFormField(live)) fields.push(live as Field);
      return true;
    },
    beforeAttributeUpdated(name: string, live: Element): boolean {
      // The browser mirrors what the user opened in this attribute.
      const keepsOpen = name === 'open' && !source.hasAttribute(name);
      if (!keepsOpen) attempt(() => copyAttribute(live, source, name), 'morph', live);
      return false;
    },
    beforeNodeRemoved(live: Element): boolean {
      // What holds an id may still be wanted further on; the sweep gets it if not.
      if (holdsTies(live) && !findAll(live, '[id]').length) release(live);
      return true;
    },
  };

  const { previousSibling, nextSibling } = target;
  const restorePlace = savePlace(target);
  quietly(() => {
    // Idiomorph moves the nodes into a parent of its own, so they are fetched back afterwards.
    const nodes = [...incoming.childNodes];
    rename([target, ...nodes], HIDING, (name) => name + RENAMED);
    Idiomorph.morph(target, nodes, { morphStyle: children ? 'innerHTML' : 'outerHTML', callbacks });
    incoming.append(...nodes);
    for (const [live, replacement] of skipped) {
      if (!replacement) continue;
      release(live);
      live.parentNode?.replaceChild(document.importNode(replacement, true), live);
    }
    rename([parent, incoming], `[name$=${RENAMED}]`, (name) => name.replace(RENAMED, ''));
    unpair(parent);
    settleFields(fields, edits);
    restorePlace();
  });

  const nodes: Node[] = [];
  let node = children || !previousSibling ? parent.firstChild : previousSibling.nextSibling;
  for (; node && (children || node !== nextSibling); node = node.nextSibling) nodes.push(node);

  const counterparts = new Map<Node, Node>([[incoming, parent]]);
  const match = (lives: ArrayLike<Node>, nexts: NodeList): void =>
    nexts.forEach((next, index) => {
      // The two trees are equal, except inside what was left alone.
      if (lives[index]?.nodeName !== next.nodeName) return;
      counterparts.set(next, lives[index]);
      match(lives[index].childNodes, next.childNodes);
    });
  if (adopters.length) match(nodes, incoming.childNodes);
  for (const adopt of adopters) adopt((next) => (counterparts.get(next) as typeof next) ?? next);
  sweep();
  enterAll(nodes);
  return nodes;
}
