import { List, component, createRoot, html, invalidate, shallowEq, update } from 'ivi';
import { PARAGRAPH_BUTTONS, TABLE_BUTTONS, paragraphStore, plainStore } from './data.js';

function mountPage(root, buttons, store, content) {
  const Page = component((page) => {
    const act = (name, id) => {
      store[name](id);
      invalidate(page);
    };
    const toolbar = buttons.map(
      (id) => html`<button id=${id} @click=${() => act(id)}>${id}</button>`,
    );
    return () => html`<div>${toolbar}${content(act)}</div>`;
  });
  update(createRoot(root), Page());
}

const Row = component(() => {
  let current;
  const select = () => current.act('select', current.row.id);
  const remove = () => current.act('remove', current.row.id);
  return (props) => {
    const { row, isSelected } = (current = props);
    return html`
      <tr class=${isSelected ? 'danger' : ''}>
        <td class="col-md-1" .textContent=${row.id} />
        <td class="col-md-4"><a @click=${select} .textContent=${row.label} /></td>
        <td class="col-md-1">
          <a @click=${remove}><span class="glyphicon glyphicon-remove" aria-hidden="true" /></a>
        </td>
        <td class="col-md-6" />
      </tr>`;
  };
}, shallowEq);

export function table(root) {
  const store = plainStore();
  mountPage(root, TABLE_BUTTONS, store, (act) => {
    const rows = List(
      store.rows,
      (row) => row.id,
      (row) => Row({ row, isSelected: row.id === store.selected, act }),
    );
    return html`<table><tbody>${rows}</tbody></table>`;
  });
}

export function paragraphs(root) {
  const store = paragraphStore();
  mountPage(root, PARAGRAPH_BUTTONS, store, () => {
    return html`<article>${store.texts.map((text) => html`<p .textContent=${text} />`)}</article>`;
  });
}
