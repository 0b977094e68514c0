import { describe, expect, it } from 'vitest';
import { STRICT_CSP } from '../support/index.js';
import { template, useHypermedia, wholePage } from './helpers.js';

const { page, server, open, send, events, matches, html, focused, value, ended } = useHypermedia();

/** Opens the markup beside a caller with these attributes, and gives it the reply. */
async function receive(markup, reply, attributes = '', options) {
  server.route('/a', reply);
  await open(
    `<main>${markup}</main><button id="go" mix-get="/a" ${attributes}>Go</button>`,
    options,
  );
  await send('#go');
  return html('main');
}

const BOX = '<p id="x"><i></i></p>';
const POSITIONS = {
  'mix-update': '<p id="x">a<b></b></p>',
  'mix-replace': 'a<b></b>',
  'mix-bottom': '<p id="x"><i></i>a<b></b></p>',
  'mix-top': '<p id="x">a<b></b><i></i></p>',
  'mix-after': `${BOX}a<b></b>`,
  'mix-before': `a<b></b>${BOX}`,
  'mix-morph': 'a<b></b>',
};

describe('positions', () => {
  it.each(Object.entries(POSITIONS))(
    '%s, on a template or the caller',
    async (position, result) => {
      const content = 'a<b></b>';
      expect(await receive(BOX, template(`mix-target="#x" ${position}`, content))).toBe(result);
      expect(await receive(BOX, template(`${position}="#x"`, content))).toBe(result);
      expect(await receive(BOX, content, `mix-target="#x" ${position}`)).toBe(result);
    },
  );

  it('takes the first of several, and removes with an empty replacement', async () => {
    expect(await receive(BOX, template('mix-target="#x" mix-top mix-replace'))).toBe('');
    expect(await receive(BOX, '', 'mix-target="#x" mix-replace')).toBe('');
  });

  it('finds any id that HTML allows', async () => {
    expect(await receive('<p id="1.a:b"></p>', template('mix-replace="#1.a:b"', 'Yes'))).toBe(
      'Yes',
    );
  });

  it('keeps table parts and options intact', async () => {
    const reply =
      template('mix-bottom="table"', '<tr><td>1</td></tr>') +
      template('mix-bottom="tr"', '<td><select></select></td>') +
      template('mix-target="select"', '<option>a</option>');
    expect(await receive('<table></table>', reply)).toBe(
      '<table><tbody><tr><td>1</td><td><select><option>a</option></select></td></tr></tbody></table>',
    );
  });

  it('reads content for an <svg> as SVG', async () => {
    const shapes = '<circle/><image/><linearGradient/><foreignObject><p></p></foreignObject>';
    const reply =
      shapes +
      template('mix-target="main > b"', '<div></div>') +
      template('mix-bottom="main > svg"', shapes);
    await receive('<svg></svg><b></b>', reply, 'mix-target="svg"');
    const kinds = await page.evaluate(() =>
      [...document.querySelectorAll('svg > *, svg p')].map((each) => each.constructor.name).join(),
    );
    const once =
      'SVGCircleElement,SVGImageElement,SVGLinearGradientElement,SVGForeignObjectElement,HTMLParagraphElement';
    expect(kinds).toBe(`${once},${once}`);
  });
});

