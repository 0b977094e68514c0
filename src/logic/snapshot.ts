import { descend } from '../core/limits';
import { isArray, isContainer, shallowCopy, type Container } from './data';

/** Data with no more members than this, none of them nested, is cheaper to walk again than to note. */
const FEW_MEMBERS = 32;

interface ViewSource {
  /** What the view shows now. */
  data(): unknown;
}

/** Unset until there is a view. */
let views: WeakMap<object, ViewSource> | undefined;

export function registerView(view: object, source: ViewSource): void {
  (views ??= new WeakMap()).set(view, source);
}

/**
 * Replaces each state view in the data by what it shows. A view follows its path, so one that was
 * stored (`state.lines = state.lines.filter(...)`) would show another item, or itself, afterwards.
 * @param stored What the block holds at this place. It has no views, so members that the data
 *   shares with it are skipped.
 */
export function snapshot(data: unknown, stored?: unknown): unknown {
  return views && isContainer(data) ? replaceViews(data, stored, new Map()) : data;
}

/** @param results The result for each container met so far, for data that is shared or cyclic. */
function replaceViews(data: Container, stored: unknown, results: Map<unknown, unknown>): unknown {
  const known = views!.get(data)?.data() ?? results.get(data);
  if (known) return known;
  const keys = isArray(data) ? undefined : Object.keys(data);
  const count = (keys ?? (data as Container & unknown[])).length;
  let result = data;
  let isNoted = count > FEW_MEMBERS;
  if (isNoted) results.set(data, data);

  for (let index = 0; index < count; index++) {
    const key = keys ? keys[index] : index;
    const item = data[key];
    if (typeof item !== 'object') continue;
    const storedItem = (stored as Container | undefined)?.[key];
    if (item === storedItem || key === '__proto__' || !isContainer(item)) continue;
    if (!isNoted) results.set(data, data);
    isNoted = true;
    const replaced = descend('Objects', () => replaceViews(item, storedItem, results));
    if (replaced === item) continue;
    if (result === data) results.set(data, (result = shallowCopy(data)));
    result[key] = replaced;
  }
  return result;
}
