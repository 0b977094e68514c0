// Asks whether a navigation may leave what it removes, and enter what it matched.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { requireCallback } from '../components/set-up';
import { roots } from '../components/view-root';
import type { Mounted } from '../vdom/mounted';
import { current, withExtras, type Extras } from './current';
import { levelAround, levelAt, levelsFrom, rootElementOf } from './level';
import type { LeaveGuard, Level } from './level';
import { Redirect } from './redirect';
import type { Steps } from './steps';
import { needsRoot, type Match } from './table';
import type { RouteRedirect } from './types';
import { nodesOf } from './views';

/** What guards are asked about. */
export interface Proposal extends Extras {
  path: string;
  /** Those that have agreed to leave. A `redirect` does not ask them again. */
  agreed: Set<Level | LeaveGuard>;
}

/** Why a navigation stops: it was refused, or is sent elsewhere. */
export type Refusal = true | Redirect | RouteRedirect;

function* ask(guard: LeaveGuard, proposal: Proposal): Steps<Refusal | undefined> {
  let answer: unknown;
  let hasReturned = false;
  try {
    answer = withExtras(proposal, () => guard(proposal.path));
    hasReturned = true;
    answer = yield answer;
  } catch (error) {
    if (error instanceof Redirect) return error;
    // A rejection refuses, while an exception reaches the caller.
    if (!hasReturned) throw error;
    return true;
  }
  if (IS_DEVELOPMENT) checks.guardAnswered?.(answer, proposal.path);
  return answer instanceof Redirect ? answer : !answer || undefined;
}

/** The guards of components that are mounted apart from any route's view, as in a custom element. */
const looseGuards = new Map<LeaveGuard, Mounted>();

const isInside = (node: Node | null, places: Node[]): boolean =>
  !!node &&
  (places.includes(node) || isInside(node.parentNode ?? (node as ShadowRoot).host, places));

/** The levels whose views would go. Those on another root stay, unless that lies inside this one. */
const levelsIn = (root: Element): Level[] =>
  [...roots.values()].flatMap(({ element }) =>
    root.contains(element) ? levelsFrom(levelAt(element)) : [],
  );

/** The guards of the components that would go, outermost first. */
function guardsOfRemoved(matches: Match[] | undefined, kept: Level[]): LeaveGuard[] {
  const root = matches && needsRoot(matches[0].route) && rootElementOf(matches[0].route);
  if (!root) return [];
  const levels = kept.length ? levelsFrom(kept.at(-1)!.child) : levelsIn(root);
  const places = kept.length ? levels.flatMap(nodesOf) : [root];
  return [
    ...levels.flatMap(({ leaveGuards }) => [...leaveGuards]),
    ...[...looseGuards].flatMap(([guard, { host }]) => (isInside(host, places) ? guard : [])),
  ];
}

/** Asks the components that would go, and then the routes that are left, innermost first. */
export function* askToLeave(
  matches: Match[] | undefined,
  kept: Level[],
  proposal: Proposal,
): Steps<Refusal | undefined> {
  const guards = new Map<Level | LeaveGuard, LeaveGuard>();
  for (const guard of guardsOfRemoved(matches, kept).reverse()) guards.set(guard, guard);
  for (const level of [...(current?.levels ?? [])].reverse()) {
    const { definition } = level;
    if (kept.includes(level) || !definition.onCanDeactivate) continue;
    guards.set(level, (path) => definition.onCanDeactivate!(path));
  }
  for (const [asked, guard] of guards) {
    if (proposal.agreed.has(asked)) continue;
    proposal.agreed.add(asked);
    const refusal = yield* ask(guard, proposal);
    if (refusal) return refusal;
  }
}

/** Asks every route of the chain, outermost first, since a parent's guard protects its children. */
export function* askToEnter(matches: Match[], proposal: Proposal): Steps<Refusal | undefined> {
  for (const { definition } of matches.map(({ route }) => route)) {
    const guard = definition.onActivationCheck ?? definition.authGuard;
    const refusal = guard && (yield* ask((path) => guard.call(definition, path), proposal));
    if (refusal === true) return definition.onActivationFail ?? definition.authFail ?? true;
    if (refusal) return refusal;
  }
}

/**
 * Has a component asked before a navigation removes it. The guard gets the proposed path. A falsy
 * result refuses, and so does a promise of one.
 * @example
 * onBeforeLeave(() => !draft.text || confirm('Discard your comment?'));
 */
export function onBeforeLeave(guard: (path: string) => unknown): void {
  const owner = requireCallback('onBeforeLeave', guard);
  const guards = levelAround(owner)?.leaveGuards;
  // Wrapped, since two components may give the same function.
  const own: LeaveGuard = (path) => guard(path);
  if (guards) guards.add(own);
  else if (owner.position) looseGuards.set(own, owner.position);
  owner.add(() => (guards ?? looseGuards).delete(own));
}
