// The attributes of `<html>` follow the new page, but for what a script has set, such as a theme.
import { attempt } from '../../core/errors';
import { writeAttribute } from '../../dom/nodes';

export type Attributes = Map<string, string>;

export const attributesOf = (element: Element): Attributes =>
  new Map([...element.attributes].map(({ name, value }) => [name, value]));

const classesIn = (text = ''): string[] => text.match(/\S+/g) ?? [];

/** Writes only what the two pages' markup differs in. */
export function changeRootAttributes(before: Attributes, after: Attributes): void {
  const root = document.documentElement;
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    const [old, text] = [before.get(name), after.get(name)];
    if (old === text) continue;
    if (name === 'class') {
      root.classList.remove(...classesIn(old));
      root.classList.add(...classesIn(text));
      if (text === undefined && !root.className) root.removeAttribute(name);
    } else attempt(() => writeAttribute(root, name, text ?? null), 'visit', root);
  }
}
