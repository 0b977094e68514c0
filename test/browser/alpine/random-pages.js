// Seeded random cases, made of the documented attributes.
import fc from 'fast-check';

const oneOf = (...values) => fc.constantFrom(...values);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

const value = oneOf(
  'n',
  'text',
  'on',
  '!on',
  'n % 2',
  'list.length',
  'item',
  'box.a',
  'box.no',
  'twice',
  'null',
  '`${text}-${n}`',
);
const change = oneOf(
  'n++',
  'on = !on',
  "text += 'x'",
  'list.push(++last)',
  'list.shift()',
  'list.reverse()',
  'list = [++last, ...list]',
  'box = { a: n }',
  'box.a = on',
  "$dispatch('ping')",
);

const attributes = fc
  .uniqueArray(
    fc.oneof(
      joined(
        oneOf(':title', ':disabled', ':aria-pressed', 'x-bind:data-v', 'x-show'),
        '="',
        value,
        '"',
      ),
      joined(
        ':class="',
        fc.oneof(joined("{ 'a b': ", value, ', c: on }'), joined(value, " ? 'a' : 'd'")),
        '"',
      ),
      joined(':style="{ opacity: ', value, ' ? 1 : 0.5 }"'),
      joined(
        oneOf('@click', '@click.stop', '@click.self', '@click.once', '@click.capture'),
        '="',
        change,
        '"',
      ),
      oneOf(
        'class="a"',
        '@ping="n += 2"',
        'x-data="{ n: 10 }"',
        'x-data="{ on: !on }"',
        'x-cloak',
        'x-init="$log(n)"',
      ),
    ),
    { maxLength: 3, selector: (text) => text.split('=')[0] },
  )
  .map((list) => list.join(' '));

const { nodes } = fc.letrec((tie) => ({
  leaf: fc.oneof(
    joined('<b ', attributes, ' x-text="', value, '"></b>'),
    oneOf(
      '<input class="text" x-model="text">',
      '<input type="checkbox" x-model="on">',
      '<select x-model.number="n"><option>1</option><option>2</option></select>',
    ),
  ),
  box: joined('<div ', attributes, '>', tie('nodes'), '</div>'),
  node: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'page' },
    tie('leaf'),
    tie('box'),
    joined('<template x-if="', value, '">', tie('box'), '</template>'),
    joined(
      '<template x-for="item in list" ',
      oneOf('', ':key="item"'),
      '>',
      tie('box'),
      '</template>',
    ),
  ),
  nodes: fc.array(tie('node'), { minLength: 1, maxLength: 3 }).map((list) => list.join('')),
}));

const step = fc.oneof(
  joined('run main ', change),
  joined('click ', oneOf('b', 'div', 'div>div', 'b:last-child', '[type=checkbox]')),
  oneOf('type .text typed', 'choose select 2', 'mark main'),
);

const DATA =
  "{ n: 1, last: 3, on: true, text: 't', item: 0, list: [1, 2, 3], box: { a: 1 }, get twice() { return this.n * 2 } }";

export const randomCases = (seed, numRuns) =>
  fc
    .sample(fc.tuple(nodes, fc.array(step, { minLength: 6, maxLength: 6 })), { seed, numRuns })
    .map(([inner, steps], index) => ({
      title: `random ${seed}.${index}: ${inner}`,
      html: `<main x-data="${DATA}">${inner}</main>`,
      steps,
    }));
