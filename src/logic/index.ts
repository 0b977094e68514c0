export { Block } from './block';
export { copy, extend, inherit, withHandler } from './changers';
export {
  composeHandlers,
  createHandler,
  isHandler,
  memoHandler,
  onCreateHandler,
  wrapHandler,
} from './handlers';
export { updateArray } from './merge';
export {
  createFieldReducer,
  fields,
  isFieldReducer,
  memo,
  option,
  reduce,
  value,
} from './reducers';
export { isBlock } from './scheme';
export type {
  BlockFactory,
  BlockHandler,
  BlockInstance,
  BlockInstanceOptions,
  Changes as BlockInstanceUpdatedFields,
  HandlerFunction,
  HandlerFunctionResult,
  Link as HandlerInstance,
  RecursivePartial,
  Reducer as FieldReducerInstance,
  UpdateFunction,
} from './types';
