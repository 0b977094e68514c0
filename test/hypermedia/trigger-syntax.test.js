import { afterEach, expect, it, vi } from 'vitest';
import { parseTriggers } from '../../src/hypermedia/request/trigger-syntax';

const parse = (text) => parseTriggers(text, document.body);

afterEach(() => vi.restoreAllMocks());

it.each([
  ['load, click', 'load click'],
  ['load,click,', 'load click'],
  ['click once delay:1s', 'click.once.debounce.1000'],
  ['keyup changed delay:500ms, search', 'keyup.changed.debounce.500 search'],
  ['input changed', 'input.changed'],
  ['scroll throttle:1.5s consume', 'scroll.throttle.1500.stop'],
  ['every 2s, saved from:body', 'every.2000 saved.window'],
  ['CLICK Load keyUp.Enter', 'click load keyup.enter'],
])('reads "%s" as "%s"', (text, dotted) => {
  expect(parse(text)).toEqual(parse(dotted));
});

it.each([
  ['itemAdded cart:changed queue:emptied', ['itemAdded', 'cart:changed', 'queue:emptied']],
  ['load changed', ['load', 'changed']],
  ['input.debounce.200 changed.window', ['input', 'changed']],
  ['keydown., click', ['keydown', 'click']],
  ['revealed', ['revealed', 'visible']],
])('finds the events in "%s"', (text, types) => {
  expect(parse(text).map(({ type }) => type)).toEqual(types);
});

it.each([
  ["keyup[key == 'Enter'], load", 'has a filter'],
  ['click from:closest form, load', 'mix-from'],
  ['click queue:all, load', 'mix-sync'],
  ['click delay:soon, load', 'milliseconds'],
  ['visible threshold:0.5, load', 'no options'],
  ['300ms load', 'input.debounce.300'],
  ['every, load', 'needs a period'],
])('names the fault in "%s" once, and keeps the other trigger', (text, advice) => {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  parse(text);
  expect(parse(text).map(({ type }) => type)).toEqual(['load']);
  expect(errors.mock.calls.map(([{ message }]) => message)).toEqual([
    expect.stringContaining(advice),
  ]);
});
