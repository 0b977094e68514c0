import { PARAGRAPHS, textOf } from '../apps/data.js';
import { $, drive, loadScripts, settle } from './driver.js';
import { expectMarkup } from './expect.js';

let writes = 0;

function write() {
  writes++;
  $('#write').click();
}

function check() {
  const firstId = (writes - 1) * PARAGRAPHS + 1;
  const expected = Array.from({ length: PARAGRAPHS }, (_, at) => `<p>${textOf(firstId + at)}</p>`);
  expectMarkup($('article'), expected.join(''));
}

drive(async ({ scripts }) => {
  await loadScripts(scripts);
  window.benchApp.paragraphs($('#root'));
  return {
    create: {
      async prepare() {
        $('#clear').click();
        await settle();
        expectMarkup($('article'), '');
      },
      act: write,
      check,
    },
    change: {
      async prepare() {
        if (!$('p')) write();
        await settle();
      },
      act: write,
      check,
    },
  };
});
