/* global htmx */
// What the pages on headers, events, functions and options say, where no other case has it.
import { each } from '../support/each.js';

const PAGE = '<p id="t">old</p><p id="o"></p>';
const answered = (reply, attributes = '') => ({
  html: `<button id="go" hx-post="/a" hx-target="#t" ${attributes}></button>${PAGE}`,
  replies: { '/a': reply },
});
const calling = (act) => ({
  html: `<form id="f" hx-vals='{"v":1}' hx-target="#o" hx-swap="beforeend"><input name="q" value="1"><b id="go" class="a"></b></form>${PAGE}`,
  act,
});
const EVERY_TRIGGER = {
  'HX-Trigger': 'one',
  'HX-Trigger-After-Swap': '{"two":2}',
  'HX-Trigger-After-Settle': '{"three":{"target":"#o"}}',
};

const headers = {
  ...each([200, 204, 422], 'the three trigger headers with status', (status) =>
    answered({ status, headers: EVERY_TRIGGER }),
  ),
  ...each(['none', 'delete', 'innerHTML swap:10ms'], 'the three trigger headers with', (swap) =>
    answered({ headers: EVERY_TRIGGER }, `hx-swap="${swap}"`),
  ),
  ...each(
    [
      '{"a":""}',
      '{"a":false,"b":0}',
      '{"a":{"value":1,"elt":2}}',
      '{"a":{"error":"Bad"}}',
      '{"a":"\\u00e9, b"}',
      'a:b.c,d e',
      'a,a',
      '{}',
      '["a"]',
      'htmx:abort',
    ],
    'HX-Trigger',
    (value) => answered({ headers: { 'hx-trigger': value } }),
  ),
  ...each([200, 204, 500], 'a new target, style and selection with status', (status) =>
    answered({
      status,
      body: status === 204 ? '' : '<b>A</b><u>U</u>',
      headers: { 'HX-Retarget': '#o', 'HX-Reswap': 'outerHTML show:top', 'HX-Reselect': 'u' },
    }),
  ),
  ...each(['closest main', 'body', 'previous, next'], 'HX-Retarget', (value) =>
    answered({ body: 'A', headers: { 'HX-Retarget': value } }),
  ),
  'a style that has only a modifier': answered(
    { body: 'A', headers: { 'HX-Reswap': 'settle:0' } },
    'hx-swap="afterend"',
  ),
  'a redirect keeps the indicators': answered(
    { headers: { 'HX-Redirect': '/b', 'HX-Refresh': 'true' } },
    'hx-disabled-elt="this"',
  ),
  ...each([302, 303, 307], 'headers on status', (status) =>
    answered({ status, headers: { location: '/b', 'HX-Trigger': 'lost' } }),
  ),
  ...each(
    ['application/json', 'text/plain', 'text/html; charset=iso-8859-1'],
    'a reply of the type',
    (type) => answered({ headers: { 'content-type': type }, body: '{"a":"<b>é</b>"}' }),
  ),
  'names that no header can hold':
    '<input id="go" name="名" hx-trigger="click" hx-get="/a?q=é 1" hx-target="next"><p id="é✓"></p>',
};

