import { expect, it } from 'vitest';
import { STRICT_CSP, useBrowser } from '../support/index.js';

const { page, server } = useBrowser();
const strict = { headers: { 'content-security-policy': STRICT_CSP } };

const textsOf = (selector) =>
  page.evaluate(
    (query) => [...document.querySelectorAll(query)].map((each) => each.textContent),
    selector,
  );

it("runs what is nested up to the limit, within this engine's stack", async () => {
  const nested = (open, close, depth) => `${open.repeat(depth)} n++ ${close.repeat(depth)}`;
  const programs = [
    nested('(', ')', 490),
    nested('{', '}', 490),
    nested('String(', ')', 490),
    nested('`${', '}`', 490),
    nested('for (const x of [1]) ', '', 490),
    nested('await ', '', 490),
    nested('(() => {', '})()', 160),
    `let ${'['.repeat(490)}a${']'.repeat(490)} = 'a'; n++`,
  ];
  const islands = programs.map((text) => `<p c-app="{ n: 0 }" c-init="${text}" c-text="n"></p>`);
  await page.open(islands.join(''), strict);
  await expect.poll(() => textsOf('p')).toEqual(programs.map(() => '1'));
});

it('keeps ids, watchers and stored values whole across a morph and Back', async () => {
  const form = (version) => `<main id="main">
    <form c-app="{ version: ${version}, seen: 0, note: $persist('', 'note', 'session'),
        init() { this.$watch('note', () => this.seen++) } }">
      <input class="note" c-bind:id="$id('note')" c-model="note">
      <p c-for="row in ['a', 'b']"><input c-bind:id="$id('row')" c-bind:name="row"></p>
      <output c-text="[version, note, seen]"></output>
    </form>
    <button id="morph" mix-get="/morph" mix-target="#main" mix-morph>Morph</button>
    <a id="away" href="/away" mix-get="/away" mix-target="#main" mix-push-url>Away</a>
  </main>`;
  server.route('/morph', form(2));
  server.route('/away', '<h1>Away</h1>');
  await page.open(form(1), strict);
  const fields = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('input')].map(({ id, value }) => [id, value]),
    );
  await page.type('.note', 'a');
  await page.type('[name=b]', 'unsent');
  const before = await fields();

  await page.click('#morph');
  await expect.poll(() => page.text('output')).toBe('2,a,1');
  expect(await fields()).toEqual(before);
  await page.type('.note', 'b');
  await expect.poll(() => page.text('output')).toBe('2,ab,2');

  await page.click('#away');
  await page.waitFor('h1');
  await page.back();
  await expect.poll(() => page.text('output')).toBe('2,ab,2');
  await page.type('.note', 'c');
  await expect.poll(() => page.text('output')).toBe('2,abc,3');
  expect(await page.evaluate(() => ({ ...sessionStorage })['blockframe:note'])).toBe('"abc"');
});
