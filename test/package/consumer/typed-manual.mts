// The manual's main samples, with no more annotations than strict TypeScript asks of any function.
import {
  addRoute,
  AppBlock,
  appOf,
  Block,
  configure,
  createBlock,
  defineApp,
  each,
  fields,
  FormControl,
  getPathParams,
  getRoute,
  getRouteParams,
  getState,
  html,
  hydrate,
  loadHtml,
  markup,
  memo,
  memoHandler,
  mount,
  reactive,
  resolveAll,
  route,
  slGet,
  Stream,
  swap,
  textNode,
  value,
  watch,
  type Component,
} from 'blockframe';

const shelf = new AppBlock({
  el: document.getElementById('shelf'),
  data: { query: '', books: [{ title: 'Tides', daysLeft: 2 }] },
  methods: {
    count: (app) => app.data.books.length,
    isOverdue: (app, book) => book.daysLeft < 0 && app.state.success,
    rename(app, index: number, title: string) {
      app.data.books[index].title = title;
      this.Parent.render();
      return this.count(app) + 1;
    },
    search(app) {
      app.fetchRequest(`/search?q=${app.data.query}`, null, {
        success: (reply) => app.setData({ books: reply.hits }),
        error: (reason) => console.log(reason.message),
      });
      // @ts-expect-error The data keeps its shape.
      app.data.query = 1;
    },
  },
  filters: { shout: (_app, text) => text.toUpperCase(), half: (_app, n: number) => n / 2 },
  directives: { 'c-overdue': (_app, node, { book }) => book.daysLeft < 0 && node.append('!') },
  events: {
    'click .reset'() {
      this.Parent.setData({ query: '' });
    },
    'keydown input'(event, input: HTMLInputElement) {
      if (event.key === 'Enter') this.Parent.setData({ query: input.value });
    },
    'submit form': (event: SubmitEvent) => event.preventDefault(),
  },
});
shelf.methods.count(shelf).toFixed();
shelf.data.books[0].title satisfies string;

defineApp('picker', ({ max = 1 }) => ({
  data: { count: 0, max },
  methods: {
    add: (app) => app.data.count++,
    init(app) {
      watch(
        () => app.data.count,
        (count) => (document.title = `${count} seats`),
      );
    },
  },
}));
defineApp<{ count: number }, { start?: number }>('counter', ({ start = 0 }) => ({
  data: { count: start },
  // @ts-expect-error Given types are checked.
  methods: { reset: (app) => (app.data.count = 'none') },
}));
appOf(document.body)!.data.count++;

const cart = reactive({ query: '', lines: [{ sku: 'tea', quantity: 1 }] });
const anything: unknown = cart.query;
mount(
  'cart',
  () => html`
    <input value=${anything} oninput=${(event) => (cart.query = event.target.value)}
      onkeydown=${(event: KeyboardEvent) => event.key} ref=${(input) => input?.focus()}>
    <ul class=${{ empty: !cart.lines.length }}>${each(
      cart.lines,
      (line) => line.sku,
      (line, index) => html`<li onclick=${() => line.quantity++}>${index + 1}</li>`,
    )}</ul>`,
);

class Tally implements Component {
  count = 0;
  slOnInit() {
    this.count = getState().start;
  }
  view() {
    return markup('button', {
      attrs: { id: 'tally', onclick: (event) => (this.count += event.shiftKey ? 10 : 1) },
      children: [textNode(this.count), this.count > 9 && html`<b>Many</b>`],
    });
  }
}
mount('tally', new Tally());
hydrate.call({ Tally }, 'tally');

addRoute('book/:isbn', {
  root: 'page',
  title: () => `Book ${getPathParams().isbn}`,
  component: () => html`<p>${getRouteParams().notice?.trim()}</p>`,
  onActivationCheck: async (path) => path.startsWith('book'),
  onActivationFail: { route: 'sign-in', params: { notice: 'Members only' } },
});
addRoute('tally', { root: 'page', load: async () => ({ default: Tally }) });
route(getRoute() || 'shelf');

const ticket = Block(
  {
    seats: value(1),
    title: value(''),
    seller: value(null),
    price: fields((seats, rate) => seats * rate, ['seats', 'rate']),
    label: fields((title) => `${title.trim()}!`, ['title']),
    slug: memo((title) => title.toLowerCase(), ['title']),
  },
  memoHandler(async (title, update) => update({ title: title.trim() }), ['title']),
)({ rate: 12 });
ticket({ seller: 'Ann' }).price.toFixed();
ticket.state.seats++;
// @ts-expect-error A derived field has the type that its function returns.
ticket().label.toFixed();

const basket = createBlock('basket').initState({ items: [] }, true);
basket.addMethods({
  add(sku) {
    return basket.setState(`add for ${this.trigger}`, (state) => state.items.push(sku));
  },
});
const remote = basket.connect('player');
remote.watchState((state) => state.track.title).do((title) => (document.title = title));
remote.listenEvents({ started: (title, by) => (document.title = `${title.trim()}, ${by}`) });
remote.methods.play('Overture').then(() => remote.state.queue.length);
basket.run((env) => {
  env.use(loadHtml({ entries: { reports: '/reports/' } }));
  env.use(async (ctx, next) => (ctx.name === 'chat' ? ctx.loadScript('/chat.js') : next()));
});

document.addEventListener('mix:error', ({ detail }) => detail.status.toFixed());
document.body.addEventListener('mix:request', ({ detail }) => (detail.headers.Locale = 'en'));
// @ts-expect-error Each event has its own detail.
window.addEventListener('mix:end', ({ detail }) => detail.text);
swap('<li>Hello</li>', { target: '#chat', position: 'bottom' });

configure({ onError: (error, { source }) => console.error(source, error) });
resolveAll([slGet('/books', { author: 'Austen' })]).then(([{ result }]) => result?.response);
Stream().transform((prices) => prices.filter((price) => price > 0));
FormControl('').setValidators([(text) => (text.length < 2 ? { tooShort: true } : null)]);
