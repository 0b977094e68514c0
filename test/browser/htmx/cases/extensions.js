/* global htmx */
import { each } from '../support/each.js';

const streaming = (act, more = '') => ({
  html: `<div id="s" hx-ext="sse" sse-connect="/events" ${more}><p sse-swap="one, two"></p><p sse-swap="two" hx-swap="beforeend" hx-target="#t"></p><p hx-get="/a" hx-trigger="sse:one"></p></div><p id="t"></p>`,
  act,
});
const headOf = (attributes, head) =>
  `<html><head ${attributes}><title>Test</title>${head}</head><body>B</body></html>`;
const noteHead = ({ click, note }) =>
  click().then(() =>
    note([...document.head.querySelectorAll('meta[name]')].map((meta) => meta.name)),
  );

/** The cases of each extension. */
export const extensions = {
  'json-enc': {
    'a form': `<form hx-ext="json-enc" hx-post="/a" hx-vals='{"n":1,"o":{"a":[true]},"l":[1]}'><input name="q" value="é"><input name="t" value="1"><input name="t" value="2"><button id="go"></button></form>`,
    'a GET': `<p id="go" hx-ext="json-enc" hx-get="/a" hx-vals='{"n":1}'></p>`,
    ignored: '<div hx-ext="json-enc"><p id="go" hx-ext="ignore:json-enc" hx-post="/a"></p></div>',
  },

  'response-targets': {
    ...each([200, 201, 400, 404, 418, 500, 503], 'status', (status) => ({
      html: '<div hx-ext="response-targets" hx-target-error="#e" hx-target-40x="#x"><p id="go" hx-get="/a" hx-target-404="this" hx-target-503="next p" hx-target-2*="#x"></p><p></p><p id="e"></p><p id="x"></p></div>',
      replies: { '/a': { status, body: 'A' } },
    })),
    ...each(
      [
        'responseTargetUnsetsError',
        'responseTargetPrefersExisting',
        'responseTargetPrefersRetargetHeader',
      ],
      'turning round',
      (name) => ({
        html: '<p id="go" hx-ext="response-targets" hx-get="/a" hx-target-*="#e"></p><p id="e"></p><p id="r"></p>',
        replies: { '/a': { status: 500, headers: { 'HX-Retarget': '#r' }, body: 'A' } },
        config: { [name]: name.endsWith('Existing') },
      }),
    ),
  },

  sse: {
    messages: streaming(async ({ connections: [source], settle }) => {
      source.emit('open');
      for (const name of ['one', 'two', 'other'])
        await settle(source.emit(name, { data: `<b>${name}</b>` }));
    }),
    'a cancelled message': streaming(({ connections: [source], on, settle }) => {
      on('htmx:sseBeforeMessage', (detail, event) => detail.data === 'x' && event.preventDefault());
      return settle(source.emit('two', { data: 'x' }));
    }),
    'sse-close': streaming(({ connections: [source] }) => source.emit('done'), 'sse-close="done"'),
    'swapped out': streaming(() => htmx.swap('#s', '', { swapStyle: 'delete' })),
    'a message after another script has removed it': {
      html: '<p hx-ext="sse" sse-connect="/events" sse-swap="one"></p>',
      act: ({ $, connections: [source] }) => ($('p').remove(), source.emit('one', { data: 'x' })),
    },
    'an error after another script has removed it': streaming(({ $, connections: [source] }) => {
      $('#s').remove();
      source.emit('error');
    }),
    'a message with parts, a script and a listener of its own': streaming(
      async ({ connections: [source], settle }) => {
        await settle(
          source.emit('one', {
            data: '<b sse-swap="three"></b><script>note(1)</script><p id="t" hx-swap-oob="true">T</p>',
          }),
        );
        await settle(source.emit('three', { data: '3' }));
      },
    ),
    'no stream around it':
      '<p id="go" hx-ext="sse" sse-swap="one" hx-get="/a" hx-trigger="sse:one"></p>',
    reconnecting: streaming(async ({ connections, wait, settle }) => {
      connections[0].readyState = EventSource.CLOSED;
      connections[0].emit('error');
      await wait(500);
      connections[1].emit('open');
      await settle(connections[1].emit('two', { data: 'again' }));
    }),
  },

  morph: {
    ...each(
      ['morph', 'morph:outerHTML', 'morph:{ignoreActiveValue:true}', 'innerHTML'],
      'the style',
      (style) => ({
        html: `<div hx-ext="morph"><p id="go" hx-get="/a" hx-target="#t" hx-swap="${style}"></p><div id="t"><input id="i"><input id="j" value="1"><b id="k">1</b></div></div>`,
        replies: {
          '/a': '<div id="t" class="n"><input id="i" value="server"><input id="j" value="1"><b id="k" hx-get="/b">2</b></div>',
        },
        async act({ $, click, note }) {
          const kept = $('#k');
          $('#i').value = $('#j').value = 'typed';
          if ($('#go').matches('[hx-swap*=Active]')) $('#j').focus();
          await click();
          note(kept.isConnected);
          await click('[hx-get="/b"]');
        },
      }),
    ),
    'a script': {
      html: '<div hx-ext="morph"><p id="go" hx-get="/a" hx-swap="morph:innerHTML"></p></div>',
      replies: { '/a': '<b>A</b><script>note(1)</script>' },
    },
    'the children': {
      html: '<p id="go" hx-ext="morph" hx-get="/a" hx-swap="morph:innerHTML"><b>old</b></p>',
    },
    'out of band': {
      html: '<div hx-ext="morph"><p id="go" hx-get="/a"></p><p id="t">1</p></div>',
      replies: { '/a': '<p id="t" hx-swap-oob="morph">2</p>' },
    },
  },

  'head-support': {
    ...each(['', 'hx-head="merge"', 'hx-head="append"'], 'a head with', (attributes) => ({
      html: '<p id="go" hx-ext="head-support" hx-get="/a"></p>',
      head: '<meta name="both"><meta name="old"><meta name="kept" hx-preserve="true"><meta name="again" hx-head="re-eval">',
      replies: {
        '/a': headOf(attributes, '<meta name="both"><meta name="new"><script>note(1)</script>'),
      },
      // Only htmx has a style element for its indicators.
      before: ({ $ }) => $('style')?.remove(),
      act: noteHead,
    })),
  },

  preload: {
    ...each(
      ['preload', 'preload="mouseover"', 'preload="always"', 'preload="custom"'],
      'links with',
      (attribute) => ({
        html: `<div hx-ext="preload"><p ${attribute}><a href="/a"></a><b hx-get="/b"></b><u hx-post="/c"></u></p></div>`,
        async act({ dispatch, wait }) {
          for (const type of ['mouseover', 'mousedown', 'custom', 'mousedown']) {
            for (const selector of ['a', 'b', 'u']) dispatch(selector, type);
            await wait(100);
          }
        },
      }),
    ),
    'a pointer that passes by': {
      html: '<div hx-ext="preload"><a href="/a" preload="mouseover"></a></div>',
      act: ({ dispatch, wait }) => (
        dispatch('a', 'mouseover'),
        dispatch('a', 'mouseout'),
        wait(200)
      ),
    },
    'at once': {
      html: '<div hx-ext="preload" hx-boost="true"><a href="/a" preload="preload:init"></a></div>',
      act: ({ settle }) => settle(),
    },
    'a touch on a label': {
      html: '<div hx-ext="preload"><form hx-get="/a" preload><label><input type="radio" name="r" value="1"></label></form></div>',
      act: ({ fire }) => fire('label', 'touchstart'),
    },
    ...each(['hx-get="/a"', 'action="/a" method="get"'], 'a form with', (attributes) => ({
      html: `<div hx-ext="preload"><form ${attributes} preload><input type="radio" name="r" value="1"><input type="checkbox" name="c" value="x" checked><select name="s"><option>1<option>2</select><button type="submit"></button></form></div>`,
      async act({ fire }) {
        for (const selector of ['[name=r]', '[name=c]', 'select', 'button'])
          await fire(selector, 'mousedown');
      },
    })),
  },

  ws: {
    'sending and receiving': {
      html: `<div id="s" hx-ext="ws" ws-connect="/chat"><p id="t"></p><ul id="l"></ul><b id="go" hx-trigger="click" ws-send hx-include="input" hx-vals='{"n":1}'></b><input name="q" value="1"></div>`,
      async act({ connections: [socket], click, settle }) {
        await click();
        socket.emit('open');
        await click();
        await settle(
          socket.emit('message', {
            data: '<p id="t">T</p><ul id="l" hx-swap-oob="beforeend"><li>1</li></ul>',
          }),
        );
      },
    },
    'a message after another script has removed it': {
      html: '<div id="s" hx-ext="ws" ws-connect="/chat"></div><p id="t"></p>',
      act({ $, connections: [socket], look }) {
        $('#s').remove();
        socket.emit('message', { data: '<p id="t">late</p>' });
        look();
      },
    },
    ...each(['wsConfigSend', 'wsBeforeSend', 'wsBeforeMessage'], 'cancelling', (name) => ({
      html: `<div id="go" title="${name}" hx-ext="ws" ws-connect="/chat" ws-send></div>`,
      before: ({ $, on }) => on('htmx:' + $('#go').title, (_, event) => event.preventDefault()),
      async act({ connections: [socket], click, settle }) {
        await click();
        socket.emit('open');
        socket.emit('error');
        await settle(socket.emit('message', { data: '<b id="absent"></b>' }));
      },
    })),
    'the wrapper': {
      html: '<div hx-ext="ws" ws-connect="/chat"></div>',
      act({ $, connections: [socket], on, note }) {
        on('htmx:wsOpen', ({ socketWrapper }) => {
          socketWrapper.send('one');
          socketWrapper.sendImmediately('two', $('div'));
          note(socketWrapper.queue);
        });
        socket.emit('open');
      },
    },
    'values of each kind': {
      html: `<div id="go" hx-ext="ws" ws-connect="/chat" ws-send hx-include="input" hx-headers='{"X":"1"}' hx-vals='{"none":[],"one":[1],"o":{"a":null},"q":false}'><input name="q"><input name="t" value="1"><input name="t" value="2"></div>`,
      act: ({ connections: [socket], click }) => (socket.emit('open'), click()),
    },
    'a body of the page’s own': {
      html: '<div id="go" hx-ext="ws" ws-connect="ws://127.0.0.1/x" ws-send></div>',
      before: ({ on }) => on('htmx:wsConfigSend', (detail) => (detail.messageBody = 'own')),
      act: ({ connections: [socket], click }) => (socket.emit('open'), click()),
    },
    ...each([1000, 1006, 1012], 'closed with', (code) => ({
      html: `<div id="s" title="${code}" hx-ext="ws" ws-connect="/chat"></div>`,
      before: () => void (htmx.config.wsReconnectDelay = (retries) => 100 + retries),
      async act({ $, connections, wait }) {
        connections[0].emit('close', { code: Number($('#s').title) });
        await wait(100);
        htmx.swap('#s', '', { swapStyle: 'delete' });
      },
    })),
  },
};
