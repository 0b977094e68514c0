// Writes bound values to live elements.
import { closest, isElement, nameOf, writeAttribute } from '../dom/nodes';
import { isEdited, isFormField, isSelect, writeField, type Field } from '../dom/fields';
import { isComposing } from '../dom/typing';
import { attributeText } from './attributes';

/** Stands for the previous value on an element that has just been made. */
export const CREATED = /* @__PURE__ */ Symbol();

/** Stands for the previous value on an element that was in the page already. */
export const ADOPTED = /* @__PURE__ */ Symbol();

export const isFirstWrite = (previous: unknown): boolean =>
  previous === CREATED || previous === ADOPTED;

/** Classes that other code added, such as `mix-hidden`, outlive a change of the bound ones. */
function withForeignClasses(
  element: Element,
  text: string | null,
  previous: unknown,
): string | null {
  const ours = attributeText('class', previous);
  if (element.getAttribute('class') === ours) return text;
  const known = `${ours} ${text}`.split(/\s+/);
  const foreign = [...element.classList].filter((name) => !known.includes(name));
  return foreign.length ? [text ?? [], foreign].flat().join(' ').trim() : text;
}

let scratchStyle: CSSStyleDeclaration | undefined;

/** Each property of a style's text, with its value and its priority. */
function declarationsOf(text: string | null): Map<string, string> {
  const style = (scratchStyle ??= document.createElement('div').style);
  style.cssText = text ?? '';
  const declare = (name: string): string =>
    `${name}: ${style.getPropertyValue(name)}${style.getPropertyPriority(name) && ' !important'};`;
  return new Map(Array.from(style, (name) => [name, declare(name)]));
}

/** Declarations that other code set, as `c-show` does, outlive a change of the bound ones. */
function withForeignStyles(
  element: Element,
  text: string | null,
  previous: unknown,
): string | null {
  const present = element.getAttribute('style');
  const written = attributeText('style', previous);
  if (!present || present === written) return text;
  const [before, after] = [written, text].map(declarationsOf);
  const foreign = [...declarationsOf(present)].flatMap(([name, declaration]) =>
    declaration !== before.get(name) && before.get(name) === after.get(name) ? declaration : [],
  );
  return foreign.length ? `${text ?? ''};${foreign.join('')}` : text;
}

/** A range input clamps its value to the limits that it had first, so it is given the value again. */
function refreshRange(input: HTMLInputElement): void {
  if (input.type !== 'range') return;
  const value = input.getAttribute('value');
  // Firefox passes over a write that changes nothing.
  input.setAttribute('value', '');
  writeAttribute(input, 'value', value);
}

export function bindAttribute(
  element: Element,
  name: string,
  value: unknown,
  previous: unknown,
): void {
  let text = attributeText(name, value);
  if (previous === CREATED) {
    if (text === null) return;
  } else {
    if (name === 'class' && previous !== ADOPTED)
      text = withForeignClasses(element, text, previous);
    else if (name === 'style' && previous !== ADOPTED)
      text = withForeignStyles(element, text, previous);
    // Even an equal write would reload a frame or restart a video.
    // A pending request sets these two as well, and must see the write to leave it in place.
    if (element.getAttribute(name) === text && name !== 'disabled' && name !== 'aria-busy') return;
  }
  writeAttribute(element, name, text);
  // A player reads this attribute only when it is made.
  if (name === 'muted' && name in element) element.muted = text !== null;
  if (name === 'min' || name === 'max' || name === 'step')
    refreshRange(element as HTMLInputElement);
}

export const isCustomElement = (element: Element): boolean => nameOf(element).includes('-');

/** Whether the attribute only gives the starting value of a property that the user can change. */
export const isLive = (element: Element, name: string): boolean =>
  isCustomElement(element)
    ? name === 'value' || name === 'checked'
    : name === 'value'
      ? isFormField(element)
      : element.localName === (name === 'checked' ? 'input' : name === 'selected' && 'option');

/** Fields that the user edited before a view adopted them, with the value first bound to each. */
const earlyEdits = new WeakMap<Element, unknown>();

/** Lets what the user entered in an adopted field stand until the bound value changes, or they go on. */
export function keepEarlyEdit(element: Element): void {
  const field = element.localName === 'option' ? element.closest('select') : element;
  if (!field || !isFormField(field) || !isEdited(field as Field)) return;
  earlyEdits.set(element, ADOPTED);
  field.addEventListener('input', () => earlyEdits.delete(element), { once: true });
}

/** Adoption drops the field's default, so only this can tell afterwards. */
export const wasEditedEarly = (field: Element): boolean => earlyEdits.has(field);

/** What each bound select should show, since its options may arrive later. */
export const selections = new WeakMap<Element, () => void>();

/** Call it after changing nodes under `host` outside a render of the view that holds them. */
export function refreshSelection(host: Node): void {
  if (isElement(host)) selections.get(closest(host, 'select')!)?.();
}

/** An element that has yet to be defined gets no property, which would hide the one of its class. */
function bindCustomProperty(element: Element, name: string, value: unknown): void {
  const wanted = name === 'checked' ? value != null && value !== false : (value ?? '');
  if (value === undefined || !(name in element) || Reflect.get(element, name) === wanted) return;
  Reflect.set(element, name, wanted);
}

/** Makes `value`, `checked` or `selected` equal to the bound value, judged by the live property. */
export function bindLive(element: Element, name: string, value: unknown): void {
  if (isCustomElement(element)) return bindCustomProperty(element, name, value);
  const field = element as Field;
  // The value of a box or a button is not something that the user enters.
  if (name === 'value' && /^(checkbox|radio|submit|reset|button|image|hidden)$/.test(field.type))
    return;
  if (earlyEdits.get(element) === ADOPTED) earlyEdits.set(element, value);
  if (earlyEdits.has(element) && earlyEdits.get(element) === value) return;
  earlyEdits.delete(element);
  const text = attributeText(name, value);
  if (name !== 'value') {
    const option = element as HTMLOptionElement;
    if (option[name as 'selected'] !== (text !== null)) option[name as 'selected'] = text !== null;
  } else if (isSelect(field)) {
    const select = (): void => writeField(field, [value ?? ''].flat().map(String));
    selections.set(field, select);
    select();
  } else if (!isComposing(field) && !(field.value.trim() && Number(field.value) === value)) {
    // The test above leaves "1.0" as it was typed while the state holds 1.
    writeField(field, text ?? '');
  }
}

/** Sets the text of an element that holds nothing else. */
export function bindText(element: Node, text: string): void {
  const first = element.firstChild;
  if (text && first?.nodeType === 3 && first.nextSibling?.nodeType !== 3)
    (first as Text).data = text;
  else element.textContent = text;
}
