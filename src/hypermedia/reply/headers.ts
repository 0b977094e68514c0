// The `Mix-*` headers of a reply, which edit its plan.
import { attempt } from '../../core/errors';
import { decode } from '../../core/values';
import { decodeBytes } from '../../http/disposition';
import { isOff, isYes } from '../elements';
import { overrideDestination, type Origin, type Overrides } from './destination';
import { historyChange, type Plan } from './plan';
import { POSITIONS, type Position } from './swaps';

type Edit = (value: string, plan: Plan, overrides: Overrides) => void;

/** An id may come back percent-encoded, as the request's `Mix-Target` had it. */
const readSelector = (value: string): string => (/^#\S+$/.test(value) ? decode(value) : value);

function readPosition(value: string): Position {
  const position = value.toLowerCase().replaceAll('mix-', '').split(/\s+/).join(' ') as Position;
  if (position === 'morph update' || POSITIONS.includes(position)) return position;
  throw new Error(`it is no position. Use one of: ${POSITIONS.join(', ')}.`);
}

const readEvents = (value: string): Plan['events'] =>
  /^[{[]/.test(value)
    ? // A header that was sent several times arrives joined by commas.
      (JSON.parse(`[${value}]`) as (object | string)[])
        .flat()
        .flatMap((item): Plan['events'] =>
          typeof item === 'string' ? [[item, null]] : Object.entries(item),
        )
    : (value.match(/[^\s,]+/g) ?? []).map((type) => [type, null]);

const EDITS: Record<string, Edit> = {
  'Mix-Redirect': (value, plan) => (plan.redirect = value),
  'Mix-Refresh'(value, plan) {
    if (!isYes(value) && !isOff(value)) throw new Error('it takes "true" or "false".');
    plan.refresh = isYes(value);
  },
  'Mix-Target': (value, _, overrides) => (overrides.target = readSelector(value)),
  'Mix-Select': (value, _, overrides) => (overrides.select = readSelector(value)),
  'Mix-Position': (value, _, overrides) => (overrides.position = readPosition(value)),
  'Mix-Push-Url': (value, plan) => (plan.history = historyChange('push', value)),
  'Mix-Replace-Url'(value, plan) {
    if (!plan.history || !isOff(value)) plan.history = historyChange('replace', value);
  },
  'Mix-Dispatch': (value, plan) => plan.events.push(...readEvents(value)),
};

/** A header that cannot be read is reported, and the others still apply. */
export function applyHeaders(plan: Plan, headers: Headers, origin: Origin): void {
  const overrides: Overrides = {};
  for (const [name, edit] of Object.entries(EDITS)) {
    const value = headers.get(name);
    if (!value) continue;
    const run = (): void => {
      try {
        // Most servers write UTF-8 in a header, which the browser has read as Latin-1.
        edit(decodeBytes(value) ?? value, plan, overrides);
      } catch (cause) {
        const reason = (cause as Error).message;
        throw new Error(`The header "${name}: ${value}" is ignored: ${reason}`, { cause });
      }
    };
    attempt(run, name, origin.element);
  }
  if (Object.keys(overrides).length) {
    plan.destination = overrideDestination(plan.destination, origin, overrides);
  }
}
