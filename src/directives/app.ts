// What directives need of the app that they are in.
import type { Dispose, Owner } from '../core/owner';
import { isObject, type Dictionary } from '../core/values';
import type { Evaluate, Scope } from '../expression';
import type { Source } from '../reactive/graph';
import { toRaw } from '../reactive/raw';
import type { Tree } from '../vdom/mounted';

/** The `directives` option of an AppBlock: functions that get a fresh element on every render. */
export interface AppDirectives {
  namesOn(element: Element): string[];
  /** Makes a view that calls these directives with what `body` has rendered. */
  wrap(names: string[], body: Evaluate): Evaluate;
}

/** How the part of a template that is being compiled is to be read. */
export interface Compiler {
  /** Who reports the faults in it. */
  app: { name: string; debug?: boolean };
  /** An island has none: its braces are text. */
  delimiters?: readonly string[];
  appDirectives?: AppDirectives;
  /** Each render evaluates every binding, as it must for an AppBlock with plain data. */
  rendersWhole?: boolean;
  /** Under `c-preserve`, values are written once. */
  isPreserved?: boolean;
  /** Under one of the app's own directives, everything is made afresh for each render. */
  isDisposable?: boolean;
  isInRow?: boolean;
  /** In a component's template, makes the view of a `<slot>`. */
  compileSlot?(name: string, fallback: Evaluate): Evaluate;
  /** For content that is shown away from where it was written: gets each of its outermost elements. */
  onTopElement?(element: Element, scope: Scope): void;
}

/** A template's content that a directive shows somewhere. */
export interface PlacedContent {
  update(scope: Scope): void;
  /** Morphs it into the template's new content. */
  change(scope: Scope): void;
  remove: Dispose;
}

/** The part of a running app that its users do not see. */
export interface AppRuntime {
  readonly tree: Tree;
  readonly owner: Owner;
  /** What the bindings follow that read something which is not reactive, unless it renders whole. */
  readonly untracked: Source | undefined;
  readonly refs: Dictionary<Element | undefined>;
  /** Renders the apps in reach whose data does not announce its changes. */
  readonly renderPlainApps: () => void;
  /** Like `renderPlainApps`, unless that would make the element anew and so set it up again. */
  renderAfterSetup(): void;
  own(node: Node, element?: Element): Dispose;
  onMorph(callback: () => unknown): Dispose;
  /** Calls back after each render that runs the render hooks. The result stops that. */
  onRender(callback: () => void): Dispose;
  /** Renders what a handler may have changed, between the render hooks. */
  renderAfterHandler(): void;
  placeContent(
    content: DocumentFragment,
    scope: Scope,
    writtenAt: Element,
    parent: Node,
    before: Node | null,
  ): PlacedContent;
}

export const runtimes = new WeakMap<object, AppRuntime>();

export const runtimeAt = (scope: Scope): AppRuntime => runtimes.get(scope.app)!;

export const isReactive = (value: unknown): boolean => toRaw(value) !== value;

export const isUntrackedObject = (value: unknown): boolean => isObject(value) && !isReactive(value);

/** `isInitial` is set during an app's first render, unless a later render of another app started it. */
export const rendering = { isInitial: false };
