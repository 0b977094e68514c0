import { logOnce } from '../core/app-errors';
import { catching } from '../core/errors';
import { atElement, compileStatements } from '../expression';
import { attachedBinding, type Attachment } from './attachments';
import { DirectiveEffect } from './directive-effect';
import type { Directive } from './types';

/** `c-effect`: runs statements once the element is in the page, and again after what they read changes. */
export const effect: Directive = {
  name: 'effect',
  modifiers: [],
  compile({ expression, place }, plan) {
    const statements = compileStatements(expression);
    const start = (element: Element, attachment: Attachment): void => {
      const subscription: DirectiveEffect = new DirectiveEffect(attachment, () => {
        subscription.paths = statements.reads;
        catching(
          () => statements(atElement(attachment.scope, element)),
          (error) => logOnce(attachment.scope.app, place, error, element),
        );
      });
    };
    plan.early.push(attachedBinding(plan.node, place, start));
  },
};
