// What the reference page of each attribute says, where no other case has it.
import { each } from '../support/each.js';

const answered = (reply, attributes = '', page = '<div id="t">old</div>') => ({
  html: `<button id="go" hx-get="/a" hx-target="#t" ${attributes}></button>${page}`,
  replies: { '/a': reply },
});

const SETTINGS = [
  'hx-confirm="Sure?"',
  'hx-prompt="Why?"',
  'hx-encoding="multipart/form-data"',
  'hx-include="#x"',
  'hx-indicator="#x"',
  'hx-disabled-elt="#x"',
  'hx-params="none"',
  'hx-select="u"',
  'hx-select-oob="#o"',
  'hx-swap="afterend"',
  'hx-target="#o"',
  `hx-headers='{"X-A":"1"}'`,
  `hx-request='{"timeout":9000}'`,
  'hx-vars="v: 1"',
  'hx-validate="true"',
  'hx-trigger="keyup"',
];
const nameOf = (setting) => setting.split('=')[0];
const nested = (outer, inner = '', config = {}) => ({
  html: `<div ${outer}><p><input id="go" name="q" required hx-post="/a" ${inner}></p></div><input id="x" name="x" value="1"><p id="o"></p>`,
  replies: { '/a': '<u>U</u><p id="o">O</p>' },
  config,
  act: ({ fire }) => fire('#go', 'change'),
});

const inheritance = {
  ...each(SETTINGS, 'an ancestor with', (setting) => nested(setting)),
  ...each(SETTINGS, 'the prefix data- on', (setting) => nested('', 'data-' + setting)),
  ...each(SETTINGS.slice(0, 14), 'hx-disinherit of', (setting) =>
    nested(`${setting} hx-disinherit="${nameOf(setting)}"`),
  ),
  ...each(SETTINGS.slice(0, 12), 'unset under', (setting) =>
    nested(setting, `${nameOf(setting)}="unset"`),
  ),
  ...each(SETTINGS.slice(9, 14), 'no inheritance of', (setting) =>
    nested(setting, '', { disableInheritance: true }),
  ),
  'a method is not inherited':
    '<div hx-get="/a" hx-trigger="keyup"><p id="go" hx-trigger="click"></p></div>',
  'hx-disinherit spares its own element':
    '<div hx-swap="afterend"><p id="go" hx-get="/a" hx-disinherit="*"></p></div>',
  'hx-inherit across a silent element': {
    html: '<div hx-target="#t" data-hx-inherit="hx-target hx-swap"><div hx-target="this"><p id="go" hx-get="/a"></p></div></div><p id="t"></p>',
    config: { disableInheritance: true },
  },
  'hx-request merges': `<div hx-request='{"timeout":9000,"credentials":true}'><p id="go" hx-get="/a" hx-request='{"timeout":8000}'></p></div>`,
  'hx-disable cannot be undone':
    '<div hx-disable="false"><div hx-disable="unset" hx-disinherit="*"><p id="go" hx-get="/a"></p></div></div>',
  'hx-disable that is taken off': {
    html: '<div hx-disable><p id="go" hx-get="/a"></p></div>',
    act: ({ $, click }) => (
      $('div').removeAttribute('hx-disable'),
      window.htmx.process('div'),
      click()
    ),
  },
};

const AROUND =
  '<input class="f" name="a" value="1"><input class="f" name="b" value="2">%<input class="f" name="d" value="4"><input class="f" name="e" value="5" disabled>';
