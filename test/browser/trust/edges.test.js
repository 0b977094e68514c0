// Rules that hold alike however a page is written, each checked in every way of writing.
/* global inEveryWay */
import { beforeEach, expect, it } from 'vitest';
import { STRICT_CSP, useBrowser } from '../support/index.js';

const { page, server } = useBrowser();
const WAYS = ['markup', 'html', 'AppBlock', 'island', 'morphed island', 'morph'];
const everywhere = (outcome, ways = WAYS) => Object.fromEntries(ways.map((way) => [way, outcome]));

/**
 * Runs in the page. A tree is `[tag, attributes, ...children]`, where an attribute or a child that
 * starts with `$` is bound to that key of the state, and `for: '$rows'` repeats an element with the
 * item as `$row`. `inEveryWay` shows the tree in each way, and collects what `check` returns.
 */
function defineInEveryWay() {
  const { AppBlock, defineApp, each, html, markup, mount, nextTick, reactive, swap } = Framework;
  const keyOf = (value) => typeof value === 'string' && value[0] === '$' && value.slice(1);
  const read = (value, state) => (keyOf(value) ? state[keyOf(value)] : value);
  const end = (tag) => (/^(input|col)$/.test(tag) ? '' : `</${tag}>`);

  function toMarkup(tree, state) {
    if (!Array.isArray(tree)) return read(tree, state);
    const [tag, { for: rows, ...rest }, ...children] = tree;
    const make = (names, key) => {
      const attrs = Object.entries(rest).map(([name, value]) => [name, read(value, names)]);
      return markup(tag, {
        attrs: { ...Object.fromEntries(attrs), key },
        children: children.map((child) => toMarkup(child, names)),
      });
    };
    return rows ? read(rows, state).map((row) => make({ ...state, row }, row)) : make(state);
  }

  const literals = new Map();
  function toHtml(root, state) {
    const values = [];
    const hole = (value) => (values.push(value), '\0');
    const write = (tree) => {
      if (!Array.isArray(tree)) return keyOf(tree) ? hole(read(tree, state)) : tree;
      const [tag, { for: rows, ...rest }, ...children] = tree;
      if (rows) {
        const render = (row) => toHtml([tag, rest, ...children], { ...state, row });
        return hole(each(read(rows, state), (row) => row, render));
      }
      const attributes = Object.entries(rest).map(([name, value]) => ` ${name}="${write(value)}"`);
      return `<${tag}${attributes.join('')}>${children.map(write).join('')}${end(tag)}`;
    };
    const source = write(root);
    if (!literals.has(source)) literals.set(source, source.split('\0'));
    return html(literals.get(source), ...values);
  }

  function toDirectives(tree) {
    if (!Array.isArray(tree)) return tree;
    const [tag, attributes, ...children] = tree;
    const written = Object.entries(attributes).map(([name, value]) => {
      if (name === 'for') return ` c-for="row in ${keyOf(value)}" c-key="row"`;
      return keyOf(value) ? ` c-bind:${name}="${keyOf(value)}"` : ` ${name}="${value}"`;
    });
    if (keyOf(children[0])) written.push(` c-text="${keyOf(children.shift())}"`);
    return `<${tag}${written.join('')}>${children.map(toDirectives).join('')}${end(tag)}`;
  }

  const morph = (target, text) => swap(text, { target, position: 'morph update' });
  const island = (tree) => `<div c-app="shown">${toDirectives(tree)}</div>`;
  const ways = {
    markup: (host, tree, state) => void mount(host, () => toMarkup(tree, state)),
    html: (host, tree, state) => void mount(host, () => toHtml(tree, state)),
    AppBlock(host, tree, state) {
      swap(toDirectives(tree), { target: host });
      new AppBlock({ el: host, data: state });
    },
    island: (host, tree) => swap(island(tree), { target: host }),
    'morphed island': (host, tree) => () => morph(host, island(tree)),
    morph: (host, tree, state) => () =>
      morph(host, Framework.renderToString(toMarkup(tree, state))),
  };

  window.inEveryWay = async (tree, data, check) => {
    const outcomes = {};
    for (const [way, show] of Object.entries(ways)) {
      const host = document.body.appendChild(document.createElement('div'));
      const state = reactive({ ...data });
      defineApp('shown', () => ({ data: state }));
      const refresh = show(host, tree, state);
      const update = (changes) => (Object.assign(state, changes), refresh?.(), nextTick());
      await update();
      outcomes[way] = await check((selector) => host.querySelector(selector), update, host);
      host.remove();
    }
    return outcomes;
  };
}

