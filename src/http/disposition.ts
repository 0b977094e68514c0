// Reads `Content-Disposition` as browsers do, which is more lenient than RFC 6266.

const PARAMETER = /(?:^|;)\s*([^\s;=]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"?|([^;]*))/g;

/** RFC 8187, as in `iso-8859-1'en'%A3%20rates.csv`. */
const EXTENDED_VALUE = /^([\w-]+)'[^']*'(.+)/;

/** RFC 2047, as in `=?UTF-8?B?w6kuY3N2?=`. The space between two such words is no part of the text. */
const ENCODED_WORD = /=\?([\w-]+)\?([bq])\?([^?]*)\?=(?:\s+(?==\?))?/gi;

/** Any type of disposition but `inline` asks for a download. */
export const isAttachment = (disposition: string | null): boolean =>
  /^(?!inline\b)[\w-]+\s*(;|$)/i.test(disposition ?? '');

/** Decodes a string that has one byte in each character, as a header does. */
export function decodeBytes(bytes: string, charset = 'utf-8'): string | undefined {
  if (/[\u0100-\uffff]/.test(bytes)) return;
  try {
    const buffer = Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
    return new TextDecoder(charset, { fatal: true }).decode(buffer);
  } catch {
    return undefined;
  }
}

const unescapeBytes = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

function decodeWord(word: string, charset: string, encoding: string, text: string): string {
  try {
    const bytes = /b/i.test(encoding)
      ? atob(text)
      : unescapeBytes(text.replaceAll('%', '=25').replaceAll('=', '%').replaceAll('_', ' '));
    return decodeBytes(bytes, charset) ?? word;
  } catch {
    return word;
  }
}

/** The name that the header gives to its file, if any. */
export function fileNameOf(disposition: string | null): string | undefined {
  const parameters = new Map<string, string>();
  for (const [, name, quoted, bare] of disposition?.matchAll(PARAMETER) ?? []) {
    const key = name.toLowerCase();
    if (!parameters.has(key)) parameters.set(key, quoted?.replace(/\\(.)/g, '$1') ?? bare.trim());
  }
  const [, charset, escaped] = EXTENDED_VALUE.exec(parameters.get('filename*') ?? '') ?? [];
  const extended = escaped && decodeBytes(unescapeBytes(escaped), charset);
  const plain = parameters.get('filename');
  if (extended || !plain) return extended;
  // Servers send UTF-8 raw or percent-encoded. What is neither is Latin-1, and reads right as it is.
  return (decodeBytes(unescapeBytes(plain)) ?? plain).replace(ENCODED_WORD, decodeWord);
}
