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