describe('instructions', () => {
  it('applies them in order whatever the status, and ignores the rest', async () => {
    const body = `<h1>Oops</h1><div>${template('mix-target="#x"', '<b id="new"></b>')}</div>
      ${template('mix-target="#new"', template('mix-replace="#x"'))}
      <div c-pre>${template('mix-replace="#x"')}</div>`;
    expect(
      await receive(BOX, { status: 500, headers: { 'content-type': 'text/plain' }, body }),
    ).toBe(`<p id="x"><b id="new">${template('mix-replace="#x"')}</b></p>`);
    expect(await events('error')).toMatchObject([{ status: 500 }]);
  });

  it('reports each that fails, and applies the others', async () => {
    page.intends(/matches nothing/);
    const reply = ['#gone', '[[', '#x']
      .map((target) => template(`mix-target="${target}"`, 'ok'))
      .join('');
    expect(await receive(BOX, reply)).toBe('<p id="x">ok</p>');
    expect(await page.problems()).toEqual([
      expect.stringContaining('"#gone"'),
      expect.stringContaining('"[["'),
    ]);
  });

  it('calls functions and fires events after the swaps', async () => {
    const script = `<script>calls = []; function note(text) { calls.push(text + x.textContent) }
      document.addEventListener('saved', (e) => note(e.target.id + e.detail))</script>`;
    const reply =
      template('mix-function="note"', '<b>1</b>') +
      template('mix-dispatch="saved"', '&lt;2') +
      template('mix-target="#x" mix-function="note"', '!');
    await receive(BOX + script, reply);
    expect(await page.evaluate(() => window.calls)).toEqual(['<b>1</b>!', 'go<2!']);
  });

  it("calls nothing but the page's own global functions", async () => {
    const names = ['eval', 'setTimeout', 'Function', 'constructor', 'go()', 'missing', 'x', 'open'];
    const wrap =
      '<script>const native = setTimeout; setTimeout = (...all) => native(...all)</script>';
    await receive(
      BOX + wrap,
      names.map((name) => template(`mix-function="${name}"`, 'ran = 1')).join(''),
    );
    expect(await page.problems()).toEqual(
      names.map((name) => expect.stringContaining(`"${name}"`)),
    );
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });

  it('follows mix-redirect, and applies nothing else', async () => {
    expect(
      await receive(BOX, template('mix-replace="#x"') + template('mix-redirect="#there"')),
    ).toBe(BOX);
    expect(await page.url()).toBe(`${server.origin}/#there`);
  });

  it('follows no javascript: URL', async () => {
    await receive(BOX, template('mix-redirect=" JavaScript:ran = 1"'));
    expect(await page.problems()).toEqual([expect.stringContaining('no http or https URL')]);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });
});

describe("the caller's target", () => {
  const TARGET = 'mix-target="#x"';

  it.each([
    [201, '<p id="x">new</p>', 0],
    [422, '<p id="x">new</p>', 0],
    [204, BOX, 0],
    [404, BOX, 1],
  ])('at status %i', async (status, result, errors) => {
    expect(await receive(BOX, { status, body: 'new' }, TARGET)).toBe(result);
    expect(await events('error')).toHaveLength(errors);
  });

  it('gets the reply less its instructions, and is left alone if there is no more', async () => {
    const instruction = template('mix-top="#x"', '1');
    expect(await receive(BOX, `${instruction}2<template>3</template>`, TARGET)).toBe(
      '<p id="x">12<template>3</template></p>',
    );
    expect(await receive(BOX, `\n${instruction}<!-- end -->\n`, TARGET)).toBe(
      '<p id="x">1<i></i></p>',
    );
  });

  it('takes the selected parts of a whole page, each once', async () => {
    const reply = wholePage('<nav></nav><b>1<b>2</b></b><div><b>3</b></div>');
    expect(await receive(BOX, reply, `${TARGET} mix-select="b"`)).toBe(
      '<p id="x"><b>1<b>2</b></b><b>3</b></p>',
    );
  });

  it('is the counterpart of the selected part when there is only mix-select', async () => {
    expect(await receive(BOX, wholePage('<p id="x">new</p>'), 'mix-select="#x"')).toBe(
      '<p id="x">new</p>',
    );
  });

  it.each([
    ['a whole page', '', 'whole page'],
    ['a page without the selected part', 'mix-select="#none"', '"#none"'],
    ['an invalid mix-select', 'mix-select="[["', '"[["'],
  ])('is left alone by %s', async (_, select, message) => {
    expect(await receive(BOX, `<!-- hi -->\n${wholePage('Other')}`, `${TARGET} ${select}`)).toBe(
      BOX,
    );
    expect(await events('error')).toMatchObject([
      { status: 200, message: expect.stringContaining(message) },
    ]);
    expect(await page.problems()).toHaveLength(1);
  });

  it('is reported if it is missing, and the templates still apply', async () => {
    page.intends(/matches nothing/);
    expect(
      await receive(BOX, `new${template('mix-replace="#x"', 'ok')}`, 'mix-target="#gone"'),
    ).toBe('ok');
    expect(await page.problems()).toEqual([expect.stringContaining('"#gone"')]);
  });

  it.each(['', TARGET, `${TARGET} mix-select="#x"`])(
    'gives way to a login page after a redirect: %s',
    async (attributes) => {
      server.route('/a', { status: 303, headers: { location: '/login?spa=yes&next=1' } });
      server.route('/login', wholePage('<h1>Log in</h1>'));
      await open(`${BOX}<button mix-post="/a" ${attributes}>Go</button>`);
      await page.click('button');
      await page.waitFor(() => document.querySelector('h1').textContent === 'Log in');
      expect(await page.url()).toBe(`${server.origin}/login?next=1`);
    },
  );

  it('is left alone by an attachment, which is downloaded', async () => {
    const spy = `<script>HTMLAnchorElement.prototype.click = function () { window.link = this }</script>`;
    const headers = {
      'content-disposition': `attachment; filename="e.csv"; filename*=UTF-8''%C3%A9.csv`,
    };
    await receive(BOX + spy, { headers, body: 'a,b' }, TARGET);
    const saved = await page.evaluate(async () => [
      window.link.download,
      await (await fetch(window.link.href)).text(),
    ]);
    expect([saved, await html('#x')]).toEqual([['é.csv', 'a,b'], '<i></i>']);
  });

  it("reads the reply in the server's charset", async () => {
    const headers = { 'content-type': 'text/html; charset=iso-8859-1' };
    expect(
      await receive('', { headers, body: Buffer.from('café', 'latin1') }, 'mix-target="main"'),
    ).toBe('café');
  });
});

