import { each } from '../support/each.js';

const PAGE =
  '<div><i>before</i><p id="t" class="old">old <b id="k" class="one" width="1">kept</b></p><i>after</i></div><ul id="list"><li>1</li></ul><span class="n">0</span><span class="n">0</span>';
const caller = (attributes = '') =>
  `<button id="go" hx-get="/a" hx-target="#t" ${attributes}></button>${PAGE}`;
const answered = (reply, attributes) => ({ html: caller(attributes), replies: { '/a': reply } });
const withHeaders = (headers, attributes, status) =>
  answered({ status, headers, body: '<b>A</b><u>U</u>' }, attributes);
const STYLES = [
  'innerHTML',
  'outerHTML',
  'textContent',
  'beforebegin',
  'afterbegin',
  'beforeend',
  'afterend',
  'delete',
  'none',
  'unknown',
];

export const swaps = {
  ...each(STYLES, 'hx-swap', (style) =>
    answered(
      'text <b id="k" class="two" style="color:red" title="t">new</b><p id="t">2</p>',
      `hx-swap="${style}"`,
    ),
  ),
  ...each(STYLES, 'an empty reply with', (style) => answered('', `hx-swap="${style}"`)),
  ...each(STYLES, 'out of band', (style) =>
    answered(`main<ul id="list" hx-swap-oob="${style}"><li>2</li></ul>`),
  ),
  ...each(
    [
      'swap:100ms',
      'innerHTML settle:100ms',
      'outerHTML swap:0.1s settle:0',
      'scroll:bottom',
      'beforeend scroll:#list:top',
      'show:top',
      'outerHTML show:bottom',
      'show:window:top',
      'show:#list:bottom',
      'show:none',
      'innerHTML bogus',
      'ignoreTitle:true',
    ],
    'the modifiers',
    (swap) => ({
      ...answered('<title>New &amp; good</title><b>A</b><i>B</i>', `hx-swap="${swap}"`),
      act: ({ click, wait }) => click().then(() => wait(200)),
    }),
  ),
  'scrolling a box': {
    html: '<p id="go" style="height:20px;overflow:auto" hx-get="/a" hx-swap="beforeend scroll:bottom"></p>',
    replies: { '/a': '<br><br><br><br>' },
    act: ({ $, click, note }) => click().then(() => note($('#go').scrollTop > 0)),
  },
  'a cancelled view transition': {
    html: caller('hx-swap="innerHTML transition:true"'),
    before: ({ on }) => on('htmx:beforeTransition', (_, event) => event.preventDefault()),
  },
  'other defaults': {
    html: caller(),
    config: {
      defaultSwapStyle: 'afterend',
      defaultSwapDelay: 10,
      defaultSettleDelay: 0,
      addedClass: 'a',
      settlingClass: 's',
      swappingClass: 'w',
      requestClass: 'r',
    },
  },
  ...each(
    [
      'this',
      'closest div',
      'find b',
      'next',
      'next .x',
      'previous',
      'previous .x',
      'next div',
      '.x',
      '#absent',
      'closest <div/>',
      'body',
    ],
    'hx-target',
    (target) =>
      `<div><i class="x"></i><i></i><p id="go" hx-get="/a" hx-target="${target}"><b class="x"></b></p><i></i><i class="x"></i></div>`,
  ),
  'an inherited this': '<div hx-target="this"><p id="go" hx-get="/a"></p></div>',
  'the body with outerHTML': '<p id="go" hx-get="/a" hx-target="body" hx-swap="outerHTML"></p>',
  'a caller that replaces itself': {
    html: '<div><p id="go" class="a" hx-get="/a" hx-swap="outerHTML"></p></div>',
    replies: { '/a': '<p id="go" class="b" hx-get="/b"></p>' },
    act: ({ click }) => click().then(() => click()),
  },
  ...each(
    [
      '<!doctype html><html><head><title>Whole</title><style>b{}</style></head><body class="x"><b>A</b></body></html>',
      '<body><b>A</b></body>',
      '<head><title>Head</title></head><b>A</b>',
      '<svg><title>Picture</title></svg>',
      '<tr><td>1</td></tr>',
      '<td>1</td>',
      '<option>1</option>',
      '<header>H</header>',
      '<b>A</b><script>note(document.querySelector("#t b").textContent)</script>',
      '<div><script type="text/javascript">note(1)</script><script type="application/json">{}</script></div>',
      '<html><body><script>note(1)</script></body></html>',
      '<input id="new" autofocus><p><input autofocus></p>',
      '<form hx-post="/b"><input type="submit"></form>',
    ],
    'the reply',
    (reply) => answered(reply, 'hx-swap="afterbegin"'),
  ),
  'no scripts': {
    ...answered('<b>A</b><script>note(1)</script>'),
    config: { allowScriptTags: false },
  },
  'a nonce for scripts': {
    ...answered('<script>note(document.currentScript.nonce)</script>', 'hx-swap="beforeend"'),
    config: { inlineScriptNonce: 'abc' },
  },
  ...each(['u', 'b, u', '#absent', 'div'], 'hx-select', (selector) =>
    answered('<div><b>A</b><div><u>1</u></div></div><u>2</u>', `hx-select="${selector}"`),
  ),
  ...each(['#list', 'list:beforeend', '#list:afterbegin, #absent'], 'hx-select-oob', (selector) =>
    answered('<b>A</b><ul id="list"><li>2</li></ul>', `hx-select="b" hx-select-oob="${selector}"`),
  ),
  ...each(
    [
      '<ul id="list" hx-swap-oob="true" class="new"><li hx-get="/b">2</li></ul>',
      '<b hx-swap-oob="innerHTML:.n">1</b>',
      '<b data-hx-swap-oob="outerHTML:.n">1</b>',
      '<b hx-swap-oob="beforeend:ul li:first-child">1</b>',
      '<b id="absent" hx-swap-oob="true"></b>',
      '<div>in<ul id="list" hx-swap-oob="true"></ul></div>',
      '<template><li hx-swap-oob="afterend:li"><u>2</u></li></template>main',
      '<ul id="list" hx-swap-oob="">x</ul>',
      '<ul id="list" hx-swap-oob="beforeend"><script>note(1)</script></ul>',
      '<hx-partial hx-target="#list" hx-swap="beforeend"><li>2</li></hx-partial>',
      'main<hx-partial id="list"><li>2</li></hx-partial>',
      '<hx-partial hx-target="#absent"></hx-partial><hx-other></hx-other>',
    ],
    'the other part',
    (reply) => answered(reply),
  ),
  'no nested parts': {
    ...answered('<div><ul id="list" hx-swap-oob="true"></ul></div>'),
    config: { allowNestedOobSwaps: false },
  },
  'a part that is sent elsewhere': {
    ...answered('<ul id="list" hx-swap-oob="innerHTML">x</ul>'),
    before: ({ $, on }) => on('htmx:oobBeforeSwap', (detail) => (detail.target = $('.n'))),
  },
  'hx-preserve': {
    html: '<div hx-target="this"><input id="keep" hx-preserve><p id="go" hx-get="/a"></p></div>',
    replies: {
      '/a': '<p><input id="keep" hx-preserve="true" class="new"><b id="fresh" hx-preserve></b></p>',
    },
    act: ({ $, click }) => (($('#keep').value = 'typed'), $('#keep').focus(), click()),
  },
  'the focus and the selection': {
    html: '<input id="go" value="hello" hx-get="/a" hx-trigger="click" hx-swap="outerHTML">',
    replies: { '/a': '<input id="go" value="hello you">' },
    async act({ $, click, note }) {
      $('#go').focus();
      $('#go').setSelectionRange(1, 3);
      await click();
      note($('#go').selectionStart, $('#go').selectionEnd);
    },
  },

  ...each([201, 204, 286, 304, 400, 404, 422, 500], 'status', (status) =>
    answered({ status, body: [204, 304].includes(status) ? '' : '<b>A</b>' }),
  ),
  ...each([404, 422, 500, 200], 'responseHandling of', (status) => ({
    ...answered({ status, body: '<title>T</title><b>A</b><u>U</u>' }),
    config: {
      responseHandling: [
        { code: '422', swap: true },
        {
          code: '4..',
          swap: true,
          error: true,
          target: '#list',
          select: 'u',
          swapOverride: 'beforeend',
          ignoreTitle: true,
          event: 'refused',
        },
        { code: '5..', swap: false },
      ],
    },
  })),
  'changing a swap': {
    ...answered({ status: 422, body: 'x' }),
    before: ({ $, on }) =>
      on('htmx:beforeSwap', (detail) =>
        Object.assign(detail, {
          shouldSwap: true,
          isError: false,
          target: $('#list'),
          serverResponse: '<li>2</li><b></b>',
          swapOverride: 'beforeend',
          selectOverride: 'li',
        }),
      ),
  },
  ...each(['HX-Trigger', 'HX-Trigger-After-Swap', 'HX-Trigger-After-Settle'], 'names in', (name) =>
    withHeaders({ [name]: 'savedIt, two' }, 'hx-swap="outerHTML" hx-target="this"'),
  ),
  ...each(
    ['{"a":"text","b":{"level":1},"c":[1,2],"d":null}', '{"a":{"target":"#list"},"b":1}', '{"a":'],
    'HX-Trigger',
    (value) => withHeaders({ 'HX-Trigger': value }, '', 500),
  ),
  'an event after the caller has gone': {
    html: '<p id="go" hx-get="/a" hx-swap="outerHTML"></p><p hx-get="/b" hx-trigger="saved from:body"></p>',
    replies: { '/a': { headers: { 'HX-Trigger-After-Swap': 'saved' } } },
  },
  ...each(['#list', 'this', 'next ul'], 'HX-Retarget', (value) =>
    withHeaders({ 'HX-Retarget': value }),
  ),
  ...each(['outerHTML', 'none', 'beforeend settle:0'], 'HX-Reswap', (value) =>
    withHeaders({ 'HX-Reswap': value }, 'hx-swap="afterend"'),
  ),
  ...each(['u', 'unset'], 'HX-Reselect', (value) =>
    withHeaders({ 'HX-Reselect': value }, 'hx-select="b"'),
  ),
  ...each(['true', 'false'], 'HX-Refresh', (value) => withHeaders({ 'HX-Refresh': value })),
  'HX-Redirect': withHeaders({ 'HX-Redirect': '/b', 'HX-Trigger': 'first' }, '', 401),
};
