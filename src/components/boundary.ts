import { PartValue, type Mounted, type Part } from '../vdom/mounted';
import { build, disposeChildren, patch, wrap } from '../vdom/patch';
import { afterRender, render, whenIdle } from '../vdom/render';
import type { Child, Renderable } from '../vdom/types';
import type { Untyped } from '../core/values';

/** What a {@link boundary} shows in place of a view that failed. `retry` starts that view afresh. */
export type Fallback = (error: Untyped, retry: () => void) => Child;

export type Boundary = PartValue<Fallback, Child>;

interface State {
  latest: Boundary;
  failure?: { error: unknown };
}

/** The boundaries that show their fallback, each with its `retry`. */
export const failedBoundaries = new Map<Mounted, () => void>();

/** The view that is guarded. It has a position of its own, so a fallback's errors go further up. */
const guardedPart: Part<PartValue<Mounted, Child>> = {
  showsData: true,
  create(m, { source: boundary, input: view }, place) {
    const child = wrap(m);
    child.getOwner().onError = (error) => noteFailure(boundary, error);
    build(child, view, place);
  },
  update: (m, { input: view }) => patch(m.children![0], view),
  remove: disposeChildren,
};

function contentOf(m: Mounted): unknown {
  const { latest, failure } = m.state as State;
  if (!failure) return new PartValue(guardedPart, m, latest.input);
  const retryWhenIdle = (): void => whenIdle(() => retry(m, failure));
  failedBoundaries.set(m, retryWhenIdle);
  return () => latest.source(failure.error, retryWhenIdle);
}

const isShowingView = (m: Mounted): boolean => m.children![0].part === guardedPart;

function showFallbackIfDue(m: Mounted): void {
  if (m.part === boundaryPart && (m.state as State).failure && isShowingView(m))
    patch(m.children![0], contentOf(m));
}

function noteFailure(m: Mounted, error: unknown): void {
  if (m.part !== boundaryPart) return;
  (m.state as State).failure ??= { error };
  afterRender(() => render(m.tree, () => showFallbackIfDue(m)));
}

function retry(m: Mounted, failure: State['failure']): void {
  const state = m.state as State;
  if (m.part !== boundaryPart || state.failure !== failure) return;
  state.failure = undefined;
  failedBoundaries.delete(m);
  render(m.tree, () => boundaryPart.update(m, state.latest));
}

export const boundaryPart: Part<Boundary> = {
  showsData: true,
  create(m, latest, place) {
    m.state = { latest } satisfies State;
    build(wrap(m), contentOf(m), place);
    // At once, so that the `onMount` of a view that never showed does not run.
    showFallbackIfDue(m);
  },
  update(m, latest) {
    (m.state as State).latest = latest;
    patch(m.children![0], contentOf(m));
    showFallbackIfDue(m);
  },
  remove(m) {
    failedBoundaries.delete(m);
    disposeChildren(m);
  },
};

/**
 * Shows the fallback in place of the view when a view or a set-up inside it throws, at first or later.
 * @example
 * boundary(() => Chart({ data }), (error, retry) => html`<button onclick=${retry}>Try again</button>`);
 */
export function boundary(view: Child, fallback: Fallback): Renderable {
  if (typeof fallback !== 'function') {
    throw new TypeError('boundary(view, fallback) needs a function that returns the fallback.');
  }
  return new PartValue(boundaryPart, fallback, view);
}
