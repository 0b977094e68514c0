import { PARAGRAPH_BUTTONS, TABLE_BUTTONS, paragraphStore, plainStore } from './data.js';

const { each, html, mount } = Framework;

const buttons = (ids, store) =>
  ids.map((id) => html`<button id=${id} onclick=${() => store[id]()}>${id}</button>`);

// Lines break inside the tags, so that no app has text nodes that another lacks.
const rows = (store) =>
  each(
    store.rows,
    (row) => row.id,
    (row) => html`<tr class=${row.id === store.selected ? 'danger' : null}
      ><td class="col-md-1">${row.id}</td
      ><td class="col-md-4"><a onclick=${() => store.select(row.id)}>${row.label}</a></td
      ><td class="col-md-1"><a onclick=${() => store.remove(row.id)}
        ><span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a></td
      ><td class="col-md-6"></td
    ></tr>`,
  );

const page = (store) =>
  html`<div>${buttons(TABLE_BUTTONS, store)}<table><tbody>${rows(store)}</tbody></table></div>`;

export function table(root) {
  const store = plainStore();
  mount(root, { view: () => page(store) });
}

export function paragraphs(root) {
  const store = paragraphStore();
  mount(root, {
    view: () => html`<div>${buttons(PARAGRAPH_BUTTONS, store)}<article
      >${store.texts.map((text) => html`<p>${text}</p>`)}</article></div>`,
  });
}
