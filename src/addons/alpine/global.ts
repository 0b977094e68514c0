// The entry of the script tag: it sets the global `Alpine`, and starts once the page's scripts have run.
import { Alpine } from './index';
import { warnOnce } from './messages';
import { declareSyntax, progress, start } from './start';

const LOADED = Symbol.for('blockframe.alpine');

const startOnce = (): unknown => progress.isStarted || start();

function load(): void {
  const script = document.currentScript as HTMLScriptElement | null;
  Object.assign(window, { Alpine: Object.assign(Alpine, { [LOADED]: true }) });
  // The library's own tag may be a deferred one, which has yet to run.
  if ('Framework' in window) declareSyntax();
  if (script?.hasAttribute('data-manual')) return;
  const isParsing = document.readyState === 'loading';
  if (!isParsing && !(script?.defer && !script.async)) return queueMicrotask(startOnce);
  // Capturing puts it before the page's own listeners, which expect running components.
  addEventListener('DOMContentLoaded', startOnce, true);
  // A deferred script after this one may listen for `alpine:init`, or may expect that it is over.
  // Reading a store or a component's data shows the second.
  const { store, $data } = Alpine;
  // So does an inline script after a tag that stands at the end of the body.
  const isInBody = !!script?.closest('body');
  const startIfParsed = (): unknown =>
    (document.readyState === 'loading' && !isInBody) || startOnce();
  Alpine.$data = (element) => (startIfParsed(), $data(element));
  Alpine.store = (name, value) => {
    if (value === undefined && store(name) === undefined) startIfParsed();
    return store(name, value);
  };
}

const former = (window as { Alpine?: object }).Alpine;
if (!former || former instanceof Element) load();
else if (!(LOADED in former))
  warnOnce("The page still loads Alpine, so blockframe's add-on is off.");
