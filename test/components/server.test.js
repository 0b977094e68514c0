// @vitest-environment node
import { expect, it } from 'vitest';
import * as Framework from '../../src/index';

const { bind, component, createContext, each, html, inject, onCleanup, onMount } = Framework;
const { portal, provide, renderToString, transition } = Framework;

it('prints components with their context, cleans them up, and mounts none', () => {
  const log = [];
  const Unit = createContext('');
  const Row = component((props) => {
    const unit = inject(Unit);
    onMount(() => log.push('mount'));
    onCleanup(() => log.push(`cleanup ${props.n}`));
    return () => html`<li>${props.n}${unit}</li>`;
  });
  const List = component(() => {
    provide(Unit, 'kg');
    return () =>
      html`<ul>${transition(
        'fade',
        each([1, 2], String, (n) => Row({ n })),
      )}${portal('x', 'y')}</ul>`;
  });
  expect(renderToString(List)).toBe('<ul><li>1kg</li><li>2kg</li></ul>');
  expect(log).toEqual(['cleanup 1', 'cleanup 2']);
});

const data = { name: '"Ann"', agrees: true, sizes: [2], size: 'b' };

it.each([
  [html`<a title=${() => 'x'} class="a ${() => 'b'}"></a>`, '<a title="x" class="a b"></a>'],
  [html`<a ${{ href: '/<', onclick() {}, hidden: false }}></a>`, '<a href="/&lt;"></a>'],
  [html`<a class="a" ${{ class: { b: true } }}></a>`, '<a class="a b"></a>'],
  [html`<input ${bind(data, 'name')}>`, '<input value="&quot;Ann&quot;">'],
  [html`<input ${bind(data, 'agrees')} type="checkbox">`, '<input checked="" type="checkbox">'],
  [
    html`<input type="checkbox" value=${1} ${bind(data, 'sizes')}>`,
    '<input type="checkbox" value="1">',
  ],
  [
    html`<input type="checkbox" value=${2} ${bind(data, 'sizes')}>`,
    '<input checked="" type="checkbox" value="2">',
  ],
  [
    html`<select ${bind(data, 'size')}><option>a</option><option>b</option></select>`,
    '<select value="b"><option>a</option><option selected="">b</option></select>',
  ],
])('prints functions, spreads and bound fields: %#', (view, expected) => {
  expect(renderToString(view)).toBe(expected);
});
