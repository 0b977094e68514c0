// Boosting and history, as the reference describes them and as sites use them.
import { each } from '../support/each.js';

const PUSHING =
  '<button id="go" hx-get="/a" hx-push-url="true" hx-target="#t"></button><p id="t">old</p>';
const whole = (title, body) =>
  `<!doctype html><html><head><title>${title}</title></head><body class="other">${body}</body></html>`;
const thereAndBack = ({ click, back }) => click().then(back);
const headed = (headers, attributes = '', status = 200) => ({
  html: `<p id="go" hx-post="/a" ${attributes}></p><p id="t"></p>`,
  replies: { '/a': { status, headers } },
});

export const navigation = {
  ...each(
    ['b?x=1', '?x=1', '#part'],
    'pushing',
    (url) => `<p id="go" hx-get="/a" hx-push-url="${url}"></p>`,
  ),
  'an address that ends in a slash': {
    html: '<p id="go" hx-get="/a" hx-push-url="/b/"></p>',
    act: ({ click, back, forward }) => click().then(back).then(forward),
  },
  'a pushed POST':
    '<form hx-post="/a" hx-push-url="true"><input name="q" value="1"><button id="go"></button></form>',
  'a pushed search':
    '<form hx-get="/a" hx-push-url="true"><input name="q" value="a b/é"><button id="go"></button></form>',
  'a push with no swap': '<p id="go" hx-get="/a" hx-push-url="true" hx-swap="none"></p>',
  'a push that a child refuses':
    '<div hx-push-url="true"><p id="go" hx-get="/a" hx-push-url="false" hx-replace-url="true"></p></div>',
  'a header that replaces a push': headed({ 'HX-Replace-Url': 'b' }, 'hx-push-url="true"'),
  'a header that refuses a replacement': headed(
    { 'HX-Replace-Url': 'false' },
    'hx-replace-url="true"',
  ),
  'both headers': headed({ 'HX-Replace-Url': '/b', 'HX-Push-Url': '/c' }),
  'a pushing header with status 204': headed({ 'HX-Push-Url': '/b' }, '', 204),
  'HX-Location with an error': headed(
    { 'HX-Location': '/b?x=1#t', 'HX-Trigger': 'first', 'HX-Redirect': '/c' },
    '',
    403,
  ),
  'Back from HX-Location': {
    ...headed({ 'HX-Location': '{"path":"/b","target":"#t"}' }),
    act: thereAndBack,
  },
  'three pages and back': {
    html: '<nav hx-boost="true"><a id="go" href="/a"></a></nav>',
    replies: {
      '/a': whole('A', '<a id="go" hx-boost="true" href="/b"></a>'),
      '/b': whole('B', 'B'),
    },
    act: ({ click, back, forward }) =>
      click()
        .then(() => click())
        .then(back)
        .then(back)
        .then(forward),
  },
  'the same address twice': {
    html: PUSHING,
    act: ({ click, back }) =>
      click()
        .then(() => click())
        .then(back)
        .then(back),
  },
  'what Back does to fields': {
    html: `${PUSHING}<input value="1"><input type="checkbox"><textarea>1</textarea><select><option>1<option>2</select><details></details>`,
    act({ $, click, back }) {
      $('input').value = $('textarea').value = $('select').value = '2';
      $('[type=checkbox]').checked = $('details').open = true;
      return click().then(back);
    },
  },
  'what Back starts again': {
    html: `${PUSHING}<script>window.runs = (window.runs ?? 0) + 1</script><i hx-get="/b" hx-trigger="load"></i><u hx-get="/c" hx-trigger="revealed">x</u><template><b>T</b></template>`,
    act: ({ settle, click, back, note }) =>
      settle()
        .then(() => click())
        .then(back)
        .then(() => note(window.runs)),
  },
  'a secret page in a reply': {
    html: PUSHING,
    replies: { '/a': '<b hx-history="false">secret</b>' },
    async act({ click, back, forward, note }) {
      await click().then(back);
      note(sessionStorage.getItem('htmx-history-cache'));
      await forward();
    },
  },
  'a history element beside a secret': {
    html: `<i data-hx-history="FALSE"></i><div data-hx-history-elt>${PUSHING}</div>`,
    replies: { '/': whole('Home', '<h1>Out</h1><div data-hx-history-elt>in</div>') },
    act: thereAndBack,
  },
  'a boosted form that is redirected': {
    html: '<form hx-boost="true" action="/a" method="post"><button id="go"></button></form>',
    replies: { '/a': { status: 303, headers: { location: '/b?saved=1' } }, '/b': whole('B', 'B') },
  },
  'a boosted link that fails': {
    html: '<a id="go" hx-boost="true" href="/a"></a>',
    replies: { '/a': { status: 404, body: whole('No', 'No') } },
  },
  'a preserved player across a boosted link': {
    html: '<a id="go" hx-boost="true" href="/a"></a><p id="k" hx-preserve="true">playing</p>',
    replies: { '/a': whole('A', '<div><p id="k" hx-preserve="true">new</p></div>') },
    act: thereAndBack,
  },
  ...each(
    [
      'href="a"',
      'href="?page=2"',
      'href="/a" download',
      'href="mailto:a@b.c"',
      'href=""',
      'href="/a" hx-boost="unset"',
      'href="/a" hx-replace-url="true"',
      'href="/a" hx-confirm="Sure?" hx-indicator="closest div"',
      'href="/a" hx-target="closest div" hx-swap="outerHTML"',
      'href="/a" onclick="return false"',
    ],
    'a boosted link with',
    (attributes) => `<div data-hx-boost="true"><a ${attributes}><b id="go"></b></a></div>`,
  ),
  ...each(['shiftKey', 'metaKey', 'altKey'], 'a boosted link with the', (given) => ({
    html: '<a id="go" hx-boost="true" href="/a"></a>',
    given,
    act: ({ fire }, key) => fire('#go', 'click', { [key]: true }),
  })),
  ...each(
    [
      'action="/a" method="put"',
      'action="/a#t"',
      'action="/a" target="_blank"',
      'action="/a" hx-push-url="false" hx-swap="show:none"',
    ],
    'a boosted form with',
    (attributes) =>
      `<form hx-boost="true" ${attributes}><input name="q" value="1"><button id="go"></button></form>`,
  ),
  'a caller under hx-boost': '<div hx-boost="true"><button id="go" hx-get="/a"></button></div>',
  'a link in a reply under hx-boost': {
    html: '<div hx-boost="true"><p id="go" hx-get="/a"></p></div>',
    replies: { '/a': '<ul><li><a href="/b"></a></li></ul>' },
    act: ({ click }) => click().then(() => click('a')),
  },
  'a boosted tab with hx-inherit': {
    html: '<div hx-target="#t" hx-inherit="hx-target"><a id="go" hx-boost="true" href="/a"></a></div><p id="t"></p>',
    config: { disableInheritance: true },
  },
  'the scroll position on Back': {
    html: `${PUSHING}<div style="height:5000px"></div>`,
    act: ({ click, back }) => (
      scroll(0, 300),
      click()
        .then(back)
        .then(() => scroll(0, 0))
    ),
  },
  'Back to a poll': {
    html: `${PUSHING}<i hx-get="/b" hx-trigger="every 100ms"></i>`,
    act: ({ click, back, wait }) =>
      click()
        .then(back)
        .then(() => wait(100)),
  },
  'Back to an indicator': {
    html: '<div hx-indicator="#s" hx-disabled-elt="input"><p id="go" hx-get="/a" hx-push-url="true" hx-swap="innerHTML swap:10ms"></p><i id="s"></i><input><input disabled></div>',
    act: ({ click, back }) => click().then(back),
  },
  'a replaced address and Back': {
    html: `${PUSHING}<i hx-get="/b" hx-replace-url="true"></i>`,
    act: ({ click, back, forward }) =>
      click()
        .then(() => click('i'))
        .then(back)
        .then(forward),
  },
  'a cache that the page clears': {
    html: PUSHING,
    replies: { '/': '<html><body><p>Fresh</p></body></html>' },
    act: ({ click, back }) =>
      click()
        .then(() => sessionStorage.removeItem('htmx-history-cache'))
        .then(back),
  },
  'a miss with headers from a listener': {
    html: PUSHING,
    config: { historyCacheSize: 0 },
    before: ({ on }) =>
      on('htmx:historyCacheMiss', (detail) => {
        detail.xhr.setRequestHeader('X-A', '1');
        detail.swapSpec.swapStyle = 'beforeend';
      }),
    act: ({ click, back }) => click().then(back),
  },
  'a miss whose reply a listener changes': {
    html: PUSHING,
    config: { historyCacheSize: 0 },
    before: ({ on, $ }) =>
      on('htmx:historyCacheMissLoad', (detail) => {
        detail.response = 'own';
        detail.historyElt = $('#t');
      }),
    act: ({ click, back }) => click().then(back),
  },
  'the length of the history': {
    html: `${PUSHING}<i hx-get="/b" hx-replace-url="true"></i>`,
    async act({ click, note }) {
      await click();
      const before = history.length;
      await click('i');
      note(history.length - before, history.state.htmx);
    },
  },
};
