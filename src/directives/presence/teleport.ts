import { runCleanups, type Cleanups } from '../../core/owner';
import { report } from '../../core/errors';
import type { Directive, DirectiveContext } from '../types';
import { observeAncestors } from './ancestors';

function findTarget(selector: string): Element {
  // An id may hold characters that a selector would have to escape.
  const byId = selector.startsWith('#') && document.getElementById(selector.slice(1));
  const target = byId || (selector && document.querySelector(selector));
  if (!target) throw new Error(`c-teleport found no element for "${selector}".`);
  return target;
}

function setup(template: HTMLElement, context: DirectiveContext): void {
  if (!(template instanceof HTMLTemplateElement)) {
    throw new Error(`c-teleport belongs on a <template>, not on a <${template.localName}>.`);
  }
  const placed: Cleanups = [];

  const place = (): void => {
    const target = findTarget(context.expression.trim());
    // The marker goes when a swap empties or replaces the target, and the content is then placed anew.
    const marker = target.appendChild(document.createComment('teleport'));
    let stopObserving = observeAncestors(marker, check);
    function check(): void {
      stopObserving();
      if (marker.isConnected) return void (stopObserving = observeAncestors(marker, check));
      runCleanups(placed);
      try {
        if (template.isConnected) place();
      } catch (error) {
        report(error, 'c-teleport', template);
      }
    }
    placed.push(
      () => stopObserving(),
      context.own(marker),
      context.renderTemplate(template, target, marker),
    );
  };

  context.onCleanup(() => runCleanups(placed));
  place();
}

/** `c-teleport`: renders a template's content in another element, with the names of its own place. */
export const teleport: Directive = { name: 'teleport', modifiers: [], ownsContent: true, setup };
