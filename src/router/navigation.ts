// One navigation, from the guards to the mounted view. It is synchronous unless it meets a promise.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { endRootAt } from '../components/view-root';
import { printError } from '../core/console';
import { report } from '../core/errors';
import { runWithOwner } from '../core/owner';
import type { Entry } from '../navigation/history';
import { trimSlash } from '../navigation/locations';
import { beginNavigation, currentNavigation } from '../navigation/newest';
import { goToFragment } from '../navigation/scroll';
import { untracked } from '../reactive/graph';
import { causePass } from '../sling/passes';
import { markActiveLinks } from './active-links';
import { acceptAddress, isInAddress, restoreAddress, wantedInEntry } from './address';
import { arrive, restorePosition } from './arrival';
import { current, setCurrent, withExtras } from './current';
import { askToEnter, askToLeave, type Proposal, type Refusal } from './guards';
import { Level, rootElementOf } from './level';
import { loadLevels, type Loaded } from './loading';
import { routeLocation, usesRealPaths } from './mode';
import { searchOf } from './paths';
import { isNavigating, setWaiting } from './progress';
import { checkRedirects, Redirect, redirects, withRedirects } from './redirect';
import { isRefreshDue, refresh, stopRefresh } from './refresh';
import { keptLevels, levelOfSamePage } from './staying';
import { runSteps, type Steps } from './steps';
import { componentOf, match, needsRoot, type Match } from './table';
import { followTitle } from './title';
import type { RouteComponent } from './types';
import { drawOutlet, showLevel } from './views';

/** The component; `null` for no route, root or component; `undefined` if refused or not yet done. */
export type RouteResult = RouteComponent | null | undefined;

export interface NavigationOptions {
  params?: object;
  attachDetector?: boolean;
  replace?: boolean;
  /** Whether the user followed a link, which is never a guard's answer to a Back that is waiting. */
  isLink?: boolean;
  /**
   * For a path that differs from the current one in its query at most: `always` only updates the
   * page, and `changed` takes all the steps if the query is the same too.
   */
  updatesPage?: 'always' | 'changed';
  /** Called once, with whether the navigation reached its path. */
  onEnd?: (hasArrived: boolean) => void;
  /** The navigation whose redirect this is. */
  cause?: Pick<Proposal, 'agreed'> & { wanted: string };
}

export let hasVisitedEmptyPath = false;

class Navigation implements Proposal {
  readonly params: object;
  readonly agreed: Proposal['agreed'];
  wanted?: string;
  private readonly address: string;
  /** The path as the address will spell it. There is none if `..` leads out of the base. */
  private readonly spelling?: string;
  private readonly depth = redirects + 1;
  private readonly signal = beginNavigation();
  private onEnd: NavigationOptions['onEnd'];
  private hasArrived = false;
  private isOver = false;

  constructor(
    readonly path: string,
    private readonly options: NavigationOptions,
  ) {
    this.params = options.params ?? {};
    this.agreed = options.cause?.agreed ?? new Set();
    this.onEnd = options.onEnd;
    this.address = routeLocation.addressOf(path);
    this.spelling = routeLocation.pathIn(this.address);
    this.wanted = options.cause?.wanted ?? (this.isAtAddress() ? wantedInEntry() : undefined);
  }

  start(): RouteResult {
    const { signal } = this;
    if (signal.aborted) this.end();
    signal.addEventListener('abort', () => this.end());
    const result = runSteps(this.stepsToTheEnd(), signal, (stretch) => this.runStretch(stretch));
    if (!this.isOver) setWaiting(signal, true);
    return result;
  }

  /** What called for the navigation neither follows nor owns what it reads and starts. */
  private runStretch<T>(stretch: () => T): T {
    const detached = (): T => runWithOwner(undefined, () => untracked(stretch));
    return withRedirects(this.depth, () => withExtras(undefined, detached));
  }

  private end(): void {
    if (this.isOver) return;
    this.isOver = true;
    setWaiting(this.signal, false);
    this.onEnd?.(this.hasArrived);
    queueMicrotask(() => !isNavigating() && isRefreshDue() && refreshPage());
  }

