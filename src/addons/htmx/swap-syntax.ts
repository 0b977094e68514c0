// Reads `hx-swap`.
import { inherited, parseInterval } from './attributes';
import { config } from './config';
import { printError } from './console';
import { stateOf } from './state';
import type { SwapSpec } from './types';

/** `#list:top` is a selector and an edge, and `top` only an edge. */
function selectorAndEdge(value: string): [selector: string | null, edge: string] {
  const colon = value.lastIndexOf(':');
  return [colon < 0 ? null : value.slice(0, colon), value.slice(colon + 1)];
}

const MODIFIERS: Record<string, (spec: SwapSpec, value: string) => unknown> = {
  swap: (spec, value) => (spec.swapDelay = parseInterval(value)),
  settle: (spec, value) => (spec.settleDelay = parseInterval(value)),
  transition: (spec, value) => (spec.transition = value === 'true'),
  ignoreTitle: (spec, value) => (spec.ignoreTitle = value === 'true'),
  'focus-scroll': (spec, value) => (spec.focusScroll = value === 'true'),
  scroll: (spec, value) => ([spec.scrollTarget, spec.scroll] = selectorAndEdge(value)),
  show: (spec, value) => ([spec.showTarget, spec.show] = selectorAndEdge(value)),
};

/** @param given Takes the place of the attribute. */
export function swapSpecOf(element: Element, given?: string | null): SwapSpec {
  const { boosted } = stateOf(element);
  const spec: SwapSpec = {
    swapStyle: boosted ? 'innerHTML' : config.defaultSwapStyle,
    swapDelay: config.defaultSwapDelay,
    settleDelay: config.defaultSettleDelay,
  };
  if (boosted && config.scrollIntoViewOnBoost && !element.matches('[href*="#"]')) spec.show = 'top';
  const words = (given || inherited(element, 'hx-swap'))?.match(/\S+/g) ?? [];
  words.forEach((word, index) => {
    const [, name, value] = /^(.*?):(.*)/.exec(word) ?? [];
    if (Object.hasOwn(MODIFIERS, name)) MODIFIERS[name](spec, value);
    else if (index) printError(`"${word}" is no modifier of hx-swap.`);
    else spec.swapStyle = word;
  });
  return spec;
}
