// The class `mix-added`, which new elements have for one frame so that CSS can animate them in.
import { isElement } from '../../dom/nodes';
import { attribute } from '../elements';

const ADDED = 'mix-added';

/** A hidden tab has no frames. */
const LONGEST_FRAME = 100;

/** Each marked element, with its `class` attribute from before. */
let marked: [element: Element, className: string | null][] = [];

const searchedSheets = new WeakMap<CSSStyleSheet, [ruleCount: number, hasRule: boolean]>();

function hasRuleForAdded(sheet: CSSStyleSheet): boolean {
  try {
    const rules = sheet.cssRules;
    if (searchedSheets.get(sheet)?.[0] !== rules.length) {
      const hasRule = [...rules].some((rule) => {
        const imported = (rule as CSSImportRule).styleSheet;
        return imported ? hasRuleForAdded(imported) : rule.cssText.includes(ADDED);
      });
      searchedSheets.set(sheet, [rules.length, hasRule]);
    }
    return searchedSheets.get(sheet)![1];
  } catch {
    // The rules of another origin's sheet cannot be read.
    return true;
  }
}

const isStyledIn = ({ styleSheets, adoptedStyleSheets }: DocumentOrShadowRoot): boolean =>
  [...(styleSheets ?? []), ...(adoptedStyleSheets ?? [])].some(hasRuleForAdded);

function unmark(elements: typeof marked): void {
  for (const [element, className] of elements) {
    element.classList.remove(ADDED);
    if (className === null && !attribute(element, 'class')) element.removeAttribute('class');
  }
}

export function markAdded(node: Node): void {
  if (!isElement(node)) return;
  marked.push([node, attribute(node, 'class')]);
  node.classList.add(ADDED);
}

/**
 * Takes the class off again after the next frame. Where no style sheet names it, it goes at once,
 * so that a page which does not use it finds the markup as the server wrote it.
 */
export function finishAdding(): void {
  const elements = marked;
  if (!elements.length) return;
  marked = [];
  if (!isStyledIn(elements[0][0].getRootNode() as Document)) return unmark(elements);
  const finish = (): void => unmark(elements.splice(0));
  requestAnimationFrame(() => requestAnimationFrame(finish));
  if (document.hidden) setTimeout(finish, LONGEST_FRAME);
}