  private isAtAddress(): boolean {
    return this.spelling !== undefined && isInAddress(this.spelling);
  }

  private match(): Match[] | undefined {
    return this.spelling === undefined ? undefined : match(this.spelling);
  }

  private *stepsToTheEnd(): Steps<RouteResult> {
    try {
      return yield* this.steps();
    } finally {
      // If the steps stopped short, a link's address is taken back.
      if (!this.signal.aborted) restoreAddress();
      this.end();
    }
  }

  private *steps(): Steps<RouteResult> {
    const proposed = this.match();
    if (proposed && this.onlyChangesQuery(proposed)) return this.updatePage();
    const refusalToLeave = yield* askToLeave(proposed, keptLevels(proposed), this);
    if (refusalToLeave) return this.stop(refusalToLeave);

    // A guard may have added the route.
    const matches = this.match();
    if (!matches) {
      if (IS_DEVELOPMENT) checks.noRoute?.(this.path);
      // `route` says so by its result, which `navigate` and a redirect cannot.
      if (this.onEnd) printError(`No route matches "${this.path}".`);
      return null;
    }
    const refusalToEnter = yield* askToEnter(matches, this);
    if (refusalToEnter) return this.stop(refusalToEnter);
    if (!this.hasRoot(matches)) return null;

    stopRefresh();
    let kept: Level[], levels: Level[], loaded: Loaded | Redirect;
    do {
      kept = keptLevels(matches);
      levels = [...kept];
      for (const each of matches.slice(kept.length)) {
        levels.push(new Level(each, levels.at(-1), retry));
      }
      loaded = yield* loadLevels(levels, searchOf(this.spelling!), this, this.signal);
      if (loaded instanceof Redirect) return this.stop(loaded);
      if (!this.hasRoot(matches)) return null;
      // A parent that was to stay may have failed, or lost its root, during the wait.
    } while (keptLevels(matches).length < kept.length);

    const { failure } = loaded;
    if (failure && !failure.level.errorView) {
      // The old page stays. Where there is none, the default error view is better than nothing.
      if (current) throw failure.error;
      report(failure.error, 'route');
    }
    for (const { definition } of levels.slice(kept.length)) {
      withExtras(this, () => definition.onBeforeRoute?.());
      if (this.signal.aborted) return;
    }
    return this.show(levels, kept.length, loaded);
  }

  private hasRoot([{ route }]: Match[]): boolean {
    if (!needsRoot(route) || rootElementOf(route)) return true;
    const id = route.definition.root;
    printError(`Route "${this.path}" has no root: no element has the id "${id}".`);
    return false;
  }

  private onlyChangesQuery(matches: Match[]): boolean {
    const { updatesPage } = this.options;
    const last = levelOfSamePage(matches);
    if (!last) return false;
    if (updatesPage === 'always') return true;
    return last.takesProps && (updatesPage !== 'changed' || this.spelling !== current!.path);
  }

  /** Ends a navigation that was refused, or hands it over to a redirect. */
  private stop(refusal: Refusal): undefined {
    if (refusal === true) return;
    const { onEnd, options } = this;
    const isRedirect = refusal instanceof Redirect;
    // `getRoute()` gives a deep link's path without its fragment.
    const lacksFragment = usesRealPaths() && this.isAtAddress() && !this.path.includes('#');
    const wanted = options.cause?.wanted ?? this.path + (lacksFragment ? location.hash : '');
    // The address has the refused path after a deep link, or while its own page shows.
    const replace = options.replace || (this.isAtAddress() && (isRedirect || !current));
    const { route: path, ...rest } = isRedirect ? { route: refusal.path } : refusal;
    const cause = { wanted, agreed: isRedirect ? this.agreed : new Set<Level>() };
    // The redirect tells the caller in this one's place, unless it cannot start.
    checkRedirects(path);
    this.onEnd = undefined;
    startNavigation(path, {
      ...rest,
      replace,
      isLink: options.isLink,
      cause,
      onEnd: () => onEnd?.(false),
    });
  }

