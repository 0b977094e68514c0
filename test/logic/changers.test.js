// @vitest-environment node
import { expect, it, vi } from 'vitest';
import { Block, copy, createHandler, extend, inherit, value, withHandler } from '../../src/index';

function logging() {
  const log = [];
  return [log, (name) => createHandler(() => log.push(name))];
}

it('extend merges groups, replaces other entries in place, and drops handlers', () => {
  const [log, handler] = logging();
  const Base = Block({ a: 1, group: { x: 1 }, list: [1, 2], part: Block({ p: 1 }) }, handler('a'));
  const result = extend(Base, { z: 9, group: { y: 2 }, list: [3], part: { q: 2 } }, { a: 5 })()();
  expect(JSON.stringify(result)).toBe(
    '{"a":5,"group":{"x":1,"y":2},"list":[3],"part":{"q":2},"z":9}',
  );
  expect(log).toEqual([]);
  expect(Base()().group).toEqual({ x: 1 });
});

it('copy keeps the scheme and the handler', () => {
  const [log, handler] = logging();
  const Base = Block({ a: value(1) }, handler('base'));
  expect(copy(Base)).not.toBe(Base);
  expect(copy(Base)()()).toEqual({ a: 1 });
  expect(log).toEqual(['base']);
});

it('inherit runs the handler of the parent, then its own, and not that of the extension', () => {
  const [log, handler] = logging();
  const Parent = Block({ a: 1 }, () => () => log.push('parent'));
  expect(inherit(Parent, Block({ b: 2 }, handler('no')), handler('own'))()()).toEqual({
    a: 1,
    b: 2,
  });
  inherit(Parent, {})()();
  inherit({}, {}, handler('alone'))()();
  expect(log).toEqual(['parent', 'own', 'parent', 'alone']);
});

it('inherit refuses what is not a source or a handler', () => {
  expect(() => inherit(5, {})).toThrow(TypeError);
  expect(() => inherit({}, () => {})).toThrow(TypeError);
  expect(() => inherit({}, {}, () => {})).toThrow(TypeError);
});

it('withHandler replaces the handler, and reports and returns what is not a source', () => {
  const [log, handler] = logging();
  withHandler(Block({}, handler('old')), handler('new'))()();
  expect(log).toEqual(['new']);
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(withHandler('text', handler('x'))).toBe('text');
  expect(errors).toHaveBeenCalledTimes(1);
  errors.mockRestore();
});
