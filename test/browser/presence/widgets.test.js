// The recipes of docs/widgets.md, as they are written there, with the real packages.
/* global $, $$, set, morph, Chart, Sortable, bootstrap */
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { browserName, STRICT_CSP } from '../support/index.js';
import { sectionsOf } from '../support/markdown.js';
import { useStrictPage } from './support.js';

const { page, server, open, leaveAndReturn } = useStrictPage();
const sections = sectionsOf(
  readFileSync(new URL('../../../docs/widgets.md', import.meta.url), 'utf8'),
);

const DEFAULT_POLICY = "trustedTypes.createPolicy('default', { createHTML: (html) => html });";

/** Opens a recipe, and gives its markup. */
async function openRecipe(title, files, needsDefaultPolicy = false) {
  const [html, js] = sections.find((each) => each.title === title).samples.map(({ code }) => code);
  const prelude = needsDefaultPolicy ? `if (window.trustedTypes) ${DEFAULT_POLICY}` : '';
  server.route('/recipe.js', {
    headers: { 'content-type': 'text/javascript' },
    body: prelude + js,
  });
  const tags = files.map((file) =>
    file.endsWith('.css')
      ? `<link rel="stylesheet" href="/node_modules/${file}">`
      : `<script src="/node_modules/${file}"></script>`,
  );
  await open(html, {
    head: `${tags.join('')}<script src="/recipe.js"></script>`,
    policy: `${STRICT_CSP}${needsDefaultPolicy ? ' default' : ''}; img-src 'self' data:`,
  });
  return html;
}

const morphTo = (html) => page.evaluate((html) => morph(html), html);

/** Notes the live instance. @returns Whether it is the one that was noted before. */
const isSameInstance = (source) =>
  page.evaluate(`(() => {
    const instance = ${source}, all = (window.instances ??= []);
    return all.at(-1)?.deref() === instance || !all.push(new WeakRef(instance));
  })()`);

/** Removes the widget. Nothing of it may stay, in the page or in memory. */
async function expectNoLeak() {
  await morphTo('');
  const rest = await page.evaluate(() => $$('body *').map(({ localName }) => localName));
  expect(rest).toEqual(['nav', 'a', 'main']);
  if (browserName !== 'chromium') return;
  await page.click('nav');
  const alive = async () => {
    await page.cdp.send('HeapProfiler.collectGarbage');
    return page.evaluate(() => window.instances.filter((each) => each.deref()).length);
  };
  await expect.poll(alive, { timeout: 20_000 }).toBe(0);
}

it('tom-select', async () => {
  const files = ['tom-select/dist/js/tom-select.base.js', 'tom-select/dist/css/tom-select.css'];
  const html = await openRecipe('tom-select', files, true);
  const instance = "$('select').tomselect";
  const state = () =>
    page.evaluate(() => [
      $$('.ts-wrapper').length,
      $('.ts-control .item').textContent,
      new FormData($('form')).get('fruit'),
      Object.keys($('select').tomselect.options).sort().join(),
      $('select').classList.contains('ts-hidden-accessible'),
    ]);
  await isSameInstance(instance);
  await page.click('.ts-control');
  await page.click('.option[data-value=Pear]');
  await morphTo(html);
  expect(await state()).toEqual([1, 'Pear', 'Pear', 'Apple,Pear', true]);
  await morphTo(html.replace('Apple', 'Fig</option><option>Plum'));
  expect(await state()).toEqual([1, 'Pear', 'Pear', 'Fig,Pear,Plum', true]);
  expect(await isSameInstance(instance)).toBe(true);
  await leaveAndReturn();
  expect(await state()).toEqual([1, 'Pear', 'Pear', 'Fig,Pear,Plum', true]);
  await isSameInstance(instance);
  await expectNoLeak();
});