  private changeAddress(): Entry | undefined {
    // A real path that the first navigation leaves behind would be an entry with no page.
    const replace = this.options.replace || (usesRealPaths() && !current);
    return acceptAddress(this.address, replace, this.wanted, this.options.isLink);
  }

  private becomeCurrent(levels: Level[]): void {
    const { params, wanted, spelling: path = '' } = this;
    for (const level of levels) level.setSearch(searchOf(path));
    hasVisitedEmptyPath ||= !path;
    this.hasArrived = true;
    setCurrent({ levels, path, params, wanted });
  }

  /** Gives the page that is showing its new query at once, and its new data when that comes. */
  private updatePage(): RouteResult {
    const { levels, wanted } = current!;
    const { onEnd, signal } = this;
    const fragment = location.hash;
    this.wanted ??= wanted;
    const revisited = this.changeAddress();
    this.becomeCurrent(levels);
    if (signal.aborted) return;
    causePass();
    this.onEnd = undefined;
    const refreshed = refreshPage();
    void refreshed.then(onEnd);
    if (revisited) restorePosition(revisited, signal, refreshed);
    else if (usesRealPaths() && location.hash !== fragment) goToFragment();
    return componentOf(levels.at(-1)!.route) ?? null;
  }

  private show(levels: Level[], keptCount: number, { data, failure }: Loaded): RouteResult {
    const { signal } = this;
    const first = levels[Math.min(keptCount, failure ? levels.indexOf(failure.level) : Infinity)];
    const { parent } = first;
    const root = needsRoot(levels[0].route) && rootElementOf(levels[0].route);
    const focused = document.activeElement;
    stopRefresh();
    if (root && !parent) endRootAt(root);
    if (signal.aborted) return;

    // A child ends only now, since its removal would change the scroll position that is noted.
    const revisited = this.changeAddress();
    if (parent) {
      parent.child = undefined;
      drawOutlet(parent);
      if (signal.aborted) return;
    }
    levels.forEach((level, depth) => (level.child = levels[depth + 1]));
    for (const [level, value] of data) level.setData(value, searchOf(this.spelling!));
    if (failure) failure.level.failure = failure;
    this.becomeCurrent(levels);
    if (signal.aborted) return;

    try {
      if (root) showLevel(first, this.options.attachDetector);
    } finally {
      // Also after a view that threw, so that the title and the menus agree with the address,
      // and after one that began a navigation which has left it showing.
      if (current!.levels === levels) {
        const hasTitle = followTitle(levels);
        causePass();
        if (IS_DEVELOPMENT) checks.levelsShown?.(levels);
        markActiveLinks();
        arrive({ level: first, hasTitle, focused, revisited, signal: currentNavigation() });
      }
    }
    return signal.aborted ? undefined : (componentOf(levels.at(-1)!.route) ?? null);
  }
}

export function startNavigation(target: unknown, options: NavigationOptions = {}): RouteResult {
  const path = trimSlash(String(target ?? ''));
  if (IS_DEVELOPMENT) checks.navigation?.(path, options.cause?.wanted);
  checkRedirects(path);
  return new Navigation(path, options).start();
}

/** Starts a navigation, reports its errors, and resolves with whether it reached its path. */
export const awaitNavigation = (path: string, options: NavigationOptions): Promise<boolean> =>
  new Promise((onEnd) => {
    try {
      startNavigation(path, { ...options, onEnd });
    } catch (error) {
      onEnd(false);
      report(error, 'route');
    }
  });

function refreshPage(): Promise<boolean> {
  const depth = redirects;
  return refresh(({ path }) => {
    const cause = { wanted: current!.path, agreed: new Set<Level>() };
    return withRedirects(depth, () => awaitNavigation(path, { replace: true, cause }));
  });
}

/** Fetches the data of every level again. */
export function reloadPage(): Promise<boolean> {
  for (const level of current?.levels ?? []) level.mustReload = true;
  return refreshPage();
}

const retry = (): void => void reloadPage();
