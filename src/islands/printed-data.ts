// Most `c-app` objects are values that a server printed, and no two are alike. The browser's JSON
// parser reads those many times as fast as an expression is compiled.
import { MAX_DEPTH } from '../core/limits';
import type { Dictionary } from '../core/values';

/** A text in double or single quotes, or a bare key. JSON has each in double quotes. */
const TO_QUOTE = /"((?:[^"\\]|\\.?)*)"?|'([^'"\\]*)'|\b([A-Za-z_][\w$]*)(?=\s*:)/g;

/** Keys that mean more in JavaScript than in JSON. */
const NEEDS_COMPILING = /__|constructor|prototype/;

/** Near the limit on nesting the compiler decides, since it has the message. */
function mayBeTooDeep(source: string): boolean {
  if (source.length < MAX_DEPTH) return false;
  let depth = 0;
  for (const character of source.replace(TO_QUOTE, '')) {
    if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > MAX_DEPTH / 2) return true;
  }
  return false;
}

/** The object, if its source is JSON but for single quotes and bare keys. */
export function readPrintedData(source: string): Dictionary | undefined {
  if (!source.startsWith('{') || NEEDS_COMPILING.test(source) || mayBeTooDeep(source))
    return undefined;
  try {
    return JSON.parse(source.replace(TO_QUOTE, '"$1$2$3"'));
  } catch {
    return undefined;
  }
}
