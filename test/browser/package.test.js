import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { bundle } from '../package/install.js';
import { STRICT_CSP, useBrowser } from './support/index.js';

const project = inject('installed').tarball;
const { page, server } = useBrowser();

const installed = (file) =>
  readFileSync(join(project.folder, 'node_modules/blockframe/dist', file));

async function openWith(script, attributes = '') {
  server.route('/script.js', { headers: { 'content-type': 'text/javascript' }, body: script });
  await page.open(
    `<!doctype html><meta charset="utf-8"><script src="/script.js" ${attributes}></script>
    <div id="app"></div><p c-app="{ count: 2 }" c-text="count * 2"></p>`,
    { headers: { 'content-security-policy': STRICT_CSP } },
  );
}

const globals = () =>
  page.evaluate(() => ['Framework', 'AppBlock', 's', 'mixhtml'].filter((name) => name in window));

it.each(['framework.min.js', 'framework.umd.js'])(
  'starts by itself from a script tag for %s',
  async (file) => {
    await openWith(installed(file));
    expect(await page.text('p')).toBe('4');
    expect(await globals()).toEqual(['Framework', 'AppBlock', 's', 'mixhtml']);
  },
);

it('starts nothing and sets no global as a module', async () => {
  await openWith(installed('framework.mjs'), 'type="module"');
  expect([await page.text('p'), await globals()]).toEqual(['', []]);
  await page.evaluate(async () => void (await import('/script.js')).start());
  expect(await page.text('p')).toBe('4');
});

it('runs an application that Vite built', async () => {
  await openWith(await bundle(project.folder, 'app.mjs'), 'type="module"');
  await page.click('button');
  expect([await page.text('button'), await page.text('p'), await globals()]).toEqual([
    '1',
    '4',
    [],
  ]);
});
