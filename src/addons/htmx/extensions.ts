// The defined extensions, and which of them apply to an element.
import { isElement, own } from './attributes';
import { printError } from './console';
import type { Extension } from './types';

/** Published extensions call the methods of others, so each has them all. */
const DO_NOTHING: Required<Extension> = {
  init() {},
  getSelectors: () => null,
  onEvent: () => true,
  transformResponse: (text) => text,
  isInlineSwap: () => false,
  handleSwap: () => false,
  encodeParameters: () => null,
};

export const extensions = new Map<string, Required<Extension>>();

export function addExtension(name: string, extension: Extension): void {
  extensions.set(name, { ...DO_NOTHING, ...extension });
}

const HOLDER = '[hx-ext],[data-hx-ext]';

let isAnyNamed = false;

/** A page that defines an extension will use it, perhaps on elements that nothing has processed. */
export function expectExtensions(): void {
  isAnyNamed = true;
}

/**
 * Whether `hx-ext` has been met yet, at or around this element too. Until then, the thousands of
 * events of a large swap need not look for extensions.
 */
export const mayHaveExtensions = (element?: Element): boolean =>
  (isAnyNamed ||= !!element?.closest(HOLDER));

export const extensionNames = (element: Element): string[] =>
  own(element, 'hx-ext')?.replaceAll(' ', '').split(',') ?? [];

/** The nearest come first. `ignore:name` hides one that is named further out. */
function extensionsAt(nearestHolder: Element, ignored: string[]): Set<Required<Extension>> {
  const found = new Set<Required<Extension>>();
  let holder: Element | null | undefined = nearestHolder;
  for (; holder; holder = holder.parentElement?.closest(HOLDER)) {
    for (const name of extensionNames(holder)) {
      if (name.startsWith('ignore:')) ignored.push(name.slice('ignore:'.length));
      else if (extensions.has(name) && !ignored.includes(name)) found.add(extensions.get(name)!);
    }
  }
  return found;
}

/** An extension that throws is logged, and the others still run. */
export function withExtensions(
  element: unknown,
  task: (extension: Required<Extension>) => unknown,
  ignored: string[] = [],
): void {
  const holder = isAnyNamed && isElement(element) && element.closest(HOLDER);
  if (!holder) return;
  for (const extension of extensionsAt(holder, [...ignored])) {
    try {
      task(extension);
    } catch (error) {
      printError(error);
    }
  }
}

export function transformed(text: string, xhr: XMLHttpRequest | null, element: Element): string {
  withExtensions(element, (extension) => (text = extension.transformResponse(text, xhr, element)));
  return text;
}