beforeEach(async () => {
  await page.open('', { headers: { 'content-security-policy': STRICT_CSP } });
  await page.evaluate(defineInEveryWay);
});

it('keeps the focus, a backward selection and the scroll of a textarea whose row moves', async () => {
  const found = await page.evaluate(() =>
    inEveryWay(
      ['div', {}, ['p', { for: '$rows', id: '$row' }, ['textarea', { title: '$title' }]]],
      { rows: ['a', 'b', 'c', 'd'], title: 'old' },
      async ($, update, host) => {
        const field = $('#a textarea');
        field.focus();
        field.value = 'line\n'.repeat(50);
        field.setSelectionRange(2, 7, 'backward');
        // A browser brings a new selection into view, and tells of a scroll, in a later frame.
        const frames = () =>
          new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
        await frames();
        field.scrollTop = 90;
        await frames();
        const events = [];
        for (const type of ['focus', 'blur', 'change', 'input']) {
          field.addEventListener(type, () => events.push(type));
        }
        await update({ rows: ['e', 'c', 'd', 'a'], title: 'new' });
        const { selectionStart, selectionEnd, selectionDirection, scrollTop, title } = field;
        return [
          [...host.querySelectorAll('p')].map(({ id }) => id).join(''),
          document.activeElement === field && field.value.length,
          [selectionStart, selectionEnd, selectionDirection, scrollTop, title, ...events],
        ];
      },
    ),
  );
  expect(found).toEqual(everywhere(['ecda', 250, [2, 7, 'backward', 90, 'new']]));
});

it('keeps what the user entered in every kind of unbound field', async () => {
  const found = await page.evaluate(() => {
    const input = (type, more) => ['input', { type, name: type, title: '$title', ...more }];
    const options = ['a', 'b', 'c'].map((text) => ['option', {}, text]);
    const kinds = ['email', 'number', 'date', 'color', 'range', 'file', 'checkbox'];
    return inEveryWay(
      [
        'form',
        {},
        ['p', { for: '$rows' }, '$row'],
        ...kinds.map((type) => input(type)),
        input('radio', { value: 'first', checked: '' }),
        input('radio', { value: 'second' }),
        ['select', { name: 'many', multiple: '' }, ...options],
      ],
      { rows: [], title: 'old' },
      async ($, update) => {
        const { email, number, date, color, range, file, checkbox, radio, many } =
          $('form').elements;
        [email.value, number.value, date.value] = ['ann@', '1e3', '2001-02-03'];
        [color.value, range.value] = ['#102030', '7'];
        const chosen = new DataTransfer();
        chosen.items.add(new File(['text'], 'note.txt'));
        file.files = chosen.files;
        checkbox.checked = radio[1].checked = many[0].selected = many[2].selected = true;
        await update({ rows: ['warning'], title: 'new' });
        const values = [...new FormData($('form')).values()].map((value) => value.name ?? value);
        return `${$('input').title} ${values}`;
      },
    );
  });
  expect(found).toEqual(everywhere('new ann@,1e3,2001-02-03,#102030,7,note.txt,on,second,a,c'));
});

