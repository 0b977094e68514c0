// Reads `mix-trigger`. Commas and htmx's modifiers work where they can mean only one
// thing: `click once delay:1s` is `click.once.debounce.1s`.
import { report } from '../../core/errors';
import { parseTrigger, type Trigger } from '../../dom/modifiers';

export interface CallerTrigger extends Trigger {
  /** Fires only if the caller's values differ from those that it last sent. */
  changed?: boolean;
}

/** A comma or a word. A comma after a dot is a key, and brackets may hold spaces. */
const TOKEN = /(?:\[[^\]]*\]?|\.,?|[^\s,])+|,/g;

const MOMENT = /^(load|visible|every)$/;

/** After these, a bare `changed` is the modifier. After others it is an event of the page's. */
const EDIT_EVENT = /^(input|change|key[a-z]+|blur|focusout|search|paste)$/i;

/** htmx's options that have no equal here. Other words with a colon may be events, as `queue:empty` is. */
const REFUSED_OPTIONS: [RegExp, advice: string][] = [
  [/^from:/i, 'Use the attribute mix-from.'],
  [/^target:/i, 'Use the modifier .self, or the attribute mix-from.'],
  [/^queue:(first|last|all|none)$/i, 'Use the attribute mix-sync.'],
  [/^(delay|throttle):/i, 'Give milliseconds, or a number that ends in ms or s.'],
  [/^(root|threshold):/i, '"visible" takes no options.'],
];

const parsed = new Map<string, CallerTrigger[]>();

/** Whether it names a moment in the element's life, and no event. */
export const isMoment = ({ type }: Pick<Trigger, 'type'>): boolean => MOMENT.test(type);

/** Whether it is heard on the window or the document. */
export const isPageWide = (trigger: Trigger): boolean =>
  !!(trigger.window || trigger.document || trigger.outside);

/** What a word adds to the trigger before it, if it is one of htmx's modifiers. */
function modifierFor(word: string, before: string, isHtmx: boolean): string | undefined {
  if (/^once$/i.test(word)) return 'once';
  if (/^consume$/i.test(word)) return 'stop';
  if (/^changed$/i.test(word) && (isHtmx || EDIT_EVENT.test(before))) return 'changed';
  if (/^every$/i.test(before) && /^\d/.test(word)) return word;
  if (/^from:(window|document|body)$/i.test(word)) return 'window';
  if (/^(delay|throttle):[\d.]+(m?s)?$/i.test(word)) {
    return word.replace(/^delay/i, 'debounce').replace(':', '.');
  }
  const [, advice] = REFUSED_OPTIONS.find(([pattern]) => pattern.test(word)) ?? [];
  if (advice) throw new Error(`"${word}" is not supported. ${advice}`);
}

/** Rewrites the words between two commas as triggers with dotted modifiers. */
function joinModifiers(words: string[]): string[] {
  const isHtmx = words.some((word) => /^(delay|throttle|from):|^once$/i.test(word));
  const triggers: string[] = [];
  for (const word of words) {
    if (/(?<!\.)\[/.test(word)) {
      throw new Error(`"${word}" has a filter. Use modifiers, as in "keyup.ctrl.enter".`);
    }
    const modifier = triggers.length ? modifierFor(word, triggers.at(-1)!, isHtmx) : undefined;
    triggers.push(modifier ? `${triggers.pop()}.${modifier}` : word);
  }
  return triggers;
}

function parseOne(text: string): CallerTrigger[] {
  if (/^\d[\d.]*(m?s)?$/.test(text)) {
    throw new Error(`"${text}" names no event. Write a delay as in "input.debounce.300".`);
  }
  const rest = text.replace(/\.changed(?=\.|$)/gi, '');
  const trigger = { ...parseTrigger(rest), changed: rest !== text };
  // These are htmx's words for `visible`, but the page may also have events of those names.
  return /^(revealed|intersect)$/.test(trigger.type) && !isPageWide(trigger)
    ? [trigger, { ...trigger, type: 'visible' }]
    : [trigger];
}

/** A fault is reported once, and the other triggers still work. */
export function parseTriggers(text: string, element: Element): CallerTrigger[] {
  let triggers = parsed.get(text);
  if (triggers) return triggers;
  const reporting = <T>(read: () => T[]): T[] => {
    try {
      return read();
    } catch (cause) {
      const message = `mix-trigger="${text}": ${(cause as Error).message}`;
      report(new Error(message, { cause }), 'mix-trigger', element);
      return [];
    }
  };
  const groups: string[][] = [[]];
  for (const token of text.match(TOKEN) ?? []) {
    if (token === ',') groups.push([]);
    else groups.at(-1)!.push(token);
  }
  triggers = groups
    .flatMap((words) => reporting(() => joinModifiers(words)))
    .flatMap((word) => reporting(() => parseOne(word)));
  parsed.set(text, triggers);
  return triggers;
}
