// Fetched when the report is first opened.
import { account, books } from './library.js';

const { html } = Framework;

const PERIODS = [1800, 1850, 1900];

function row(start) {
  const held = books.filter(({ year }) => year >= start && year < start + 50);
  return html`
    <tr>
      <th scope="row">${start}–${start + 49}</th>
      <td class="number">${held.length}</td>
      <td class="number">${held.filter(({ id }) => account.loans.has(id)).length}</td>
    </tr>
  `;
}

export default () => html`
  <h2>Report</h2>
  <div class="card">
    <table>
      <thead>
        <tr><th scope="col">Published</th><th scope="col" class="number">Books</th><th scope="col" class="number">On loan</th></tr>
      </thead>
      <tbody>${PERIODS.map(row)}</tbody>
    </table>
  </div>
`;
