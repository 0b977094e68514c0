// @vitest-environment node
import { beforeEach, expect, it, vi } from 'vitest';
import { createBlock } from '../../src/index';
import { useEmptyPage } from './page.js';

const log = useEmptyPage();
let shop, remote;

beforeEach(() => {
  remote = createBlock('shell').connect('shop');
  shop = createBlock('shop');
});

it('calls listeners in order with the name of the caller, past one that fails', () => {
  const calls = [];
  shop.events.sold('unheard');
  remote.listenEvents({ sold: () => calls.missing.key });
  shop.listenEvents({
    sold(...args) {
      calls.push([this.trigger, ...args].join());
    },
  });
  remote.listenEvents({ sold: () => calls.push('last') });
  expect(remote.events.sold('tea', 2)).toBeUndefined();
  shop.events.sold('jam');
  shop.connect('shell').events.sold('another block');
  expect(calls).toEqual(['shell,tea,2', 'last', 'shop,jam', 'last']);
  expect(log.error).toHaveBeenCalledTimes(2);
});

it('takes listeners and kept functions from before the block exists', () => {
  const early = shop.connect('late');
  const [listener, { double }] = [vi.fn(), early.methods];
  early.listenEvents({ constructor: listener });
  const late = createBlock('late');
  late.addMethods({ double: (n) => n * 2 });
  late.events.constructor(double(2));
  expect(listener.mock.calls).toEqual([[4]]);
});

it('returns the result or the exception of a method', () => {
  const promise = Promise.resolve();
  shop.addMethods({
    wait: () => promise,
    fail: () => promise.missing.key,
    who() {
      return this.trigger;
    },
  });
  expect(remote.methods.wait()).toBe(promise);
  expect(remote.methods.fail).toThrow(TypeError);
  expect([remote.methods.who(), shop.methods.who()]).toEqual(['shell', 'shop']);
  expect(remote.methods.toString).toThrow('no method "toString"');
});

it('does not let events and methods be written to, or take what is not a function', () => {
  expect(() => (remote.methods.add = () => {})).toThrow(TypeError);
  expect(() => (remote.events.sold = () => {})).toThrow(TypeError);
  expect(() => shop.addMethods({ good() {}, bad: 1 })).toThrow(/function for "bad"/);
  expect(remote.methods.good).toThrow(/no method/);
});

it('keeps the first method of a name, until its own remover frees it', () => {
  const removeFirst = shop.addMethods({ a: () => 1 });
  const removeSecond = shop.addMethods({ a: () => 2, b: () => 2 });
  expect(log.error).toHaveBeenCalledTimes(1);
  expect(remote.methods.b()).toBe(2);
  removeSecond();
  expect(remote.methods.a()).toBe(1);
  removeFirst();
  shop.addMethods({ a: () => 3 });
  removeFirst();
  expect(remote.methods.a()).toBe(3);
});

it('removes one name or all, only of its own call, and warns of an unknown name', () => {
  const listener = vi.fn();
  const remove = shop.listenEvents({ a: listener, b: listener });
  shop.listenEvents({ a: listener });
  remove('a');
  remove('a');
  remove('c');
  shop.events.a('a');
  shop.events.b('b');
  remove();
  shop.events.b('gone');
  expect(listener.mock.calls).toEqual([['a'], ['b']]);
  expect(log.warn).toHaveBeenCalledTimes(1);
});
