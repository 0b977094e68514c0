// A draft is rendered off the page. The page is morphed into it, and its bindings then move over.
import type { Counterpart } from '../dom/behaviours';
import { copyAttribute } from '../dom/nodes';
import { bindLive, CREATED } from '../vdom/bind';
import { Mounted } from '../vdom/mounted';
import type { Memory } from '../vdom/patch';
import type { Skeleton } from '../vdom/skeleton';
import { copyInputs } from './inputs';

export let isDrafting = false;

/** Renders with no listeners, refs or effects. */
export function inDraft(work: () => void): void {
  const outer = isDrafting;
  isDrafting = true;
  try {
    work();
  } finally {
    isDrafting = outer;
  }
}

/** A part that holds a draft of its own moves that by itself. */
export interface Movable {
  move?(m: Mounted, live: Counterpart): void;
}

/** Points a draft's tree at the nodes in the page, and starts what was held back. */
export function moveTo(m: Mounted, live: Counterpart): void {
  m.host = live(m.host);
  const { move } = m.part as Movable;
  if (move) return move(m, live);
  m.node &&= live(m.node);
  const memory = m.state as Memory;
  const bindings = (m.value as Skeleton | null)?.bindings ?? [];
  new Set([...(m.children ?? []), ...(bindings.length ? memory : [])]).forEach(
    (child) => child instanceof Mounted && moveTo(child, live),
  );
  bindings.forEach(({ isAttached, attribute, write }, index) => {
    const draft = memory[2 * index] as HTMLInputElement;
    const target = (memory[2 * index] = live(draft));
    if (target !== draft) copyInputs(draft, target);
    // A morph closes nothing, since the user may have opened it. A binding does.
    if (attribute === 'open') copyAttribute(target, draft, attribute);
    if (!isAttached) return;
    if (attribute) bindLive(target, attribute, draft[attribute as 'value']);
    else memory[2 * index + 1] = write(target as never, memory[2 * index + 1] as never, CREATED, m);
  });
}
