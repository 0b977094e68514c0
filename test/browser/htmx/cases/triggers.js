/* global htmx */
import { each } from '../support/each.js';

const caller = (trigger) =>
  `<section><i id="before"></i><p id="go" hx-get="/a" hx-swap="none" hx-trigger="${trigger}"><b>x</b><u>y</u></p><i id="after" class="a b"></i></section>`;

export const triggers = {
  ...each(
    [
      'input',
      'select',
      'textarea',
      'input type="button"',
      'input type="submit"',
      'input type="checkbox"',
      'div',
      'form',
    ],
    'the natural event of',
    (tag) => ({
      html: `<${tag} id="go" name="n" hx-get="/a" hx-swap="none"></${tag.split(' ')[0]}>`,
      async act({ fire }) {
        for (const type of ['change', 'click', 'submit']) await fire('#go', type);
      },
    }),
  ),
  ...each(
    [
      'click once',
      'click, click',
      'click target:b',
      'click target:(p > u)',
      'click from:body',
      'click from:#after',
      'click from:closest section',
      'click from:find b',
      'click from:next',
      'click from:previous i',
      'click from:(section .b)',
      'click from:{#before, #after}',
      'click from:&lt;i/&gt;',
      'click from:#absent',
      "click[target.tagName == 'B']",
      "click[this.id === 'go' && !ctrlKey] once",
      'click[1]',
      'click[]',
      'click[missing]',
      'click[missing.member]',
      'click[[1, 2].includes(2)], keyup',
      'click[a +]',
      "click[event.type == ']' || isFinite(3)]",
      ' click , keyup ',
      'click,',
      'click bogus',
      'my:event.name-x, click',
    ],
    'the trigger',
    (trigger) => ({
      html: caller(trigger),
      async act({ click }) {
        for (const selector of ['b', 'u', '#before', '#after']) await click(selector);
      },
    }),
  ),
  ...each(
    [
      "keyup[key == 'Enter']",
      'keyup[ctrlKey && shiftKey]',
      'keyup[ctrlKey || key.length > 3] from:document',
      'keyup from:window',
      'keyup[/^E/.test(key)]',
    ],
    'the key trigger',
    (trigger) => ({
      html: caller(trigger),
      async act({ fire }) {
        await fire('#go', 'keyup', { key: 'Enter' });
        await fire('#go', 'keyup', { key: 'a', ctrlKey: true, shiftKey: true });
      },
    }),
  ),
  ...each(
    [
      'input changed',
      'input delay:200ms',
      'input changed delay:0.2s',
      'input throttle:200',
      'input throttle:1s, change',
      'input delay:1m, change',
      'input delay:0',
      'input once, change once',
    ],
    'typing with',
    (trigger) => ({
      html: `<input id="go" name="q" value="a" hx-get="/a" hx-swap="none" hx-trigger="${trigger}">`,
      async act({ type, wait, fire }) {
        for (const text of ['a', 'ab', 'ab', 'abc']) await type('#go', text);
        await fire('#go', 'change');
        await wait(300);
        await type('#go', 'x');
      },
    }),
  ),
  'changed among several fields': {
    html: '<form hx-get="/a" hx-swap="none" hx-trigger="input changed from:input"><input id="x" name="x"><input id="y" name="y"></form>',
    async act({ type }) {
      for (const [id, text] of [
        ['#x', ''],
        ['#x', '1'],
        ['#y', '1'],
        ['#x', '1'],
      ])
        await type(id, text);
    },
  },
  ...each(
    [
      'load',
      'load delay:200ms',
      'load[false]',
      'load, load',
      'every 100ms',
      'every 0.1s [window.isOn]',
      'every 100ms[true], click',
      'every 0s',
    ],
    'over time',
    (trigger) => ({
      html: caller(trigger),
      async act({ wait }) {
        window.isOn = false;
        await wait(100);
        window.isOn = true;
        await wait(100);
      },
    }),
  ),
  'status 286': {
    html: '<p hx-get="/a" hx-trigger="every 100ms"></p>',
    replies: { '/a': { status: 286, body: 'Done' } },
    act: ({ wait }) => wait(400),
  },
  'a poll that is swapped out': {
    html: '<p hx-get="/a" hx-trigger="every 100ms" hx-swap="outerHTML"></p>',
    act: ({ wait }) => wait(400),
  },
  'load polling': {
    html: '<p hx-get="/a" hx-trigger="load" hx-swap="outerHTML"></p>',
    replies: { '/a': '<p hx-get="/b" hx-trigger="load delay:100ms" hx-swap="outerHTML"></p>' },
    act: ({ wait }) => wait(300),
  },
  revealed: {
    html: '<p hx-get="/a" hx-trigger="revealed">near</p><div style="height:3000px"></div><p id="far" hx-get="/b" hx-trigger="revealed">far</p>',
    async act({ $, wait, dispatch }) {
      await wait(300);
      $('div').remove();
      dispatch(window, 'scroll');
      await wait(300);
    },
  },
  intersect: {
    html: '<div id="box" style="height:50px;overflow:auto"><p style="height:200px"></p><p hx-get="/a" hx-trigger="intersect once root:#box threshold:0.5">x</p></div>',
    async act({ $, frames, settle }) {
      await frames().then(frames).then(settle);
      $('#box').scrollTop = 500;
      await frames().then(frames).then(settle);
    },
  },
  ...each(
    ['click', 'click consume'],
    'nested callers with',
    (trigger) =>
      `<div hx-get="/b" hx-swap="none"><p id="go" hx-get="/a" hx-trigger="${trigger}"></p></div>`,
  ),
  'a trigger with no request': '<p id="go" hx-trigger="click"></p>',
  ...each(
    ['/x', '#', '#part'],
    'a link to',
    (href) => `<a id="go" href="${href}" hx-get="/a"></a>`,
  ),
  'a caller inside a link': '<a href="/x"><b id="go" hx-get="/a"></b></a>',
  'a filtered submit':
    '<form hx-post="/a" hx-trigger="submit[false]"><button id="go"></button></form>',
  'a form that waits for another event':
    '<form hx-post="/a" hx-trigger="change"><button id="go"></button></form>',
  'a submit heard from elsewhere':
    '<form><button id="go"></button></form><p hx-get="/a" hx-trigger="submit from:form"></p>',

  'hx-on in each spelling': `<button id="go" hx-get="/a" hx-on:click="note(this, event.type)" hx-on::before-request="note(1)" hx-on--after-swap="note(2)" data-hx-on-htmx-after-request="note(event.detail.successful)" hx-on:htmx:config-request="event.detail.parameters.x = 1" hx-on-click="note(3)"></button>`,
  'hx-on with statements': `<form hx-post="/a" hx-swap="none" hx-on::after-request="if (event.detail.successful) { const { elt } = event.detail; elt.reset(); return }\n note('no') // end"><input name="q"><button id="go" hx-on:click="this.form.q.value = 'typed'; window.count = 1; count++; note(count)"></button></form>`,
  'hx-on that returns false': '<a id="go" href="/x" hx-on:click="return false"></a>',
  'hx-on that throws': '<p id="go" hx-on:click="missing()"></p>',
  'hx-on with a syntax error': '<p id="go" hx-on:click="a b"></p>',
  'hx-on in a reply': {
    html: '<p id="go" hx-get="/a"></p>',
    replies: { '/a': '<b hx-on::load="note(this)"><i hx-on:click="note(2)"></i></b>' },
    act: ({ click }) => click().then(() => click('i')),
  },

  'an element that a script adds': {
    html: '<div></div>',
    async act({ $, click }) {
      $('div').innerHTML = '<p id="go" hx-get="/a" hx-on:click="note(1)"></p>';
      await null;
      await click();
      htmx.process('div');
      htmx.process($('div'));
      await click();
    },
  },
  'an attribute that a script changes': {
    html: '<p id="go" hx-get="/a" hx-trigger="click, load"></p>',
    async act({ $, click }) {
      $('#go').setAttribute('hx-get', '/b');
      await click();
      htmx.process('#go');
      await click();
    },
  },
  ...each(['#t', 'global #t', 'host', 'next p'], 'a shadow root’s target', (target) => ({
    html: `<div title="${target}"></div><p id="t"></p>`,
    async act({ $, settle, note }) {
      const root = $('div').attachShadow({ mode: 'open' });
      root.innerHTML = `<button hx-get="/a" hx-target="${$('div').title}"></button><p id="t"></p>`;
      htmx.process(root);
      root.firstChild.click();
      await settle();
      note(root.innerHTML);
    },
  })),
};
