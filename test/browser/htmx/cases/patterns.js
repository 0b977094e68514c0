/* global htmx */
// Small pages as sites write them, each with several steps.
const clicking = (...selectors) => ({
  given: selectors,
  async act({ click, wait }, selectors) {
    for (const selector of selectors) await click(selector).then(() => wait(200));
  },
});
const row = (cells) => `<tr hx-target="this" hx-swap="outerHTML">${cells}</tr>`;

export const patterns = {
  'editing a row': {
    html: `<table><tbody>${row('<td>Wren</td><td><button hx-get="/a"></button></td>')}</tbody></table>`,
    replies: {
      '/a': row(
        '<td><input name="bird" value="Wren" autofocus></td><td><button hx-put="/b" hx-include="closest tr"></button></td>',
      ),
      '/b': row('<td>Saved</td>'),
    },
    ...clicking('button', 'button'),
  },
  'fading a row out': {
    html: '<table><tbody hx-confirm="Sure?" hx-target="closest tr" hx-swap="outerHTML swap:100ms"><tr><td><button hx-delete="/a"></button></td></tr><tr><td>2</td></tr></tbody></table>',
    replies: { '/a': '' },
    ...clicking('button'),
  },
  'loading more rows': {
    html: '<table><tbody><tr id="more"><td><button hx-get="/a?page=2" hx-target="#more" hx-swap="outerHTML"></button></td></tr></tbody></table>',
    replies: {
      '/a': '<tr><td>1</td></tr>\n<tr id="more"><td><button hx-get="/b" hx-target="#more" hx-swap="outerHTML"></button></td></tr>',
      '/b': '<tr><td>2</td></tr>',
    },
    ...clicking('button', 'button'),
  },
  'an endless list': {
    html: '<ul><li hx-get="/a" hx-trigger="revealed" hx-swap="afterend">1</li></ul>',
    replies: { '/a': '<li>2</li><li hx-get="/b" hx-trigger="revealed" hx-swap="afterend">3</li>' },
    act: ({ wait }) => wait(300),
  },
  'checking a field while it is typed in': {
    html: '<form hx-post="/b"><div hx-target="this" hx-swap="outerHTML"><input id="e" name="e" hx-post="/a" hx-indicator="next img"><img></div><button></button></form>',
    replies: {
      '/a': '<div class="bad" hx-target="this" hx-swap="outerHTML"><input id="e" name="e" value="x" hx-post="/a"><small>No</small></div>',
    },
    async act({ $, type, click }) {
      $('#e').focus();
      await type('#e', 'x', 'change');
      await click('button');
    },
  },
  'a search that replaces its request': {
    html: `<input type="search" name="q" hx-get="/a" hx-trigger="input changed delay:100ms, keyup[key=='Enter'], load" hx-sync="this:replace" hx-target="next ul"><ul></ul>`,
    async act({ $, dispatch, hold, fire }) {
      for (const text of ['w', 'wr']) {
        $('input').value = text;
        dispatch('input', 'input');
        await hold(150);
      }
      await fire('input', 'keyup', { key: 'Enter' });
    },
  },
  'a progress bar': {
    html: '<div hx-trigger="done" hx-get="/b" hx-swap="outerHTML" hx-target="this"><div hx-get="/a" hx-trigger="every 100ms" hx-target="this" hx-swap="innerHTML"><p id="bar" style="width:0%"></p></div></div>',
    replies: {
      '/a': { headers: { 'HX-Trigger': 'done' }, body: '<p id="bar" style="width:100%"></p>' },
    },
    act: ({ wait }) => wait(400),
  },
  'one select fills another': {
    html: '<select name="a" hx-get="/a" hx-target="#b"><option>1<option>2</select><select id="b" name="b"><option>x</select>',
    replies: { '/a': '<option>p</option><option>q</option><option>r</option>' },
    act: ({ type }) => type('select', '2', 'change'),
  },
  'a select whose reply has a choice': {
    html: '<select id="go" hx-get="/a" hx-trigger="click"><option>x<option selected>y</select>',
    replies: { '/a': '<option>p</option><option selected>q</option><option>r</option>' },
  },
  'a group of radio buttons that is swapped': {
    html: '<form id="go" hx-post="/a" hx-trigger="click"><input type="radio" name="r" value="1" checked><input type="radio" name="r" value="2"></form>',
    replies: {
      '/a': '<input type="radio" name="r" value="1"><input type="radio" name="r" value="2" checked>',
    },
    ...clicking('#go', '#go'),
  },
  'a dialog from the server': {
    html: '<button id="go" hx-get="/a" hx-target="body" hx-swap="beforeend"></button>',
    replies: {
      '/a': '<dialog hx-on::load="this.show()" hx-on:saved="this.close()"><form hx-post="/b"><button id="save" name="do" value="1"></button></form></dialog>',
      '/b': { status: 204, headers: { 'HX-Trigger': 'saved' } },
    },
    ...clicking('#go', '#save'),
  },
  tabs: {
    html: `<div hx-target="#t" hx-on:htmx:after-on-load="let old = document.querySelector('[aria-selected=true]'); old.setAttribute('aria-selected', 'false'); let tab = event.target; tab.setAttribute('aria-selected', 'true'); htmx.takeClass(tab, 'on')"><button id="x" class="on" aria-selected="true" hx-get="/a"></button><button id="y" hx-get="/b"></button></div><p id="t"></p>`,
    ...clicking('#y', '#x'),
  },
  'a form that adds a row and is reset': {
    html: '<form hx-post="/a" hx-target="ul" hx-swap="afterbegin" hx-disabled-elt="find button" hx-on::after-request="if(event.detail.successful) this.reset()"><input name="q"><button></button></form><ul></ul><b id="n" hx-get="/c" hx-trigger="added from:body">0</b>',
    replies: { '/a': { body: '<li>1</li>', headers: { 'HX-Trigger': 'added' } } },
    act: ({ type, click }) => type('input', 'x').then(() => click('button')),
  },
  'a form that comes back with errors': {
    html: '<form id="f" hx-post="/a" hx-swap="outerHTML"><input id="q" name="q"><button name="do" value="1"></button></form>',
    replies: {
      '/a': {
        status: 422,
        body: '<form id="f" class="bad" hx-post="/b" hx-swap="outerHTML"><input id="q" name="q" class="bad"><button></button></form>',
      },
    },
    config: {
      responseHandling: [
        { code: '422', swap: true },
        { code: '2..', swap: true },
      ],
    },
    ...clicking('button', 'button'),
  },
  'ticked rows': {
    html: '<div hx-include="#rows" hx-target="next output"><button hx-put="/a"></button></div><form id="rows"><input type="checkbox" name="id" value="1"><input type="checkbox" name="id" value="2"></form><output></output>',
    ...clicking('[value="2"]', 'button', '[value="1"]', 'button'),
  },
  'a list that is sorted': {
    html: '<form hx-post="/a" hx-trigger="end" hx-swap="none"><p><input type="hidden" name="i" value="1"></p><p><input type="hidden" name="i" value="2"></p></form>',
    act: ({ $, fire }) => ($('form').append($('p')), fire('p', 'end')),
  },
  'a token that comes later': {
    html: '<button id="go" hx-post="/a"></button>',
    before({ on }) {
      let token;
      on('htmx:confirm', ({ issueRequest }, event) => {
        if (token) return;
        event.preventDefault();
        setTimeout(() => ((token = 'abc'), issueRequest()), 10);
      });
      on('htmx:configRequest', ({ headers }) => (headers.Authorization = token));
    },
  },
  'a shortcut': {
    html: `<button hx-post="/a" hx-trigger="click, keyup[altKey&&shiftKey&&key=='D'] from:body"></button>`,
    act: ({ fire }) =>
      fire('body', 'keyup', { key: 'D' }).then(() =>
        fire('body', 'keyup', { key: 'D', altKey: true, shiftKey: true }),
      ),
  },
  'a notice that removes itself': {
    html: '<button id="go" hx-post="/a" hx-swap="none"></button><div id="notices"></div>',
    replies: {
      '/a': '<div id="notices" hx-swap-oob="beforeend"><p hx-get="/b" hx-trigger="load delay:100ms" hx-swap="delete">Saved</p></div>',
    },
    ...clicking('#go'),
  },
  'a component that processes its own root': {
    html: '<button id="go" hx-get="/a" hx-swap="afterend"></button><input id="x" name="x" value="1"><p id="t"></p>',
    replies: { '/a': '<own-card></own-card>' },
    before() {
      customElements.define(
        'own-card',
        class extends HTMLElement {
          connectedCallback() {
            const root = this.attachShadow({ mode: 'open' });
            root.innerHTML =
              '<b hx-post="/b" hx-include="global #x" hx-target="global #t" hx-trigger="load, told from:body"></b>';
            htmx.process(root);
          }
        },
      );
    },
    act: ({ click, fire }) => click().then(() => fire('body', 'told')),
  },
  'a component with a value of its own': {
    html: '<own-stars id="go" name="stars" hx-post="/a" hx-trigger="click changed"></own-stars>',
    async act({ $, click }) {
      for (const value of [[1, 2], 3, 3])
        await click(void Object.assign($('#go'), { name: 'stars', value }));
    },
  },
  'a shape as a caller': {
    html: '<svg><circle id="go" class="a" hx-get="/a" hx-target="next text" hx-on:click="note(1)"/><text></text></svg>',
    act: ({ fire }) => fire('#go', 'click'),
  },
  'a script that sets up its own reply': {
    html: '<p id="go" hx-get="/a"></p>',
    replies: {
      '/a': '<div><b hx-get="/b" hx-trigger="own"></b><script>htmx.process(document.currentScript.parentNode); htmx.trigger("b", "own")</script></div>',
    },
  },
};
