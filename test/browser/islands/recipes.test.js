/* global fades:writable */
import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { STRICT_CSP } from '../support/index.js';
import { useIslands } from './support.js';

const { page, server, texts, property, isShown, shows } = useIslands();

const sections = readFileSync(new URL('../../../docs/recipes.md', import.meta.url), 'utf8')
  .split(/^## /m)
  .slice(1);
const titleOf = (section) => section.split('\n')[0];
const sent = (method) => server.requests.filter((request) => request.method === method);
const tested = [];

const RECIPE_HEAD =
  '<script src="/recipe.js" mix-once></script><link rel="stylesheet" href="/recipe.css">';

/** A further page of the recipe's site. */
const wholePage = (title, body) => ({
  headers: { 'content-security-policy': STRICT_CSP },
  body: `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${title}</title>
    <script src="/dist/framework.min.js"></script>${RECIPE_HEAD}</head><body><h1>${title}</h1>${body}`,
});

/** Opens the recipe's first piece of HTML, with its scripts and styles. The test gets every piece,
 * then the server's code. */
function recipe(
  title,
  test,
  { head = '', headers = { 'content-security-policy': STRICT_CSP } } = {},
) {
  tested.push(title);
  it(title, async () => {
    const section = sections.find((each) => titleOf(each) === title);
    const samples = (language) =>
      [...section.matchAll(new RegExp('```' + language + '\n(.*?)```', 'gs'))].map(
        ([, code]) => code,
      );
    for (const [language, type] of Object.entries({ js: 'javascript', css: 'css' })) {
      server.route(`/recipe.${language}`, {
        headers: { 'content-type': `text/${type}` },
        body: samples(language).join(''),
      });
    }
    await page.open(`<h1>Recipe</h1>${samples('html')[0]}`, {
      head: head + RECIPE_HEAD,
      headers,
    });
    await test(...samples('html'), ...samples('js server'));
  });
}

describe('the recipes in the manual', () => {
  recipe('Click to edit', async (markup) => {
    server.route('/name', ({ body }) =>
      markup.replaceAll('Ann', new URLSearchParams(body).get('name')),
    );
    await page.click('button');
    await page.press('X');
    await page.press('Escape');
    expect([await isShown('form'), await property('input', 'value')]).toEqual([false, 'Ann']);
    await page.click('button');
    for (const key of ['B', 'o', 'Enter']) await page.press(key);
    await shows('button', 'Bo');
    expect([await isShown('button'), await isShown('form')]).toEqual([true, false]);
  });

  recipe('Bulk update', async (_, reply) => {
    server.route('/archive', reply);
    expect(await property('button', 'disabled')).toBe(true);
    await page.click('[value="1"]');
    await shows('button', 'Archive 1');
    await page.click('button');
    await shows('button', 'Archive 0');
    expect([await texts('label'), await property('input', 'checked')]).toEqual([['Offer'], false]);
    expect(sent('POST').map(({ body }) => body)).toEqual(['id=1']);
  });

  recipe('Inline validation', async (_, reply) => {
    server.route('/check', ({ url }) => (url.endsWith('email=a%40b.c') ? reply : ''));
    await page.type('input', 'a@b.c');
    await shows('p', 'That address is taken.');
    await page.press('h');
    await shows('p', '');
    expect(await property('input', 'value')).toBe('a@b.ch');
  });

  recipe('Cascading selects', async (_, reply) => {
    server.route('/cities?country=Norway', reply);
    await page.select('select', 'Norway');
    await shows('#city option', 'Oslo');
    expect(await texts('#city option')).toEqual(['Oslo', 'Bergen']);
  });

  recipe("A job's progress", async (_, running, done) => {
    let status = running.replace('40', '80');
    server.route('/jobs', running);
    server.route('/jobs/7', () => status);
    await page.click('button');
    await page.waitFor('progress[value="80"]');
    status = done;
    await shows('#job', 'Download');
    expect(await texts('[mix-trigger]')).toEqual([]);
  });

  recipe('Tabs', async () => {
    const state = async () => [
      await page.text('[aria-selected=true]'),
      await page.evaluate(() => document.activeElement.getAttribute('aria-selected')),
      await isShown('[aria-label=Details]'),
      await isShown('[aria-label=Reviews]'),
    ];
    expect(await state()).toEqual(['Details', null, true, false]);
    await page.click('button + button');
    expect(await state()).toEqual(['Reviews', 'true', false, true]);
    await page.press('ArrowRight');
    expect(await state()).toEqual(['Details', 'true', true, false]);
    await page.press('ArrowLeft');
    expect(await state()).toEqual(['Reviews', 'true', false, true]);
  });

  recipe('A modal dialog from the server', async (_, reply) => {
    server.route('/terms', reply);
    for (const close of [() => page.press('Escape'), () => page.click('dialog button')]) {
      await page.focus('button');
      await page.press('Enter');
      await page.waitFor('dialog:modal');
      await close();
      await page.waitFor(() => !document.querySelector('dialog'));
      expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Read the terms');
    }
  });

  recipe('A form in a modal dialog', async (_, dialog, saved) => {
    const [form] = /<form.*<\/form>/s.exec(dialog);
    const refused = form.replace('value=""', 'value="Buy"').replace('</p>', 'Buy what?</p>');
    server.route('/notes/new', dialog);
    server.route('/notes', ({ body }) =>
      body === 'title=Buy+tea' ? saved : { status: 422, body: refused },
    );
    const isClosed = () => !document.querySelector('dialog');

    await page.click('button');
    await page.click('dialog:modal [formmethod]');
    await page.waitFor(isClosed);

    await page.focus('button');
    await page.press('Enter');
    await page.type('dialog:modal input:focus', 'Buy\n');
    await shows('dialog:modal [role=alert]', 'Buy what?');
    await page.type('input:focus', ' tea\n');
    await page.waitFor(isClosed);
    expect([await texts('li'), sent('POST').length]).toEqual([['Buy tea'], 2]);
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe('New note');
  });

  recipe('A dropdown', async () => {
    for (const close of [() => page.click('h1'), () => page.press('Escape')]) {
      await page.click('button');
      expect(await isShown('a')).toBe(true);
      await page.focus('a');
      await close();
      expect([await isShown('a'), await property('button', 'ariaExpanded')]).toEqual([
        false,
        'false',
      ]);
    }
    expect(await page.evaluate(() => document.activeElement.localName)).toBe('button');
  });

  recipe('A toast', async (_, reply) => {
    server.route('/save', reply);
    await page.evaluate(() =>
      addEventListener(
        'mix:swap',
        () => (window.shown = document.getElementById('toasts').textContent),
      ),
    );
    await page.click('button');
    expect(await page.waitFor(() => window.shown)).toBe('Saved');
    await shows('#toasts', '');
  });

  recipe('Flash messages', async (layout, message) => {
    let flash = '';
    const pageOf = (title) => () => {
      const body = layout.replace('"status">', `"status">${flash}`);
      flash = '';
      return wholePage(title, body);
    };
    server.route('/saved', pageOf('Profile'));
    server.route('/help', pageOf('Help'));
    server.route('/profile', () => {
      flash = message;
      return { status: 302, headers: { location: '/saved' } };
    });

    for (const leave of ['#flash button', 'a']) {
      await page.click('form button');
      await shows('#flash', 'Your profile was saved. Dismiss');
      await page.click(leave);
      await shows('#flash', '');
    }
    await page.back();
    await shows('h1', 'Profile');
    expect(await page.text('#flash')).toBe('');
  });

  recipe('An expired login', async (markup, serverCode) => {
    const redirectToLogin = runInThisContext(`(${serverCode})`);
    let isLoggedIn = false;
    server.route('/tickets/7', wholePage('Ticket', markup));
    server.route('/tickets/7/comments', (request, response) => {
      if (!isLoggedIn) return void redirectToLogin(request, response);
      const comment = new URLSearchParams(request.body).get('comment');
      return `<li>${comment}</li><template mix-dispatch="sent"></template>`;
    });
    server.route('/login', ({ method, url }) => {
      if (method === 'GET')
        return wholePage('Log in', '<form method="post"><button>Go</button></form>');
      isLoggedIn = true;
      const location = new URL(url, server.origin).searchParams.get('next');
      return { status: 303, headers: { location } };
    });

    await page.goto('/tickets/7?tab=talk');
    await page.type('textarea', 'A long story');
    await page.click('button');
    await shows('h1', 'Log in');
    await page.click('button');
    await shows('h1', 'Ticket');
    expect(await page.url()).toBe(`${server.origin}/tickets/7?tab=talk`);
    await page.waitFor(() => document.querySelector('textarea').value === 'A long story');
    await page.click('button');
    await shows('li', 'A long story');
    await page.waitFor(() => document.querySelector('textarea').value === '');
  });

  recipe('A theme set before the first paint', async (markup) => {
    await page.select('select', 'dark');
    await page.reload();
    await page.waitFor(() => document.querySelector('select').value === 'dark');
    const scheme = await page.evaluate(() => getComputedStyle(document.body).colorScheme);
    expect(scheme).toBe('dark');

    server.route('/note.js', {
      headers: { 'content-type': 'text/javascript' },
      body: 'window.atFirst = getComputedStyle(document.documentElement).colorScheme;',
    });
    const note = '<script src="/note.js" mix-once></script>';
    server.route(
      '/first',
      wholePage('First', `${note}${markup}<a href="/next" mix-boost>Next</a>`),
    );
    server.route('/next', wholePage('Next', ''));
    await page.goto('/first');
    await page.click('a');
    await shows('h1', 'Next');
    expect(
      await page.evaluate(() => [window.atFirst, getComputedStyle(document.body).colorScheme]),
    ).toEqual(['dark', 'dark']);
  });

  recipe('Enter and leave animation', async () => {
    await page.evaluate(() => {
      window.fades = 0;
      addEventListener(
        'transitionrun',
        ({ propertyName }) => (fades += propertyName === 'opacity'),
      );
    });
    expect(await isShown('p')).toBe(false);
    await page.click('button');
    await page.waitFor(
      () => fades && getComputedStyle(document.querySelector('p')).opacity === '1',
    );
    await page.click('button');
    await page.waitFor(() => !document.querySelector('p').getClientRects().length);
    await page.waitFor(() => fades === 2);
  });

  recipe(
    'A sortable list',
    async () => {
      server.route('/order', { status: 204 });
      await page.drag('li', 'li:last-child');
      await expect.poll(() => sent('POST').length, { timeout: 20_000 }).toBe(1);
      const order = await texts('li');
      expect(order[0]).toBe('Dry');
      const ids = order.map((text) => `id=${['Wash', 'Dry', 'Fold'].indexOf(text) + 1}`);
      expect(sent('POST')[0].body).toBe(ids.join('&'));
    },
    { head: '<script src="/vendor/Sortable.min.js"></script>' },
  );

  it('are all tested', () => expect(tested).toEqual(sections.map(titleOf)));
});
