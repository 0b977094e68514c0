// What rules out a visit. Each answer is a reason, worded for the page's author.
import { startedRoots } from '../../dom/behaviours';
import { findAll, is } from '../../dom/nodes';
import { isOk } from '../../http/transports';
import { attribute, isOff } from '../elements';
import { pageNonces, type ReplyPolicy } from '../reply/nonces';
import { describeScript, type Script } from '../reply/scripts';
import { shown, shownPage, type Page } from './page';

/** The boosting element whose settings hold for a visit that no boosted link or form began. */
export const pageBoost = (): Element | undefined =>
  findAll(document, '[mix-boost]').find((each) => !isOff(attribute(each, 'mix-boost')));

/** Whether the boosting element says `mix-boost="all"`. */
export const takesUnmarked = (boost: Element | null | undefined): boolean =>
  !!boost && /^\s*all\s*$/i.test(attribute(boost, 'mix-boost')!);

const unmarkedIn = ({ headScripts, bodyScripts }: Page): Script[] =>
  [...headScripts, ...bodyScripts].filter(({ mark, isBlocked }) => !mark && !isBlocked);

/** What a page has that was written for a page load. */
export function obstacleIn(page: Page, allowsUnmarked = page.takesUnmarked): string | undefined {
  const [script] = allowsUnmarked ? [] : unmarkedIn(page);
  if (script) return `${describeScript(script)} has neither mix-once nor mix-rerun`;
  if (page.loadOnlyPart) return `${page.loadOnlyPart} works only in a page load`;
}

/** Why this window cannot show the next page, whatever that page's scripts are. */
export function obstacleInWindow(
  next: Page,
  policy: ReplyPolicy,
  status: number,
  allowsUnmarked?: boolean,
): string | undefined {
  const { first, page } = shown();
  if (!startedRoots().has(document) && !startedRoots().has(document.documentElement)) {
    return 'start() was called for a part of the page only';
  }
  // A static error page belongs to no deployment.
  const differs = (name: 'tracked' | 'fixed'): boolean =>
    next[name] !== first[name] && (isOk(status) || !!next[name]);
  if (differs('tracked')) return 'the elements with mix-track differ';
  if (differs('fixed')) return 'the import maps, or the policies in meta tags, differ';
  const scripts = [...next.headScripts, ...next.bodyScripts];
  if (policy.script && !pageNonces().script && scripts.length) {
    return 'its scripts need a nonce, and this page has none';
  }
  if (policy.isAbsent && scripts.some(({ isBlocked }) => isBlocked)) {
    return 'this page demands a nonce of scripts, and that one does not';
  }
  return obstacleIn(page, allowsUnmarked);
}

/** A page with one of these comes from a server that knows the library. */
const WRITTEN_FOR_LIBRARY =
  '[mix-get],[mix-post],[mix-put],[mix-patch],[mix-delete],[mix-target],[mix-select],' +
  '[mix-push-url],[mix-on-url],[mix-stream],[mix-await],[mix-check],[mix-ttl]';

/**
 * A boosted link or form is normally sent even from a page that rules out a visit, since the reply
 * may be a fragment or instructions. On a stock site that boosts its whole body and has unmarked
 * script files, every page would so be fetched twice. There the browser sends them itself.
 */
export const isLeftToPageLoad = (boost: Element): boolean =>
  is(boost, 'html,body') &&
  !takesUnmarked(boost) &&
  unmarkedIn(shownPage()).some(({ element }) => element.hasAttribute('src')) &&
  !document.querySelector(WRITTEN_FOR_LIBRARY);
