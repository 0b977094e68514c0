import { fileURLToPath } from 'node:url';
import { beforeEach, describe, expect, it } from 'vitest';
import { template, useHypermedia } from './helpers.js';

const { page, server, open, send, sent, started, ended, events, matches, until } = useHypermedia();
const FILE = fileURLToPath(new URL('../../../LICENSE', import.meta.url));

beforeEach(() => {
  for (const path of ['/save', '/other']) server.route(path, { status: 204 });
});

/** A request, less what is bound to differ between two submissions. */
function essence({ method, url, headers, body }) {
  const [type, boundary] = headers['content-type']?.split(/;\s*(?:boundary=(.*))?/) ?? [];
  return {
    method,
    url: url.replace(/[?&]spa=yes$|\?$/, ''),
    type,
    body: boundary ? body.replaceAll(boundary, '') : body,
  };
}

const MEMBERS = `action method id name elements target submit reset remove matches closest contains
  focus enctype children before after append length type form value title style hidden control files`;

const GO = '<button id="go">Go</button>';
const FORMS = {
  'text of all kinds': `<input name="a b&=é" value=" +%&amp;=?#é😀~*'&quot; "><input name="e">${GO}`,
  'line breaks': `<textarea name="t">\n\none\ntwo</textarea><input type="hidden" name="h&#10;" value="a&#13;b&#10;c&#13;&#10;">${GO}`,
  'a hard-wrapped textarea': `<textarea name="t" wrap="hard" cols="5">one two three four</textarea>${GO}`,
  'boxes and radio buttons': `<input type="checkbox" name="tag" value="1" checked><input type="checkbox" name="tag" value="2">
    <input type="checkbox" name="tag" checked><input type="radio" name="r" value="a"><input type="radio" name="r" value="b" checked>${GO}`,
  selects: `<select name="one"><option> a  b <option>c</select><select name="none"></select>
    <select name="many" multiple><option selected>1<option>2<option selected disabled>3<option selected value="">4</select>${GO}`,
  'disabled and unnamed controls': `<input value="x"><input name="d" disabled><input name="r" readonly value="1"><output name="o">1</output>
    <fieldset disabled><legend><input name="legend"></legend><input name="inner"></fieldset>${GO}`,
  'several buttons': `<button name="op" value="publish">P</button><input name="a"><button id="go" name="op" value="draft">D</button><input name="z">`,
  'a submit input': '<input type="submit" id="go" name="op" value="Save it">',
  'controls outside the form': `<input name="away" form="none"></form><input name="out" form="f" value="1"><button id="go" form="f" name="b">Go</button>`,
  'a button with its own action': `<input name="a"><button id="go" formaction="/other?x=1">Go</button>`,
  'a button with its own encoding': `<input name="a"><button id="go" formenctype="multipart/form-data">Go</button>`,
  'dirname and _charset_': `<input name="a" dirname="a.dir"><input type="hidden" name="_charset_">${GO}`,
  'no fields': GO,
  'an empty file field': `<input type="file" name="none">${GO}`,
  'a file': `<input type="file" name="doc" id="file"><input name="a" value="1">${GO}`,
  'a skipped validation': '<input name="a" required><button id="go" formnovalidate>Go</button>',
  "controls named as the form's members":
    MEMBERS.split(/\s+/)
      .map((name) => `<input type="hidden" name="${name}" value="1">`)
      .join('') + GO,
};

describe("a form sends what the browser's own submission sends", () => {
  const KINDS = [
    ['get', ''],
    ['post', ''],
    ['post', 'multipart/form-data'],
    ['post', 'text/plain'],
  ];

  async function submit(attributes, content, activate) {
    await page.evaluate(
      (html) => (document.body.innerHTML = html),
      `<form id="f" action="/save?old=1" ${attributes}>${content}</form>`,
    );
    if (content.includes('id="file"')) await page.upload('#file', FILE);
    await activate();
    await until(() => server.requests.length);
    return server.requests.pop();
  }

  async function compare(content, activate, kinds = KINDS) {
    await open('');
    let count = 0;
    for (const [method, enctype] of kinds) {
      const attributes = `method="${method}" enctype="${enctype}"`;
      const native = await submit(attributes, content, activate);
      const ours = await submit(`${attributes} mix-${method}`, content, activate);
      await ended(++count);
      expect([native, ours].map(({ headers }) => headers['mix-request'])).toEqual([
        undefined,
        'true',
      ]);
      expect(essence(ours), attributes).toEqual(essence(native));
    }
  }

  it.each(Object.entries(FORMS))('with %s', (_, content) =>
    compare(content, () => page.evaluate(() => document.querySelector('#go').click())),
  );

  it('with Enter in a field, through the default button', () =>
    compare(
      FORMS['several buttons'],
      async () => {
        await page.type('[name=a]', 'x');
        await page.press('Enter');
      },
      KINDS.slice(0, 2),
    ));

  it('with the point at which an image button was clicked', () =>
    compare(
      '<input type="image" name="map" alt="Map" width="40" height="40">',
      () => page.click('input'),
      KINDS.slice(0, 2),
    ));
});

