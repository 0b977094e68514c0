// @vitest-environment node
import { expect, it, vi } from 'vitest';
import { admit } from '../../src/http/gate';

const read = { method: 'GET', lane: 'read' };
const write = { method: 'POST', key: ['/notes', 'text'] };

it('lets the newest read of a lane supersede the earlier ones, and no others', () => {
  const gate = new Map();
  const tickets = [read, { method: 'GET' }, read].map((intent) => admit(gate, intent));
  expect(tickets.map(({ signal }) => signal.aborted)).toEqual([true, false, false]);
  expect(gate.size).toBe(2);
});

it('drops a request while its equal is in flight, but not a different or a later one', () => {
  const gate = new Map();
  const first = admit(gate, write);
  expect(admit(gate, { ...write, key: ['/notes', 'text'] })).toBeUndefined();
  expect(admit(gate, { ...write, key: ['/notes', 'other'] })).toBeDefined();
  first.end();
  expect(admit(gate, write)).toBeDefined();
});

it('supersedes a write while it waits, and never once it is sent', () => {
  const gate = new Map();
  const delayed = { method: 'PUT', lane: 'PUT /notes', isWaiting: true };
  const [first, second] = [admit(gate, delayed), admit(gate, delayed)];
  second.isWaiting = false;
  admit(gate, delayed);
  expect([first.signal.aborted, second.signal.aborted]).toEqual([true, false]);
});

it('retries only the latest queued request, once, when the way is clear', () => {
  const gate = new Map();
  const [own, earlier, latest] = [vi.fn(), vi.fn(), vi.fn(() => gate.size)];
  const first = admit(gate, { ...write, retry: own });
  for (const retry of [earlier, latest, undefined]) admit(gate, { ...write, retry });
  expect(latest).not.toHaveBeenCalled();
  first.end();
  first.end();
  expect(latest.mock.results).toEqual([{ type: 'return', value: 0 }]);
  expect(own).not.toHaveBeenCalled();
  expect(earlier).not.toHaveBeenCalled();
});
