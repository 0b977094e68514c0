import { $, drive, loadScripts, nextEvent, settle } from './driver.js';
import { expectMarkup, expectThat } from './expect.js';

const expectCount = (count) =>
  expectThat($('output').textContent === String(count), `The island does not count ${count}.`);

const lastBox = () => $('input:last-of-type');

/** For each kind of case, what is timed and what must hold after it. */
const KINDS = {
  reply: ({ expected }) => ({
    act() {
      const ended = nextEvent('mix:end');
      $('#go').click();
      return ended;
    },
    check: () => expectMarkup($('#target'), expected),
  }),

  stream: ({ expected }) => ({
    timesArrival: true,
    act: () => nextEvent('caught-up'),
    check: () => expectMarkup($('#target'), expected),
  }),

  start: () => ({
    timesArrival: true,
    async check() {
      expectCount(0);
      lastBox().click();
      await settle();
      expectCount(1);
    },
  }),

  click: ({ size }) => ({
    act: () => lastBox().click(),
    check() {
      expectCount(size);
      expectThat(!$('input:not(:checked)'), 'A box is not checked.');
    },
  }),

  chooseAll: ({ size }) => ({
    // The browser does this part for a user, so it is not timed.
    prepare() {
      for (const option of $('select').options) option.selected = true;
    },
    act() {
      for (const type of ['input', 'change']) {
        $('select').dispatchEvent(new Event(type, { bubbles: true }));
      }
    },
    check() {
      expectCount(size);
      expectThat($('select').selectedOptions.length === size, 'An option is not selected.');
    },
  }),
};

/** With `timesArrival`, the markup enters the page within the sample; otherwise before it. */
function operationOf(details) {
  const { timesArrival, prepare, act, check } = KINDS[details.kind](details);
  const template = document.createElement('template');
  let content;
  let samples = 0;
  return {
    async prepare() {
      // A page compiles its expressions once. With old names, only the small one would find them cached.
      template.innerHTML = details.markup.replaceAll('_SAMPLE', `_${++samples}`);
      content = document.importNode(template.content, true);
      $('#root').replaceChildren(timesArrival ? '' : content);
      await settle();
      prepare?.();
    },
    act() {
      if (timesArrival) $('#root').append(content);
      return act?.();
    },
    check,
  };
}

drive(async ({ scripts, cases }) => {
  await loadScripts(scripts);
  return Object.fromEntries(cases.map((details) => [details.name, operationOf(details)]));
});
