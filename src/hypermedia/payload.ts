// What a caller sends: its fields, checked, and encoded as the browser would.
import { contains, findAll, is } from '../core/dom';
import { attempt } from '../core/errors';
import { FIELDS, isSelect, isTickable, type Field } from '../core/fields';
import { addQuery } from '../http/prepare';
import { formSetting, type Caller } from './callers';
import { attribute, has, isField, isForm, lookUp, selectAll } from './elements';

export interface Payload {
  url: string;
  body?: FormData | URLSearchParams | string;
  /** The names and values as text. Empty if no field is sent. */
  summary: string;
}

/** A submit button of the extended kind writes its form's fields. */
const submitsOwnForm = ({ element, submitter, isExtended, method }: Caller): boolean =>
  isExtended && element === submitter && method !== 'GET';

/** The values of fields that stand in no form, by the rules for those that do. */
function collect(source: Element): FormData {
  const data = new FormData();
  for (const field of findAll<Field>(source, FIELDS)) {
    const { name, type, files } = field as HTMLInputElement;
    if (!name || !isField(field) || is(field, ':disabled')) continue;
    if (isTickable(field) && !field.checked) continue;
    const values = isSelect(field)
      ? [...field.selectedOptions].flatMap((option) =>
          is(option, ':disabled') ? [] : option.value,
        )
      : type === 'file'
        ? files!.length
          ? files!
          : [new File([], '')]
        : [field.value];
    for (const value of values) data.append(name, value);
  }
  return data;
}

/** Marks each `mix-check` field in or of these elements, and tells whether all of them pass. */
function passChecks(sources: Element[]): boolean {
  const root = sources[0]?.getRootNode() as ParentNode | undefined;
  let isValid = true;
  for (const field of root
    ? (selectAll('[mix-check]:not(:disabled,[c-pre] *)', root) as Field[])
    : []) {
    if (!sources.some((source) => contains(source, field) || field.form === source)) continue;
    let passes = false;
    const test = (): unknown => (passes = RegExp(attribute(field, 'mix-check')!).test(field.value));
    attempt(test, 'mix-check', field);
    field.classList.toggle('mix-error', !passes);
    isValid &&= passes;
  }
  return isValid;
}

/** Outside multipart bodies, a file is its name and every line ends in CR LF. */
const asText = (value: FormDataEntryValue): string =>
  (typeof value === 'string' ? value : value.name).replace(/\r\n?|\n/g, '\r\n');

/** @returns Nothing if a field fails its check. */
export function readPayload(caller: Caller): Payload | undefined {
  const { element, method, submitter, isExtended } = caller;
  let url = caller.url?.trim();
  if (!url) throw new Error(`mix-${method.toLowerCase()} needs a URL, as its value or in href.`);

  const hasBody = method !== 'GET' && method !== 'DELETE';
  const selector = (hasBody || isExtended) && attribute(element, 'mix-data');
  const own = isForm(element) || isField(element) ? element : undefined;
  const isFormButton = !selector && submitsOwnForm(caller);
  const source = selector ? lookUp(selector, element) : isFormButton ? submitter!.form : own;
  if (selector && !source) throw new Error(`mix-data="${selector}" matches no element.`);

  const form = isForm(source) ? source : undefined;
  const button = form === element || isFormButton ? submitter : undefined;
  // Preventing the button's click has skipped the browser's own validation.
  const needsValidation =
    isFormButton && form && hasBody && !has(form, 'novalidate') && !button!.formNoValidate;
  if (needsValidation && !HTMLFormElement.prototype.reportValidity.call(form)) return;
  if (!passChecks([source, own].filter((each) => !!each))) return;

  const data = form ? new FormData(form, button) : source ? collect(source) : new FormData();
  if (!form && button?.name) data.append(button.name, button.value);
  const pairs = [...data].map((pair) => pair.map(asText));
  const query = new URLSearchParams(pairs);
  const summary = `${query}`;
  if (!hasBody) {
    if (method === 'GET' && isForm(element)) url = url.replace(/^([^?#]*)\?[^#]*/, '$1');
    return { url: addQuery(url, summary), summary };
  }
  const encoding = form && formSetting(form, button, 'enctype')?.toLowerCase();
  const body =
    selector || encoding === 'multipart/form-data' || (source && is(source, 'input[type=file]'))
      ? data
      : encoding === 'text/plain'
        ? pairs.map((pair) => pair.join('=') + '\r\n').join('')
        : form || summary
          ? query
          : undefined;
  return { url, body, summary };
}
