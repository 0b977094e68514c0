/* global htmx */
// What the page of each extension says, where no other case has it.
import { each } from '../support/each.js';

const failing = (status, attributes, config) => ({
  html: `<div hx-ext="response-targets"><i class="e"></i><p id="go" hx-get="/a" ${attributes}><i class="e"></i></p><i class="e"></i></div>`,
  replies: { '/a': { status, body: 'A' } },
  config,
});
const morphAndNoteKept = async ({ $, click, note }) => {
  const old = [...$('#t').querySelectorAll('[id]')];
  await click();
  note(old.map((element) => element.isConnected));
};
const morphing = (from, to, style = 'morph', act = morphAndNoteKept) => ({
  html: `<div hx-ext="morph"><p id="go" hx-get="/a" hx-target="#t" hx-swap="${style}"></p>${from}</div>`,
  replies: { '/a': to },
  act,
});
const HEAD = '<meta name="old"><meta name="both"><meta name="kept" hx-preserve="true">';
const merging = (html, reply, more) => ({
  html: `<div hx-ext="head-support">${html}</div>`,
  head: HEAD,
  replies: { '/a': reply },
  // Only htmx has a style element for its indicators.
  before: ({ $ }) => $('style')?.remove(),
  act: ({ click, note }) => click().then(() => note(document.head.innerHTML)),
  ...more,
});
const pressing = (html, selector = '#go') => ({
  html: `<div hx-ext="preload">${html}</div>`,
  given: selector,
  act: ({ fire }, selector) => fire(selector, 'mousedown').then(() => fire(selector, 'mousedown')),
});
const sending = (html, more) => ({
  html: `<div hx-ext="ws" ws-connect="/chat">${html}</div>`,
  act: ({ connections: [socket], click }) => (socket.emit('open'), click()),
  ...more,
});
const streaming = (html, ...given) => ({
  html: `<div hx-ext="sse">${html}</div>`,
  given,
  async act({ connections, settle }, messages) {
    for (const [name, data, at = 0] of messages) await settle(connections[at].emit(name, { data }));
  },
});

