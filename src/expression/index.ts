export {
  CACHE_SIZE,
  compileAssignment,
  compileExpression,
  compileHandler,
  compileScript,
  compileStatements,
  type Assign,
  type CompiledExpression,
  type EvaluateAt,
  type Facts,
  type Script,
} from './compile';
export { dataInReach, registerData } from './data';
export { addDefinition, findDefinition, type Surroundings } from './definitions';
export { compileLoop } from './loops';
export { resolve } from './names';
export { splitPlaceholders, type Placeholder } from './placeholders';
export { asProperty, type DescribeProperty } from './properties';
export type { Row } from './rows';
export {
  appFrameOf,
  appScope,
  atElement,
  variablesOf,
  withVariable,
  type Evaluate,
  type Host,
  type Scope,
} from './scope';
