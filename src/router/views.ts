// Puts levels on the page: the top one on its root, and each other in its parent's outlet.
import { failedBoundaries } from '../components/boundary';
import { rootAt } from '../components/view-root';
import { currentOwner, Owner } from '../core/owner';
import { isFunction } from '../core/values';
import { isElement } from '../dom/nodes';
import { mountView } from '../sling/mount';
import { Cursor } from '../vdom/cursor';
import { html } from '../vdom/html';
import { leavesOf, nearestOwner, PartValue, type Mounted, type Part } from '../vdom/mounted';
import { build, disposeChildren, draw, patch, wrap } from '../vdom/patch';
import { afterRender, render, whenIdle } from '../vdom/render';
import type { Child, Renderable } from '../vdom/types';
import type { ViewPart } from '../vdom/view-names';
import { isShown, Level, levelAround, rootElementOf } from './level';
import { componentOf } from './table';

const FAILURE_TEXT = 'This page could not be shown.';

const defaultErrorView = (_error: unknown, retry: () => void): Child =>
  html`<p role="alert">${FAILURE_TEXT} <button type="button" onclick=${retry}>Try again</button></p>`;

function viewOf(level: Level): Child {
  const { failure, errorView = defaultErrorView } = level;
  if (failure) return errorView(failure.error, level.retry);
  const component = componentOf(level.route) ?? outlet;
  return isFunction(component) ? (component(level.props) as Child) : component;
}

/** Every root gets this one function, so that its `identity` alone decides whether elements stay. */
const rootView = (): Child => viewOf(levelAround(currentOwner())!);

function createOwner(level: Level, parent?: Owner): Owner {
  const owner = new Owner(parent);
  const { starts } = level;
  owner.provided = new Map([[Level, level]]);
  if (level.errorView && !level.failure) {
    owner.onError = (error) => {
      if (level.starts !== starts) return;
      level.failure ??= { error };
      afterRender(() => level.starts === starts && isShown(level) && showLevel(level));
    };
  }
  return owner;
}

const describeLevel = ({ route }: Level): string => `the route "${route.name}"`;

/** One start of a child's view. Another start, or another level, gets new nodes. */
const childPart: ViewPart<PartValue<Level, number>> = {
  showsData: true,
  viewName: (m) => describeLevel(m.type as Level),
  create(m, { source: level, input: starts }, place) {
    const content = wrap(m);
    content.owner = createOwner(level, nearestOwner(m));
    m.type = level;
    m.state = starts;
    draw(content, viewOf, level, 0, place);
  },
  update(m, { source: level, input: starts }) {
    if (m.type !== level || m.state !== starts) return false;
    draw(m.children![0], viewOf, level, 0);
  },
  remove: disposeChildren,
};

const contentOf = ({ child }: Level): unknown =>
  child ? new PartValue(childPart, child, child.starts) : '';

const outletPart: Part<PartValue> = {
  create(m, _value, place) {
    const level = levelAround(nearestOwner(m));
    if (!level) throw new Error("outlet() belongs in a route's view.");
    m.state = level;
    level.outlet = m;
    build(wrap(m), contentOf(level), place);
  },
  update: (m) => patch(m.children![0], contentOf(m.state as Level)),
  remove(m) {
    const level = m.state as Level;
    if (level.outlet === m) level.outlet = undefined;
    disposeChildren(m);
  },
};

/**
 * The place in a route's view where its child route shows.
 * @example
 * addRoute('team', {
 *   root: 'page',
 *   component: () => html`<h1>Team</h1>${outlet()}`,
 *   children: { '': { component: Overview }, 'member/:id': { component: Member } },
 * });
 */
export function outlet(): Renderable {
  return new PartValue(outletPart, null, null);
}

/** Draws the level's present child: at once, or right after the render that is under way. */
export function drawOutlet(level: Level, throws?: boolean): void {
  const m = level.outlet;
  if (!m) return;
  if (m.tree.renders) return whenIdle(() => drawOutlet(level));
  const work = (): void => {
    patch(m.children![0], contentOf(level));
    m.tree.afterDraw?.();
  };
  render(m.tree, work, throws);
}

/** A boundary around the outlet took an error of the former child, and must not hide the next. */
function reopenOutlet(level: Level): void {
  for (const [m, retry] of [...failedBoundaries]) {
    if (levelAround(nearestOwner(m)) === level) retry();
  }
}

function mountOnRoot(level: Level, attachDetector?: boolean): void {
  const root = rootElementOf(level.route);
  if (!root) return;
  const component = componentOf(level.route);
  const view = component && !isFunction(component) && !level.failure ? component : rootView;
  const owner = createOwner(level);
  // A route that is started anew for each change of its query keeps its elements, and so the focus.
  const identity = level.takesProps || level.failure ? owner : level.route;
  mountView(root, view, { attachDetector, owner, identity, name: describeLevel(level) });
}

const positionOf = (level: Level): Mounted | undefined =>
  level.parent ? level.parent.outlet : rootAt(rootElementOf(level.route))?.position;

/** The nodes at the top of the level's view. */
export function nodesOf(level: Level): Node[] {
  const position = positionOf(level);
  return position?.part ? leavesOf(position).map(({ node }) => node!) : [];
}

/** Whether a swap has put other nodes, or saved copies, in the place of the level's own. */
export function hasLostNodes(level: Level): boolean {
  const nodes = nodesOf(level);
  return nodes.length > 0 && !nodes.some((node) => node.isConnected);
}

const isBlank = (level: Level): boolean =>
  nodesOf(level).every((node) => !isElement(node) && !node.textContent);

/** Makes sure that a view which threw leaves neither the old page nor an empty one. */
function replaceBlankView(level: Level, error: unknown): void {
  if (level.takesProps && !level.failure) {
    level.failure = { error };
    showLevel(level);
  } else if (!level.parent && !positionOf(level)!.part) {
    // The view stays mounted, and takes the text's place once its state lets it render.
    const root = rootElementOf(level.route)!;
    new Cursor(root).finish();
    root.prepend(FAILURE_TEXT);
  }
}

/** Starts the level's view, or its error view. An error that no error view takes is thrown. */
export function showLevel(level: Level, attachDetector?: boolean): void {
  level.starts++;
  try {
    if (!level.parent) mountOnRoot(level, attachDetector);
    else if (level.parent.outlet) drawOutlet(level.parent, true);
    else reopenOutlet(level.parent);
  } catch (error) {
    if (isShown(level) && isBlank(level)) replaceBlankView(level, error);
    throw error;
  }
}