const events = {
  ...each(
    [
      { ignoreTitle: true },
      { shouldSwap: false },
      { isError: true },
      { serverResponse: '' },
      { swapOverride: 'delete' },
      { selectOverride: 'unset' },
    ].map((each) => JSON.stringify(each)),
    'a swap that is given',
    (given) => ({
      ...answered('<title>T</title><b>A</b><u>U</u>', 'hx-select="u"'),
      given,
      before: ({ on }, given) =>
        on('htmx:before-swap', (detail) => Object.assign(detail, JSON.parse(given))),
    }),
  ),
  'a request that is given another target': {
    ...answered('A'),
    before({ $, on }) {
      on('htmx:configRequest', (detail) => (detail.target = $('#o')));
      on('htmx:beforeRequest', (detail) => (detail.target = $('#go')));
    },
  },
  'a method that changes to GET': {
    ...answered('A', `hx-vals='{"a":1}'`),
    before: ({ on }) => on('htmx:configRequest', (detail) => (detail.verb = 'get')),
  },
  'the values before the filter': {
    ...answered('A', `hx-vals='{"a":1,"b":[2,3]}' hx-params="a"`),
    before: ({ on, note }) =>
      on('htmx:configRequest', ({ unfilteredParameters: all, parameters }) =>
        note(all.b, all.a, parameters.b),
      ),
  },
  'a part whose content a listener changes': {
    ...answered('<p id="o" hx-swap-oob="true">1</p><hx-partial id="t">2</hx-partial>'),
    before({ $, on }) {
      on('htmx:oobBeforeSwap', ({ fragment }) => fragment.firstChild.append('!'));
      on(
        'htmx:partialBeforeSwap',
        (detail) => (detail.fragment.append('?'), (detail.target = $('#go'))),
      );
    },
  },
  'a cancelled report of a field': {
    html: '<form hx-post="/a" hx-trigger="go"><input name="q" required></form>',
    config: { reportValidityOfForms: true },
    before: ({ on }) => on('htmx:validation:failed', (_, event) => event.preventDefault()),
    act: ({ fire }) => fire('form', 'go'),
  },
  'a listener that throws': {
    ...answered('A'),
    before: ({ on }) =>
      ['htmx:configRequest', 'htmx:afterSwap'].map((name) => on(name, () => null.a)),
  },
  'a caller that a listener removes': {
    ...answered('A'),
    before: ({ on }) => on('htmx:beforeRequest', ({ elt }) => elt.remove()),
  },
  'a request that a listener repeats': {
    ...answered({ status: 503 }),
    act({ $, click }) {
      $('#go').addEventListener('htmx:responseError', () => $('#go').click(), { once: true });
      return click();
    },
  },
  'what each event is like': {
    ...answered('<b>A</b>'),
    before({ on, note }) {
      for (const name of [
        'confirm',
        'trigger',
        'load',
        'afterSettle',
        'after-request',
        'xhr:loadstart',
      ]) {
        on('htmx:' + name, (detail, event) =>
          note(event.bubbles, event.cancelable, event.composed, detail.elt),
        );
      }
    },
  },
  'the error of a failed request': {
    ...answered({ status: 404, body: 'No' }),
    before({ on, note }) {
      on('htmx:error', ({ errorInfo }) => note(errorInfo.error, errorInfo.xhr.responseText));
      on('htmx:responseError', ({ error, failed, successful }) => note(error, failed, successful));
    },
  },
  'htmx:abort with nothing under way': calling(({ note }) =>
    note(htmx.trigger('#go', 'htmx:abort')),
  ),
  'htmx:abort lets the queue go on': {
    ...answered('A'),
    act: ({ $, settle }) => (
      $('#go').click(),
      $('#go').click(),
      htmx.trigger('#go', 'htmx:abort'),
      settle()
    ),
  },
  ...each([true, false], 'another origin that a listener may refuse:', (given) => ({
    html: '<p id="go" hx-get="https://other.invalid/a"></p>',
    config: { selfRequestsOnly: false },
    given,
    before({ on, fakeRequests }, refuses) {
      fakeRequests();
      on(
        'htmx:validateUrl',
        ({ sameHost }, event) => refuses && !sameHost && event.preventDefault(),
      );
    },
  })),
};

