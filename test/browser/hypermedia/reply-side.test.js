import { describe, expect, it } from 'vitest';
import { template, useHypermedia, wholePage } from './helpers.js';

const { page, server, open, send, html, focused, events } = useHypermedia();

const address = async () => (await page.url()).replace(server.origin, '');

/** Answers the page's one caller with this reply. */
async function answer(reply, selector = 'button') {
  server.route('/a', reply);
  await send(selector);
}

describe('reply headers', () => {
  const PAGE =
    '<button mix-post="/a" mix-target="main">Go</button><main>old</main><p id="café">old</p>';

  it("override the caller's target, position and selection", async () => {
    await open(PAGE);
    const cases = [
      [{ 'Mix-Target': '#caf%C3%A9' }, 'one', ['old', 'one']],
      [{ 'Mix-Position': 'bottom' }, 'two', ['oldtwo', 'one']],
      [{ 'Mix-Select': 'b' }, wholePage('<i>no</i><b>3</b>'), ['<b>3</b>', 'one']],
      [{ 'Mix-Target': 'next p', 'Mix-Position': 'Top' }, '4', ['<b>3</b>', '4one']],
    ];
    for (const [headers, body, expected] of cases) {
      await answer({ headers, body });
      expect([await html('main'), await html('p')]).toEqual(expected);
    }
    await answer({ status: 400, headers: { 'Mix-Target': 'p' }, body: 'Refused' });
    expect(await html('p')).toBe('Refused');
  });

  it('push, replace, redirect and refresh', async () => {
    await open(PAGE);
    await answer({ headers: { 'Mix-Push-Url': '/items/1' }, body: 'one' });
    await answer({ headers: { 'Mix-Replace-Url': '/items/2' }, body: 'two' });
    expect(await address()).toBe('/items/2');
    await page.back();
    expect([await address(), await html('main')]).toEqual(['/', 'old']);
    server.route('/a', { headers: { 'Mix-Refresh': 'True' }, body: 'unused' });
    await page.click('button');
    await page.waitFor(() => !window.log && document.querySelector('main').textContent === 'old');
    server.route('/b', wholePage('<h1>B</h1>'));
    server.route('/a', { status: 204, headers: { 'Mix-Redirect': '/b' } });
    await page.click('button');
    expect(await page.text('h1')).toBe('B');
  });

  it('fire events after the swap, also with a 204, and say what cannot be read', async () => {
    await open(PAGE);
    await page.evaluate(() => {
      window.heard = [];
      for (const type of ['saved', 'closed']) {
        addEventListener(type, ({ detail }) =>
          window.heard.push([type, detail, document.querySelector('main').innerHTML]),
        );
      }
    });
    await answer({ status: 204, headers: { 'Mix-Dispatch': 'saved, closed' } });
    const utf8 = Buffer.from('{"saved": {"name": "é"}}').toString('latin1');
    await answer({ headers: { 'Mix-Dispatch': utf8 }, body: Buffer.from('new') });
    await answer({
      headers: { 'Mix-Dispatch': '{saved', 'Mix-Position': 'inside' },
      body: 'newer',
    });
    expect(await page.evaluate(() => window.heard)).toEqual([
      ['saved', null, 'old'],
      ['closed', null, 'old'],
      ['saved', { name: 'é' }, 'new'],
    ]);
    expect([await html('main'), await page.problems()]).toEqual([
      'newer',
      [
        expect.stringContaining('Mix-Position: inside'),
        expect.stringContaining('Mix-Dispatch: {saved'),
      ],
    ]);
  });
});

it('sends errors, but no 422, to the nearest mix-error-target', async () => {
  await open(`<div mix-error-target="aside"><div mix-error-target="#errors"><button mix-post="/a" mix-target="main" mix-replace>Go</button></div></div>
    <main>old</main><aside></aside><p id="errors"></p>`);
  await answer({ status: 403, body: 'Refused' });
  expect(await html('#errors')).toBe('Refused');
  await answer({ status: 500, body: wholePage('<b>Crash</b>') });
  await answer({ status: 422, body: '<main>Wrong</main>' });
  expect([await html('#errors'), await html('main'), await html('aside')]).toEqual([
    '<b>Crash</b>',
    'Wrong',
    '',
  ]);
  expect((await events('error')).map(({ status }) => status)).toEqual([403, 500]);
});

