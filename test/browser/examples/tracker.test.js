import { expect, it } from 'vitest';
import { expectAccessible, useBrowser } from '../support/index.js';

const { page, server } = useBrowser();

const BASE = '/examples/tracker/';

const eventually = (read) => expect.poll(() => page.evaluate(read));
const expectText = (selector, text) => expect.poll(() => page.text(selector)).toBe(text);
const expectAt = (path, heading) =>
  eventually(() => [
    location.pathname + location.search,
    document.querySelector('main h2')?.textContent,
  ]).toEqual([BASE + path, heading]);
const follow = (path) => page.click(`a[href="${BASE}${path}"]`);
const writes = () =>
  server.requests.filter(({ method }) => method !== 'GET').map(({ method }) => method);

const ISSUE_42 = '#42 Search shows old data on phones';

async function logInAt(path) {
  await page.goto(BASE + path);
  await expectAt('login', 'Log in');
  await page.type('[name=name]', 'Zoë');
  await page.press('Enter');
}

it('logs in on the way to a deep link, edits at once, rolls back, and deletes', async () => {
  await logInAt('issues/42');
  await expectAt('issues/42', ISSUE_42);
  expect(await page.evaluate(() => document.title)).toBe(ISSUE_42);
  await page.waitFor('#history');
  await expectAccessible(page);

  const toggle = async () => {
    document.querySelector('#toggle').click();
    await new Promise((resolve) => setTimeout(resolve));
    return document.querySelector('#status').textContent;
  };
  expect(await page.evaluate(toggle)).toBe('closed');
  await expectText('#history li:last-child', 'Zoë closed it.');

  await page.click('#outage');
  await page.evaluate(() => {
    window.animated = 0;
    addEventListener('transitionrun', ({ target, propertyName }) => {
      if (target.matches('.toast') && propertyName === 'opacity') window.animated++;
    });
  });
  expect(await page.evaluate(toggle)).toBe('open');
  await expectText('.toast span', '#42 is still closed. The server is down.');
  expect(await page.text('#status')).toBe('closed');
  // A toast that has yet to fade in has nothing to fade out from.
  await page.waitFor(() => window.animated === 1 && !document.querySelector('.toast-enter-active'));
  await page.evaluate(() => document.querySelector('.toast button')?.click());
  await page.waitFor(() => window.animated === 2 && !document.querySelector('.toast'));
  await page.click('#outage');

  await page.click('#delete');
  await page.waitFor('body > dialog[open]');
  await expectAccessible(page);
  await page.press('Escape');
  await page.waitFor(() => document.activeElement.id === 'delete');
  await page.click('#delete');
  await page.click('dialog [value=yes]');
  await expectAt('issues', 'Issues');
  await expectText('[role=status]', '9,999 issues');
  expect(writes()).toEqual(['PATCH', 'PATCH', 'DELETE']);
  expect(await page.evaluate(() => document.querySelector('dialog'))).toBeNull();
});

it('takes the answer to a question that is asked again before the last one has closed', async () => {
  await logInAt('issues/42');
  await page.click('#delete');
  await page.evaluate(async () => {
    const dialog = document.querySelector('dialog');
    const closed = new Promise((resolve) => dialog.addEventListener('close', resolve));
    dialog.close();
    document.querySelector('#delete').click();
    await closed;
  });
  await page.click('dialog [value=yes]');
  await expectAt('issues', 'Issues');
  expect(writes()).toEqual(['DELETE']);
});

it('filters 10,000 issues by the query, and comes Back to the same row', async () => {
  await logInAt('');
  await expectAt('issues', 'Issues');
  expect(await page.evaluate(() => document.querySelectorAll('.issues li').length)).toBe(10_000);
  await page.type('[name=q]', 'sync slow guests');
  await page.select('[name=status]', 'closed');
  await expectAt('issues?q=sync+slow+guests&status=closed', 'Issues');
  await page.back();
  await expectAt('issues?q=sync+slow+guests', 'Issues');
  await expectText('[role=status]', '47 issues');
  const fields = () =>
    [...document.querySelectorAll('[role=search] [name]')].map(({ value }) => value);
  expect(await page.evaluate(fields)).toEqual(['sync slow guests', '', '']);
  expect(await page.text('[aria-current=page]')).toBe('Issues');
  await expectAccessible(page);

  const isFetched = () =>
    performance.getEntriesByType('resource').some(({ name }) => name.includes('/issue.js'));
  expect(await page.evaluate(isFetched)).toBe(false);
  const position = await page.evaluate(() => {
    scrollTo(0, 1200);
    document.querySelector('.issues li:nth-child(30) a').click();
    return scrollY;
  });
  await page.waitFor(() => document.querySelector('#toggle') && scrollY === 0);
  await page.back();
  await expectText('[role=status]', '47 issues');
  await eventually(() => scrollY).toBe(position);
});

it('asks before a draft is left, keeps it through a failure, and creates it once', async () => {
  await logInAt('nowhere');
  await expectAt('nowhere', 'Not found');
  await follow('issues/new');
  await page.type('[name=title]', '<b>Bold</b> plans');
  await expectAccessible(page);
  for (const leave of [() => page.evaluate(() => history.back()), () => page.click('#log-out')]) {
    await leave();
    await page.click('dialog [value=no]');
    await expectAt('issues/new', 'New issue');
  }
  await page.click('#outage');
  await page.click('#create');
  await expectText('.toast span', 'The issue was not created. The server is down.');
  await page.click('#outage');
  await page.click('#create', { count: 2 });
  await expectAt('issues/10001', '#10001 <b>Bold</b> plans');
  expect(writes()).toEqual(['POST', 'POST']);

  await follow('issues/new');
  await page.type('[name=title]', 'Never mind');
  await page.click('#log-out');
  await page.click('dialog [value=yes]');
  await expectAt('login', 'Log in');
  await page.back();
  await expectAt('login', 'Log in');
});

it('shows an error page inside the layout, whose retry fetches a failed lazy page again', async () => {
  await page.goto(`${BASE}issues/42`);
  await page.click('#outage');
  await page.type('[name=name]', 'Bo');
  await page.press('Enter');
  await expectAt('issues/42', 'This page could not be shown');
  expect(await page.text('[role=alert]')).toBe('The server is down.');
  await expectAccessible(page);
  await page.click('#outage');
  await page.click('#retry');
  await expectAt('issues/42', ISSUE_42);
  expect(await page.evaluate(() => document.activeElement.localName)).toBe('article');
  await page.goto(`${BASE}issues/none`);
  await expectText('[role=alert]', 'There is no such issue.');
  // Firefox warns of the module that the server refused.
  const problems = await page.problems();
  expect(problems.filter((problem) => !problem.includes('issue.js'))).toEqual([]);
});
