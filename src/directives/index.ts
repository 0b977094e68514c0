export * from './magics/public';
export { defineDirective } from './table';
export type { DirectiveContext, DirectiveOptions, DirectiveSetup } from './types';
