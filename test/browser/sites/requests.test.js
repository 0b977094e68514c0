// What the library's requests mean to servers that we did not write.
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { browserName, useBrowser } from '../support/index.js';
import { logIn, nextDownload } from './support/desk.js';
import { describeOn, DESKS, DJANGO } from './support/servers.js';
import { startSite } from './support/site.js';

const { page } = useBrowser();
const shows = (selector, text) => expect.poll(() => page.text(selector)).toBe(text);

for (const kind of DESKS) {
  describeOn(kind, `requests to ${kind.name}, after a boosted login`, () => {
    let site;
    let ticketCount;
    beforeAll(async () => void (site = await startSite(kind)));
    afterAll(() => site?.stop());

    const sent = (method) => site.requests.filter((request) => request.method === method);

    async function openTicket(id) {
      await page.click(`a[href="/tickets/${id}"]`);
      await shows('h1', `About Fault ${id}`);
    }

    // The login replaces the CSRF token, so each write below needs the new one.
    beforeEach(async () => {
      await page.goto(`${site.origin}/login`);
      site.requests.length = 0;
      await logIn(page);
      await shows('.flash', 'Welcome back.');
      ticketCount = parseInt(await page.text('h1'));
      expect(site.requests.filter(({ isPageLoad }) => isPageLoad)).toEqual([]);
      site.requests.length = 0;
    });

    it('gets HTML for a caller, and keeps the flash of a redirect to a whole page', async () => {
      await openTicket(1);
      await page.click('#recount');
      await shows('#state b', `${ticketCount} tickets`);
      await page.click('#close');
      await shows('.flash', 'Ticket 1 was closed.');
      expect(await page.url()).toBe(`${site.origin}/tickets`);
      expect(sent('POST')).toMatchObject([{ status: 302 }]);
    });

    it("sends a deleting form's token in a header, and not in the address", async () => {
      await openTicket(2);
      await page.click('#delete');
      await shows('.flash', 'The ticket was deleted.');
      expect(sent('DELETE')).toMatchObject([{ url: '/tickets/2?spa=yes', status: 303 }]);
    });

    it('downloads a file by its name, and shows plain text as text', async () => {
      if (browserName === 'chromium') {
        const name = await nextDownload(page, () => page.click('a[href="/export"]'));
        expect(name).toBe('Büro tickets.csv');
      }
      await page.click('a[href="/terms"]');
      await shows('body', 'Be <b>kind</b>.');
    });

    // Django has no content negotiation of its own.
    if (kind === DJANGO) return;

    it('gets JSON for slPost and fetchRequest, a failed validation too', async () => {
      const outcomes = await page.evaluate(async () => {
        const { AppBlock, slGet, slPost } = Framework;
        const failure = ({ status, response }) => [status, JSON.parse(response).errors];
        const app = new AppBlock({ el: document.querySelector('main'), data: {} });
        return {
          refused: await slPost('/tickets', { title: '' }).catch(failure),
          accepted: (await slPost('/tickets', { title: 'Lamp' })).status,
          count: await new Promise((success) => app.fetchRequest('/count', {}, { success })),
          query: JSON.parse((await slGet('/echo', { last: [1, 2], 'all[]': [1, 2] })).response),
        };
      });
      expect(outcomes).toEqual({
        refused: [422, { title: ['Give the ticket a title.'] }],
        accepted: 201,
        count: { count: ticketCount + 1 },
        query: { last: '2', all: ['1', '2'] },
      });
    });
  });
}
