// Reads the strings of an `html` template once, with no DOM, and says what each hole is.
import { HTML, namespaceInside, namespaceOf } from '../dom/nodes';

/** Stands for a hole in the joined strings. Unicode keeps this code point free for such uses. */
export const HOLE = '\ufdd0';

export interface Hole {
  /**
   * `'text'` is the content of a textarea, title or style, where no markup can stand. `'spread'`
   * stands alone among a tag's attributes.
   */
  kind: 'child' | 'attribute' | 'text' | 'spread';
  /** The attribute as it was written, the element whose content starts with the hole, or a spread's tag. */
  name: string;
  /** The source around the values, with a `HOLE` for each. */
  source: string;
  /** The index of its first value. */
  index: number;
  /** The namespace that markup has at this place. */
  namespace: string;
  /** For a spread: the pieces of the scan that are its tag's attributes. */
  attributes?: { start: number; end: number };
}

/** Static HTML and holes, in order. An attribute that has a hole is cut out of its tag. */
export type Scan = (string | Hole)[];

export const TAG_OR_COMMENT =
  /<!--[^]*?(?:-->|$)|<(\/?)([a-z\ufdd0][^\s/>]*)((?:=\s*(?:"[^"]*"|'[^']*')|[^>])*)>?/gi;
export const ATTRIBUTE = /\s*([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\ufdd0(?=\/$)|\S*)))?/g;
export const RAW_TEXT = /^(textarea|title|style|script|xmp|iframe|noembed|noframes)$/;

export function scan(strings: readonly string[], outermost: string): Scan {
  if (!Array.isArray(strings)) {
    throw new TypeError(
      'html and svg are tags for template literals. For a string, use unsafeHTML.',
    );
  }
  // Line breaks around the whole template are only the layout of the source.
  const source = strings.join(HOLE).replace(/^[ \t]*[\r\n][ \t\r\n]*|[ \t]*[\r\n][ \t\r\n]*$/g, '');
  const result: Scan = [];
  const open = [{ name: '', namespace: outermost }];
  let index = 0;
  let position = 0;
  let justOpened = '';

  function addHole(
    kind: Hole['kind'],
    name: string,
    text: string,
    attributes?: Hole['attributes'],
  ): void {
    result.push({ kind, name, source: text, index, namespace: open[0].namespace, attributes });
    index += text.split(HOLE).length - 1;
  }
  function addContent(text: string): void {
    text.split(HOLE).forEach((piece, count) => {
      if (count) addHole('child', count === 1 && text[0] === HOLE ? justOpened : '', HOLE);
      result.push(piece);
    });
  }
  function forbidHoles(text: string, place: string): void {
    if (!text.includes(HOLE)) return;
    throw new SyntaxError(
      `A template cannot have a hole in ${place}: ${text.replaceAll(HOLE, '${…}')}`,
    );
  }

  for (let match; (TAG_OR_COMMENT.lastIndex = position), (match = TAG_OR_COMMENT.exec(source));) {
    const [whole, isEnd, tag, attributes] = match;
    addContent(source.slice(position, match.index));
    position = match.index + whole.length;
    const name = tag?.toLowerCase().replace('foreignobject', 'foreignObject');
    justOpened = tag && !isEnd ? name : '';
    if (!tag || isEnd) {
      forbidHoles(whole, tag ? 'an end tag' : 'a comment');
      if (name === open[0].name) open.shift();
      result.push(whole);
      continue;
    }

    forbidHoles(tag, 'a tag name');
    result.push(`<${tag}`);
    const range = { start: result.length, end: 0 };
    let done = 0;
    for (const found of attributes.matchAll(ATTRIBUTE)) {
      const value = found[2] ?? found[3] ?? found[4] ?? '';
      const isSpread = found[0].trim() === HOLE;
      if (!isSpread) forbidHoles(found[1], `an attribute name of <${tag}>`);
      if (!isSpread && !value.includes(HOLE)) continue;
      result.push(attributes.slice(done, found.index));
      if (isSpread) addHole('spread', name, HOLE, range);
      else addHole('attribute', found[1], value.replaceAll('"', '&quot;'));
      done = found.index + found[0].length;
    }
    range.end = result.push(attributes.slice(done));
    result.push('>');

    const own = namespaceOf(name, open[0].namespace);
    const namespace = namespaceInside(own, name);
    if (own !== HTML && !attributes.endsWith('/')) open.unshift({ name, namespace });
    if (name === 'script' || (own === HTML && RAW_TEXT.test(name))) {
      const length = source.slice(position).search(new RegExp(`</${name}|$`, 'i'));
      const text = source.slice(position, (position += length));
      if (!/^(textarea|title|style)$/.test(name)) forbidHoles(text, `<${name}>`);
      if (text.includes(HOLE)) addHole('text', name, text);
      else result.push(text);
    }
  }
  addContent(source.slice(position));
  return result;
}

/** The source of a hole with its values filled in. */
export const interpolate = (
  pieces: string[],
  values: unknown[],
  index: number,
  show: (value: unknown) => string,
): string => pieces.reduce((text, piece, count) => text + show(values[index + count - 1]) + piece);
