import { $, drive, nextEvent } from './driver.js';
import { expectMarkup, expectThat } from './expect.js';

/** A reader stays longer than this. Meanwhile both libraries finish saving the page before. */
const readPage = () => new Promise((resolve) => setTimeout(resolve, 400));

drive(({ endEvent, rowCount }) => {
  const shownNumber = () => Number(document.title.split(' ')[1]);
  let expected;
  let previous;
  let newest = 0;

  function goTo(number, action) {
    const ended = nextEvent(endEvent);
    expected = number;
    action();
    return ended;
  }

  /** Always to a page that has not been seen, for which Turbo renders no preview first. */
  function next() {
    previous = shownNumber();
    $('#next').search = `?page=${++newest}`;
    return goTo(newest, () => $('#next').click());
  }

  function check() {
    const row = (_, at) =>
      `<tr><td>Part ${at + 1}</td><td>${expected}</td><td><a>Open</a></td></tr>`;
    expectThat(shownNumber() === expected, 'The title is of another page.');
    expectMarkup($('tbody'), Array.from({ length: rowCount }, row).join(''));
  }

  return {
    visit: { prepare: readPage, act: next, check },
    back: {
      prepare: () => next().then(readPage),
      act: () => goTo(previous, () => history.back()),
      check,
    },
    many: {
      async prepare() {
        for (let count = 0; count < 200; count++) await next();
        check();
        await readPage();
      },
    },
  };
});
