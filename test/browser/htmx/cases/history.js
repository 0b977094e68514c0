import { each } from '../support/each.js';

const thereAndBack = async ({ click, back, forward, note }) => {
  await click();
  await back();
  await forward();
  note(JSON.parse(sessionStorage.getItem('htmx-history-cache'))?.map(({ url }) => url));
};
const WHOLE =
  '<html><head><title>Next</title></head><body><h1>Next</h1><div hx-history-elt>in</div></body></html>';
const pushing = (more = '', config = {}) => ({
  html: `<button id="go" hx-get="/a?x=1" hx-push-url="true" hx-target="next" hx-disabled-elt="this"></button><p ${more}>old</p>`,
  replies: { '/a': '<title>A</title>new', '/': WHOLE },
  config,
  act: thereAndBack,
});
const boosted = (html) => ({
  html: `<div hx-boost="true">${html}</div>`,
  replies: { '/a': WHOLE },
});
const headed = (headers, attributes = '') => ({
  html: `<p id="go" hx-get="/a" ${attributes}></p><p id="t"></p>`,
  replies: { '/a': { headers, body: 'A' } },
});

export const history = {
  'Back and Forward': pushing(),
  'hx-history-elt': pushing('hx-history-elt'),
  'hx-history false': pushing('hx-history="false"'),
  'no cache': pushing('hx-history-elt', { historyCacheSize: 0, historyRestoreAsHxRequest: false }),
  'a cache of one': pushing('', { historyCacheSize: 1 }),
  'a reload on a miss': pushing('hx-history="false"', { refreshOnHistoryMiss: true }),
  'a miss that fails': { ...pushing('hx-history="false"'), replies: { '/': { status: 500 } } },
  'no history': { ...pushing('', { historyEnabled: false }), act: undefined },
  'a cancelled restoration': {
    ...pushing(),
    act: ({ click, back }) => click().then(back),
    before: ({ on }) => on('htmx:historyCacheHit', (_, event) => event.preventDefault()),
  },
  'a restored caller': {
    ...pushing(),
    act: ({ click, back }) =>
      click()
        .then(back)
        .then(() => click()),
  },
  ...each(
    [
      'hx-push-url="/own"',
      'hx-push-url="false"',
      'hx-replace-url="true"',
      'hx-replace-url="/own?q=1"',
      'hx-replace-url="false"',
      'hx-push-url="true" hx-replace-url="/own"',
    ],
    'the attribute',
    (attribute) =>
      `<div ${attribute}><input id="go" name="q" value="1" hx-trigger="click" hx-get="/a#t" hx-target="#t"></div><p id="t"></p>`,
  ),
  ...each(['HX-Push-Url', 'HX-Replace-Url', 'HX-Push'], 'the header', (name) =>
    headed({ [name]: '/own' }),
  ),
  'a header that refuses': headed({ 'HX-Push-Url': 'false' }, 'hx-push-url="true"'),
  'a redirect': {
    html: '<p id="go" hx-get="/a" hx-push-url="true"></p>',
    replies: { '/a': { status: 302, headers: { location: '/b?from=a' } } },
  },
  ...each(
    [
      '/b',
      '{"path":"/b","target":"#t","swap":"outerHTML","values":{"v":1},"headers":{"X-A":"1"},"select":"i","source":"#go"}',
      '{"path":"/b","push":"false"}',
      '{"path":"/b","push":false,"replace":"/own"}',
    ],
    'HX-Location',
    (value) => headed({ 'HX-Location': value }),
  ),
  ...each(
    [
      'href="/a"',
      'href="/a#part"',
      'href="#part"',
      'href="/a" target="_blank"',
      'href="/a" target="_self"',
      'href="http://localhost:1/"',
      'href="/a" hx-boost="false"',
      'href="/a" hx-push-url="false"',
      'href="/a" hx-target="this" hx-select="h1" hx-swap="outerHTML show:none"',
      'href="/a" hx-get="/b"',
      '',
    ],
    'a boosted link with',
    (attributes) => boosted(`<a id="go" ${attributes}></a>`),
  ),
  ...each(
    [
      'action="/a?old=1"',
      'action="/a?old=1" method="POST"',
      '',
      'action="/a" method="post" enctype="multipart/form-data"',
      'method="dialog"',
    ],
    'a boosted form with',
    (attributes) =>
      boosted(
        `<form ${attributes}><input name="q" value="1"><button id="go" name="b" value="2"></button></form>`,
      ),
  ),
  'a boosted link with Ctrl': {
    ...boosted('<a id="go" href="/a"></a>'),
    act: ({ fire }) => fire('#go', 'click', { ctrlKey: true }),
  },
  'Back from a boosted link': { ...boosted('<a id="go" href="/a"></a>'), act: thereAndBack },
};
