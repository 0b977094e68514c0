// The extension `preload`: fetches ahead of a click, so that the browser's cache has the reply.
import { openRequest, parseFragment } from 'blockframe';
import { has, holderOf, own, selectorFor } from './attributes';
import { fire } from './events';
import { gatherFields } from './fields';
import { setValue } from './parameters';
import { ajax } from './request';
import type { Extension } from './types';

const HEADER = 'HX-Preloaded';
const HOVER_DELAY = 100;
const CHOICES = 'select,input:is([type=checkbox],[type=radio],[type=submit]),button[type=submit]';

const prepared = new WeakSet<Element>();

function nearestValue(element: Element, name: string): string {
  const holder = holderOf(element, name);
  return holder ? own(holder, name)! : '';
}

function sendUnseen(xhr: XMLHttpRequest, element: Element): void {
  xhr.onerror = xhr.onabort = xhr.ontimeout = null;
  xhr.onload = () => {
    // Images load once they belong to the page's document.
    if (nearestValue(element, 'preload-images') === 'true') {
      document.adoptNode(parseFragment(xhr.responseText));
    }
  };
  xhr.send();
}

/** The cache helps only if this is the very address that the browser will ask for. */
const submittedUrl = (action: string, values: FormData): string =>
  `${action.split(/[?#]/)[0]}?${new URLSearchParams([...values] as string[][])}`;

function fetchAhead(source: Element, values?: FormData): void {
  const url = own(source, 'hx-get') || source.getAttribute(values ? 'action' : 'href') || '';
  if (own(source, 'hx-get') || nearestValue(source, 'hx-boost') === 'true') {
    void ajax('get', url, { source, values, headers: { [HEADER]: 'true' } });
    return;
  }
  const xhr = openRequest('GET', values ? submittedUrl(url, values) : url);
  xhr.setRequestHeader(HEADER, 'true');
  sendUnseen(xhr, source);
}

/** The form's values after each choice that the control offers, in the order of its fields. */
function outcomesOf(control: HTMLInputElement | HTMLSelectElement): FormData[] {
  const { name, value, type, form } = control;
  const present = gatherFields(form!, 'post').formData;
  if (type === 'submit') return [present];
  const chosen = present.getAll(name);
  const toggled = chosen.includes(value)
    ? chosen.filter((each) => each !== value)
    : [...chosen, value];
  const choices =
    control instanceof HTMLSelectElement
      ? [...control.options].filter((option) => !option.selected).map((option) => option.value)
      : [type === 'radio' ? value : toggled];
  return choices.map((choice) => {
    setValue(present, name, choice);
    const ordered = new FormData();
    for (const field of form!.querySelectorAll<HTMLInputElement>('[name]')) {
      const values = present.getAll(field.name);
      if (field.matches('select') ? values.length : values.includes(field.value)) {
        ordered.append(field.name, field.matches('select') ? values[0] : field.value);
      }
    }
    return ordered;
  });
}

function listen(element: Element, preload: () => void): void {
  if (prepared.has(element)) return;
  prepared.add(element);
  const written = nearestValue(element, 'preload');
  const type = written.replace('always', '').trim() || 'mousedown';
  let isDone = false;
  let timer: number | undefined;
  const run = (): void => {
    timer = undefined;
    if (!isDone) preload();
    isDone = !written.includes('always');
  };
  const on = (name: string, listener: (event: Event) => unknown): void =>
    element.addEventListener(name, listener, { passive: true });
  if (type === 'mouseover') {
    on(type, () => (timer ??= setTimeout(run, HOVER_DELAY)));
    on('mouseout', ({ target }) => target === element && (timer = void clearTimeout(timer)));
  } else on(type, run);
  if (/^mouse(down|over)$/.test(type)) on('touchstart', run);
  fire(element, 'preload:init');
}

const saysThatItReads = (form: Element): boolean =>
  has(form, 'hx-get') || form.matches('[method=get i]');

/** A control that asks for it is preloaded in a form that names no method too. */
const isReadingForm = (form: Element): boolean =>
  saysThatItReads(form) ||
  !form.matches(selectorFor('method', 'hx-post', 'hx-put', 'hx-patch', 'hx-delete'));

function prepare(element: Element): void {
  const control = element as HTMLInputElement;
  if (element instanceof HTMLFormElement) {
    if (saysThatItReads(element)) element.querySelectorAll(CHOICES).forEach(prepare);
  } else if (has(element, 'hx-get') || element.hasAttribute('href')) {
    listen(element, () => fetchAhead(element));
  } else if (element.matches(CHOICES) && control.form && isReadingForm(control.form)) {
    const preload = (): void =>
      outcomesOf(control).forEach((each) => fetchAhead(control.form!, each));
    // A label around the control hears its events too.
    for (const each of [...(element.closest('label') ? [] : [element]), ...control.labels!]) {
      listen(each, preload);
    }
  }
}

export const preloading: Extension = {
  onEvent(name, event) {
    const { elt, xhr, requestConfig } = event.detail;
    if (name === 'htmx:afterProcessNode') {
      for (const holder of [elt, ...elt.querySelectorAll('[preload]')] as Element[]) {
        if (!holder.hasAttribute('preload')) continue;
        [holder, ...holder.querySelectorAll('[href],[hx-get],[data-hx-get]')].forEach(prepare);
      }
    } else if (name === 'htmx:beforeRequest' && requestConfig.headers[HEADER]) {
      event.preventDefault();
      sendUnseen(xhr, elt);
    }
  },
};