it('repeats table parts, options, SVG and MathML as they would be parsed in their place', async () => {
  const found = await page.evaluate(() => {
    const each = { for: '$rows' };
    return inEveryWay(
      [
        'div',
        {},
        ['table', {}, ['colgroup', {}, ['col', each]], ['tbody', each, ['tr', {}, ['th', each]]]],
        ['select', {}, ['optgroup', each, ['option', each]]],
        [
          'svg',
          { viewBox: '$box' },
          ['linearGradient', { ...each, gradientUnits: '$units' }],
          ['a', each, ['foreignObject', {}, ['a', each]]],
        ],
        ['math', {}, ['mrow', each, ['mtext', {}, ['b', each]]]],
      ],
      { rows: [], box: null, units: 'userSpaceOnUse' },
      async ($, update) => {
        await update({ rows: [1], box: '0 0 4 2' });
        const names = [...$('div:has(> table)').querySelectorAll('*')].map(
          (element) => `${element.namespaceURI.split('/').pop()}:${element.localName}`,
        );
        const units = $('svg').firstElementChild.gradientUnits.baseVal;
        return [names.join(' ').replaceAll('xhtml:', ''), $('svg').viewBox.baseVal.width, units];
      },
    );
  });
  const names =
    'table colgroup col tbody tr th select optgroup option svg:svg svg:linearGradient svg:a ' +
    'svg:foreignObject a MathML:math MathML:mrow MathML:mtext b';
  expect(found).toEqual(everywhere([names, 4, 1]));
});

it('writes, removes and spells out each bound value by one rule', async () => {
  const found = await page.evaluate(() => {
    const names = [
      'title',
      'tabindex',
      'list',
      'form',
      'aria-hidden',
      'data-on',
      'contenteditable',
    ];
    const attributes = Object.fromEntries(names.map((name) => [name, '$value']));
    return inEveryWay(['input', attributes], { value: 'first' }, async ($, update) => {
      const written = [];
      for (const value of [false, 0, null, '', undefined, true, NaN, -1n, ['a', 'b']]) {
        await update({ value });
        written.push(names.map((name) => $('input').getAttribute(name)));
      }
      return written;
    });
  });
  const texts = ['0', null, '', null, 'true', 'NaN', '-1', 'a,b'];
  const forFalse = [null, null, null, null, 'false', 'false', 'false'];
  expect(found).toEqual(everywhere([forFalse, ...texts.map((text) => Array(7).fill(text))]));
});

it('updates and sends a form whose controls are named like its members', async () => {
  server.route('/save', { status: 204 });
  const names = `id action method name length elements submit reset style title hidden children
    type value remove append matches closest contains nodeName nodeValue localName textContent
    parentElement tagName attributes`.split(/\s+/);
  for (const name of names) {
    server.requests.length = 0;
    const found = await page.evaluate(
      (control) =>
        inEveryWay(
          [
            'form',
            { 'mix-post': '/save', lang: '$lang' },
            ['input', { name: control }],
            ['p', { for: '$rows' }, '$row'],
            ['button', {}],
          ],
          { rows: ['a'], lang: 'en' },
          async ($, update, host) => {
            $('input').value = 'typed';
            await update({ rows: ['b', 'a'], lang: 'fr' });
            await new Promise((done) => {
              addEventListener('mix:end', done, { once: true });
              $('button').click();
            });
            return [host.textContent, $('form').lang, $('input').value];
          },
        ),
      name,
    );
    expect.soft(found, name).toEqual(everywhere(['ba', 'fr', 'typed']));
    expect.soft(server.requests.map(({ body }) => body)).toEqual(WAYS.map(() => `${name}=typed`));
  }
});

it('sends a form, and binds its fields, even if they hide how to walk the page', async () => {
  server.route('/save', '<p>saved</p>');
  const names = 'parentNode nodeType nextSibling firstChild'.split(' ');
  for (const name of names) {
    const reply = await page.evaluate(async (control) => {
      const target = document.body.appendChild(document.createElement('div'));
      const form = `<form mix-post="/save" mix-target="output" mix-ttl="600000">
        <input name="${control}" c-model="text"><button></button></form><output></output>`;
      Framework.swap(`<div c-app="{ text: 'bound' }">${form}</div>`, { target });
      await new Promise((done) => {
        addEventListener('mix:end', done, { once: true });
        target.querySelector('button').click();
      });
      target.remove();
      return target.querySelector('output').textContent;
    }, name);
    expect(reply, name).toBe('saved');
  }
  expect(server.requests.map(({ body }) => body)).toEqual(names.map((name) => `${name}=bound`));
});

