// Extensions that are not built in, as htmx's own package has them. Each case is named by its script.
const under = (name, html, more) => ({
  [name]: { html: `<div hx-ext="${name}">${html}</div>`, ...more },
});
const waiting = { act: ({ wait }) => wait(300) };

export const otherExtensions = {
  ...under('ajax-header', '<p id="go" hx-get="/a"></p>'),
  ...under('class-tools', '<p class="a" classes="add b:50ms, remove a"></p>', waiting),
  ...under('disable-element', '<button id="go" hx-get="/a" hx-disable-element="self"></button>'),
  ...under('include-vals', '<p id="go" hx-post="/a" include-vals="a: 1"></p>'),
  ...under(
    'loading-states',
    '<button id="go" hx-get="/a" data-loading-disable data-loading-class="busy"></button>',
  ),
  ...under('method-override', '<p id="go" hx-put="/a"></p>'),
  ...under(
    'multi-swap',
    '<p id="go" hx-get="/a" hx-swap="multi:#x,#y:outerHTML"></p><p id="x"></p><p id="y"></p>',
    {
      replies: { '/a': '<p id="x">1</p><p id="y">2</p>' },
    },
  ),
  ...under(
    'path-deps',
    '<p id="go" hx-post="/a"></p><p hx-get="/b" hx-trigger="path-deps" path-deps="/a"></p>',
  ),
  ...under('path-params', `<p id="go" hx-get="/{to}" hx-vals='{"to":"a","b":1}'></p>`),
  ...under('remove-me', '<p remove-me="100ms"></p>', waiting),
};