const values = {
  ...each(
    [
      'next',
      'previous',
      'next .f',
      'previous .f',
      'find .f',
      '.f',
      'inherit, next',
      'next, previous',
    ],
    'hx-disabled-elt',
    (selector) =>
      `<div hx-disabled-elt="[name=a]">${AROUND.replace('%', `<p id="go" hx-get="/a" hx-swap="none" hx-disabled-elt="${selector}"><input class="f"><input class="f"></p>`)}</div>`,
  ),
  ...each(
    [
      'find .f',
      'this',
      'closest p',
      '.f:not([name=a], [name=b])',
      'next .f, previous .f',
      'inherit',
    ],
    'an inherited hx-include',
    (selector) =>
      `<div hx-include="${selector}">${AROUND.replace('%', '<p id="go" hx-post="/a" hx-swap="none"></p>')}</div>`,
  ),
  'inherit through three levels':
    '<div hx-include="[name=a]" hx-indicator="[name=a]"><div hx-include="inherit, [name=b]" hx-indicator="[name=b],inherit"><p id="go" hx-get="/a" hx-include="inherit,[name=c]" hx-indicator="inherit"></p></div></div><input name="a"><input name="b"><input name="c">',
  ...each(
    [
      'type="number" value="1.50"',
      'type="date" value="2020-02-29"',
      'type="range"',
      'type="color"',
      'type="hidden" value="a&#10;b"',
      'type="password" value="~!*()\'+ %"',
      'type="checkbox" checked',
      'type="radio" value="" checked',
      'readonly value="😀"',
      'dirname="q.dir" value="x"',
    ],
    'a field with',
    (attributes) =>
      `<form><input name="q[]" ${attributes}><b id="go" hx-put="/a"><i hx-get="/b" hx-include="input" hx-trigger="click from:#go"></i></b></form>`,
  ),
  ...each(
    [
      '<select name="s"></select>',
      '<select name="s" multiple><option>1</select>',
      '<select name="s"><option disabled selected>1<option>2</select>',
      '<select name="s" multiple><optgroup disabled><option selected>1</optgroup><option selected> 2  3 </select>',
      '<fieldset disabled><legend><input name="s" value="1"></legend></fieldset>',
      '<textarea name="s">\n\na\r\nb</textarea>',
      '<input type="hidden" name="s" value="0"><input type="checkbox" name="s" value="1" checked>',
    ],
    'in a form and by itself',
    (field) =>
      `<form>${field}<b id="go" hx-post="/a"></b></form><i hx-post="/b" hx-include="[name=s]" hx-trigger="click from:#go"></i>`,
  ),
  'a GET leaves out its form unless told':
    '<form><input name="q" value="1"><button id="go" name="n" value="2" hx-get="/a" hx-include="closest form"></button></form>',
  'hx-vals wins over a field': `<form hx-post="/a" hx-vals='{"q":"own"}'><input name="q" value="1"><input name="z"><input name="q" value="2"><button id="go"></button></form>`,
  'hx-vars of an ancestor':
    '<div hx-vars="a: 1, b: 2"><input id="go" name="a" hx-trigger="click" hx-get="/a" hx-vars="b: this.name"></div>',
  'the key in hx-vals': {
    html: '<div hx-get="/a" hx-swap="none" hx-trigger="keyup delay:10ms" hx-vals="js:{k: event.key, from: event.target.name}"><input name="q"></div>',
    act: ({ fire }) => fire('input', 'keyup', { key: 'x' }),
  },
  'a function’s values': {
    html: '<p id="go" hx-post="/a" hx-vals="js:{...own(), b: own().a}" hx-headers="javascript:{...own()}" hx-request="javascript: timeout: own().a "></p>',
    before: () => void (window.own = () => ({ a: 9000, c: 'x' })),
  },
  'a multipart GET and DELETE':
    '<div hx-encoding="multipart/form-data" hx-vals=\'{"a":1}\'><p hx-delete="/b" hx-trigger="click from:#go"></p><p id="go" hx-get="/a"></p></div>',
  'objects in a multipart body': `<p id="go" hx-post="/a" hx-encoding="multipart/form-data" hx-vals='{"o":{"a":1},"l":[1,{"b":2}],"n":null}'></p>`,
  ...each(['textarea', 'select'], 'hx-validate on', (tag) => ({
    html: `<${tag} id="go" name="q" required hx-validate="true" hx-post="/a"></${tag}>`,
    act: ({ fire }) => fire('#go', 'change'),
  })),
  'an included field is validated':
    '<form hx-post="/a" hx-include="#x"><button id="go"></button></form><input id="x" name="x" type="email" value="no">',
  'a form that becomes valid': {
    html: '<form hx-post="/a" hx-trigger="go"><input name="q" pattern="\\d+" value="x"></form>',
    async act({ $, fire, on, note }) {
      on('htmx:validation:halted', ({ errors }) =>
        note(errors.map(({ elt, validity }) => [elt, validity.patternMismatch])),
      );
      await fire('form', 'go');
      $('input').value = '1';
      await fire('form', 'go');
    },
  },
};

