// `mix-disable`: controls that are disabled while a request is pending.
import type { Cleanups } from '../../../core/owner';
import { findAll, is, nameOf } from '../../../dom/nodes';
import { isOff, isYes, warnOnce } from '../../elements';
import { DISABLE, showIndicator } from '../busy-indicators';
import { lookUpSetting, setting, type Caller } from '../callers';

const CONTROLS = 'button,input,select,textarea,fieldset';

/** A form or a `<div>` cannot be disabled, so it stands for its controls. A custom element may be. */
const controlsOf = (match: Element): Element[] =>
  is(match, `${CONTROLS},option,optgroup`) || nameOf(match).includes('-')
    ? [match]
    : findAll(match, CONTROLS);

export function disableControls(caller: Caller, cleanups: Cleanups): void {
  const selector = setting(caller, 'mix-disable');
  if (selector === null || isOff(selector)) return;
  const matches = isYes(selector)
    ? [caller.element]
    : lookUpSetting(caller, 'mix-disable', selector);
  const controls = matches.flatMap(controlsOf);
  // A boosting element's selector may be meant for its forms alone.
  if (!controls.length && !caller.boost) warnOnce(`mix-disable="${selector}" matches no control.`);
  for (const control of controls) cleanups.push(showIndicator(control, DISABLE));
}
