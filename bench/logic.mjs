// Logic blocks beside the npm package logic-block, in Node.
import { deepStrictEqual } from 'node:assert';
import { createRequire } from 'node:module';
import * as ours from '../dist/framework.mjs';

const peer = createRequire(import.meta.url)('logic-block');

const range = (length) => Array.from({ length }, (_, index) => index);
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** 100 inputs, 50 derived fields and 50 memos. Each edit changes one input. */
function form({ Block, value, fields, memo }) {
  const scheme = {};
  for (const line of range(50)) {
    scheme[`qty${line}`] = value(1);
    scheme[`price${line}`] = value(line + 1);
    scheme[`sum${line}`] = fields((qty, price) => qty * price, [`qty${line}`, `price${line}`]);
    scheme[`label${line}`] = memo((sum) => `${sum.toFixed(2)} EUR`, [`sum${line}`]);
  }
  const instance = Block(scheme)();
  instance();
  return (edit) => instance({ [`qty${edit % 50}`]: edit });
}

/** A nested block for each item, and a total over them. Each edit changes one item. */
function list({ Block, value, fields, updateArray }) {
  const Line = Block({
    qty: value(1),
    price: value(5),
    sum: fields((qty, price) => qty * price, ['qty', 'price']),
  });
  const instance = Block({
    lines: range(1000).map(() => Line),
    total: fields((lines) => lines.reduce((total, line) => total + line.sum, 0), ['lines']),
  })();
  instance();
  return (edit) => instance({ lines: updateArray((edit * 37) % 1000, { qty: edit }) });
}

/** The same list as plain data. Each edit sends a copy with one new item. */
function plainList({ Block, value, fields }) {
  let lines = range(1000).map(() => ({ qty: 1, price: 5 }));
  const sum = (items) => items.reduce((total, { qty, price }) => total + qty * price, 0);
  const instance = Block({ lines: value(lines), total: fields(sum, ['lines']) })();
  instance();
  return (edit) => {
    lines = lines.with((edit * 37) % 1000, { qty: edit, price: 5 });
    return instance({ lines });
  };
}

const CASES = [
  { name: 'form of 200 fields', create: form, edits: 500, rounds: 9 },
  // The peer evaluates a list once for each of its entries, so one edit takes it seconds.
  { name: 'list of 1,000 nested blocks', create: list, edits: 1, rounds: 1 },
  // Both libraries keep such an array by reference: the time is the caller's copy and the sum.
  { name: 'list of 1,000 plain items', create: plainList, edits: 1000, rounds: 9, isPlain: true },
];

const LIST_SIZES = [1000, 10_000];

/** Each edit leaves the list as long as it was, or nearly. */
const LIST_EDITS = {
  'push through `state`': ({ state }) => state.lines.push({ qty: 1, price: 5 }),
  'edit every item through `state`': ({ state }, qty) => {
    state.lines = state.lines.map((line) => ({ ...line, qty }));
  },
  'edit every item in a call': (instance, qty) =>
    instance(({ lines }) => ({ lines: lines.map((line) => ({ ...line, qty })) })),
};

/** @returns The median milliseconds of each edit, at each of `LIST_SIZES`. */
export function measureGrowth({ quick = false } = {}) {
  const { Block, value, fields } = ours;
  const sum = (lines) => lines.reduce((total, { qty, price }) => total + qty * price, 0);
  const Order = Block({ lines: value([]), total: fields(sum, ['lines']) });

  return Object.entries(LIST_EDITS).map(([name, edit]) => {
    const sides = LIST_SIZES.map((size) => {
      const instance = Order({ lines: range(size).map(() => ({ qty: 1, price: 5 })) });
      deepStrictEqual(instance.state.total, size * 5);
      return { instance, times: [] };
    });
    for (const round of range(quick ? 15 : 45)) {
      for (const { instance, times } of sides) {
        const start = performance.now();
        edit(instance, round + 2);
        times.push(performance.now() - start);
        deepStrictEqual(instance.state.total, sum(instance().lines));
      }
    }
    return { name, times: sides.map(({ times }) => median(times)) };
  });
}

/** @returns The median milliseconds of one edit, for each case and library. */
export default async function measure({ quick = false } = {}) {
  return CASES.map(({ name, create, edits, rounds, isPlain }) => {
    const sides = [ours, peer].map((library) => ({ edit: create(library), times: [] }));
    // The libraries take turns, so that a busy moment slows both.
    for (const round of range(quick ? Math.ceil(rounds / 3) : rounds)) {
      const [ourValues, peerValues] = sides.map(({ edit, times }) => {
        const start = performance.now();
        const values = range(edits).map((index) => edit(round * edits + index + 2));
        times.push((performance.now() - start) / edits);
        return values;
      });
      // Only the last value is compared: the peer modifies the arrays of earlier ones.
      deepStrictEqual(ourValues.at(-1), peerValues.at(-1));
    }
    return { name, isPlain, ours: median(sides[0].times), peer: median(sides[1].times) };
  });
}
