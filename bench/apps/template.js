import { PARAGRAPH_BUTTONS, TABLE_BUTTONS, paragraphStore, plainStore } from './data.js';
import { buttonsMarkup, tight } from './data.js';

function startApp(el, data, buttons, content) {
  const template = document.createElement('template');
  template.innerHTML = tight(buttonsMarkup(buttons, (id) => `c-on:click="data.${id}()"`) + content);
  new Framework.AppBlock({ el, template, data });
}

const TABLE = `
  <table>
    <tbody>
      <tr c-for="row in rows" c-key="row.id" c-bind:class="row.id === selected ? 'danger' : null">
        <td class="col-md-1">{row.id}</td>
        <td class="col-md-4"><a c-on:click="data.select(row.id)">{row.label}</a></td>
        <td class="col-md-1">
          <a c-on:click="data.remove(row.id)">
            <span class="glyphicon glyphicon-remove" aria-hidden="true"></span>
          </a>
        </td>
        <td class="col-md-6"></td>
      </tr>
    </tbody>
  </table>`;

export const table = (root, store = plainStore()) => startApp(root, store, TABLE_BUTTONS, TABLE);

export function paragraphs(root) {
  const content = '<article><p c-for="text in texts">{text}</p></article>';
  startApp(root, paragraphStore(), PARAGRAPH_BUTTONS, content);
}
