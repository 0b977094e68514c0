import { For, batch, createSelector, createSignal } from 'solid-js';
import html from 'solid-js/html';
import { render } from 'solid-js/web';
import { MARK, SIZE, TABLE_BUTTONS, buildRows, swapped } from './data.js';

function makeRow(id, text) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

export const rowOf = ({ id, label }, isSelected, select, remove) => html`
  <tr class=${() => (isSelected(id) ? 'danger' : '')}>
    <td class="col-md-1" textContent=${id}></td>
    <td class="col-md-4"><a onClick=${() => select(id)} textContent=${label}></a></td>
    <td class="col-md-1">
      <a onClick=${() => remove(id)}>
        <span class="glyphicon glyphicon-remove" aria-hidden="true"></span>
      </a>
    </td>
    <td class="col-md-6"></td>
  </tr>`;

function Table(drawRow) {
  const [rows, setRows] = createSignal([]);
  const [selected, setSelected] = createSignal(0);
  const isSelected = createSelector(selected);
  const remove = (id) => setRows(rows().filter((row) => row.id !== id));
  const actions = {
    create: () => setRows(buildRows(SIZE, makeRow)),
    createMany: () => setRows(buildRows(SIZE * 10, makeRow)),
    append: () => setRows(rows().concat(buildRows(SIZE, makeRow))),
    update: () =>
      batch(() => {
        const all = rows();
        for (let index = 0; index < all.length; index += 10) {
          all[index].setLabel((label) => label + MARK);
        }
      }),
    swap: () => setRows(swapped(rows().slice())),
    clear: () => setRows([]),
  };

  const buttons = TABLE_BUTTONS.map(
    (id) => html`<button id=${id} onClick=${actions[id]}>${id}</button>`,
  );
  const tableRow = (row) => drawRow(row, isSelected, setSelected, remove);
  return html`<div>${buttons}<table><tbody><${For} each=${rows}>${tableRow}<//></tbody></table></div>`;
}

export const renderTable = (root, drawRow) => render(() => Table(drawRow), root);

export function table(root) {
  renderTable(root, rowOf);
}
