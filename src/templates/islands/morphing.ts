// A morph of islands: the incoming markup is rendered off the page with the live data, the page is
// morphed into that, and the new bindings move onto the page. Raw markup never shows.
import type { Adopt, Morph } from '../../core/behaviours';
import { contains, findAll, idOf, isElement, parentOf } from '../../core/dom';
import { owners } from '../../core/lifecycle';
import { pairByOrder, placeOf, zipAlike } from '../../core/pairing';
import { refreshSelection } from '../../vdom/bind';
import { render } from '../../vdom/render';
import { identityOf } from '../attachments';
import { inDraft } from '../drafts';
import { afterSubmit } from '../model';
import type { Names } from '../names';
import { namesAround } from '../nesting';
import { bindChildren, bindElement, type Binding } from './binding';
import {
  asJSON,
  islandAt,
  islands,
  printedId,
  readAttribute,
  readObject,
  type Island,
} from './island';

/** The elements around a node, inner ones first, up to and with `root`. */
function pathOf(node: Node, root: Node): Element[] {
  const path: Element[] = [];
  while (node !== root && (node = parentOf(node)!)) if (isElement(node)) path.push(node);
  return path;
}

const isLeftAlone = (element: Element): boolean =>
  owners.has(element) || element.hasAttribute('c-preserve') || element.hasAttribute('c-pre');

/** Assigns the keys that the server has changed. The others keep the client's value. */
function takeServerData(island: Island, incoming: Element, outer: Names | undefined): void {
  if (incoming.getAttribute('c-app') === island.app.el.getAttribute('c-app')) return;
  const object = readObject(incoming, outer);
  const sent = asJSON(object);
  const { data } = island.app;
  for (const key of Object.keys(object)) {
    // A defined app's props reach its data only where that has a key of the same name.
    if (sent[key] !== island.sent[key] && (!island.definition || key in data))
      data[key] = object[key];
  }
  Object.assign(island.sent, sent);
}

export function expandIslands({
  target,
  parent,
  incoming,
  submitted,
  rendered,
  pair,
}: Morph): Adopt | undefined {
  const drafts: [island: Island, old: Binding[], fresh: Binding[]][] = [];
  const pathInside = (node: Node, root: Node): Element[] =>
    pathOf(node, root).filter((element) => element !== parent);
  const islandsUnder = (root: Node): Element[] =>
    findAll(root, '[c-app]').filter(
      (element) =>
        element !== parent &&
        !element.hasAttribute('c-preserve') &&
        !pathInside(element, root).some(isLeftAlone),
    );
  const unmatched = new Set(islandsUnder(target).filter((element) => islands.has(element)));
  const byId = new Map([...unmatched].map((element) => [printedId(element), element]));

  function draft(island: Island, bind: () => void): void {
    const before = new Set(island.bindings);
    render(island.compiler.context, () => inDraft(bind));
    const old = [...before].filter(({ node }) => contains(target, node) && node !== parent);
    old.forEach((binding) => binding.unsettle());
    drafts.push([island, old, [...island.bindings].filter((binding) => !before.has(binding))]);
  }

  /** An island is known by its id, wherever it has moved, or else by its turn among those like it. */
  function expand(liveRoot: Element, nextRoot: Node, outer: Names | undefined): void {
    const own = nextRoot === incoming ? [] : [liveRoot, nextRoot];
    const outermost = (root: Node): Element[] =>
      islandsUnder(root).filter(
        (element) =>
          !own.includes(element) &&
          !pathInside(element, root).some((up) => up.hasAttribute('c-app') && !own.includes(up)),
      );
    const nexts = outermost(nextRoot);
    const named = nexts.flatMap((next) => (printedId(next) && byId.get(printedId(next))) || []);
    const lives = new Set([...outermost(liveRoot), ...named]);
    const describe = (element: Element): string =>
      readAttribute(element)[0] +
      (printedId(element) ? '#' + idOf(element) : identityOf(element) + placeOf(element, liveRoot));
    for (const [live, next] of zipAlike([...lives], nexts, describe)) {
      if (!unmatched.delete(live)) continue;
      const island = islands.get(live)!;
      const around = namesAround.get(next) ?? namesAround.get(live) ?? outer;
      island.names.outer!.outer = around;
      takeServerData(island, next, around);
      draft(island, () => bindElement(next, island));
      pair(live, next);
      expand(live, next, island.names);
    }
  }

  const around = rendered ? undefined : islandAt(parent);
  if (around) draft(around, () => bindChildren([...incoming.childNodes], around));
  expand(target, incoming, around?.names);
  for (const gone of [...unmatched].reverse()) {
    const island = islands.get(gone);
    island?.bindings.forEach((binding) => binding.unsettle());
    island?.app.destroy();
  }
  if (!drafts.length && !rendered) return undefined;

  // A timer, an open dialog or a running transition stays with its own element.
  const describe = (element: Element): string =>
    identityOf(element) + (element.getAttribute('c-show') ?? '');
  for (const each of pairByOrder(target, incoming, '*', describe)) pair(...each);
  const preserved = new Set(findAll(target, '[c-preserve]').filter((each) => each !== parent));

  return (live) => {
    // Where the morph has changed nothing, the bindings from before stay.
    const isUntouched = ({ node }: Binding, root: Node): boolean =>
      preserved.has(live(node) as Element) ||
      pathInside(node, root).some((up) => preserved.has(live(up)) || owners.has(live(up)));
    for (const [{ compiler }, old, fresh] of drafts) {
      render(compiler.context, () => {
        afterSubmit(submitted, () => {
          for (const binding of fresh) {
            if (isUntouched(binding, incoming)) binding.stop();
            else binding.moveTo(live);
          }
        });
        for (const binding of old) {
          if (binding.node.isConnected && isUntouched(binding, parent)) binding.settle();
          else binding.stop();
        }
      });
    }
    refreshSelection(parent);
  };
}
