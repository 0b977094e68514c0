import { owners } from '../core/lifecycle';
import type { Context } from './mounted';

/** Where a view is mounted. The view around it finds the element here, even after a replacement. */
export interface Seat {
  element: Element;
  context: Context;
}

export const seats = new WeakMap<Node, Seat>();

/** Marks the element as that tree's own. It takes the seat of the element that it replaces. */
export function takeSeat(element: Element, context: Context, replaced = element): void {
  const seat = Object.assign(seats.get(replaced) ?? {}, { element, context });
  seats.set(element, seat);
  owners.add(element);
}
