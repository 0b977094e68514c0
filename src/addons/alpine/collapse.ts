// `x-collapse`: the transition of an `x-show` that slides the height.
import { durationAfter } from './on';
import { setStyles } from './styling';
import { EASING, runTransition, type Stages } from './transitions';
import type { Directive } from './tree';
import type { Names, Stop } from './types';

export const collapse: Directive = {
  prepare(element, use) {
    // With a least height, the element is never hidden.
    if (use.has('min')) element._x_doShow = element._x_doHide = () => {};
  },
  start(element, use) {
    const { style } = element;
    const hides = !use.has('min');
    const least = `${parseInt(use.after('min')!) || 0}px`;
    const during = {
      transitionProperty: 'height',
      transitionDuration: `${durationAfter(use, 'duration', 250) / 1000}s`,
      transitionTimingFunction: EASING,
    };
    const measure = (): number => element.getBoundingClientRect().height;
    const between = (from: string, to: string): Stages => ({
      during,
      start: { height: from },
      end: { height: to },
    });

    function slideOpen(): void {
      if (hides) {
        element.hidden = false;
        style.display = '';
      }
      const current = measure();
      style.height = 'auto';
      const full = measure();
      runTransition(
        element,
        setStyles,
        between(current === full ? least : `${current}px`, `${full}px`),
        () => (element._x_isShown = true),
        () => Math.abs(measure() - full) < 1 && (style.overflow = ''),
      );
    }

    /** The height that it has closed to stays. */
    function keepHeight(_: unknown, styles: Names): Stop {
      const undo = setStyles(element, styles);
      return styles === during ? undo : () => {};
    }

    function slideShut(): void {
      const clip = (): unknown => (style.overflow = 'hidden');
      runTransition(element, keepHeight, between(`${measure()}px`, least), clip, () => {
        element._x_isShown = false;
        if (!hides || style.height !== least) return;
        style.display = 'none';
        element.hidden = true;
      });
    }

    element._x_transition = { in: slideOpen, out: slideShut };
    if (element._x_isShown) return;
    style.height = least;
    style.overflow = 'hidden';
    if (hides) element.hidden = true;
  },
};
