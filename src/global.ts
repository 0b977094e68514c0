// The entry of the UMD build. Only as a script tag does it set globals and start by itself.
import { AppBlock, mix_convert, mix_fetch_data, mixhtml, mixonurl, s, start } from './api';
import { shared } from './core/page';
import { isPlainObject, type Dictionary } from './core/values';

export * from './api';

/** What the script tags of a page agree on. The last copy to load is the global, so it also starts. */
interface ScriptTags {
  globals: Dictionary;
  start?: () => unknown;
}

function setUpPage(script: HTMLScriptElement | null): void {
  const page = globalThis as Dictionary;
  const tags = shared<ScriptTags>('scriptTags', () => ({ globals: {} }));
  const globals = { AppBlock, s, mixhtml, mixonurl, mix_fetch_data, mix_convert };
  for (const [name, value] of Object.entries(globals)) {
    if (page[name] === tags.globals[name]) page[name] = tags.globals[name] = value;
  }
  if (script?.hasAttribute('data-manual')) return;
  tags.start = start;
  // A deferred script waits for those after it, which may configure the library.
  if (document.readyState === 'loading' || (script?.defer && !script.async)) {
    document.addEventListener('DOMContentLoaded', () => tags.start!());
  } else start();
}

// The wrapper has just made the global, and fills it after this. Under `require` it makes none.
const { Framework } = globalThis as Dictionary;
if (isPlainObject(Framework) && !Object.keys(Framework).length && typeof document === 'object') {
  setUpPage(document.currentScript as HTMLScriptElement | null);
}
