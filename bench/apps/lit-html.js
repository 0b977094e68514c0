import { html, nothing, render } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { PARAGRAPH_BUTTONS, TABLE_BUTTONS, paragraphStore, plainStore } from './data.js';

function mountPage(root, buttons, store, content) {
  function act(name, id) {
    store[name](id);
    draw();
  }
  function draw() {
    const toolbar = buttons.map(
      (id) => html`<button id=${id} @click=${() => act(id)}>${id}</button>`,
    );
    render(html`${toolbar}${content(act)}`, root);
  }
  draw();
}

export function table(root) {
  const store = plainStore();
  mountPage(root, TABLE_BUTTONS, store, (act) => {
    const rows = repeat(
      store.rows,
      (row) => row.id,
      (row) => html`<tr class=${row.id === store.selected ? 'danger' : nothing}
        ><td class="col-md-1">${row.id}</td
        ><td class="col-md-4"><a @click=${() => act('select', row.id)}>${row.label}</a></td
        ><td class="col-md-1"><a @click=${() => act('remove', row.id)}
          ><span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a></td
        ><td class="col-md-6"></td
      ></tr>`,
    );
    return html`<table><tbody>${rows}</tbody></table>`;
  });
}

export function paragraphs(root) {
  const store = paragraphStore();
  mountPage(root, PARAGRAPH_BUTTONS, store, () => {
    return html`<article>${store.texts.map((text) => html`<p>${text}</p>`)}</article>`;
  });
}
