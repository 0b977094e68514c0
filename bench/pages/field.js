import { SIZE, buildRows, labelOf, trackedStore } from '../apps/data.js';
import { $, drive, loadScripts } from './driver.js';
import { expectMarkup, expectThat, rowMarkup } from './expect.js';

const CHANGES = 1000;
// A prime, so that the changes spread over the whole table.
const STRIDE = 97;

drive(async ({ scripts }) => {
  await loadScripts(scripts);
  const { nextTick, reactive } = Framework;
  const plainRows = buildRows(SIZE);
  const store = reactive({ ...trackedStore(), rows: plainRows });
  window.benchApp.reactiveTable($('#root'), store);
  const { rows } = store;
  let count = 0;

  async function change(afterEach) {
    for (let step = 0; step < CHANGES; step++) {
      const index = (step * STRIDE) % SIZE;
      const label = `${labelOf(index)} ${++count}`;
      rows[index].label = label;
      await nextTick();
      afterEach?.(index, label);
    }
  }

  // Reading the DOM after each change would spoil the timing, so that is done once, beforehand.
  const links = document.querySelectorAll('.col-md-4 a');
  await change((index, label) =>
    expectThat(links[index].textContent === label, 'A change was not rendered by the next tick.'),
  );

  return {
    change: {
      act: () => change(),
      check: () =>
        expectMarkup($('tbody'), plainRows.map((row) => rowMarkup(row.id, row.label)).join('')),
    },
  };
});
