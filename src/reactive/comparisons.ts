// A comparison with a reactive key, such as `row.id === state.selected`, that follows only its result.
import { isObject } from '../core/values';
import { Effect, isTracking, Source, track, trigger, untracked } from './graph';
import { toRaw } from './raw';
import { keepShapes } from './shapes';

/** The readers that compared a changing value with one fixed value. */
class Comparison extends Source {
  constructor(
    private readonly compared?: ComparedValue,
    private readonly value?: unknown,
  ) {
    super();
  }

  override unwatched(): void {
    this.compared!.forget(this.value);
  }
}

/** Wakes the readers of comparisons, so whoever runs some of those early runs these first. */
export class ComparisonEffect extends Effect {}

/** Follows a value for as long as it is compared, and wakes the readers of the old and the new one. */
export class ComparedValue {
  private readonly comparisons = new Map<unknown, Comparison>();
  private readonly effect = new ComparisonEffect(() => this.refresh());
  protected current: unknown;

  constructor(protected readonly read: () => unknown) {
    keepShapes(new Comparison());
  }

  equals(given: unknown): boolean {
    const value = toRaw(given);
    if (!isTracking()) return toRaw(this.read()) === value;
    // A change that is still waiting for the scheduler counts already.
    if (!this.comparisons.size || this.isOutdated()) this.refresh();
    let comparison = this.comparisons.get(value);
    if (!comparison) this.comparisons.set(value, (comparison = new Comparison(this, value)));
    track(comparison);
    return this.current === value;
  }

  forget(value: unknown): void {
    this.comparisons.delete(value);
    if (!this.comparisons.size) this.effect.stop();
  }

  protected isOutdated(): boolean {
    return this.effect.takeChange();
  }

  private refresh(): void {
    const previous = this.current;
    this.current = toRaw(this.effect.read(this.read));
    if (Object.is(this.current, previous)) return;
    trigger(this.comparisons.get(previous));
    trigger(this.comparisons.get(this.current));
  }
}

type Holder = Record<string, unknown>;

class ComparedKey extends ComparedValue {
  readonly target: Holder;

  constructor(
    view: Holder,
    private readonly key: string,
  ) {
    super(() => view[key]);
    this.target = toRaw(view);
  }

  /** As `===` has it, for which an object and its reactive view differ. */
  holds(value: unknown): boolean {
    return this.equals(value) && (!isObject(value) || untracked(this.read) === value);
  }

  /** A render that was asked for also shows what was written to the plain object. */
  protected override isOutdated(): boolean {
    return super.isOutdated() || toRaw(this.target[this.key]) !== this.current;
  }
}

/** `null` stands for a key that has a getter or is inherited. */
const comparedKeys = new WeakMap<object, Map<string, ComparedKey | null>>();

/** What compares a key, if the object is reactive and no code stands behind the key. */
export function comparedKeyOf(object: object, key: string): ComparedKey | null {
  const target = toRaw(object);
  if (target === object) return null;
  let keys = comparedKeys.get(object);
  if (!keys) comparedKeys.set(object, (keys = new Map()));
  let compared = keys.get(key);
  if (compared === undefined) {
    const property = Reflect.getOwnPropertyDescriptor(target, key);
    const isData = property ? 'value' in property : !(key in target);
    keys.set(key, (compared = isData ? new ComparedKey(object as Holder, key) : null));
  }
  return compared;
}

/** `object[key] === value`. If the object is reactive, the reader runs again only when that changes. */
export const keyEquals = (object: object, key: string, value: unknown): boolean =>
  comparedKeyOf(object, key)?.holds(value) ?? (object as Holder)[key] === value;
