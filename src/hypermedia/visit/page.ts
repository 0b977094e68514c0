// What is known about a page apart from its body, and which page is shown.
import { shared } from '../../core/page';
import { parseUrl } from '../../core/urls';
import { findAll, is, SVG } from '../../dom/nodes';
import { inertDocument } from '../../dom/parsing';
import { writeCount } from '../../http/writes';
import type { ShownItem } from '../../navigation/head';
import { FIXED, isMergeable, readHeadItem, type HeadItem } from '../../navigation/head-items';
import { currentEntry } from '../../navigation/history';
import type { Reply } from '../reply/parsing';
import { scriptsOf, scriptsThatRan, type Script } from '../reply/scripts';
import { firstHead } from './first-page';
import { isOwnScript } from './own-script';
import { attributesOf, type Attributes } from './root-attributes';
import { storageRuleOf, type StorageRule } from './storage';

/** It holds no node of a page's own, so a saved one keeps no old document in memory. */
export interface Page {
  /** An entry's `mixpage` names the page that it belongs to. */
  id: number;
  /** Changes with each pushed swap. */
  version: number;
  storage: StorageRule;
  head: HeadItem[];
  rootAttributes: Attributes;
  /** The library's own is in neither list. */
  headScripts: Script[];
  bodyScripts: Script[];
  /** Its `mix-track` elements, as one text. */
  tracked: string;
  /** Its elements that take effect only as a page loads, as one text. */
  fixed: string;
  /** What else it has that works only in a page load. */
  loadOnlyPart?: string;
  /** It was visited, or left, under `mix-boost="all"`. */
  takesUnmarked?: boolean;
  /** `writeCount()` when it came. */
  writes: number;
}

interface Shown {
  page: Page;
  head: ShownItem[];
  /** Aborts when another page takes its place. */
  stay: AbortController;
  /** The one that the browser loaded, whose scripts and policy stay in force. */
  first: Page;
}

function findLoadOnlyPart({ head, body }: Document, scripts: Script[]): Element | null | undefined {
  if (body && is(body, 'frameset,[onload]')) return body;
  const inSvg = scripts.find(({ element }) => element.namespaceURI === SVG);
  return inSvg?.element ?? head.querySelector('meta[http-equiv="refresh" i]');
}

const keysOf = (items: HeadItem[], selector: string): string =>
  items
    .filter(({ source }) => is(source, selector))
    .map(({ key }) => key)
    .sort()
    .join();

const detach = (script: Script): Script => ({
  ...script,
  element: inertDocument().importNode(script.element, true),
});

type Contents = Omit<Page, 'id' | 'storage' | 'rootAttributes'>;

function describe(root: Document, items: HeadItem[], head: Script[], body: Script[]): Contents {
  const others = (scripts: Script[]): Script[] =>
    scripts.filter(({ key }) => !isOwnScript(key)).map(detach);
  const loadOnly = findLoadOnlyPart(root, body);
  return {
    version: Math.random(),
    head: items
      .filter(({ source }) => isMergeable(source))
      .map(({ key, source }) => ({ key, source })),
    headScripts: others(head),
    bodyScripts: others(body),
    tracked: keysOf(items, '[mix-track]'),
    fixed: keysOf(items, FIXED),
    loadOnlyPart: loadOnly ? (loadOnly.cloneNode() as Element).outerHTML : undefined,
    writes: writeCount(),
  };
}

/** @param address Where the page came from. */
export function readPage({ page, policy }: Reply, headers: Headers, address: string): Page {
  const { head, body, documentElement } = page!;
  const baseHref = head.querySelector('base[href]')?.getAttribute('href') ?? '';
  const base = parseUrl(baseHref, address)?.href ?? address;
  // The body's style sheets go in the head as well, so that they have loaded when it shows.
  const elements = [
    ...head.children,
    ...findAll(body, 'link[rel~="stylesheet" i]:not(noscript *)'),
  ];
  const items = elements.map((element) =>
    readHeadItem(element, is(element, 'base') ? address : base),
  );
  const [headScripts, bodyScripts] = [head, body].map((part) => scriptsOf(part, policy, base));
  const contents = describe(page!, items, headScripts, bodyScripts);
  if (headers.has('refresh')) contents.loadOnlyPart = 'a Refresh header';
  const rootAttributes = attributesOf(documentElement);
  return { ...contents, id: Math.random(), storage: storageRuleOf(headers), rootAttributes };
}

/** A script that another one has made is `async` without the attribute. */
const isFromParser = ({ element }: Script): boolean =>
  !element.async || element.hasAttribute('async');

function readFirstPage(): Page {
  const { items, rootAttributes } = firstHead();
  const headScripts = items.flatMap(({ element }) => scriptsOf(element)).filter(isFromParser);
  const bodyScripts = document.body ? scriptsOf(document.body).filter(isFromParser) : [];
  for (const { key } of [...headScripts, ...bodyScripts]) scriptsThatRan().add(key);
  const { state } = currentEntry();
  return {
    ...describe(document, items, headScripts, bodyScripts),
    id: (state.mixpage as number) ?? Math.random(),
    version: (state.mixvisit as number) ?? Math.random(),
    storage: { verdict: 'allowed' },
    rootAttributes,
  };
}

const serverHead = (): ShownItem[] => firstHead().items.filter(({ source }) => isMergeable(source));

export const shown = (): Shown =>
  shared('shownPage', () => {
    const page = readFirstPage();
    const state = { page, first: page, head: serverHead(), stay: new AbortController() };
    const readAgain = (): void => {
      const { id, version } = page;
      if (state.page !== page) return;
      Object.assign(page, readFirstPage(), { id, version });
      state.head = serverHead();
    };
    if (document.readyState === 'loading') addEventListener('DOMContentLoaded', readAgain, true);
    return state;
  });

export const shownPage = (): Page => shown().page;

export const isFirstPage = (): boolean => shown().page === shown().first;
