// Whole pages, for what happens while one starts. Each begins in the head, after the script tags.
import { each } from '../support/each.js';

const CALLER = '<button id="go" hx-get="/a"><i class="htmx-indicator busy"></i></button>';
const meta = (content) => `<meta name="htmx-config" content='${content}'>`;
const noteStyle = ({ $, note, click }) => (note(getComputedStyle($('i')).opacity), click());

export const pages = {
  ...each(
    [
      '{"includeIndicatorStyles":false}',
      '{"indicatorClass":"busy","requestClass":"asking"}',
      '{"defaultSwapStyle":"outerHTML","own":1}',
      '{broken',
    ],
    'the meta tag',
    (content) => ({ html: `${meta(content)}<body>${CALLER}`, act: noteStyle }),
  ),
  'options from a script and from the meta tag': `<script>htmx.config.defaultSwapStyle = 'afterend'; htmx.config.timeout = 9000</script>${meta('{"timeout":8000}')}<body>${CALLER}`,
  'attributes on the root and the body': `<html hx-headers='{"X-Token":"1"}'><body hx-vals='{"a":1}' hx-indicator="this" hx-on::after-request="note(this)">${CALLER}`,
  'a body that loads': {
    html: '<body hx-get="/a" hx-trigger="load">',
    act: ({ settle }) => settle(),
  },
  'listeners from the head': `<script>
    htmx.onLoad((element) => note('loaded', element));
    htmx.on('htmx:afterProcessNode', () => note('processed'));
    document.addEventListener('DOMContentLoaded', () => note('ready'));
    </script><body>${CALLER}`,
  'a request before the page is ready': `<body>${CALLER}<p id="t"></p><script>htmx.ajax('GET', '/b', '#t')</script>`,
  'an extension from the end of the body': `<body hx-ext="own">${CALLER}<script>htmx.defineExtension('own', { onEvent: (name) => note(name) })</script>`,
  'a page’s functions and variables': `<script>var count = 1; function next() { return ++count }</script><body><p id="go" hx-get="/a" hx-vals="js:{n: next()}" hx-trigger="click[count < 2]" hx-on:click="note(count, go.id)"></p>`,
  'a base address': '<base href="/x/"><body><p id="go" hx-get="../a" hx-push-url="true"></p>',
  'a boosted body': {
    html: '<script>var ran = []</script><body hx-boost="true" class="first"><a id="go" href="/a"></a>',
    replies: {
      '/a': '<html lang="fr"><head><title>A</title><script>ran.push(1)</script></head><body class="second"><a id="go" href="/b"></a><script>ran.push(2)</script></body></html>',
    },
    act: ({ click, back, note }) =>
      click()
        .then(() => click())
        .then(back)
        .then(() => note(window.ran)),
  },
  'a page with its own onpopstate': {
    html: `<script>onpopstate = () => note('own')</script><body><p id="go" hx-get="/a" hx-push-url="true"></p>`,
    async act({ click, back }) {
      history.pushState(null, '');
      await click().then(back).then(back);
    },
  },
  'options that are assigned as a whole': `<script>htmx.config = { ...htmx.config, defaultSwapStyle: 'afterend' }</script><body>${CALLER}`,
};