it('flatpickr', async () => {
  const files = ['flatpickr/dist/flatpickr.js', 'flatpickr/dist/flatpickr.css'];
  const html = await openRecipe('flatpickr', files, true);
  const instance = "$('[name=day]')._flatpickr";
  const state = () =>
    page.evaluate(() => {
      const { value, readOnly, _flatpickr: picker } = $('[name=day]');
      const days = [picker.selectedDates[0], picker.config.minDate].map((day) => day.getDate());
      return [$$('.flatpickr-calendar').length, value, readOnly, ...days];
    });
  await isSameInstance(instance);
  await morphTo(html.replace('01-15', '01-16'));
  expect(await state()).toEqual([1, '2030-01-16', true, 16, 10]);
  await page.click('[name=day]');
  await page.click('[aria-label="January 20, 2030"]');
  const nav = await page.evaluate(() => $('nav').outerHTML);
  await page.evaluate(
    (body) => morph(body, 'body'),
    `${nav}<main>${html.replace('01-10', '01-12')}</main>`,
  );
  expect(await state()).toEqual([1, '2030-01-20', true, 20, 12]);
  expect(await isSameInstance(instance)).toBe(true);
  await leaveAndReturn();
  expect(await state()).toEqual([1, '2030-01-20', true, 20, 12]);
  await isSameInstance(instance);
  await expectNoLeak();
});

it('Chart.js', async () => {
  const html = await openRecipe('Chart.js', ['chart.js/dist/chart.umd.js']);
  const instance = "Chart.getChart($('canvas'))";
  const state = () =>
    page.evaluate(() => {
      const chart = Chart.getChart($('canvas'));
      const isSized = $('canvas').offsetWidth === Math.round(chart.width) && chart.width > 300;
      return [Object.keys(Chart.instances).length, chart.data.labels.join(), isSized];
    });
  await isSameInstance(instance);
  await morphTo(html.replace('May: 3', 'July: 8'));
  expect(await state()).toEqual([1, 'July,June', true]);
  expect(await isSameInstance(instance)).toBe(true);
  await leaveAndReturn();
  expect(await state()).toEqual([1, 'July,June', true]);
  await isSameInstance(instance);
  await expectNoLeak();
});

it('SortableJS', async () => {
  const html = await openRecipe('SortableJS', ['sortablejs/Sortable.js']);
  const instance = "Sortable.get($('ul'))";
  const state = () =>
    page.evaluate(() => [
      $$('li')
        .map((li) => li.textContent)
        .join(),
      Framework.appOf($('ul')).data.tasks.join(),
    ]);
  /** Drags with mouse events alone, as no driver starts a native drag. */
  async function dragFirstToEnd() {
    await page.evaluate(() => {
      const sortable = Sortable.get($('ul'));
      sortable.nativeDraggable = false;
      sortable.option('forceFallback', true);
    });
    await page.drag('li', 'li:last-of-type', { steps: 30 });
    // Its destroy() reads this to know which listeners it added.
    await page.evaluate(() => (Sortable.get($('ul')).nativeDraggable = true));
  }
  await isSameInstance(instance);
  await morphTo(html.replace("'Dry', 'Fold'", "'Iron'"));
  await dragFirstToEnd();
  await expect.poll(state).toEqual(['Iron,Wash', 'Iron,Wash']);
  await morphTo(html.replace("'Dry', 'Fold'", "'Iron'"));
  expect(await state()).toEqual(['Iron,Wash', 'Iron,Wash']);
  expect(await isSameInstance(instance)).toBe(true);
  await leaveAndReturn();
  await dragFirstToEnd();
  await expect.poll(state).toEqual(['Wash,Iron', 'Wash,Iron']);
  await isSameInstance(instance);
  await expectNoLeak();
});

