import { defineInvoice, emptyLine, TAX_RATES } from './rules.mjs';

const { each, html, mount, nextTick, reactive } = Framework;

// Assigning to `invoice`, at any depth, runs the rules; the view follows the result.
const invoice = defineInvoice(Framework)({
  customer: 'Harbour Bakery',
  lines: [
    { id: 1, description: 'Menu design', quantity: '1', price: '480.00' },
    { id: 2, description: 'Printed menus', quantity: '200', price: '1.15' },
  ],
}).state;
const page = reactive({ showsErrors: false, isSending: false, notice: '' });
let lastId = 2;

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
const money = (cents) => euros.format(cents / 100);
// Text that cannot be read is pointed out at once, since the totals leave it out. An empty field can
// wait until the user saves.
const shown = (error, text) => (page.showsErrors || text?.trim() ? error : '');

async function focus(selector) {
  await nextTick();
  document.querySelector(selector).focus();
}

function addLine() {
  invoice.lines.push(emptyLine(++lastId));
  focus('.line:last-child input');
}

function removeLine(index) {
  invoice.lines.splice(index, 1);
  focus('#add');
}

async function send(event) {
  event.preventDefault();
  if (page.isSending) return;
  page.showsErrors = true;
  page.notice = '';
  if (invoice.problems.length) return focus(invoice.errors.count ? '#add' : '[aria-invalid=true]');
  page.isSending = true;
  try {
    const response = await fetch('invoices', { method: 'POST', body: JSON.stringify(invoice) });
    const { number, due, problems } = await response.json();
    page.notice = problems?.join(' ') ?? `Invoice ${number} over ${money(due)} was saved.`;
  } catch {
    page.notice = 'The invoice could not be saved. Please try again.';
  }
  page.isSending = false;
}

const input = (label, owner, name, { errors, errorId, mode = 'text' }) => html`
  <label>${label}
    <input name=${name} inputmode=${mode} autocomplete="off" value=${owner[name]}
      aria-invalid=${!!shown(errors[name], owner[name])} aria-describedby=${errorId}
      oninput=${(event) => (owner[name] = event.target.value)}>
  </label>`;

function field(label, name, mode) {
  const { errors } = invoice;
  return html`
    ${input(label, invoice, name, { errors, errorId: `${name}-error`, mode })}
    <p id="${name}-error" class="error">${shown(errors[name], invoice[name])}</p>`;
}

function lineRow(line, index) {
  const about = { errors: invoice.errors.lines[index], errorId: `line-${line.id}-error` };
  const messages = Object.entries(about.errors).map(([name, error]) => shown(error, line[name]));
  return html`
    <li class="line">
      ${input('Description', line, 'description', about)}
      ${input('Quantity', line, 'quantity', { ...about, mode: 'numeric' })}
      ${input('Unit price', line, 'price', { ...about, mode: 'decimal' })}
      <output class="number" aria-label="Amount of line ${index + 1}">${money(invoice.amounts[index])}</output>
      <button type="button" class="danger" aria-label="Remove line ${index + 1}"
        onclick=${() => removeLine(index)}>Remove</button>
      <p id=${about.errorId} class="error">${messages.join(' ').trim()}</p>
    </li>`;
}

const totals = ({ net, discount, tax, due }) => html`
  <dl class="totals">
    <dt>Net</dt><dd class="number">${money(net)}</dd>
    <dt>Discount</dt><dd class="number">${money(0 - discount)}</dd>
    <dt>Tax</dt><dd class="number">${money(tax)}</dd>
    <dt>Total due</dt><dd class="number"><output id="due" aria-label="Total due">${money(due)}</output></dd>
  </dl>`;

mount(
  'invoice',
  () => html`
    <form onsubmit=${send}>
      <div class="card">
        ${field('Customer', 'customer')}
        <ol class="plain">${each(invoice.lines, (line) => line.id, lineRow)}</ol>
        <p class="error">${shown(invoice.errors.count)}</p>
        <button id="add" type="button" class="secondary" onclick=${addLine}>Add a line</button>
      </div>
      <div class="card grid summary">
        <div>
          ${field('Discount (%)', 'discount', 'decimal')}
          <label>Tax rate
            <select name="taxRate" value=${invoice.taxRate}
              onchange=${(event) => (invoice.taxRate = event.target.value)}>
              ${TAX_RATES.map((rate) => html`<option value=${rate}>${rate}%</option>`)}
            </select>
          </label>
        </div>
        ${totals(invoice.totals)}
      </div>
      <div class="row">
        <button id="save" aria-busy=${page.isSending}>Save the invoice</button>
        <p id="notice" role="status">${page.notice}</p>
      </div>
    </form>`,
);
