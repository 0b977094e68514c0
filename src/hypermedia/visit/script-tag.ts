import { firstHead } from './first-page';
import { takeHandedOverPage } from './handover';
import { addOwnScript } from './own-script';

/** What visits need done while the library's script tag is running. */
export function noteOwnScript(script: HTMLScriptElement | null): void {
  if (!script) return;
  addOwnScript(script);
  // By then the bundle has filled its global, and the parser has not gone on.
  queueMicrotask(() => {
    takeHandedOverPage(script);
    firstHead();
  });
}
