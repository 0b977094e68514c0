// Binds a form field to a value, both ways: the rules that `c-model` and `bind()` share.
import { isSelect, isTickable, resetField, writeField, type Field } from '../dom/fields';
import { parseTrigger } from '../dom/modifiers';
import { isComposing } from '../dom/typing';
import { untracked } from '../reactive/graph';
import { nextTick } from '../reactive/scheduler';
import { selections } from './bind';
import { choiceKey, choicesIn, withChoice } from './choices';

/** Where a field's value is kept. */
export interface ModelSource {
  read(): unknown;
  write(value: unknown): void;
  /** Runs after what the user entered was written. Fields that share this function run it once for a reset. */
  afterWrite?(): void;
}

export interface Model {
  /** Takes the events that {@link modelEvents} names. */
  hear(event: Event): void;
  /** Makes the field show the value. */
  show(): void;
  /** What the source would hold if it took the field's present state. */
  entered(): unknown;
  /** The value that a box or an option stands for. */
  valueOf(control: Field | HTMLOptionElement): unknown;
  /** Stores now what waits for `debounce` or `throttle`. */
  flush(): void;
  stop(): void;
}

export const MODEL_MODIFIERS = ['lazy', 'trim', 'number', 'boolean', 'debounce', 'throttle'];

/** The values of boxes and options as they were bound, before they became text. */
export const boundValues = new WeakMap<Element, unknown>();

export const modelEvents = (field: Element): string[] =>
  isSelect(field)
    ? ['input', 'change']
    : isTickable(field)
      ? ['click', 'change']
      : ['input', 'compositionend', 'change'];

/** The field that the user has changed, until the event that commits the change arrives. */
let uncommitted: Field | undefined;

const isSame = (a: unknown, b: unknown): boolean => choiceKey(a) === choiceKey(b);

/** Applies `.trim`, `.number` and `.boolean`. Text that is no number, or no boolean, stays text. */
export function convertText(text: string, modifiers: string[], isNumber?: boolean): unknown {
  const trimmed = text.trim();
  const kept = modifiers.includes('trim') ? trimmed : text;
  if (modifiers.includes('boolean')) {
    if (/^(true|1|on|yes)$/i.test(trimmed)) return true;
    return !trimmed ? null : /^(false|0|off|no)$/i.test(trimmed) ? false : kept;
  }
  if (!isNumber && !modifiers.includes('number')) return kept;
  return !trimmed ? null : isNaN(Number(text)) ? kept : Number(text);
}

/** `.debounce` and `.throttle` take their times as they do after an event's name. */
function timingOf(modifiers: string[]): { debounce?: number; throttle?: number } {
  const words = modifiers.filter((word) => /^(debounce$|throttle$|\d)/.test(word));
  return words.length ? parseTrigger(['input', ...words].join('.')) : {};
}

/** For each bound field, a function that stores what it holds, and returns what must run afterwards. */
const takers = new WeakMap<Element, () => (() => void) | undefined>();

function takeDefaults(form: HTMLFormElement): void {
  const controls = Reflect.get(HTMLFormElement.prototype, 'elements', form) as Iterable<Field>;
  const fields = [...controls].filter((field) => takers.has(field));
  fields.forEach(resetField);
  for (const afterWrite of new Set(fields.map((field) => takers.get(field)!()))) afterWrite?.();
}

/**
 * Stores the defaults of a form's bound fields when it is reset. That happens in the event's last
 * listener: any earlier one may cancel it, and after it a render could put the old values back.
 */
function followReset(event: Event): void {
  const path = event.composedPath();
  const stop = (): void => path.forEach((node) => node.removeEventListener('reset', finish));
  function finish(heard: Event): void {
    if (heard !== event || !(event.cancelBubble || event.currentTarget === path.at(-1))) return;
    stop();
    const form = path[0];
    if (!event.defaultPrevented && form instanceof HTMLFormElement) takeDefaults(form);
  }
  for (const node of path) node.addEventListener('reset', finish);
  setTimeout(stop);
}

