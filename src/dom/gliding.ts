// Rows that change places glide: each is measured before and after the change, and then animated
// from where it was to where it is.
import { prefersReducedMotion, schedule, type Steps } from './motion';
import { isElement, parentOf } from './nodes';
import { followRearranging } from './rearranging';

/** How long each gliding element takes. */
const durations = new WeakMap<Node, () => number>();
const parents = new WeakSet<Node>();
/** Parents whose children are measured, and have yet to glide. */
const measured = new WeakSet<Node>();
const glides = new WeakMap<Element, Animation>();

/** The boxes of the elements that are shown, measured from the parent's corner. */
function boxesOf(rows: Element[], parent: Element): Map<Element, DOMRect> {
  const { x, y } = parent.getBoundingClientRect();
  const boxes = new Map<Element, DOMRect>();
  for (const row of rows) {
    const box = row.getBoundingClientRect();
    if (parentOf(row) !== parent || !(box.width || box.height)) continue;
    boxes.set(row, new DOMRect(box.x - x, box.y - y, box.width, box.height));
  }
  return boxes;
}

function* glide(parent: Element, before: Map<Element, DOMRect>): Steps {
  const rows = [...before.keys()];
  measured.delete(parent);
  yield;
  for (const row of rows) glides.get(row)?.cancel();
  // The new places are known once entering and leaving rows have taken their four steps.
  for (let step = 1; step < 4; step++) yield;
  const after = boxesOf(rows, parent);
  const { top } = parent.getBoundingClientRect();
  const isInView = (box: DOMRect): boolean => top + box.bottom >= 0 && top + box.top <= innerHeight;
  const moved = [...after].filter(([row, box]) => isInView(box) || isInView(before.get(row)!));
  yield;
  for (const [row, box] of moved) {
    const [x, y] = [before.get(row)!.x - box.x, before.get(row)!.y - box.y];
    if (Math.hypot(x, y) < 1) continue;
    const timing = { duration: durations.get(row)?.(), easing: 'ease', composite: 'add' } as const;
    glides.set(row, row.animate({ translate: [`${x}px ${y}px`, '0px 0px'] }, timing));
  }
}

function measure(parent: Node): void {
  if (!parents.has(parent) || measured.has(parent) || prefersReducedMotion()) return;
  const rows = [...parent.childNodes].filter((child) => durations.has(child)) as Element[];
  measured.add(parent);
  schedule(glide(parent as Element, boxesOf(rows, parent as Element)));
}

/** Makes an element that is in the page glide whenever a change among its siblings moves it. */
export function glideOnMove(element: Element, duration: () => number): void {
  const parent = parentOf(element);
  if (!isElement(parent)) return;
  parents.add(parent);
  durations.set(element, duration);
  followRearranging(measure);
}
