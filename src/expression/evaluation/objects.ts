// Object literals.
import { markInterpreted } from '../../core/untracked-reads';
import { descriptorFor, isPropertyValue } from '../properties';
import type { Evaluate, Scope } from '../scope';
import type { Entry, ObjectLiteral, Spread } from '../syntax/tree';
import { once } from './awaiting';
import type { Context } from './context';
import { toKey, type Holder } from './references';

interface CompiledEntry {
  type: (Entry | Spread)['type'];
  key?: (scope: Scope) => PropertyKey;
  value: Evaluate;
}

function compileEntry(context: Context, entry: Entry | Spread): CompiledEntry {
  const { type } = entry;
  if (entry.type === 'spread') {
    const value = context.compile(entry.operand);
    const copy: Evaluate = (scope) => ({ ...(value(scope) as object) });
    return { type, key: undefined, value: context.isResumed ? once(context, copy) : value };
  }
  const key = context.compile(entry.key);
  const value = context.compile(entry.value);
  return {
    type,
    key: once(context, (scope: Scope) => toKey(key(scope))),
    value:
      entry.value.type === 'function' ? (scope) => markInterpreted(value(scope) as object) : value,
  };
}

export function compileObject(context: Context, node: ObjectLiteral): Evaluate {
  const entries = node.entries.map((entry) => compileEntry(context, entry));
  return (scope) => {
    let result: Holder = {};
    // Spreading and assigning are faster than defining, but would call getters and setters.
    let hasAccessors = false;
    for (const entry of entries) {
      const { type } = entry;
      const key = entry.key?.(scope);
      const value = entry.value(scope);
      if (key === undefined) {
        const source = value as object;
        if (!hasAccessors) result = { ...result, ...source };
        else Object.defineProperties(result, Object.getOwnPropertyDescriptors({ ...source }));
      } else if (key === '__proto__') continue;
      else if (type !== 'entry') {
        hasAccessors = true;
        Object.defineProperty(result, key, { [type]: value, enumerable: true, configurable: true });
      } else if ((hasAccessors ||= isPropertyValue(value)))
        Object.defineProperty(result, key, descriptorFor(key, value));
      else result[key] = value;
    }
    return result;
  };
}
