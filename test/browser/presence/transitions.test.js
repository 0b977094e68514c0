/* global $, $$, set, morph, seek, finish, settled */
import { expect, it } from 'vitest';
import { browserName } from '../support/index.js';
import { useStrictPage } from './support.js';

const { page, open, leaveAndReturn } = useStrictPage();

// Nothing ends by itself: the tests move the animations.
const SLOW = 'c-transition.duration.9000s';
const css = `
  .pop-enter-active, .pop-leave-active, .slow { transition: opacity 9000s linear }
  .pop-enter-from, .pop-leave-to, .clear { opacity: 0 }
  .keys-enter-active { animation: appear 9000s linear }
  .keys-leave-active { animation: appear 9000s linear reverse }
  .inner-leave-active b { transition: opacity 9000s } .inner-leave-to b { opacity: 0 }
  .spin-leave-active { animation: appear 1s infinite }
  @keyframes appear { from { opacity: 0 } }
  .box { height: 100px; padding: 10px } li { height: 20px }`;

const UTILITIES =
  'c-transition:enter="slow" c-transition:enter-start="clear" c-transition:leave="slow" c-transition:leave-end="clear"';
const KINDS = [
  SLOW,
  'c-transition="pop"',
  'c-transition="keys"',
  UTILITIES,
  `class="slow" ${UTILITIES}`,
];

it.each(['c-show', 'c-if'])(
  'animates %s in and out, and turns round half-way',
  async (directive) => {
    const elements = KINDS.map((kind) => `<p ${directive}="on" ${kind}>Text</p>`).join('');
    await open(`<div c-app="{ on: true }">${elements}</div>`, { css });
    const steps = await page.evaluate(async () => {
      const steps = {};
      const note = (name) =>
        (steps[name] = $$('p')
          .filter((p) => p.style.display !== 'none')
          .map((p) => Math.round(getComputedStyle(p).opacity * 4) / 4)
          .join());
      steps.atFirst = document.getAnimations().length;
      await set({ on: false });
      note('leaving');
      await seek(0.5);
      note('halfOut');
      await set({ on: true });
      note('turned');
      steps.turnedClass = $$('p')[1].className;
      await finish();
      note('back');
      await set({ on: false });
      await finish();
      note('gone');
      await set({ on: true });
      note('entering');
      await seek(0.5);
      await set({ on: false });
      note('turnedAgain');
      await finish();
      note('goneAgain');
      await set({ on: true });
      await finish();
      steps.classes = $$('p').map((p) => p.getAttribute('class'));
      steps.atLast = document.getAnimations().length;
      return steps;
    });
    const all = (opacity) => KINDS.map(() => opacity).join();
    expect(steps).toEqual({
      atFirst: 0,
      leaving: all(1),
      halfOut: all(0.5),
      turned: all(0.5),
      turnedClass: 'pop-enter-active pop-enter-to',
      back: all(1),
      gone: '',
      entering: all(0),
      turnedAgain: all(0.5),
      goneAgain: '',
      classes: [null, null, null, null, 'slow'],
      atLast: 0,
    });
  },
);

it('sets the named classes, collapses, and waits only for animations that end', async () => {
  await open(
    `<div c-app="{ on: true }"><p id="named" c-if="on" c-transition="pop"></p>
      <div id="box" class="box" c-show="on" c-transition.collapse.duration.9000s></div>
      <p id="inner" c-if="on" c-transition="inner"><b>Text</b></p>
      <p id="spin" c-if="on" c-transition="spin"></p><p id="none" c-if="on" c-transition="none"></p>
      <p id="in" c-if="on" c-transition:enter="slow"></p><p id="bare" c-if="on" c-transition></p></div>`,
    { css },
  );
  const leaving = await page.evaluate(async () => {
    await set({ on: false });
    const { duration } = $('#bare').getAnimations()[0].effect.getTiming();
    const ids = $$('main [id]').map(({ id }) => id);
    await seek(0.5);
    return [ids, $('#named').className, $('#named').inert, $('#box').offsetHeight, duration];
  });
  expect(leaving).toEqual([
    ['named', 'box', 'inner', 'bare'],
    'pop-leave-active pop-leave-to',
    true,
    60,
    200,
  ]);
  const entering = await page.evaluate(async () => {
    await finish();
    await set({ on: true });
    const start = [$('#named').className, $('#box').offsetHeight];
    await finish();
    return [...start, $('#box').offsetHeight, $('#box').style.cssText];
  });
  expect(entering).toEqual(['pop-enter-active pop-enter-to', 0, 120, '']);
});

it('lets rows enter, leave and glide', async () => {
  await open(
    `<ul c-app="{ rows: [1, 2, 3] }"><li c-for="n in rows" c-key="n" c-text="n" ${SLOW}></li></ul>`,
    { css },
  );
  const steps = await page.evaluate(async () => {
    const steps = [];
    const top = (element) => Math.round(element.getBoundingClientRect().top);
    const note = () =>
      steps.push(
        $$('li')
          .map((li) => `${li.textContent}@${top(li) - top($('ul'))}`)
          .join(' '),
      );
    await set({ rows: [3, 2, 1] });
    note();
    await seek(0.9999);
    await set({ rows: [1, 2, 3] });
    note();
    await finish();
    await set({ rows: [2, 3] });
    note();
    await finish();
    note();
    await finish();
    note();
    await set({ rows: [2] });
    await set({ rows: [2, 4] });
    steps.push($$('li').length);
    await seek(0.5);
    await set({ rows: [] });
    steps.push($$('li').length);
    await finish();
    note();
    return steps;
  });
  expect(steps).toEqual([
    '3@40 2@20 1@0',
    '1@40 2@20 3@0',
    '1@0 2@20 3@40',
    '2@20 3@40',
    '2@0 3@20',
    3,
    3,
    '',
  ]);
});

