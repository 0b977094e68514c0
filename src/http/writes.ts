// Counts the page's writes, after which what was fetched earlier may be out of date.
import { shared } from '../core/page';
import { isRead } from './prepare';

const writes = (): { count: number } => shared('writes', () => ({ count: 0 }));

/** Goes up when a write is sent, by any API, and again when it has ended. */
export const writeCount = (): number => writes().count;

export function countWrite(method: string): void {
  if (!isRead(method)) writes().count++;
}
