// The manual's pages, as the README lists them, and a search of their text.
import { readFile } from 'node:fs/promises';
import { lexer } from 'marked';
import { addressOf, createAnchors, plainText } from './manual-markdown.mjs';

export const readPage = (file) => readFile(new URL(`../${file}`, import.meta.url), 'utf8');

/** `{ title, pages }` for each table under the README's "The manual". A page is `{ title, file }`. */
export async function readContents() {
  const [, listing] = (await readPage('README.md')).split(/^## The manual$/m);
  const groups = [];
  for (const token of lexer(listing.split(/^## /m)[0])) {
    if (token.type === 'heading') groups.push({ title: token.text, pages: [] });
    if (token.type !== 'table') continue;
    const links = token.rows.flatMap(([cell]) => cell.tokens).filter(({ type }) => type === 'link');
    groups.at(-1).pages.push(...links.map(({ text, href }) => ({ title: text, file: href })));
  }
  return groups;
}

async function sectionsOf({ title: page, file }) {
  const anchorOf = createAnchors();
  const sections = [];
  for (const token of lexer(await readPage(file))) {
    if (token.type === 'heading') {
      const title = plainText(token.tokens);
      sections.push({ page, title, address: `${addressOf(file)}#${anchorOf(title)}`, text: '' });
    }
    sections.at(-1).text += token.raw.replace(/\]\([^)]*\)/g, '').toLowerCase();
  }
  return sections;
}

/** The sections that hold every word: first by the words in their titles, then by all mentions. */
export async function search(pages, query) {
  const words = query.toLowerCase().match(/\S+/g);
  if (!words) return [];
  const mentions = (text) => words.reduce((sum, word) => sum + text.split(word).length - 1, 0);
  const inTitle = ({ title }) => mentions(title.toLowerCase());
  return (await Promise.all(pages.map(sectionsOf)))
    .flat()
    .filter(({ text }) => words.every((word) => text.includes(word)))
    .sort((a, b) => inTitle(b) - inTitle(a) || mentions(b.text) - mentions(a.text));
}
