import { expect, it, vi } from 'vitest';
import { createApp, find, templateOf, textOf, useApps } from './support.js';

useApps();

it('shows nothing for null and undefined, and everything else as a string', () => {
  const markup =
    '<p title="{null}|{0}">{null}|{a.b}|{0 + 0}|{false}|{[1, 2]}|{symbol}|{object}</p>';
  const app = createApp(markup, { data: { symbol: Symbol('s'), object: {} } });
  expect(app.el.textContent).toBe('||0|false|1,2|Symbol(s)|[object Object]');
  expect(find(app, 'p').title).toBe('|{0}');
});

it('follows the rule for text in an attribute that is one placeholder', () => {
  const app = createApp(
    '<p data-done="{false}" title="{null}" data-yes="{true}" class="{[1, 2]}"></p>',
  );
  const values = ['data-done', 'title', 'data-yes', 'class'].map((name) =>
    find(app, 'p').getAttribute(name),
  );
  expect(values).toEqual(['false', '', 'true', '1,2']);
});

it('shows a changed array or function as text, not as children', () => {
  const data = { list: [1], task: () => 1 };
  const app = createApp('<p>{list}</p><b>{task}</b>', { data });
  data.list.push(2);
  app.render();
  expect(app.el.textContent).toBe(`1,2${data.task}`);
});

it('never reads a value as markup or as a template', () => {
  const data = { secret: 'S', list: ['{data.secret}', '<b c-if="secret">{secret}</b>'] };
  const app = createApp('<p c-for="text in list" title="{text}">{text}</p>', { data });
  app.render();
  expect([...app.el.children].map((p) => [p.title, p.textContent])).toEqual(
    data.list.map((text) => [text, text]),
  );
});

it.each([
  'p{color:red} a{} @media print{a{top:0}}',
  '{"a":{"b":[1,{}]},"c":{}}',
  String.raw`\d{4} x{1,3} { 2.5 }`,
  '{ } {a:1} {{a:1}} {{}} {n = 2} {n',
  "} { it's } {",
])('leaves %s as it is written', (text) => {
  expect(textOf(text, { n: 1 })).toBe(text);
});

it.each([
  ['{"}" + n}', '}1'],
  ['{{n}} {{ data.n }}', '{1} {1}'],
  ['{ {a: n}.a }', '1'],
  ['{`${n}!`}', '1!'],
  ['a{color:{n}} {n}{n}', 'a{color:1} 11'],
  ["{ it's {n} }", "{ it's 1 }"],
  ['{\r\n  n\r\n}', '1'],
])('finds the placeholders in %s', (text, result) => {
  expect(textOf(text, { n: 1 })).toBe(result);
});

it.each([
  ['[[', ']]'],
  ['{{', '}}'],
  ['${', '}'],
  ['((', '))'],
  ['%', '%'],
  ['|', '|'],
  ['$', '$'],
  ['«', '»'],
])('takes %s and %s literally as delimiters', (open, close) => {
  const text = `${open}data.rows[0]${close} ${open} rows.at(1)${close} {rows}`;
  expect(textOf(text, { rows: ['a', 'b'] }, { delimiters: [open, close] })).toBe('a b {rows}');
});

it.each([
  ['rules', 'a{b:c}'.repeat(10_000)],
  ['opening braces', `${'{'.repeat(10_000)}}`],
  ['closing braces in an open string', `{'${'}'.repeat(100_000)}`],
  ['JSON', JSON.stringify(Array(3000).fill({ a: { b: [{ c: 1 }] } }))],
])('gets through a long text of %s', (name, text) => {
  expect(createApp(document.createTextNode(text)).el.textContent).toBe(text);
});

it.each(['disabled', 'checked', 'selected', 'hidden', 'required', 'readonly', 'open', 'multiple'])(
  'sets %s only for a truthy value',
  (name) => {
    const tag = { selected: 'option', open: 'details' }[name] ?? 'input';
    const app = createApp('', { template: templateOf(`<${tag} ${name}="{on}"></${tag}>`) });
    const presence = [1, 0, 'false', '', true, false, null].map((on) => {
      app.setData({ on });
      return find(app, tag).hasAttribute(name);
    });
    expect(presence).toEqual([true, false, true, false, true, false, false]);
  },
);

it('does not fill a handler attribute, and warns', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const app = createApp(`<p onclick="go('{n}')"></p>`, { data: { n: 1 } });
  expect(find(app, 'p').getAttribute('onclick')).toBe("go('{n}')");
  expect(warn).toHaveBeenCalledOnce();
});

it('does not fill a script', () => {
  expect(textOf('<script type="text/plain">{n}</script>', { n: 1 })).toBe('{n}');
});

it.each(['javascript:go()', ' JavaScript:go()', 'java\nscript:go()'])(
  'leaves out the URL %j',
  (url) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const app = createApp('<a href="{url}"></a><a c-bind:href="url"></a>', { data: { url: '/a' } });
    app.setData({ url });
    expect(app.el.innerHTML).toBe('<a></a><a></a>');
  },
);

it('inserts the final value as markup with asHTML, between the text around it', () => {
  const filters = { bold: (app, text) => `<b>${text}</b>` };
  const app = createApp('<p>a {word|asHTML|bold} c {word}</p>', {
    data: { word: '<i>{n}</i>' },
    filters,
  });
  expect(app.el.innerHTML).toBe('<p>a <b><i>{n}</i></b> c &lt;i&gt;{n}&lt;/i&gt;</p>');
  app.setData({ word: 'x' });
  expect(app.el.innerHTML).toBe('<p>a <b>x</b> c x</p>');
});

it('keeps the nodes of unchanged markup, and shows nothing for null', () => {
  const app = createApp('{markup|asHTML}', { data: { markup: '<b c-if="false">b</b>' } });
  const bold = find(app, 'b');
  app.render();
  expect(app.el.firstElementChild).toBe(bold);
  app.setData({ markup: null });
  expect(app.el.innerHTML).toBe('');
});

it('ignores asHTML outside text', () => {
  const app = createApp('<p title="{markup|asHTML}"></p>', { data: { markup: '<b>' } });
  expect(find(app, 'p').title).toBe('<b>');
});
