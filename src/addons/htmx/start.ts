import { observeElements } from 'blockframe';
import { createApi, type Htmx } from './api';
import { isElement, nearest, parseJson } from './attributes';
import { config } from './config';
import { fire } from './events';
import { headSupport, listenForHeads } from './ext-head-support';
import { jsonEncoding } from './ext-json-enc';
import { morphing } from './ext-morph';
import { preloading } from './ext-preload';
import { responseTargets } from './ext-response-targets';
import { serverEvents } from './ext-sse';
import { webSockets } from './ext-ws';
import { addExtension } from './extensions';
import { startHistory } from './history';
import { addIndicatorStyles } from './indicators';
import { activeAttributes, process } from './process';
import { whenReady } from './ready';
import { unsettled } from './settling';
import { processing } from './state';
import { abortTurn } from './turns';

const BUILT_IN_EXTENSIONS = {
  'head-support': headSupport,
  'json-enc': jsonEncoding,
  morph: morphing,
  preload: preloading,
  'response-targets': responseTargets,
  sse: serverEvents,
  ws: webSockets,
};

/** What the library puts in the page needs no `htmx.process`. As in htmx, what other scripts add does. */
function followLibrary(): void {
  document.addEventListener('mix:load', () => process(document.body));
  document.addEventListener('mix:swap', ({ detail }) =>
    detail.nodes.filter(isElement).forEach(process),
  );
  const attributes = activeAttributes().flatMap((name) => [name, 'data-' + name]);
  const inIslands = `[c-app] :is(${attributes.map((name) => `[${name}]`)},[hx-boost] a,[hx-boost] form,[type=submit][form])`;
  observeElements({
    attributes,
    // The long selector is slow on a large swap, so a page with no island is spared it.
    selector: () => (document.querySelector('[c-app]') ? inIslands : '[c-app]'),
    enter(element) {
      const isInIsland = element.closest('[c-app]');
      if (isInIsland && !nearest(element, (each) => unsettled.has(each))) process(element);
    },
  });
}

function startDocument(): void {
  const meta = document.querySelector<HTMLMetaElement>('meta[name=htmx-config]');
  Object.assign(config, meta && parseJson(meta.content));
  if (config.includeIndicatorStyles) addIndicatorStyles();
  document.addEventListener('htmx:abort', abortTurn);
  listenForHeads();
  startHistory();
  process(document.body);
  followLibrary();
  // The page's own `DOMContentLoaded` listeners may still want to hear it.
  setTimeout(() => fire(document.body, 'htmx:load'));
}

/**
 * Turns on `hx-*` attributes in the document, once that is parsed, and makes the global `htmx`.
 * Calling it twice is harmless.
 * @example
 * import { startHtmx } from 'blockframe/htmx';
 * const htmx = startHtmx();
 * htmx.config.defaultSwapStyle = 'outerHTML';
 */
export function startHtmx(): Htmx {
  // Another copy has started, or htmx itself. An element with that id is a global too.
  const page = globalThis as { htmx?: Htmx };
  if (page.htmx?.process) return page.htmx;
  const htmx = (page.htmx = createApi());
  processing.process = process;
  for (const [name, extension] of Object.entries(BUILT_IN_EXTENSIONS)) {
    addExtension(name, extension);
  }
  whenReady(startDocument);
  return htmx;
}
