import { SIZE, labelOf, swapped, trackedStore } from '../apps/data.js';
import { $, drive, loadScripts, settle } from './driver.js';
import { expectMarkup, expectThat, rowMarkup } from './expect.js';

const CHANGES = 200;
// Few enough that the small table keeps about its size.
const REMOVALS = 20;
// A prime, so that the changes spread over the whole table.
const STRIDE = 97;

// What the table should show, kept apart from the app's state.
let rows = [];
let lastId = 0;
let selected = 0;

async function create() {
  $('#create').click();
  rows = Array.from({ length: SIZE }, () => ({ id: ++lastId, label: labelOf(lastId) }));
  await settle();
}

const check = () =>
  expectMarkup(
    $('tbody'),
    rows.map(({ id, label }) => rowMarkup(id, label, id === selected)).join(''),
  );

const spread = (step) => (step * STRIDE) % SIZE;

/** @param stepAt Prepares one change, and gives the function that makes it. */
function repeated(count, stepAt) {
  let steps;
  return {
    async prepare() {
      if (rows.length !== SIZE) await create();
      steps = Array.from({ length: count }, (_, step) => stepAt(step));
    },
    async act() {
      for (const change of steps) {
        change();
        await window.Framework?.nextTick();
      }
    },
    check,
  };
}

const clicking = (element) => () => element.click();

drive(async ({ scripts }) => {
  await loadScripts(scripts);
  const data = trackedStore();
  window.benchApp.table($('#root'), data);
  // An island starts once the page's observer has seen it.
  await settle();
  await create();
  const rowAt = (index) => $('tbody').rows[index];
  let writes = 0;

  function writeLabel(step) {
    const row = Framework.reactive(data).rows[spread(step)];
    const label = (rows[spread(step)].label = `${labelOf(step)} ${++writes}`);
    return () => (row.label = label);
  }

  if (window.Framework) {
    writeLabel(0)();
    await Framework.nextTick();
    const shown = rowAt(0).querySelector('a').textContent;
    expectThat(shown === rows[0].label, 'A change was not rendered by the next tick.');
  }

  return {
    select: repeated(CHANGES, (step) => {
      selected = rows[spread(step)].id;
      return clicking(rowAt(spread(step)).querySelector('a'));
    }),
    // An odd number, so that the table ends up changed.
    swap: repeated(CHANGES + 1, () => (swapped(rows), clicking($('#swap')))),
    field: repeated(CHANGES, writeLabel),
    remove: repeated(REMOVALS, (step) => {
      rows.splice(1, 1);
      return clicking(rowAt(1 + step).querySelector('span'));
    }),
  };
});
