// What the templates of a reply do, apart from swapping.
import { attempt } from '../../core/errors';
import { resolveUrl } from '../../core/urls';
import { isFunction, type Dictionary } from '../../core/values';
import type { Emit } from '../elements';
import { mayLeave } from './typed-text';

/** Navigates as assigning `location.href` does, to web addresses only. */
export function followRedirect(url: string, emit: Emit, origin?: Element): void {
  const follow = (): void => {
    const { href, protocol } = resolveUrl(url);
    if (!/^https?:$/.test(protocol)) {
      throw new Error(`mix-redirect="${url}" is not followed: it is no http or https URL.`);
    }
    if (mayLeave(href, emit)) location.href = href;
  };
  attempt(follow, 'mix-redirect', origin);
}

/** Change detection and monitoring scripts wrap these, which hides that they are the browser's. */
const OFTEN_WRAPPED = /^(setTimeout|setInterval|fetch)$/;

/** Calls one of the page's own global functions. */
export function callGlobal(name: string, argument: string): unknown {
  const value = Object.hasOwn(window, name) && (window as unknown as Dictionary)[name];
  if (!isFunction(value)) throw new Error(`mix-function="${name}" names no global function.`);
  const isBuiltIn =
    /\{\s*\[native code]\s*}\s*$/.test(Function.prototype.toString.call(value)) &&
    !value.name.startsWith('bound ');
  if (isBuiltIn || OFTEN_WRAPPED.test(name)) {
    throw new Error(`mix-function="${name}" is refused: it is one of the browser's functions.`);
  }
  return value.call(window, argument);
}
