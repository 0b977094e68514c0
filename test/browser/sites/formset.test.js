// A Django formset whose rows an island adds and removes, with no script file of the page's own.
import { expect, it, onTestFinished } from 'vitest';
import { useBrowser } from '../support/index.js';
import { describeOn, DJANGO } from './support/servers.js';
import { startSite } from './support/site.js';

describeOn(DJANGO, 'a Django formset in an island', () => {
  const { page } = useBrowser();
  const field = (index, name) => `[name=parts-${index}-${name}]`;
  const remove = (index) => page.click(`fieldset:has(${field(index, 'name')}) button`);
  const hasRows = (...rows) =>
    expect
      .poll(() =>
        page.evaluate(() =>
          [...document.querySelectorAll('fieldset')]
            .filter((row) => row.getClientRects().length)
            .map((row) =>
              [...row.querySelectorAll('label input')].map(({ value }) => value).join(),
            ),
        ),
      )
      .toEqual(rows);

  async function add(index, name) {
    await page.click('#add');
    await page.waitFor(`${field(index, 'name')}:focus`);
    await page.type(field(index, 'name'), name);
  }

  it('saves added and removed rows, also after the server has refused one', async () => {
    const site = await startSite(DJANGO);
    onTestFinished(() => site.stop());
    await page.goto(`${site.origin}/tickets/1/parts`);
    await hasRows('Fuse,1', 'Cable,1');

    await add(2, 'Bulb');
    await add(3, 'Mistake');
    await add(4, 'Screw');
    await remove(0);
    await remove(3);
    await page.waitFor('#add:focus');
    await page.fill(field(4, 'quantity'), '');
    await hasRows('Cable,1', 'Bulb,1', 'Screw,');
    await page.click('#save');
    expect(await page.text('.errorlist')).toBe('This field is required.');
    await hasRows('Cable,1', 'Bulb,1', 'Screw,');

    await page.type(field(4, 'quantity'), '8');
    await add(5, 'Shade');
    await page.click('#save');
    expect(await page.text('.flash')).toBe('The parts were saved.');
    await hasRows('Cable,1', 'Bulb,1', 'Screw,8', 'Shade,1');
  });
});
