import { describe, expect, it } from 'vitest';
import { useBrowser } from '../support/index.js';

const { page, server } = useBrowser();

const eventually = (read) => expect.poll(() => page.evaluate(read));

it('leaves a state that is no plain object as it is', async () => {
  await page.open('');
  const changed = await page.evaluate(() =>
    ['tab2', '', 0, 7, false, [1, 2], new Date(5), new Map([[1, 2]])].filter((state) => {
      history.replaceState(state, '');
      Framework.start()();
      const describe = (value) => value.constructor.name + JSON.stringify(value);
      return describe(history.state) !== describe(state);
    }),
  );
  expect(changed).toEqual([]);
});

describe.each([
  ['with', ''],
  ['without', '<script>window.navigation = undefined</script>'],
])('an entry whose state is a string, %s the Navigation API', (_name, head) => {
  it('gets its content back after a pushed swap', async () => {
    server.route('/news', '<p>news</p>');
    await page.open(
      `<a href="/news" mix-get mix-target="#side" mix-push-url>News</a><aside id="side">none</aside>
      <script>history.replaceState('tab2', ''); Framework.start()</script>`,
      { head },
    );
    const read = () => [location.pathname, document.querySelector('#side').textContent];
    await page.click('a');
    await eventually(read).toEqual(['/news', 'news']);
    await page.back();
    await eventually(read).toEqual(['/', 'none']);
    expect(await page.evaluate(() => history.state)).toBe('tab2');
    await page.forward();
    await eventually(read).toEqual(['/news', 'news']);
  });

  it('is not lost when a guard refuses to go Back to it', async () => {
    await page.open('<main id="page"></main>', { head });
    await page.evaluate(() => {
      const { addRoute, route } = Framework;
      addRoute('list', { root: 'page', component: () => 'list' });
      addRoute('edit', { root: 'page', component: () => 'edit', onCanDeactivate: () => window.ok });
      route('list');
      history.replaceState('tab2', '');
      route('edit');
      window.moves = 0;
      addEventListener('popstate', () => window.moves++);
      history.back();
    });
    await page.waitFor(() => window.moves === 2 && (window.ok = true));
    expect(await page.evaluate(() => [location.hash, history.state.blockframeOwner])).toEqual([
      '#edit',
      'router',
    ]);
    await page.back();
    await eventually(() => [location.hash, document.body.innerText, history.state]).toEqual([
      '#list',
      'list',
      'tab2',
    ]);
  });
});
