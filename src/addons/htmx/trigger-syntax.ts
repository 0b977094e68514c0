// Reads `hx-trigger`.
import { own, parseInterval } from './attributes';
import { config } from './config';
import { fireError } from './events';
import { compileFilter } from './scripts';
import type { TriggerSpec } from './types';

const CACHE_SIZE = 500;

const NAME = /^[^\s,[]*/;
const WORD = /^(?:"[^"]*"|'[^']*'|[^\s,])*/;
/** A name, a string or one character. */
const TOKEN = /^(?:[a-z_$][\w$]*|"[^"]*"|'[^']*'|[^])/i;
const GROUP = /^[({][^)}]*[)}]?/;
/** Brackets inside strings and regular expressions do not count. */
const FILTER_PART = /^(?:(["'/])(?:\\.|(?!\1)[^\\])*\1|[^])/;

/** Text that is read from its start. */
class Reader {
  constructor(public rest: string) {}

  take(pattern: RegExp): string {
    const [taken = ''] = pattern.exec(this.rest) ?? [];
    this.rest = this.rest.slice(taken.length);
    return taken;
  }

  /** Skips white space, and tells whether the present trigger has more to it. */
  hasMore(): boolean {
    this.rest = this.rest.trimStart();
    return /^[^,]/.test(this.rest);
  }

  /** A selector with spaces stands in parentheses or braces. */
  selector(): string {
    const group = this.take(GROUP);
    return group ? group.replace(/^.|[)}]$/g, '').trim() : this.take(WORD);
  }

  /** The text between the brackets that come next, if any do. */
  filter(): string | undefined {
    if (!this.take(/^\[/)) return;
    let source = '';
    for (let depth = 1; this.rest;) {
      const part = this.take(FILTER_PART);
      if (part === '[') depth++;
      if (part === ']' && !--depth) return source;
      source += part;
    }
  }
}

function readSource(reader: Reader): string {
  const word = reader.selector();
  const isRelative = /^(closest|find|next|previous)$/.test(word) && reader.take(/^\s/);
  return isRelative ? `${word} ${reader.selector()}`.trim() : word;
}

/** @returns False if it is none. Its first token is then gone. */
function readModifier(reader: Reader, spec: TriggerSpec): boolean {
  const name = reader.take(TOKEN);
  if (name === 'changed' || name === 'once' || name === 'consume') return (spec[name] = true);
  if (!/^(delay|throttle|from|target|root|queue|threshold)$/.test(name)) return false;
  if (!reader.take(/^:/)) return false;
  if (name === 'delay' || name === 'throttle') spec[name] = parseInterval(reader.take(WORD));
  else spec[name as 'from'] = name === 'from' ? readSource(reader) : reader.selector();
  return true;
}

const cache = new Map<string, TriggerSpec[]>();

function parse(element: Element, text: string): TriggerSpec[] {
  const reader = new Reader(text);
  const specs: TriggerSpec[] = [];
  // A fault is reported for each element that has it.
  let isSound = config.allowEval;
  // As in htmx, the event names the next token, which is skipped too.
  const refuse = (): void => {
    isSound = false;
    fireError(element, 'htmx:syntax:error', { token: reader.take(TOKEN) || undefined });
  };
  do {
    const spec: TriggerSpec = { trigger: reader.hasMore() ? reader.take(NAME) : '' };
    if (!spec.trigger) {
      refuse();
      continue;
    }
    if (spec.trigger === 'every' && reader.hasMore()) {
      spec.pollInterval = parseInterval(reader.take(NAME));
      reader.hasMore();
    }
    const source = reader.filter();
    if (source !== undefined)
      isSound = !!(spec.eventFilter = compileFilter(element, source)) && isSound;
    while (reader.hasMore()) if (!readModifier(reader, spec)) refuse();
    specs.push(spec);
  } while (reader.take(/^\s*,/));
  if (cache.size > CACHE_SIZE) cache.clear();
  if (isSound) cache.set(text, specs);
  return specs;
}

function naturalEvent(element: Element): string {
  if (element instanceof HTMLFormElement) return 'submit';
  if (element instanceof HTMLButtonElement) return 'click';
  const isField = element.matches('input:not([type=button],[type=submit]),textarea,select');
  return isField ? 'change' : 'click';
}

function specsFor(element: Element, text: string): TriggerSpec[] {
  const { triggerSpecsCache: pagesOwn, allowEval } = config;
  if (pagesOwn) return (pagesOwn[text] ||= parse(element, text));
  return (allowEval && cache.get(text)) || parse(element, text);
}

export function triggersOf(element: Element): TriggerSpec[] {
  const text = own(element, 'hx-trigger');
  const specs = text && specsFor(element, text);
  return specs && specs.length ? specs : [{ trigger: naturalEvent(element) }];
}
