// A morph of islands: the incoming markup is rendered off the page with the live data, the page is
// morphed into that, and the new bindings move onto the page. Raw markup never shows.
import type { Adopt, Morph } from '../../core/behaviours';
import { findAll, idOf } from '../../core/dom';
import { owners } from '../../core/lifecycle';
import { refreshSelection } from '../../vdom/bind';
import { render } from '../../vdom/render';
import { inDraft } from '../drafts';
import { afterSubmit } from '../model';
import type { Names } from '../names';
import { namesAround } from '../nesting';
import { bindChildren, bindElement, type Binding } from './binding';
import {
  asJSON,
  islandAt,
  islands,
  islandsIn,
  readAttribute,
  readObject,
  savedData,
  type Island,
} from './island';

/** The islands directly under `root`, less those that a morph leaves alone. */
function outermostIslands(root: Node, includesRoot: boolean): Element[] {
  return findAll(root, '[c-app]').filter((element) => {
    if (element === root) return includesRoot;
    for (let step: Node = element; step !== root || includesRoot; step = step.parentNode!) {
      const isBarrier = step !== element && (step as Element).matches?.('[c-app],[c-pre]');
      if (isBarrier || owners.has(step) || (step as Element).matches?.('[c-preserve]'))
        return false;
      if (step === root) break;
    }
    return true;
  });
}

/** Assigns the keys that the server has changed. The others keep the client's value. */
function takeServerData(island: Island, incoming: Element, outer: Names | undefined): void {
  const object = readObject(incoming, outer);
  const sent = asJSON(object);
  const { data } = island.app;
  for (const key of Object.keys(object)) {
    // A defined app's props reach its data only where that has a key of the same name.
    if (sent[key] !== island.sent[key] && (!island.definition || key in data))
      data[key] = object[key];
  }
  Object.assign(island.sent, sent);
  Object.assign(data, savedData.get(incoming));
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

  function draft(island: Island, bind: () => void): void {
    const before = new Set(island.bindings);
    render(island.compiler.context, () => inDraft(bind));
    const old = [...before].filter(({ node }) => target.contains(node) && node !== parent);
    old.forEach((binding) => binding.forgetSource());
    drafts.push([island, old, [...island.bindings].filter((binding) => !before.has(binding))]);
  }

  function expand(
    liveRoot: Element,
    nextRoot: Node,
    outer: Names | undefined,
    includesRoot: boolean,
  ): void {
    // An island is known by its id, or else by its turn among those like it.
    const describe = (element: Element): string =>
      [element.localName, idOf(element), readAttribute(element)[0]].join();
    const unmatched = new Map<string, Element[]>();
    for (const live of outermostIslands(liveRoot, includesRoot)) {
      if (!unmatched.get(describe(live))?.push(live)) unmatched.set(describe(live), [live]);
    }
    for (const next of outermostIslands(nextRoot, false)) {
      const live = unmatched.get(describe(next))?.shift();
      const island = live && islands.get(live);
      if (!island) continue;
      pair(live, next);
      const around = (island.names.outer!.outer = namesAround.get(next) ?? outer);
      takeServerData(island, next, around);
      draft(island, () => bindElement(next, island));
      expand(live, next, island.names, false);
    }
    for (const gone of [...unmatched.values()].flat()) {
      for (const island of islandsIn(gone)) {
        island.bindings.forEach((binding) => binding.forgetSource());
        island.app.destroy();
      }
    }
  }

  const around = rendered ? undefined : islandAt(parent);
  if (around) draft(around, () => bindChildren([...incoming.childNodes], around));
  expand(target, incoming, around?.names, parent !== target);
  if (!drafts.length) return undefined;
  return (live) => {
    for (const [{ compiler }, old, fresh] of drafts) {
      render(compiler.context, () => {
        afterSubmit(submitted, () => fresh.forEach((binding) => binding.moveTo(live)));
        old.forEach((binding) => binding.stop());
      });
    }
    refreshSelection(parent);
  };
}
