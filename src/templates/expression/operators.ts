import type { Names } from '../names';

/** Operands may be anything, and mean what they do in JavaScript. `number` satisfies the compiler. */
export type Operand = (names: Names) => number;

type Evaluate = (names: Names) => unknown;
type Binary = [precedence: number, combine: (left: Operand, right: Operand) => Evaluate];

// Each operator has a closure of its own, so that running one involves no further dispatch.
export const BINARY: Record<string, Binary> = {
  '??': [1, (left, right) => (names) => left(names) ?? right(names)],
  '||': [1, (left, right) => (names) => left(names) || right(names)],
  '&&': [2, (left, right) => (names) => left(names) && right(names)],
  '==': [3, (left, right) => (names) => left(names) == right(names)],
  '!=': [3, (left, right) => (names) => left(names) != right(names)],
  '===': [3, (left, right) => (names) => left(names) === right(names)],
  '!==': [3, (left, right) => (names) => left(names) !== right(names)],
  '<': [4, (left, right) => (names) => left(names) < right(names)],
  '<=': [4, (left, right) => (names) => left(names) <= right(names)],
  '>': [4, (left, right) => (names) => left(names) > right(names)],
  '>=': [4, (left, right) => (names) => left(names) >= right(names)],
  in: [4, (left, right) => (names) => left(names) in (right(names) as never)],
  '+': [5, (left, right) => (names) => left(names) + right(names)],
  '-': [5, (left, right) => (names) => left(names) - right(names)],
  '*': [6, (left, right) => (names) => left(names) * right(names)],
  '/': [6, (left, right) => (names) => left(names) / right(names)],
  '%': [6, (left, right) => (names) => left(names) % right(names)],
};

export const PREFIX: Record<string, (operand: Operand) => Evaluate> = {
  '!': (operand) => (names) => !operand(names),
  '-': (operand) => (names) => -operand(names),
  '+': (operand) => (names) => +operand(names),
  typeof: (operand) => (names) => typeof operand(names),
};
