import type { Evaluate, Scope } from '../scope';

/** Operands may be anything, and mean what they do in JavaScript. `number` satisfies the compiler. */
export type Operand = (scope: Scope) => number;

// Each operator has a closure of its own, so that running one involves no further dispatch.
export const BINARY: Record<string, (left: Operand, right: Operand) => Evaluate> = {
  '??': (left, right) => (scope) => left(scope) ?? right(scope),
  '||': (left, right) => (scope) => left(scope) || right(scope),
  '&&': (left, right) => (scope) => left(scope) && right(scope),
  '|': (left, right) => (scope) => left(scope) | right(scope),
  '^': (left, right) => (scope) => left(scope) ^ right(scope),
  '&': (left, right) => (scope) => left(scope) & right(scope),
  '==': (left, right) => (scope) => left(scope) == right(scope),
  '!=': (left, right) => (scope) => left(scope) != right(scope),
  '===': (left, right) => (scope) => left(scope) === right(scope),
  '!==': (left, right) => (scope) => left(scope) !== right(scope),
  '<': (left, right) => (scope) => left(scope) < right(scope),
  '<=': (left, right) => (scope) => left(scope) <= right(scope),
  '>': (left, right) => (scope) => left(scope) > right(scope),
  '>=': (left, right) => (scope) => left(scope) >= right(scope),
  in: (left, right) => (scope) => left(scope) in (right(scope) as never),
  instanceof: (left, right) => (scope) =>
    (left(scope) as unknown) instanceof (right(scope) as never),
  '<<': (left, right) => (scope) => left(scope) << right(scope),
  '>>': (left, right) => (scope) => left(scope) >> right(scope),
  '>>>': (left, right) => (scope) => left(scope) >>> right(scope),
  '+': (left, right) => (scope) => left(scope) + right(scope),
  '-': (left, right) => (scope) => left(scope) - right(scope),
  '*': (left, right) => (scope) => left(scope) * right(scope),
  '/': (left, right) => (scope) => left(scope) / right(scope),
  '%': (left, right) => (scope) => left(scope) % right(scope),
  '**': (left, right) => (scope) => left(scope) ** right(scope),
};

export const PREFIX: Record<string, (operand: Operand) => Evaluate> = {
  '!': (operand) => (scope) => !operand(scope),
  '-': (operand) => (scope) => -operand(scope),
  '+': (operand) => (scope) => +operand(scope),
  '~': (operand) => (scope) => ~operand(scope),
  typeof: (operand) => (scope) => typeof operand(scope),
  void: (operand) => (scope) => void operand(scope),
};
