// What makes an element a caller, and what its attributes say at this moment.
import { closest, is, isElement, parentOf } from '../../dom/nodes';
import { resolveUrl, withoutFragment } from '../../core/urls';
import { isOwnOrigin } from '../../http/prepare';
import { isRoutedLink } from '../../navigation/links';
import { ancestryOf, attribute, has, isForm, isOff, isOn, isSubmitButton, LINK } from '../elements';
import type { MixRequestDetail } from '../events';
import type { Destination } from '../reply/destination';
import type { Position } from '../reply/swaps';
import { lookUpAll } from '../selectors';
import { isLeftToPageLoad, takesUnmarked } from '../visit/obstacles';

/** Of several, the first here wins. */
const METHODS = ['patch', 'delete', 'put', 'post', 'get'];

export const METHOD_CALLER = '[mix-get],[mix-post],[mix-put],[mix-patch],[mix-delete],[mix-send]';

/** Matches every caller, and spares all other elements a closer look. */
export const POSSIBLE_CALLER = METHOD_CALLER + ',[mix-boost],[mix-boost] *';

/** Stands for the method of a `mix-send` caller, which makes no HTTP request. */
export const SOCKET_METHOD = 'SEND';

/** The options of `send`. Each wins over the source's attribute for the same thing. */
export interface SendOptions {
  /** Acts as the caller: its fields are sent, its attributes apply, and the events come from it. */
  source?: Element | string;
  /** An element or a selector, for the part of the reply that is no `<template mix-…>`. */
  target?: Element | string;
  /** @default 'update' */
  position?: Position;
  /** Uses only the reply's matching elements, as `mix-select` does. */
  select?: string;
  /** More values, as in `mix-vals`. A `File` among them makes the body multipart. */
  values?: Record<string, unknown> | FormData | URLSearchParams | string;
  headers?: HeadersInit;
  /** Sent as it is, in place of all values. With `null`, none are sent. */
  body?: MixRequestDetail['body'] | null;
  /** Cancels the request, even a write. */
  signal?: AbortSignal;
  /** Milliseconds; 0 is none. The default is that of `configure`. */
  timeout?: number;
}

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
  /** Its URL is the page's address, for want of another. */
  usesAddress?: boolean;
  /** Set for a call of `send`. */
  options?: SendOptions;
  /** Where a call of `send` wants the reply, whatever the attributes say. */
  destination?: Destination;
}

/** The caller's own attribute, else that of its `mix-boost` element. */
export const setting = (
  { element, boost }: Pick<Caller, 'element' | 'boost'>,
  name: string,
): string | null => attribute(element, name) ?? (boost ? attribute(boost, name) : null);

/** Looks up a selector from a {@link setting}. On a `mix-boost` element, `this` means that element. */
export const lookUpSetting = (
  { element, boost }: Caller,
  name: string,
  selector: string,
): Element[] => lookUpAll(selector, element, has(element, name) ? element : boost);

/** A form's attribute, unless its submitter overrides it: `formaction` comes before `action`. */
export const formSetting = (
  form: Element,
  submitter: Element | undefined,
  name: string,
): string | null => (submitter && attribute(submitter, 'form' + name)) ?? attribute(form, name);

/** What `mix-confirm` asks, on the submit button or else on the caller. */
export function questionOf({ element, submitter }: Activation): string | null {
  const question =
    (submitter && attribute(submitter, 'mix-confirm')) ?? attribute(element, 'mix-confirm');
  return isOff(question) ? null : question;
}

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

type Activation = Pick<Caller, 'element' | 'submitter'>;

const nativeMethodOf = ({ element, submitter }: Activation): string | undefined =>
  isForm(element) ? formSetting(element, submitter, 'method')?.toUpperCase() : 'GET';

const formActionOf = ({ element, submitter }: Activation): string | null =>
  isForm(element) && submitter ? attribute(submitter, 'formaction') : null;

