/* global htmx */
// What pages rarely rely on, and how their own tests watch htmx.
import { each } from '../support/each.js';

const answered = (reply, attributes = '', page = '<p id="t">old</p>') => ({
  html: `<button id="go" hx-get="/a" hx-target="#t" ${attributes}></button>${page}`,
  replies: { '/a': reply },
});
const faking = (html, act) => ({
  html,
  config: { defaultSettleDelay: 0 },
  before: ({ fakeRequests }) => fakeRequests(),
  act,
});
const PUSHING =
  '<button id="go" hx-get="/a" hx-push-url="true" hx-target="next"></button><p>old</p>';

const fakes = {
  ...each(['', '/a?x=1', 'http://127.0.0.1/b?y=2'], 'a fake request with the responseURL', (url) =>
    faking(
      `<p id="go" title="${url}" hx-get="/a?x=1#end" hx-push-url="true"></p>`,
      ({ $, fakes }) => {
        $('#go').click();
        fakes[0].respond('<b hx-get="/b" hx-trigger="load" hx-push-url="false"></b>', {
          responseURL: $('#go').title,
        });
        fakes[1].respond('B');
      },
    ),
  ),
  ...each(['onerror', 'onabort', 'ontimeout'], 'a fake request’s', (handler) =>
    faking(`<p id="go" title="${handler}" hx-post="/a"></p>`, ({ $, fakes, look, note }) => {
      const ended = htmx.ajax('post', '/a', { source: '#go' });
      $('#go').click();
      fakes[0][$('#go').title]();
      look();
      return ended.catch(note);
    }),
  ),
  'a fake request’s progress': faking('<p id="go" hx-post="/a"></p>', ({ $, fakes, on, note }) => {
    on('htmx:xhr:progress', note);
    $('#go').click();
    for (const target of [fakes[0], fakes[0].upload]) {
      target.dispatchEvent(new ProgressEvent('progress', { loaded: 1, total: 2 }));
    }
  }),
  'a fake request with status 0': faking('<p id="go" hx-get="/a"></p>', ({ $, fakes }) => {
    $('#go').click();
    fakes[0].respond('A', { status: 0 });
  }),
};

