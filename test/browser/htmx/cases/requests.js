/* global htmx */
import { each } from '../support/each.js';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const FIELDS = `<input name="q" value="a b&c=é"><input name="off" value="1" disabled>
  <input type="checkbox" name="tag" value="x" checked><input type="checkbox" name="tag" value="y" checked>
  <input type="checkbox" name="no"><input type="radio" name="r" value="1"><input type="radio" name="r" value="2" checked>
  <select name="s" multiple><option selected>1<option>2<option selected value="three">3</select>
  <textarea name="t">one\ntwo</textarea><input type="file" name="f"><input value="nameless">
  <fieldset disabled><input name="inner" value="1"></fieldset><input type="reset" name="undo" value="Undo">`;

const clickThrice = async ({ $, settle }) => {
  for (const value of ['1', '2', '3']) {
    $('#go').value = value;
    $('#go').click();
  }
  await settle();
};

export const requests = {
  ...each(
    METHODS,
    'a form with',
    (method) =>
      `<form id="f" name="n" hx-${method}="/a?z=1#end">${FIELDS}<button id="go" name="do" value="it"></button></form>`,
  ),
  ...each(
    METHODS,
    'a button in a form with',
    (method) =>
      `<form>${FIELDS}<button id="go" name="do" value="it" data-hx-${method}="/a"></button></form>`,
  ),
  ...each(
    ['get', 'post'],
    'included fields with',
    (method) => `<p id="p">${FIELDS}</p><a id="go" hx-${method}="/a" hx-include="#p"></a>`,
  ),
  ...each(
    ['*', 'none', 'tag, q', 'not q, tag', 'absent'],
    'hx-params',
    (rule) =>
      `<form hx-params="${rule}">${FIELDS}<button id="go" hx-post="/a" hx-vals='{"v":1}'></button></form>`,
  ),
  ...each(
    [
      'this',
      'closest div',
      'next input',
      'previous input',
      'find input',
      'next',
      'previous',
      '[name=a], [name=c]',
      'inherit, [name=a]',
      '<input/>',
      '#absent',
      'global [name=c]',
      'body',
      'unset',
    ],
    'hx-include',
    (selector) =>
      `<div hx-include="[name=d]"><input name="a" value="1"><p id="go" hx-get="/a" hx-swap="none" hx-include="${selector}"><input name="b" value="2"></p><input name="c" value="3"></div><input name="d" value="4">`,
  ),
  ...each(
    [
      '{"a":1,"b":[1,2],"c":{"d":null},"e":null,"f":true,"g":""}',
      '"a": "bare"',
      'js:{a: 1 + 1, id: this.id, type: event.type}',
      'javascript: a: [1, 2].map((n) => n * 2)',
      'js:{...{x: 1}, u: undefined}',
      'js:{a: missing}',
      '{a: 1}',
      'unset',
    ],
    'hx-vals',
    (text) =>
      `<div hx-vals='{"a":"outer","o":1}'><button id="go" name="a" value="own" hx-post="/a" hx-vals='${text}'></button></div>`,
  ),
  'hx-vars': `<button id="go" hx-post="/a" hx-vars="a: 1 + 2, b: 'x'" hx-vals='{"b":"wins"}'></button>`,
  'hx-headers': `<div hx-headers='{"X-A":"outer","X-B":"é✓"}'><button id="go" hx-post="/a" hx-headers='js:{"X-A": 1 + 1, "HX-Request": "no", "HX-Trigger-Name": "n", "Content-Type": "x"}'></button></div>`,
  ...each(
    ['"timeout":9000', '{"credentials":true}', '{"noHeaders":true}', 'js: timeout: 4000 * 2'],
    'hx-request',
    (text) => `<div hx-request='${text}'><button id="go" hx-post="/a"></button></div>`,
  ),
  'an empty URL': '<button id="go" hx-get=""></button>',
  'a URL with only a fragment to send': '<button id="go" hx-get="/a#x"></button>',
  'another origin': '<button id="go" hx-get="http://localhost:1/a"></button>',
  'two methods': '<button id="go" hx-get="/a" hx-post="/b"></button>',
  'hx-encoding': `<form hx-post="/a" hx-encoding="multipart/form-data">${FIELDS}<button id="go"></button></form>`,
  'enctype and a file': {
    html: '<form hx-post="/a" enctype="multipart/form-data"><input type="file" name="f" multiple><button id="go"></button></form><p id="p" hx-post="/b" hx-include="input"></p>',
    async act({ $, click }) {
      const transfer = new DataTransfer();
      for (const name of ['a.txt', 'b.txt']) transfer.items.add(new File(['x'], name));
      $('input').files = transfer.files;
      await click('#p');
      await click();
    },
  },
  'a form and an included field of one name':
    '<input id="x" name="q" value="out"><form><input name="q" value="in"><button id="go" hx-post="/a" hx-include="#x"></button></form>',
  'a field that is included twice':
    '<form id="f"><input id="go" name="q" value="1" hx-get="/a" hx-trigger="click" hx-include="#f"><input name="q" value="2"></form>',
  'a button outside its form':
    '<form id="f" hx-post="/a"><input name="q"></form><button id="go" form="f" type="submit" name="b" value="1"></button><input form="f" name="far" value="2">',
  'formaction and formmethod':
    '<form hx-post="/a"><input name="q"><button id="go" formaction="/b" formmethod="put"></button></form>',
  'formmethod dialog': '<form hx-post="/a"><button id="go" formmethod="dialog"></button></form>',
  'a submit input':
    '<form hx-post="/a"><input type="submit" name="x" value="1"><input id="go" type="submit" name="x" value="2"></form>',
  'fields that hide a form’s members':
    '<form hx-post="/a"><input name="action" value="1"><input name="id"><input name="method"><input name="name"><button id="go"></button></form>',
  'the cache buster': {
    html: '<button id="go" hx-get="/a" hx-push-url="true"></button>',
    config: { getCacheBusterParam: true },
  },
  'a DELETE with a body': {
    html: `<button id="go" hx-delete="/a" hx-vals='{"a":1}'></button>`,
    config: { methodsThatUseUrlParams: ['get'], timeout: 9000, withCredentials: true },
  },

  'an invalid form': {
    html: '<form hx-post="/a" hx-trigger="go"><input id="i" name="q" required><input name="r" required></form>',
    act: ({ fire }) => fire('form', 'go'),
  },
  'an invalid form that reports': {
    html: '<form hx-post="/a" hx-trigger="go"><input name="q" required></form>',
    config: { reportValidityOfForms: true },
    act: ({ fire }) => fire('form', 'go'),
  },
  novalidate:
    '<form hx-post="/a" novalidate><input name="q" required><button id="go"></button></form>',
  formnovalidate:
    '<form hx-post="/a"><input name="q" required><button id="go" formnovalidate></button></form>',
  'a button does not validate':
    '<form><input name="q" required><button id="go" hx-post="/a"></button></form>',
  'hx-validate':
    '<form><input name="q" required><button id="go" hx-post="/a" hx-validate="true"></button></form>',
  'a validation of the page’s own': `<input id="go" name="q" hx-get="/a" hx-trigger="click" hx-validate="true" hx-on:htmx:validation:validate="this.setCustomValidity('No')">`,

  ...each([true, false], 'hx-confirm answered', (answer) => ({
    html: `<div hx-confirm="Sure?"><button id="go" value="${answer}" hx-delete="/a"></button></div>`,
    before: ({ $, answerDialogs }) => answerDialogs($('#go').value === 'true'),
  })),
  ...each(['"Zoë ✓"', '""', 'null'], 'hx-prompt answered', (answer) => ({
    html: `<button id="go" value='${answer}' hx-post="/a" hx-prompt="Name?" hx-confirm="Sure?"></button>`,
    before: ({ $, answerDialogs }) => answerDialogs(JSON.parse($('#go').value)),
  })),
  'a dialog of the page’s own': {
    html: '<button id="go" hx-post="/a" hx-confirm="Sure?"></button>',
    async act({ on, click, settle }) {
      let issue;
      on(
        'htmx:confirm',
        (detail, event) => (event.preventDefault(), (issue = detail.issueRequest)),
      );
      await click();
      issue(true);
      await settle();
      issue();
      await settle();
    },
  },

  ...each(
    ['#s', 'this', 'closest div', '.s', 'inherit, #s', '#absent'],
    'hx-indicator',
    (selector) =>
      `<div hx-indicator="p"><button id="go" hx-get="/a" hx-indicator="${selector}"></button><i id="s" class="s"></i><i class="s"></i></div><p></p>`,
  ),
  ...each(
    ['this', 'input', 'find input, next button', 'closest fieldset'],
    'hx-disabled-elt',
    (selector) =>
      `<fieldset><p id="go" hx-get="/a" hx-swap="none" hx-disabled-elt="${selector}"><input></p><input disabled><button></button></fieldset>`,
  ),
  'an indicator of two requests': {
    html: '<div hx-indicator="#s" hx-disabled-elt="input"><p id="go" hx-get="/a"></p><p id="b" hx-get="/b"></p></div><i id="s"></i><input>',
    async act({ $, answer, look, settle }) {
      $('#go').click();
      $('#b').click();
      await answer();
      look();
      await settle();
    },
  },
  'the indicator’s style': {
    html: '<p id="go" hx-get="/a"><i class="htmx-indicator"></i></p>',
    act({ $, note }) {
      note(getComputedStyle($('i')).opacity, getComputedStyle($('i')).visibility);
      $('#go').click();
      note(getComputedStyle($('i')).visibility, getComputedStyle($('i')).transition);
    },
  },

  ...each(
    ['', 'queue:first', 'queue:last', 'queue:all', 'queue:none'],
    'overlapping clicks',
    (queue) => ({
      html: `<button id="go" name="n" hx-get="/a" hx-trigger="click ${queue}"></button>`,
      act: clickThrice,
    }),
  ),
  ...each(
    [
      'this',
      'this:drop',
      'this:abort',
      'this:replace',
      'this:queue',
      'this:queue first',
      'closest div: queue all',
    ],
    'hx-sync',
    (sync) => ({
      html: `<div hx-sync="${sync}"><p id="go" hx-get="/a"></p><p id="b" hx-get="/b"></p><p id="c" hx-get="/c"></p></div>`,
      async act({ $, settle }) {
        for (const id of ['#go', '#b', '#c']) $(id).click();
        await settle();
      },
    }),
  ),
  'a submit aborts a field’s request': {
    html: '<form hx-post="/a"><input name="q" hx-post="/b" hx-sync="closest form:abort"><button id="go"></button></form>',
    act: ({ dispatch, click }) => (dispatch('input', 'change'), click()),
  },
  'htmx:abort': {
    html: '<button id="go" hx-get="/a" hx-disabled-elt="this"></button>',
    act: ({ $, settle }) => ($('#go').click(), htmx.trigger('#go', 'htmx:abort'), settle()),
  },
  'a network failure': {
    html: '<button id="go" hx-post="/a"></button>',
    replies: { '/a': 'no reply' },
  },

  ...each(
    [
      'confirm',
      'configRequest',
      'validateUrl',
      'beforeRequest',
      'before-request',
      'beforeSend',
      'beforeOnLoad',
      'beforeSwap',
    ],
    'cancelling',
    (name) => ({
      html: `<button id="go" value="${name}" hx-get="/a"></button>`,
      before: ({ $, on }) => on('htmx:' + $('#go').value, (_, event) => event.preventDefault()),
    }),
  ),
  'changing a request': {
    html: `<form hx-post="/a">${FIELDS}<button id="go"></button></form>`,
    before({ on, note }) {
      on('htmx:configRequest', (detail) => {
        const { parameters, headers } = detail;
        note(
          parameters.q,
          parameters.tag[1],
          parameters.absent,
          Object.keys(parameters),
          JSON.stringify(parameters),
          parameters.get('r'),
        );
        delete parameters.t;
        parameters.s[0] = 'first';
        parameters.list = [1, 2];
        parameters.list.push(3);
        parameters.object = { a: 1 };
        detail.formData.append('more', 'x');
        headers['X-Token'] = 'abc';
        delete headers['HX-Current-URL'];
        Object.assign(detail, { path: '/b', verb: 'put' });
      });
      on('htmx:beforeRequest', ({ xhr }) => xhr.setRequestHeader('X-Late', '1'));
      on('htmx:afterRequest', ({ xhr }) =>
        note(xhr.status, xhr.responseText, xhr.getResponseHeader('content-type')),
      );
    },
  },
  'replacing the parameters': {
    html: '<p id="go" hx-get="/a"></p>',
    before: ({ on }) =>
      on('htmx:configRequest', (detail) => (detail.parameters = { a: [1, 2], b: 'c' })),
  },

  ...each(
    [
      'hx-disinherit="*"',
      'hx-disinherit="hx-target"',
      'hx-disinherit="hx-swap hx-select"',
      'hx-target="unset"',
      'hx-disable',
      'data-hx-disable',
    ],
    'inheritance under',
    (attribute) =>
      `<div hx-target="#t" hx-swap="beforeend" hx-vals='{"a":1}'><div ${attribute}><button id="go" hx-get="/a" hx-on:click="note(1)">x</button></div></div><p id="t">t</p>`,
  ),
  ...each(['', '*', 'hx-swap'], 'hx-inherit', (names) => ({
    html: `<div hx-target="#t" hx-swap="beforeend" hx-inherit="${names}"><button id="go" hx-get="/a">x</button></div><p id="t">t</p>`,
    config: { disableInheritance: true },
  })),
  'disabled later': {
    html: '<div><button id="go" hx-get="/a"></button></div>',
    act: ({ $, click }) => ($('div').setAttribute('hx-disable', ''), click()),
  },
  'no evaluation': {
    html: `<button id="go" hx-get="/a" hx-trigger="click[false]" hx-vals="js:{a:1}" hx-on:click="note(1)"></button>`,
    config: { allowEval: false },
  },
};
