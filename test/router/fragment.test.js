import { expect, it, vi } from 'vitest';
import { add, Framework, log, settle, shown, useFreshRouter } from './support.js';

useFreshRouter();

it('follows an assignment to the hash with empty params and an attached detector', async () => {
  add('shelf');
  add('loans');
  Framework.route('shelf', { row: 1 }, false);
  location.hash = '/loans';
  await vi.waitFor(() => expect(shown()).toBe('loans'), 20_000);
  await settle();
  expect(log).toEqual(['init shelf', 'destroy shelf', 'init loans']);
  expect([Framework.getRouteParams(), Framework.isDetectorAttached('page')]).toEqual([{}, true]);
});

it('asks no guard about a fragment that matches no route, and keeps the segments', async () => {
  const onCanDeactivate = vi.fn();
  add('shelf', { onCanDeactivate });
  Framework.route('shelf');
  const changed = new Promise((resolve) => addEventListener('hashchange', resolve));
  location.hash = 'nowhere';
  await changed;
  expect([Framework.getRoute(), Framework.getRouteSegments()]).toEqual(['nowhere', ['shelf']]);
  expect(onCanDeactivate).not.toHaveBeenCalled();
});

it('takes a refused fragment back', async () => {
  const onActivationCheck = vi.fn();
  add('shelf');
  add('loans', { onActivationCheck });
  Framework.route('shelf');
  location.hash = 'loans';
  await vi.waitFor(() => expect(location.hash).toBe('#shelf'), 20_000);
  await settle();
  expect([location.hash, log]).toEqual(['#shelf', ['init shelf']]);
  expect(onActivationCheck).toHaveBeenCalledOnce();
});
