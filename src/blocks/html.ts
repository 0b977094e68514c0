import { findAll, idOf } from '../dom/nodes';
import { parseDocument } from '../dom/parsing';
import type { Dictionary } from '../core/values';
import { renewScript } from './elements';
import { startLink } from './loading';
import type { Context, Middleware } from './types';

type Resource = HTMLScriptElement | HTMLLinkElement | HTMLStyleElement;

/** The options of {@link loadHtml}. */
export interface LoadHtmlOptions {
  /** The URL of each block's page, absolute or relative to the document. */
  entries?: Dictionary<string>;
  /**
   * Gets a page.
   * @default fetch
   */
  fetch?: (url: string) => Promise<Response>;
  /** Leaves out each script, link and style for which the result is falsy. */
  filter?: (element: Resource) => unknown;
  /**
   * Resolves `/x.js` against the page's folder, not its origin.
   * @default false
   */
  regardHtmlPathAsRoot?: boolean;
}

async function fetchPage(
  url: string,
  get: LoadHtmlOptions['fetch'] = fetch,
): Promise<[Document, URL]> {
  try {
    const response = await get(url);
    if (!response.ok) throw `status ${response.status}`;
    const address = new URL(response.redirected ? response.url : url, document.baseURI);
    return [parseDocument(await response.text()), address];
  } catch (cause) {
    throw new Error(`Could not load the page ${url} (${cause})`, { cause });
  }
}

/** Moves the content of the element that the URL's fragment names into this document. */
function placeContent(page: Document, url: string): boolean {
  const fragment = /#(.+)/.exec(url)?.[1];
  const source = findAll(page, '[id]').find((element) =>
    [idOf(element), encodeURI(idOf(element)!)].includes(fragment!),
  );
  if (!source) return false;
  const target = document.getElementById(idOf(source)!);
  if (target) target.replaceChildren(...source.childNodes);
  else (document.body ?? document.documentElement).append(source);
  return true;
}

async function insertPage(ctx: Context, url: string, options: LoadHtmlOptions): Promise<boolean> {
  const { filter = () => true, regardHtmlPathAsRoot } = options;
  const [page, address] = await fetchPage(url, options.fetch);
  const resolve = (path: string | null): string =>
    path
      ? new URL(regardHtmlPathAsRoot ? path.replace(/^\/(?!\/)/, './') : path, address).href
      : '';

  const all = findAll<Resource>(page, 'script,link,style');
  // The page was parsed with scripts off, so what stands in a `noscript` became elements too.
  const kept = all.filter((element) => !element.closest('noscript') && filter(element));
  for (const element of all) element.remove();

  const scripts: HTMLScriptElement[] = [];
  for (const element of kept) {
    if (element.localName === 'script') {
      scripts.push(renewScript(element as HTMLScriptElement, resolve(element.getAttribute('src'))));
    } else if (element.localName === 'link') {
      const href = resolve(element.getAttribute('href'));
      if (href) element.setAttribute('href', href);
      startLink(ctx, element as HTMLLinkElement);
    } else {
      document.head.append(element);
    }
  }
  const hasContent = placeContent(page, url);
  for (const script of scripts) await ctx.loadScript(script);
  return hasContent || kept.length > 0;
}

/**
 * A middleware that loads a block from an HTML page, such as the `index.html` of its build. It also
 * gives later middleware `ctx.loadHtml(url)`.
 * @example
 * shell.run((env) => env.use(loadHtml({ entries: { basket: '/basket/index.html#basket' } })));
 */
export function loadHtml(options: LoadHtmlOptions = {}): Middleware {
  return async (ctx, next) => {
    const { entries = {} } = options;
    ctx.loadHtml = (url) => insertPage(ctx, url, options);
    await (Object.hasOwn(entries, ctx.name) ? ctx.loadHtml(entries[ctx.name]) : next());
  };
}
