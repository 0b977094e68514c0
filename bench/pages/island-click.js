import { $, drive, loadScripts, settle } from './driver.js';
import { expectThat } from './expect.js';

const CLICKS = 200;

drive(async ({ scripts, bindings }) => {
  await loadScripts(scripts);
  await settle();
  const [button, output] = [$('button'), $('output')];
  const labels = document.querySelectorAll('span');
  expectThat(labels[bindings - 1].textContent === `Item ${bindings}`, 'The island did not start.');
  let count = 0;

  return {
    click: {
      async act() {
        for (let step = 0; step < CLICKS; step++) {
          button.click();
          count++;
          // Both libraries have rendered by the second microtask.
          await null;
          await null;
        }
      },
      check: () => expectThat(output.textContent === String(count), 'A click was not rendered.'),
    },
  };
});
