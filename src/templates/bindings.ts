// The slots for one element's own attributes, in a template or in an island.
import { HTML } from '../core/dom';
import { isTickable } from '../core/fields';
import { parseHTML } from '../core/html';
import { classText, comparable, isHandlerName, ruleFor, styleText } from '../vdom/attributes';
import { bindText, isFirstWrite } from '../vdom/bind';
import { createSlot, type Slot } from '../vdom/skeleton';
import { boundSlot } from '../vdom/slots';
import { expressionIn, parse, type Compiler } from './app';
import type { Evaluate } from './expression';
import { effectSlot, handlerSlots, refSlot } from './handlers';
import { boundValues, modelSlots } from './model';
import type { Names } from './names';
import { compileText, show } from './text';

/** Directives whose value is an expression, so that braces in it are no placeholders. */
export const DIRECTIVE = /^c-((bind|on):|model(\.|$)|(show|text|effect|ref|cloak)$)/;

const FLAG = /^(disabled|checked|selected|hidden|required|readonly|open|multiple)$/;

const isChoice = (node: Element): boolean => node.localName === 'option' || isTickable(node);

/** The parser lowers the case of `c-bind:viewBox`, but knows how SVG spells the name. */
const spell = (node: Element, name: string): string =>
  node.namespaceURI === HTML
    ? name
    : (parseHTML(`<svg ${name}>`).firstChild as Element).getAttributeNames()[0];

/** How each bound attribute of the element is computed. */
export function boundAttributes(node: Element, compiler: Compiler): Map<string, Evaluate> {
  const { app } = compiler;
  const bound = new Map<string, Evaluate>();
  const names = node.getAttributeNames();
  for (const name of compiler.delimiters ? names : []) {
    const use = FLAG.test(name) ? 'flag' : name === 'value' && !isChoice(node) ? 'field' : 'text';
    const read = !DIRECTIVE.test(name) && compileText(node.getAttribute(name)!, compiler, use);
    if (read && !isHandlerName(name)) bound.set(name, read);
    else if (read)
      console.warn(
        `[${app.name}] "${name}" is code, so its placeholders are not filled. Use c-on.`,
      );
  }
  for (const directive of names) {
    if (!directive.startsWith('c-bind:')) continue;
    const text = node.getAttribute(directive)!;
    const name = spell(node, directive.slice('c-bind:'.length));
    if (!parse(app, directive, text, () => ruleFor(name))) continue;
    // Made here, so that a value which has no text is reported with its place. A field takes the value.
    const asText = (value: unknown): unknown => {
      const shown = comparable(name, value);
      return name === 'value' ? value : shown;
    };
    const isFlag = FLAG.test(name);
    const evaluate = expressionIn(app, directive, text, isFlag ? undefined : asText);
    const read: Evaluate = isFlag ? (names) => asFlag(evaluate(names)) : evaluate;
    const written = node.getAttribute(name);
    const base = bound.get(name) ?? (written && (() => written));
    const add = name === 'class' ? addClasses : name === 'style' && addStyles;
    bound.set(name, base && add ? (names) => add(base(names), read(names)) : read);
  }
  return bound;
}

/** `c-bind:disabled="items.length"` means what it would in an `if`; `hidden="until-found"` keeps its text. */
const asFlag = (value: unknown): unknown =>
  typeof value === 'string' && value ? value : value ? '' : null;

const addClasses = (base: unknown, bound: unknown): unknown => classText([base, bound]);
const addStyles = (base: unknown, bound: unknown): string =>
  `${styleText(base) ?? ''};${styleText(bound) ?? ''}`;

function showSlot(node: HTMLElement, read: Evaluate): Slot {
  const { display } = node.style;
  const write = (element: HTMLElement, isShown: boolean): boolean => {
    const wanted = isShown ? (display === 'none' ? '' : display) : 'none';
    if (element.style.display !== wanted) element.style.display = wanted;
    return isShown;
  };
  return createSlot({ node, read: (names: Names) => !!read(names), write });
}

function textSlot(node: Element, read: Evaluate): Slot {
  const write = (element: Element, value: unknown, previous: unknown): unknown => {
    const text = show(value);
    if (!isFirstWrite(previous)) bindText(element, text);
    else if (element.firstElementChild || element.textContent !== text) element.textContent = text;
    return value;
  };
  return createSlot({ node, read, write });
}

/** @param bound From {@link boundAttributes}. */
export function slotsOf(node: Element, compiler: Compiler, bound: Map<string, Evaluate>): Slot[] {
  const { app } = compiler;
  const slots: Slot[] = [];
  for (const name of node.getAttributeNames()) {
    const [, kind] = /^c-(on(?=:)|model(?=\.|$)|(?:show|text|effect|ref)$)/.exec(name) ?? [];
    const text = kind && node.getAttribute(name)!;
    if (kind === 'on') slots.push(...handlerSlots(node, name, text, app));
    // First, so that a handler of the same event sees the new value.
    else if (kind === 'model') slots.unshift(...modelSlots(node, name, text, app));
    else if (kind === 'effect') slots.push(effectSlot(node, text, app));
    else if (kind === 'ref') slots.push(refSlot(node, text.trim()));
    else if (kind === 'text' && node.localName !== 'script')
      slots.push(textSlot(node, expressionIn(app, name, text, show)));
    else if (kind === 'show') {
      const isShown = expressionIn(app, name, text);
      const style = bound.get('style');
      if (!style) slots.push(showSlot(node as HTMLElement, isShown));
      else {
        // The server may have printed `display: none` to keep the element hidden until now.
        const visible = (names: Names): string =>
          (styleText(style(names)) ?? '').replace(/^display: ?none/, '');
        bound.set('style', (names) =>
          addStyles(visible(names), isShown(names) ? '' : 'display:none'),
        );
      }
    }
  }
  const attributes = [...bound].map(([name, read]) => {
    const slot = boundSlot(node, name, { read });
    if (name !== 'value' || !isChoice(node)) return slot;
    // `c-model` stores the value itself, and not its text.
    const { write } = slot;
    return createSlot({
      node,
      read,
      isAttached: true,
      write(element: Element, value: unknown, previous, m) {
        boundValues.set(element, value);
        write(element as never, value as never, previous, m);
        return value;
      },
    });
  });
  return [...attributes, ...slots];
}

/** Under `c-preserve`, what a slot shows is written once. Listeners, refs and effects go on working. */
export function writeOnce(slot: Slot): void {
  const { write } = slot;
  if (slot.isAttached && !slot.attribute) return;
  slot.write = (target, value, previous, m) =>
    isFirstWrite(previous) ? write(target, value, previous, m) : previous;
}
