// What a view returns. The renderer only reads these values.
import type { Untyped } from '../core/values';

/** Attributes by name. A function is a handler; `key` names the element among its siblings. */
export type Attributes = {
  [Type in keyof HTMLElementEventMap as `on${Type}`]?:
    ((this: HTMLElement, event: HTMLElementEventMap[Type]) => unknown) | false | null;
} & Record<string, unknown>;

/** An element, as {@link markup} describes it. */
export interface VNode {
  /** In upper case. */
  tagName: string;
  attrs: Attributes;
  children: Child[];
}

/** Any object with a `view` method. Each hook runs once in a life. */
export interface Component {
  view(): Child;
  /** Runs before the first `view()`. */
  slOnInit?(): unknown;
  /** Runs once the render that created the component is in the document. */
  slAfterInit?(): unknown;
  /** Runs before its element is removed or taken over. */
  slOnDestroy?(): unknown;
}

/** A view that renders again by itself when reactive state that it read changes. */
export type FunctionView = () => Child;

/** The result of {@link html}, {@link svg}, {@link each}, {@link unsafeHTML} or a {@link component}. */
export interface Renderable {
  /** How the renderer handles the value. Not for use outside the library. */
  readonly part: object;
}

/** Any value. The function is spelled out so that an inline listener or ref needs no annotation. */
export type HoleValue =
  ((argument: Untyped) => unknown) | Attributes | NonNullable<unknown> | null | undefined;

/** Anything that can be shown. Text is always text; `null`, `undefined` and booleans are nothing. */
export type Child =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | VNode
  | Renderable
  | Component
  | FunctionView
  | Node
  | readonly Child[];
