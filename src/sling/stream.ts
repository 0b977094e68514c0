import { deepClone, type Untyped } from '../core/values';
import { subscribable, type Subscribable } from './subscribable';

/** Takes values that it has not seen, at least one, and returns their replacements. */
export type Transformer<T> = (values: T[]) => T[] | T;

/** A list whose values pass through a chain of transformers. Listeners get the whole list. */
export interface Stream<T> extends Subscribable<T[]> {
  /** Runs the value through the chain and appends what comes out. */
  push(value: T): this;
  /** Replaces the data with these values, run through the chain. */
  from(values: Iterable<T>): this;
  /** Adds to the chain, and applies the transformer to the present data. */
  transform(transformer: Transformer<T>): this;
  /** Empties the chain. The data stays. */
  clearTransformers(): this;
  /** Calls the function once with the data array itself. */
  call(task: (data: T[]) => unknown): this;
  /** A deep copy of the data. Views and effects that read it follow it. */
  getData(): T[];
}

const apply = <T>(values: T[], transformer: Transformer<T>): T[] =>
  values.length ? ([] as T[]).concat(transformer(values)) : values;

/**
 * Makes an empty stream.
 * @example
 * Stream().transform((values) => values.filter((n) => n > 0)).from([1, -2, 3]).getData(); // [1, 3]
 */
export function Stream<T = Untyped>(): Stream<T> {
  let data: T[] = [];
  let chain: Transformer<T>[] = [];
  const stream: Stream<T> = subscribable<T[], Stream<T>>((emit, follow) => ({
    push(value) {
      for (const result of chain.reduce(apply<T>, [value])) data.push(result);
      return emit(data);
    },
    from: (values) => emit((data = chain.reduce(apply<T>, [...values]))),
    transform(transformer) {
      // One that throws joins no chain and spoils no data.
      data = apply([...data], transformer);
      chain.push(transformer);
      return emit(data);
    },
    clearTransformers() {
      chain = [];
      return stream;
    },
    call(task) {
      task(data);
      return stream;
    },
    getData() {
      follow();
      return deepClone(data);
    },
  }));
  return stream;
}
