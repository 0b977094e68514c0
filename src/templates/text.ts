// Placeholders in text and attributes.
import { messageOf } from '../core/errors';
import { unsafeHTML } from '../vdom/raw';
import { guarded, type Compiler } from './app';
import { splitPlaceholders, type Evaluate } from './expression';

export const show = (value: unknown): string =>
  typeof value === 'string' ? value : value == null ? '' : String(value);

/**
 * Where the text stands. Markup can be inserted only in content, a flag is present or absent, and a
 * field is compared with the very text, so that "01" does not pass for 1.
 */
type Use = 'content' | 'text' | 'flag' | 'field';

/** Compiles text that has placeholders. The result is `undefined` if it has none. */
export function compileText(
  text: string,
  { app, delimiters }: Compiler,
  use: Use,
): Evaluate | undefined {
  if (!delimiters || !text.includes(delimiters[0])) return undefined;
  const warn = (message: string): unknown => app.debug && console.warn(`[${app.name}] ${message}`);
  const pieces = splitPlaceholders(text, delimiters, (source, error) =>
    warn(`${source} is left as text: ${messageOf(error)}`),
  );
  if (pieces.every((piece) => typeof piece === 'string')) return undefined;

  let hasHTML = false;
  const readers = pieces.map((piece): Evaluate => {
    if (typeof piece === 'string') return () => piece;
    const { evaluate } = piece;
    const place = delimiters.join(piece.source);
    const isHTML = use === 'content' && !!evaluate.isHTML;
    hasHTML ||= isHTML;
    const isFlag = use === 'flag' && pieces.length === 1;
    // A number stays one, since comparing it is cheaper than making its text.
    const read = guarded(place, evaluate, '', (value) => {
      if (value === undefined) warn(`${place} is undefined.`);
      return isFlag ? value : show(value);
    });
    if (isFlag) return (names) => (read(names) ? '' : null);
    if (isHTML) return (names) => unsafeHTML(show(read(names)));
    return use === 'field' ? (names) => show(read(names)) : read;
  });
  if (readers.length === 1) return readers[0];
  if (hasHTML) return (names) => readers.map((read) => read(names));
  return (names) => {
    let joined = '';
    for (const read of readers) joined += read(names);
    return joined;
  };
}
