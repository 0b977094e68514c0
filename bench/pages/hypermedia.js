import { $, drive, loadScripts, nextEvent } from './driver.js';
import { expectMarkup, expectThat } from './expect.js';

drive(async ({ scripts, endEvent, rowCount, isStarted }) => {
  function call(caller) {
    const ended = nextEvent(endEvent);
    caller.click();
    return ended;
  }

  async function expectWorkingCallers() {
    const caller = $('tbody').lastElementChild.querySelector('button');
    $('output').textContent = '';
    await call(caller);
    expectMarkup($('output'), `Opened ${$('tbody').rows.length}`);
  }

  let revision = 0;
  function refresh(id, keepsRows) {
    let firstRow;
    return {
      prepare: () => (firstRow = $('tr')),
      act: () => call(document.getElementById(id)),
      check() {
        // The server numbers its replies, and prints the number in every row.
        const previous = revision;
        revision = Number($('tr').cells[1].textContent);
        expectThat(revision > previous, 'The reply was not applied.');
        const row = (_, at) =>
          `<tr id="row-${at + 1}"><td>Part ${at + 1}</td><td>${revision}</td>` +
          '<td><button>Open</button></td></tr>';
        expectMarkup($('tbody'), Array.from({ length: rowCount }, row).join(''));
        expectThat(firstRow.isConnected === keepsRows, 'Rows were kept or replaced wrongly.');
        return expectWorkingCallers();
      },
    };
  }

  if (isStarted) await loadScripts(scripts);
  return {
    start: { act: () => loadScripts(scripts), check: expectWorkingCallers },
    swap: refresh('swap', false),
    morph: refresh('morph', true),
  };
});
