import { findAll, namespaceIn, SVG } from '../core/dom';
import { parseHTML } from '../core/html';
import { isObject } from '../core/values';
import { attributeText, classText, escapeText, styleText } from './attributes';
import { PartValue, type Part, type Stringify } from './mounted';
import { childSlot, contentSlot, textOf } from './patch';
import { HOLE, interpolate, scan, type Hole, type Scan } from './scanner';
import { createSkeleton, createSlot, type Skeleton, type Slot } from './skeleton';
import {
  boundSlot,
  listenerSlot,
  propertySlot,
  refSlot,
  textareaSlot,
  type Reading,
} from './slots';
import { attributeToString, escapeAttribute, keepLineBreak, rawTextToString } from './string';
import { templatePart } from './template';
import type { HoleValue, Renderable } from './types';

type Strings = readonly string[];
type Template = PartValue<Strings, unknown[]>;

const MARK = 'blockframe-hole';

/** Computes once for each template literal and namespace. */
function memoize<T>(compute: (strings: Strings, namespace: string) => T): typeof compute {
  const results = new WeakMap<Strings, Record<string, T>>();
  return (strings, namespace) => {
    const known = results.get(strings) ?? {};
    if (!known[namespace]) {
      known[namespace] = compute(strings, namespace);
      results.set(strings, known);
    }
    return known[namespace];
  };
}

const scanOnce = /* @__PURE__ */ memoize<Scan>(scan);

/** How a value reads in the middle of an attribute's text. */
const showIn =
  (name: string) =>
  (value: unknown): string =>
    isObject(value) && /^(class|style)$/.test(name)
      ? (name === 'class' ? classText(value) : styleText(value))!
      : value == null || (value === false && name === 'class')
        ? ''
        : String(value);

const isListener = (name: string): boolean => /^on./i.test(name);

/** Listeners, refs and properties take a value as it is, so no text can stand beside it. */
function takesValue({ name, source }: Hole): boolean {
  const isSpecial = name[0] === '.' || name === 'ref' || isListener(name);
  if (isSpecial && source !== HOLE) {
    throw new SyntaxError(`"${name}" takes one value, with no text around it: ${name}=\${value}.`);
  }
  return isSpecial;
}

function readingOf({ name, index }: Hole, source: string): Reading {
  if (source === HOLE) return { index };
  const pieces = source.split(HOLE);
  const show = showIn(name.toLowerCase());
  return { read: (values: unknown[]) => interpolate(pieces, values, index, show) };
}

function slotOfAttribute(element: Element, hole: Hole, source: string): Slot {
  const { name, index } = hole;
  if (!takesValue(hole)) return boundSlot(element, name, readingOf(hole, source));
  if (name === 'ref') return refSlot(element, { index });
  if (name[0] === '.') return propertySlot(element, name.slice(1), index);
  // The browser's own events are in lower case, while a custom one keeps its spelling.
  const event = name.toLowerCase() in element ? name.toLowerCase() : name;
  return listenerSlot(element, event.slice(2), { index });
}

function slotOfText(element: Element, hole: Hole): Slot {
  const reading = readingOf(hole, element.textContent!);
  if (hole.name === 'textarea') return textareaSlot(element, reading);
  element.textContent = '';
  const write = (node: Element, value: unknown): unknown => {
    node.textContent = textOf(value);
    return value;
  };
  return createSlot({ node: element, ...reading, write });
}