it("Bootstrap's modal", async () => {
  const files = ['bootstrap/dist/js/bootstrap.js', 'bootstrap/dist/css/bootstrap.css'];
  const html = await openRecipe("Bootstrap's modal", files);
  const instance = "bootstrap.Modal.getInstance($('.modal'))";
  const state = () =>
    page.evaluate(() => [
      $('.modal p').checkVisibility() && $('.modal p').textContent,
      $$('.modal-backdrop').length,
      document.body.className,
      bootstrap.Modal.getInstance($('.modal'))._isShown,
    ]);
  const faded = () =>
    page.waitFor(() => bootstrap.Modal.getInstance($('.modal'))._isTransitioning === false);
  await isSameInstance(instance);
  await page.click('button');
  await faded();
  const nav = await page.evaluate(() => $('nav').outerHTML);
  await page.evaluate(
    (body) => morph(body, 'body'),
    `${nav}<main>${html.replace('30', '60')}</main>`,
  );
  expect(await state()).toEqual(['Pay within 60 days.', 1, 'modal-open', true]);
  expect(await isSameInstance(instance)).toBe(true);
  await leaveAndReturn();
  await faded();
  expect(await state()).toEqual(['Pay within 60 days.', 1, 'modal-open', true]);
  await page.click('[data-bs-dismiss]');
  await page.waitFor(() => !Framework.appOf($('.modal')).data.open);
  expect(await state()).toEqual([false, 0, '', false]);
  await page.evaluate(() => set({ open: true }));
  await faded();
  expect(await state()).toEqual(['Pay within 60 days.', 1, 'modal-open', true]);
  await isSameInstance(instance);
  await expectNoLeak();
  expect(await page.evaluate(() => document.body.className + document.body.style.cssText)).toBe('');
});

it('keeps a wrapper, a sibling and bound attributes right, and tells only of real changes', async () => {
  page.intends(/"c-wrap" is no directive/);
  const markup = (kind, rows) =>
    `<div c-app="{ on: ${kind === 'b'} }">${rows.map((row) => (row === 'hr' ? '<hr id="hr">' : `<input class="${kind}" c-bind:class="{ on }" c-bind:title="on ? 'On' : 'Off'" c-wrap>`)).join('')}</div>`;
  await open(markup('a', ['input', 'hr']));
  await page.evaluate(() => {
    window.calls = [];
    Framework.defineDirective('wrap', (input, { own, onMorph }) => {
      const [wrapper, hint] = ['span', 'small'].map((name) => document.createElement(name));
      input.replaceWith(wrapper, hint);
      wrapper.append(input);
      [wrapper, hint].forEach(own);
      input.classList.add('wrapped');
      input.style.color = 'red';
      input.id = 'made-up';
      window.calls.push('start');
      onMorph(() => window.calls.push('morph'));
    });
  });
  const state = () =>
    page.evaluate(() => [
      $$('main div *')
        .map(({ localName }) => localName)
        .join(),
      [...$('input').classList].sort().join(),
      $('input').title + $('input').style.color,
      window.calls.splice(0).join(),
    ]);
  await morphTo(markup('a', ['input', 'hr']));
  expect(await state()).toEqual(['span,input,small,hr', 'a,wrapped', 'Offred', 'start']);
  await morphTo(markup('b', ['hr', 'input']));
  expect(await state()).toEqual(['hr,span,input,small', 'b,on,wrapped', 'Onred', 'morph']);
  await morphTo(markup('a', ['input', 'hr']));
  await page.evaluate(() => set({ on: true }));
  await morphTo(markup('a', ['input', 'hr']).replace('false', '0'));
  expect(await state()).toEqual(['span,input,small,hr', 'a,wrapped', 'Offred', 'morph,morph']);
  await leaveAndReturn();
  expect(await state()).toEqual(['span,input,small,hr', 'a,wrapped', 'Offred', 'start']);
});

it('lets a c-app object own nodes and hear of morphs', async () => {
  const [{ code }] = sections.find(({ title }) => title === 'Without a directive').samples;
  const badges = () => page.evaluate(() => $$('small').map((each) => each.textContent));
  await open(code);
  expect(await badges()).toEqual([' (5 letters)']);
  await morphTo(code.replace('Assam', 'Sencha'));
  expect(await badges()).toEqual([' (6 letters)']);
  await leaveAndReturn();
  expect(await badges()).toEqual([' (6 letters)']);
});

it('ends $own and $onMorph with the element that called them', async () => {
  const markup = (text) => `<div c-app="{ on: true, heard: 0 }">${text}<b c-text="heard"></b>
    <p c-if="on" c-init="$own($root.appendChild($el.ownerDocument.createElement('hr'))); $onMorph(() => heard++)"></p></div>`;
  const state = () => page.evaluate(() => [$('b').textContent, $$('hr').length]);
  await open(markup('a'));
  await morphTo(markup('b'));
  expect(await state()).toEqual(['1', 1]);
  await page.evaluate(() => set({ on: false }));
  await morphTo(markup('c'));
  expect(await state()).toEqual(['1', 0]);
});
