// How the checks speak: once for each place, with its name and its element.
import { printWarning } from '../core/console';
import { isComponentTag } from '../directives/inputs';
import { idOf, nameOf } from '../dom/nodes';
import { DETACHED_SET_TIMEOUT } from '../sling/timers';
import { appAt } from '../templates/nesting';
import type { Mounted } from '../vdom/mounted';
import { describeView } from '../vdom/view-names';
import { drawings, elementAt, positionOf } from './positions';

export const PREFIX = '[blockframe]';

const printed = new Set<string>();

/** Such as `<form#signup>`. */
export function describeElement(element: Element): string {
  const id = idOf(element);
  return `<${nameOf(element).toLowerCase()}${id ? `#${id}` : ''}>`;
}

function describeApp(element: Element | undefined): string | undefined {
  const app = element && appAt(element);
  if (!app?.el) return undefined;
  if (isComponentTag(app.el)) return `the component ${describeElement(app.el)}`;
  const kind = app.el.hasAttribute('c-app') ? 'the island' : 'the app';
  return `${kind}${app.name === 'island' ? '' : ` "${app.name}"`} on ${describeElement(app.el)}`;
}

/** The view, route or island that a position or an element belongs to. */
export function describePlace(element?: Element, position?: Mounted): string | undefined {
  let view: unknown;
  for (let m = position ?? null; m?.parent && !view; m = m.parent) view = drawings.get(m)?.view;
  return (
    describeView(position, view) ??
    describeApp(element) ??
    (element && !position ? describeView(positionOf(element)) : undefined)
  );
}

/** The rows of a list make the same text, so they get one message. */
export function warn(text: string, element?: Element | null, position?: Mounted): void {
  const shown = element ?? (position && elementAt(position));
  const place = describePlace(shown, position);
  const message = `${PREFIX} ${place ? `In ${place}: ` : ''}${text}`;
  if (printed.has(message)) return;
  printed.add(message);
  printWarning(message, ...(shown ? [shown] : []));
}

const waiting: (() => void)[] = [];

/** Runs a check in a later task, once the page has loaded, when its scripts have had their say. */
export function whenLoaded(check: () => void): void {
  if (waiting.push(check) > 1) return;
  const runAll = (): unknown =>
    DETACHED_SET_TIMEOUT(() => waiting.splice(0).forEach((each) => each()));
  if (document.readyState === 'complete') runAll();
  else addEventListener('load', runAll, { once: true });
}