const skeletonOf = /* @__PURE__ */ memoize<Skeleton>((strings, namespace) => {
  const pieces = scanOnce(strings, namespace);
  // The parser sees the static text of a hole too, so that it decodes the entities there.
  const marked = pieces.map((piece, at) => {
    if (typeof piece === 'string') return piece;
    if (piece.kind === 'child') return `<!--${MARK}${at}-->`;
    return piece.kind === 'text' ? piece.source : ` ${MARK}${at}="${piece.source}" `;
  });
  const content = parseHTML(marked.join(''), namespace);
  const holes = pieces.filter((piece) => typeof piece !== 'string');
  const textHoles = holes.filter((hole) => hole.kind === 'text');
  const slots = new Map<Hole, Slot>();
  const holeAt = (mark: string): Hole | false =>
    mark.startsWith(MARK) && (pieces[Number(mark.slice(MARK.length))] as Hole);

  for (const parent of [content, ...findAll(content, '*')]) {
    const element = parent as Element;
    for (const name of element.getAttributeNames?.() ?? []) {
      const hole = holeAt(name);
      if (!hole) continue;
      slots.set(hole, slotOfAttribute(element, hole, element.getAttribute(name)!));
      element.removeAttribute(name);
    }
    if (element.localName === textHoles[0]?.name && element.textContent?.includes(HOLE)) {
      slots.set(textHoles[0], slotOfText(element, textHoles.shift()!));
    }
    for (const child of [...parent.childNodes]) {
      const hole = child.nodeType === 8 && holeAt(child.nodeValue!);
      if (!hole) continue;
      const isAlone = parent !== content && parent.childNodes.length === 1;
      const node = isAlone ? parent : document.createTextNode('');
      child.replaceWith(...(isAlone ? [] : [node]));
      slots.set(
        hole,
        createSlot({ node, index: hole.index, ...(isAlone ? contentSlot : childSlot) }),
      );
    }
  }
  if (slots.size < holes.length) {
    // No slot reaches inert content. As a string it is fine: a hypermedia reply is made of it.
    const isInert = findAll(content, 'template').some(({ innerHTML }) => innerHTML.includes(MARK));
    const fault = isInert
      ? 'A template cannot have a hole in <template>, except for renderToString'
      : 'The HTML parser dropped a hole of this template';
    throw new SyntaxError(`${fault}: ${strings.join('${…}')}`);
  }
  return createSkeleton(
    content,
    holes.map((hole) => slots.get(hole)!),
  );
});

function holeToString(hole: Hole, values: unknown[], write: Stringify): string {
  const { kind, name, source, index } = hole;
  const pieces = source.split(HOLE);
  const show = showIn(name.toLowerCase());
  if (kind === 'child') return keepLineBreak(name, write(values[index], hole.namespace));
  if (kind === 'text') {
    if (name === 'style') return rawTextToString(interpolate(pieces, values, index, textOf));
    const text = interpolate(pieces, values, index, (value) => escapeText(textOf(value)));
    return pieces[0] ? text : keepLineBreak(name, text);
  }
  if (takesValue(hole)) {
    if (name === '.value') return attributeToString('value', values[index]);
    return /^\.(checked|selected)$/.test(name) && values[index]
      ? attributeToString(name.slice(1), true)
      : '';
  }
  if (source === HOLE) return attributeToString(name, values[index]);
  const text = interpolate(pieces, values, index, show);
  const allowed = attributeText(name, text);
  if (allowed !== text) return allowed === null ? '' : attributeToString(name, text);
  // The author's own text is HTML already.
  return ` ${name}="${interpolate(pieces, values, index, (value) => escapeAttribute(show(value)))}"`;
}

/** @param fixed The namespace of the content, if it does not depend on where the template lands. */
const taggedPart = (fixed?: string): Part<Template> => ({
  ...templatePart<Strings, unknown[]>((strings, host) =>
    skeletonOf(strings, fixed ?? namespaceIn(host)),
  ),
  stringify: ({ source, input }, namespace, write) =>
    scanOnce(source, fixed ?? namespace)
      .map((piece) => (typeof piece === 'string' ? piece : holeToString(piece, input, write)))
      .join(''),
});

const htmlPart = /* @__PURE__ */ taggedPart();
const svgPart = /* @__PURE__ */ taggedPart(SVG);

/**
 * A piece of HTML with holes. It is parsed once; an update compares the values and nothing else.
 * @example
 * html`<button class=${{ on }} onclick=${toggle}>${label}</button>`;
 */
export function html(strings: TemplateStringsArray, ...values: HoleValue[]): Renderable {
  return new PartValue(htmlPart, strings, values);
}

/** Like {@link html}, for the inside of an `<svg>` element. */
export function svg(strings: TemplateStringsArray, ...values: HoleValue[]): Renderable {
  return new PartValue(svgPart, strings, values);
}
