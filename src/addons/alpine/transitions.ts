// `x-transition`: the classes or styles of an element as `x-show` shows and hides it.
import { Use } from './attributes';
import type { AlpineElement } from './elements';
import { evaluate } from './evaluation';
import { durationAfter } from './on';
import { holdTicks, releaseTicks } from './reactivity';
import { setClasses, setStyles } from './styling';
import type { Directive } from './tree';
import type { Any, Stop } from './types';

/** Classes or styles: for all of a transition, for its first frame, and from then on. */
export interface Stages {
  during?: Any;
  start?: Any;
  end?: Any;
}

type Apply = (element: HTMLElement, stage: Any) => Stop;

/** The transition under way on each element. */
export const running = new WeakMap<Element, { finish(): void; onCancel?: () => void }>();

export const EASING = 'cubic-bezier(0.4, 0, 0.2, 1)';

/** A change waits for the next frame, so that the click that shows an element is not outside it. */
export const nextFrame = (task: () => void): unknown =>
  document.hidden ? setTimeout(task) : requestAnimationFrame(task);

const isEmpty = ({ during, start, end }: Stages): boolean =>
  ![during, start, end].some((stage) => Object.keys(stage ?? {}).length);

/** The time of the element's first transition, or else of its animation, in milliseconds. */
function timeOf(element: Element): number {
  const { transitionDuration, transitionDelay, animationDuration } = getComputedStyle(element);
  const duration = parseFloat(transitionDuration) || parseFloat(animationDuration) || 0;
  return (duration + (parseFloat(transitionDelay) || 0)) * 1000;
}

/** Goes through the stages a frame apart. One that is under way jumps to its end first. */
export function runTransition(
  element: HTMLElement,
  apply: Apply,
  stages: Stages = {},
  before?: () => void,
  after?: () => void,
): void {
  running.get(element)?.onCancel?.();
  running.get(element)?.finish();
  if (isEmpty(stages)) return void (before?.(), after?.());

  const { during, start, end } = stages;
  const [undoStart, undoDuring] = [apply(element, start ?? {}), apply(element, during ?? {})];
  let undoEnd: Stop;
  const steps = [
    () => before?.(),
    () => {
      undoStart();
      undoEnd = apply(element, end ?? {});
      releaseTicks();
    },
    () => {
      running.delete(element);
      after?.();
      undoDuring();
      undoEnd();
    },
  ];
  const step = (): void => steps.shift()?.();
  function finish(): void {
    while (steps.length) step();
  }
  running.set(element, { finish });
  holdTicks();
  requestAnimationFrame(() => {
    const time = timeOf(element);
    step();
    requestAnimationFrame(() => {
      step();
      setTimeout(finish, time);
    });
  });
}

type Direction = 'enter' | 'leave';

const stagesByElement = new WeakMap<Element, Record<Direction, Stages>>();

/** The stages that the element's `x-transition` attributes fill in together. */
function stagesOf(element: AlpineElement): Record<Direction, Stages> {
  if (stagesByElement.has(element)) return stagesByElement.get(element)!;
  const stages = { enter: {}, leave: {} };
  const apply: Apply = (_, stage) =>
    (typeof stage === 'string' ? setClasses : setStyles)(element, stage);
  stagesByElement.set(element, stages);
  element._x_transition ??= {
    in(before, after) {
      // With only a way out, the element shows as one without a transition does.
      const show = isEmpty(stages.enter) ? () => nextFrame(() => before?.()) : before;
      runTransition(element, apply, stages.enter, show, after);
    },
    out: (before, after) => runTransition(element, apply, stages.leave, before, after),
  };
  return stages;
}

/** Of the modifiers, only those before `.out` count if there is an `.in`, and else only those after it. */
function withCountingModifiers(use: Use): Use {
  const { element, type, value, expression, original } = use;
  const out = use.modifiers.indexOf('out');
  const modifiers = use.modifiers.filter((_, index) => (use.has('in') ? index < out : index > out));
  return new Use(element, { type, value, modifiers }, expression, original);
}

/** The fade and the scaling that the modifiers describe. */
function stylesOf(use: Use, direction: Direction): Stages {
  const fades = use.has('opacity') || !use.has('scale');
  const scales = use.has('scale') || !use.has('opacity');
  const percent = Number(use.after('scale'));
  const hidden = {
    opacity: fades ? 0 : 1,
    transform: `scale(${scales ? (isNaN(percent) ? 95 : percent) / 100 : 1})`,
  };
  const shown = { opacity: 1, transform: 'scale(1)' };
  const origin = /\borigin((\.(top|right|bottom|left|center)){1,2})/.exec(use.modifiers.join('.'));
  const isEnter = direction === 'enter';
  const during = {
    transformOrigin: origin?.[1].replaceAll('.', ' ') ?? 'center',
    transitionDelay: `${durationAfter(use, 'delay', 0) / 1000}s`,
    transitionProperty: 'opacity, transform',
    transitionDuration: `${durationAfter(use, 'duration', isEnter ? 150 : 75) / 1000}s`,
    transitionTimingFunction: EASING,
  };
  return { during, start: isEnter ? hidden : shown, end: isEnter ? shown : hidden };
}

export const transition: Directive = {
  start(element, use) {
    const { expression, value } = use;
    const classes = typeof expression === 'function' ? evaluate(element, expression) : expression;
    if (classes === false) return;
    const stages = stagesOf(element);
    if (classes && classes !== true) {
      const [, direction, stage = 'during'] = /^(enter|leave)(?:-(start|end))?$/.exec(value!) ?? [];
      if (!direction) throw new Error('Classes need a stage, as in x-transition:enter-start.');
      return void (stages[direction as Direction][stage as keyof Stages] = classes);
    }
    const isBoth = !value && !use.has('in') && !use.has('out');
    for (const [direction, word] of [
      ['enter', 'in'],
      ['leave', 'out'],
    ] as const) {
      if (isBoth || value === direction || use.has(word))
        stages[direction] = stylesOf(withCountingModifiers(use), direction);
    }
  },
};
