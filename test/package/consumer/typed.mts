import Framework, {
  addRoute,
  BehaviorSubject,
  Block,
  computed,
  configure,
  createBlock,
  each,
  fields,
  html,
  markup,
  mount,
  reactive,
  renderToString,
  slGet,
  value,
  watch,
} from 'blockframe';

const cart = reactive({ lines: [{ sku: 'tea', quantity: 1 }] });
const count = computed(() => cart.lines.length);
watch(
  () => count.value,
  (next, previous) => next.toFixed() + previous.toFixed(),
);
mount(
  'cart',
  () =>
    html`<ul>${each(
      cart.lines,
      (line) => line.sku,
      (line) => html`<li>${line.quantity}</li>`,
    )}</ul>`,
);

class Tally {
  count = 0;
  view() {
    return markup('button', { attrs: { onclick: () => this.count++ }, children: [this.count] });
  }
}
addRoute('tally', { root: 'page', component: new Tally() });
renderToString(new Tally()) satisfies string;
Framework.version() satisfies string;
slGet('/parts').then((request) => request.status satisfies number);
new Framework.AppBlock({ el: document.body, data: { open: false } }).setData({ open: true });

const ticket = Block<{ seats: number; price: number }>({
  seats: value(1),
  price: fields((seats: number) => seats * 12, ['seats']),
})();
ticket({ seats: 2 }).price satisfies number;

const basket = createBlock<{ state: { items: string[] } }>('basket').initState({ items: [] });
basket.state.items[0] satisfies string;

// @ts-expect-error A computed value is read-only.
count.value = 1;
// @ts-expect-error State keeps its shape.
cart.lines.push({ sku: 1 });
each(
  cart.lines,
  // @ts-expect-error A row has the type of the list's items.
  (line) => line.id,
  () => null,
);
// @ts-expect-error A subject keeps the type of its value.
BehaviorSubject(1).next('two');
// @ts-expect-error Changes are a part of the block's value.
ticket({ seats: 'two' });
// @ts-expect-error A timeout is a number.
configure({ timeout: '1s' });
