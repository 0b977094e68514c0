// What add-ons for other attribute syntaxes are built from.
import type { Dispose } from './core/owner';
import { startBehaviour, type Behaviour, type Root } from './dom/behaviours';
import { fragmentOf } from './dom/parsing';
import { morph, type MorphOptions } from './morph/morph';

export { printWarning } from './core/console';
export { allStores } from './directives/magics/store';
export { arrangeNodes } from './dom/arranging';
export { onDisconnect } from './dom/lifecycle';
export { writeAttribute } from './dom/nodes';
export { parseHTML } from './dom/parsing';
export { keepWidgetAttributes as keepAttributes, onMorph, ownNode } from './dom/widgets';
export { compileScript, type Script } from './expression';
export { defineSyntax, namesAt, provideNames } from './islands/syntaxes';
export { untracked } from './reactive/graph';
export type { Syntax } from './templates/syntaxes';

/**
 * Calls `enter` for each element with one of the attributes, or that `selector` finds: now, as soon as
 * one enters the root, and when one of the attributes changes. It may repeat for an unchanged element.
 * @returns A function that stops it.
 * @example
 * observeElements({ attributes: ['data-chart'], enter: (element) => drawChart(element) });
 */
export const observeElements = (
  observer: Pick<Behaviour, 'attributes' | 'selector' | 'enter'>,
  root: Root = document,
): Dispose => startBehaviour(root, observer);

/**
 * Makes an element equal to another, as a `morph` swap does. It uses up the other.
 * @example
 * morphElement(list, parseHTML(html).firstElementChild, { keyOf: (row) => row.dataset.id ?? '' });
 */
export function morphElement(
  target: Element,
  incoming: Element,
  options?: Pick<MorphOptions, 'keyOf' | 'added'>,
): void {
  morph(target, fragmentOf([incoming]), options);
}
