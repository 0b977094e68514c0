// The rules of an invoice, for the page and for the server. Each passes in its own library.
// Fields hold what was typed; amounts are whole cents.

export const TAX_RATES = ['0', '7', '19'];

export const emptyLine = (id) => ({ id, description: '', quantity: '1', price: '' });

const isBlank = (text) => typeof text !== 'string' || !text.trim();
const isQuantity = (text) => /^[1-9]\d{0,3}$/.test(text);
const isPrice = (text) => /^\d{1,7}(\.\d{0,2})?$/.test(text);
const isPercentage = (text) => /^(100|\d{0,2})$/.test(text);
const percent = (cents, rate) => (isPercentage(rate) ? Math.round((cents * rate) / 100) : 0);

const amountOf = ({ quantity, price }) =>
  isQuantity(quantity) && isPrice(price) ? quantity * Math.round(price * 100) : 0;

function errorsOf({ description, quantity, price }) {
  return {
    description: isBlank(description) ? 'Describe the item.' : '',
    quantity: isQuantity(quantity) ? '' : 'Give a quantity from 1 to 9999.',
    price: isPrice(price) ? '' : 'Give a price such as 12.50.',
  };
}

function listErrors({ customer, discount, count, lines }) {
  return [customer, count, ...lines.flatMap(Object.values), discount].filter(Boolean);
}

export const defineInvoice = ({ Block, fields, option, value }) =>
  Block({
    customer: value(''),
    lines: value([]),
    discount: value(''),
    taxRate: option('19', TAX_RATES),

    amounts: fields((lines) => lines.map(amountOf), ['lines']),
    totals: {
      net: fields((amounts) => amounts.reduce((sum, amount) => sum + amount, 0), ['amounts']),
      discount: fields(percent, ['totals.net', 'discount']),
      tax: fields(
        (net, discount, rate) => percent(net - discount, rate),
        ['totals.net', 'totals.discount', 'taxRate'],
      ),
      due: fields(({ net, discount, tax }) => net - discount + tax, ['totals']),
    },

    errors: {
      customer: fields((name) => (isBlank(name) ? 'Name the customer.' : ''), ['customer']),
      count: fields((count) => (count ? '' : 'Add at least one line.'), ['lines.length']),
      lines: fields((lines) => lines.map(errorsOf), ['lines']),
      discount: fields(
        (rate) => (isPercentage(rate) ? '' : 'Give a whole discount from 0 to 100.'),
        ['discount'],
      ),
    },
    problems: fields(listErrors, ['errors']),
  });
