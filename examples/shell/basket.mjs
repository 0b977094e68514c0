import { createBlock, each, html, mount } from '/dist/framework.mjs';

// The state is private: other blocks read it, and change it only through `add`.
const basket = createBlock('basket').initState({ lines: [] }, true);

basket.addMethods({
  add: (name, cents) =>
    basket.setState(`add ${name}`, ({ lines }) => {
      const line = lines.find((other) => other.name === name);
      if (line) line.quantity++;
      else lines.push({ name, cents, quantity: 1 });
    }),
});

function remove(index) {
  basket.setState('remove a line', ({ lines }) => lines.splice(index, 1));
  document.getElementById('basket-title').focus();
}

const money = (cents) => `€${(cents / 100).toFixed(2)}`;

const lineRow = ({ name, cents, quantity }, index) => html`
  <li class="basket-line">
    <span>${quantity} × ${name}</span>
    <span class="number">${money(quantity * cents)}</span>
    <button class="danger" aria-label="Remove ${name}" onclick=${() => remove(index)}>Remove</button>
  </li>`;

function view() {
  const { lines } = basket.state;
  if (!lines.length) return html`<p class="muted">Your basket is empty.</p>`;
  const total = lines.reduce((sum, { cents, quantity }) => sum + cents * quantity, 0);
  return html`
    <ul class="plain">${each(lines, (line) => line.name, lineRow)}</ul>
    <p class="spread"><strong>Total</strong> <strong id="total">${money(total)}</strong></p>`;
}

basket.onActivate(() => mount('basket', view));