const triggers = {
  ...each(
    [
      'click from:closest (section div)',
      'click from:find (b u)',
      'click from:next (div .x)',
      'click from:previous {div .x}',
      'click from:previous',
      'click from:next .x',
      'click from:.x once',
      'click from:body target:.x',
      "click[event.target.matches('.x')] from:body",
      'click from:(.x, u)',
      'click from:.x throttle:100ms',
      'click from:.x delay:100ms',
      'load, click from:.x delay:10ms',
      'click from:#one, click from:#two once',
      'click consume from:u',
    ],
    'among neighbours',
    (trigger) => ({
      html: `<section hx-get="/b" hx-swap="none"><div><i id="one" class="x"></i><p hx-get="/a" hx-swap="none" hx-trigger="${trigger}"><b><u></u></b></p><i id="two" class="x"></i></div></section>`,
      async act({ click, wait }) {
        for (const selector of ['#one', 'u', '#two']) await click(selector);
        await wait(100);
      },
    }),
  ),
  'from is read once': {
    html: '<p hx-get="/a" hx-trigger="click from:i"></p><i></i>',
    act: ({ $, click }) => (($('i').outerHTML = '<i id="go"></i>'), click()),
  },
  'consume hides an event from a listener on the body':
    '<p id="go" hx-get="/a" hx-trigger="click consume"></p><p hx-get="/b" hx-trigger="click from:body"></p>',
  ...each(
    ['own', 'isOn()', 'detail.n > 1', 'detail.n == 2 && own', 'state.isOn'],
    'a filter of',
    (filter) => ({
      html: `<p id="go" hx-get="/a" hx-trigger="told[${filter}]"></p>`,
      async act({ $, settle }) {
        Object.assign(window, { own: false, isOn: () => window.own, state: {} });
        for (const n of [1, 2]) {
          $('#go').dispatchEvent(
            Object.assign(new CustomEvent('told', { detail: { n } }), { own: n < 2 }),
          );
          await settle();
          window.own = window.state.isOn = true;
        }
      },
    }),
  ),
  ...each(['reset', 'reset delay:0.01s'], 'a form with the trigger', (trigger) => ({
    html: `<form hx-get="/a" hx-swap="none" hx-trigger="${trigger}"><input name="q" value="1"><button id="go" type="reset"></button></form>`,
    act: ({ $, click }) => (($('input').value = 'typed'), click()),
  })),
  ...each(
    [
      'mouseenter',
      'focus',
      'blur',
      'search',
      'dblclick',
      'contextmenu',
      'toggle',
      'myEvent',
      'my-event',
    ],
    'the event',
    (name) => ({
      html: `<a id="go" href="/x" hx-get="/a" hx-trigger="${name} once"></a>`,
      given: name.replace('my-event', 'myEvent'),
      async act({ note, settle }, name) {
        for (const time of [1, 2]) await settle(note(time, window.htmx.trigger('#go', name)));
      },
    }),
  ),
  'a checkbox keeps its tick':
    '<input id="go" type="checkbox" name="c" hx-post="/a" hx-trigger="click" hx-swap="none">',
  'a label’s click': '<label id="go" hx-get="/a" hx-swap="none"><input type="checkbox"></label>',
  'a summary still opens': '<details><summary id="go" hx-get="/a"></summary></details>',
  'a poll during a slow reply': {
    html: '<p hx-get="/a" hx-trigger="every 100ms"></p>',
    act: ({ hold, settle }) => hold(350).then(settle),
  },
  'a click after status 286': {
    html: '<p id="go" hx-get="/a" hx-trigger="every 100ms, click"></p>',
    replies: { '/a': { status: 286, body: 'Done' } },
    act: ({ wait, click }) => wait(250).then(() => click()),
  },
  'a delayed caller that has gone': {
    html: '<p id="go" hx-get="/a" hx-trigger="click delay:100ms, load delay:100ms"></p>',
    act: ({ $, wait }) => ($('#go').click(), $('#go').remove(), wait(200)),
  },
  'hx-on hears a child': `<div hx-on::before-request="note(this, event.target)" hx-on:htmx:afterRequest="note('never')" hx-on:own-event="note(event.detail.value)"><p id="go" hx-get="/a" hx-on::after-swap="htmx.trigger(this, 'ownEvent', {value: 1})"></p></div>`,
  'hx-on cancels a request':
    '<p id="go" hx-get="/a" hx-on::before-request="event.preventDefault()" hx-on:click="note(1)"></p>',
  'hx-on of an event with colons':
    '<form hx-post="/a" hx-on::validation:validate="note(1)" hx-on--xhr:loadend="note(2)"><input name="q"><button id="go"></button></form>',
  ...each(
    ['closest form:drop', 'closest form:abort', '#f:replace', 'closest form:queue last'],
    'a field and its form with',
    (sync) => ({
      html: `<form id="f" hx-post="/a" hx-swap="none"><input name="q" hx-post="/b" hx-sync="${sync}"><button id="go"></button></form>`,
      async act({ $, dispatch, click, fire }) {
        dispatch('input', 'change');
        await click();
        $('#go').click();
        await fire('input', 'change');
      },
    }),
  ),
  ...each(['this:replace', 'this:abort', 'this:queue none'], 'a form with', (sync) => ({
    html: `<form hx-post="/a" hx-swap="none" hx-sync="${sync}"><input name="q" hx-post="/b"><button id="go"></button></form>`,
    act: ({ dispatch, click }) => (dispatch('input', 'change'), click()),
  })),
  'a queued request asks again': {
    html: '<p id="go" hx-get="/a" hx-confirm="Sure?" hx-prompt="Why?"></p>',
    act: ({ $, click }) => ($('#go').click(), click()),
  },
};

