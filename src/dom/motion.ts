// Starts the animations of one update together. Each alternates between reading and writing styles,
// and taking those steps side by side costs a few layouts in all, not a few for each element.
import { attempt } from '../core/errors';
import { parentOf } from './nodes';

export const DEFAULT_DURATION = 200;

/** A simulated DOM has no animations. */
export const canAnimate = (element: Element): boolean => 'getAnimations' in element;

export const prefersReducedMotion = (): boolean =>
  matchMedia('(prefers-reduced-motion: reduce)').matches;

/** Yields after each step. The first step may only read, the second only write, and so on. */
export type Steps = Generator<void, void>;

let waiting: Steps[] = [];

/** For the current step: the animations that have yet to start, under each node that contains them. */
let newAnimations: Map<Node, Animation[]> | undefined;
const searchedRoots = new Set<Node>();

function takeSteps(): void {
  let all = waiting;
  waiting = [];
  while (all.length) {
    const unfinished: Steps[] = [];
    for (const steps of all)
      attempt(() => steps.next().done || unfinished.push(steps), 'transition');
    all = unfinished;
    newAnimations = undefined;
    searchedRoots.clear();
  }
}

/** Takes the steps once the current update is over, and before the browser paints. */
export function schedule(steps: Steps): void {
  if (waiting.push(steps) === 1) queueMicrotask(takeSteps);
}

export const targetOf = (animation: Animation): Element | null =>
  (animation.effect as KeyframeEffect).target;

export const endOf = (animation: Animation): number =>
  Number(animation.effect!.getComputedTiming().endTime);

/**
 * For a reading step: the finite animations that have just been set off on or inside the element.
 * The root is asked once for all, since each element would search the root's whole list.
 */
export function newAnimationsIn(element: Element): Animation[] {
  const root = element.getRootNode() as Document;
  const found = (newAnimations ??= new Map<Node, Animation[]>());
  for (const animation of searchedRoots.has(root) ? [] : (root.getAnimations?.() ?? [])) {
    // Chromium gives a reversed transition its start time at once, so `pending` would miss it.
    const isNew = animation.playState === 'running' && Number(animation.currentTime) < 1;
    if (!isNew || !isFinite(endOf(animation))) continue;
    for (let node: Node | null = targetOf(animation); node; node = parentOf(node)) {
      if (!found.get(node)?.push(animation)) found.set(node, [animation]);
    }
  }
  searchedRoots.add(root);
  return found.get(element) ?? [];
}
