import { guard } from '../core/app-errors';
import { isThenable } from '../core/errors';
import {
  accept,
  listen,
  needsOwnListener,
  parseTriggerName,
  withModifiers,
} from '../dom/modifiers';
import type { Trigger } from '../dom/modifiers';
import { atElement, compileHandler, withVariable, type Evaluate, type Scope } from '../expression';
import { untracked } from '../reactive/graph';
import { listenerBinding } from '../vdom/bindings';
import type { Binding } from '../vdom/skeleton';
import { runtimeAt } from './app';
import { attachedBinding, forwardBinding } from './attachments';
import type { Directive } from './types';
import { visibilityBinding } from './visibility';

/** Runs statements and reports their failure. If they await, the app renders when they have settled. */
export function runStatements(
  statements: Evaluate,
  place: string,
  element: Element,
  scope: Scope,
  event?: Event,
): void {
  const inner = withVariable(atElement(scope, element), '$event', event);
  let result: unknown;
  guard(scope.app, place, () => (result = untracked(() => statements(inner))), element);
  const render = (): void => runtimeAt(scope).renderAfterHandler();
  if (isThenable(result)) result.then(render, render);
}

function handlerBindings(
  node: Element,
  trigger: Trigger,
  statements: Evaluate,
  place: string,
): Binding[] {
  function run(event: Event, element: Element, scope: Scope): void {
    runStatements(statements, place, element, scope, event);
    runtimeAt(scope).renderAfterHandler();
  }

  const hasOwnListener = needsOwnListener(trigger);
  if (!(hasOwnListener || trigger.once || trigger.throttle || trigger.debounce !== undefined)) {
    // The common case keeps no state, so a row costs nothing but its names.
    const handle: Binding['handle'] = (event, element, scope) =>
      accept(trigger, event, element) && run(event, element, scope as Scope);
    return [listenerBinding(node, trigger.type, {}, handle)];
  }
  const attached = attachedBinding(node, place, (element, attachment) => {
    const handler = (event: Event): void => run(event, element, attachment.scope);
    if (hasOwnListener) attachment.add(listen(trigger, element, handler));
    else attachment.add((attachment.hear = withModifiers(trigger, element, handler)).cancel);
  });
  return hasOwnListener ? [attached] : [attached, forwardBinding(node, trigger.type, place)];
}

/** `c-on:event.modifier`: runs statements for an event, and then renders. */
export const on: Directive = {
  name: 'on',
  takesArgument: true,
  compile({ attribute, argument, expression, place }, { node, bindings }) {
    if (!argument) throw new Error('c-on needs an event, as in c-on:click.');
    const trigger = parseTriggerName(attribute.slice('c-on:'.length));
    const statements = expression.trim() ? compileHandler(expression) : () => {};
    bindings.push(...handlerBindings(node, trigger, statements, place));
    if (trigger.type === 'visible' || trigger.type === 'hidden')
      bindings.push(visibilityBinding(node, trigger.type));
  },
};
