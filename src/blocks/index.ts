export { createBlock } from './create';
export { loadHtml } from './html';
export type {
  BlockDeclare,
  ConfType,
  ConnectedBlock,
  Context,
  CreatedBlock,
  Env,
  Watcher,
} from './types';
// The names that Rallie's own declarations use.
export type {
  AssetsConfigType,
  BlockDeclare as BlockType,
  ConnectedBlock as BaseBlock,
  Context as ContextType,
  LinkType,
  Middleware as MiddlewareFnType,
  Next as NextFnType,
  ScriptType,
} from './types';
