import { figure, table } from '../support/markdown.mjs';
import { atMost } from '../support/report.mjs';
import { FLOOR } from '../support/statistics.mjs';

const GROWTH_LIMIT = 12;
/** Browsers call a task of more milliseconds than this a long one. */
const TASK_LIMIT = 50;
const STREAM_ROWS = 200;

const repeat = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join('');
const row = (index, revision, id = '') =>
  `<tr${id}><td>Part ${index}</td><td>${revision}</td></tr>`;
const inTable = (rows) => `<table><tbody id="target">${rows}</tbody></table>`;
const caller = (url, attributes = '') => `<button id="go" mix-get="${url}" ${attributes}></button>`;

/** A reply morphs `size` items, all of which have changed. */
const morph = (title, wrap, item) => ({
  title,
  size: 10_000,
  kind: 'reply',
  page: (size, url) =>
    caller(url, 'mix-target="#target" mix-morph mix-update') +
    wrap(repeat(size, (index) => item(index, 0))),
  reply: (size) => repeat(size, (index) => item(index, 1)),
});

/** Its `<output>` shows how many things are chosen. */
const island = (data, content, count = 'chosen.length') =>
  `<div c-app="${data}">${content}<output c-text="${count}"></output></div>`;
const streamRows = (revision) => repeat(STREAM_ROWS, (index) => row(index, revision));

/**
 * `kind` names the steps in pages/growth.js. `page` is the markup before the operation, and
 * `expected` is what `#target` holds after it, if that is not the `reply`.
 */
const CASES = {
  rows: morph('Morph table rows with no ids', inTable, row),
  options: morph(
    'Morph options with no ids',
    (options) => `<select id="target">${options}</select>`,
    (index, revision) => `<option>${index}.${revision}</option>`,
  ),
  spans: morph(
    'Morph spans with no ids',
    (spans) => `<p id="target">${spans}</p>`,
    (index, revision) => `<span>${index}.${revision}</span>`,
  ),
  'new-ids': morph('Morph rows whose ids are all new', inTable, (index, revision) =>
    row(index, revision, ` id="row-${index}-${revision}"`),
  ),
  models: {
    title: 'Start checkboxes, each with its own undefined path',
    size: 3000,
    kind: 'start',
    page: (size) =>
      island(
        '{ on: {} }',
        repeat(size, (index) => `<input type="checkbox" c-model="on.box${index}_SAMPLE">`),
        `on.box${size - 1}_SAMPLE ? 1 : 0`,
      ),
  },
  checkbox: {
    title: 'One click among checkboxes on one array',
    size: 3000,
    kind: 'click',
    page: (size) =>
      island(
        `{ chosen: [${repeat(size - 1, (index) => `'${index}',`)}] }`,
        repeat(size, (index) => `<input type="checkbox" value="${index}" c-model="chosen">`),
      ),
  },
  'select-all': {
    title: 'Choose all in a `<select multiple>`',
    size: 4000,
    kind: 'chooseAll',
    page: (size) =>
      island(
        '{ chosen: [] }',
        `<select multiple c-model="chosen">${repeat(size, (index) => `<option>${index}`)}</select>`,
      ),
  },
  instructions: {
    title: 'A reply of instructions, each aimed at an island',
    size: 3000,
    kind: 'reply',
    page: (size, url) =>
      `${caller(url)}<div id="target">${repeat(
        size,
        (index) => `<p id="island-${index}" c-app="{ n: ${index} }"><i c-text="n"></i></p>`,
      )}</div>`,
    reply: (size) =>
      repeat(
        size,
        (index) => `<template mix-update="#island-${index}"><b c-text="n"></b></template>`,
      ),
    expected: (size) => repeat(size, (index) => `<p id="island-${index}"><b>${index}</b></p>`),
  },
  backlog: {
    title: `A backlog of stream messages that morph ${STREAM_ROWS} rows`,
    size: 500,
    kind: 'stream',
    page: (_, url) =>
      `<div mix-stream="${url}" mix-target="#target" mix-morph mix-update></div>` +
      inTable(streamRows(0)),
    headers: { 'Content-Type': 'text/event-stream' },
    reply: (size) =>
      `retry: 600000\n\n${repeat(size, (index) => `data: ${streamRows(index + 1)}\n\n`)}` +
      'data: <template mix-dispatch="caught-up"></template>\n\n',
    expected: streamRows,
  },
};

async function lane(session, id, share, operations) {
  const cases = operations.map((name) => {
    const { kind, page, reply, expected = reply, headers } = CASES[name];
    const size = CASES[name].size * share;
    const url = reply && session.serve(`/growth/${name}/${size}`, reply(size), headers);
    return { name, kind, size, markup: page(size, url), expected: expected?.(size) };
  });
  const path = await session.servePage('/growth', 'growth');
  return { id, path, options: { scripts: [session.library], cases } };
}

const growthOf = ({ small, large }, name) =>
  Math.max(large[name].script, FLOOR) / Math.max(small[name].script, FLOOR);

export default {
  title: 'Ten times the job',
  contenders: ['blockframe'],
  operations: Object.keys(CASES),
  samples: 5,

  async run({ session, compare, operations, samples }) {
    const results = { small: {}, large: {} };
    async function add(chosen, plan) {
      if (!chosen.length) return;
      const lanes = [
        await lane(session, 'small', 0.1, chosen),
        await lane(session, 'large', 1, chosen),
      ];
      const part = await compare({ lanes, operations: chosen, isHidden: true, ...plan });
      for (const id in part) Object.assign(results[id], part[id]);
    }
    const isBacklog = (name) => name === 'backlog';
    await add(
      operations.filter((name) => !isBacklog(name)),
      { samples, warmUps: 2 },
    );
    // One of its samples is hundreds of morphs, so it needs few.
    await add(operations.filter(isBacklog), {
      samples: Math.ceil(samples / 2),
      warmUps: 1,
      tracesTasks: true,
    });
    return results;
  },

  report: (results) => [
    'Script time in milliseconds at a tenth of the size and at the whole size, on a page that ' +
      `is not displayed. Their ratio should be at most ${GROWTH_LIMIT}.`,
    table(
      ['', 'Size', 'A tenth', 'The whole', 'Ratio'],
      Object.keys(results.large).map((name) => [
        CASES[name].title,
        figure(CASES[name].size),
        figure(results.small[name].script, 1),
        figure(results.large[name].script, 1),
        figure(growthOf(results, name), 1),
      ]),
    ),
    results.large.backlog &&
      `The longest task during the backlog takes ${figure(results.large.backlog.longestTask, 1)} ms.`,
  ],

  targets: (results) => [
    ...Object.keys(results.large).map((name) =>
      atMost(`${name}, script time at ten times the size`, growthOf(results, name), GROWTH_LIMIT),
    ),
    ...(results.large.backlog
      ? [atMost('backlog, the longest task in ms', results.large.backlog.longestTask, TASK_LIMIT)]
      : []),
  ],
};
