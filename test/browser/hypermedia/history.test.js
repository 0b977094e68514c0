import { beforeEach, describe, expect, it } from 'vitest';
import { template, useHypermedia, wholePage } from './helpers.js';

const { page, server, open, send, sent, started, ended, html, matches, stall } = useHypermedia();

const content = (n) => `<main id="m"><h1>Page ${n}</h1><div style="height:3000px"></div>
  <a id="next" href="/p?n=${n + 1}" mix-await="Wait">Next</a><div style="height:3000px"></div>
  <script>window.runs = (window.runs ?? 0) + 1</script></main>`;
const site = (n, extra = '', settings = 'mix-select="#m"') =>
  `<div mix-boost mix-push-url ${settings}>${extra}${content(n)}</div>`;

const address = async () => (await page.url()).replace(server.origin, '');
const state = async () => [
  await page.text('h1'),
  await page.evaluate(() => document.title),
  await address(),
];
const shows = (text) =>
  page.waitFor((text) => document.querySelector('h1').textContent === text, text);
const go = (steps) => page.evaluate((steps) => history.go(steps), steps);

beforeEach(() => {
  server.route('/p', ({ url }) => {
    const n = Number(/n=(\d+)/.exec(url)[1]);
    return wholePage(`<script src="/dist/framework.min.js"></script>${site(n)}`, `Title ${n}`);
  });
});

describe('mix-push-url', () => {
  it.each([
    'mix-select="#m"',
    'mix-select="#m" mix-morph',
    'mix-target="#m" mix-select="#m > *"',
    'mix-target="#m" mix-select="#m > *" mix-morph mix-update',
  ])('restores content, title and scroll position with no request: %s', async (settings) => {
    await open(site(0, '', settings));
    const before = await html('#m');
    const top = await page.evaluate(() => (scrollTo(0, 2800), scrollY));
    await page.evaluate(() => document.querySelector('#next').click());
    await ended();
    expect(await state()).toEqual(['Page 1', 'Title 1', '/p?n=1']);
    expect(await page.evaluate(() => scrollY)).toBeLessThan(50);
    // Headless Firefox snaps back to where `scrollIntoView` left it, so the position is read.
    const later = await page.evaluate(async () => {
      scrollTo(0, 700);
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      return scrollY;
    });
    await page.back();
    expect(await state()).toEqual(['Page 0', 'Test', '/']);
    expect(await html('#m')).toBe(before);
    await page.waitFor((top) => Math.abs(scrollY - top) < 1, top);
    await page.forward();
    expect(await state()).toEqual(['Page 1', 'Title 1', '/p?n=1']);
    await page.waitFor((top) => Math.abs(scrollY - top) < 1, later);
    expect([sent(), await page.evaluate(() => window.runs)]).toEqual([['GET /p?n=1'], 1]);
  });

  it('jumps over several entries that changed different regions', async () => {
    server.route('/tab', `<title>Tab</title>Inner${template('mix-target="aside"', 'Side')}`);
    await open(
      site(0, '<aside></aside><a id="tab" href="/tab" mix-target="h1" mix-select="">Tab</a>'),
    );
    await send('#next');
    await send('#tab');
    expect(await state()).toEqual(['Inner', 'Tab', '/tab']);
    await send('#next');
    await go(-3);
    await shows('Page 0');
    expect(await html('aside')).toBe('');
    await go(2);
    await shows('Inner');
    expect(await html('aside')).toBe('Side');
    await page.back();
    expect(await state()).toEqual(['Page 1', 'Title 1', '/p?n=1']);
    expect(sent()).toHaveLength(3);
  });

  it('loads the URL of an entry beyond the last ten', async () => {
    await open(site(0));
    for (let count = 1; count <= 12; count++) {
      await page.evaluate(() => Framework.mixhtml(document.querySelector('#next')));
    }
    await go(-10);
    await shows('Page 2');
    expect(sent()).toHaveLength(12);
    await page.back();
    await shows('Page 1');
    expect(server.requests.at(-1).headers['sec-fetch-mode']).toBe('navigate');
  });

  it('loads the URL of an earlier entry after a reload', async () => {
    await open(site(0));
    await send('#next');
    await page.reload();
    await page.back();
    await shows('Page 0');
    await page.forward();
    await shows('Page 1');
  });

  it('shares the history with links to fragments', async () => {
    await open(site(0, '<a id="jump" href="#m">Jump</a>'));
    await send('#next');
    await page.back();
    await page.click('#jump');
    await page.back();
    await page.forward();
    expect(await state()).toEqual(['Page 0', 'Test', '/#m']);
    await send('#next');
    await go(-2);
    await shows('Page 0');
  });

  it("saves no other request's busy sign", async () => {
    stall('/slow');
    await open(
      site(0).replace('<h1>', '<button mix-post="/slow" mix-await="Wait">Go</button><h1>'),
    );
    await page.click('button');
    await send('#next');
    await page.back();
    expect([await page.text('button:enabled'), await matches('[aria-busy]')]).toEqual([
      'Go',
      false,
    ]);
  });

  it('drops a slow reply once the user has gone back', async () => {
    await open(site(0));
    await send('#next');
    const answer = stall('/p');
    await page.click('#next');
    await page.back();
    await answer(0, wholePage(content(2)));
    await ended(2);
    expect(await state()).toEqual(['Page 0', 'Test', '/']);
  });

  it('gives successive input events one entry', async () => {
    server.route('/find', ({ url }) => url);
    await open(
      '<input name="q" mix-get="/find" mix-trigger="input" mix-target="h1" mix-push-url><h1>All</h1>',
    );
    for (const text of ['a', 'ab', 'abc']) {
      await page.type('input', text.at(-1));
      await shows(`/find?q=${text}`);
    }
    expect(await address()).toBe('/find?q=abc');
    await page.back();
    expect(await state()).toEqual(['All', 'Test', '/']);
  });

  it('pushes its own value, never spa=yes, and nothing for a write or a failure', async () => {
    server.route('/t', template('mix-target="h1"', 'New'));
    await open(`<h1>Old</h1><a id="plain" href="/t?a=1" mix-get mix-push-url>1</a> <a id="own" href="/t" mix-get mix-push-url="/own">2</a>
      <a id="write" href="/t" mix-post mix-push-url>3</a> <a id="missing" href="/missing" mix-get mix-push-url>4</a>`);
    await send('#plain');
    expect(await address()).toBe('/t?a=1');
    for (const id of ['#own', '#write', '#missing']) await send(id);
    expect(await address()).toBe('/own');
    await go(-2);
    await shows('Old');
  });

  it('keeps the fragment of a link, and scrolls to it', async () => {
    await open(site(0, '<a id="deep" href="/p?n=1#next">Deep</a>'));
    await send('#deep');
    expect(await address()).toBe('/p?n=1#next');
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(2500);
  });

  it('scrolls to a fragment that the address has to encode', async () => {
    server.route('/long', '<p style="height:3000px"></p><p id="café" style="height:3000px"></p>');
    await open('<a href="/long#café" mix-get mix-target="main" mix-push-url>Go</a><main></main>');
    await send('a');
    await page.waitFor(() => scrollY > 2900);
  });

  it.each(['#missing', 'closest ['])(
    'keeps the address, and says so once, if the target is "%s"',
    async (target) => {
      page.intends(/matches nothing/);
      server.route('/a', '<title>New</title>New');
      await open(`<h1>Old</h1><a href="/a" mix-get mix-target="${target}" mix-push-url>Go</a>`);
      await send('a');
      expect([await state(), (await page.problems()).length]).toEqual([['Old', 'Test', '/'], 1]);
    },
  );

  it('never shows a cached fragment for the address of a page', async () => {
    server.route('/both', ({ headers }) => ({
      headers: { 'cache-control': 'max-age=600' },
      body: headers['mix-request'] ? 'Fragment' : wholePage('<h1>Whole</h1>'),
    }));
    server.route('/away', wholePage('Away'));
    // A page with an unload listener is not kept alive, so Back goes to the cache.
    await open(
      '<a href="/both" mix-get mix-target="h1" mix-push-url>Go</a><h1></h1><script>onunload = () => {}</script>',
    );
    await send('a');
    await page.goto('/away');
    await page.back();
    await page.waitFor('h1');
    await page.goto('/both');
    expect(await page.text('h1')).toBe('Whole');
  });
});

