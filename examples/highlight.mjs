const TOKENS = new RegExp(
  [
    /(?<comment><!--[^]*?-->|\/\*[^]*?\*\/|(?<!\S)\/\/.*)/,
    /(?<string>"[^"\n]*"|(?<!\w)'[^'\n]*')/,
    /(?<directive>\b(?:c|mix)-[\w:.-]+)/,
    /(?<keyword><\/?[a-z][\w-]*|(?<![\w.-])(?:async|await|const|export|function|import|let|return)(?= ))/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/**
 * Source text in pieces. It only guesses at the grammar, and changes no character.
 * @param colour Makes the piece for a token, from its kind and its text.
 */
export function highlight(source, colour) {
  const pieces = [];
  let end = 0;
  for (const { 0: token, index, groups } of source.matchAll(TOKENS)) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    pieces.push(source.slice(end, index), colour(kind, token));
    end = index + token.length;
  }
  return [...pieces, source.slice(end)];
}
