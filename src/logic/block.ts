import { isFunction, isPlainObject } from '../core/values';
import { untracked } from '../reactive/graph';
import { trackKeyEverywhere, triggerKey } from '../reactive/keys';
import { demand, parsePath, type Container } from './data';
import { checkHandler } from './handlers';
import { merge, resolveChanges } from './merge';
import { createRunner } from './runner';
import { createView } from './state';
import type {
  BlockFactory,
  BlockInstance,
  BlockInstanceOptions,
  Definition,
  GivenOr,
  Link,
  Setup,
  ValueOf,
} from './types';

function createInstance(
  definition: Definition,
  initialValue: unknown,
  options?: BlockInstanceOptions,
): BlockInstance {
  const { scheme } = definition;
  /** Sends a new value to the block whose custom reducer runs this instance. */
  let updateParent: ((value: unknown) => unknown) | undefined;
  let view: Container | undefined;

  const runner = createRunner(definition, (changes) => {
    const result = instance(changes);
    updateParent?.(runner.value);
    return result;
  });

  function instance(changes?: unknown, childPath?: string, link?: Link): Container {
    if (runner.isInPass) return runner.update(changes as Container);
    if (isFunction(link)) updateParent = (value) => link(parsePath(childPath!), value);
    const partial = resolveChanges(changes, runner.value);
    const { value: previous, writableCopy } = runner;
    runner.writableCopy = undefined;
    const start = previous ?? merge({}, { ...resolveChanges(initialValue, previous) }, scheme);
    const draft = merge(start, { ...partial }, scheme, previous, writableCopy);
    // The first draft is not kept for reuse: it grew key by key, and V8 clones such objects slowly.
    let result = runner.run(draft, previous, previous && draft !== previous);
    if (result === previous) result = { ...result };
    // Nothing follows the first value, which a view may ask for as it renders.
    else if (previous) triggerKey(runner, 'value');
    runner.value = result;
    if (previous) options?.handleUpdate?.(result);
    return result;
  }

  const send = (changes?: unknown): unknown => untracked(() => instance(changes));

  return Object.defineProperty(instance, 'state', {
    get() {
      if (!runner.value) send();
      return (view ??= createView({
        read: () => runner.value,
        track: () => trackKeyEverywhere(runner, 'value'),
        send,
      }));
    },
  }) as BlockInstance;
}

/**
 * Describes how a piece of data is derived and checked. It returns a factory of instances, each of
 * which is given changes and returns its whole new value. The value's type is inferred from the
 * scheme unless it is given.
 * @example
 * const Ticket = Block({ seats: value(1), price: fields((seats) => seats * 12, ['seats']) });
 * const ticket = Ticket({ seats: 2 });
 * ticket({ seats: 5 }); // { seats: 5, price: 60 }
 */
export function Block<T = never, Scheme extends object = object>(
  scheme: Scheme,
  handler?: Setup<NoInfer<GivenOr<T, ValueOf<Scheme>>>>,
): BlockFactory<GivenOr<T, ValueOf<Scheme>>>;
export function Block(scheme: object, handler?: Setup): BlockFactory {
  demand(isPlainObject(scheme), 'a plain object for its scheme');
  const $block: Definition = { scheme, setup: handler && checkHandler(handler) };
  const factory = (initialValue?: unknown, options?: BlockInstanceOptions): BlockInstance =>
    createInstance($block, initialValue, options);
  return Object.assign(factory, { $block });
}
