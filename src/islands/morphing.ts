// A morph of islands: the incoming markup is rendered off the page with the live data, the page is
// morphed into that, and the new bindings move onto the page. Raw markup never shows.
import { identityOf } from '../directives/attachments';
import { isComponentTag } from '../directives/inputs';
import { afterSubmit } from '../directives/model';
import type { Adopt, Morph } from '../dom/behaviours';
import { renderedElements } from '../dom/lifecycle';
import { contains, findAll, idOf, isElement, parentOf } from '../dom/nodes';
import type { Scope } from '../expression';
import { pairByOrder, placeOf, zipAlike } from '../morph/pairing';
import { scopesAround } from '../templates/nesting';
import { syntaxes } from '../templates/syntaxes';
import { refreshSelection } from '../vdom/bind';
import { render } from '../vdom/render';
import { bindChildren } from './binding';
import { bindDraft, boundElementsIn, type BoundElement } from './bound-element';
import { readAttribute, withProvided } from './data';
import { isForeign } from './foreign';
import { isIslandRoot, islandAt, islands, islandSelector, printedId } from './registry';
import { renderedIdentityOf, type Island } from './registry';

/** The elements around a node, inner ones first, up to and with `root`. */
function pathOf(node: Node, root: Node): Element[] {
  const path: Element[] = [];
  while (node !== root && (node = parentOf(node)!)) if (isElement(node)) path.push(node);
  return path;
}

const isLeftAlone = (element: Element): boolean =>
  renderedElements.has(element) ||
  isForeign(element) ||
  element.hasAttribute('c-preserve') ||
  element.hasAttribute('c-pre');

const syntaxDataOf = (element: Element): string =>
  [...syntaxes.keys()].map((name) => element.getAttribute(name)).join();

export function expandIslands({
  target,
  parent,
  incoming,
  submitted,
  rendered,
  pair,
}: Morph): Adopt | undefined {
  const drafts: [island: Island, old: BoundElement[], fresh: BoundElement[]][] = [];
  const pathInside = (node: Node, root: Node): Element[] =>
    pathOf(node, root).filter((element) => element !== parent);
  const islandsUnder = (root: Node): Element[] =>
    findAll(root, islandSelector()).filter(
      (element) =>
        element !== parent &&
        !element.hasAttribute('c-preserve') &&
        !isForeign(element) &&
        !pathInside(element, root).some(isLeftAlone),
    );
  const unmatched = new Set(islandsUnder(target).filter((element) => islands.has(element)));
  const byId = new Map([...unmatched].map((element) => [printedId(element), element]));

  function draft(island: Island, bind: () => void): void {
    const old = boundElementsIn(target, island).filter(({ node }) => node !== parent);
    drafts.push([island, old, bindDraft(island, bind)]);
    old.forEach((bound) => bound.unsettle());
  }

  /** An island is known by its id, wherever it has moved, or else by its turn among those like it. */
  function expand(liveRoot: Element, nextRoot: Node, outer: Scope | undefined): void {
    const own = nextRoot === incoming ? [] : [liveRoot, nextRoot];
    const outermost = (root: Node): Element[] =>
      islandsUnder(root).filter(
        (element) =>
          !own.includes(element) &&
          !pathInside(element, root).some((up) => isIslandRoot(up) && !own.includes(up)),
      );
    const nexts = outermost(nextRoot);
    const named = nexts.flatMap((next) => (printedId(next) && byId.get(printedId(next))) || []);
    const lives = new Set([...outermost(liveRoot), ...named]);
    // What a reply brings for the target is for it, whichever row it is in.
    const placeAmongLike = (element: Element): string =>
      (element === target ? '' : renderedIdentityOf(element) + syntaxDataOf(element)) +
      placeOf(
        element,
        own.length && contains(nextRoot, element) ? (nextRoot as Element) : liveRoot,
      );
    const describe = (element: Element): string =>
      readAttribute(element)[0] +
      (printedId(element) ? '#' + idOf(element) : placeAmongLike(element));
    for (const [live, next] of zipAlike([...lives], nexts, describe)) {
      if (!unmatched.delete(live)) continue;
      const island = islands.get(live)!;
      const { scope } = island.runtime;
      const isComponent = isComponentTag(live);
      if (!isComponent)
        scope.outer = withProvided(live, scopesAround.get(next) ?? scopesAround.get(live) ?? outer);
      island.takeFrom(next);
      draft(island, () => island.bind(next));
      pair(live, next);
      // In a component, an island that has no names noted is slotted from outside any island.
      expand(live, next, isComponent ? undefined : scope);
    }
  }

  const around = rendered ? undefined : islandAt(parent);
  if (around) draft(around, () => bindChildren([...incoming.childNodes], around));
  expand(target, incoming, around?.runtime.scope);
  for (const gone of [...unmatched].reverse()) {
    const island = islands.get(gone);
    island?.boundElements.forEach((bound) => bound.unsettle());
    island?.runtime.app.destroy();
  }
  if (!drafts.length && !rendered) return undefined;

  // A timer, an open dialog or a running transition stays with its own element.
  const describe = (element: Element): string =>
    identityOf(element) + (element.getAttribute('c-show') ?? '');
  for (const each of pairByOrder(target, incoming, '*', describe)) pair(...each);
  const preserved = new Set(findAll(target, '[c-preserve]').filter((each) => each !== parent));

  return (live) => {
    // Where the morph has changed nothing, the bindings from before stay.
    const isUntouched = ({ node }: BoundElement, root: Node): boolean =>
      preserved.has(live(node) as Element) ||
      pathInside(node, root).some(
        (up) => preserved.has(live(up)) || renderedElements.has(live(up)) || isForeign(up),
      );
    const adopt = (): void => {
      for (const [, old, fresh] of drafts) {
        for (const bound of fresh) {
          if (isUntouched(bound, incoming)) bound.stop();
          else bound.moveTo(live);
        }
        for (const bound of old) {
          if (bound.node.isConnected && isUntouched(bound, parent)) bound.settle();
          else bound.stop();
        }
      }
    };
    // One render for all, so that no directive starts and no inner island renders before all have moved.
    if (drafts.length) render(drafts[0][0].runtime.tree, () => afterSubmit(submitted, adopt));
    refreshSelection(parent);
  };
}
