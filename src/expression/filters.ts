import { logOnce } from '../core/app-errors';
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { noteUntrackedRead } from '../core/untracked-reads';
import { findDefinition } from './definitions';
import { hasFunction } from './names';
import type { Host, Scope } from './scope';

/** An app's own filter comes before the page's. An unknown one is reported, and passes the value on. */
export function applyFilter(
  scope: Scope,
  name: string,
  value: unknown,
  options: unknown[],
  place?: string,
): unknown {
  noteUntrackedRead();
  for (let frame: Scope | undefined = scope; frame; frame = frame.outer) {
    const { app } = frame;
    if (!hasFunction(app.filters, name)) continue;
    const own = app.filters[name] as (app: Host, ...values: unknown[]) => unknown;
    return options.length
      ? own.call(app.filters, app, value, ...options)
      : own.call(app.filters, app, value);
  }
  const filter = findDefinition('filters', name);
  if (filter) return filter(value, ...options);
  if (IS_DEVELOPMENT) checks.unknownFilter?.(scope, name);
  logOnce(scope.app, `${place}: Unknown filter "${name}"`);
  return value;
}