export const extensionDetails = {
  'json-enc': {
    ...each(
      ['put', 'patch', 'delete'],
      'the method',
      (method) =>
        `<form hx-ext="json-enc" hx-${method}="/a"><input name="a[b]" type="number" value="1"><input type="checkbox" name="c" checked><select name="s" multiple><option selected>1</select><button id="go" name="do"></button></form>`,
    ),
    'no values': '<p id="go" hx-ext="json-enc" hx-post="/a"></p>',
    'evaluated and filtered values':
      '<p id="go" hx-ext="json-enc" hx-post="/a" hx-params="not b" hx-vals="js:{a: null, b: 1, c: [], d: event.type}"></p>',
    'a listener’s values': {
      html: '<p id="go" hx-ext="json-enc" hx-post="/a"></p>',
      before: ({ on }) =>
        on('htmx:configRequest', ({ parameters }) =>
          Object.assign(parameters, { n: 1, l: [1, 2], o: { a: 1 } }),
        ),
    },
  },

  'response-targets': {
    ...each(
      ['closest div', 'find .e', 'next .e', 'previous .e', '#absent'],
      'the target',
      (selector) => failing(404, `hx-target-404="${selector}"`),
    ),
    ...each(['4*', '4xx', '4**', 'x', 'xxx', '5*'], 'the pattern', (pattern) =>
      failing(404, `data-hx-target-${pattern}="next" hx-target-error="previous"`),
    ),
    'a success as an error': failing(201, 'hx-target-201="next"', {
      responseTargetSetsError: true,
    }),
    'an error that stays one': failing(500, 'hx-target-500="next" hx-swap="outerHTML"', {
      responseTargetUnsetsError: false,
    }),
    'status 200': failing(200, 'hx-target-200="next"'),
  },

  sse: {
    'unnamed messages on the element itself': streaming(
      '<p sse-connect="/events?a=1" sse-swap="message" hx-swap="afterbegin"></p>',
      ['message', '<b>1</b>'],
      ['message', '2'],
    ),
    'the prefix data-': streaming(
      '<p data-sse-connect="/events" data-sse-swap="one" data-sse-close="two"></p>',
      ['one', '1'],
      ['two', ''],
    ),
    'a stream inside another': streaming(
      '<div sse-connect="/x"><p sse-swap="one"></p><div sse-connect="/y"><p sse-swap="one"></p></div></div>',
      ['one', 'x'],
      ['one', 'y', 1],
    ),
    'a listener that replaces itself': streaming(
      '<div sse-connect="/x"><p sse-swap="one" hx-swap="outerHTML"></p></div>',
      ['one', '<p sse-swap="one" hx-swap="outerHTML">1</p>'],
      ['one', '<p>2</p>'],
      ['one', '3'],
    ),
    'a stream that replaces itself': streaming(
      '<p sse-connect="/x" sse-swap="one" hx-swap="outerHTML"></p>',
      ['one', '<p sse-connect="/y" sse-swap="one"></p>'],
      ['one', '2', 1],
    ),
    'a last message that is swapped too': streaming(
      '<p sse-connect="/x" sse-swap="done" sse-close="done"></p>',
      ['done', '1'],
    ),
    'triggers with modifiers': streaming(
      `<div sse-connect="/x"><p hx-get="/a" hx-trigger="sse:one once, sse:two[detail.data=='2'] delay:10ms" hx-vals="js:{d: event.detail.data}"></p></div>`,
      ['one', '1'],
      ['one', '1'],
      ['two', '1'],
      ['two', '2'],
    ),
    'a trigger on the stream’s element': streaming(
      '<p sse-connect="/x" hx-get="/a" hx-trigger="sse:message"></p>',
      ['message', ''],
    ),
    'an error that the browser mends': streaming(
      '<p sse-connect="/x" sse-swap="one"></p>',
      ['error'],
      ['open'],
      ['one', '1'],
    ),
    'longer and longer pauses': {
      html: '<p hx-ext="sse" sse-connect="/x" sse-swap="one"></p>',
      async act({ connections, hold, note, settle }) {
        for (const pause of [500, 1000, 2000]) {
          Object.assign(connections.at(-1), { readyState: EventSource.CLOSED }).emit('error');
          await hold(pause - 1).then(() => note(connections.length));
          await hold(1);
        }
        await settle(connections.at(-1).emit('one', { data: '1' }));
      },
    },
  },

  ws: {
    'a form': sending(
      '<form id="f" ws-send><input name="q" value="é"><button id="go" name="do" value="1"></button></form>',
    ),
    'an invalid form': sending(
      '<form ws-send hx-trigger="click"><input name="q" required><b id="go"></b></form>',
    ),
    'a button in a form': sending(
      '<form><input name="q"><button id="go" data-ws-send hx-trigger="click" name="do" value="1" hx-target="closest form"></button></form>',
    ),
    'a field with a delay': sending(
      '<input name="q" ws-send hx-trigger="input changed delay:10ms">',
      {
        act: ({ connections: [socket], type }) => (socket.emit('open'), type('input', 'x')),
      },
    ),
    'a greeting on load': sending('<form ws-send hx-trigger="load delay:10ms"></form>', {
      act: ({ connections: [socket], settle }) => settle().then(() => socket.emit('open')),
    }),
    'values and headers that a listener changes': sending(
      '<form ws-send><button id="go"></button></form>',
      {
        before: ({ on }) =>
          on(
            'htmx:wsConfigSend',
            ({ parameters, headers }) => ((parameters.n = 1), (headers.X = 'y')),
          ),
      },
    ),
    'no headers': sending('<form ws-send><button id="go"></button></form>', {
      before: ({ on }) => on('htmx:wsConfigSend', (detail) => (detail.headers = null)),
    }),
    'a queue that is emptied': sending('<form ws-send><button id="go"></button></form>', {
      async act({ connections: [socket], click, on }) {
        on('htmx:wsOpen', ({ socketWrapper }) => (socketWrapper.queue.length = 0));
        await click();
        socket.emit('open');
      },
    }),
    'a queue across a reconnection': sending('<form ws-send><button id="go"></button></form>', {
      async act({ connections, click, wait, note }) {
        htmx.config.wsReconnectDelay = (retries) => (note(retries), 100);
        for (const code of [1013, 1006]) {
          connections.at(-1).emit('close', { code });
          await click().then(() => wait(100));
        }
        connections.at(-1).emit('open');
      },
    }),
    ...each(
      [
        '<form id="f" ws-send><input name="new"><button id="go"></button></form>',
        'only text',
        '{"a":1}',
        '<p>no id</p>',
        '<p id="t" hx-swap-oob="innerHTML"><script>note(1)</script></p>',
      ],
      'the message',
      (given) =>
        sending('<form id="f" ws-send><button id="go"></button></form><p id="t"></p>', {
          given,
          act: ({ connections: [socket], click }, data) => (
            socket.emit('open'),
            socket.emit('message', { data }),
            click()
          ),
        }),
    ),
    ...each(
      ['wss://127.0.0.1/x', 'chat?a=1'],
      'the address',
      (url) => `<p id="go" hx-ext="ws" data-ws-connect="${url}"></p>`,
    ),
  },

  preload: {
    'a link and a caller': pressing(
      '<a id="go" href="/a" preload="mousedown"></a><a href="/b"></a>',
      'a',
    ),
    'a caller that is then clicked': {
      html: `<p id="go" hx-ext="preload" hx-get="/a" hx-vals='{"a":1}' hx-target="next" preload></p><p></p>`,
      act: ({ fire, click }) => fire('#go', 'mousedown').then(() => click()),
    },
    'a link with no mark': pressing('<a id="go" href="/a"></a>'),
    'a form that posts': pressing(
      '<form method="post" action="/a" preload><input id="go" type="submit"></form>',
    ),
    'a marked submit button': pressing(
      '<form method="get" action="/a"><input name="q" value="a b"><input id="go" type="submit" preload></form>',
    ),
    'a marked control in a form with no method': pressing(
      '<form action="/a"><input id="go" type="radio" name="r" value="1" preload></form>',
    ),
    'an unticked box': pressing(
      '<form hx-get="/a" preload><input id="go" type="checkbox" name="c" value="1"><input type="checkbox" name="c" value="2" checked></form>',
    ),
    'a label beside its control': pressing(
      '<form hx-get="/a" preload><input id="r" type="radio" name="r" value="1"><label id="go" for="r"></label></form>',
    ),
    'a boosted form': pressing(
      '<form hx-boost="true" method="get" action="/a" preload><select id="go" name="s"><option>1<option>2<option>3</select></form>',
    ),
    'hovering again and again': {
      html: '<a id="go" hx-ext="preload" href="/a" preload="always mouseover"></a>',
      async act({ fire, wait }) {
        for (const type of ['mouseover', 'mouseover', 'touchstart'])
          await fire('#go', type).then(() => wait(100));
      },
    },
    'a link in a reply': {
      html: '<p id="go" hx-ext="preload" hx-get="/a"></p>',
      replies: { '/a': '<a href="/b" preload="preload:init"></a>' },
    },
  },

  'head-support': {
    ...each(['', 'hx-head="append"'], 'a boosted link to a head with', (attributes) =>
      merging(
        '<a id="go" hx-boost="true" href="/a"></a>',
        `<html><head ${attributes}><title>A</title><meta name="both"><meta name="new"></head><body hx-ext="head-support"><p hx-ext="head-support"></p></body></html>`,
      ),
    ),
    'a boosted link to a page that does not name it': merging(
      '<a id="go" hx-boost="true" href="/a"></a>',
      '<html><head><title>A</title><meta name="new"></head><body>A</body></html>',
    ),
    'a head with no page': merging(
      '<p id="go" hx-get="/a"></p>',
      '<head><meta name="new"><style>p{}</style></head><b>A</b>',
    ),
    'a header is no head': merging('<p id="go" hx-get="/a"></p>', '<header>A</header>'),
    'a script that runs each time': merging(
      '<p id="go" hx-get="/a"></p>',
      '<head><script hx-head="re-eval">note(1)</script><script>note(2)</script></head>',
      {
        act: ({ click, note }) =>
          click()
            .then(() => click())
            .then(() => note(document.head.innerHTML)),
      },
    ),
    ...each(
      ['beforeHeadMerge', 'addingHeadElement', 'removingHeadElement'],
      'cancelling',
      (given) =>
        merging(
          '<p id="go" hx-get="/a"></p>',
          '<head hx-head="merge"><title>Test</title><meta name="new"></head>',
          {
            given,
            before: ({ $, on }, name) => (
              $('style')?.remove(),
              on('htmx:' + name, (_, event) => event.preventDefault())
            ),
          },
        ),
    ),
    Back: merging(
      '<p id="go" hx-get="/a" hx-push-url="true"></p>',
      '<head><meta name="new"></head>',
      {
        act: ({ click, back, note }) =>
          click()
            .then(back)
            .then(() => note(document.head.innerHTML)),
      },
    ),
  },

  morph: {
    'a list in another order': morphing(
      '<ul id="t"><li id="x">1</li><li id="y">2</li><li id="z">3</li></ul>',
      '<ul id="t"><li id="z">3</li><li id="n">4</li><li id="x">1!</li></ul>',
    ),
    'an element that moves deeper': morphing(
      '<div id="t"><b id="x">1</b></div>',
      '<div id="t"><p><b id="x" title="new">1</b></p></div>',
    ),
    'another tag': morphing(
      '<div id="t"><b id="x">1</b></div>',
      '<section id="t"><b id="x">1</b></section>',
    ),
    'several elements': morphing(
      '<div id="t"><b id="x">1</b></div>',
      '<i>0</i><div id="t"><b id="x">2</b></div><i>3</i>',
    ),
    'an empty reply': morphing('<div id="t"><b id="x">1</b></div>', ''),
    'children with text between them': morphing(
      '<div id="t"><b id="x">1</b></div>',
      'one <b id="x">2</b> <i>3</i>',
      'morph:innerHTML',
    ),
    modifiers: morphing(
      '<div id="t">1</div>',
      '<div id="t">2</div>',
      'morph:outerHTML swap:10ms show:top',
    ),
    'an open details': morphing(
      '<div id="t"><details id="x" open>1</details></div>',
      '<div id="t"><details id="x">2</details></div>',
    ),
    'fields of each kind': morphing(
      '<form id="t"><input id="x" type="checkbox" checked><textarea id="y">1</textarea><select id="z"><option selected>1</option><option>2</option></select></form>',
      '<form id="t"><input id="x" type="checkbox" disabled><textarea id="y">2</textarea><select id="z"><option>1</option><option selected>2</option></select></form>',
    ),
    'a caller whose address changes': {
      html: '<p id="go" hx-ext="morph" hx-get="/a" hx-swap="morph">1</p>',
      replies: { '/a': '<p id="go" hx-ext="morph" hx-get="/b">2</p>' },
      act: ({ click }) => click().then(() => click()),
    },
    'a preserved element': morphing(
      '<div id="t"><b id="x" hx-preserve>old</b></div>',
      '<div id="t"><i>1</i><b id="x" hx-preserve>new</b></div>',
      'morph',
      ({ click }) => click(),
    ),
    'a preserved child': {
      ...morphing(
        '<div id="t"><b id="x" hx-preserve>old</b></div>',
        '<i>1</i><b id="x" hx-preserve>new</b>',
        'morph:innerHTML',
      ),
      // It ends before settling, when htmx fires events at the reply's discarded element.
      act: ({ $, answer }) => ($('#go').click(), answer()),
    },
    'a part with another style': morphing(
      '<div id="t"></div><ul id="l"></ul>',
      '<div id="t"></div><ul id="l" hx-swap-oob="beforeend"><li>1</li></ul>',
    ),
    ...each(
      ['morph', 'morph:{ignoreActive:true}', 'morph:{restoreFocus:true}'],
      'the focused field with',
      (style) => ({
        ...morphing(
          '<div id="t"><input id="x" value="1"></div>',
          '<div id="t"><p>No</p><input id="x" class="bad" value="server"></div>',
          style,
        ),
        act: ({ $, click }) => ($('#x').focus(), ($('#x').value = 'typed'), click()),
      }),
    ),
    'a poll that morphs itself': {
      html: '<div hx-ext="morph"><p id="t" hx-get="/a" hx-trigger="every 100ms" hx-swap="morph">0</p></div>',
      replies: { '/a': '<p id="t" hx-get="/a" hx-trigger="every 100ms" hx-swap="morph">1</p>' },
      act: ({ wait }) => wait(350),
    },
    'a handler that is morphed': morphing(
      '<div id="t"><b hx-on:click="note(1)"></b></div>',
      '<div id="t"><b hx-on:click="note(2)"></b></div>',
      'morph',
      ({ click }) => click().then(() => click('b')),
    ),
    rows: morphing(
      '<table><tbody id="t"><tr><td>1</td></tr></tbody></table>',
      '<tr><td>2</td></tr><tr><td>3</td></tr>',
      'morph:innerHTML',
    ),
    'a script that stays': morphing(
      '<div id="t"><script>note(1)</script></div>',
      '<div id="t"><script>note(1)</script><b></b></div>',
    ),
    'a typed field with no value in the reply': morphing(
      '<div id="t"><input name="q"><textarea></textarea></div>',
      '<div id="t"><input name="q"><textarea></textarea></div>',
      'morph',
      async ({ type, click }) => {
        await type('input', 'x');
        await type('textarea', 'y');
        await click();
      },
    ),
    'a box that the user has ticked': morphing(
      '<div id="t"><input type="checkbox"></div>',
      '<div id="t"><input type="checkbox"></div>',
      'morph',
      ({ click }) => click('input').then(() => click()),
    ),
    'a form’s own submit': {
      html: '<form id="t" hx-ext="morph" hx-post="/a" hx-swap="morph" hx-disabled-elt="find button"><input id="q" name="q"><button id="go"></button></form>',
      replies: {
        '/a': '<form id="t" hx-ext="morph" hx-post="/a" hx-swap="morph" hx-disabled-elt="find button"><input id="q" name="q"><button id="go"></button></form>',
      },
      act: ({ type, click }) =>
        type('input', 'x')
          .then(() => click())
          .then(() => click()),
    },
    'a whole page': {
      html: '<a id="go" hx-ext="morph" hx-boost="true" hx-swap="morph:innerHTML" href="/a"></a>',
      replies: {
        '/a': '<html><head><title>A</title></head><body><main><b>A</b></main></body></html>',
      },
    },
    'a dialog that stays open': morphing(
      '<div id="t"><dialog open>1</dialog><details></details></div>',
      '<div id="t"><dialog open>2</dialog><details open></details></div>',
    ),
  },
};
