// `x-show`.
import { onMorph } from 'blockframe';
import { droppedTest } from './attributes';
import type { AlpineElement } from './elements';
import { evaluateLater } from './evaluation';
import { removeStyleAttribute } from './styling';
import { nextFrame, running } from './transitions';
import type { Directive } from './tree';

/** An element that is about to be hidden. */
interface Hiding {
  /** Whether its transition has run to its end. */
  isDone: Promise<boolean>;
  hide(): void;
  /** Those inside it that began to hide with it. It waits for their transitions too. */
  inner: Hiding[];
}

const hidings = new WeakMap<Element, Hiding>();

async function finish({ isDone, inner, hide }: Hiding): Promise<boolean> {
  const areDone = (await Promise.all([isDone, ...inner.map(finish)])).every(Boolean);
  if (areDone) hide();
  return areDone;
}

function hideLater(element: AlpineElement, hide: () => void): void {
  const isDone = new Promise<boolean>((resolve) => {
    if (!element._x_transition) return resolve(true);
    element._x_transition.out(undefined, () => resolve(true));
    const transition = running.get(element);
    if (transition) transition.onCancel = () => resolve(false);
  });
  const hiding: Hiding = { isDone, hide, inner: [] };
  hidings.set(element, hiding);
  nextFrame(() => hidings.get(element) === hiding && hidings.delete(element));
  // By then all that hide in this update are known.
  queueMicrotask(() => {
    let outer = element.parentElement;
    while (outer && !hidings.has(outer)) outer = outer.parentElement;
    if (outer) hidings.get(outer)!.inner.push(hiding);
    else nextFrame(() => void finish(hiding));
  });
}

export const show: Directive = {
  start(element, use) {
    const read = evaluateLater(element, use.expression);
    const { style } = element;
    let isWanted: boolean | undefined;
    let lastValue: unknown;
    element._x_doHide ??= () =>
      style.setProperty('display', 'none', use.has('important') ? 'important' : '');
    element._x_doShow ??= () => {
      if (style.removeProperty('display') && !style.length) removeStyleAttribute(element);
    };

    /** Does nothing if a later change has overtaken this one. */
    function apply(isShown: boolean): void {
      if (isShown !== isWanted) return;
      (isShown ? element._x_doShow : element._x_doHide)!();
      element._x_isShown = isShown;
    }

    function toggle(value: unknown): void {
      const [former, isShown] = [isWanted, !!value];
      // As in Alpine, a change from 1 to 2 plays the transition again.
      if (former !== undefined && value === lastValue) return;
      lastValue = value;
      isWanted = isShown;
      if (former === undefined) return apply(isShown);
      if (!isShown && use.has('immediate')) apply(false);
      if (!isShown) hideLater(element, () => apply(false));
      else if (element._x_transition) element._x_transition.in(() => apply(true));
      else nextFrame(() => apply(true));
    }

    use.effect(() => read(toggle));
    if (use.isInCopy) return;
    const isDropped = droppedTest(use);
    use.cleanup(onMorph(element, () => isDropped() && element._x_doShow!()));
  },
};
