// Says, for messages, which view a position belongs to.
import { messageOf } from '../core/errors';
import type { Mounted, Part } from './mounted';

/** The part of a value that is a view of its own, such as a component. */
export interface ViewPart<Value> extends Part<Value> {
  /** Empty if the view has no name. */
  viewName(m: Mounted): string | undefined;
}

/** For the top position of each mounted view, the function that describes it. */
export const rootNames = new WeakMap<Mounted, () => string>();

/** The name of a function, or of an object's class. */
export function nameOfView(view: unknown): string {
  const { name = '' } = (typeof view === 'function' ? view : view?.constructor) ?? {};
  // A function takes the name of the key that it is written at, which says nothing here.
  return /^(Object|component|view|viewOf|#.*)$/.test(name) ? '' : name;
}

/**
 * Such as `Row in the view on #app`. There is none for an island or an AppBlock.
 * @param view The function that was drawing the position, if that is known.
 */
export function describeView(position: Mounted | undefined, view?: unknown): string | undefined {
  let name: string | undefined = nameOfView(view);
  for (let m = position ?? null; m; m = m.parent) {
    name ||= (m.part as Partial<ViewPart<never>> | null)?.viewName?.(m);
    const root = rootNames.get(m)?.();
    if (root) return name ? `${name} in ${root}` : root;
  }
}

/** Whether it is the top of a mounted class component, whose errors are reported as they are. */
export const keepsErrors = (m: Mounted): boolean => !m.parent && m.tree.showsData === false;

/** An error of the same kind whose message names the view, with the original as its cause. */
export function withViewName(cause: unknown, m: Mounted | undefined, draw?: unknown): unknown {
  const view = m && !keepsErrors(m) && describeView(m, draw);
  if (!view) return cause;
  const kinds = [TypeError, RangeError, ReferenceError, SyntaxError];
  const Kind = kinds.find((kind) => cause instanceof kind) ?? Error;
  return new Kind(`${messageOf(cause)} (in ${view})`, { cause });
}
