export { each } from './each';
export { html, svg } from './html';
export { markup, markup as m, textNode } from './markup';
export { unsafeHTML } from './raw';
export type { Attributes, Child, Component, FunctionView, Renderable, VNode } from './types';