const functions = {
  ...each(
    [
      { source: '#go' },
      { source: '#go', target: '#t', swap: 'none' },
      { source: '#f', values: { v: 2, q: [3, 4] } },
      {
        target: '#t',
        values: { a: null, b: true },
        headers: { 'Content-Type': 'text/plain', 'HX-Request': null },
      },
      { target: '#t', swap: 'afterend swap:10ms' },
      { target: '#t', select: '#absent' },
      { target: '#t', selectOOB: '#o' },
      { target: '#t', source: '#absent' },
      {},
    ].map((context) => JSON.stringify(context)),
    'ajax with',
    (given) => ({
      ...calling(
        ({ settle, note }, given) => (
          htmx.ajax('PATCH', '/a', JSON.parse(given)).then((value) => note('done', value)),
          settle()
        ),
      ),
      replies: { '/a': '<b>A</b><p id="o">O</p>' },
      given,
    }),
  ),
  'ajax with an event': {
    html: '<p id="go" hx-vals="js:{type: event.type}"></p>',
    act: ({ settle }) => (
      htmx.ajax('get', '/a', { source: '#go', event: new Event('own') }),
      settle()
    ),
  },
  ...each(
    [{ status: 500 }, 'no reply'].map((reply) => JSON.stringify(reply)),
    'the promise of ajax after',
    (reply) => ({
      ...calling(
        ({ settle, note }) => (
          htmx.ajax('post', '/a', '#t').then(
            () => note('done'),
            (reason) => note('failed', reason),
          ),
          settle()
        ),
      ),
      replies: { '/a': JSON.parse(reply) },
    }),
  ),
  'ajax after ajax': calling(
    ({ settle }) => (
      htmx.ajax('get', '/a', '#t').then(() => htmx.ajax('delete', '/b', '#o')),
      settle()
    ),
  ),
  'ajax with another method': calling(
    ({ settle }) => (htmx.ajax('OPTIONS', '/a', { source: '#go' }), settle()),
  ),
  ...each(
    [
      { swapStyle: 'outerHTML', ignoreTitle: true },
      { swapStyle: 'textContent' },
      { swapStyle: 'innerHTML', show: 'bottom', showTarget: '#o' },
      { swapStyle: 'afterbegin', scroll: 'bottom', scrollTarget: '#f' },
      { swapStyle: 'none', head: 'merge' },
    ].map((spec) => JSON.stringify(spec)),
    'swap with',
    (given) => ({
      ...calling(
        ({ $, settle }, given) => (
          htmx.swap(
            $('#t'),
            '<title>T</title><b id="k" hx-get="/a" hx-trigger="load"></b>',
            JSON.parse(given),
            { anchor: 'k' },
          ),
          settle()
        ),
      ),
      given,
    }),
  ),
  'swap with a context': {
    html: `<i hx-ext="upper"></i>${PAGE}`,
    before: () =>
      htmx.defineExtension('upper', {
        handleSwap: (style, target, content) =>
          style === 'upper' && !!(target.textContent = content.textContent.toUpperCase()),
      }),
    act({ $, look }) {
      htmx.swap('#t', 'a', { swapStyle: 'upper' }, { contextElement: $('i') });
      htmx.swap('#o', 'a', { swapStyle: 'upper' });
      look();
    },
  },
  'what the functions return': calling(({ $, note }) => {
    const listener = () => {};
    note(htmx.on('#t', 'x', listener) === listener, htmx.off('#t', 'x', listener) === listener);
    note(
      htmx.addClass('#t', 'x'),
      htmx.toggleClass('#t', 'x'),
      htmx.takeClass('#t', 'x'),
      htmx.process('#t'),
      htmx.remove('#o'),
    );
    note(
      htmx.find('#absent'),
      htmx.find($('#f'), '#f'),
      htmx.findAll('p') instanceof NodeList,
      htmx.closest('#f', 'form'),
      htmx.find(document, 'b'),
    );
  }),
  'listening to the window and the document': calling(({ note }) => {
    for (const target of [window, document]) {
      const listener = htmx.on(target, 'told', ({ detail }) => note(detail.n));
      htmx.trigger(target, 'told', { n: 1 });
      htmx.off(target, 'told', listener);
      htmx.trigger(target, 'told', { n: 2 });
    }
  }),
  logAll: calling(({ note }) => {
    const { log } = console;
    console.log = note;
    htmx.logAll();
    htmx.trigger('#t', 'told');
    htmx.logNone();
    htmx.trigger('#t', 'told');
    console.log = log;
  }),
  'the values of each kind of element': calling(({ $, note }) => {
    for (const selector of ['#f', 'input', '#go', '#t'])
      note([...htmx.values($(selector))], { ...htmx.values($(selector), 'get') });
  }),
  'processing the document and a loose element': calling(({ $, click }) => {
    const loose = Object.assign(document.createElement('div'), {
      innerHTML: '<i hx-get="/a" hx-trigger="load, click"></i>',
    });
    htmx.process(loose);
    $('main').append(loose);
    htmx.process(document);
    return click('i');
  }),
  'an extension’s own swap': {
    html: `<div hx-ext="own"><p id="go" hx-get="/a" hx-target="#t" hx-swap="twice"></p>${PAGE}</div>`,
    replies: {
      '/a': 'x<b hx-get="/b" hx-trigger="load" hx-target="this" hx-swap="innerHTML"></b><p id="o" hx-swap-oob="twice">O</p>',
    },
    before: ({ note }) =>
      htmx.defineExtension('own', {
        isInlineSwap: (style) => style === 'twice',
        handleSwap(style, target, content, settling) {
          note(style, target, content, Object.keys(settling));
          if (style !== 'twice') return;
          const nodes = [...content.cloneNode(true).childNodes, ...content.childNodes];
          target.append(...nodes);
          return nodes;
        },
      }),
  },
  'extensions in their order': {
    html: '<div hx-ext="one"><div data-hx-ext=" two , one"><p id="go" hx-ext="ignore:three" hx-post="/a"></p></div></div>',
    before() {
      for (const name of ['one', 'two', 'three']) {
        htmx.defineExtension(name, {
          transformResponse: (text) => text + name,
          encodeParameters: () => name,
        });
      }
    },
  },
  'what an extension can ask': {
    html: `<form id="f" hx-target="#t" hx-swap="outerHTML swap:1s" hx-params="q" hx-vals='{"v":1}'><input id="go" name="q" value="1" data-own="x" hx-trigger="keyup changed delay:1s, every 2s"></form>${PAGE}`,
    act({ $, note }) {
      let api;
      htmx.defineExtension('asking', { init: (given) => (api = given) });
      const field = $('#go');
      note(
        api.getTarget(field),
        api.getSwapSpecification(field),
        api.getTriggerSpecs(field),
        api.getExpressionVars(field),
      );
      note(
        api.getHeaders(field, $('#t'), 'answer'),
        api.getInputValues(field, 'post').formData,
        api.filterValues(new FormData($('#f')), field),
      );
      note(
        api.getAttributeValue(field, 'own'),
        api.hasAttribute(field, 'own'),
        api.getClosestAttributeValue(field, 'hx-absent'),
        api.findThisElement(field, 'hx-swap'),
      );
      note(
        api.querySelectorExt(field, 'next p'),
        api.bodyContains(field),
        api.canAccessLocalStorage(),
        api.mergeObjects({ a: 1 }, { b: 2 }),
        api.makeSettleInfo(field),
      );
      note(
        api.makeFragment('<title>T</title><td>1</td>').title,
        api.shouldCancel(new Event('submit'), $('#f')),
        api.getClosestMatch(field, (each) => each.id === 'f'),
      );
    },
  },
};

