import { createApp } from 'petite-vue';
import { TABLE_BUTTONS, buttonsMarkup, tight, trackedStore } from './data.js';

export function table(root) {
  root.innerHTML = tight(`
    ${buttonsMarkup(TABLE_BUTTONS, (id) => `@click="${id}()"`)}
    <table>
      <tbody>
        <tr v-for="row in rows" :key="row.id" :class="row.id === selected ? 'danger' : ''">
          <td class="col-md-1">{{ row.id }}</td>
          <td class="col-md-4"><a @click="select(row.id)">{{ row.label }}</a></td>
          <td class="col-md-1">
            <a @click="remove(row.id)">
              <span class="glyphicon glyphicon-remove" aria-hidden="true"></span>
            </a>
          </td>
          <td class="col-md-6"></td>
        </tr>
      </tbody>
    </table>`);
  createApp(trackedStore()).mount(root);
}
