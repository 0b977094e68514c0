/* global htmx */
// Faulty or unusual markup, replies and scripts, of which the reference says nothing.
import { each } from '../support/each.js';

const answered = (reply, attributes = '', page = '<div id="t"><i>old</i></div>') => ({
  html: `<button id="go" hx-get="/a" hx-target="#t" ${attributes}></button>${page}`,
  replies: { '/a': reply },
});
const PUSHING =
  '<button id="go" hx-get="/a" hx-push-url="true" hx-target="next"></button><p>old</p>';

export const oddities = {
  'a script that removes itself': answered(
    '<script>document.currentScript.remove()</script><b>1</b>',
    'hx-swap="beforeend"',
  ),
  'a script that removes its target': answered(
    '<script>document.getElementById("t").remove()</script><b>1</b>',
    'hx-swap="beforeend"',
  ),
  'a script in a picture': answered('<svg><script>note(1)</script></svg>', 'hx-swap="beforeend"'),
  'a reply with the classes of a swap': answered(
    '<b class="htmx-added"></b><i class=""></i><u class=" a  a "></u>',
  ),
  'a preserved element that settles': answered(
    '<div><p id="k" class="new" hx-preserve hx-get="/b"></p></div>',
    '',
    '<div id="t"><p id="k" class="old"></p></div>',
  ),
  'a button with a form and no type':
    '<form id="f" hx-post="/a"></form><button id="go" form="f" name="b" value="1"></button>',
  'a submitter whose click is stopped':
    '<form hx-post="/a"><button id="go" name="b" value="1" onclick="event.stopPropagation()"></button></form>',
  'a submitter that is disabled on its click':
    '<form hx-post="/a" hx-trigger="click"><button id="go" name="b" value="1" onclick="this.disabled = true"></button></form>',
  'an image as the submitter': '<form hx-post="/a"><input id="go" type="image" name="i"></form>',
  'a form that a script submits': {
    html: '<form hx-post="/a"><button name="b" value="1" formaction="/b"></button></form>',
    act: ({ $, settle }) => ($('form').requestSubmit($('button')), settle()),
  },
  ...each(
    ['value', 'type', 'form', 'target', 'title', 'disabled', 'length', 'get', 'toString'],
    'a field named',
    (name) =>
      `<form hx-post="/a" hx-swap="outerHTML"><input name="${name}" value="1"><button id="go"></button></form>`,
  ),
  ...each(
    [
      'every 100ms once',
      'load once',
      'load from:body',
      'click throttle:10ms delay:50ms',
      'click[!undefined]',
      'click[target.id != null]',
      'revealed delay:10ms',
      'revealed[false]',
      'click queue:bogus',
    ],
    'the trigger',
    (trigger) => ({
      html: `<p id="go" hx-get="/a" hx-trigger="${trigger}">x</p>`,
      act: ({ click, wait }) => click().then(() => wait(200)),
    }),
  ),
  ...each(['HX-Reswap', 'HX-Reselect', 'HX-Push-Url', 'HX-Trigger'], 'an empty', (name) =>
    answered({ body: '<b>A</b>', headers: { [name]: '' } }),
  ),
  'a title with no title in the page': {
    ...answered('<title>T</title>'),
    before: ({ $ }) => $('title').remove(),
  },
  'Back after a script has changed the address': {
    html: PUSHING,
    act: ({ click, back }) =>
      click()
        .then(() => history.replaceState(history.state, '', '/a?own=1'))
        .then(back),
  },
  'Back from a fragment': {
    html: PUSHING,
    async act({ click, back, settle }) {
      await click();
      await new Promise(
        (done) => (addEventListener('hashchange', done, { once: true }), (location.hash = 'x')),
      );
      await settle().then(back);
    },
  },
  'the browser’s own scrolling on Back': {
    html: PUSHING,
    act: ({ click, note }) => click().then(() => note(history.scrollRestoration)),
  },
  'a form in a form': {
    ...answered(
      '<form hx-post="/c"><form hx-post="/b"><button></button></form><input name="q"><script>note(1)</script></form>',
      'hx-swap="beforeend"',
    ),
    act: ({ click }) => click().then(() => click('form button')),
  },
  'a slotted caller': {
    html: '<div hx-target="#t"><p id="go" hx-get="/a"></p></div><p id="t"></p>',
    before: ({ $ }) =>
      void ($('div').attachShadow({ mode: 'open' }).innerHTML = '<slot hx-target="this"></slot>'),
  },
  'a boost in a shadow root': {
    html: '<div></div>',
    async act({ $, settle }) {
      const root = $('div').attachShadow({ mode: 'open' });
      root.innerHTML = '<nav hx-boost="true"><a href="/a"></a></nav>';
      htmx.process(root);
      root.querySelector('a').click();
      await settle();
    },
  },
  'a part for the body': answered('<div hx-swap-oob="beforeend:body"><p>1</p></div>'),
  'two callers with one target': {
    html: '<div hx-target="#t" hx-swap="outerHTML"><p id="go" hx-get="/a"></p><p id="b" hx-get="/b"></p></div><p id="t"></p>',
    act: ({ $, click }) => ($('#b').click(), click()),
  },
  'a list that a listener changes': {
    html: `<p id="go" hx-post="/a" hx-vals='{"l":["bb","aa","cc"]}'></p>`,
    before: ({ on }) =>
      on('htmx:configRequest', ({ parameters }) => {
        parameters.l.sort();
        parameters.l.splice(0, 1);
        parameters.l.unshift('zz');
        parameters.l.pop();
      }),
  },
};
