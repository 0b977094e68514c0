// What an AppBlock and an island have in common, as their users see it.
import type { Dispose } from '../core/owner';
import type { Dictionary, UntypedObject } from '../core/values';
import { keepRaw } from '../reactive/raw';
import { runtimeOf } from './runtime';
import type { CoreOptions } from './types';

/** Data, methods and an element that shows them. */
export class App<Data extends object = UntypedObject> {
  /** The element that it renders into; `undefined` if none was given. */
  declare el: HTMLElement;
  /** The very object that was given. */
  declare data: Data;
  declare methods: Dictionary;
  declare filters: Dictionary;
  declare name: string;
  declare allowBuiltins: string[];
  declare debug: boolean;

  constructor(options: CoreOptions<Data, never>) {
    keepRaw(this);
    this.name = options.name ?? 'AppBlock';
    this.data = options.data ?? ({} as Data);
    this.methods = { ...options.methods, Parent: this };
    this.filters = { ...options.filters };
    this.allowBuiltins = options.allowBuiltins ?? [];
    this.debug = !!options.debug;
  }

  /** The elements that have `c-ref`, by name. */
  get refs(): Dictionary<HTMLElement | undefined> {
    return (runtimeOf(this)?.refs ?? {}) as Dictionary<HTMLElement | undefined>;
  }

  /** Copies the top-level keys onto `data`, or with `replaceData` takes the object as `data`. Then renders. */
  setData(newData: Partial<Data>, replaceData = false): void {
    if (replaceData) this.data = newData as Data;
    else {
      for (const [key, value] of Object.entries(newData ?? {})) {
        if (key !== '__proto__') (this.data as Dictionary)[key] = value;
      }
    }
    this.render();
  }

  /** Brings the page up to date at once, between `beforeRender` and `afterRender`. Then calls back. */
  render(callback?: () => unknown): void {
    runtimeOf(this)?.render(callback);
  }

  /**
   * Marks a node that a widget made. Morphs leave it alone, saved pages leave it out, and if it is
   * outside the app's element, it is removed when the app ends.
   * @param element The element that the widget was started on. Give it if the node is a wrapper around that.
   * @returns A function that removes the node sooner.
   * @example
   * app.own(new TomSelect(app.refs.select).wrapper);
   */
  own(node: Node, element?: Element): Dispose {
    return runtimeOf(this)?.own(node, element) ?? (() => {});
  }

  /**
   * Calls back after a morph or a swap has changed the app's element or anything inside it.
   * @returns A function that stops this before the app ends.
   * @example
   * app.onMorph(() => picker.sync());
   */
  onMorph(callback: () => unknown): Dispose {
    return runtimeOf(this)?.onMorph(callback) ?? (() => {});
  }

  /** Releases its listeners, effects and timers, for good. What it rendered stays in the page. */
  destroy(): void {
    runtimeOf(this)?.owner.end();
  }
}
