// A level is one route of the chain that a path matched, for as long as it is shown.
import { isFunctionComponent } from '../components/component';
import { rootAt } from '../components/view-root';
import { findOwner, type Owner } from '../core/owner';
import { isFunction, type Dictionary } from '../core/values';
import { Source, track, trigger } from '../reactive/graph';
import type { Mounted } from '../vdom/mounted';
import { componentOf, match, needsRoot, type Match, type Route } from './table';
import type { RouteDefinition, RouteProps } from './types';

export type LeaveGuard = (path: string) => unknown;

export class Level {
  readonly route: Route;
  readonly definition: RouteDefinition;
  readonly params: Dictionary<string>;
  private readonly text: string;
  child?: Level;
  /** Where its view has the `outlet()`. */
  outlet?: Mounted;
  /** Another number starts the view afresh. */
  starts = 0;
  /** Why it shows an error view. */
  failure?: { error: unknown };
  /** What the components in its view gave to `onBeforeLeave`. */
  readonly leaveGuards = new Set<LeaveGuard>();
  /** The query that its data was fetched for. It is unset while there is no data. */
  dataSearch?: string;
  /** Whether `reloadRoute` has asked for data that has not come yet. */
  mustReload = false;
  search = '';
  private query = new URLSearchParams();
  private data: unknown;
  private readonly changes = new Source();

  constructor(
    { route, params, text }: Match,
    readonly parent: Level | undefined,
    /** Fetches the page's data again, and starts what has failed afresh. */
    readonly retry: () => void,
  ) {
    this.route = route;
    this.definition = route.definition;
    this.params = params;
    this.text = text;
  }

  /** A view or an effect that reads this follows the query and the data. */
  get props(): RouteProps {
    track(this.changes);
    return { params: this.params, query: this.query, data: this.data };
  }

  /** Sling programs may keep a value of their own under `data`. */
  get hasLoader(): boolean {
    return isFunction(this.definition.data);
  }

  /** The `error` of the nearest route that has one. */
  get errorView(): RouteDefinition['error'] {
    return this.definition.error ?? this.parent?.errorView;
  }

  /**
   * Whether a change of the query only updates its props. The others, class components and lone
   * function views, take all the steps of a navigation, as they do in Sling.
   */
  get takesProps(): boolean {
    const component = componentOf(this.route);
    if (component && !isFunction(component)) return false;
    return (
      isFunctionComponent(component) ||
      this.hasLoader ||
      !!(this.definition.children || this.parent)
    );
  }

  /** Whether it can go on showing for that match. */
  serves({ route, text }: Match): boolean {
    return route === this.route && text === this.text;
  }

  needsData(search: string): boolean {
    return this.hasLoader && (this.mustReload || this.dataSearch !== search);
  }

  setSearch(search: string): void {
    if (search === this.search) return;
    this.search = search;
    this.query = new URLSearchParams(search);
    trigger(this.changes);
  }

  setData(data: unknown, search: string): void {
    this.data = data;
    this.dataSearch = search;
    this.mustReload = false;
    trigger(this.changes);
  }
}

/** The level, and those that show inside it. */
export const levelsFrom = (level: Level | undefined): Level[] =>
  level ? [level, ...levelsFrom(level.child)] : [];

/** The level in whose view the owner is. The class is the key that a level is provided under. */
export const levelAround = (owner: Owner | null | undefined): Level | undefined =>
  findOwner(owner ?? undefined, (each) => each.provided?.has(Level))?.provided!.get(Level) as Level;

export const rootElementOf = ({ definition }: Route): HTMLElement | null =>
  document.getElementById(definition.root ?? '');

/** Whether the path's route needs a root that the page does not have, as after a visit elsewhere. */
export function lacksRoot(path: string): boolean {
  const route = match(path)?.[0].route;
  return !!route && needsRoot(route) && !rootElementOf(route);
}

/** The level that is mounted on the element. */
export const levelAt = (element: Element | null): Level | undefined =>
  levelAround(rootAt(element)?.position.owner);

/** False once it was left, or other code has taken its root. */
export const isShown = (level: Level): boolean =>
  level.parent
    ? level.parent.child === level && isShown(level.parent)
    : levelAt(rootElementOf(level.route)) === level;
