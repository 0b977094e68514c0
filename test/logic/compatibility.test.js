// @vitest-environment node
// Random schemes and updates, run here and on the npm package logic-block.
//
// The generators stay clear of the differences that docs/logic.md lists: the first call has no
// changes and later ones always have some, groups and lists are not empty and sit at the top of
// their block, and a memo depends on numbers alone.
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as ours from '../../src/index';

const peer = createRequire(import.meta.url)('logic-block');

const number = fc.integer({ min: 0, max: 5 });
const some = (item, maxLength) => fc.array(item, { minLength: 1, maxLength });
const shape = (kind, parts = {}) => fc.record({ kind: fc.constant(kind), ...parts });
const field = (...kinds) => fc.oneof(...kinds.map((kind) => shape(kind, { n: number, picks })));
const picks = some(fc.nat(), 3);

const anyField = field('value', 'lazy', 'fields', 'memo', 'reduce', 'option', 'constant', 'data');
// The peer evaluates a list once for each of its entries, so these must not count their runs.
const listField = field('value', 'option', 'constant');

const blockPlan = (depth) =>
  shape('block', {
    entries: some(
      fc.oneof(
        { arbitrary: anyField, weight: 4 },
        shape('group', { entries: some(anyField, 3) }),
        shape('list', { entries: some(listField, 3) }),
        ...(depth ? [blockPlan(depth - 1)] : []),
      ),
      6,
    ),
  });

const mapEntries = (plan, each) =>
  plan.kind === 'list'
    ? plan.entries.map(each)
    : Object.fromEntries(plan.entries.map((entry, index) => [`k${index}`, each(entry, index)]));

/** The paths of a block's numbers, those below a reducer included. */
function numberPaths(plan) {
  if (!plan.entries) return plan.kind === 'data' ? [['a']] : [[]];
  return Object.entries(mapEntries(plan, numberPaths)).flatMap(([key, paths]) =>
    paths.map((path) => [key, ...path]),
  );
}

function build(library, plan, paths) {
  const { kind, n } = plan;
  if (kind === 'block') {
    const own = numberPaths(plan).map((path) => path.join('.'));
    return library.Block(mapEntries(plan, (entry) => build(library, entry, own)));
  }
  if (plan.entries) return mapEntries(plan, (entry) => build(library, entry, paths));
  const inputs = plan.picks.map((pick) => paths[pick % paths.length]);
  const mix = (...args) => args.slice(0, -1).reduce((sum, x) => (sum * 7 + (x ?? 3)) % 101, n);
  return {
    value: () => library.value(n),
    lazy: () => library.value(() => n + 1),
    fields: () => library.fields(mix, inputs),
    memo: () => library.memo(mix, inputs),
    reduce: () => library.reduce((_draft, own) => (own ?? 0) + n),
    option: () => library.option(n, [n, 1, 2]),
    constant: () => n,
    data: () => library.value({ a: n, tags: [n] }),
  }[kind]();
}

function changesFor(plan) {
  const partial = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
  if (plan.kind === 'data') return partial({ a: number, b: number, tags: some(number, 3) });
  if (!plan.entries) return fc.oneof({ arbitrary: number, weight: 5 }, fc.constant(null));
  const parts = mapEntries(plan, changesFor);
  return plan.kind === 'list' ? fc.tuple(...parts) : partial({ ...parts, extra: number });
}

const scenario = blockPlan(2).chain((plan) =>
  fc.tuple(fc.constant(plan), changesFor(plan), some(fc.tuple(changesFor(plan), fc.boolean()), 8)),
);

function play(library, [plan, initial, steps]) {
  const reported = [];
  // The peer modifies arrays that it was given or has returned.
  const handleUpdate = (result) => reported.push(structuredClone(result));
  const instance = build(library, plan)(structuredClone(initial), { handleUpdate });
  const returned = [structuredClone(instance())];
  for (const [step, isUpdater] of steps) {
    const changes = structuredClone(step);
    returned.push(structuredClone(instance(isUpdater ? () => changes : changes)));
  }
  return { returned, reported };
}

it('gives the values that logic-block gives', () => {
  fc.assert(
    fc.property(scenario, (sample) => {
      expect(play(ours, sample)).toEqual(play(peer, sample));
    }),
    { seed: 20_240_611, numRuns: 500 },
  );
});
