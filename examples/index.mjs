import { EXAMPLES } from './catalogue.mjs';
import { highlight } from './highlight.mjs';

const { addRoute, each, getRoute, getRouteSegments, html, mount, reactive, route } = Framework;

const sources = reactive(new Map());
const currentExample = () =>
  EXAMPLES.find(({ folder }) => folder === getRouteSegments()[0]) ?? EXAMPLES[0];
const colour = (kind, token) => html`<span class=${kind}>${token}</span>`;
const current = (isCurrent) => (isCurrent ? 'page' : null);

async function fetchSource(path) {
  try {
    const response = await fetch(path);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    sources.set(path, await response.text());
  } catch (error) {
    sources.set(path, `${path} could not be loaded: ${error.message}.`);
  }
}

/** The chosen file is no part of the route, so that choosing another leaves the example running. */
function sourceView({ folder, files }) {
  const shown = reactive({ file: '' });
  const pathOf = (file) => `/examples/${folder}/${file}`;
  function show(file) {
    shown.file = file;
    fetchSource(pathOf(file));
  }
  show(files[0]);

  // Keyed, so that each file starts scrolled to its top.
  return () => html`
    <div class="bar" role="group" aria-label="Files">
      ${files.map((file) => html`<button aria-pressed=${file === shown.file} onclick=${() => show(file)}>${file}</button>`)}
    </div>
    ${each(
      [shown.file],
      String,
      (file) => html`
      <pre tabindex="0" role="region" aria-label=${file}><code>${highlight(sources.get(pathOf(file)) ?? '', colour)}</code></pre>`,
    )}`;
}

for (const example of EXAMPLES) {
  const { folder, title, summary } = example;
  addRoute(folder, {
    root: 'example',
    title: `${title} · blockframe examples`,
    load: async () => {
      const source = sourceView(example);
      return () => html`
        <section class="pane" aria-label="Result">
          <p class="bar spread"><span class="grow">${summary}</span> <a href="/examples/${folder}/">Open alone</a></p>
          <iframe src="/examples/${folder}/" title=${title}></iframe>
        </section>
        <section class="pane" aria-label="Source">${source}</section>`;
    },
  });
}

mount('menu', () =>
  EXAMPLES.map(
    (example) =>
      html`<a href="#${example.folder}" aria-current=${current(example === currentExample())}>${example.title}</a>`,
  ),
);

// Replaced, so that Back leaves the page and never stops at an address with no example.
if (getRoute() !== currentExample().folder)
  history.replaceState(history.state, '', `#${currentExample().folder}`);
route(currentExample().folder);