function writtenUrlOf(activation: Activation): string | null {
  const { element } = activation;
  return formActionOf(activation) ?? (attribute(element, 'href') || attribute(element, 'action'));
}

const isExtendedCaller = (caller: Pick<Caller, 'element' | 'boost'>): boolean =>
  !!setting(caller, 'mix-select') ||
  ['mix-target', 'mix-trigger'].some((name) => setting(caller, name) !== null);

function readMethodCaller(activation: Activation, name: string): Caller {
  const { element } = activation;
  const isExtended = isExtendedCaller(activation);
  const own = formActionOf(activation) === null && attribute(element, 'mix-' + name)!.trim();
  const written = (isExtended && own) || usable(writtenUrlOf(activation)) || own || undefined;
  // On a mixhtml page, a bare `mix-get` with no URL is a mistake, and stays one.
  const usesAddress = !written && (isForm(element) || (isExtended && name === 'get'));
  const url = usesAddress ? withoutFragment(location.href) : written;
  return { ...activation, method: name.toUpperCase(), url, isExtended, usesAddress };
}

function readSocketCaller(activation: Activation): Caller {
  const holder = ancestryOf(activation.element).find((each) => has(each, 'mix-socket'));
  const url = holder && attribute(holder, 'mix-socket')!;
  return { ...activation, method: SOCKET_METHOD, url, isExtended: true };
}

function readBoostedCaller(activation: Activation): Caller | undefined {
  const { element, submitter } = activation;
  const form = isForm(element);
  const boost = (form || is(element, LINK)) && closest(element, '[mix-boost]');
  if (!boost) return;
  const isBoosted = takesUnmarked(boost) || isOn(boost, 'mix-boost');
  const method = nativeMethodOf(activation);
  const written = writtenUrlOf(activation)?.trim() ?? '';
  const usesAddress = form && !usable(written);
  // What is written then is at most a fragment.
  const url = usesAddress ? new URL(written || location.hash, location.href).href : usable(written);
  const isLeftToBrowser =
    !isBoosted ||
    (submitter && isOff(attribute(submitter, 'mix-boost'))) ||
    method === 'DIALOG' ||
    !url ||
    /^\s*blob:/.test(url) ||
    !isOwnOrigin(url) ||
    (!form && (element.isContentEditable || staysInPage(url) || isRoutedLink(element))) ||
    opensElsewhere(element, submitter);
  const isVisit =
    setting({ element, boost }, 'mix-target') === null &&
    !setting({ element, boost }, 'mix-select');
  // The browser would not ask the question.
  const mayBeLoaded = isVisit && questionOf(activation) === null;
  if (isLeftToBrowser || (mayBeLoaded && isLeftToPageLoad(boost))) return;
  const isExtended = isExtendedCaller({ element, boost });
  return {
    ...activation,
    method: method === 'POST' ? 'POST' : 'GET',
    url,
    boost,
    isExtended,
    usesAddress,
  };
}

/** @returns Nothing if the element is no caller, or if this activation is the browser's. */
export function readCaller(element: HTMLElement, button?: Element | null): Caller | undefined {
  const form = isForm(element);
  const candidate = form ? button : element;
  const submitter =
    candidate && isSubmitButton(candidate) && (!form || candidate.form === element)
      ? candidate
      : undefined;
  const activation = { element, submitter };
  // A Cancel button closes its dialog.
  if (submitter && has(submitter, 'formmethod') && nativeMethodOf(activation) === 'DIALOG') return;
  if (isOn(element, 'mix-send')) return readSocketCaller(activation);
  const name = METHODS.find((method) => has(element, 'mix-' + method));
  return name ? readMethodCaller(activation, name) : readBoostedCaller(activation);
}

/** The caller that a node is, or lies in. */
export function nearestCaller(node: Node | null): HTMLElement | undefined {
  for (; isElement(node); node = parentOf(node)) {
    if (readCaller(node as HTMLElement)) return node as HTMLElement;
  }
}
