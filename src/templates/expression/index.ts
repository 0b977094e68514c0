export {
  CACHE_SIZE,
  compileAssignment,
  compileExpression,
  compileStatements,
  type Assign,
} from './compile';
export { splitPlaceholders, type Placeholder } from './placeholders';
export { intern, type Evaluate, type EvaluateAt, type Reference } from './references';
