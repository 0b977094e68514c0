import { isElement } from '../dom/nodes';
import { onLeave } from '../dom/removal';
import { glideWith, leaveHookOf, namedTransition, playEnter } from '../dom/transitions';
import { leavesOf, PartValue, type Mounted, type Part } from '../vdom/mounted';
import { build, disposeChildren, patch, wrap } from '../vdom/patch';
import { afterRender } from '../vdom/render';
import type { Child, Renderable } from '../vdom/types';
import { componentKeyAt } from './component';
import { followNewPositions } from './new-positions';

export type TransitionValue = PartValue<string, Child>;

/** What lets a new element take over from one that is still leaving: its key, or its template. */
function identityOf(leaf: Mounted): unknown {
  for (let m: Mounted | null = leaf; m?.host === leaf.host; m = m.parent) {
    const key = m.key ?? componentKeyAt(m);
    if (key !== undefined) return key;
  }
  return leaf.type ?? undefined;
}

/** Whether the position came with a new one around it, which animates in its place or not at all. */
function cameWithAnother(position: Mounted, made: Set<Mounted>, transition: Mounted): boolean {
  if (made.has(transition)) return true;
  for (let m = position.parent!; m !== transition && !m.part?.isElsewhere; m = m.parent!) {
    if (made.has(m)) return true;
  }
  return false;
}

function animate(m: Mounted, made: Set<Mounted>): void {
  const classes = namedTransition(m.type as string);
  for (const position of made) {
    if (position === m || position.part === null) continue;
    const enters = !cameWithAnother(position, made, m);
    for (const leaf of leavesOf(position)) {
      const element = leaf.node;
      if (!isElement(element) || !element.isConnected) continue;
      const identity = identityOf(leaf);
      onLeave(element, leaveHookOf(classes, identity));
      glideWith(element, classes);
      if (enters) playEnter(element, classes, identity);
    }
  }
}

/** Its state is the positions that the render under way has made. */
function noteMade(m: Mounted, position: Mounted): void {
  if (m.state) return void (m.state as Set<Mounted>).add(position);
  const made = (m.state = new Set([position]));
  afterRender(() => {
    if (m.state !== made || m.part === null) return;
    m.state = null;
    animate(m, made);
  });
}

export const transitionPart: Part<TransitionValue> = {
  showsData: true,
  create(m, { source: name, input: view }, place) {
    m.type = name;
    followNewPositions(m);
    noteMade(m, m);
    build(wrap(m), view, place);
  },
  update(m, { source: name, input: view }) {
    m.type = name;
    patch(m.children![0], view);
  },
  remove: disposeChildren,
  onMadeBelow(m, made) {
    let nearest = made.parent!;
    while (nearest.part !== transitionPart) nearest = nearest.parent!;
    if (nearest === m) noteMade(m, made);
  },
};

/**
 * Animates what enters and leaves inside the view, with the classes `name-enter-from`,
 * `name-enter-active` and `name-enter-to`, and their `leave` twins. The first render does not animate.
 * @example
 * transition('fade', () => each(toasts, (toast) => toast.id, Toast));
 */
export function transition(name: string, view: Child): Renderable {
  if (typeof name !== 'string' || !/^\S+$/.test(name)) {
    throw new TypeError(
      `transition(name, view) needs one word to start its classes, not "${name}".`,
    );
  }
  return new PartValue(transitionPart, name, view);
}
