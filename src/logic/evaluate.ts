import { descend } from '../core/limits';
import { isFunction } from '../core/values';
import {
  asContainer,
  differs,
  holds,
  isArray,
  isContainer,
  keysOf,
  member,
  reuse,
  shallowCopy,
  type Container,
} from './data';
import { isFieldReducer } from './reducers';
import { definitionOf } from './scheme';
import type { Definition, Link } from './types';

/**
 * Gives the result of a part of the scheme, from its part of the draft and its previous result.
 * @param isUnshared Whether nobody else has seen `merged`, so that it may be written to.
 */
export type Evaluate = (merged: unknown, previous: unknown, isUnshared?: boolean) => Container;

/**
 * Turns a scheme into a function for one instance, so that a run neither inspects entries nor
 * parses paths.
 *
 * Reducers must see each result at once, yet nothing that exists may be modified. So a group is
 * copied when its first result differs, and the copy is written to its parent, which is copied in
 * turn. With `{ a: { x }, b: { y } }` and a new `x`, that copies `a` and the root, and never `b`.
 *
 * @param nest Makes the instance of a nested block.
 */
export function compile(
  scheme: Container,
  link: Link,
  nest: (definition: Definition, keys: string[]) => Evaluate,
): Evaluate {
  let draft: Container;
  let oldValue: unknown;

  function compileGroup(
    group: Container,
    groupKeys: string[],
    writeToParent: (result: Container) => void,
  ): Evaluate {
    let target: Container;
    let isCopy: boolean;
    let lastWritten = '';

    const steps = keysOf(group).map((key): ((previous: unknown) => void) => {
      const entry = group[key];
      const keys = [...groupKeys, key];
      const path = keys.join('.');
      const block = definitionOf(entry);
      const write = (result: unknown): void => {
        if (holds(target, key, result)) return;
        if (!isCopy) writeToParent((target = shallowCopy(target)));
        isCopy = true;
        target[(lastWritten = key)] = result;
      };
      if (isFieldReducer(entry)) {
        const calculate = entry.$reducer;
        return () => {
          const own = member(target, key);
          const result = calculate(own, draft, oldValue, keys, path, link);
          if (own === undefined || !Object.is(result, own)) write(result);
        };
      }
      if (block) {
        let run: Evaluate | undefined;
        return (previous) => {
          const before = member(previous, key);
          run ??= nest(block, keys);
          write(descend('Schemes', () => run!(member(target, key) ?? before, before)));
        };
      }
      if (isContainer(entry)) {
        const evaluate = descend('Schemes', () => compileGroup(entry, keys, write));
        return (previous) => write(evaluate(member(target, key), member(previous, key)));
      }
      return () => write(isFunction(entry) ? entry() : entry);
    });

    return (merged, previous, isUnshared = false) => {
      isCopy = isUnshared;
      writeToParent((target = asContainer(merged, isArray(group))));
      for (const step of steps) step(previous);
      // Checks the field written last first: if that differs, the others need no comparing.
      const hasChanged = differs(member(target, lastWritten), member(previous, lastWritten));
      return hasChanged ? target : reuse(target, previous);
    };
  }

  const evaluate = compileGroup(scheme, [], (root) => (draft = root));
  return (merged, previous, isUnshared) => evaluate(merged, (oldValue = previous), isUnshared);
}