export function createModel(field: Field, source: ModelSource, modifiers: string[]): Model {
  const isChoice = (): boolean => isSelect(field) || isTickable(field);
  const { debounce, throttle } = timingOf(modifiers);
  let shown: unknown;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastCommit = -Infinity;

  function valueOf(control: Field | HTMLOptionElement): unknown {
    if (boundValues.has(control) && (control !== field || isChoice()))
      return boundValues.get(control);
    return convertText(control.value ?? '', modifiers, /^(number|range)$/.test(field.type));
  }

  function entered(): unknown {
    if (isSelect(field)) {
      const values = [...field.options].filter((option) => option.selected).map(valueOf);
      return field.multiple ? values : (values[0] ?? null);
    }
    if (field.type === 'file') return [...((field as HTMLInputElement).files ?? [])];
    const value = valueOf(field);
    if (!isTickable(field)) return value;
    const current = source.read();
    if (field.type === 'radio')
      return field.checked ? value : current != null && isSame(current, value) ? null : current;
    return Array.isArray(current) ? withChoice(current, value, field.checked) : field.checked;
  }

  function show(): void {
    const value = source.read();
    const isWaiting =
      timer !== undefined ||
      uncommitted === field ||
      (field.type === 'radio' && uncommitted?.name === field.name);
    const hasChanged = !Object.is(shown, value);
    shown = value;
    // Read before any early return, so that the caller goes on following the array.
    const choices = isChoice() ? choicesIn(value) : undefined;
    if (isComposing(field) || (isWaiting && !hasChanged)) return;
    const holds = (control: Field | HTMLOptionElement): boolean =>
      choices!.has(choiceKey(valueOf(control)));
    if (isSelect(field) && field.multiple) {
      for (const option of [...field.options]) {
        if (option.selected !== holds(option)) option.selected = !option.selected;
      }
    } else if (isSelect(field)) {
      const index = [...field.options].findIndex(holds);
      if (field.selectedIndex !== index) field.selectedIndex = index;
    } else if (isTickable(field)) {
      field.checked = field.type === 'radio' || Array.isArray(value) ? holds(field) : !!value;
    } else if (!isSame(value, valueOf(field))) {
      // Equal values leave "1.0" and "a " as they were typed.
      writeField(field, String(value ?? ''));
    }
  }

  function stopWaiting(): void {
    clearTimeout(timer);
    timer = undefined;
    if (uncommitted === field) uncommitted = undefined;
  }

  /** Writes what the field holds, unless the source has that already. */
  function take(): (() => void) | undefined {
    stopWaiting();
    const value = entered();
    if (isSame(value, source.read())) return undefined;
    source.write(value);
    return source.afterWrite;
  }

  function commit(): void {
    stopWaiting();
    lastCommit = Date.now();
    source.write(entered());
    source.afterWrite?.();
    // A logic block or a setter may have refused the value, and then nothing would render.
    nextTick().then(() => takers.get(field) === take && show());
  }

  function hear({ type }: Event): void {
    // In a shadow tree, a reset does not reach the document.
    field.getRootNode().addEventListener('reset', followReset, true);
    const commitsOnChange = isChoice() || modifiers.includes('lazy');
    if (commitsOnChange && type !== 'change') uncommitted = field;
    else if (isComposing(field) || type === 'click') return;
    else if (!commitsOnChange && type === 'change') {
      // Leaving a text field, or Enter, ends any wait, so that a submit finds the text stored.
      if (isSame(entered(), source.read())) stopWaiting();
      else commit();
    } else {
      const wait = debounce ?? lastCommit + (throttle ?? 0) - Date.now();
      clearTimeout(timer);
      if (wait > 0) timer = setTimeout(commit, wait);
      else commit();
    }
  }

  takers.set(field, take);
  document.addEventListener('reset', followReset, true);
  if (isSelect(field)) selections.set(field, () => untracked(show));
  const stop = (): void => {
    stopWaiting();
    // A morph starts the model that replaces this one before it stops this one.
    if (takers.get(field) !== take) return;
    takers.delete(field);
    selections.delete(field);
  };
  const flush = (): void => void (timer !== undefined && commit());
  return { hear, show, entered, valueOf, flush, stop };
}
