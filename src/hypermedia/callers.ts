// What makes an element a caller, and what its attributes say at this moment.
import { closest, is, isElement, parentOf } from '../core/dom';
import { resolveUrl, withoutFragment } from '../core/urls';
import { isOwnOrigin } from '../http/prepare';
import { attribute, has, isForm, isSubmitButton, LINK } from './elements';

/** Of several, the first here wins. */
const METHODS = ['patch', 'delete', 'put', 'post', 'get'];

/** Matches every caller, and spares all other elements a closer look. */
export const POSSIBLE_CALLER =
  '[mix-get],[mix-post],[mix-put],[mix-patch],[mix-delete],[mix-boost],[mix-boost] *';

export interface Caller {
  element: HTMLElement;
  method: string;
  /** The caller URL, exactly as written. */
  url?: string;
  /** The button that submitted a form, or the caller itself if it is such a button. */
  submitter?: HTMLButtonElement;
  /** The `mix-boost` element that made a caller of a plain link or form. */
  boost?: Element;
  /** It cannot come from a mixhtml page, so it gets the defaults that form users expect. */
  isExtended: boolean;
}

/** The caller's own attribute, else that of its `mix-boost` element. */
export const setting = (
  { element, boost }: Pick<Caller, 'element' | 'boost'>,
  name: string,
): string | null => attribute(element, name) ?? (boost ? attribute(boost, name) : null);

/** A form's attribute, unless its submitter overrides it: `formaction` comes before `action`. */
export const formSetting = (
  form: Element,
  submitter: Element | undefined,
  name: string,
): string | null => (submitter && attribute(submitter, 'form' + name)) ?? attribute(form, name);

/** Whether the browser would open the link or form somewhere other than this window. */
export function opensElsewhere(element: Element, submitter?: Element): boolean {
  const target =
    formSetting(element, submitter, 'target') ??
    document.querySelector<HTMLBaseElement>('base[target]')?.target;
  return has(element, 'download') || !/^(_self)?$/i.test(target ?? '');
}

const usable = (url: string | null): string | undefined =>
  /^\s*[^#\s]/.test(url ?? '') ? url!.trim() : undefined;

function staysInPage(url: string): boolean {
  const { href } = resolveUrl(url);
  return href.includes('#') && withoutFragment(href) === withoutFragment(location.href);
}

/** @returns Nothing if the element is no caller, or if this activation is the browser's. */
export function readCaller(element: HTMLElement, button?: Element | null): Caller | undefined {
  const form = isForm(element);
  const candidate = form ? button : element;
  const submitter =
    candidate && isSubmitButton(candidate) && (!form || candidate.form === element)
      ? candidate
      : undefined;
  const override = form && submitter ? attribute(submitter, 'formaction') : null;
  const native = usable(override ?? (attribute(element, 'href') || attribute(element, 'action')));
  const here = form ? withoutFragment(location.href) : undefined;
  const nativeMethod = form ? formSetting(element, submitter, 'method')?.toUpperCase() : 'GET';

  const name = METHODS.find((method) => has(element, 'mix-' + method));
  const boost =
    (!name && (form || is(element, LINK)) && closest(element, '[mix-boost]')) || undefined;
  if (!name && !boost) return;
  const isExtended = ['mix-target', 'mix-select', 'mix-trigger'].some(
    (each) => setting({ element, boost }, each) !== null,
  );
  const own = name && override === null ? attribute(element, 'mix-' + name)!.trim() : null;
  const url = (isExtended && own) || native || own || here;
  const isLeftToBrowser = boost
    ? attribute(boost, 'mix-boost')!.trim() === 'false' ||
      nativeMethod === 'DIALOG' ||
      !url ||
      /^\s*blob:/.test(url) ||
      !isOwnOrigin(url) ||
      (!form && staysInPage(url)) ||
      opensElsewhere(element, submitter)
    : // A Cancel button closes its dialog.
      nativeMethod === 'DIALOG' && submitter && has(submitter, 'formmethod');
  if (isLeftToBrowser) return;
  const method = name?.toUpperCase() ?? (nativeMethod === 'POST' ? 'POST' : 'GET');
  return { element, method, url, submitter, boost, isExtended };
}

/** The caller that a node is, or lies in. */
export function nearestCaller(node: Node | null): HTMLElement | undefined {
  for (; isElement(node); node = parentOf(node)) {
    if (readCaller(node as HTMLElement)) return node as HTMLElement;
  }
}
