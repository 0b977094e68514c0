// `c-on`, `c-effect` and `c-ref`.
import { catching, isThenable } from '../core/errors';
import { accept, gate, listen, parseTrigger } from '../core/modifiers';
import { isObject } from '../core/values';
import { Effect, untracked } from '../reactive/graph';
import { afterRender } from '../vdom/render';
import type { Slot } from '../vdom/skeleton';
import { listenerSlot } from '../vdom/slots';
import { guarded, isReactive, parse, renderPlainApps, type App } from './app';
import { attachedSlot, attachmentOf } from './attachments';
import { compileStatements } from './expression';
import { guard, logOnce } from './log';
import { resolve, withPointer, type Names } from './names';

function namesAt(element: Element, names: Names, event?: Event): Names {
  const dispatch = (type: string, detail: unknown): boolean =>
    element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  return withPointer(
    withPointer(withPointer(names, '$el', element), '$event', event),
    '$dispatch',
    dispatch,
  );
}

export function handlerSlots(node: Element, name: string, text: string, app: App): Slot[] {
  const trigger = parse(app, name, text, () => parseTrigger(name.slice('c-on:'.length)));
  const statements = text.trim() ? parse(app, name, text, compileStatements) : () => {};
  if (!trigger || !statements) return [];
  const place = `${name}="${text}"`;

  function run(event: Event, element: Element, names: Names): void {
    const render = (): void => renderPlainApps(names, names.app);
    let result: unknown;
    guard(names.app, place, () => (result = statements!(namesAt(element, names, event))), element);
    if (isThenable(result)) result.then(render, render);
    render();
  }

  const isGlobal = trigger.window || trigger.outside;
  if (!(isGlobal || trigger.once || trigger.throttle || trigger.debounce !== undefined)) {
    // The common case keeps no state, so a row costs nothing but its names.
    const handle: Slot['handle'] = (event, element, names) =>
      accept(trigger, event, element) && run(event, element, names as Names);
    return [listenerSlot(node, trigger.type, {}, handle)];
  }
  const attached = attachedSlot(node, place, (element, attachment) => {
    const handler = (event: Event): void => run(event, element, attachment.names);
    if (isGlobal) attachment.scope.push(listen(trigger, element, handler));
    else attachment.scope.push((attachment.hear = gate(trigger, element, handler)).cancel);
  });
  return isGlobal ? [attached] : [attached, forwardSlot(node, trigger.type, place)];
}

/** Passes events to an attachment through the renderer's listener, so directives hear them in order. */
export const forwardSlot = (node: Element, type: string, key: string): Slot =>
  listenerSlot(node, type, {}, (event, element) => attachmentOf(element, key)?.hear!(event));

const STRING_OR_PATH = /(["'])(?:\\.|(?!\1).)*\1|[$\p{L}_][$\p{L}\w]*(?:\??\.[$\p{L}\w]+)*/gu;

/**
 * Plain data announces no change, so the paths that the statements name are compared instead.
 * What may have changed unseen, an object or a method's result, counts as changed.
 */
function snapshot(paths: string[][], names: Names): unknown[] {
  return paths.map(([first, ...members]) => {
    const read = (_: Names, value: unknown, _self: unknown, isMethod: unknown): unknown =>
      isMethod
        ? {}
        : members.reduce((owner, key) => {
            const member = (owner as Record<string, unknown> | undefined)?.[key];
            return typeof member === 'function' ? owner : member;
          }, value);
    const value = guarded('c-effect', () => resolve(names, first, read))(names);
    const isUnseen = isObject(value) && !isReactive(value);
    return !isUnseen
      ? value
      : isReactive(names.app.data) || names.app.allowBuiltins.includes(first) || {};
  });
}

export function effectSlot(node: Element, text: string, app: App): Slot {
  const place = `c-effect="${text}"`;
  const statements = parse(app, 'c-effect', text, compileStatements);
  const paths = (text.match(STRING_OR_PATH) ?? [])
    .filter((path) => !/^["'$]/.test(path))
    .map((path) => path.split(/\??\./));
  return attachedSlot(node, place, (element, attachment) => {
    let seen: unknown[] | undefined;
    const look = (): unknown[] => untracked(() => snapshot(paths, attachment.names));
    const effect: Effect = new Effect(() => {
      const run = (): unknown => statements?.(namesAt(element, attachment.names));
      catching(
        () => effect.read(run),
        (error) => logOnce(app, place, error),
      );
      seen = look();
    }, Infinity);
    attachment.scope.push(() => effect.stop());
    attachment.update = () =>
      afterRender(() => {
        if (!attachment.holders) return;
        if (!seen || look().some((value, index) => !Object.is(value, seen![index]))) effect.rerun();
      });
  });
}

export function refSlot(node: Element, name: string): Slot {
  const slot = attachedSlot(node, `c-ref=${name}`, (element, attachment) => {
    const { refs } = attachment.names.app as App;
    attachment.update = () => (refs[name] = element);
    attachment.scope.push(() => refs[name] === element && delete refs[name]);
  });
  slot.isLate = false;
  return slot;
}
