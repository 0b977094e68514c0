import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { isFunction } from '../core/values';
import { findAll, namespaceIn, SVG } from '../dom/nodes';
import { parseHTML } from '../dom/parsing';
import {
  attributeBinding,
  listenerBinding,
  propertyBinding,
  refBinding,
  textareaBinding,
  type Reading,
} from './bindings';
import { acceptFunctions } from './function-values';
import {
  currentValue,
  eventOf,
  memoize,
  scanOnce,
  showIn,
  takesValue,
  type Strings,
} from './holes';
import { PartValue, type Part } from './mounted';
import { childBinding, contentBinding, textOf } from './patch';
import { HOLE, interpolate, type Hole } from './scanner';
import { createBinding, createSkeleton, type Binding, type Skeleton } from './skeleton';
import { checkSpread, spreadBinding } from './spread';
import { templatePart } from './template';
import type { HoleValue, Renderable } from './types';

export type Template = PartValue<Strings, unknown[]>;

const MARK = 'blockframe-hole';

function readingOf({ name, index }: Hole, source: string): Reading {
  if (source === HOLE) return { index };
  const pieces = source.split(HOLE);
  const show = showIn(name.toLowerCase());
  const join = (values: unknown[]): string =>
    interpolate(pieces, values, index, (value) => show(currentValue(value)));
  const read = (values: unknown[]): unknown => {
    for (let at = index; at < index + pieces.length - 1; at++) {
      if (isFunction(values[at])) return () => join(values);
    }
    return join(values);
  };
  return { read };
}

function bindingOfAttribute(element: Element, hole: Hole, source: string): Binding {
  const { kind, name, index } = hole;
  if (kind === 'spread') return spreadBinding(element, index);
  if (!takesValue(hole))
    return acceptFunctions(attributeBinding(element, name, readingOf(hole, source)));
  if (name === 'ref') return refBinding(element, { index });
  if (name[0] === '.') return propertyBinding(element, name.slice(1), index);
  return listenerBinding(element, eventOf(element, name), { index });
}

function bindingOfText(element: Element, hole: Hole): Binding {
  const reading = readingOf(hole, element.textContent!);
  if (hole.name === 'textarea') return acceptFunctions(textareaBinding(element, reading));
  element.textContent = '';
  const write = (node: Element, value: unknown): unknown => {
    node.textContent = textOf(value);
    return value;
  };
  return acceptFunctions(createBinding({ node: element, ...reading, write }));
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
  const bindings = new Map<Hole, Binding>();
  const holeAt = (mark: string): Hole | false =>
    mark.startsWith(MARK) && (pieces[Number(mark.slice(MARK.length))] as Hole);

  for (const parent of [content, ...findAll(content, '*')]) {
    const element = parent as Element;
    for (const name of element.getAttributeNames?.() ?? []) {
      const hole = holeAt(name);
      if (!hole) continue;
      bindings.set(hole, bindingOfAttribute(element, hole, element.getAttribute(name)!));
      element.removeAttribute(name);
    }
    if (element.localName === textHoles[0]?.name && element.textContent?.includes(HOLE)) {
      bindings.set(textHoles[0], bindingOfText(element, textHoles.shift()!));
    }
    for (const child of [...parent.childNodes]) {
      const hole = child.nodeType === 8 && holeAt(child.nodeValue!);
      if (!hole) continue;
      const isAlone = parent !== content && parent.childNodes.length === 1;
      const node = isAlone ? parent : document.createTextNode('');
      child.replaceWith(...(isAlone ? [] : [node]));
      bindings.set(
        hole,
        createBinding({ node, index: hole.index, ...(isAlone ? contentBinding : childBinding) }),
      );
    }
  }
  if (bindings.size < holes.length) {
    // No binding reaches inert content. As a string it is fine: a hypermedia reply is made of it.
    const isInert = findAll(content, 'template').some(({ innerHTML }) => innerHTML.includes(MARK));
    const fault = isInert
      ? 'A template cannot have a hole in <template>, except for renderToString'
      : 'The HTML parser dropped a hole of this template';
    throw new SyntaxError(`${fault}: ${strings.join('${…}')}`);
  }
  return createSkeleton(
    content,
    holes.map((hole) => bindings.get(hole)!),
  );
});

/** @param fixed The namespace of the content, if it does not depend on where the template lands. */
const taggedPart = (fixed?: string): Part<Template> => ({
  ...templatePart<Strings, unknown[]>((strings, host) => {
    const namespace = fixed ?? namespaceIn(host);
    if (IS_DEVELOPMENT) checks.template?.(strings, namespace, host);
    return skeletonOf(strings, namespace);
  }),
  check({ source, input }, host) {
    const namespace = fixed ?? namespaceIn(host);
    if (IS_DEVELOPMENT) checks.template?.(source, namespace, host);
    for (const hole of scanOnce(source, namespace) as Hole[]) {
      if (hole.kind === 'spread') checkSpread(hole.name, input[hole.index]);
    }
    return skeletonOf(source, namespace);
  },
});

export const htmlPart = /* @__PURE__ */ taggedPart();
export const svgPart = /* @__PURE__ */ taggedPart(SVG);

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
