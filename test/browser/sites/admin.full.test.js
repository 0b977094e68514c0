// Django's own admin, whose scripts are written for page loads: with the library, nothing differs.
import { expect, it } from 'vitest';
import { useBrowser } from '../support/index.js';
import { compareJourneys } from './support/journey.js';
import { describeOn, DJANGO_ADMIN } from './support/servers.js';

describeOn(DJANGO_ADMIN, "Django's admin under mix-boost", () => {
  const { page } = useBrowser();
  const click = (selector) => () => page.click(selector);

  /** No driver follows a popup in every browser, so the page that opened it fills it in. */
  async function addAuthorInPopup(name) {
    await page.evaluate(() => {
      const { open } = window;
      window.open = (...args) => (window.popup = open(...args));
    });
    await page.click('#add_id_author');
    await page.waitFor(
      () =>
        window.popup.document.readyState === 'complete' &&
        window.popup.document.querySelector('#id_name'),
    );
    await page.evaluate((name) => {
      window.popup.document.querySelector('#id_name').value = name;
      window.popup.document.querySelector('[name=_save]').click();
    }, name);
    await page.waitFor(() => window.popup.closed);
    expect(await page.text('#id_author :checked')).toBe(name);
  }

  async function journey({ site, step, hasLibrary }) {
    let here;
    /** A step to another page, then Back and Forward. A message is only shown the first time. */
    async function go(name, action, shows, showsAgain = shows) {
      await step(name, action, shows);
      await step(`${name}, Back`, page.back, here);
      await step(`${name}, Forward`, page.forward, showsAgain);
      here = showsAgain;
    }

    await step('open', () => page.goto(`${site.origin}/admin/`), 'Username:');
    expect(await page.evaluate(() => 'Framework' in window)).toBe(hasLibrary);
    await page.type('#id_username', 'reader');
    await page.type('#id_password', 'open sesame');
    // The login page sends a user who is logged in on to the index.
    await step('log in', click('[type=submit]'), (here = 'Site administration'));

    await go('list', click('.model-book a'), '60 books');
    await go('page', click('.paginator a[href="?p=2"]'), 'Book 11');
    await go('filter', click('#changelist-filter a[href*="in_print__exact=1"]'), '45 books');
    await page.type('#searchbar', 'Book 1');
    await go('search', click('#changelist-search [type=submit]'), '13 results');
    await go('sort', click('.column-title a'), 'Book 01\tAnn Abara\tFeb. 3, 2001\t\n\tBook 10');

    await go('add', click('.object-tools .addlink'), 'Add book');
    await step('add an author in a popup', () => addAuthorInPopup('Bram Berg'), 'Add book');
    await page.type('#id_title', 'Book 01');
    await page.type('#id_published', '2020-05-06');
    // No Back or Forward here: they would lead to the answer to a POST, which the browser refuses.
    await step('fail validation', click('[name=_save]'), 'already exists');
    await page.fill('#id_title', 'Book 01 again');
    await step('add the book', click('[name=_save]'), 'was added successfully');
    here = 'Book 01 again';

    await go('edit', click('#result_list tbody tr:nth-child(2) a'), 'Change book');
    await step('add a row', click('.add-row a'), 'Add another Chapter');
    await page.type('[name=chapter_set-0-heading]', 'Beginnings');
    await step('open the date picker', click('.date-icon'), 'Yesterday');
    await step(
      'pick a date',
      click('.calendarbox[style*=block] tr:nth-child(4) td:nth-child(3) a'),
      'Published',
    );
    await go('save', click('[name=_save]'), 'was changed successfully', 'May 12, 2020');

    await page.click('#result_list tbody tr:nth-child(1) .action-select');
    await page.click('#result_list tbody tr:nth-child(3) .action-select');
    await step(
      'choose an action',
      () => page.select('[name=action]', 'withdraw'),
      '2 of 14 selected',
    );
    // This comes back to the same address, for which only some browsers add an entry.
    await step('run it', click('[name=index]'), '2 books were withdrawn');
    here = '12 results';

    await go('open another', click('#result_list tbody tr:nth-child(2) a'), 'Change book');
    await go('ask to delete', click('.deletelink'), 'Are you sure');
    await step('delete', click('#content [type=submit]'), 'was deleted successfully');
    // Whether these two steps Back ask the server again is up to the browser.
    await step('Back to what is gone', page.back, 'Django administration');

    await step('log out', click('a[href="/admin/logout/"]'), 'Logged out');
    await step('Back after logging out', page.back, 'Django administration');
  }

  it('shows the same and sends the same as without the library', { timeout: 400_000 }, async () => {
    const pageLoads = await compareJourneys(page, DJANGO_ADMIN, journey);
    expect(pageLoads).toEqual(expect.arrayContaining(['list', 'add', 'edit']));
  });
});