describe('events', () => {
  it('come in order, from a former ancestor once the caller has left', async () => {
    server.route('/a', 'Gone');
    await open(
      '<div id="outer"><p><button id="go" mix-get="/a" mix-target="closest p" mix-replace>Go</button></p></div>',
    );
    await send('#go');
    expect(await page.evaluate(() => window.log)).toEqual([
      { name: 'request', from: 'go' },
      { name: 'response', from: 'go', status: 200 },
      { name: 'swap', from: 'outer' },
      { name: 'end', from: 'outer', status: 200, ok: true },
    ]);
  });

  it('let mix:response stop the swap', async () => {
    const script = `<script>addEventListener('mix:response', (e) => {
      seen = e.detail.text + e.detail.headers.get('x-note'); e.preventDefault() })</script>`;
    await receive(BOX + script, { headers: { 'x-note': '!' }, body: 'new' }, 'mix-target="#x"');
    expect([await html('#x'), await page.evaluate(() => window.seen)]).toEqual(['<i></i>', 'new!']);
  });
});

describe('scripts and policies', () => {
  const SCRIPTS =
    '<script>ran = 1</script><script src="/script.js"></script><svg><script>ran = 1</script></svg><noscript><img src="/script.js"></noscript>';

  it.each(Object.keys(POSITIONS))('runs no script: %s', async (position) => {
    const content = `<div id="x">${SCRIPTS}</div>`;
    const instruction = template(`${position}="#y"`, SCRIPTS);
    for (const [reply, select] of [
      [content + instruction, ''],
      [wholePage(content + instruction), 'mix-select="#x"'],
    ]) {
      await receive(
        '<div id="x"><script></script></div><div id="y"></div>',
        reply,
        `mix-target="#x" ${position} ${select}`,
      );
      expect(
        await page.evaluate(() => [
          window.ran ?? 0,
          document.querySelectorAll('main script[src]').length,
        ]),
      ).toEqual([0, 2]);
    }
    expect(server.requests.filter(({ url }) => url === '/script.js')).toEqual([]);
  });

  it('swaps and styles under a strict policy with Trusted Types', async () => {
    const reply = wholePage(
      `<p id="x"><b class="mix-hidden"></b><i mix-fade-out></i><input class="mix-error"><u class="hidden"></u></p>`,
    );
    await receive(BOX, reply, 'mix-select="#x" mix-morph', {
      headers: { 'content-security-policy': STRICT_CSP },
    });
    const styles = await page.evaluate(() => {
      const style = (selector) => getComputedStyle(document.querySelector(selector));
      return [
        style('b').display,
        style('i').animationDuration,
        style('input').backgroundColor,
        style('u').display,
      ];
    });
    expect(styles).toEqual(['none', '2s', 'rgb(255, 221, 221)', 'inline']);
  });

  it("lets the page's own rules win", async () => {
    await open('<p class="mix-error mix-fade-out"></p>', {
      head: '<style>p{background:blue;animation:none}</style>',
    });
    const { backgroundColor, animationName } = await page.evaluate(() => {
      const { backgroundColor, animationName } = getComputedStyle(document.querySelector('p'));
      return { backgroundColor, animationName };
    });
    expect([backgroundColor, animationName]).toEqual(['rgb(0, 0, 255)', 'none']);
  });
});

