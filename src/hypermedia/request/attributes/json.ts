// `mix-json`: the values go as a JSON body.
import { has, isOn } from '../../elements';
import type { Caller } from '../callers';
import type { Outgoing } from '../outgoing';

export function useJson(outgoing: Outgoing, { element, boost }: Caller): void {
  const holder = has(element, 'mix-json') ? element : boost;
  if (holder && isOn(holder, 'mix-json')) outgoing.isJson = true;
}