const options = {
  ...each(['.*', '...', '^5', '50[03]'], 'a rule for the codes', (code) => ({
    ...answered({ status: 503, body: 'A' }),
    config: { responseHandling: [{ code, swap: true }] },
  })),
  'no rule at all': { ...answered('A'), config: { responseHandling: [] } },
  'a header wins over a rule': {
    ...answered({
      body: '<b>A</b><u>U</u>',
      headers: { 'HX-Retarget': '#go', 'HX-Reswap': 'afterend', 'HX-Reselect': 'b' },
    }),
    config: {
      responseHandling: [
        { code: '200', swap: true, target: '#o', swapOverride: 'none', select: 'u' },
      ],
    },
  },
  'nothing to settle': {
    ...answered('<p id="t" class="new"></p>', 'hx-swap="outerHTML"'),
    config: { attributesToSettle: [] },
  },
  'a POST with its values in the address': {
    ...answered('A', `hx-vals='{"a":1}'`),
    config: { methodsThatUseUrlParams: ['post'] },
  },
  'the cache buster names the target': {
    html: `<p id="go" hx-get="/a?x=1" hx-target="#t" hx-params="none"></p>${PAGE}`,
    config: { getCacheBusterParam: true },
  },
  'smooth scrolling': {
    ...answered('A', 'hx-swap="show:top"'),
    config: { scrollBehavior: 'smooth' },
    before: ({ $, note }) => void ($('#t').scrollIntoView = note),
  },
  ...each(
    ['hx-vars="a: 1"', 'hx-headers="js:{a: 1}"', 'hx-request="js: timeout: 1"'],
    'no evaluation of',
    (attribute) => ({
      ...answered('<script>note(1)</script>', `${attribute} hx-swap="beforeend"`),
      config: { allowEval: false },
    }),
  ),
  'no scripts in other parts': {
    ...answered(
      '<p id="o" hx-swap-oob="true"><script>note(1)</script></p><hx-partial id="t"><script>note(2)</script></hx-partial>',
    ),
    config: { allowScriptTags: false },
  },
  'a part in a template with no nested parts': {
    ...answered(
      '<template><p id="o" hx-swap-oob="true">1</p></template><div><b id="t" data-hx-swap-oob="true"></b></div>',
    ),
    config: { allowNestedOobSwaps: false },
  },
  'a transition that one swap refuses': {
    ...answered('A', 'hx-swap="transition:false"'),
    config: { globalViewTransitions: true },
  },
};

export const protocol = { ...headers, ...events, ...functions, ...options };