describe('the focus', () => {
  const swap = (html, position, target = '#x') =>
    page.evaluate(
      (...[html, target, position]) => Framework.swap(html, { target, position }),
      html,
      target,
      position,
    );

  it('goes to the new element of the same id, with its caret, and fires no caller', async () => {
    const field = '<input id="q" value="abc" mix-get="/a" mix-trigger="focus blur change">';
    server.route('/a', '');
    await open(`<div id="x">${field}</div>`);
    await page.type('#q', 'd');
    await page.press('Home');
    await page.press('ArrowRight');
    await ended();
    await swap(field);
    await page.type('#q', '-');
    expect([await value('#q'), (await events('request')).length]).toEqual(['a-bc', 1]);
  });

  it('goes to the swapped region otherwise', async () => {
    await open('<ul id="list"><li id="x"><button>Go</button></li></ul><input id="next">');
    await page.focus('button');
    await swap('<li id="x">Done</li>', 'replace');
    expect(await focused()).toBe('x');
    await swap('', 'replace');
    expect(await focused()).toBe('list');
    await page.press('Tab');
    expect([await focused(), await matches('[tabindex]')]).toEqual(['next', false]);
  });

  it('goes to the first new element with autofocus', async () => {
    await open('<div id="x"></div><input id="other">');
    const fields = '<input id="one" autofocus><input id="two" autofocus>';
    await page.focus('#other');
    await swap(fields);
    expect(await focused()).toBe('one');
    await page.focus('#other');
    await swap(fields, 'morph update');
    expect(await focused()).toBe('other');
    await swap(`${fields}<input id="three" autofocus>`, 'morph update');
    expect(await focused()).toBe('three');
  });
});

describe('swap()', () => {
  it('applies templates, and the rest at a target', async () => {
    await open(`<main>${BOX}</main>`);
    await page.evaluate(
      (instruction) => {
        Framework.swap(instruction);
        Framework.swap('2', { target: document.querySelector('#x'), position: 'after' });
      },
      template('mix-target="#x"', '1'),
    );
    expect(await html('main')).toBe('<p id="x">1</p>2');
    expect(await events('swap')).toHaveLength(2);
  });

  it('names what is wrong with its arguments', async () => {
    page.intends(/matches nothing/);
    await open(BOX);
    await expect(
      page.evaluate(() => Framework.swap('', { target: '#x', position: 'inside' })),
    ).rejects.toThrow('"inside" is no position');
    await expect(page.evaluate(() => Framework.swap(null))).rejects.toThrow('string of HTML');
    await page.evaluate(() => Framework.swap('a', { target: '#gone' }));
    await page.evaluate(() => Framework.swap('a', { target: document.querySelector('#gone') }));
    expect(await page.problems()).toEqual([
      expect.stringContaining('"#gone"'),
      expect.stringContaining('"null"'),
    ]);
  });
});

describe('mix-ttl', () => {
  it('removes an element however it came, and ignores what is no number', async () => {
    await open(
      '<i mix-ttl="10"></i><p mix-ttl="soon"></p><p mix-ttl></p><p mix-ttl="9999999999"></p><main></main>',
    );
    await page.evaluate(() => {
      Framework.swap('<div><i mix-ttl="20"></i></div>', { target: 'main' });
      document.body.insertAdjacentHTML('beforeend', '<i mix-ttl="30"></i>');
    });
    await page.waitFor(() => !document.querySelector('i'));
    expect(await page.evaluate(() => document.querySelectorAll('p').length)).toBe(3);
  });

  it('spares a successor with the same id', async () => {
    await open('<main></main>');
    await page.evaluate(() => {
      Framework.swap('<p id="note" mix-ttl="10"></p>', { target: 'main' });
      Framework.swap('<p id="note"></p><i mix-ttl="40"></i>', { target: 'main' });
    });
    await page.waitFor(() => !document.querySelector('i'));
    expect(await matches('#note')).toBe(true);
  });
});
