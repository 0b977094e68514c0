// Serves the manual under /manual/, as a server-rendered site that runs on mix-boost.
import { addressOf, escape, renderMarkdown } from './manual-markdown.mjs';
import { readContents, readPage, search } from './manual-pages.mjs';

const HOME = { title: 'Overview', file: 'README.md' };
const SEARCH = '/manual/search';

const list = (items, render) =>
  `<ul>${items.map((item) => `<li>${render(item)}</li>`).join('')}</ul>`;

function contentsView(groups, path) {
  const link = ({ title, file }) =>
    `<a href="${addressOf(file)}"${addressOf(file) === path ? ' aria-current="page"' : ''}>${escape(title)}</a>`;
  return groups.map(({ title, pages }) => `<p>${escape(title)}</p>${list(pages, link)}`).join('');
}

function outlineView(headings) {
  const sections = headings.filter(({ depth }) => depth === 2);
  if (sections.length < 2) return '';
  const link = ({ title, anchor }) => `<a href="#${anchor}">${escape(title)}</a>`;
  return `<nav id="outline" aria-label="On this page"><p>On this page</p>${list(sections, link)}</nav>`;
}

function searchView(query, found) {
  const link = ({ page, title, address }) =>
    `<a href="${address}">${escape(title)}</a> <span class="muted">${escape(page)}</span>`;
  const count = found.length === 1 ? '1 section' : `${found.length || 'No'} sections`;
  return `<h1>Search</h1>
    <form action="${SEARCH}" role="search" mix-get mix-trigger="input.debounce.200" mix-replace-url
          mix-select="#found" mix-morph>
      <label>Words or names <input type="search" name="q" value="${escape(query)}" autofocus></label>
    </form>
    <div id="found">
      <p role="status">${query.trim() ? `${count} found.` : ''}</p>
      ${list(found, link)}
    </div>`;
}

const layout = ({ title, html, headings = [] }, contents) => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${escape(title)} · blockframe</title>
    <link rel="stylesheet" href="/examples/style.css">
    <link rel="stylesheet" href="/examples/highlight.css">
    <link rel="stylesheet" href="/examples/manual.css">
    <script src="/dist/framework.site.min.js"></script>
  </head>
  <body mix-boost mix-prefetch>
    <header c-app="{ open: false }" c-on:keydown.escape="open = false; $refs.toggle.focus()"
            c-on:mix:unload.window="open = false">
      <a class="skip" href="#content">Skip to the content</a>
      <div class="top">
        <a class="name" href="/manual/">blockframe</a>
        <a href="${SEARCH}">Search</a>
        <a href="/examples/" mix-boost="false">Examples</a>
        <button class="secondary" c-ref="toggle" c-on:click="open = !open" aria-controls="contents"
                c-bind:aria-expanded="open">Pages</button>
      </div>
      <nav id="contents" aria-label="Pages" c-bind:class="{ open }"
           c-init="$el.scrollTop = $el.querySelector('[aria-current]')?.offsetTop - $el.clientHeight * 0.75">${contents}</nav>
    </header>
    <main id="content">${html}</main>
    ${outlineView(headings)}
  </body>
</html>`;

async function pageAt({ pathname, searchParams }, pages) {
  if (pathname === SEARCH) {
    const query = searchParams.get('q') ?? '';
    return { title: 'Search', html: searchView(query, await search(pages, query)) };
  }
  const page = pages.find(({ file }) => addressOf(file) === pathname);
  if (page) return { ...page, ...renderMarkdown(page.file, await readPage(page.file)) };
  const html = `<h1>Not found</h1><p>The manual has no such page. Try the <a href="${SEARCH}">search</a>.</p>`;
  return { status: 404, title: 'Not found', html };
}

/** Reads the files for each request, so an edit shows on the next one. */
export async function serveManual(request, response) {
  const url = new URL(request.url, 'http://localhost');
  const groups = await readContents();
  const page = await pageAt(url, [HOME, ...groups.flatMap(({ pages }) => pages)]);
  response
    .writeHead(page.status ?? 200, { 'content-type': 'text/html; charset=utf-8' })
    .end(layout(page, contentsView(groups, url.pathname)));
}
