import { describe, expect, it } from 'vitest';
import { send } from '../../src/hypermedia';
import { $, useCallers } from './support.js';

const { open, requests, urls, messages } = useCallers();

async function click(markup) {
  await open(markup);
  $('button,a').click();
  return requests.at(-1);
}

describe('mix-vals', () => {
  it('adds the values of ancestors, and the nearest key wins, over fields too', async () => {
    const { body } = await click(`<div mix-vals='{"a": 1, "b": 1, "gone": 1}'>
      <form mix-post="/a" mix-vals='{"b": [2, 3], "c": {"d": true}, "gone": null}'>
        <input name="own" value="x"><input name="c" value="old"><button></button></form></div>`);
    expect([...body].join(' ')).toBe('own,x a,1 b,2 b,3 c,{"d":true}');
  });

  it('goes in the query of a GET', async () => {
    await click(`<button mix-get="/a?b=1" mix-vals='{"q": "é &"}'></button>`);
    expect(urls()).toEqual(['/a?b=1&q=%C3%A9+%26']);
  });

  it.each(["{'a': 1}", '[1]', 'js:{a: 1}'])('sends nothing for %s, and says why', async (text) => {
    expect(await click(`<button mix-post="/a" mix-vals="${text}"></button>`)).toBeUndefined();
    expect(messages()).toEqual([expect.stringContaining('mix-vals needs a JSON object')]);
  });
});

describe('mix-json', () => {
  it('keeps the types of values, and lists repeated names', async () => {
    const { body, headers } = await click(`<form mix-put="/a" mix-json mix-vals='{"n": 1}'>
      <input name="t" value="a"><input name="t" value="b"><input name="one[]" value="c">
      <input name="__proto__" value="p"><input name="csrf_token" value="s"><button></button></form>`);
    expect(body).toBe('{"t":["a","b"],"one[]":["c"],"__proto__":"p","csrf_token":"s","n":1}');
    expect(headers).toMatchObject({ 'Content-Type': 'application/json', 'X-CSRFToken': 's' });
  });

  it.each([
    ['mix-delete="/a" mix-json', '/a', '{"n":1}'],
    ['mix-get="/a" mix-json', '/a?n=1', 'undefined'],
    ['mix-post="/a" mix-json="False"', '/a', 'n=1'],
  ])('with %s', async (attributes, url, body) => {
    const request = await click(`<button ${attributes} mix-vals='{"n": 1}'></button>`);
    expect([...urls(), `${request.body}`]).toEqual([url, body]);
  });
});

describe('headers', () => {
  const AROUND = `<div mix-headers='{"X-Token": "secret", "X-Near": "far", "X-Gone": "1"}'>`;
  const OWN = `mix-headers='{"x-near": 2, "X-Gone": null}'`;
  const custom = ({ headers }) =>
    Object.entries(headers).filter(([name]) => /^(mi)?x-/i.test(name));

  it('name the caller, its target and the page', async () => {
    history.replaceState(null, '', '/é?a=1');
    const request = await click(
      `${AROUND}<button id="größe" mix-get="/a" mix-target="next p" ${OWN}></button><p id="a b">`,
    );
    expect(Object.fromEntries(custom(request))).toEqual({
      'Mix-Request': 'true',
      'Mix-Current-Url': `${location.origin}/%C3%A9?a=1`,
      'Mix-Trigger': 'gr%C3%B6%C3%9Fe',
      'Mix-Target': 'a%20b',
      'X-Token': 'secret',
      'x-near': '2',
    });
    expect(request.headers.Accept).toMatch(/^text\/html,/);
  });

  it("are the caller's own alone for another origin, also if a listener sends it there", async () => {
    await click(`${AROUND}<button id="a" mix-get="https://other.test/" ${OWN}></button>`);
    const redirect = ({ detail }) => (detail.url = 'https://other.test/');
    document.addEventListener('mix:request', redirect, { once: true });
    await click(`${AROUND}<button id="a" mix-get="/a" ${OWN}></button>`);
    expect(requests.map(custom)).toEqual([[['x-near', '2']], [['x-near', '2']]]);
  });
});

describe('CSRF fields', () => {
  it.each([
    ['csrfmiddlewaretoken', 'X-CSRFToken'],
    ['csrf_token', 'X-CSRFToken'],
    ['authenticity_token', 'X-CSRF-Token'],
    ['_token', 'X-CSRF-Token'],
  ])('move %s from the URL of a DELETE to %s', async (name, header) => {
    const { headers } = await click(`<form mix-delete="/a">
      <input type="hidden" name="${name}" value="secret"><input name="id" value="1"><button>`);
    expect([urls(), headers[header]]).toEqual([['/a?id=1'], 'secret']);
  });

  it('stay out of a GET that reads a form, and out of what other origins get', async () => {
    const FIELDS = '<input type="hidden" name="_token" value="secret"><input name="q" value="1">';
    await click(`<form>${FIELDS}<button mix-get="/a" mix-trigger="click" mix-data="closest form">`);
    await click(`<form method="post" mix-get="/b">${FIELDS}<button>`);
    await click(`<form mix-delete="https://other.test/c">${FIELDS}<button>`);
    expect(urls()).toEqual(['/a?q=1', '/b?q=1', 'https://other.test/c?q=1']);
    expect(JSON.stringify(requests)).not.toContain('secret');
  });
});

