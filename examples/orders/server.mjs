import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';
import * as library from '../../dist/framework.mjs';
import { contentOf, defineOrder, PRODUCTS } from './rules.mjs';
import * as views from './views.mjs';

const { renderToString } = library;
const Order = defineOrder(library);

const SAMPLES = [
  ['Harbour Bakery', 'Shipped', { espresso: 6, cups: 4 }],
  ['Café Zoë', 'Shipped', { filter: 3 }],
  ['The Reading Room', 'Packed', { espresso: 10, decaf: 4 }],
  ['Mill & Wheel', 'Packed', { filter: 5, cups: 2 }],
  ['Northside Studio', 'New', { decaf: 2, cups: 1 }],
  ['Station Kiosk', 'New', { espresso: 4, cups: 10 }],
];

function salesBy(orders, nameOf) {
  const sums = new Map();
  for (const order of orders) {
    order.lines.forEach((line, index) => {
      const name = nameOf(order, line);
      sums.set(name, (sums.get(name) ?? 0) + order.amounts[index]);
    });
  }
  return [...sums].map(([name, amount]) => ({ name, amount })).sort((a, b) => b.amount - a.amount);
}

export default function createBackend() {
  const orders = new Map();
  const streams = new Set();
  const announce = (stream) =>
    stream.write('data: <template mix-dispatch="changed"></template>\n\n');

  function store(order) {
    orders.set(order.id, order);
    streams.forEach(announce);
    return order;
  }

  function addSample([customer, status, quantities]) {
    const lines = Object.entries(quantities).map(([sku, count]) => ({ sku, quantity: `${count}` }));
    store(Order({ id: 1001 + orders.size, revision: 1, customer, status, lines })());
  }
  SAMPLES.forEach(addSample);

  /** Every request for the list or the editor gets the whole page, and `mix-select` picks from it. */
  async function page(query) {
    const { q = '', status = '', order: id } = Object.fromEntries(query);
    const matches = (order) =>
      (!status || order.status === status) &&
      `${order.id} ${order.customer}`.toLowerCase().includes(q.trim().toLowerCase());
    const open = orders.get(Number(id));
    const parts = {
      filters: views.filters({ q, status }),
      orders: views.list([...orders.values()].filter(matches).reverse()),
      editor: open
        ? views.editor(open)
        : views.noEditor(id ? 'There is no such order.' : 'Choose an order to edit it.'),
    };
    const layout = await readFile(new URL('index.html', import.meta.url), 'utf8');
    return [
      200,
      layout.replace(/<!-- server: (\w+) -->/g, (_, name) => renderToString(parts[name])),
    ];
  }

  function sales() {
    const all = [...orders.values()];
    const groups = {
      customer: salesBy(all, (order) => order.customer),
      product: salesBy(all, (order, line) => PRODUCTS[line.sku].name),
      status: salesBy(all, (order) => order.status),
    };
    return [200, JSON.stringify(groups), 'application/json'];
  }

  /** The page sends no amounts: the same rules work them out again here. */
  function save(order, form, author) {
    const quantities = form.getAll('quantity');
    const next = Order(order)({
      customer: form.get('customer') ?? '',
      note: form.get('note') ?? '',
      lines: form.getAll('sku').map((sku, index) => ({ sku, quantity: quantities[index] })),
    });
    if (next.error) return [422, next.error];
    if (isDeepStrictEqual(contentOf(next), contentOf(order))) {
      return [200, renderToString(views.saved(order))];
    }
    // The form names the revision that it was edited from. "Save mine" adds a later one.
    const revision = Number(form.getAll('revision').at(-1) ?? order.revision);
    // A tab may replace its own save, of which it knows nothing if the reply was lost.
    const isOwn = author && author === order.author;
    if (revision !== order.revision && !isOwn) return [409, renderToString(views.conflict(order))];
    const stored = store({ ...next, author, revision: order.revision + 1 });
    return [200, renderToString(views.saved(stored))];
  }

  /** An order only moves on by one step, so a list that is out of date cannot move it back. */
  function advance(order, status) {
    const step = views.STATUSES.indexOf(status);
    if (step < 0) return [400, 'There is no such status.'];
    if (status === order.status) return [204];
    if (order.status !== views.STATUSES[step - 1]) return [409, `The order is ${order.status}.`];
    store({ ...order, status });
    return [204];
  }

  async function answer(request, path, query) {
    if (request.method === 'GET' && path === '') return page(query);
    if (request.method === 'GET' && path === 'sales') return sales();
    if (request.method !== 'POST') return undefined;
    if (path === 'orders') {
      const [customer, , quantities] = SAMPLES[orders.size % SAMPLES.length];
      addSample([customer, 'New', quantities]);
      return [204];
    }
    const form = new URLSearchParams(await text(request));
    const [, id, isStatus] = /^orders\/(\d+)(\/status)?$/.exec(path) ?? [];
    const order = orders.get(Number(id));
    if (!order) return [404, 'There is no such order.'];
    if (isStatus) return advance(order, query.get('to'));
    return save(order, form, request.headers['order-author']);
  }

  return async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const path = pathname.slice('/examples/orders/'.length);
    if (path === 'events') {
      response.writeHead(200, { 'content-type': 'text/event-stream' });
      response.on('close', () => streams.delete(response));
      streams.add(response);
      announce(response);
      return true;
    }
    const [status, body, type = 'text/html'] = (await answer(request, path, searchParams)) ?? [];
    if (status) response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
    return Boolean(status);
  };
}
