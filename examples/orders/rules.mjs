// The rules of an order, for the page and for the server. Amounts are whole cents.

export const PRODUCTS = {
  espresso: { name: 'Espresso, 1 kg', price: 2400 },
  filter: { name: 'Filter roast, 1 kg', price: 2150 },
  decaf: { name: 'Decaf, 500 g', price: 1325 },
  cups: { name: 'Cups, 100', price: 890 },
};

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
export const money = (cents) => euros.format(cents / 100);

/** The part of an order that people edit. */
export const contentOf = ({ customer, note, lines }) => ({ customer, note, lines });

const isValid = ({ sku, quantity }) =>
  Object.hasOwn(PRODUCTS, sku) && /^[1-9]\d{0,2}$/.test(quantity);
const amountOf = (line) => (isValid(line) ? PRODUCTS[line.sku].price * line.quantity : 0);

function errorOf(customer, lines) {
  if (!customer.trim()) return 'Name the customer.';
  if (!lines.length) return 'Add at least one line.';
  return lines.every(isValid) ? '' : 'Give each line a product and a quantity from 1 to 999.';
}

/** The page and the server each pass in their own copy of the library. */
export const defineOrder = ({ Block, fields, value }) =>
  Block({
    customer: value(''),
    note: value(''),
    lines: value([]),

    amounts: fields((lines) => lines.map(amountOf), ['lines']),
    subtotal: fields((amounts) => amounts.reduce((sum, amount) => sum + amount, 0), ['amounts']),
    discount: fields((sum) => (sum >= 25000 ? Math.round(sum / 10) : 0), ['subtotal']),
    delivery: fields((sum) => (sum > 0 && sum < 10000 ? 750 : 0), ['subtotal']),
    total: fields(
      (sum, discount, delivery) => sum - discount + delivery,
      ['subtotal', 'discount', 'delivery'],
    ),
    error: fields(errorOf, ['customer', 'lines']),
  });