it('follows an element by any id that HTML allows', async () => {
  const ids = ['1', 'a.b', 'user[name]', 'a"b', "a'b", 'a\\b', 'x:y', '#', 'é漢😀', '__proto__'];
  const found = await page.evaluate(
    (rows) =>
      inEveryWay(['ul', {}, ['li', { for: '$rows', id: '$row' }]], { rows }, async ($, update) => {
        const before = [...$('ul').children];
        await update({ rows: [...rows].reverse() });
        return [...$('ul').children].map((row) => before.indexOf(row)).join('');
      }),
    ids,
  );
  expect(found).toEqual(everywhere('9876543210'));
});

it('shows new text once after a translator has been through the page', async () => {
  const found = await page.evaluate(() =>
    inEveryWay(
      ['div', {}, ['h1', {}, '$title'], ['p', { for: '$rows' }, '$row'], ['i', {}, 'end']],
      { rows: ['a', 'b'], title: 'old' },
      async ($, update, host) => {
        for (const element of host.querySelectorAll('h1, p, i')) {
          const font = document.createElement('font');
          font.append(element.textContent);
          element.firstChild.replaceWith(font);
        }
        host.normalize();
        await update({ rows: ['c', 'b'], title: 'new' });
        await update({ rows: [], title: '' });
        await update({ rows: ['d'], title: 'last' });
        return host.textContent;
      },
    ),
  );
  expect(found).toEqual(everywhere('lastdend'));
});

it('leaves open what the user opened, and keeps a live region and a frame', async () => {
  const found = await page.evaluate(() => {
    const text = ['p', {}, '$text'];
    return inEveryWay(
      [
        'div',
        {},
        ['details', { title: '$text' }, text],
        ['dialog', { title: '$text' }, text],
        ['section', { 'aria-live': 'polite' }, text],
        ['iframe', { title: '$text' }],
      ],
      { text: 'old' },
      async ($, update, host) => {
        const [region, { contentWindow }] = [$('section'), $('iframe')];
        $('details').open = true;
        $('dialog').showModal();
        await update({ text: 'new' });
        const kept = [$('details').open, $('dialog').matches(':modal'), $('section') === region];
        return [host.textContent, ...kept, $('iframe').contentWindow === contentWindow];
      },
    );
  });
  expect(found).toEqual(everywhere(['newnewnew', true, true, true, true]));
});

it('changes the srcdoc of a frame under Trusted Types', async () => {
  const found = await page.evaluate(() =>
    inEveryWay(['iframe', { srcDoc: '$text' }], { text: 'old' }, async ($, update) => {
      await update({ text: 'new' });
      return $('iframe').srcdoc;
    }),
  );
  expect(found).toEqual(everywhere('new'));
});

it('shows one row for each item, whatever the keys are', async () => {
  page.intends(/Two rows of a list/);
  const found = await page.evaluate(() =>
    inEveryWay(['ul', {}, ['li', { for: '$rows' }, '$row']], { rows: [] }, async ($, update) => {
      const shown = [];
      const lists = [
        [NaN, 0, '0', '', null],
        [null, '0', NaN, 0],
        [7, 7, 8, 7],
        Object.freeze([8, 7]),
        [],
      ];
      for (const rows of lists) {
        await update({ rows });
        shown.push([...$('ul').children].map((row) => row.textContent).join());
      }
      return shown;
    }),
  );
  expect(found).toEqual(everywhere(['NaN,0,0,,', ',0,NaN,0', '7,7,8,7', '8,7', '']));
  for (const problem of await page.problems()) expect(problem).toContain('Duplicate key');
});

it('reports a value that cannot be shown, updates the rest, and recovers', async () => {
  const found = await page.evaluate(async () => {
    let errors = 0;
    Framework.configure({ onError: () => errors++ });
    const broken = {
      toString() {
        throw new Error('No text.');
      },
    };
    return inEveryWay(
      ['div', {}, ['b', { title: '$risky' }], ['i', {}, '$safe']],
      { risky: 'a', safe: 'a' },
      async ($, update) => {
        // A server that cannot print its page sends none.
        const isShown = await (async () => update({ risky: broken, safe: 'b' }))().then(
          () => $('i').textContent,
          () => 'not printed',
        );
        const reported = errors;
        await update({ risky: 'c' });
        errors = 0;
        return [isShown, reported > 0, $('b').title];
      },
    );
  });
  expect(found).toEqual({ ...everywhere(['b', true, 'c']), morph: ['not printed', false, 'c'] });
});
