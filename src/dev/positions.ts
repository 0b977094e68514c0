// What the development build remembers of the renderer's positions, and how it finds one.
import { switchOwner } from '../core/owner';
import { isFunction } from '../core/values';
import { contains, isElement } from '../dom/nodes';
import { levelAround } from '../router/level';
import { componentOf } from '../router/table';
import { viewOf } from '../sling/life';
import { leavesOf, Mounted, nearestOwner } from '../vdom/mounted';
import { callView } from '../vdom/patch';
import type { Skeleton } from '../vdom/skeleton';
import { describeView } from '../vdom/view-names';

/** The latest call of the view at a position. */
export interface Drawing {
  /** The page's function, or its class component. An island's positions have none. */
  view?: object;
  result?: unknown;
  /** The objects of which the view has read a key that it follows. */
  read: Set<object>;
  /** Whether this call has made an effect, and whether an earlier one has. */
  hasEffect?: boolean;
  hadEffect?: boolean;
}

export const drawings = new WeakMap<Mounted, Drawing>();

const tops = new Set<WeakRef<Mounted>>();
const knownTops = new WeakSet<Mounted>();
const forgetting = new FinalizationRegistry<WeakRef<Mounted>>((ref) => tops.delete(ref));

let running: Mounted | undefined;

export function noteTop(m: Mounted): void {
  while (m.parent) m = m.parent;
  if (knownTops.has(m)) return;
  const ref = new WeakRef(m);
  knownTops.add(m);
  tops.add(ref);
  forgetting.register(m, ref);
}

function viewBehind(m: Mounted, view: unknown, item: unknown): object | undefined {
  if (!describeView(m)) return undefined;
  const level = levelAround(nearestOwner(m));
  if (level && (!m.parent || item === level)) return componentOf(level.route);
  return (view === callView || view === viewOf ? item : view) as object;
}

export function noteViewStart(m: Mounted, view: unknown, item?: unknown): void {
  const last = drawings.get(m);
  const hadEffect = last?.hadEffect || last?.hasEffect;
  drawings.set(m, { view: viewBehind(m, view, item), read: new Set(), hadEffect });
  noteTop(m);
  running = m;
}

export function noteViewEnd(m: Mounted, result: unknown): void {
  drawings.get(m)!.result = result;
  running = undefined;
}

/** The position that is being drawn: its view is running, or its result is being rendered. */
export function currentPosition(): Mounted | undefined {
  const owner = switchOwner(undefined);
  switchOwner(owner);
  return owner instanceof Mounted ? owner : undefined;
}

/** The position whose view, one of the page's own, is running. An effect made there does not count. */
export const runningView = (): Mounted | undefined =>
  running && running === currentPosition() && drawings.get(running)!.view ? running : undefined;

/** The source text of the view at a position. */
export function sourceAt(m: Mounted): string {
  const { view } = drawings.get(m) ?? {};
  return view ? String(isFunction(view) ? view : (view as { view?: unknown }).view) : '';
}

/** The position's first element, or else the one around it. */
export const elementAt = (m: Mounted): Element | undefined =>
  [...leavesOf(m).map(({ node }) => node), m.host].find(isElement);

/** For a position that holds a template: each binding's node, and then what it remembers. */
export const memoryOf = (m: Mounted): unknown[] =>
  m.part && (m.value as Skeleton | null)?.bindings ? (m.state as unknown[]) : [];

/** @param enters Whether to take a position, and to look below it. */
export function allPositions(enters: (m: Mounted) => boolean = () => true): Mounted[] {
  const found: Mounted[] = [];
  function visit(m: Mounted | undefined): void {
    if (!m?.part || !enters(m)) return;
    found.push(m);
    const holes = memoryOf(m).filter((each) => each instanceof Mounted);
    new Set([...(m.children ?? []), ...holes]).forEach(visit);
  }
  for (const ref of tops) visit(ref.deref());
  return found;
}

/** The positions that have rendered or bound the element, outermost first. */
export function positionsAround(element: Element): Mounted[] {
  const found = allPositions(({ node }) => !node || contains(node, element)).filter((m) => m.node);
  const isOutside = (a: Mounted, b: Mounted): number =>
    a.node === b.node ? 0 : contains(a.node!, b.node!) ? -1 : 1;
  return found.sort(isOutside);
}

export const positionOf = (element: Element): Mounted | undefined =>
  positionsAround(element).at(-1);
