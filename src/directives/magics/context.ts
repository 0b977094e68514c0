// What a magic gets. The built-in ones use nothing else of the page's apps.
import { attempt, isThenable } from '../../core/errors';
import { Owner, type Dispose } from '../../core/owner';
import type { Dictionary, UntypedObject } from '../../core/values';
import { onDisconnect } from '../../dom/lifecycle';
import { asProperty, type DescribeProperty, type Row, type Surroundings } from '../../expression';
import { nextTick } from '../../reactive/scheduler';
import { runtimes, type AppRuntime } from '../app';

/** An island or an AppBlock, as far as a magic can rely on it. */
export interface MagicApp {
  el: HTMLElement;
  data: UntypedObject;
  /** This and the two methods are absent for an island whose `c-app` is still being read. */
  refs?: Dictionary<HTMLElement | undefined>;
  own?(node: Node, element?: Element): Dispose;
  onMorph?(callback: () => unknown): Dispose;
}

/** What the function given to `defineMagic` gets besides its element. */
export interface MagicContext {
  /** The names in reach: loop variables, the data of each app around the element, and magics. */
  readonly data: UntypedObject;
  /** The islands and AppBlocks around the element, innermost first. */
  readonly apps: MagicApp[];
  /** The `c-for` rows around the element inside its app, innermost first. */
  readonly rows: Row[];
  /** Calls back when the element leaves the page, or its app ends. */
  onCleanup(callback: () => unknown): void;
  /** Until then, calls back after each render of an app around the element. */
  onRender(callback: () => unknown): void;
  /** Runs a task as a handler is run: a failure is reported, and plain data renders afterwards. */
  run(task: () => unknown): void;
  /** Makes a value that, given to a key of an object or of the data, becomes its getter and setter. */
  asProperty(describe: DescribeProperty): unknown;
}

/** Gives the value of a `$name`, each time that an expression reads it. */
export type Magic = (element: HTMLElement, context: MagicContext) => unknown;

/** What must end with each app. It is a set, since rows take theirs out again as they leave. */
const endsWithApp = new WeakMap<AppRuntime, Set<Dispose>>();

function onAppEnd(runtime: AppRuntime, end: Dispose): Dispose {
  const ends = endsWithApp.get(runtime) ?? new Set();
  if (!endsWithApp.has(runtime)) runtime.owner.add(() => ends.forEach((each) => each()));
  endsWithApp.set(runtime, ends.add(end));
  if (runtime.owner.hasEnded) end();
  return () => void ends.delete(end);
}

function whenGone(
  element: Element,
  runtime: AppRuntime | undefined,
  callback: () => unknown,
): void {
  const owner = new Owner();
  const end = (): void => owner.end();
  owner.add(callback);
  owner.add(onDisconnect(element, end));
  if (runtime) owner.add(onAppEnd(runtime, end));
  // It is either about to be inserted, or has left during an `await`.
  if (!element.isConnected) void nextTick().then(() => element.isConnected || end());
}

export function contextAt(element: Element, around: Surroundings): MagicContext {
  const ownRuntime = (): AppRuntime | undefined => runtimes.get(around.apps[0]);
  const onCleanup = (callback: () => unknown): void => whenGone(element, ownRuntime(), callback);
  return {
    get data() {
      return around.data;
    },
    get apps() {
      return around.apps as unknown as MagicApp[];
    },
    get rows() {
      return around.rows;
    },
    onCleanup,
    onRender(callback) {
      for (const runtime of new Set(around.apps.map((app) => runtimes.get(app))))
        if (runtime) onCleanup(runtime.onRender(() => attempt(callback, 'handler', element)));
    },
    run(task) {
      const render = (): void => ownRuntime()?.renderPlainApps();
      let result: unknown;
      attempt(() => (result = task()), 'handler', element);
      if (isThenable(result)) result.then(render, render);
      render();
    },
    asProperty,
  };
}
