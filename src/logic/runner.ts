// The runs of one instance, outermost or nested: its scheme, then the passes of its handler.
import { report } from '../core/errors';
import { MAX_ROUNDS } from '../core/limits';
import { keysOf, read, reuse, type Container } from './data';
import { compile, type Evaluate } from './evaluate';
import { callHandler, checkHandler, type Update } from './handlers';
import { merge, placeAt, resolveChanges } from './merge';
import type { Definition, Link } from './types';

export interface Runner {
  /** The current value, or during a run the latest one. */
  value?: Container;
  /**
   * A copy of the value that nothing else refers to, which the next run uses as its draft. V8 clones
   * the same object again far faster than it clones a clone, and that is most of a wide form's run.
   */
  writableCopy?: Container;
  isInPass?: boolean;
  /** Evaluates the scheme, then calls the handler. If that throws, the value goes back to `previous`. */
  run: Evaluate;
  update: Update;
}

/** @param updateLater Performs the whole run that an `update` outside a pass stands for. */
export function createRunner(
  { scheme, setup }: Definition,
  updateLater: (changes: unknown) => unknown,
): Runner {
  const handle = setup && checkHandler(setup());
  let isEvaluating: boolean;
  let hasUpdated: boolean;
  /** The fields to name in the error if the handler never stops updating. */
  let updatedFields: Set<string> | undefined;

  const link: Link = (keys, changes) => read(update(placeAt(runner.value, keys, changes)), keys);

  // A nested block starts each run from its part of this value, so it needs no rollback of its own.
  const evaluateScheme = compile(
    scheme,
    link,
    (child, keys) => createRunner(child, (changes) => link(keys, changes)).run,
  );

  function evaluate(draft: unknown, isUnshared?: boolean): Container {
    if (isEvaluating) {
      throw new Error('A logic block was updated from its own reducer or a nested handler.');
    }
    isEvaluating = true;
    try {
      const result = evaluateScheme(draft, runner.value, isUnshared);
      runner.writableCopy = isUnshared ? (draft as Container) : undefined;
      return (runner.value = result === runner.writableCopy ? { ...result } : result);
    } finally {
      isEvaluating = false;
    }
  }

  function update(changes: unknown): Container {
    if (!runner.isInPass) return updateLater(changes) as Container;
    const partial = resolveChanges(changes, runner.value);
    const result = evaluate(merge(runner.value, partial, scheme, runner.value));
    hasUpdated = true;
    if (updatedFields) for (const key of keysOf(partial)) updatedFields.add(key);
    return result;
  }

  function runPasses(oldValue: Container | undefined): void {
    updatedFields = undefined;
    for (let pass = 1; pass <= MAX_ROUNDS; pass++) {
      const { value } = runner;
      // Collects the names in the later passes only, since the first may update other fields once.
      if (pass > MAX_ROUNDS / 2) updatedFields ??= new Set();
      hasUpdated = false;
      callHandler(handle!, runner.update, oldValue);
      if (!hasUpdated) return;
      oldValue = value;
    }
    const names = [...updatedFields!].join(', ') || 'no field';
    report(
      new Error(`A handler kept updating (${names}): stopped after ${MAX_ROUNDS} passes.`),
      'handler',
    );
  }

  const runner: Runner = {
    update: Object.assign(update, { latest: () => runner.value! }),
    run(draft, previous, isUnshared) {
      runner.value = previous as Container;
      const result = evaluate(draft, isUnshared);
      if (!handle) return result;
      runner.isInPass = true;
      try {
        runPasses(previous as Container);
        return runner.value === result ? result : reuse(runner.value, previous);
      } catch (error) {
        runner.value = previous as Container;
        runner.writableCopy = undefined;
        throw error;
      } finally {
        runner.isInPass = false;
      }
    },
  };
  return runner;
}
