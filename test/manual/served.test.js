// @vitest-environment node
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { createHandler, STRICT_CSP } from '../../examples/handler.mjs';
import { addressOf, renderMarkdown } from '../../examples/manual-markdown.mjs';
import { PAGES } from './files.js';

const server = createServer(createHandler());
let origin;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => server.close().closeAllConnections());

it('serves each page under the strict policy, with links that all lead somewhere', async () => {
  const bodies = new Map();
  async function bodyAt(path) {
    if (!bodies.has(path)) {
      const response = await fetch(origin + path);
      expect([path, response.status]).toEqual([path, 200]);
      expect(response.headers.get('content-security-policy')).toBe(STRICT_CSP);
      bodies.set(path, await response.text());
    }
    return bodies.get(path);
  }
  const broken = [];
  for (const path of PAGES.map(addressOf)) {
    for (const [, href] of (await bodyAt(path)).matchAll(/<a [^>]*?href="(?!https?:)([^"]*)"/g)) {
      const { pathname, hash } = new URL(href, origin + path);
      const body = await bodyAt(pathname);
      const needsId = hash && pathname.startsWith('/manual/');
      if (needsId && !body.includes(` id="${hash.slice(1)}"`)) broken.push(`${path}: ${href}`);
    }
  }
  expect(broken).toEqual([]);
});

it.each(['/manual/gone', '/manual/views.md', '/manual/package.json'])('has no %s', async (path) => {
  expect((await fetch(origin + path)).status).toBe(404);
});

it('prints a query as text', async () => {
  const body = await (await fetch(`${origin}/manual/search?q="><b>`)).text();
  expect(body).toContain('value="&#34;&#62;&#60;b&#62;"');
  expect(body).toContain('No sections found.');
});

it('names the path of a file that it does not serve', () => {
  expect(renderMarkdown('docs/servers/rails.md', '[A site](../../test/rails)').html).toBe(
    '<p>A site (<code>test/rails</code>)</p>\n',
  );
});
