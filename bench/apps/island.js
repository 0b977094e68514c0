import { TABLE_BUTTONS, buttonsMarkup, tight, trackedStore } from './data.js';

export function table(root, data = trackedStore()) {
  root.innerHTML = tight(`
    <div c-app="store">
      ${buttonsMarkup(TABLE_BUTTONS, (id) => `c-on:click="${id}()"`)}
      <table>
        <tbody>
          <tr c-for="row in rows" c-key="row.id" c-bind:class="row.id === selected ? 'danger' : null">
            <td class="col-md-1" c-text="row.id"></td>
            <td class="col-md-4"><a c-on:click="select(row.id)" c-text="row.label"></a></td>
            <td class="col-md-1">
              <a c-on:click="remove(row.id)">
                <span class="glyphicon glyphicon-remove" aria-hidden="true"></span>
              </a>
            </td>
            <td class="col-md-6"></td>
          </tr>
        </tbody>
      </table>
    </div>`);
  Framework.defineApp('store', () => ({ data }));
  Framework.start();
}
