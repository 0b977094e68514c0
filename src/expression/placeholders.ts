import { compileExpression, type CompiledExpression } from './compile';
import { checkPlaceholder } from './syntax/placeholder-grammar';
import type { ParseError } from './syntax/scanner';

export interface Placeholder {
  /** The expression, without its delimiters. */
  source: string;
  evaluate: CompiledExpression;
}

/** How many closing delimiters one placeholder may hold. It keeps the search linear. */
const MAX_CLOSERS = 100;

/** `\d{4}` is a pattern, and `{{ name }}` is a placeholder in braces, not an object to print. */
const isOnlyText = (source: string): boolean => /^([\d.]+(e[+-]?\d+)?|\{.*\})$/is.test(source);

/**
 * Splits text into its literal pieces, none of them empty, and its placeholders. A placeholder ends
 * at the first closing delimiter before which a whole expression stands.
 */
export function splitPlaceholders(
  text: string,
  [open, close]: readonly string[],
  onUnparsed?: (text: string, error: unknown) => void,
): (string | Placeholder)[] {
  const pieces: (string | Placeholder)[] = [];
  let done = 0;
  let firstEnd = 0;
  for (let at = text.indexOf(open); at >= 0; at = text.indexOf(open, Math.max(at + 1, done))) {
    const start = at + open.length;
    if (firstEnd < start) firstEnd = text.indexOf(close, start);
    if (firstEnd < 0) break;
    for (let end = firstEnd, tries = 1; ; tries++) {
      const source = text.slice(start, end).trim();
      try {
        checkPlaceholder(source);
        if (!isOnlyText(source)) {
          pieces.push(text.slice(done, at), { source, evaluate: compileExpression(source) });
          done = end + close.length;
        }
      } catch (error) {
        const mayGoOn = (error as ParseError).isCutShort && tries < MAX_CLOSERS;
        if (mayGoOn && (end = text.indexOf(close, end + 1)) > 0) continue;
        onUnparsed?.(text.slice(at, firstEnd + close.length), error);
      }
      break;
    }
  }
  return [...pieces, text.slice(done)].filter(Boolean);
}
