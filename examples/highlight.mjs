const { html } = Framework;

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

/** Source text in coloured pieces. It only guesses at the grammar, and changes no character. */
export function highlight(source) {
  const pieces = [];
  let end = 0;
  for (const { 0: token, index, groups } of source.matchAll(TOKENS)) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    pieces.push(source.slice(end, index), html`<span class=${kind}>${token}</span>`);
    end = index + token.length;
  }
  return [...pieces, source.slice(end)];
}
