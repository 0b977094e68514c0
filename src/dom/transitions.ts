// Animates an element in or out: with classes, with a built-in fade or collapse, or with both.
import type { Dispose } from '../core/owner';
import { glideOnMove } from './gliding';
import {
  canAnimate,
  DEFAULT_DURATION,
  endOf,
  newAnimationsIn,
  prefersReducedMotion,
  schedule,
  targetOf,
  type Steps,
} from './motion';
import { parentOf } from './nodes';
import { finishLeaving, isLeavingNode, type LeaveHook } from './removal';
import type { ToggleHook } from './toggling';

/** One direction of a transition. An empty one takes no time. */
export interface Phase {
  /** Classes for the first moment, for the whole time, and from the second moment on. */
  from?: string[];
  active?: string[];
  to?: string[];
  builtIn?: 'fade' | 'collapse';
  /** In milliseconds. It also overrides the times of a style sheet. */
  duration?: number;
}

export const hasClasses = ({ from, active, to }: Phase): boolean => !!(from || active || to);

export type Transition = Record<'enter' | 'leave', Phase>;

/** The classes `name-enter-from`, `name-enter-active` and `name-enter-to`, and their `leave` twins. */
export function namedTransition(name: string): Transition {
  const phase = (direction: string): Phase => {
    const [from, active, to] = ['from', 'active', 'to'].map((end) => [
      `${name}-${direction}-${end}`,
    ]);
    return { from, active, to };
  };
  return { enter: phase('enter'), leave: phase('leave') };
}

/** A transition under way. */
interface Run {
  element: Element;
  /** The classes that it has added. Those that the element had already are not among them. */
  classes: string[];
  /** It plays forwards to enter and backwards to leave, so its progress says how far in it is. */
  builtIn?: Animation;
  /** What the classes set off. */
  styled: Animation[];
}

const runs = new WeakMap<Element, Run>();

function addClasses(run: Run, names: string[] = []): void {
  const added = names.filter((name) => !run.element.classList.contains(name));
  if (added.length) run.element.classList.add(...added);
  run.classes.push(...added);
}

function clear({ element, classes, builtIn }: Run): void {
  builtIn?.cancel();
  if (!classes.length) return;
  element.classList.remove(...classes.splice(0));
  if (!element.classList.length) element.removeAttribute('class');
}

/** Ends the element's transition at once, if it has one, and takes its classes off. */
function stopTransition(element: Element): void {
  const run = runs.get(element);
  runs.delete(element);
  if (run) clear(run);
}

const progressOf = (animation: Animation): number =>
  Math.min(Number(animation.currentTime) / endOf(animation) || 0, 1);

const isCssTransition = (animation: Animation): animation is CSSTransition =>
  'transitionProperty' in animation;