const TABLE =
  '<div id="t"></div><table id="g"><tbody id="rows"><tr id="r"><td id="c">1</td></tr></tbody></table><ul id="l"></ul>';
const swaps = {
  ...each(
    [
      '<tbody hx-swap-oob="beforeend:#g tbody"><tr><td>2</td></tr></tbody>',
      '<table hx-swap-oob="afterbegin:#g"><tr><td>2</td></tr></table>',
      '<span hx-swap-oob="beforeend:#l"><li>2</li></span>',
      '<p>main</p><template><tr id="r" hx-swap-oob="true"><td>2</td></tr></template>',
      '<p>main</p><template><td id="c" hx-swap-oob="outerHTML">2</td></template>',
      '<tr id="r" hx-swap-oob="true"><td>2</td></tr><p>main</p>',
      '<p>main</p><tr id="r" hx-swap-oob="true"><td>2</td></tr>',
      '<tr id="r" hx-swap-oob="delete"></tr>',
      '<ul id="l" hx-swap-oob="beforeend"><li>1</li></ul><ul id="l" hx-swap-oob="afterbegin"><li>2</li></ul>',
      '<ul id="l" hx-swap-oob="innerHTML"><li hx-get="/b" hx-trigger="load"></li></ul>',
      '<hx-partial hx-target="#r" hx-swap="outerHTML"><tr id="r"><td>2</td></tr></hx-partial>',
      '<template hx type="partial" hx-target="#l"><li>1</li></template>',
      '<hx-partial hx-target="#l, #c">1</hx-partial><hx-partial id="l" hx-swap="beforeend">2</hx-partial>',
      '<hx-partial hx-target="closest main" hx-swap="afterbegin">1</hx-partial>main',
      '<hx-partial id="c">1</hx-partial><ul id="l" hx-swap-oob="true">2</ul>',
      '<div hx-swap="beforeend"><hx-partial id="c">2</hx-partial></div>',
      '<hx-partial id="l" hx-swap="delete"></hx-partial>',
      '<hx-partial id="l"><li hx-get="/b" hx-trigger="load"></li><b id="c" hx-swap-oob="innerHTML">2</b></hx-partial>',
      '<hx-toast level="1">Saved</hx-toast>',
    ],
    'the reply',
    (reply) => answered(reply, '', TABLE),
  ),
  ...each(['none', 'delete', 'textContent'], 'other parts with the style', (style) =>
    answered(
      '<title>T</title>main<ul id="l" hx-swap-oob="true">2</ul>',
      `hx-swap="${style}"`,
      TABLE,
    ),
  ),
  ...each(
    [
      'hx-select="*"',
      'hx-select="#l > *"',
      'hx-select="#t" hx-swap="outerHTML"',
      'hx-select="body"',
      'hx-select="title"',
      'hx-select-oob="#l:innerHTML,#c:delete"',
      'hx-select="#l" hx-select-oob="#l"',
      'hx-select-oob="#l:beforeend:#c"',
      'hx-select-oob="#t b"',
    ],
    'a whole page with',
    (attributes) =>
      answered(
        '<!DOCTYPE html>\n<html lang="en"><head><title>T</title></head>\n<body><div id="t"><b>A</b></div><ul id="l"><li>1</li><li>2</li></ul><i id="c"></i></body></html>',
        attributes,
        TABLE,
      ),
  ),
  ...each(
    [
      'show:window:bottom',
      'scroll:top',
      'afterend show:bottom',
      'settle:1s swap:1s',
      '  outerHTML   settle:0ms ',
      'transition:false',
      'show:.x:first-child:top',
      'OUTERHTML',
    ],
    'hx-swap',
    (swap) => ({
      ...answered('<b class="x">A</b>', `hx-swap="${swap}"`),
      act: ({ click, wait }) =>
        click()
          .then(() => wait(1000))
          .then(() => wait(1000)),
    }),
  ),
  'each attribute that settles': answered(
    '<img id="k" class="b" style="color:red" height="2" alt="new"><u id="j" class="b"></u>',
    '',
    '<div id="t"><img id="k" style="color:blue" width="1" alt="old"><b id="j" class="a"></b></div>',
  ),
  ...each(
    [
      '<u><i id="k" hx-preserve>new</i></u>',
      '<b id="k">new</b>',
      '<u><b id="k" data-hx-preserve="false"></b></u>',
      'gone',
    ],
    'a preserved caller and',
    (reply) => ({
      ...answered(
        reply,
        '',
        '<div id="t"><b id="k" hx-preserve hx-get="/b" hx-trigger="told from:body">old</b></div>',
      ),
      act: ({ click, fire }) => click().then(() => fire('body', 'told')),
    }),
  ),
  'the focus goes to another kind of element': {
    ...answered(
      '<textarea id="k">hello</textarea>',
      '',
      '<div id="t"><input id="k" value="hello"></div>',
    ),
    async act({ $, click, note }) {
      $('#k').focus();
      $('#k').setSelectionRange(2, 4);
      await click();
      note($('#k').selectionStart, $('#k').selectionEnd);
    },
  },
  'autofocus wins over the kept focus': {
    ...answered('<input id="k"><input autofocus>', '', '<div id="t"><input id="k"></div>'),
    act: ({ $, click }) => ($('#k').focus(), click()),
  },
};

export const attributes = { ...inheritance, ...values, ...triggers, ...swaps };
