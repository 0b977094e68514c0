// Writes views as HTML, with no DOM.
import { HTML, namespaceInside, namespaceOf } from '../dom/nodes';
import { MAX_DEPTH, tooDeep } from '../core/limits';
import { attributeText, escapeText, ruleFor } from './attributes';
import {
  childrenOf,
  isVNode,
  localNameOf,
  notMadeByMarkup,
  partOfVNode,
  SPELLING,
  type SpelledVNode,
} from './vnodes';
import { PartValue, type Part } from './mounted';
import { checkPrintable, isTextual, textOf } from './patch';
import type { VNode } from './types';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

export const escapeAttribute = (text: string): string => escapeText(text).replaceAll('"', '&quot;');

/**
 * The text of a script or a style, which only an end tag can break out of. After `<!--`, a start
 * tag would make the parser pass over the script's real end, so one of its letters is escaped.
 */
export const rawTextToString = (text: string): string =>
  text
    .replaceAll('</', '<\\/')
    .replace(/<!--.*/s, (rest) =>
      rest.replace(/(?<=<)s(?=cript)/gi, (letter) => (letter === 's' ? '\\u0073' : '\\u0053')),
    );

/** The parser drops a line break that comes first in a few elements. */
export const keepLineBreak = (name: string, content: string): string =>
  content[0] === '\n' && /^(pre|textarea|listing)$/.test(name) ? `\n${content}` : content;

export function attributeToString(name: string, value: unknown): string {
  const text = typeof value === 'function' ? (ruleFor(name), '') : attributeText(name, value);
  return text === null ? '' : ` ${name}="${escapeAttribute(text)}"`;
}

export type Stringify = (value: unknown, namespace: string) => string;

/** A part, and what writes its values. The two are apart so that only a server bundles the second. */
export type Writer = [
  part: Part,
  write: (value: never, namespace: string, write: Stringify) => string,
];

/** How the layer above extends the writer. The functions return `undefined` for what is not theirs. */
export interface StringHooks {
  writers: Map<Writer[0], Writer[1]>;
  object(value: object, namespace: string, write: Stringify): string | undefined;
  content(vnode: VNode, namespace: string, write: Stringify): string | undefined;
}

const ATTRIBUTE = /\s+([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

export function readAttribute(attributes: string, name: string): string | undefined {
  const found = [...attributes.matchAll(ATTRIBUTE)].find((each) => each[1].toLowerCase() === name);
  return found && (found[2] ?? found[3] ?? found[4] ?? '');
}

export const withoutAttributes = (attributes: string, names: string[]): string =>
  attributes.replace(ATTRIBUTE, (whole, name: string) =>
    names.includes(name.toLowerCase()) ? '' : whole,
  );

const chooseOptions = (content: string, values: string[]): string =>
  content.replace(/<option\b([^>]*)>([^<]*)/gi, (_, attributes: string, text: string) => {
    const value = readAttribute(attributes, 'value') ?? text.trim().replaceAll('"', '&quot;');
    const others = withoutAttributes(attributes, ['selected']);
    return `<option${others}${values.includes(value) ? ' selected=""' : ''}>${text}`;
  });

/** A textarea or a select has no `value` attribute in HTML, so its content must show the value. */
const showValues = (html: string): string =>
  html.replace(
    // Scripts and styles are matched only so that their text is passed over.
    /(<(textarea|select|script|style)(?=[\s>])([^>]*)>)(.*?)(?=<\/\2)/gis,
    (whole, start: string, tag: string, attributes: string, content: string) => {
      const value = readAttribute(attributes, 'value');
      if (value === undefined || /script|style/i.test(tag)) return whole;
      if (/textarea/i.test(tag)) return start + value.replace(/^\n/, '\n\n');
      const isMultiple = readAttribute(attributes, 'multiple') !== undefined;
      return start + chooseOptions(content, isMultiple ? value.split(',') : [value]);
    },
  );

export function stringify(view: unknown, hooks: StringHooks): string {
  let depth = 0;

  function writeElement(vnode: SpelledVNode, outer: string): string {
    const lowerCase = localNameOf(vnode);
    const own = namespaceOf(lowerCase, outer);
    const name = own === HTML ? lowerCase : (vnode[SPELLING] ?? lowerCase);
    const attributes = Object.entries(vnode.attrs ?? {}).map(([attribute, value]) =>
      attribute === 'key' ? '' : attributeToString(attribute, value),
    );
    const start = `<${name}${attributes.join('')}>`;
    if (own === HTML && VOID.test(name)) return start;
    const namespace = namespaceInside(own, name);
    const children = childrenOf(vnode);
    const content =
      hooks.content(vnode, namespace, write) ??
      (own === HTML && (name === 'script' || name === 'style')
        ? rawTextToString(
            children
              .flat(MAX_DEPTH as 1)
              .map(textOf)
              .join(''),
          )
        : write(children, namespace));
    return `${start}${keepLineBreak(name, content)}</${name}>`;
  }

  function writeValue(value: unknown, namespace: string, isData?: boolean): string {
    if (isTextual(value)) return escapeText(textOf(value));
    if (typeof value === 'function') return writeData(value(), namespace);
    // An outlet has no writer, since no route shows on a server.
    if (value instanceof PartValue)
      return hooks.writers.get(value.part)?.(value as never, namespace, writeData) ?? '';
    if (Array.isArray(value)) {
      // An element and the array of its children are one level.
      return value
        .map((item) => (Array.isArray(item) ? write : writeValue)(item, namespace, isData))
        .join('');
    }
    const object = value as object;
    if (isVNode(object)) {
      if (isData && !partOfVNode(object)) throw notMadeByMarkup();
      return writeElement(object, namespace);
    }
    return (
      hooks.object(object, namespace, write) ?? (checkPrintable(object), escapeText(String(object)))
    );
  }

  const writeData: Stringify = (value, namespace) => write(value, namespace, true);

  function write(value: unknown, namespace: string, isData?: boolean): string {
    try {
      if (++depth > MAX_DEPTH) throw tooDeep('Views');
      return writeValue(value, namespace, isData);
    } finally {
      depth--;
    }
  }

  return showValues(write(view, HTML));
}
