import type { Dispose } from '../core/owner';
import { installDirectives } from '../directives/built-in';
import { enter, isActive, startBehaviour, type Behaviour, type Root } from '../dom/behaviours';
import { defineComponentsIn } from '../templates/components';
import { refreshSelection } from '../vdom/bind';
import { render } from '../vdom/render';
import { bindChildren } from './binding';
import { startIsland } from './island';
import { expandIslands } from './morphing';
import { islandAt, islandSelector, islandsIn } from './registry';
import { saveIslands } from './saving';

/** Reads a `c-define` template, and starts the tags that were in the page before it. */
function defineAndStart(template: Element): void {
  if (defineComponentsIn(template)) enter(template.getRootNode());
}

const islandBehaviour: Behaviour = {
  attributes: ['c-app', 'c-define'],
  selector: () => `[c-define],${islandSelector()}`,
  enter: (element) =>
    element.hasAttribute('c-define') ? defineAndStart(element) : startIsland(element),
  expand(morph) {
    // Tags that were in the page before their template start once the morph is over.
    if (defineComponentsIn(morph.incoming)) queueMicrotask(() => enter(morph.parent.getRootNode()));
    return expandIslands(morph);
  },
  swapped(nodes) {
    const parent = nodes[0].parentNode!;
    const definesTags = nodes.map(defineComponentsIn).includes(true);
    const island = islandAt(parent);
    if (island) render(island.runtime.tree, () => bindChildren(nodes, island));
    if (definesTags) enter(parent.getRootNode());
    refreshSelection(parent);
  },
  save: saveIslands,
};

function stopIslands(root: Root): void {
  for (const { runtime } of islandsIn(root)) {
    if (!isActive(runtime.app.el, islandBehaviour)) runtime.app.destroy();
  }
}

/**
 * Turns on islands and `c-define` components in a root, now and for whatever enters it later. It is
 * the half of `start` that brings no `mix-*` code, and none of AppBlock's: under it alone, an
 * island's app has no requests, `utils`, `events` or `directives`.
 * @returns A function that turns them off.
 * @example
 * import { startIslands } from 'blockframe';
 * startIslands();
 */
export function startIslands(root: Root = document): Dispose {
  installDirectives();
  // First, since an island must know which of the tags in it are components.
  defineComponentsIn(root);
  return startBehaviour(root, islandBehaviour, () => () => stopIslands(root));
}