it('changes the address with no new entry for mix-replace-url', async () => {
  await open(
    '<button mix-get="/a?tab=2" mix-target="main" mix-replace-url>Go</button><main></main>',
  );
  const before = await page.evaluate(() => history.length);
  await answer('<title>Second</title>new');
  expect([await address(), await page.evaluate(() => [history.length, document.title])]).toEqual([
    '/a?tab=2',
    [before, 'Second'],
  ]);
});

it('scrolls the target, or brings it into view, for mix-scroll', async () => {
  await open(`<button mix-get="/a" mix-target="#log" mix-bottom mix-scroll="bottom">Go</button>
    <div id="log" style="height:100px;overflow:auto"></div><div style="height:3000px"></div><p id="far"></p>`);
  const read = () =>
    page.evaluate(() => [document.querySelector('#log').scrollTop, scrollY > 2000]);
  await answer('<div style="height:500px"></div>');
  expect(await read()).toEqual([400, false]);
  await answer(
    template('mix-top="#log" mix-scroll="top"') +
      template('mix-replace="#far" mix-scroll="show"', '<p>Here</p>'),
  );
  expect(await read()).toEqual([0, true]);
  await answer(template('mix-top="#log" mix-scroll="down"'));
  expect(await page.problems()).toEqual([expect.stringContaining('mix-scroll="down"')]);
});

it('lets CSS animate new nodes in, and wraps an instruction in a view transition', async () => {
  await open(
    '<ul><li id="old"></li></ul><style>li { transition: opacity 9s } li.mix-added { opacity: 0 }</style>',
  );
  const outcome = await page.evaluate(async () => {
    const started = [];
    const next = () =>
      new Promise((resolve) =>
        addEventListener('transitionrun', ({ target }) => resolve(started.push(target.id)), {
          once: true,
        }),
      );
    Framework.swap('<li id="put"></li>', { target: 'ul', position: 'bottom' });
    await next();
    Framework.swap('<li id="old"></li><li id="put"></li><li id="morphed"></li>', {
      target: 'ul',
      position: 'morph update',
    });
    await next();
    const list = document.querySelector('ul').innerHTML;
    Framework.swap('<template mix-target="ul" mix-transition>Done</template>');
    const isWaiting = document.querySelector('ul').innerHTML === list;
    await new Promise((resolve) => addEventListener('mix:swap', resolve));
    return [started, list, isWaiting];
  });
  expect(outcome).toEqual([
    ['put', 'morphed'],
    '<li id="old"></li><li id="put"></li><li id="morphed"></li>',
    true,
  ]);
});

it('reads markup as it would be read where it lands', async () => {
  await open('<table><tbody><tr></tr></tbody></table><div></div>');
  const outcomes = await page.evaluate(() => {
    const hidden = '<input type="hidden" name="n">';
    const cases = [
      ['tr', `${hidden}<td>1</td>`],
      ['tbody', `${hidden}<tr><td>2</td></tr>`],
      ['table', `${hidden}<tbody><tr><td>3</td></tr></tbody>`],
    ];
    const pairs = cases.flatMap(([target, markup]) =>
      [markup, `<template mix-target="${target}">${markup}</template>`].map((reply) => {
        Framework.swap(reply, { target });
        const native = Object.assign(document.createElement(target), { innerHTML: markup });
        return [document.querySelector(target).innerHTML, native.innerHTML];
      }),
    );
    Framework.swap('<p><template shadowrootmode="open">in</template></p>', { target: 'div' });
    return [...pairs, [document.querySelector('p').shadowRoot?.innerHTML, 'in']];
  });
  for (const [ours, native] of outcomes) expect(ours).toBe(native);
});

it('never leaves the focus on the body when a swap removes the focused element', async () => {
  await open(`<button id="a">A</button><div id="outer"><div id="flat" style="display:contents"><button id="b">B</button></div></div>
    <ul id="list"><li id="row" c-app c-transition style="transition: opacity 50ms"><button id="c">C</button></li></ul>`);
  for (const [id, target, position, expected] of [
    ['a', '#a', 'replace', 'outer'],
    ['b', '#flat', 'update', 'outer'],
    ['c', '#row', 'replace', 'list'],
  ]) {
    await page.focus(`#${id}`);
    await page.evaluate((options) => Framework.swap('<!-- nothing -->', options), {
      target,
      position,
    });
    await page.waitFor((id) => !document.getElementById(id), id);
    expect(await focused()).toBe(expected);
  }
});
