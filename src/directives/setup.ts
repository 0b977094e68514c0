// Runs a directive's `setup` for an element, and makes the context that it gets.
import { guard, logError, logOnce } from '../core/app-errors';
import { catching, isThenable } from '../core/errors';
import { runWithOwner } from '../core/owner';
import type { Dictionary } from '../core/values';
import { onLeave } from '../dom/removal';
import { onToggle } from '../dom/toggling';
import { isWithin, keepWidgetAttributes, onMorph } from '../dom/widgets';
import { atElement, CACHE_SIZE, compileExpression, compileStatements } from '../expression';
import { withVariable, type EvaluateAt, type Facts } from '../expression';
import { untracked } from '../reactive/graph';
import type { Binding } from '../vdom/skeleton';
import { rendering, runtimeAt } from './app';
import { attachedBinding, rowKeysOf, type Attachment } from './attachments';
import { DirectiveEffect, runningEffect } from './directive-effect';
import { followingUntracked } from './expressions';
import { createOwn } from './owned-nodes';
import { afterContent, startContent } from './starting';
import { checkUse, directiveNamed, whenDefined } from './table';
import type { DirectiveContext, DirectiveUse } from './types';

/** Texts that are no expression, so that each is tried as one only once. */
const statementTexts = new Set<string>();

function compileEither(text: string): EvaluateAt & Facts {
  if (!statementTexts.has(text)) {
    try {
      return compileExpression(text);
    } catch {
      if (statementTexts.size > CACHE_SIZE) statementTexts.clear();
      statementTexts.add(text);
    }
  }
  return compileStatements(text);
}

function evaluateAt(
  element: Element,
  attachment: Attachment,
  place: string,
  text: string,
  names: Dictionary,
): unknown {
  const { scope } = attachment;
  const { app } = scope;
  const runtime = runtimeAt(scope);
  const effect = runningEffect?.attachment === attachment ? runningEffect : undefined;
  let result: unknown;
  const run = (): void =>
    catching(
      () => {
        const compiled = compileEither(text);
        effect?.paths.push(...compiled.reads);
        let inner = atElement(scope, element);
        for (const name in names) inner = withVariable(inner, name, names[name]);
        return (result = compiled(inner, place));
      },
      (error) => (effect ? logOnce : logError)(app, place, error, element),
    );
  if (!text.trim()) return undefined;
  if (effect) followingUntracked(run)(scope);
  else {
    run();
    runtime.renderAfterSetup();
    if (isThenable(result)) result.then(runtime.renderPlainApps, runtime.renderPlainApps);
  }
  return result;
}

function createContext(
  element: Element,
  attachment: Attachment,
  { attribute, place, expression, argument, modifiers }: DirectiveUse,
  { isInitial, key }: Pick<DirectiveContext, 'isInitial' | 'key'>,
): DirectiveContext {
  const { app } = attachment.scope;
  const callbacks: (() => unknown)[] = [];
  const call = (callback: () => unknown): void => guard(app, place, callback, element);
  attachment.add(() => callbacks.splice(0).forEach(call));
  const own = createOwn(attachment, () => element.getAttribute(attribute) === expression);
  return {
    expression,
    argument,
    modifiers: [...modifiers],
    isInitial,
    key,
    evaluate(text = expression, names = {}) {
      const where = text === expression ? place : `${attribute}: ${text}`;
      return evaluateAt(element, attachment, where, String(text), names);
    },
    effect(task) {
      const guardedTask = (): unknown => {
        let result: unknown;
        catching(
          () => (result = task()),
          (error) => logOnce(app, place, error, element),
        );
        return result;
      };
      new DirectiveEffect(attachment, guardedTask).runIfChanged();
    },
    onCleanup: (callback) => void (attachment.hasEnded ? call(callback) : callbacks.push(callback)),
    onMorph: (callback) => attachment.add(onMorph(element, () => call(callback))),
    onLeave(hook) {
      const stop = onLeave(element, hook);
      // The renderer ends a row's directives first, and removes the row afterwards.
      attachment.add(() => queueMicrotask(stop));
    },
    onToggle: (hook) => attachment.add(onToggle(element, hook)),
    keepAttributes: keepWidgetAttributes,
    contains: (node) => isWithin(node, element),
    own: (node) => own(node, element),
    renderTemplate(template, parent, before = null) {
      if (!template?.content || !parent?.nodeType)
        throw new TypeError('renderTemplate needs a <template> and the node to render it in.');
      const { scope, update } = attachment;
      const placed = runtimeAt(scope).placeContent(
        template.content,
        scope,
        element,
        parent,
        before,
      );
      attachment.update = () => {
        update?.();
        placed.update(attachment.scope);
      };
      const stopFollowing = onMorph(template, () => placed.change(attachment.scope));
      const remove = (): void => {
        stopFollowing();
        placed.remove();
      };
      attachment.add(remove);
      return remove;
    },
  };
}

let bindingCount = 0;

/** Starts the directive after the render that brings its element, or later when it is defined. */
export function setupBinding(node: Element, use: DirectiveUse): Binding {
  const number = ++bindingCount;
  return attachedBinding(node, use.place, (element, attachment) => {
    const { app } = attachment.scope;
    const start = (isInitial: boolean): void => {
      if (attachment.hasEnded) return;
      const row = directiveNamed(use.name);
      if (!row) return attachment.add(whenDefined(use.name, () => start(true)));
      try {
        checkUse(use, row);
      } catch (error) {
        return logOnce(app, use.place, error, element);
      }
      const key = number + rowKeysOf(attachment.scope);
      const context = createContext(element, attachment, use, { isInitial, key });
      const setUp = (): unknown => untracked(() => row.setup!(element as HTMLElement, context));
      guard(app, use.place, () => runWithOwner(attachment, setUp), element);
    };
    const { isInitial } = rendering;
    const schedule = directiveNamed(use.name)?.ownsContent ? startContent : afterContent;
    schedule(() => start(isInitial));
  });
}
