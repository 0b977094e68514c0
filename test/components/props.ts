import {
  bind,
  component,
  createContext,
  defineElement,
  html,
  inject,
  provide,
  reactive,
  render,
  resource,
  selector,
} from '../../src/index';

const Counter = component((props: { label: string; step?: number }) => {
  return () => html`${props.label}`;
});
const Bare = component(() => () => 'text');

Counter({ label: 'Clicks', key: 1 });
render('app', Bare);
render('app', Bare());
// @ts-expect-error A prop is missing.
Counter({});
// @ts-expect-error The props are missing.
Counter();
// @ts-expect-error A prop has the wrong type.
Counter({ label: 'Clicks', step: '2' });
// @ts-expect-error A prop is misspelt.
Counter({ label: 'Clicks', stpe: 2 });
// @ts-expect-error A set-up returns a function.
component(() => html`<p></p>`);

defineElement('a-counter', Counter, { props: { label: '', step: 1 } });
// @ts-expect-error A default has the wrong type.
defineElement('a-counter', Counter, { props: { label: 1 } });

const form = reactive({ name: '' });
bind(form, 'name', { trim: true });
// @ts-expect-error The key is misspelt.
bind(form, 'nmae');

const Size = createContext(1);
inject(Size).toFixed();
// @ts-expect-error The value is not of the context's type.
provide(Size, 'large');

const user = resource(async () => ({ name: 'Ann' }));
user.value?.name.trim();
// @ts-expect-error The value may not have come.
user.value.name.trim();
// @ts-expect-error The key is not of the selection's type.
selector(() => 1)('1');

// @ts-expect-error A handler in a spread gets its event, and a click has no key.
void html`<a ${{ onclick: (event) => event.key }}></a>`;

const List = component(
  <Item>(props: { items: Item[]; row: (item: Item) => string }) =>
    () =>
      props.items.map(props.row),
);
List({ items: [1], row: (item) => item.toFixed() });
// @ts-expect-error The row gets the items' type.
List({ items: ['1'], row: (item) => item.toFixed() });

const Badge = component((props: { count?: number }) => () => props.count);
new (defineElement('a-badge', Badge, { props: { count: 0 } }))().count?.toFixed();
