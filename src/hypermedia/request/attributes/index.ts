// The attributes that shape a caller's request. A new one is a file in this folder and a row here.
import type { Cleanups } from '../../../core/owner';
import type { Caller } from '../callers';
import type { Outgoing } from '../outgoing';
import { showCaption } from './await';
import { passChecks } from './check';
import { disableControls } from './disable';
import { addHeaders } from './headers';
import { useJson } from './json';
import { addValues } from './vals';
import { showWaitElement } from './wait';

interface CallerAttribute {
  name: string;
  /** Adds to a request before it is encoded. Nothing is sent if it throws or returns `false`. */
  prepare?(outgoing: Outgoing, caller: Caller): boolean | void;
  /** Starts a part of the waiting state, and adds what ends it. */
  wait?(caller: Caller, cleanups: Cleanups): void;
}

/** Each row runs for every request, in this order, and reads its own attribute. */
export const CALLER_ATTRIBUTES: CallerAttribute[] = [
  { name: 'mix-check', prepare: passChecks },
  { name: 'mix-vals', prepare: addValues },
  { name: 'mix-headers', prepare: addHeaders },
  { name: 'mix-json', prepare: useJson },
  { name: 'mix-wait', wait: showWaitElement },
  { name: 'mix-disable', wait: disableControls },
  { name: 'mix-await', wait: showCaption },
];
