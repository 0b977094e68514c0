import { describe, expect, it, vi } from 'vitest';
import { $, settle, useCallers } from './support.js';

const { open, requests, urls, messages } = useCallers();

const click = (...ids) => ids.forEach((id) => $(`#${id}`).click());
const aborted = () => requests.map(({ signal }) => signal.aborted);

describe('mix-sync', () => {
  const openGroup = (sync) =>
    open(
      `<div>${['get r1', 'get r2', 'post w1', 'post w2']
        .map((each) => each.split(' '))
        .map(([verb, id]) => `<button id="${id}" mix-${verb}="/${id}" mix-sync="${sync}"></button>`)
        .join('')}</div>`,
    );

  it.each(['div drop', 'closest div', 'closest div:drop'])('drops with "%s"', async (sync) => {
    await openGroup(sync);
    click('r1', 'r1', 'r2', 'w1');
    await requests[0].answer();
    expect([urls(), aborted()]).toEqual([['/r1'], [false]]);
    click('w1');
    expect(urls()).toEqual(['/r1', '/w1']);
  });

  it('replaces reads, and waits for writes', async () => {
    await openGroup('div replace');
    click('r1', 'w1', 'r2', 'w2', 'r1');
    expect([urls(), aborted()]).toEqual([
      ['/r1', '/w1'],
      [true, false],
    ]);
    for (const index of [1, 2, 3]) {
      expect(requests).toHaveLength(index + 1);
      await requests[index].answer();
    }
    expect(urls()).toEqual(['/r1', '/w1', '/w2', '/r1']);
    expect($('[aria-busy]')).toBeNull();
  });

  it('queues in order, past a failure, and sends a double click once', async () => {
    await openGroup('div queue');
    click('r1', 'w1', 'w1', 'r1', 'r2');
    expect($('#w1').getAttribute('aria-busy')).toBe('true');
    for (const index of [0, 1, 2, 3]) {
      expect(requests).toHaveLength(index + 1);
      await requests[index].answer('', { status: 500 });
    }
    expect([urls(), aborted().includes(true)]).toEqual([['/r1', '/w1', '/r1', '/r2'], false]);
  });

  it('lets a listener for the end take the next turn', async () => {
    await openGroup('div drop');
    document.addEventListener('mix:end', () => click('r2'), { once: true });
    click('r1');
    await requests[0].answer();
    expect(urls()).toEqual(['/r1', '/r2']);
  });

  it.each([
    ['div:abort', 'no mode "abort"'],
    ['div queue last', 'no mode "queue last"'],
    ['div quue', 'matches no element'],
  ])('sends nothing with "%s", and says why', async (sync, message) => {
    await openGroup(sync);
    click('r1');
    expect([requests, messages()]).toEqual([[], [expect.stringContaining(message)]]);
  });
});

describe('mix:confirm', () => {
  async function ask(listener) {
    vi.stubGlobal(
      'confirm',
      vi.fn(() => true),
    );
    await open('<button id="a" mix-delete="/a" mix-confirm="Sure?"></button>');
    $('#a').addEventListener('mix:confirm', listener);
    click('a');
  }

  it('waits for proceed, which sends once', async () => {
    let detail;
    await ask((event) => (event.preventDefault(), ({ detail } = event)));
    await settle();
    expect([detail.question, requests, $('[aria-busy]')]).toEqual(['Sure?', [], null]);
    void detail.proceed();
    await requests[0].answer();
    await detail.proceed();
    expect([urls(), confirm.mock.calls]).toEqual([['/a'], []]);
  });

  it("leaves the question to the browser's dialog if it is not cancelled", async () => {
    let proceed;
    await ask(({ detail }) => ({ proceed } = detail));
    await requests[0].answer();
    await proceed();
    expect([urls(), confirm.mock.calls]).toEqual([['/a'], [['Sure?']]]);
  });

  it('asks nothing more if the listener proceeds at once', async () => {
    await ask(({ detail }) => detail.proceed());
    expect([urls(), confirm.mock.calls]).toEqual([['/a'], []]);
  });
});

describe('changed', () => {
  function release(value) {
    $('input').value = value;
    $('input').dispatchEvent(new Event('keyup', { bubbles: true }));
  }

  it('compares with the markup, then with what was sent, and forgets a failure', async () => {
    await open('<input name="q" value="a" mix-get="/" mix-trigger="keyup.changed">');
    for (const value of ['a', 'ab', 'ab', 'a']) release(value);
    await settle();
    release('a');
    expect(urls()).toEqual(['/?q=ab', '/?q=a']);
    await requests[1].answer('', { status: 503 });
    release('a');
    expect(requests).toHaveLength(3);
  });

  it('sends nothing for an edit that is undone within the debounce', async () => {
    await open('<input mix-get="/" mix-trigger="keyup changed delay:1s">');
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    release('a');
    release('');
    vi.advanceTimersByTime(1000);
    expect(requests).toHaveLength(0);
    release('b');
    vi.advanceTimersByTime(1000);
    expect(requests).toHaveLength(1);
  });
});

it('counts mix-vals among the values that changed', async () => {
  await open(`<button id="a" mix-get="/" mix-trigger="click.changed" mix-vals='{"n":1}'></button>`);
  click('a', 'a');
  $('#a').setAttribute('mix-vals', '{"n":2}');
  click('a');
  expect(urls()).toEqual(['/?n=1', '/?n=2']);
});

it('drops a queued read whose caller has left, but not a write', async () => {
  const caller = (verb, id) => `<b id="${id}" mix-${verb}="/${id}" mix-sync="body queue"></b>`;
  await open(caller('get', 'a') + caller('get', 'b') + caller('post', 'c'));
  click('a', 'b', 'c');
  document.body.replaceChildren();
  await requests[0].answer();
  expect(urls()).toEqual(['/a', '/c']);
});
