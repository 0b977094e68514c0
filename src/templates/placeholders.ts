// Placeholders in text and attributes.
import { printWarning } from '../core/console';
import { messageOf } from '../core/errors';
import type { Compiler } from '../directives/app';
import { writtenText } from '../directives/attribute-values';
import { isChoice } from '../directives/bind';
import { directiveFor } from '../directives/compile';
import { followingUntracked, guarded, toText, type Read } from '../directives/expressions';
import { splitPlaceholders } from '../expression';
import { isBooleanAttribute, isHandlerName } from '../vdom/attributes';
import { unsafeHTML } from '../vdom/raw';

/**
 * Where the text stands. Markup can be inserted only in content, a flag is present or absent, and a
 * field is compared with the very text, so that "01" does not pass for 1.
 */
type Use = 'content' | 'text' | 'flag' | 'field';

/** Compiles text that has placeholders. The result is `undefined` if it has none. */
export function compileText(
  text: string,
  { app, delimiters, rendersWhole }: Compiler,
  use: Use,
): Read | undefined {
  if (!delimiters || !text.includes(delimiters[0])) return undefined;
  const warn = (message: string): unknown => app.debug && printWarning(`[${app.name}] ${message}`);
  const pieces = splitPlaceholders(text, delimiters, (source, error) =>
    warn(`${source} is left as text: ${messageOf(error)}`),
  );
  if (pieces.every((piece) => typeof piece === 'string')) return undefined;

  let hasHTML = false;
  const readers = pieces.map((piece): Read => {
    if (typeof piece === 'string') return () => piece;
    const { evaluate } = piece;
    const place = delimiters.join(piece.source);
    const isHTML = use === 'content' && !!evaluate.isHTML;
    hasHTML ||= isHTML;
    const isFlag = use === 'flag' && pieces.length === 1;
    // A number stays one, since comparing it is cheaper than making its text.
    const readValue = guarded(place, evaluate, '', (value) => {
      if (value === undefined) warn(`${place} is undefined.`);
      return isFlag ? value : toText(value);
    });
    const read = rendersWhole ? readValue : followingUntracked(readValue);
    if (isFlag) return (scope, target) => (read(scope, target) ? '' : null);
    if (isHTML) return (scope) => unsafeHTML(toText(read(scope)));
    return use === 'field' ? (scope, target) => toText(read(scope, target)) : read;
  });
  if (readers.length === 1) return readers[0];
  if (hasHTML) return (scope) => readers.map((read) => read(scope));
  return (scope, target) => {
    let joined = '';
    for (const read of readers) joined += read(scope, target);
    return joined;
  };
}

/** How each attribute that has placeholders is computed. A directive's value has none. */
export function placeholderAttributes(node: Element, compiler: Compiler): Map<string, Read> {
  const attributes = new Map<string, Read>();
  for (const name of compiler.delimiters ? node.getAttributeNames() : []) {
    if (directiveFor(node, name, compiler)) continue;
    const isField = name === 'value' && !isChoice(node);
    const use = isBooleanAttribute(name) ? 'flag' : isField ? 'field' : 'text';
    const read = compileText(writtenText(node, name)!, compiler, use);
    if (!read) continue;
    if (!isHandlerName(name)) attributes.set(name, read);
    else {
      const problem = `"${name}" is code, so its placeholders are not filled. Use c-on.`;
      printWarning(`[${compiler.app.name}] ${problem}`);
    }
  }
  return attributes;
}
