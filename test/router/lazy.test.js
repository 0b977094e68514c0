import { expect, it, vi } from 'vitest';
import { add, deferred, Framework, log, pageOf, settle, shown, useFreshRouter } from './support.js';

useFreshRouter();

const addLazy = (load, members) => add('report', { component: undefined, load, ...members });

class Report {
  view() {
    return Framework.markup('main', { children: ['report'] });
  }
}

it.each([
  ['a component', () => new Report()],
  ["a module's component", () => ({ default: new Report() })],
  ["a module's class", () => ({ default: Report })],
  ["a module's function view", () => ({ default: () => Framework.html`<p>report</p>` })],
])('loads %s once, on first use', async (_name, create) => {
  const load = vi.fn(async () => create());
  addLazy(load);
  expect(load).not.toHaveBeenCalled();
  expect([Framework.route('report'), Framework.route('report?again')]).toEqual([
    undefined,
    undefined,
  ]);
  await settle();
  expect([location.hash, shown()]).toEqual(['#report?again', 'report']);
  expect(Framework.route('report')).toBeDefined();
  expect(load).toHaveBeenCalledOnce();
});

it('loads nothing for a navigation that a guard refuses', () => {
  const load = vi.fn();
  addLazy(load, { onActivationCheck: () => false });
  Framework.route('report');
  expect(load).not.toHaveBeenCalled();
});

it('never lets a slow load override a later navigation', async () => {
  const loading = deferred();
  addLazy(() => loading.promise);
  add('shelf');
  Framework.route('report');
  Framework.route('shelf');
  loading.resolve(pageOf('report'));
  await settle();
  expect([location.hash, log]).toEqual(['#shelf', ['init shelf']]);
});

it('reports a load that fails or gives no component, keeps the page, and tries again', async () => {
  const onError = vi.fn();
  Framework.configure({ onError });
  addLazy(
    vi
      .fn()
      .mockRejectedValueOnce(new Error('Offline'))
      .mockResolvedValueOnce({ Report })
      .mockResolvedValue(Report),
  );
  add('shelf');
  Framework.route('shelf');
  const pages = [];
  for (let attempt = 0; attempt < 3; attempt++) {
    Framework.route('report');
    await settle();
    pages.push(`${location.hash} ${shown()}`);
  }
  expect(pages).toEqual(['#shelf shelf', '#shelf shelf', '#report report']);
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
    'Offline',
    expect.stringContaining('"report" needs a component'),
  ]);
});