const keyframeNameOf = ({ transitionProperty }: CSSTransition): string =>
  transitionProperty.replace(/(?<=\w)-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** Where a run has got to, for the one that reverses it. */
interface Position {
  builtIn?: number;
  keyframes?: number;
  /** The values of the properties that are in transition on the element itself. */
  values: Record<string, string>;
}

function positionOf({ element, builtIn, styled }: Run): Position {
  const position: Position = { builtIn: builtIn && progressOf(builtIn), values: {} };
  for (const animation of styled) {
    if (!isCssTransition(animation)) position.keyframes = progressOf(animation);
    else if (targetOf(animation) === element) {
      const value = getComputedStyle(element).getPropertyValue(animation.transitionProperty);
      position.values[keyframeNameOf(animation)] = value;
    }
  }
  return position;
}

function goOnFrom({ keyframes, values }: Position, animation: Animation, element: Element): void {
  if (!isCssTransition(animation)) {
    if (keyframes !== undefined) animation.currentTime = (1 - keyframes) * endOf(animation);
  } else if (targetOf(animation) === element && keyframeNameOf(animation) in values) {
    const name = keyframeNameOf(animation);
    const effect = animation.effect as KeyframeEffect;
    const [first, last] = effect.getKeyframes();
    effect.setKeyframes([{ ...first, [name]: values[name] }, last]);
  }
}

function keyframesOf(element: Element, builtIn: Phase['builtIn']): Keyframe[] {
  // A missing last keyframe is the element's own style.
  if (builtIn === 'fade') return [{ opacity: 0, offset: 0 }];
  const always = { overflow: 'hidden', minHeight: 0 };
  const edges = { paddingBlock: 0, marginBlock: 0, borderBlockWidth: 0 };
  return [
    { ...always, ...edges, height: 0 },
    { ...always, height: getComputedStyle(element).height },
  ];
}

/** Turns the element's CSS transitions off, until the result is called. */
function suspendTransitions(element: Element): Dispose {
  const { style } = element as HTMLElement;
  const before = style.transitionProperty;
  style.setProperty('transition-property', 'none', 'important');
  return () => {
    style.setProperty('transition-property', before);
    if (!element.getAttribute('style')) element.removeAttribute('style');
  };
}

/** Clears what is left of a run that another has taken over from. */
function dropReversed(reversed: Run | undefined, element: Element): void {
  if (reversed) clear(reversed);
  if (reversed && reversed.element !== element) finishLeaving(reversed.element);
}

function* start(run: Run, phase: Phase, isEntering: boolean, end: Dispose, reversed?: Run): Steps {
  const { element } = run;
  const isCurrent = (): boolean => runs.get(element) === run;
  const during = [phase.active ?? [], phase.to ?? []].flat();
  const position = reversed && positionOf(reversed);
  yield;

  dropReversed(reversed, element);
  if (!isCurrent()) return;
  // With no look at the style between the two sets of classes, the browser turns transitions round.
  const turnsRound = reversed?.element === element && reversed.styled.length > 0;
  addClasses(run, turnsRound ? during : phase.from);
  // An element that always has a `transition` must be at its start, not on its way there.
  const resume = !turnsRound && phase.from ? suspendTransitions(element) : undefined;
  yield;

  const frames = phase.builtIn && !prefersReducedMotion() && keyframesOf(element, phase.builtIn);
  // Reading a style makes the browser note the first look, from which transitions start.
  if (hasClasses(phase) && !turnsRound) getComputedStyle(element).getPropertyValue('opacity');
  yield;

  resume?.();
  if (!turnsRound) clear(run);
  addClasses(run, during);
  if (frames) {
    const duration = phase.duration ?? DEFAULT_DURATION;
    const builtIn = (run.builtIn = element.animate(frames, {
      duration,
      easing: 'ease-in-out',
      fill: 'both',
    }));
    builtIn.playbackRate = isEntering ? 1 : -1;
    builtIn.currentTime = (position?.builtIn ?? (isEntering ? 0 : 1)) * duration;
  }
  yield;

  // Keyframes of one name in both directions go on as the same animation.
  const goingOn = turnsRound ? reversed.styled.filter((each) => each.playState === 'running') : [];
  const found = hasClasses(phase) ? [...goingOn, ...newAnimationsIn(element)] : [];
  run.styled = [...new Set(found)].filter(
    (each) => isCssTransition(each) || 'animationName' in each,
  );
  yield;

  for (const animation of run.styled) {
    if (phase.duration !== undefined) animation.effect!.updateTiming({ duration: phase.duration });
    if (position) goOnFrom(position, animation, element);
  }
  const finished = [run.builtIn ?? [], run.styled].flat().map((animation) => animation.finished);
  void Promise.allSettled(finished).then(() => isCurrent() && end());
}

/**
 * Plays a phase, from where the run that it reverses has got to.
 * @param done Called at the end, while the element still looks as the phase left it. It is not called
 * if another run takes over.
 * @returns A function that skips to the end.
 */
function play(
  element: Element,
  phase: Phase,
  isEntering: boolean,
  done?: () => void,
  reversed = runs.get(element),
): Dispose {
  const run: Run = { element, classes: [], styled: [] };
  const end = (): void => {
    if (runs.get(element) !== run) return;
    done?.();
    stopTransition(element);
  };
  runs.set(element, run);
  const takesTime =
    canAnimate(element) && (hasClasses(phase) || (phase.builtIn && !prefersReducedMotion()));
  if (takesTime) schedule(start(run, phase, isEntering, end, reversed));
  else {
    dropReversed(reversed, element);
    end();
  }
  return end;
}

/** For each parent, its leaving children by key. */
const leavingByKey = new WeakMap<Node, Map<unknown, Element[]>>();

function takeLeaving(parent: Node, key: unknown): Element | undefined {
  const elements = leavingByKey.get(parent)?.get(key) ?? [];
  while (elements.length && !isLeavingNode(elements[0])) elements.shift();
  return elements.shift();
}

/**
 * Animates an element that has just entered the page.
 * @param key If a sibling with this key is still leaving, the element takes over from it.
 */
export function playEnter(element: Element, transition: Transition, key?: unknown): void {
  const former = key === undefined ? undefined : takeLeaving(parentOf(element)!, key);
  play(element, transition.enter, true, undefined, former && runs.get(former));
}

/** A hook for `onLeave` that animates the element out. The transition is read when it leaves. */
export const leaveHookOf =
  (transition: Transition, key?: unknown): LeaveHook =>
  (element) => {
    const parent = parentOf(element)!;
    const byKey = leavingByKey.get(parent) ?? new Map<unknown, Element[]>();
    if (!byKey.get(key)?.push(element)) leavingByKey.set(parent, byKey.set(key, [element]));
    // Its handlers are gone, so it must not look as if it still worked.
    element.toggleAttribute('inert', true);
    return new Promise<void>((resolve) => {
      play(element, transition.leave, false, () => {
        finishLeaving(element);
        if (byKey.get(key)?.at(-1) === element) byKey.delete(key);
        resolve();
      });
    });
  };

/** A hook for `onToggle` that animates showing and hiding. */
export const toggleHookOf =
  (element: Element, transition: Transition): ToggleHook =>
  (isShown, apply) => {
    if (!isShown) return play(element, transition.leave, false, apply);
    apply();
    play(element, transition.enter, true);
  };

/** Makes an element that is in the page glide when a change among its siblings moves it. */
export function glideWith(element: Element, transition: Transition): void {
  if (canAnimate(element))
    glideOnMove(element, () => transition.enter.duration ?? DEFAULT_DURATION);
}
