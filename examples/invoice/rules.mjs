// The rules of an invoice, for the page and for the server. Each passes in its own library.
// Fields hold what was typed; amounts are whole cents.

export const TAX_RATES = ['0', '7', '19'];

export const emptyLine = (id) => ({ id, description: '', quantity: '1', price: '' });

const isBlank = (text) => typeof text !== 'string' || !text.trim();

/**
 * Reads 12.50, 12,50, 1,250.00, 1.250,00 or 1 250, with or without the unit, as hundredths. Anything
 * else gives `undefined`. So does 1,250, which is a thousand times more in one country than in the next.
 */
function hundredthsOf(text, unit = '') {
  const number = String(text).normalize('NFKC').replace(unit, '').trim();
  const [, whole, mark, fraction = ''] = /^(.*?)(?:([.,])(\d{0,2}))?$/.exec(number) ?? [];
  const [isGrouped, separator] = /^[1-9]\d{0,2}([.,'’ ])\d{3}(?:\1\d{3})*$/.exec(whole) ?? [];
  const isClear = isGrouped
    ? separator !== mark && (mark || !/^\d+[.,]\d+$/.test(whole))
    : /^\d*$/.test(whole) && /\d/.test(number);
  return isClear ? Number(whole.replace(/\D/g, '') + fraction.padEnd(2, '0')) : undefined;
}

const within = (least, most, number) => (number >= least && number <= most ? number : undefined);

function quantityOf(text) {
  const quantity = hundredthsOf(text) / 100;
  return Number.isInteger(quantity) ? within(1, 9999, quantity) : undefined;
}
const centsOf = (text) => within(0, 9_999_999_99, hundredthsOf(text, /€|EUR/i));
/** In hundredths of a per cent. */
const rateOf = (text) =>
  String(text).trim() === '' ? 0 : within(0, 100_00, hundredthsOf(text, '%'));

const percent = (cents, rate) => Math.round((cents * (rateOf(rate) ?? 0)) / 100_00);
const amountOf = ({ quantity, price }) => (quantityOf(quantity) ?? 0) * (centsOf(price) ?? 0);

function priceError(price) {
  if (centsOf(price) !== undefined) return '';
  return /^\D*\d{1,3}[.,]\d{3}\D*$/.test(price)
    ? 'Give the price with two decimals, such as 1,250.00 or 1.25.'
    : 'Give a price such as 12.50.';
}

function errorsOf({ description, quantity, price }) {
  return {
    description: isBlank(description) ? 'Describe the item.' : '',
    quantity: quantityOf(quantity) ? '' : 'Give a quantity from 1 to 9999.',
    price: priceError(price),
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
        (rate) =>
          rateOf(rate) === undefined ? 'Give a discount from 0 to 100, such as 12.5.' : '',
        ['discount'],
      ),
    },
    problems: fields(listErrors, ['errors']),
  });