const requests = {
  ...each(['beforeRequest', 'beforeSend', 'validateUrl'], 'parameters that change on', (name) => ({
    html: `<p id="go" title="${name}" hx-post="/a" hx-vals='{"a":1}'></p>`,
    before: ({ $, on }) =>
      on('htmx:' + $('#go').title, (detail) => ((detail.requestConfig ?? detail).parameters.b = 2)),
  })),
  'parameters as an object': {
    html: `<p id="go" hx-post="/a" hx-vals='{"b":"x","1":"y","z":[1,2]}'></p>`,
    before: ({ on, note }) =>
      on('htmx:configRequest', (detail) => {
        const { parameters } = detail;
        note(
          JSON.stringify({ ...parameters }),
          [...parameters],
          Object.keys(parameters),
          'b' in parameters,
        );
        note(
          parameters instanceof FormData,
          Array.isArray(parameters.z),
          `${new URLSearchParams(parameters)}`,
        );
        detail.parameters = { ...parameters, c: null, d: undefined };
      }),
  },
  'parameters as a FormData': {
    html: '<p id="go" hx-post="/a" hx-encoding="multipart/form-data"></p>',
    before: ({ on }) =>
      on('htmx:configRequest', (detail) => {
        detail.parameters = new FormData();
        detail.parameters.append('f', new File([], 'f.txt'));
      }),
  },
  'other changes to a request': {
    html: '<form hx-post="/a"><input name="q" required><button id="go" type="button"></button></form>',
    before: ({ on }) =>
      on('htmx:configRequest', (detail) =>
        Object.assign(detail, {
          errors: [],
          useUrlParams: true,
          timeout: 9000,
          withCredentials: true,
          headers: { A: undefined, B: null, C: 0 },
        }),
      ),
    act: ({ fire }) => fire('form', 'submit'),
  },
  ...each(
    ['document', 'root', 'form', 'fieldset', 'output', 'form, input'],
    'hx-include',
    (selector) =>
      `<form name="n"><fieldset name="set"><input name="a" value="1"><output name="o">2</output></fieldset></form><p id="go" hx-get="/a" hx-include="${selector}"></p>`,
  ),
  ...each(
    [
      'input type="image" name="i"',
      'input type="reset" name="i" value="1"',
      'input type="button" name="i" value="1"',
      'button type="button" name="i" value="1"',
      'button type="reset" name="i"',
      'input type="checkbox" name="i"',
      'select name="i"',
      'a name="i"',
      'button name=""',
    ],
    'a caller in a form that is',
    (tag) =>
      `<form><input name="q" value="1"><${tag} id="go" hx-post="/a" hx-trigger="click" hx-swap="none"></form>`,
  ),
  'a button that names another form':
    '<form id="f"><input name="a" value="1"></form><form><input name="b"><button id="go" form="f" hx-post="/a"></button></form>',
  'a click inside a submitter':
    '<form hx-post="/a"><button name="b" value="1"><b id="go"></b></button></form>',
  'a submitter that has lost the focus': {
    html: '<form hx-post="/a" hx-swap="none"><button id="go" name="b" value="1"></button></form>',
    act: async ({ click, dispatch, fire }) => (
      await click(),
      dispatch('#go', 'focusout'),
      fire('form', 'submit')
    ),
  },
  'a custom field': {
    html: '<form hx-post="/a"><own-field name="c"></own-field><button id="go"></button></form>',
    before() {
      customElements.define(
        'own-field',
        class extends HTMLElement {
          static formAssociated = true;
          constructor() {
            super().attachInternals().setFormValue('own');
          }
        },
      );
    },
  },
  'a formdata listener': {
    html: '<form hx-post="/a"><button id="go"></button></form>',
    before: ({ on }) => on('formdata', (_, { formData }) => formData.append('a', '1')),
  },
  ...each(['open', 'closed'], 'a form in a shadow root that is', (mode) => ({
    html: `<div title="${mode}" hx-vals='{"outer":1}'></div><p id="t"></p>`,
    replies: {
      '/a': '<b id="f">A</b><p id="t" hx-swap-oob="true">in</p><p hx-swap-oob="innerHTML:global #t">out</p>',
    },
    async act({ $, settle, note }) {
      const root = $('div').attachShadow({ mode: $('div').title });
      root.innerHTML =
        '<form id="f" hx-post="/a" hx-swap="outerHTML" hx-confirm="Sure?" hx-indicator="host"><button name="b" value="1" hx-on:click="note(1)"></button></form><p id="t"></p>';
      htmx.process(root);
      root.querySelector('button').click();
      await settle();
      note(root.innerHTML);
    },
  })),
  'an empty data-hx-get': '<p id="go" data-hx-get=""></p>',
  'an empty attribute does not stop inheritance':
    '<div hx-target="#t"><p id="go" hx-get="/a" hx-target=""></p></div><p id="t"></p>',
  'a dialog of the page’s own for ajax': {
    html: '<p id="t"></p>',
    async act({ on, note, settle }) {
      let issue;
      on(
        'htmx:confirm',
        (detail, event) => (event.preventDefault(), (issue = detail.issueRequest)),
      );
      await htmx.ajax('GET', '/a', '#t');
      issue(true).then(() => note('done'));
      await settle();
    },
  },
  'a cancelled prompt': {
    html: '<p id="go" hx-get="/a" hx-prompt="Name?"></p>',
    before: ({ on }) => on('htmx:prompt', (_, event) => event.preventDefault()),
  },
  'a page with a variable named origin': {
    html: '<p id="go" hx-get="/a"></p>',
    async act({ $, settle }) {
      const real = window.origin;
      window.origin = 'Paris';
      $('#go').click();
      window.origin = real;
      await settle();
    },
  },
  'a selector of the page’s own for disabling': {
    html: '<div class="off"><p id="go" hx-get="/a"></p></div>',
    config: { disableSelector: '.off' },
  },
  'a cache of triggers': {
    html: '<p id="go" hx-get="/a" hx-trigger="own"></p><p hx-trigger="keyup changed delay:1s from:body"></p>',
    config: { triggerSpecsCache: { own: [{ trigger: 'click' }] } },
    act: ({ click, note }) =>
      click().then(() => note(JSON.stringify(htmx.config.triggerSpecsCache))),
  },
  'a trigger with no request under hx-boost':
    '<div hx-boost="true"><p id="go" hx-trigger="click"></p></div>',
  ...each(
    ['load', 'mousedown', 'click[false]'],
    'a boosted link with the trigger',
    (trigger) => `<a id="go" href="/a" hx-boost="true" hx-trigger="${trigger}"></a>`,
  ),
  'attributes that change before processing': {
    html: '<p id="go" hx-get="/a"></p>',
    before: ({ $, on }) =>
      on('htmx:beforeProcessNode', () => $('#go').setAttribute('hx-post', '/b')),
  },
};

