import { beforeEach, expect, it, vi } from 'vitest';
import { onDisconnect, release } from '../../src/dom/lifecycle';
import {
  finishLeaving,
  isLeavingNode,
  onLeave,
  removeElement,
  removeElements,
} from '../../src/dom/removal';

let list, first, second;

beforeEach(() => {
  document.body.innerHTML = '<ul><li>1</li><li>2</li></ul><aside></aside>';
  [list, first, second] = document.body.querySelectorAll('*');
});

const observed = () => new Promise((resolve) => setTimeout(resolve));

it('releases at once, runs the hook once, and removes when that has finished', async () => {
  const log = [];
  let finish;
  onDisconnect(first, () => log.push('released'));
  onLeave(first, () => (log.push('hook'), new Promise((resolve) => (finish = resolve))));
  removeElements([first, second], list);
  removeElement(first);
  expect([log, isLeavingNode(first), list.textContent]).toEqual([['released', 'hook'], true, '1']);
  finish();
  await observed();
  expect([isLeavingNode(first), list.textContent]).toEqual([false, '']);
});

it('removes at once when a leave is cut short, or its hook is gone or returns no promise', () => {
  onLeave(first, () => new Promise(() => {}));
  removeElement(first);
  finishLeaving(first);
  onLeave(second, () => new Promise(() => {}))();
  removeElement(second);
  expect(list.textContent).toBe('');
  onLeave(list, () => {});
  removeElement(list);
  expect(list.isConnected).toBe(false);
});

it('reports a hook that fails, and still removes the element', async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  onLeave(first, () => Promise.reject(new Error('later')));
  onLeave(second, () => JSON.parse('{'));
  removeElements([first, second], list);
  await observed();
  expect([printed.mock.calls.length, list.textContent]).toEqual([2, '']);
  printed.mockRestore();
});

it('cleans up after a node that other code moved, whoever removes its new parent', async () => {
  const cleanups = [first, second].map((node) => {
    const cleanup = vi.fn();
    onDisconnect(node, cleanup);
    return cleanup;
  });
  const [aside, wrapper] = [document.querySelector('aside'), document.createElement('div')];
  aside.append(first);
  wrapper.append(second);
  document.body.append(wrapper);
  await observed();
  expect(cleanups.map(({ mock }) => mock.calls.length)).toEqual([0, 0]);
  release(aside);
  expect(cleanups[0]).toHaveBeenCalledOnce();
  wrapper.remove();
  await observed();
  expect(cleanups[1]).toHaveBeenCalledOnce();
});

it("does not look at other watched nodes after the library's own removal", async () => {
  for (const node of [first, second]) onDisconnect(node, () => {});
  await observed();
  const look = vi.spyOn(second, 'isConnected', 'get');
  removeElement(first);
  await observed();
  expect(look).not.toHaveBeenCalled();
});
