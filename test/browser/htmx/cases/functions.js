/* global htmx */
const html =
  '<form id="f"><input name="q" value="1"><input name="q" value="2"><p id="go" class="a"></p><p id="t" class="a b"></p></form>';
const calling = (act) => ({ html, act });

export const functions = {
  'ajax with a selector': calling(
    ({ settle, note }) => (htmx.ajax('GET', '/a', '#t').then(() => note('done')), settle()),
  ),
  'ajax with an element': calling(({ $, settle }) => (htmx.ajax('post', '/a', $('#t')), settle())),
  'ajax alone': calling(({ settle }) => (htmx.ajax('GET', '/a'), settle())),
  'ajax with a context': calling(
    ({ settle }) => (
      htmx.ajax('POST', '/a', {
        source: '#go',
        target: '#t',
        swap: 'outerHTML',
        values: { q: 3, o: { a: 1 } },
        headers: { 'X-A': '1' },
        select: 'b',
        push: '/own',
      }),
      settle()
    ),
  ),
  'ajax with a source': calling(
    ({ settle }) => (
      htmx.ajax('GET', '/a', {
        source: '#f',
        values: new FormData(document.forms[0]),
        replace: 'true',
      }),
      settle()
    ),
  ),
  'ajax with a handler': calling(
    ({ settle, note }) => (
      htmx.ajax('GET', '/a', { handler: (element, { xhr }) => note(element, xhr.response) }),
      settle()
    ),
  ),
  'ajax with a missing target': calling(({ note }) =>
    htmx.ajax('GET', '/a', '#absent').catch(() => note('failed')),
  ),
  'ajax with a missing source': calling(({ note }) =>
    htmx.ajax('GET', '/a', { source: '#absent' }).catch(() => note('failed')),
  ),
  'ajax twice at once': calling(
    ({ settle }) => (htmx.ajax('GET', '/a', '#t'), htmx.ajax('GET', '/b', '#go'), settle()),
  ),
  swap: calling(({ settle, note }) => {
    htmx.swap(
      '#t',
      '<b>A</b><u id="go"></u>',
      { swapStyle: 'beforeend', swapDelay: 10, settleDelay: 10 },
      {
        select: 'b',
        selectOOB: '#go',
        eventInfo: { a: 1 },
        afterSwapCallback: () => note(1),
        afterSettleCallback: () => note(2),
      },
    );
    htmx.swap('#t', 'text', {});
    return settle();
  }),
  finding: calling(({ $, note }) =>
    note(
      htmx.find('p'),
      htmx.find($('#f'), '#t'),
      htmx.findAll('p').length,
      htmx.findAll($('#f'), 'input').length,
      htmx.closest($('#t'), 'form'),
      htmx.closest('#t', 'ul'),
    ),
  ),
  values: calling(({ $, note }) =>
    note(
      htmx.values($('#go')).q[1],
      htmx.values($('#go'), 'get').q,
      JSON.stringify(htmx.values($('#f'))),
    ),
  ),
  classes: calling(async ({ $, look, wait }) => {
    htmx.addClass('#go', 'x');
    htmx.removeClass($('#t'), 'a');
    htmx.toggleClass('#t', 'y');
    htmx.addClass($('#f'), 'late', 100);
    htmx.removeClass('#t', 'b', 100);
    htmx.addClass('#absent', 'x');
    look();
    htmx.takeClass('#t', 'a');
    htmx.remove('input');
    htmx.remove($('#go'), 100);
    look();
    await wait(100);
  }),
  parseInterval: calling(({ note }) =>
    note(...['5', '5ms', '1.5s', '2m', '0', '', 'x', '1h', undefined].map(htmx.parseInterval)),
  ),
  listening: calling(({ $, note }) => {
    const listener = htmx.on('myEvent', ({ detail }) => note(detail));
    htmx.on('#t', 'my-event', (event) => event.preventDefault(), { once: true });
    note(htmx.trigger('#t', 'myEvent', { a: 1 }), htmx.trigger($('#t'), 'myEvent'));
    htmx.off('myEvent', listener);
    htmx.trigger('#t', 'myEvent', { error: 'Broken' });
  }),
  onLoad: {
    html: '<p id="go" hx-get="/a"></p>',
    async act({ click, note }) {
      const listener = htmx.onLoad(note);
      htmx.logger = (element, name) => note(element, name);
      await click();
      htmx.logNone();
      htmx.off('htmx:load', listener);
    },
  },
  'the defaults': calling(({ note }) =>
    note(
      Object.entries(htmx.config)
        .filter(([name]) => !name.startsWith('responseTarget'))
        .sort()
        .map((entry) => JSON.stringify(entry)),
    ),
  ),
  'an extension': {
    html: '<div hx-ext="one, two"><p id="go" hx-post="/a" hx-swap="mine"></p><p id="b" hx-ext="ignore:one" hx-post="/b"></p></div>',
    before({ note }) {
      htmx.defineExtension('one', {
        init: (api) => note(Object.keys(api).sort()),
        onEvent: (name, event) => void note(name, event.target),
        transformResponse: (text, xhr, element) => `${text} ${xhr.status} ${element.id}`,
        encodeParameters: (xhr, parameters) => `own ${parameters.absent}`,
        handleSwap: (style, target, fragment) =>
          style === 'mine' && [target.appendChild(fragment.firstChild)],
      });
      htmx.defineExtension('two', {
        onEvent: (name, { target }) => !(name === 'htmx:beforeSwap' && target.id === 'b'),
      });
    },
    act: ({ click }) => click().then(() => click('#b')),
  },
};
