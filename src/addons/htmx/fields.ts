// Gathers and validates the fields that go with an element's request.
import { isElement, own } from './attributes';
import { config } from './config';
import { fire } from './events';
import { asParameters, override, setValue } from './parameters';
import { listedIn } from './selectors';
import type { FieldError, Parameters } from './types';

type Field = HTMLInputElement;

export const formOf = (element: Element): HTMLFormElement | null =>
  (element as Field).form ?? element.closest('form');

const lastButtons = new WeakMap<Element, Field | null>();

/** A form's button counts as its submitter from a click or the focus until it loses the focus. */
function noteButton(event: Event): void {
  const button = (event.target as Element).closest('button,input[type=submit]');
  const form = button && formOf(button);
  if (form) lastButtons.set(form, event.type === 'focusout' ? null : (button as Field));
}

/** As in htmx, a button outside its form counts only if it says that it submits. */
export function trackButtons(element: Element): void {
  const isOutside = element.hasAttribute('form') && element.getAttribute('type') === 'submit';
  if (!isOutside && !(element instanceof HTMLFormElement)) return;
  for (const type of ['click', 'focusin', 'focusout']) element.addEventListener(type, noteButton);
}

export function submitterOf(element: Element): Field | undefined {
  const button = lastButtons.get(element);
  return button?.isConnected ? button : undefined;
}

function isSent(field: Field): boolean {
  if (!field.name || field.disabled || field.closest('fieldset[disabled]')) return false;
  if (field.type === 'checkbox' || field.type === 'radio') return field.checked;
  return field.type !== 'button' && field.type !== 'submit';
}

function valuesOf(field: Element): FormDataEntryValue[] {
  if (field instanceof HTMLSelectElement && field.multiple) {
    return [...field.selectedOptions].map((option) => option.value);
  }
  const { files, value } = field as Field;
  return field instanceof HTMLInputElement && files ? [...files] : [value ?? []].flat();
}

function appendField(data: FormData, field: Element): void {
  const name = field.getAttribute('name');
  if (name !== null) for (const value of valuesOf(field)) data.append(name, value);
}

function validate(field: Field, errors: FieldError[]): void {
  if (!field.willValidate) return;
  fire(field, 'htmx:validation:validate');
  if (field.checkValidity()) return;
  const { validationMessage: message, validity } = field;
  const goesOn = fire(field, 'htmx:validation:failed', { message, validity });
  if (goesOn && config.reportValidityOfForms && !errors.length) field.reportValidity();
  errors.push({ elt: field, message, validity });
}

export interface Gathered {
  errors: FieldError[];
  formData: FormData;
  values: Parameters;
}

export function gatherFields(element: Element, verb: string): Gathered {
  const submitter = submitterOf(element);
  const isValidatedForm = element instanceof HTMLFormElement && !element.noValidate;
  const validates =
    (isValidatedForm || own(element, 'hx-validate') === 'true') && !submitter?.formNoValidate;
  const errors: FieldError[] = [];
  const seen = new Set<Element>();

  function addForm(data: FormData, form: HTMLFormElement): void {
    // A field that is named "elements" hides the form's own member.
    for (const field of Reflect.get(
      HTMLFormElement.prototype,
      'elements',
      form,
    ) as Iterable<Field>) {
      // The form brings this field's values once more.
      if (seen.has(field) && data.has(field.name)) {
        const repeated = valuesOf(field);
        const others = data.getAll(field.name).filter((value) => !repeated.includes(value));
        setValue(data, field.name, others);
      }
      seen.add(field);
      if (validates) validate(field, errors);
    }
    for (const [name, value] of new FormData(form)) {
      if (typeof value === 'string' || value.name) data.append(name, value);
    }
  }

  function add(data: FormData, source: Element | null): void {
    if (!source || seen.has(source)) return;
    seen.add(source);
    if (source instanceof HTMLFormElement) return addForm(data, source);
    if (!isSent(source as Field)) return;
    appendField(data, source);
    if (validates) validate(source as Field, errors);
  }

  const formData = new FormData();
  // The enclosing form and the button win over included fields of the same name.
  const winners = new FormData();
  if (verb !== 'get') add(winners, formOf(element));
  add(formData, element);
  const button = submitter ?? (element.matches('button,input[type=submit]') && element);
  if (button) appendField(winners, button);
  for (const included of listedIn(element, 'hx-include') ?? []) {
    if (isElement(included)) add(formData, included);
    if (included instanceof HTMLFormElement) continue;
    for (const field of included.querySelectorAll('input,textarea,select')) add(formData, field);
  }
  override(formData, winners);
  return { errors, formData, values: asParameters(formData) };
}
