// In an island, a change costs only what read it. So each region, and each element outside the rows
// of a list, is a position with an effect of its own, which the render around it passes over.
import { DirectiveEffect } from '../directives/directive-effect';
import { isComponentTag } from '../directives/inputs';
import { isElement, parentOf } from '../dom/nodes';
import type { Evaluate, Scope } from '../expression';
import { ComparisonEffect } from '../reactive/comparisons';
import { queuedJobs } from '../reactive/scheduler';
import { ADOPTED } from '../vdom/bind';
import { Mounted, PartValue, type Part, type Tree } from '../vdom/mounted';
import { dispose, disposeChildren, draw, fillBindings, releaseBindings, wrap } from '../vdom/patch';
import { createBinding, inWritingOrder, type Binding } from '../vdom/skeleton';

export let isDrawingAll = false;

/** Runs a render that passes over nothing, as `app.render()` promises. */
export function drawAll(work: () => void): void {
  const outer = isDrawingAll;
  isDrawingAll = true;
  try {
    work();
  } finally {
    isDrawingAll = outer;
  }
}

const positionOf = (job: object): Mounted | undefined => (job as { m?: Mounted }).m;

const isInComponent = (node: Node | null | undefined): boolean =>
  isElement(node) && (isComponentTag(node) || isInComponent(parentOf(node)));

/** Runs now those of a tree's positions and effects that wait for the next flush. */
export function runWaitingJobs(tree: Tree): void {
  for (const job of queuedJobs()) if (job instanceof ComparisonEffect) job.run();
  const positions = queuedJobs().filter((job) => positionOf(job)?.tree === tree);
  for (const job of positions.sort((a, b) => a.order - b.order)) job.run();
  // An effect may need what a component has yet to show, such as its own element in a slot.
  const isInOtherTree = (m?: Mounted): boolean => m?.tree !== tree && isInComponent(m?.host);
  if (queuedJobs().map(positionOf).some(isInOtherTree)) return;
  for (const job of queuedJobs())
    if (job instanceof DirectiveEffect && job.tree === tree) job.run();
}

/** Bindings on an element that exists, which is given as the place. */
const inPlacePart: Part<PartValue<{ bindings: Binding[] }, Scope>> = {
  create(m, { source, input }, element) {
    const memory: unknown[] = (m.state = []);
    m.node = element as Element;
    m.value = source;
    source.bindings.forEach(() => memory.push(element, ADOPTED));
    fillBindings(m, input);
  },
  update: (m, { input }) => fillBindings(m, input),
  remove: releaseBindings,
};

/** A view of one element's bindings. Draw it first with the element as the place. */
export function inPlaceView(bindings: Binding[]): Evaluate {
  const source = { bindings: inWritingOrder(bindings) };
  return (scope) => new PartValue(inPlacePart, source, scope);
}

/** The position keeps, as its key, the scope that it was last drawn with. */
function drawIfDue(m: Mounted, view: Evaluate, scope: Scope): void {
  if (isDrawingAll || m.key !== scope) draw(m, view, (m.key = scope), 0);
}

function drawFirst(m: Mounted, view: Evaluate, scope: Scope, place: Node | null): Mounted {
  draw(m, view, (m.key = scope), 0, place);
  return m;
}

/** Puts an element's bindings behind one. */
export function isolatedBinding(node: Element, bindings: Binding[]): Binding {
  const view = inPlaceView(bindings);
  return createBinding({
    node,
    isLate: bindings.some(({ isLate }) => isLate),
    release: dispose,
    write(element: Element, scope: Scope, previous, m) {
      if (!(previous instanceof Mounted))
        return drawFirst(new Mounted(m, element, m.tree), view, scope, element);
      drawIfDue(previous, view, scope);
      return previous;
    },
  });
}

const isolatedPart: Part<PartValue<Evaluate, Scope>> = {
  showsData: true,
  create(m, { source, input }, place) {
    m.type = source;
    drawFirst(wrap(m), source, input, place as Node | null);
  },
  update: (m, { source, input }) => m.type === source && drawIfDue(m.children![0], source, input),
  remove: disposeChildren,
};

export const isolatedView =
  (view: Evaluate): Evaluate =>
  (scope) =>
    new PartValue(isolatedPart, view, scope);