const replies = {
  ...each(
    [
      '\n  <b>A</b>\n',
      'a < b &amp; c',
      '<b>open',
      '<div>1</div><tr><td>2</td></tr>',
      '<tr><td>1</td></tr><div>2</div>',
      '<thead><tr><th>1</th></tr></thead><tbody></tbody>',
      '<col><col>',
      '<title></title>x',
      '<div><title>Inner</title></div>',
      '<title>One</title><title>Two</title>',
      '<title> a &lt;b&gt;\n c </title>',
      '<html><title>No head</title><b>A</b></html>',
      '<HTML><HEAD><TITLE>Up</TITLE></HEAD><BODY>A</BODY></HTML>',
      '<body><title>In the body</title>A</body>',
      '<style>b{color:red}</style><link rel="x"><meta name="m">',
      '<template><b>T</b><script>note(1)</script></template>',
      '<script>note(1)</script><script>throw new Error()</script><script>note(2)</script>',
      '<script id="s" data-a="1" class="c">note(document.currentScript.dataset.a)</script>',
      '<svg viewBox="0 0 1 1"><circle id="c" class="x"/><a href="/x"></a></svg>',
      '<b id="a.b:1 c">A</b><i id="">B</i><a:b id="x"></a:b>',
      '<form id="f"><input name="id"><input name="tagName"></form>',
      '<div hx-disable><b hx-get="/b" hx-trigger="load"></b></div>',
    ],
    'the reply',
    (reply) => answered(reply, 'hx-swap="afterbegin"'),
  ),
  'comments that are swapped out': answered('A', '', '<p id="t"><!-- old -->x<!-- more --></p>'),
  'a declarative shadow root': {
    ...answered('<div><template shadowrootmode="open">in</template></div>'),
    act: ({ $, click, note }) => click().then(() => note($('#t div').shadowRoot?.innerHTML)),
  },
  ...each(
    [
      '<b hx-swap-oob="true:#o">1</b>',
      '<b id="o" hx-swap-oob="false">1</b>',
      '<b id="o" data-hx-swap-oob>1</b>',
      '<b hx-swap-oob="innerHTML: #o, #t">1</b>',
      '<b hx-swap-oob="true">1</b>',
      '<b id="a.b/1" hx-swap-oob="true">1</b>',
      '<b id="t" hx-swap-oob="true">1</b>main',
      '<div id="o" hx-swap-oob="true"><b id="a.b/1" hx-swap-oob="innerHTML">1</b></div>',
      '<template><svg><circle id="c" r="2" hx-swap-oob="true"/></svg></template>',
      '<template><svg hx-swap-oob="beforebegin:#c"><rect/></svg></template>',
      '<template hx-swap-oob="beforeend:#o"><b>1</b></template>',
      '<html><body><b id="o" hx-swap-oob="true">1</b>main</body></html>',
      '<div id="o" hx-swap-oob="true">new<p><i id="kept" hx-preserve></i></p></div>',
      '<p>moved<b id="kept" hx-preserve></b></p>',
      '<p><b hx-preserve>no id</b></p>',
      '<hx-partial hx-target="next div" hx-swap="afterend swap:10ms"><script>note(1)</script></hx-partial>',
      '<hx-partial hx-target="#o" hx-swap="textContent"><b>1</b></hx-partial>',
      '<hx-partial>nowhere</hx-partial>',
    ],
    'the part',
    (reply) =>
      answered(
        reply,
        '',
        '<p id="t">old</p><div id="o"><i id="kept">K</i></div><b id="a.b/1"></b><svg><circle id="c"/></svg>',
      ),
  ),
  'an id that the page has twice': answered(
    '<b id="k" class="new"></b>',
    '',
    '<b id="k" class="far"></b><p id="t"><b id="k" class="near"></b></p>',
  ),
  'other attributes to settle': {
    ...answered(
      '<b id="k" title="new" class="new"></b>',
      '',
      '<p id="t"><b id="k" title="old" lang="en"></b></p>',
    ),
    config: { attributesToSettle: ['title', 'lang'] },
  },
  ...each(
    ['innerHTML', 'outerHTML', 'beforeend', 'delete'],
    'a target that has gone before',
    (style) => ({
      ...answered(
        '<b id="k" class="new"></b>',
        `hx-swap="${style}"`,
        '<p id="t"><b id="k" class="old"></b></p>',
      ),
      act: ({ $, settle }) => ($('#go').click(), $('#t').remove(), settle()),
    }),
  ),
  'a selector that is no CSS': {
    ...answered('A', 'hx-select="##"'),
    act: ({ $, answer }) => ($('#go').click(), answer()),
  },
  'a browser with no view transitions': {
    ...answered('A', 'hx-swap="transition:true"'),
    async act({ click }) {
      document.startViewTransition = undefined;
      await click();
      delete document.startViewTransition;
    },
  },
  'a view transition': {
    ...answered('A'),
    config: { globalViewTransitions: true },
    async act({ click, note, settle }) {
      let update;
      document.startViewTransition = (callback) => (update = callback);
      await click();
      update().then(() => note('done'));
      await settle();
      delete document.startViewTransition;
    },
  },
  ...each(['', 'focus-scroll:true', 'focus-scroll:false'], 'the focus with', (modifier) => ({
    html: `<input id="go" type="email" hx-get="/a" hx-trigger="click" hx-swap="outerHTML ${modifier}">`,
    replies: { '/a': '<input id="go" type="email">' },
    config: { defaultFocusScroll: modifier !== 'focus-scroll:true' },
    async act({ $, click, note }) {
      $('#go').focus();
      HTMLInputElement.prototype.focus = note;
      await click();
      delete HTMLInputElement.prototype.focus;
    },
  })),
  ...each(['', 'ignoreTitle:false'], 'ignored titles with', (modifier) => ({
    ...answered('<title>T</title>A', `hx-swap="${modifier}"`),
    config: { ignoreTitle: true },
  })),
  ...each(
    [
      'show:#absent:top',
      'scroll:window:bottom',
      'delete show:top',
      'outerHTML scroll:top show:next:bottom',
      'swap:x settle:',
    ],
    'the modifiers',
    (swap) => answered('<b>A</b><i>B</i>', `hx-swap="${swap}"`),
  ),
  ...each(
    ['oobBeforeSwap', 'partialBeforeSwap', 'afterSwap', 'beforeCleanupElement', 'trigger'],
    'cancelling',
    (name) => ({
      ...answered(
        'A<b id="o" hx-swap-oob="true"></b><hx-partial id="o">P</hx-partial>',
        `title="${name}"`,
        '<p id="t">old</p><i id="o"></i>',
      ),
      before: ({ $, on }) => on('htmx:' + $('#go').title, (_, event) => event.preventDefault()),
    }),
  ),
  'a part that is not swapped': {
    ...answered('<b id="t" hx-swap-oob="true"></b>', 'hx-swap="none"'),
    before: ({ on }) => on('htmx:oobBeforeSwap', (detail) => (detail.shouldSwap = false)),
  },
  'two swaps before the first settles': {
    html: '<p id="t"><b id="k" class="a"></b></p>',
    act({ settle }) {
      for (const name of ['b', 'c']) {
        htmx.swap('#t', `<b id="k" class="${name}" hx-get="/a" hx-trigger="load"></b>`, {
          settleDelay: 20,
        });
      }
      return settle();
    },
  },
  'a caller that is processed again during its request': {
    html: '<button id="go" hx-get="/a" hx-disabled-elt="this"></button>',
    act: ({ $, settle }) => ($('#go').click(), htmx.process('main'), settle()),
  },
  'a caller that is swapped out during its request': {
    ...answered({ body: 'A', headers: { 'HX-Trigger': 'told' } }, 'hx-indicator="#t"'),
    act: ({ $, settle }) => (
      $('#go').click(),
      htmx.swap('#go', '', { swapStyle: 'delete' }),
      settle()
    ),
  },
  'an extension that throws': {
    ...answered('A', 'hx-ext="broken"'),
    before() {
      const fail = () => null.member;
      htmx.defineExtension('broken', { onEvent: fail, transformResponse: fail, handleSwap: fail });
    },
  },
  'swap with no options': {
    html: '<p id="t"></p>',
    act: ({ look }) => (
      htmx.swap('#t', '<title>T</title>A', { swapStyle: 'outerHTML' }, null),
      look()
    ),
  },
  'an extension that nothing has processed': {
    html: '<p class="own"></p>',
    before: ({ note }) =>
      htmx.defineExtension('own', { getSelectors: () => ['.own'], onEvent: (name) => note(name) }),
    act({ $ }) {
      $('p').setAttribute('hx-ext', 'own');
      htmx.trigger('p', 'told');
      htmx.removeExtension('own');
      htmx.trigger('p', 'told');
    },
  },
};

