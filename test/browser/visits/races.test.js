import { expect, it } from 'vitest';
import { template } from '../hypermedia/helpers.js';
import { css, link, redirect, sitePage, useSite } from './support.js';

const site = useSite();
const { page, server, open, send, asked, address, shows, restore, stall, until, ended, html } =
  site;

const NAV = `${link('/b')}${link('/c')}<p id="out"></p>
  <form method="post" action="/save"><input name="text"><button id="boosted">Save</button></form>
  <button id="plain" mix-post="/save" mix-target="#out">Save</button>`;
const named = (title, options) => sitePage(title, `<main>${title}</main>${NAV}`, options);
const state = async () => [await page.text('main'), await address()];

it('does not pull the user back when a slow write ends after a link', async () => {
  server.route('/b', named('B'));
  server.route('/done', named('Done'));
  const cases = [
    ['mix-boost', '#boosted', redirect('/done')],
    ['mix-boost', '#plain', `Saved${template('mix-target="main"', 'Saved')}`],
    ['mix-boost', '#plain', template('mix-redirect="/done"')],
    ['mix-boost mix-select="main"', '#boosted', redirect('/done')],
    ['mix-boost mix-select="main"', '#plain', redirect('/done')],
  ];
  for (const [boost, button, reply] of cases) {
    const answer = stall('/save');
    await open(named('A', { boost }));
    await page.click(button);
    await send('#b');
    await answer(0, reply);
    await ended(2);
    expect([await state(), await html('#out')]).toEqual([['B', '/b'], '']);
  }
  expect(asked().filter((request) => request.startsWith('POST'))).toHaveLength(cases.length);
});

it('stays where Back leads, when that comes during a visit or while its styles load', async () => {
  server.route('/b', named('B'));
  const answer = stall('/c');
  const answerStyles = stall('/c.css');
  await open(named('A'));
  await send('#b');
  await page.click('#c');
  await until(() => asked().includes('GET /c'));
  await restore(-1);
  await ended(2);
  expect(await state()).toEqual(['A', '/']);

  await page.click('#c');
  await answer(1, named('C', { head: '<link rel="stylesheet" href="/c.css">' }));
  await page.waitFor('link');
  await restore(1);
  await answerStyles(0, css('main { display: none }'));
  await ended(3);
  expect([await state(), await site.matches('link')]).toEqual([['B', '/b'], false]);
});

it('shows the second of two quick clicks, with one new entry', async () => {
  const answerFirst = stall('/b');
  const answerSecond = stall('/c');
  await open(named('A'));
  await page.click('#b');
  await until(() => asked().length);
  await page.click('#c');
  await answerFirst(0, named('B'));
  await answerSecond(0, named('C'));
  await ended(2);
  expect([await state(), await page.evaluate(() => window.loads)]).toEqual([['C', '/c'], ['/c']]);
  await restore(-1);
  expect(await state()).toEqual(['A', '/']);
});

it('drops a prefetched page when a write has come between', async () => {
  let count = 0;
  server.route('/b', () => named(`B${count}`));
  server.route('/save', () => String(++count));
  await open(named('A', { boost: 'mix-boost mix-prefetch' }));
  await page.hover('#b');
  await until(() => asked().length);
  await page.evaluate(async () => {
    await Framework.slPost('/save', {});
    window.b.click();
  });
  await shows('B1');
});

it('lets a link overtake a Back that is still fetching its page', async () => {
  server.route('/b', named('B'));
  server.route('/c', named('C'));
  server.route('/save', 'Saved');
  await open(named('A'));
  await send('#b');
  await send('#plain');
  const answer = stall('/');
  await page.back();
  await until(() => asked().includes('GET /'));
  await send('#c');
  await page.back();
  await answer(1, named('A again'));
  await shows('A again');
});

it('goes on when the server has been away', async () => {
  let isAway = true;
  server.route('/save', (request) => (isAway ? void request.socket.destroy() : redirect('/b')));
  server.route('/b', named('B'));
  await open(named('A'));
  await page.type('input', 'tea');
  await send('#boosted');
  expect(await page.problems()).toHaveLength(1);
  isAway = false;
  await send('#boosted');
  expect([await state(), server.requests.at(-2).body, await site.isSameWindow()]).toEqual([
    ['B', '/b'],
    'text=tea',
    true,
  ]);
});

it('does not let a poll that is sent to the login overtake a pending form', async () => {
  server.route('/login', named('Login'));
  server.route('/done', named('Done'));
  const poll = '<p id="poll" mix-get="/poll" mix-trigger="visible" mix-target="this" hidden>0</p>';
  const replies = [
    redirect('/login'),
    template('mix-redirect="/login"'),
    { headers: { 'mix-refresh': 'true' }, body: '' },
  ];
  for (const reply of replies) {
    const answerSave = stall('/save');
    const answerPoll = stall('/poll');
    await open(sitePage('A', `<main>A</main>${NAV}${poll}`));
    await page.click('#boosted');
    await page.evaluate(() => (document.querySelector('#poll').hidden = false));
    await answerPoll(0, reply);
    await ended(1);
    await answerSave(0, redirect('/done'));
    await ended(2);
    expect([await state(), await site.isSameWindow()]).toEqual([['Done', '/done'], true]);
  }
});
