import { TABLE_BUTTONS, trackedStore } from './data.js';

const { each, html, reactive, render, selector } = Framework;

export function table(root, data = trackedStore()) {
  const store = reactive(data);
  const isSelected = selector(() => store.selected);
  const buttons = TABLE_BUTTONS.map(
    (id) => html`<button id=${id} onclick=${() => store[id]()}>${id}</button>`,
  );
  const tableRow = (row) => {
    const { id } = row;
    return html`<tr class=${isSelected(id) ? 'danger' : null}
      ><td class="col-md-1">${id}</td
      ><td class="col-md-4"><a onclick=${() => store.select(id)}>${row.label}</a></td
      ><td class="col-md-1"><a onclick=${() => store.remove(id)}
        ><span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a></td
      ><td class="col-md-6"></td
    ></tr>`;
  };
  const rows = () => each(store.rows, (row) => row.id, tableRow);
  render(root, html`<div>${buttons}<table><tbody>${rows}</tbody></table></div>`);
}
