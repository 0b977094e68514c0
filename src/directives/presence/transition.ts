import { readDuration } from '../../dom/modifiers';
import {
  glideWith,
  hasClasses,
  leaveHookOf,
  namedTransition,
  playEnter,
  toggleHookOf,
  type Phase,
  type Transition,
} from '../../dom/transitions';
import type { Directive, DirectiveContext, DirectiveParts } from '../types';

const ARGUMENT = /^(?:(enter|leave)(?:-(start|from|active|end|to))?)?$/;
const CLASS_LISTS = { start: 'from', from: 'from', active: 'active', end: 'to', to: 'to' } as const;

function durationIn(modifiers: string[]): number | undefined {
  const word = modifiers.find((modifier) => /^\d/.test(modifier));
  if (!word && !modifiers.includes('duration')) return undefined;
  const duration = readDuration(word ?? '');
  if (duration === undefined) throw new Error('c-transition needs a time, as in ".duration.300".');
  return duration;
}

/** What one attribute says of each direction. */
function readAttribute({ argument, expression, modifiers }: DirectiveParts): Partial<Transition> {
  const match = ARGUMENT.exec(argument);
  if (!match) {
    throw new Error(
      `c-transition has no ":${argument}". It has :enter, :enter-start, :enter-end and their leave twins.`,
    );
  }
  const [, direction, moment = 'active'] = match;
  const words = expression.match(/\S+/g);
  const common: Phase = {};
  const duration = durationIn(modifiers);
  if (duration !== undefined) common.duration = duration;
  if (modifiers.includes('collapse')) common.builtIn = 'collapse';
  else if (!words && !match[2]) common.builtIn = 'fade';
  if (direction) {
    const list = CLASS_LISTS[moment as keyof typeof CLASS_LISTS];
    return { [direction]: words ? { ...common, [list]: words } : common };
  }
  if (words && words.length > 1) {
    throw new Error(
      'c-transition takes one name. Lists of classes go in c-transition:enter and its kin.',
    );
  }
  const named = words && namedTransition(words[0]);
  return { enter: { ...common, ...named?.enter }, leave: { ...common, ...named?.leave } };
}

function merge(parts: Iterable<Partial<Transition>>, direction: keyof Transition): Phase {
  const phases = [...parts].flatMap((part) => part[direction] ?? []);
  const phase: Phase = Object.assign({}, ...phases);
  // The fade is only what happens when nothing else is said.
  if (phases.some(({ builtIn }) => builtIn === 'collapse')) phase.builtIn = 'collapse';
  else if (hasClasses(phase)) phase.builtIn = undefined;
  return phase;
}

/** What an element's `c-transition` attributes have in common. */
interface State {
  parts: Set<Partial<Transition>>;
  transition: Transition;
  key: string;
  /** How many of the attributes that it came with have yet to be read. */
  unread: number;
}

const states = new WeakMap<Element, State>();

function createState(element: HTMLElement, context: DirectiveContext): State {
  const parts: State['parts'] = new Set();
  const transition: Transition = {
    get enter() {
      return merge(parts, 'enter');
    },
    get leave() {
      return merge(parts, 'leave');
    },
  };
  const names = element.getAttributeNames().filter((name) => /^c-transition($|[:.])/.test(name));
  const state = { parts, transition, key: context.key, unread: names.length };
  states.set(element, state);
  context.keepAttributes(element);
  glideWith(element, transition);
  return state;
}

function setup(element: HTMLElement, context: DirectiveContext): void {
  const part = readAttribute(context);
  const state = states.get(element) ?? createState(element, context);
  const { parts, transition, key } = state;
  parts.add(part);
  // The clean-up comes just before the element leaves, which still needs this part.
  context.onCleanup(() => queueMicrotask(() => parts.delete(part)));
  context.onLeave(() => leaveHookOf(transition, key)(element));
  context.onToggle(toggleHookOf(element, transition));
  const isLast = --state.unread === 0;
  if (isLast && !context.isInitial && element.style.display !== 'none') {
    playEnter(element, transition, key);
  }
}

/** `c-transition`: animates what `c-show`, `c-if` and `c-for` do to the element. */
export const transition: Directive = {
  name: 'transition',
  modifiers: ['collapse', 'duration'],
  setup,
};
