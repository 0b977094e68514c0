// @vitest-environment node
import { expect, it, vi } from 'vitest';
import { Block, createFieldReducer, fields, memo, option, reduce, value } from '../../src/index';

it('value uses its fallback in the first run only, and only for undefined', () => {
  const Form = Block({ a: value(2), b: value(({ a }) => a * 10), c: value({ x: 1 }) });
  expect(Form({ c: { y: 2 } })()).toEqual({ a: 2, b: 20, c: { y: 2 } });
  for (const kept of [null, 0, '', false]) expect(Form({ a: kept })().a).toBe(kept);
  const form = Form();
  form();
  expect(form({ a: 5 }).b).toBe(20);
});

it('fields gets the values, the own value and the draft in every run', () => {
  const sum = fields((a, b, own = 0, draft) => a + b + own + draft.c, ['a', 'b']);
  const instance = Block({ sum })({ a: 1, b: 2, c: 10 });
  expect([instance().sum, instance().sum, instance({ sum: 100 }).sum]).toEqual([13, 26, 113]);
});

it('memo keeps a direct change until a dependency changes', () => {
  const slug = memo((title, own) => `${title}:${own}`, ['title']);
  const instance = Block({ title: value('a'), slug })();
  expect(instance().slug).toBe('a:undefined');
  expect(instance({ slug: 'mine' }).slug).toBe('mine');
  expect(instance({ title: 'a' }).slug).toBe('mine');
  expect(instance({ title: 'b', slug: 'both' }).slug).toBe('b:both');
});

it('memo does not run for an unchanged object or NaN', () => {
  const calculate = vi.fn();
  const instance = Block({
    box: { w: value(1) },
    n: value(NaN),
    area: memo(calculate, ['box', 'n']),
  })();
  instance();
  instance({ box: { w: 1 }, other: 1 });
  expect(calculate).toHaveBeenCalledTimes(1);
  instance({ box: { w: 2 } });
  expect(calculate).toHaveBeenCalledTimes(2);
});

it('reduce gets the draft and the own value', () => {
  const instance = Block({ step: value(2), sum: reduce(({ step }, own = 0) => own + step) })();
  expect([instance().sum, instance({ step: 5 }).sum]).toEqual([2, 7]);
});

it('option falls back to the previous result, then to its fallback', () => {
  const instance = Block({ size: option('m', ['s', 'm', 'l']) })({ size: 'xl' });
  const sizes = [undefined, 'l', 'xl', null].map((size) => instance({ size }).size);
  expect(sizes).toEqual(['m', 'l', 'l', 'l']);
});

it('a custom reducer gets the previous value and its path, and can delegate', () => {
  const calls = [];
  const shout = createFieldReducer((draft, oldValue, path, link) => {
    calls.push([oldValue, path]);
    return value('oslo')(draft, oldValue, path, link).toUpperCase();
  });
  const instance = Block({ stops: [{ city: shout }] })();
  const first = instance();
  expect(first.stops[0].city).toBe('OSLO');
  expect(instance({ stops: [{ city: 'rome' }] }).stops[0].city).toBe('ROME');
  expect(calls).toEqual([
    [undefined, 'stops.0.city'],
    [first, 'stops.0.city'],
  ]);
});

it('a reducer can be called on plain objects', () => {
  const double = memo((n) => n * 2, ['n']);
  expect(double({ n: 2 }, undefined, 'x')).toBe(4);
  expect(double({ n: 2, x: 9 }, { n: 2 }, 'x')).toBe(9);
  expect(value(1)({}, {}, 'x')).toBeUndefined();
});

it('says what is wrong with the arguments', () => {
  expect(() => fields(() => 1)).toThrow(/array of paths/);
  expect(() => memo(['a'], () => 1)).toThrow(/a function and then/);
  expect(() => option('a')).toThrow(/allows/);
  expect(() => reduce()).toThrow(/function/);
});
