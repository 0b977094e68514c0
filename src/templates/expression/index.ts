export {
  CACHE_SIZE,
  compileAssignment,
  compileExpression,
  compileStatements,
  type Assign,
} from './compile';
export { splitPlaceholders, type Placeholder } from './placeholders';
export type { Evaluate, EvaluateAt } from './references';