const history = {
  'a boosted link that does not scroll': {
    html: '<a id="go" href="/a" hx-boost="true"></a>',
    config: { scrollIntoViewOnBoost: false, defaultSwapStyle: 'beforeend' },
  },
  ...each(
    ['*', 'hx-target'],
    'a boosted link under hx-disinherit',
    (names) =>
      `<div hx-boost="true" hx-target="this" hx-disinherit="${names}"><a id="go" href="/a"></a></div>`,
  ),
  'a boosted form with a button’s own address':
    '<form hx-boost="true" action="/a" method="post"><button id="go" formaction="/b?x=1" formmethod="get" name="n"></button></form>',
  'a pushed address and an error': { html: PUSHING, replies: { '/a': { status: 500 } } },
  'a replaced address with the cache buster': {
    html: '<p id="go" hx-get="/a" hx-replace-url="true"></p>',
    config: { getCacheBusterParam: true },
  },
  'an update that a listener changes': {
    html: PUSHING,
    before: ({ on }) =>
      on('htmx:beforeHistoryUpdate', (detail) =>
        Object.assign(detail.history, { type: 'replace', path: '/own/' }),
      ),
  },
  'a saved page that a listener changes': {
    html: PUSHING,
    before({ $, on }) {
      on('htmx:beforeHistorySave', () => $('p').append('!'));
      on(
        'htmx:historyCacheHit',
        ({ item, swapSpec }) => ((item.title = 'Own'), (swapSpec.settleDelay = 10)),
      );
    },
    act: ({ click, back }) => click().then(back),
  },
  'a cancelled miss': {
    html: PUSHING,
    before: ({ on }) => on('htmx:historyCacheMiss', (_, event) => event.preventDefault()),
    act: ({ click, back }) =>
      click().then(() => (sessionStorage.removeItem('htmx-history-cache'), back())),
  },
  'a cache that is no JSON': {
    html: PUSHING,
    before: () => sessionStorage.setItem('htmx-history-cache', '{'),
  },
  ...each(['htmx-history-cache', ''], 'storage that refuses the keys with', (key) => ({
    html: `<i title="${key}" hx-get="/" hx-replace-url="true"></i>${PUSHING}`,
    async act({ $, click }) {
      await click('i');
      const { setItem } = Storage.prototype;
      const refused = $('i').title;
      Storage.prototype.setItem = function (key, value) {
        if (key.includes(refused)) throw new DOMException('Full', 'QuotaExceededError');
        setItem.call(this, key, value);
      };
      await click();
      Storage.prototype.setItem = setItem;
    },
  })),
  'a popstate from a script': {
    html: PUSHING,
    async act({ click, settle }) {
      await click();
      window.history.replaceState({ htmx: true }, '', '/');
      dispatchEvent(new PopStateEvent('popstate', { state: { htmx: true } }));
      await settle();
    },
  },
  'an entry that a script has made': {
    html: '<i hx-get="/" hx-replace-url="true"></i>',
    async act({ click, forward, back }) {
      await click('i');
      window.history.replaceState(null, '');
      window.history.pushState({ htmx: true }, '', '/b');
      await back();
      await forward();
    },
  },
  'a preserved element on Back': {
    html: `${PUSHING}<div><input id="kept" hx-preserve></div>`,
    act: ({ $, click, back }) => click().then(() => (($('#kept').value = 'typed'), back())),
  },
};

export const corners = { ...fakes, ...requests, ...replies, ...history };
