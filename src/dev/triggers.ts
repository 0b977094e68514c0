// Checks the event names and modifiers of `mix-trigger`, and the modifiers of `c-on`.
import { messageOf } from '../core/errors';
import { parseTrigger } from '../dom/modifiers';
import { EVENT_MODIFIERS } from './attributes';
import { warn } from './messages';
import { eventMeantBy, nearest, suggest } from './spelling';

const COMMON_KEYS = [
  'enter',
  'escape',
  'space',
  'tab',
  'backspace',
  'delete',
  'up',
  'down',
  'left',
  'right',
];
const MOMENTS = ['load', 'visible', 'every', 'revealed', 'intersect', 'changed', 'once', 'consume'];

/** @param parse Throws on a modifier that it does not know. */
export function checkEventModifiers(
  place: string,
  findElement: () => Element,
  parse: () => unknown,
): void {
  try {
    parse();
  } catch (error) {
    const [, word] = /^"([^"]*)" in .* is (no|neither a) modifier/.exec(messageOf(error)) ?? [];
    if (!word) return;
    const meant = nearest(word, [...EVENT_MODIFIERS, 'changed', ...COMMON_KEYS]);
    const advice =
      meant && meant !== word
        ? suggest(meant)
        : ` It has .${EVENT_MODIFIERS.join(', .')}, and keys after a key event.`;
    warn(`"${word}" is no modifier of ${place}.${advice}`, findElement());
  }
}

export function checkTriggers(element: Element, text: string): void {
  const place = `mix-trigger="${text}"`;
  for (const word of text.split(/\s+|(?<!\.),/).filter((each) => /^[a-z]+(\.|$)/i.test(each))) {
    const [type] = word.split('.');
    const meant = eventMeantBy(type, MOMENTS);
    if (meant)
      warn(`"${type}" in ${place} is an event that browsers never fire.${suggest(meant)}`, element);
    checkEventModifiers(
      place,
      () => element,
      () => parseTrigger(word.replace(/\.changed\b/i, '')),
    );
  }
}
