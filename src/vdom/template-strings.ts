// Writes templates, lists and raw HTML as strings.
import { SVG } from '../dom/nodes';
import { attributeText, escapeText } from './attributes';
import { eachPart, itemsOf, type Each } from './each';
import { currentValue, isSpecialName, scanOnce, showIn, takesValue } from './holes';
import { htmlPart, svgPart, type Template } from './html';
import type { PartValue } from './mounted';
import { textOf } from './patch';
import { rawPart } from './raw';
import { HOLE, interpolate, type Hole } from './scanner';
import { BindingValue, checkSpread, entriesOfSpread } from './spread';
import {
  attributeToString,
  escapeAttribute,
  keepLineBreak,
  rawTextToString,
  readAttribute,
  withoutAttributes,
  type Stringify,
  type Writer,
} from './string';

/** Of listeners, refs and properties, only those that a field shows have a form in HTML. */
function entryToString(name: string, value: unknown): string {
  if (!isSpecialName(name)) return attributeToString(name, currentValue(value));
  if (name === '.value') return attributeToString('value', value);
  return /^\.(checked|selected)$/.test(name) && value ? attributeToString(name.slice(1), true) : '';
}

/** The attribute that shows a value from `bind`, in a tag that has these other attributes. */
function boundToString(attributes: string, value: unknown): string {
  const type = readAttribute(attributes, 'type')?.toLowerCase();
  if (type === 'file') return '';
  if (type !== 'checkbox' && type !== 'radio') return attributeToString('value', value ?? '');
  const own = readAttribute(attributes, 'value') ?? 'on';
  const isChecked =
    type === 'radio' || Array.isArray(value)
      ? [value].flat().some((item) => escapeAttribute(String(item)) === own)
      : value;
  return isChecked ? ' checked=""' : '';
}

/** A start tag's attributes with a spread, which wins over them, as it does in the DOM. */
function withSpreads(written: string, entries: [name: string, value: unknown][]): string {
  let spread = '';
  let bound: BindingValue<[object: object, key: PropertyKey, ...rest: unknown[]]> | undefined;
  for (const [name, value] of entries) {
    const base = /^(class|style)$/.test(name) && readAttribute(written, name);
    if (value instanceof BindingValue) bound = value;
    else if (!base) spread += entryToString(name, value);
    else {
      const added = escapeAttribute(attributeText(name, currentValue(value)) ?? '');
      spread += ` ${name}="${base.replaceAll('"', '&quot;')}${name === 'class' ? ' ' : ';'}${added}"`;
    }
  }
  const names = entries.map(([name]) => name.toLowerCase());
  const attributes = spread + withoutAttributes(written, names);
  return bound
    ? boundToString(attributes, Reflect.get(bound.input[0], bound.input[1])) + attributes
    : attributes;
}

function holeToString(hole: Hole, values: unknown[], write: Stringify): string {
  const { kind, name, source, index } = hole;
  if (kind === 'spread') return '';
  if (kind === 'child') return keepLineBreak(name, write(values[index], hole.namespace));
  if (kind === 'attribute' && (takesValue(hole) || source === HOLE))
    return entryToString(name, values[index]);

  const pieces = source.split(HOLE);
  const filling = values.slice(index, index + pieces.length - 1).map(currentValue);
  const fill = (show: (value: unknown) => string): string => interpolate(pieces, filling, 0, show);
  if (kind === 'text') {
    if (name === 'style') return rawTextToString(fill(textOf));
    const text = fill((value) => escapeText(textOf(value)));
    return pieces[0] ? text : keepLineBreak(name, text);
  }
  const show = showIn(name.toLowerCase());
  const text = fill(show);
  const allowed = attributeText(name, text);
  if (allowed !== text) return allowed === null ? '' : attributeToString(name, text);
  // The author's own text is HTML already.
  return ` ${name}="${fill((value) => escapeAttribute(show(value)))}"`;
}

function templateToString(
  { source, input }: Template,
  namespace: string,
  write: Stringify,
): string {
  const pieces = scanOnce(source, namespace);
  const texts = pieces.map((piece) =>
    typeof piece === 'string' ? piece : holeToString(piece, input, write),
  );
  for (const piece of pieces as Hole[]) {
    if (piece.kind !== 'spread') continue;
    checkSpread(piece.name, input[piece.index]);
    const { start, end } = piece.attributes!;
    texts[start] = withSpreads(
      texts.slice(start, end).join(''),
      entriesOfSpread(input[piece.index]),
    );
    texts.fill('', start + 1, end);
  }
  return texts.join('');
}

export const templateWriters = (): Writer[] => [
  [htmlPart, templateToString],
  [svgPart, (template: Template, _namespace, write) => templateToString(template, SVG, write)],
  [rawPart, ({ source }: PartValue<string>) => source],
  [
    eachPart,
    (list: Each, namespace, write) =>
      write(
        itemsOf(list).map((item, index) => list.source.view(item, index)),
        namespace,
      ),
  ],
];
