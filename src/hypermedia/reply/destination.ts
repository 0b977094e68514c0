// Where the part of a reply that is no instruction goes.
import { idOf } from '../../dom/nodes';
import { ancestryOf, attribute, has } from '../elements';
import { isRelative, lookUp } from '../selectors';
import { setting, type Caller } from '../request/callers';
import { positionOf, type Position } from './swaps';

export interface Destination {
  /** For messages. */
  name: string;
  /** May throw on an invalid selector. */
  find(): Element | null | undefined;
  position: Position;
  select?: string | null;
}

/** What the headers of a reply put in place of the caller's attributes. */
export interface Overrides {
  target?: string;
  position?: Position;
  select?: string;
}

/** A caller, or the element of a stream. */
export type Origin = Pick<Caller, 'element' | 'boost' | 'destination'>;

/** Looks for a target ahead of its swap, which will report an invalid selector. */
export function peek(find: Destination['find']): Element | undefined {
  try {
    return find() ?? undefined;
  } catch {
    return undefined;
  }
}

/** A relative selector is resolved now, since another reply may take the caller away. */
function finderOf(selector: string, element: Element, self?: Element): Destination['find'] {
  const look = (): Element | undefined => lookUp(selector, element, self);
  const found = isRelative(selector) && peek(look);
  if (!found) return look;
  return () => (found.isConnected ? found : document.getElementById(idOf(found) ?? ''));
}

const givenPosition = ({ element, boost }: Origin): Position | undefined =>
  positionOf(element) ?? (boost && positionOf(boost));

/** With `mix-select` alone, the selected part replaces its counterpart in the page. */
export function destinationOf(origin: Origin): Destination | undefined {
  if (origin.destination) return origin.destination;
  const { element, boost } = origin;
  const target = setting(origin, 'mix-target');
  const select = setting(origin, 'mix-select')?.trim() || null;
  const name = target ?? select;
  if (name === null) return;
  return {
    name,
    select,
    position: givenPosition(origin) ?? (target ? 'update' : 'replace'),
    find: finderOf(name, element, has(element, 'mix-target') ? undefined : boost),
  };
}

/** The destination as it would be if the caller had these attributes. */
export function overrideDestination(
  own: Destination | undefined,
  origin: Origin,
  { target, position, select = own?.select ?? undefined }: Overrides,
): Destination | undefined {
  const hasOwnTarget = !!origin.destination || setting(origin, 'mix-target') !== null;
  if (own && hasOwnTarget && !target) return { ...own, select, position: position ?? own.position };
  const name = target ?? select;
  if (!name) return;
  return {
    name,
    select,
    position:
      position ??
      origin.destination?.position ??
      givenPosition(origin) ??
      (target ? 'update' : 'replace'),
    find: own?.name === name ? own.find : finderOf(name, origin.element),
  };
}

/** The nearest `mix-error-target`. `this` there means the element that has the attribute. */
export function errorDestinationOf(element: Element): Destination | undefined {
  const holder = ancestryOf(element).find((each) => has(each, 'mix-error-target'));
  const name = holder && attribute(holder, 'mix-error-target')!.trim();
  if (name) return { name, position: 'update', find: finderOf(name, element, holder) };
}