describe('mix-boost', () => {
  it('sends a form with its native method, and pushes where a redirect ends', async () => {
    server.route('/save', { status: 303, headers: { location: '/p?n=7' } });
    await open(
      site(
        0,
        `<form action="/save" method="POST"><input name="n" value="3"><button id="post">Save</button>
      <button id="get" formmethod="get" formaction="/p">Find</button></form>`,
      ),
    );
    await send('#post');
    expect(await state()).toEqual(['Page 7', 'Title 7', '/p?n=7']);
    await send('#get');
    expect(sent()).toEqual(['POST /save', 'GET /p?n=7', 'GET /p?n=3']);
  });

  it('means the boosted element by "this", and lets a link have its own settings', async () => {
    server.route('/a', '<b>a</b>');
    await open(
      `<p mix-boost mix-target="this" mix-bottom><a id="one" href="/a">1</a><a id="two" href="/a" mix-target="this" mix-replace>2</a></p>`,
    );
    await send('#one');
    await send('#two');
    expect(await page.text('p')).toBe('1aa');
  });

  it('leaves to the browser what is not a visit to its own origin', async () => {
    const markup = `<a href="#m">1</a><a href="/#m">2</a><a href="${server.otherOrigin}/p">3</a><a href="mailto:a@example.com">4</a>
      <a href="/p" target="_blank">5</a><a href="/p" download>6</a><p mix-boost="false"><a href="/p">7</a></p>
      <form method="dialog"></form><form action="${server.otherOrigin}/p"></form><form target="_blank"></form>`;
    await open(site(0, `<nav>${markup}</nav>`));
    const prevented = await page.evaluate(() => {
      const seen = [];
      for (const type of ['click', 'submit']) {
        addEventListener(
          type,
          (event) => (seen.push(event.defaultPrevented), event.preventDefault()),
        );
      }
      document.querySelectorAll('nav a').forEach((link) => link.click());
      document.querySelectorAll('nav form').forEach((form) => form.requestSubmit());
      return seen;
    });
    expect([prevented, await started()]).toEqual([Array(10).fill(false), 0]);
  });

  it('lets the browser show a picture that a link leads to', async () => {
    const body = '<svg xmlns="http://www.w3.org/2000/svg"/>';
    server.route('/logo', { headers: { 'content-type': 'image/svg+xml' }, body });
    await open(site(0, '<a id="logo" href="/logo">Logo</a>'));
    await page.click('#logo');
    await page.waitFor(() => document.contentType === 'image/svg+xml');
    expect(await address()).toBe('/logo');
  });

  it('sends nothing that the page has prevented', async () => {
    await open(site(0, '<form onsubmit="return false"><button>Go</button></form>'));
    await page.evaluate(() =>
      document.addEventListener(
        'click',
        (event) => event.target.id === 'next' && event.preventDefault(),
      ),
    );
    await page.click('button');
    await page.click('#next');
    expect(await started()).toBe(0);
  });
});
