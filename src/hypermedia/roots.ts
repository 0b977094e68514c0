import { isActive, type Root } from '../dom/behaviours';
import { contains } from '../dom/nodes';
import { shared } from '../core/page';

/** The roots in which any copy of the library has turned on `mix-*` attributes. */
export const hypermediaRoots = (): Set<Root> => shared('hypermediaRoots', () => new Set());

/** Whether `mix-*` attributes work on this element. Islands may be on where they are off. */
export const isTurnedOn = (element: Element): boolean =>
  isActive(element) && [...hypermediaRoots()].some((root) => contains(root, element));
