// As much of Markdown as the manual uses.
const FENCE = /^( *)```(.*)\n([^]*?)^\1```$/gm;
const FENCE_OR_HEADING = new RegExp(`${FENCE.source}|^#+ (.+)$`, 'gm');

/** `{ title, samples }` for each heading. A sample is `{ language, code }`. */
export function sectionsOf(markdown) {
  const sections = [{ title: '', samples: [] }];
  for (const [, , language, code, title] of markdown.matchAll(FENCE_OR_HEADING)) {
    if (title) sections.push({ title, samples: [] });
    else sections.at(-1).samples.push({ language: language.trim(), code });
  }
  return sections;
}

/** The anchors that GitHub and its like give the headings. */
export function anchorsOf(markdown) {
  const counts = new Map();
  return sectionsOf(markdown).map(({ title }) => {
    const anchor = title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-');
    const earlier = counts.get(anchor) ?? 0;
    counts.set(anchor, earlier + 1);
    return earlier ? `${anchor}-${earlier}` : anchor;
  });
}

/** The targets of the links that have no scheme. */
export function relativeLinksOf(markdown) {
  const prose = markdown.replace(FENCE, '').replace(/(`+).+?\1/g, 'code');
  return [...prose.matchAll(/\]\((?![a-z]+:)([^)\s]+)/g)].map(([, target]) => target);
}

/** The words in samples and between backticks. */
export function codeWordsOf(markdown) {
  const spans = markdown.replace(FENCE, '').match(/(`+).+?\1/g) ?? [];
  return [...spans, ...(markdown.match(FENCE) ?? [])].join(' ').match(/\w+/g) ?? [];
}