it('reads an empty mix-get as the current URL, whose values it replaces', async () => {
  history.replaceState(null, '', '/list?page=2&q=old#end');
  await click(`<button mix-get="" mix-target="this" mix-vals='{"q": "new"}'></button>`);
  expect(urls()).toEqual([`${location.origin}/list?page=2&q=new`]);
});

describe('yes and no', () => {
  const boosted = async (value) => {
    await open(`<div mix-boost mix-target="p"><a href="/a" mix-boost="${value}"></a></div><p></p>`);
    $('a').setAttribute('mix-target', 'p');
    addEventListener('click', (event) => event.preventDefault(), { once: true });
    const before = requests.length;
    $('a').click();
    return requests.length > before;
  };

  it('are read as servers print them', async () => {
    for (const no of ['false', 'False', ' FALSE ', '0', 'None', 'no', 'off']) {
      expect(await boosted(no), no).toBe(false);
    }
    for (const yes of ['', 'true', 'True', '1', 'mix-boost', 'all']) {
      expect(await boosted(yes), yes).toBe(true);
    }
  });

  it('warn once of any other value', async () => {
    expect([await boosted('flase'), await boosted('flase')]).toEqual([true, true]);
    expect(messages()).toEqual([expect.stringContaining('mix-boost="flase"')]);
  });
});

describe('send', () => {
  it('resolves once the reply is in its place', async () => {
    await open('<ul id="list"><li>a</li></ul>');
    const options = { target: '#list', position: 'bottom', headers: { 'X-A': '1' } };
    const done = send('post', '/a', { ...options, values: { n: [1, 2] } });
    expect(requests).toMatchObject([
      { method: 'POST', url: '/a', headers: { 'X-A': '1', 'Mix-Target': 'list' } },
    ]);
    expect(`${requests[0].body}`).toBe('n=1&n=2');
    void requests[0].answer('<li>b</li>');
    await done;
    expect($('ul').textContent).toBe('ab');
  });

  it('takes the fields, attributes and events of its source', async () => {
    await open(
      `<form mix-vals='{"a": 1, "b": 1}' mix-target="find p"><input name="t" value="x"><p>`,
    );
    const heard = [];
    $('form').addEventListener('mix:end', ({ detail }) => heard.push(detail.status));
    void send('GET', '/a?in=all', { source: $('form'), values: new URLSearchParams('b=2') });
    expect([urls(), $('form').getAttribute('aria-busy')]).toEqual([
      ['/a?in=all&t=x&a=1&b=2'],
      'true',
    ]);
    await requests[0].answer('Done');
    expect([$('p').textContent, heard]).toEqual(['Done', [200]]);
  });

  it('selects a part of the reply', async () => {
    await open('<p id="a">old</p>');
    void send('GET', '/a', { select: '#a' });
    await requests[0].answer('<h1>Page</h1><p id="a">new</p>');
    expect(document.body.innerHTML).toBe('<p id="a">new</p>');
  });

  it('sends every write, and a body as it is', async () => {
    await open('<p></p>');
    for (const body of ['a', 'a', 'b']) void send('PUT', '/a', { source: 'p', body });
    expect(requests.map(({ body }) => body)).toEqual(['a', 'a', 'b']);
  });

  it('ends quietly when its signal aborts', async () => {
    const controller = new AbortController();
    const done = send('GET', '/a', { signal: controller.signal });
    controller.abort();
    await done;
    await send('GET', '/b', { signal: controller.signal });
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true]);
  });

  it.each([
    [['/a'], 'needs a method and a URL'],
    [['GET', '/a', { source: '#none' }], '"#none"'],
    [['GET', '/a', { target: null }], 'target of send() is null'],
    [['GET', '/a', { target: 'p', position: 'inside' }], '"inside" is no position'],
  ])('reports %j, and never rejects', async (call, message) => {
    await send(...call);
    expect([requests, messages()]).toEqual([[], [expect.stringContaining(message)]]);
  });

  it('reports a target that matches nothing', async () => {
    void send('GET', '/a', { target: '#none' });
    await requests[0].answer('Lost');
    expect(messages()).toEqual([expect.stringContaining('"#none"')]);
  });
});
