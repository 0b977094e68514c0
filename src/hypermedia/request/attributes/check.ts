// `mix-check`: a pattern that a field's value must match before it is sent.
import { attempt } from '../../../core/errors';
import type { Field } from '../../../dom/fields';
import { contains } from '../../../dom/nodes';
import { attribute, isField, isForm } from '../../elements';
import { selectAll } from '../../selectors';
import type { Caller } from '../callers';
import type { Outgoing } from '../outgoing';

/** An invalid pattern is reported, and fails. */
function matchesPattern(field: Field): boolean {
  let matches = false;
  const test = (): unknown => (matches = RegExp(attribute(field, 'mix-check')!).test(field.value));
  attempt(test, 'mix-check', field);
  return matches;
}

/** Marks each `mix-check` field of the caller and of what it sends, and tells whether all pass. */
export function passChecks({ source }: Outgoing, { element }: Caller): boolean {
  const own = isForm(element) || isField(element) ? element : undefined;
  const holders = [source, own].filter((holder) => !!holder);
  if (!holders.length) return true;
  const root = holders[0].getRootNode() as ParentNode;
  let isValid = true;
  for (const field of selectAll('[mix-check]:not(:disabled,[c-pre] *)', root) as Field[]) {
    if (!holders.some((holder) => contains(holder, field) || field.form === holder)) continue;
    const passes = matchesPattern(field);
    field.classList.toggle('mix-error', !passes);
    isValid &&= passes;
  }
  return isValid;
}
