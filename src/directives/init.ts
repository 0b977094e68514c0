import { runWithOwner } from '../core/owner';
import { compileHandler } from '../expression';
import { runtimeAt } from './app';
import { attachedBinding, type Attachment } from './attachments';
import { runStatements } from './on';
import { afterContent } from './starting';
import type { Directive } from './types';

/** `c-init`: runs statements once, when the element is in the page. */
export const init: Directive = {
  name: 'init',
  modifiers: [],
  compile({ expression, place }, plan) {
    const statements = compileHandler(expression);
    const start = (element: Element, attachment: Attachment): void =>
      afterContent(() => {
        if (attachment.hasEnded) return;
        const { scope } = attachment;
        runWithOwner(attachment, () => runStatements(statements, place, element, scope));
        runtimeAt(scope).renderAfterSetup();
      });
    plan.early.push(attachedBinding(plan.node, place, start));
  },
};
