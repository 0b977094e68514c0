// Finds an element's place again after Back has put a copy there.
import { idOf, isElement, parentElementOf } from '../../dom/nodes';

export type Finder = () => Element | undefined;

export const childElementsOf = (element: Element): Element[] =>
  [...element.childNodes].filter(isElement);

/** Finds an element again, also once it, or what is around it, has been traded for a copy. */
export function locate(element: Element): Finder {
  const id = idOf(element);
  const parent = parentElementOf(element);
  const index = parent && !id ? childElementsOf(parent).indexOf(element) : -1;
  return finder(new WeakRef(element), id, index, index < 0 ? undefined : locate(parent!));
}

// Apart from `locate`, so that no closure keeps the old element and all around it in memory.
const finder =
  (reference: WeakRef<Element>, id: string | null, index: number, findParent?: Finder): Finder =>
  () => {
    const element = reference.deref();
    if (element?.isConnected) return element;
    const holder = findParent?.();
    return holder
      ? childElementsOf(holder)[index]
      : (document.getElementById(id ?? '') ?? undefined);
  };