describe('validation', () => {
  it("waits for the browser's own", async () => {
    await open(`<form mix-post="/save"><input name="a" required><button id="go">Go</button>
      <button id="own" mix-post="/save" mix-target="p">Go</button></form><p></p>`);
    await page.evaluate(() => document.querySelectorAll('button').forEach((each) => each.click()));
    expect(await started()).toBe(0);
    await page.evaluate(() => (document.forms[0].noValidate = true));
    await send('#go');
  });

  it('marks the fields that fail mix-check, and sends nothing', async () => {
    await open(`<form mix-post="/save"><input id="a" mix-check="^\\d+$"><input id="b" mix-check="x" value="axb" class="mix-error">
      <input mix-check="z" disabled><button mix-await="Wait">Go</button></form>`);
    await page.click('button');
    const marked = () =>
      page.evaluate(() => [...document.querySelectorAll('.mix-error')].map((f) => f.id));
    expect([await marked(), await started(), await page.text('button')]).toEqual([['a'], 0, 'Go']);
    await page.type('#a', '12');
    await send('button');
    expect(await marked()).toEqual([]);
  });

  it('reports an invalid pattern, and fails the field', async () => {
    await open('<input mix-get="/save" mix-check="(">');
    await page.click('input');
    expect(await page.problems()).toHaveLength(1);
    expect([await matches('.mix-error'), await started()]).toEqual([true, 0]);
  });
});

describe('mix-data', () => {
  const fields = () => {
    const { body, headers } = server.requests.at(-1);
    return new Response(body, { headers }).formData().then((data) => [...data].join(' '));
  };

  it('sends a form, a field or a group of fields as multipart', async () => {
    await open(`<form id="f"><input name="a" value="1"><button name="no"></button></form>
      <div id="group"><input id="one" name="b" value="2"><input name="c" disabled><input type="checkbox" name="d">
        <input type="submit" name="e"><select name="s" multiple><option selected>x<option>y<option selected>z</select></div>
      ${['f', 'one', 'group'].map((id) => `<button id="send-${id}" mix-put="/save" mix-data="#${id}">Go</button>`).join('')}`);
    for (const [id, expected] of Object.entries({ f: 'a,1', one: 'b,2', group: 'b,2 s,x s,z' })) {
      await send(`#send-${id}`);
      expect(server.requests.at(-1).headers['content-type']).toMatch(/^multipart/);
      expect(await fields()).toBe(expected);
    }
  });

  it('serves a GET only beside mix-target or mix-trigger', async () => {
    await open(`<p><input name="a" value="1"><button id="old" mix-get="/save" mix-data="p">Go</button>
      <button id="new" mix-get="/save" mix-data="closest p" mix-target="this">Go</button></p>`);
    await send('#old');
    await send('#new');
    expect(sent()).toEqual(['GET /save?spa=yes', 'GET /save?a=1']);
  });

  it.each(['#gone', '[['])('reports "%s", and sends nothing', async (selector) => {
    await open(`<button mix-post="/save" mix-data="${selector}">Go</button>`);
    await page.click('button');
    expect(await page.problems()).toEqual([expect.stringContaining(selector)]);
    expect(await started()).toBe(0);
  });
});

it("sends a submit button's form only beside mix-target or mix-trigger", async () => {
  await open(`<form><input name="a" value="1"><button id="old" name="op" value="x" mix-post="/save">Go</button>
    <button id="new" name="op" value="y" mix-post="/save" mix-target="this">Go</button></form>`);
  await send('#old');
  await send('#new');
  expect(server.requests.map(({ body }) => body)).toEqual(['', 'a=1&op=y']);
});

it('lets a button with formmethod="dialog" close its dialog', async () => {
  await open(
    '<dialog open><form mix-post="/save"><button formmethod="dialog">Cancel</button></form></dialog>',
  );
  await page.click('button');
  expect([await matches('[open]'), await started()]).toEqual([false, 0]);
});

it('tells how far an upload has come, and applies its reply', async () => {
  server.route('/save', template('mix-target="p"', 'Stored é'));
  await open('<input type="file" name="doc" mix-post="/save" mix-trigger="change"><p></p>');
  await page.upload('input', FILE);
  await ended();
  const { loaded, total } = (await events('progress')).at(-1);
  expect([loaded, total]).toEqual([total, Number(server.requests[0].headers['content-length'])]);
  expect(server.requests[0].body).toContain('Permission is hereby granted');
  expect(await page.text('p')).toBe('Stored é');
});

it.each(['replace', 'morph', 'update', 'top', 'bottom', 'before', 'after'])(
  'swaps a form whose controls hide its members: %s',
  async (position) => {
    const form = `<form id="f" mix-post="/save" mix-target="this" mix-${position} mix-wait="i">${FORMS["controls named as the form's members"]}`;
    server.route(
      '/save',
      /replace|morph/.test(position) ? `${form}<b>Saved</b></form>` : '<b>Saved</b>',
    );
    await open(`${form}</form><i></i>`);
    await send('#go');
    expect(await page.text('b')).toBe('Saved');
  },
);
