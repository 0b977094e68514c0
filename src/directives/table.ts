// The table of directives, and how an attribute's name leads to a row.
import { shared } from '../core/page';
import { runCleanups, type Dispose } from '../core/owner';
import { keepWidgetAttributes } from '../dom/widgets';
import type { Directive, DirectiveOptions, DirectiveSetup, DirectiveUse } from './types';

/** Compiled rows work only with the renderer that they came with, so each copy of the library has its own. */
const builtIn = new Map<string, Directive>();

/** The page's own directives, which come before the built-in ones. */
const defined = (): Map<string, Directive> => shared('directives', () => new Map());

/** For each name that has yet to be defined, the functions that then start its elements. */
const waiting = (): Map<string, Set<() => void>> => shared('waitingDirectives', () => new Map());

/** The attributes that decide what is compiled and how, and so cannot be defined anew. */
const RESERVED = /^(app|cloak|define|else|else-if|for|if|ifnot|key|pre|preserve|props)$/;

export const directiveNamed = (name: string): Directive | undefined =>
  defined().get(name) ?? builtIn.get(name);

/** Changes when a new name is defined. What was compiled before that must not be used again. */
export const tableVersion = (): number => defined().size;

/** Adds a row to the table, and starts the elements that were waiting for it. */
export function registerDirective(directive: Directive, table = builtIn): void {
  table.set(directive.name, directive);
  const starts = [...(waiting().get(directive.name) ?? [])];
  waiting().delete(directive.name);
  runCleanups(starts);
}

/** Calls back once the name is defined. The result cancels that. */
export function whenDefined(name: string, start: () => void): Dispose {
  const starts = waiting().get(name) ?? new Set();
  waiting().set(name, starts.add(start));
  return () => void starts.delete(start);
}

/**
 * Adds `c-name` to every island and AppBlock template. It may come before or after the elements.
 * @example
 * defineDirective('tooltip', (element, { evaluate, effect, onCleanup }) => {
 *   const tip = new Tooltip(element);
 *   effect(() => tip.setText(evaluate()));
 *   onCleanup(() => tip.destroy());
 * });
 */
export function defineDirective<Target extends Element = HTMLElement>(
  name: string,
  setup: DirectiveSetup<Target>,
  options?: DirectiveOptions,
): void {
  const refuse = (reason: string): never => {
    throw new TypeError(`defineDirective("${name}") ${reason}.`);
  };
  if (typeof name !== 'string' || !/^[a-z][\w-]*$/i.test(name))
    refuse('needs a name of letters, digits and dashes, such as "date-picker"');
  // HTML has attribute names in lower case, so `datePicker` is written `c-date-picker`.
  const written = name.replace(/^c-/, '').replace(/(?<=[a-z\d])[A-Z]/g, '-$&');
  if (RESERVED.test(written)) refuse(`cannot replace c-${written}`);
  if (typeof setup !== 'function') refuse('needs a function');
  const directive: Directive = {
    name: written.toLowerCase(),
    modifiers: options?.modifiers,
    ownsContent: options?.ownsContent,
    setup(element, context) {
      keepWidgetAttributes(element);
      return setup(element as Element as Target, context);
    },
  };
  registerDirective(directive, defined());
}

/** The directive's name in an attribute's name, or `undefined` if that is none. */
export const directiveNameIn = (attribute: string): string | undefined =>
  attribute.startsWith('c-') ? /^c-([^:.]+)/.exec(attribute)?.[1] : undefined;

/** Splits an attribute whose name {@link directiveNameIn} has accepted. */
export function readUse(attribute: string, expression: string): DirectiveUse {
  // A dot between digits is a decimal point, as in `.debounce.1.5s`.
  const [head, ...modifiers] = attribute.split(/\.(?!(?<=\.\d+\.)\d+m?s)/);
  const [, name, argument] = /^c-([^:]+):?(.*)$/s.exec(head)!;
  const place = `${attribute}="${expression}"`;
  return { attribute, name, argument, modifiers, expression, place };
}

/** Throws if the attribute has a part that the directive does not know. */
export function checkUse(use: DirectiveUse, { modifiers: known, ...row }: Directive): void {
  if (use.argument && !row.setup && !row.takesArgument)
    throw new Error(`c-${use.name} takes nothing after a colon.`);
  const unknown =
    known && use.modifiers.find((word) => !known.includes(word) && !(known[0] && /^\d/.test(word)));
  if (unknown === undefined) return;
  const hint = known!.length ? `It has ${known!.map((word) => '.' + word).join(', ')}.` : '';
  throw new Error(`"${unknown}" is no modifier of c-${use.name}. ${hint || 'It has none.'}`);
}
