// What a build does when a script tag loads it, and not under `require`: it sets globals and starts.
import { configure } from './core/config';
import { shared } from './core/page';
import { isPlainObject, type Dictionary } from './core/values';
import { noteOwnScript } from './hypermedia/visit/script-tag';

/** What the script tags of a page agree on. The last copy to load is the global, so it also starts. */
interface ScriptTags {
  globals: Dictionary;
  start?: () => unknown;
}

/** @param globals Each is defined only where the page has not taken its name. */
export function startFromScriptTag(start: () => unknown, globals: Dictionary): void {
  const page = globalThis as Dictionary;
  // The UMD wrapper has just made the global, and fills it after this. Under `require` it makes none.
  const isScriptTag = isPlainObject(page.Framework) && !Object.keys(page.Framework).length;
  if (!isScriptTag || typeof document !== 'object') return;

  const script = document.currentScript as HTMLScriptElement | null;
  const tags = shared<ScriptTags>('scriptTags', () => ({ globals: {} }));
  for (const [name, value] of Object.entries(globals)) {
    if (page[name] === tags.globals[name]) page[name] = tags.globals[name] = value;
  }
  noteOwnScript(script);
  const shown = script?.dataset.globals?.trim();
  if (shown !== undefined) configure({ globals: shown === '*' || shown.split(/[\s,]+/) });
  if (script?.hasAttribute('data-manual')) return;
  tags.start = start;
  // A deferred script waits for those after it, which may configure the library.
  if (document.readyState === 'loading' || (script?.defer && !script.async)) {
    document.addEventListener('DOMContentLoaded', () => tags.start!());
  } else start();
}
