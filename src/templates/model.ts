// `c-model`: binds a field to a path, both ways.
import { findAll } from '../core/dom';
import {
  isEdited,
  isFormField,
  isSelect,
  isTickable,
  writeField,
  type Field,
} from '../core/fields';
import { isComposing } from '../core/typing';
import { untracked } from '../reactive/graph';
import { toRaw } from '../reactive/raw';
import { nextTick } from '../reactive/scheduler';
import { selections } from '../vdom/bind';
import type { Slot } from '../vdom/skeleton';
import { guarded, parse, renderPlainApps, type App } from './app';
import { attachedSlot, type Attachment } from './attachments';
import { compileAssignment, type Assign, type Evaluate } from './expression';
import { forwardSlot } from './handlers';

/** The values of boxes and options as they were bound, before they became text. */
export const boundValues = new WeakMap<Element, unknown>();

/** The field that the user has changed, until the event that commits the change arrives. */
let uncommitted: Field | undefined;

let submittedForm: HTMLFormElement | undefined;

/** While `work` binds the reply to this form's submit, its fields give their values to the data. */
export function afterSubmit(form: HTMLFormElement | undefined, work: () => void): void {
  submittedForm = form;
  work();
  submittedForm = undefined;
}

const isSame = (a: unknown, b: unknown): boolean =>
  typeof a === 'object' || typeof b === 'object'
    ? toRaw(a) === toRaw(b) || (a ?? '') === (b ?? '')
    : String(a ?? '') === String(b ?? '');

function bindModel(
  field: Field,
  attachment: Attachment,
  path: Assign,
  place: string,
  modifiers: string[],
): void {
  const safely = (task: Evaluate): unknown => guarded(place, task)(attachment.names);
  const read = (): unknown => safely(path.read);
  const write = (value: unknown): unknown => safely((names) => path(names, value));
  const show = (): unknown => safely(showValue);
  const isChoice = (): boolean => isSelect(field) || isTickable(field);
  let shown: unknown;

  function valueOf(control: Field | HTMLOptionElement): unknown {
    if (control !== field || isChoice())
      if (boundValues.has(control)) return boundValues.get(control);
    const text = modifiers.includes('trim') ? control.value.trim() : control.value;
    if (!modifiers.includes('number') && !/^(number|range)$/.test(field.type)) return text;
    return !text.trim() ? null : isNaN(Number(text)) ? text : Number(text);
  }

  /** What the field holds, given what the path holds now. */
  function entered(current: unknown): unknown {
    if (isSelect(field)) {
      const values = [...field.options].filter((option) => option.selected).map(valueOf);
      return field.multiple ? values : (values[0] ?? null);
    }
    if (field.type === 'file') return [...((field as HTMLInputElement).files ?? [])];
    const value = valueOf(field);
    if (!isTickable(field)) return value;
    if (field.type === 'radio')
      return field.checked ? value : current != null && isSame(current, value) ? null : current;
    if (!Array.isArray(current)) return field.checked;
    const others = current.filter((item) => !isSame(item, value));
    return !field.checked ? others : others.length < current.length ? current : [...others, value];
  }

  function showValue(): void {
    const value = read();
    const isWaiting =
      uncommitted === field || (field.type === 'radio' && uncommitted?.name === field.name);
    const hasChanged = !Object.is(shown, value);
    shown = value;
    if (isComposing(field) || (isWaiting && !hasChanged)) return;
    const holds = (control: Field | HTMLOptionElement): boolean =>
      (Array.isArray(value) ? value : [value]).some((item) => isSame(item, valueOf(control)));
    if (isSelect(field)) {
      const options = [...field.options];
      const index = options.findIndex(holds);
      if (field.multiple) for (const option of options) option.selected = holds(option);
      else if (field.selectedIndex !== index) field.selectedIndex = index;
    } else if (isTickable(field)) {
      field.checked = field.type === 'radio' || Array.isArray(value) ? holds(field) : !!value;
    } else if (!isSame(value, valueOf(field))) {
      // Equal values leave "1.0" and "a " as they were typed.
      writeField(field, String(value ?? ''));
    }
  }

  attachment.hear = ({ type }) => {
    const commitsOnChange = isChoice() || modifiers.includes('lazy');
    if (commitsOnChange && type !== 'change') {
      uncommitted = field;
      return;
    }
    if (isComposing(field) || type === 'click') return;
    uncommitted = undefined;
    const value = entered(read());
    if (type === 'change' && !commitsOnChange && isSame(value, read())) return;
    write(value);
    renderPlainApps(attachment.names);
    // A logic block or a setter may have refused the value, and then nothing would render.
    nextTick().then(() => attachment.holders && show());
  };
  attachment.update = () => {
    if (submittedForm && field.form === submittedForm) untracked(() => write(entered(read())));
    show();
  };
  if (isSelect(field)) selections.set(field, () => untracked(show));
  attachment.scope.push(() => {
    selections.delete(field);
    if (uncommitted === field) uncommitted = undefined;
  });

  if (!attachment.names.isIsland) return;
  untracked(() => {
    const current = read();
    if (current !== undefined && !(field === document.activeElement && isEdited(field))) return;
    // The server printed the value, or the user typed it before the island started.
    const model = (each: Element): unknown => each.getAttribute(place.split('=')[0]);
    // What a `c-if` renders is bound before it enters the page.
    const root = field.isConnected ? (attachment.names.app as App).el : field.getRootNode();
    const boxes =
      field.type === 'checkbox' && model(field)
        ? findAll<HTMLInputElement>(root, 'input').filter((box) => model(box) === model(field))
        : [];
    const ticked = boxes.filter((box) => box.checked).map(valueOf);
    try {
      path(attachment.names, boxes.length > 1 ? ticked : entered(current));
    } catch {
      // The path leads through null, as in a form for a record that has yet to be chosen.
    }
  });
}

export function modelSlots(node: Element, name: string, text: string, app: App): Slot[] {
  const modifiers = name.split('.').slice(1);
  const path = parse(app, name, text, () => {
    const unknown = modifiers.find((modifier) => !/^(lazy|trim|number)$/.test(modifier));
    if (unknown) throw new Error(`"${unknown}" is no modifier of c-model.`);
    if (!isFormField(node) && !/-/.test(node.localName))
      throw new Error(`<${node.localName}> is no form field.`);
    return compileAssignment(text);
  });
  if (!path) return [];
  const place = `${name}="${text}"`;
  const events = isSelect(node)
    ? ['input']
    : isTickable(node)
      ? ['click']
      : ['input', 'compositionend'];
  return [
    ...[...events, 'change'].map((type) => forwardSlot(node, type, place)),
    attachedSlot(node, place, (field, attachment) =>
      bindModel(field as Field, attachment, path, place, modifiers),
    ),
  ];
}
