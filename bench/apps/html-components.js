import { TABLE_BUTTONS, trackedStore } from './data.js';

const { component, each, html, reactive, render, selector } = Framework;

const Row = component(({ row, isSelected, store }) => {
  const { id } = row;
  const select = () => store.select(id);
  const remove = () => store.remove(id);
  return () => html`<tr class=${isSelected(id) ? 'danger' : null}
    ><td class="col-md-1">${id}</td
    ><td class="col-md-4"><a onclick=${select}>${row.label}</a></td
    ><td class="col-md-1"><a onclick=${remove}
      ><span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a></td
    ><td class="col-md-6"></td
  ></tr>`;
});

export function table(root, data = trackedStore()) {
  const store = reactive(data);
  const isSelected = selector(() => store.selected);
  const buttons = TABLE_BUTTONS.map(
    (id) => html`<button id=${id} onclick=${() => store[id]()}>${id}</button>`,
  );
  const tableRow = (row) => Row({ row, isSelected, store });
  const rows = () => each(store.rows, (row) => row.id, tableRow);
  render(root, html`<div>${buttons}<table><tbody>${rows}</tbody></table></div>`);
}
