// A component's set-up, and the functions that only a set-up may call.
import { attempt } from '../core/errors';
import { currentOwner, Owner, runWithOwner, type Dispose } from '../core/owner';
import { isFunction } from '../core/values';
import { changeListeners } from '../dom/lifecycle';
import { isTracking, untracked } from '../reactive/graph';
import { firstLeaf, nearestOwner, type Mounted } from '../vdom/mounted';
import type { FunctionView } from '../vdom/types';

export type SetUp = (props: never) => FunctionView;

export class ComponentOwner extends Owner {
  override readonly order: number;
  isSettingUp = false;
  mountCallbacks?: (() => unknown)[];

  /** @param position There is none on the server. */
  constructor(
    readonly position?: Mounted,
    parent = position && nearestOwner(position),
  ) {
    super(parent);
    // After the views around it, which may remove it over the very change that its effects read.
    this.order = position ? position.depth + 0.5 : 0;
  }

  /** Runs a set-up, and gives the view that it returns. If it fails, what it started is stopped. */
  setUp(setUp: SetUp, props: object): FunctionView {
    this.isSettingUp = true;
    try {
      const view = runWithOwner(this, () => untracked(() => setUp(props as never)));
      if (isFunction(view)) return view;
      throw new TypeError(
        `The set-up of ${setUp.name || 'a component'} must return its view, as a function: ` +
          '() => html`…`. It cannot be async: use resource() for data.',
      );
    } catch (error) {
      this.end();
      throw error;
    } finally {
      this.isSettingUp = false;
    }
  }

  /** Calls the `onMount` callbacks once the component is in the document, unless it leaves first. */
  didMount(): void {
    const isInDocument = (): boolean => firstLeaf(this.position!).node!.isConnected;
    if (this.hasEnded || isInDocument()) return this.callMountCallbacks();
    const look = (): void => {
      if (isInDocument() && changeListeners.delete(look)) this.callMountCallbacks();
    };
    changeListeners.add(look);
    this.add(() => void changeListeners.delete(look));
  }

  private callMountCallbacks(): void {
    const call = (callback: () => unknown): unknown => {
      const result = runWithOwner(this, callback);
      if (isFunction(result)) this.add(result);
      return result;
    };
    for (const callback of this.mountCallbacks!.splice(0)) {
      if (!this.hasEnded) attempt(() => call(callback), 'onMount');
    }
  }
}

/** The owner of the component that is being set up. Anywhere else, it throws. */
export function requireSetUp(caller: string): ComponentOwner {
  const owner = currentOwner();
  if (owner instanceof ComponentOwner && owner.isSettingUp && !isTracking()) return owner;
  throw new Error(
    `${caller}() belongs in a component's set-up, the function given to component(): ` +
      'not in a view, a handler or an effect, nor after an await.',
  );
}

/** As {@link requireSetUp}, for a caller that takes a function. */
export function requireCallback(caller: string, callback: unknown): ComponentOwner {
  const owner = requireSetUp(caller);
  if (!isFunction(callback)) throw new TypeError(`${caller}() needs a function.`);
  return owner;
}

/**
 * Calls back once the component's elements are in the document, children first, and never on the
 * server. A function that the callback returns is called when the component leaves.
 * @example
 * onMount(() => input.focus());
 */
export function onMount(callback: () => unknown): void {
  (requireCallback('onMount', callback).mountCallbacks ??= []).push(callback);
}

/**
 * Calls back when the component leaves. Effects, watchers and resources stop by themselves.
 * @example
 * onCleanup(() => clearInterval(timer));
 */
export function onCleanup(callback: Dispose): void {
  requireCallback('onCleanup', callback).add(callback);
}
