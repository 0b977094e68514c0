// Carries `c-preserve` elements over to the next page alive.
import { saveSource } from '../../dom/behaviours';
import { findAll, idOf, parentOf } from '../../dom/nodes';
import { savePlace } from '../../dom/typing';
import { moveNode } from '../../morph/walk';

const PRESERVED = '[c-preserve][id]';
const PLACEHOLDER = 'blockframe-preserved';

export interface Lifted {
  /** For the saved copy of the old body: see `fillPlaceholders`. */
  copies(): Element[];
  /** Puts the elements in the next body, once that is in the document. */
  lower(): Element[];
}

/** Takes the elements that both bodies have out of the shown one, leaving a placeholder for each. */
export function liftPreserved(next: Element): Lifted {
  const places = new Map(findAll(next, PRESERVED).map((element) => [idOf(element), element]));
  const pairs: [live: Element, place: Comment][] = [];
  const restorers: (() => void)[] = [];
  for (const live of places.size ? findAll(document.body, PRESERVED) : []) {
    const counterpart = places.get(idOf(live));
    // One inside another has gone with that.
    if (!counterpart || counterpart === next || !next.contains(counterpart)) continue;
    if (!document.body.contains(live)) continue;
    // The new page's own element never enters the document, where it would start to load.
    const place = next.ownerDocument.createComment('');
    counterpart.replaceWith(place);
    restorers.push(savePlace(live));
    const placeholder = document.createElement('template');
    placeholder.setAttribute(PLACEHOLDER, '');
    parentOf(live)!.insertBefore(placeholder, live);
    moveNode(document.documentElement, live, null);
    pairs.push([live, place]);
  }
  return {
    copies: () => pairs.map(([live]) => saveSource(live)),
    lower() {
      for (const [live, place] of pairs) {
        moveNode(place.parentNode!, live, place);
        place.remove();
      }
      restorers.forEach((restore) => restore());
      return pairs.map(([live]) => live);
    },
  };
}

export function fillPlaceholders(body: Element, copies: Element[]): void {
  const placeholders = copies.length ? findAll(body, `[${PLACEHOLDER}]`) : [];
  placeholders.forEach((each, index) => each.replaceWith(copies[index]));
}
