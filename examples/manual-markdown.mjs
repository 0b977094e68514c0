// Turns a Markdown file of the repository into HTML for the served manual.
import { posix } from 'node:path';
import { Marked, Renderer } from 'marked';
import { highlight } from './highlight.mjs';

export const escape = (text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** `docs/views.md` is served at /manual/views, and the README at /manual/. */
export const addressOf = (file) => `/manual/${file.replace(/^README\.md$|^docs\/|\.md$/g, '')}`;

/** The text of inline tokens, without their markup. */
export const plainText = (tokens) =>
  tokens.map((token) => (token.tokens ? plainText(token.tokens) : token.text)).join('');

/** Gives headings the anchors that GitHub does, so that one link works in both places. */
export function createAnchors() {
  const counts = new Map();
  return (title) => {
    const anchor = title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-');
    const earlier = counts.get(anchor) ?? 0;
    counts.set(anchor, earlier + 1);
    return earlier ? `${anchor}-${earlier}` : anchor;
  };
}

/** A link to a file that is not served becomes its text, followed by the file's path. */
function linkFrom(file, href, content) {
  const link = (address, more = '') => `<a href="${escape(address)}"${more}>${content}</a>`;
  if (/^(#|[a-z]+:)/.test(href)) return link(href);
  const [, path, anchor] = /^([^#]*)(.*)/.exec(href);
  const target = posix.join(posix.dirname(file), path);
  const [folder, name] = target.split('/');
  if (folder === 'docs' || target === 'README.md') return link(addressOf(target) + anchor);
  if (folder === 'examples') return link(`/examples/#${name ?? ''}`, ' mix-boost="false"');
  if (folder === 'dist') return link(`/${target}`, ' download');
  return content.includes(target) ? content : `${content} (<code>${escape(target)}</code>)`;
}

function colourCode(source) {
  const pieces = highlight(source, (kind, text) => ({ kind, text }));
  const toHtml = (piece) =>
    piece.kind ? `<span class="${piece.kind}">${escape(piece.text)}</span>` : escape(piece);
  return pieces.map(toHtml).join('');
}

const colourDiff = (source) =>
  escape(source).replace(/^[+-].*$/gm, (line) =>
    line.startsWith('+') ? `<ins>${line}</ins>` : `<del>${line}</del>`,
  );

/** The page's HTML, and `{ depth, title, anchor }` for each of its headings. */
export function renderMarkdown(file, markdown) {
  const anchorOf = createAnchors();
  const headings = [];
  const renderer = {
    heading({ tokens, depth }) {
      const title = plainText(tokens);
      const anchor = anchorOf(title);
      headings.push({ depth, title, anchor });
      return `<h${depth} id="${anchor}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    link({ href, tokens }) {
      return linkFrom(file, href, this.parser.parseInline(tokens));
    },
    // Code and tables may scroll sideways, so the keyboard must reach them.
    code({ text, lang = '' }) {
      const [language, name = ''] = lang.split(' ');
      const caption = name.includes('.') ? `<figcaption>${escape(name)}</figcaption>` : '';
      const code = language === 'diff' ? colourDiff(text) : colourCode(text);
      return `<figure>${caption}<pre tabindex="0"><code>${code}</code></pre></figure>`;
    },
    table(token) {
      return `<div class="scroll" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
    },
    // An empty corner heads nothing.
    tablecell(token) {
      return Renderer.prototype.tablecell.call(this, {
        ...token,
        header: token.header && token.text !== '',
      });
    },
    // A short name stays on one line, where the browser would break it at a dash.
    codespan: ({ text }) =>
      `<code${text.length <= 20 ? ' class="short"' : ''}>${escape(text)}</code>`,
  };
  return { html: new Marked({ renderer }).parse(markdown), headings };
}