const island = (on, text = 'Text') => `<div id="app" c-app="{ on: ${on} }">
  <p c-if="on" c-transition="pop">${text}</p><p c-show="on" c-transition="pop">${text}</p>
  <p c-show="on" ${SLOW}>${text}</p><p c-for="n in on ? [1] : []" c-key="n" ${SLOW}>${text}</p></div>`;
const shown = () =>
  page.evaluate(() =>
    $$('p')
      .map((p) => (p.style.display === 'none' ? '-' : p.textContent) + p.className)
      .join(),
  );

it('leaves nothing behind or doubled when a morph cuts a leave short', async () => {
  await open(island(true), { css });
  await page.evaluate(() => set({ on: false }));
  await page.evaluate((html) => morph(html), island(true, 'New'));
  expect(await shown()).toBe('-,-');

  await page.evaluate(() => set({ on: true }).then(finish));
  await page.evaluate(() => set({ on: false }));
  // The server's changed value shows them again, and the end of the old leave must not hide them.
  await page.evaluate((html) => morph(html).then(finish), island(1, 'Back'));
  expect(await shown()).toBe('Back,Back,Back,Back');
});

it('leaves nothing behind or doubled when Back cuts a leave short', async () => {
  await open(island(true), { css });
  await page.evaluate(() => set({ on: false }));
  await leaveAndReturn();
  expect(await shown()).toBe('-,-');

  await page.evaluate(() => set({ on: true }).then(finish));
  await page.evaluate(() => set({ on: false }));
  await page.forward();
  await page.waitFor('main h1');
  await page.back();
  await page.waitFor('#app');
  await page.evaluate(() => set({ on: true }).then(finish));
  expect(await shown()).toBe('Text,Text,Text,Text');
});

it.runIf(browserName === 'chromium')(
  'ends the built-in ones at once for reduced motion',
  async () => {
    await page.reduceMotion();
    await open(island(true), { css });
    await page.evaluate(() => set({ on: false }));
    const leaving = 'Textpop-leave-active pop-leave-to';
    expect(await shown()).toBe(`${leaving},${leaving},-`);
  },
);

it('says what is wrong with an attribute', async () => {
  page.intends(/"slide" in c-transition/);
  await open(`<div c-app><p c-transition:appear="a"></p><p c-transition="a b"></p>
    <p c-transition.duration></p><p c-transition.slide></p></div>`);
  await page.evaluate(() => settled());
  const problems = (await page.problems()).join();
  for (const cause of [
    'no ":appear"',
    'takes one name',
    'needs a time',
    '"slide" is no modifier',
  ]) {
    expect(problems).toContain(cause);
  }
});

it('pushes the rows below an entering row along with its height, with no jump', async () => {
  const row =
    '<li c-for="n in rows" c-key="n" c-text="n" c-transition.collapse.duration.9000s></li>';
  await open(`<ul c-app="{ rows: [2] }">${row}</ul>`, { css });
  const tops = await page.evaluate(async () => {
    const top = () => $$('li')[1].getBoundingClientRect().top - $('ul').getBoundingClientRect().top;
    await set({ rows: [1, 2] });
    const start = top();
    await seek(0.5);
    return [start, top()].map(Math.round);
  });
  expect(tops).toEqual([0, 10]);
});

it('hides a parent when the transitions inside it have ended, unless it has its own', async () => {
  const inside = `<p c-show="on" ${SLOW}>a</p><p c-if="on" ${SLOW}>b</p>`;
  const markup = `<div c-app="{ on: true, all: true }">
    <section c-show="on"><section c-show="on">${inside}</section></section>
    <section c-show="on" c-transition.duration.0>${inside}</section>
    <section c-show="all">${inside}</section></div>`;
  await open(markup);
  const steps = await page.evaluate(async (markup) => {
    const steps = {};
    const note = (name) =>
      (steps[name] = $$('section')
        .map(({ style }) => (style.display ? 0 : 1))
        .join(''));
    await set({ all: false });
    note('nothingLeaves');
    await set({ on: false });
    const [own] = $$('section')[2].getAnimations();
    await own?.finished;
    await settled();
    note('leaving');
    await set({ on: true });
    await finish();
    note('turned');
    await set({ on: false });
    for (const each of $('p').getAnimations()) each.finish();
    await new Promise(requestAnimationFrame);
    steps.oneLeft = $('section').style.display;
    await finish();
    note('gone');
    await set({ on: true });
    await finish();
    await set({ on: false });
    await morph(markup);
    note('morphed');
    return steps;
  }, markup);
  expect(steps).toEqual({
    nothingLeaves: '1110',
    leaving: '1100',
    turned: '1110',
    oneLeft: '',
    gone: '0000',
    morphed: '0000',
  });
});
