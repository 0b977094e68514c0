import { beforeEach, describe, expect, it, vi } from 'vitest';
import { $, settle, useCallers } from './support.js';

const { open, requests } = useCallers();

const FEED = '<div mix-stream="/live" mix-target="this">old</div>';

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  vi.spyOn(Math, 'random').mockReturnValue(0);
});

/** Answers the latest request with a stream. */
async function accept() {
  let controller;
  const body = new ReadableStream({ start: (given) => void (controller = given) });
  const request = requests.at(-1);
  request.signal.addEventListener('abort', () => controller.error(request.signal.reason));
  await request.answer(body, { headers: { 'content-type': 'text/event-stream' } });
  return {
    write: (text) => (controller.enqueue(new TextEncoder().encode(text)), settle()),
    end: () => (controller.close(), settle()),
  };
}

/** Checks that the next connection comes after exactly this long. */
function expectPause(milliseconds) {
  const before = requests.length;
  vi.advanceTimersByTime(milliseconds - 1);
  expect(requests).toHaveLength(before);
  vi.advanceTimersByTime(1);
  expect(requests).toHaveLength(before + 1);
}

it('takes a blank message for a heartbeat', async () => {
  await open(FEED);
  const stream = await accept();
  await stream.write('event: ping\ndata:\n\ndata\n\ndata:\ndata: \n\nevent: ping\n\n');
  expect($('div').textContent).toBe('old');
  await stream.write('data: <template mix-target="div"></template>\n\n');
  expect($('div').textContent).toBe('');
});

it('tells the page of each message by name, which it may change or skip', async () => {
  await open(FEED.replace('>', ' mix-bottom>'));
  const heard = [];
  for (const type of ['open', 'close'])
    $('div').addEventListener(`mix:${type}`, () => heard.push(type));
  $('div').addEventListener('mix:message', (event) => {
    heard.push(event.detail.name);
    event.detail.text += '!';
    if (event.detail.name === 'count') event.preventDefault();
  });
  const stream = await accept();
  await stream.write('event: count\ndata: 3\n\ndata: new\n\n');
  await stream.end();
  expect([$('div').textContent, heard]).toEqual(['oldnew!', ['open', 'count', 'message', 'close']]);
});

it.each([
  ['id: 1\n\nid: a\0b\ndata: x\n\n', '1'],
  ['id: 1\n\nid\n\n', undefined],
  ['\ufeffid: é\n\n', 'Ã©'],
])('resumes after %j from %s', async (text, id) => {
  await open(FEED);
  const stream = await accept();
  await stream.write(text);
  await stream.end();
  expectPause(1000);
  expect(requests[1].headers['Last-Event-ID']).toBe(id);
});

it('waits out a retry that is too long for one timer', async () => {
  await open(FEED);
  const stream = await accept();
  await stream.write('retry: 2147483648\n\n');
  await stream.end();
  expectPause(2147483648);
});

it.each([
  [{ 'retry-after': '120' }, 120_000],
  [
    { 'retry-after': 'Fri, 01 Jan 2021 00:01:00 GMT', date: 'Fri, 01 Jan 2021 00:00:00 GMT' },
    60_000,
  ],
  [{ 'retry-after': 'Fri, 01 Jan 2021 00:01:00 GMT' }, 1000],
  [{ 'retry-after': 'later' }, 1000],
])('pauses after a 503 with %j', async (headers, pause) => {
  await open(FEED);
  await requests[0].answer('', { status: 503, headers });
  expectPause(pause);
});

describe('in a hidden tab', () => {
  function setHidden(isHidden) {
    vi.spyOn(document, 'hidden', 'get').mockReturnValue(isHidden);
    document.dispatchEvent(new Event('visibilitychange'));
  }

  it('closes after a while, and resumes where it was', async () => {
    await open(FEED);
    await (await accept()).write('id: 7\ndata: a\n\n');
    setHidden(true);
    vi.advanceTimersByTime(4000);
    setHidden(false);
    setHidden(true);
    vi.advanceTimersByTime(4000);
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([false]);
    await vi.advanceTimersByTimeAsync(600_000);
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true]);
    setHidden(false);
    expect(requests[1].headers['Last-Event-ID']).toBe('7');
  });

  it.each([
    ['mix-stream-hidden', false],
    ['mix-stream-hidden="False"', true],
  ])('with %s', async (attribute, isClosed) => {
    setHidden(true);
    await open(`<div mix-stream="/live" ${attribute}></div>`);
    await accept();
    vi.advanceTimersByTime(600_000);
    expect(requests[0].signal.aborted).toBe(isClosed);
  });

  it('keeps to Retry-After when the tab comes back', async () => {
    await open(FEED);
    await requests[0].answer('', { status: 429, headers: { 'retry-after': '60' } });
    setHidden(true);
    vi.advanceTimersByTime(10_000);
    setHidden(false);
    expectPause(50_000);
  });
});
