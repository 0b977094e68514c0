// A visit that a script asks for.
import { parseUrl } from '../../core/urls';
import { isActive } from '../../dom/behaviours';
import { attribute } from '../elements';
import { readCaller } from '../request/callers';
import { fire } from '../request/fire';
import { isLeftToPageLoad, pageBoost } from './obstacles';

/** The options of `visit`. */
export interface VisitOptions {
  /**
   * Takes the place of the current history entry.
   * @default false
   */
  replace?: boolean;
}

const SETTINGS = ['mix-boost', 'mix-morph', 'mix-transition', 'mix-headers', 'mix-vals'];

/** Follows a link that is not in the page, under the settings of the page's `mix-boost` element. */
export async function visitUrl(url: string | URL, { replace }: VisitOptions = {}): Promise<void> {
  const isUrl = typeof url === 'string' || url instanceof URL;
  const { href = '', protocol = '' } = (isUrl && parseUrl(url)) || {};
  if (!/^https?:$/.test(protocol)) {
    throw new TypeError(`visit() needs an http or https URL, not "${url}".`);
  }
  const model = pageBoost();
  const boost = document.createElement('div');
  boost.setAttribute('mix-boost', '');
  for (const name of model ? SETTINGS : []) {
    const value = attribute(model!, name);
    if (value !== null) boost.setAttribute(name, value);
  }
  const link = boost.appendChild(
    Object.assign(document.createElement('a'), { href, target: '_self' }),
  );
  if (replace) link.setAttribute('mix-replace-url', '');

  const canVisit = isActive(document.documentElement) && !(model && isLeftToPageLoad(model));
  const caller = canVisit && readCaller(link);
  if (caller) return fire(caller, undefined, true);
  if (replace) location.replace(href);
  else location.assign(href);
}
