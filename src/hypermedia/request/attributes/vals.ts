// `mix-vals`: more values, from the caller and its ancestors. The nearest key wins.
import { ancestryOf } from '../../elements';
import type { Caller } from '../callers';
import type { Outgoing } from '../outgoing';
import { entriesOf } from './json-object';

export function addValues({ values }: Outgoing, { element }: Caller): void {
  for (const holder of ancestryOf(element).reverse()) {
    for (const [name, value] of entriesOf(holder, 'mix-vals')) values.set(name, value);
  }
}
