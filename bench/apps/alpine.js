import Alpine from 'alpinejs';
import { TABLE_BUTTONS, buttonsMarkup, tight, trackedStore } from './data.js';

export function table(root) {
  root.innerHTML = tight(`
    <div x-data="store">
      ${buttonsMarkup(TABLE_BUTTONS, (id) => `@click="${id}()"`)}
      <table>
        <tbody>
          <template x-for="row in rows" :key="row.id">
            <tr :class="row.id === selected ? 'danger' : ''">
              <td class="col-md-1" x-text="row.id"></td>
              <td class="col-md-4"><a @click="select(row.id)" x-text="row.label"></a></td>
              <td class="col-md-1">
                <a @click="remove(row.id)">
                  <span class="glyphicon glyphicon-remove" aria-hidden="true"></span>
                </a>
              </td>
              <td class="col-md-6"></td>
            </tr>
          </template>
        </tbody>
      </table>
    </div>`);
  Alpine.data('store', trackedStore);
  Alpine.start();
}
