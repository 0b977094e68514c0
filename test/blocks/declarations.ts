// Compiled by types.test.js, never run.
import { createBlock, loadHtml, type ConnectedBlock } from '../../src/index';

interface Basket {
  state: { items: string[] };
  events: { added(sku: string): void };
  methods: { add(sku: string): Promise<number> };
  exports: { anything: true };
}

const basket = createBlock<Basket>('basket').initState({ items: [] }, true).relyOn(['lib:x']);
basket.addMethods({
  async add(sku) {
    await basket.setState(`add for ${this.trigger}`, (state) => state.items.push(sku));
    return basket.state.items.length;
  },
});

const shell = createBlock('shell').initState({ open: true });
shell.listenEvents({ anything: (count: number) => count });
shell.events.anything(1);
shell.run((env) => {
  env.config({ assets: { basket: { js: ['/a.js', { src: '/b.js', 'data-team': 'x' }] } } });
  env.use(loadHtml({ entries: { basket: '/basket/' } }));
});

const remote: ConnectedBlock<Basket> = shell.connect<Basket>('basket');
remote.watchState((state) => state.items.length).do((count, before) => count - before);
remote.listenEvents({ added: (sku) => sku.toUpperCase() });
remote.methods.add('tea').then((count) => count.toFixed());
// @ts-expect-error Arguments are checked.
remote.events.added(5);
// @ts-expect-error So are names.
remote.methods.remove('tea');
// @ts-expect-error The state is read-only.
remote.state.items = [];
// @ts-expect-error Only the created block initialises.
remote.initState({ items: [] });
// @ts-expect-error The state must fit the declaration.
createBlock<Basket>('other').initState({ items: 1 });
