import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { listen, parseTrigger } from '../../src/dom/modifiers';

let parent, element, child;

beforeEach(() => {
  vi.useFakeTimers();
  document.body.innerHTML = '<main><div><b></b></div></main>';
  [parent, element, child] = document.body.querySelectorAll('*');
});
afterEach(() => vi.useRealTimers());

function on(text) {
  const heard = [];
  const stop = listen(parseTrigger(text), element, (event) => heard.push(event));
  onTestFinished(stop);
  return { heard, stop };
}

function fire(target, type, init) {
  const Type = type.startsWith('key') ? KeyboardEvent : MouseEvent;
  const event = new Type(type, { bubbles: true, cancelable: true, composed: true, ...init });
  target.dispatchEvent(event);
  return event;
}

describe('durations', () => {
  it.each([
    ['input.debounce', { debounce: 250 }],
    ['input.debounce.300', { debounce: 300 }],
    ['input.debounce.0', { debounce: 0 }],
    ['input.debounce.40ms.prevent', { debounce: 40, prevent: true }],
    ['input.Debounce.2S', { debounce: 2000 }],
    ['scroll.throttle.window', { throttle: 250, window: true }],
    ['scroll.throttle.0.5s', { throttle: 500 }],
    ['every.1.5s', { type: 'every', every: 1500 }],
    ['keydown.debounce.space', { debounce: 250, keys: ['space'] }],
    ['keydown.debounce.300.s', { debounce: 300, keys: ['s'] }],
  ])('reads %s', (text, trigger) => {
    expect(parseTrigger(text)).toMatchObject(trigger);
  });

  it.each(['every', 'every.0', 'every.often'])('refuses %s, which has no period', (text) => {
    expect(() => parseTrigger(text)).toThrow(`"${text}" needs a period`);
  });
});

describe('keys', () => {
  it.each([
    ['keydown.enter', { key: 'Enter' }, { key: 'e' }],
    ['keyup.ESCAPE', { key: 'Escape' }, { key: 'Enter' }],
    ['keydown.arrow-down', { key: 'ArrowDown' }, { key: 'ArrowUp' }],
    ['keydown.space', { key: ' ' }, { key: 's' }],
    ['keydown.period', { key: '.' }, { key: ',' }],
    ['keydown.enter.space', { key: ' ' }, { key: 'Tab' }],
    ['keydown.ctrl.k', { key: 'k', ctrlKey: true }, { key: 'k' }],
    ['keydown.shift.k', { key: 'K', shiftKey: true }, { key: 'J', shiftKey: true }],
    ['keydown.alt.1', { key: '1', altKey: true }, { key: '1', metaKey: true }],
    ['keydown.enter', { key: 'Enter' }, { key: 'Enter', isComposing: true }],
    ['click.meta.shift', { metaKey: true, shiftKey: true }, { metaKey: true }],
  ])('%s hears %j and not %j', (text, wanted, unwanted) => {
    const { heard } = on(text);
    const [type] = text.split('.');
    fire(element, type, unwanted);
    expect(heard).toHaveLength(0);
    fire(element, type, wanted);
    expect(heard).toHaveLength(1);
  });

  it('ignores the keydown with no key that autofill fires', () => {
    const { heard } = on('keydown.enter');
    element.dispatchEvent(new Event('keydown'));
    expect(heard).toHaveLength(0);
  });

  it.each(['click.enter', 'submit.prevnt'])('refuses %s, and names the word', (text) => {
    expect(() => parseTrigger(text)).toThrow(`"${text.split('.')[1]}" in "${text}"`);
  });
});

describe('filters', () => {
  it('prevents and stops only the events that pass', () => {
    const outer = vi.fn();
    parent.addEventListener('keydown', outer);
    on('keydown.prevent.stop.enter');
    const events = ['Enter', 'a'].map((key) => fire(element, 'keydown', { key }));
    expect(events.map((event) => event.defaultPrevented)).toEqual([true, false]);
    expect(outer.mock.calls.map(([event]) => event.key)).toEqual(['a']);
  });

  it('spends "once" on the first event that passes', () => {
    const { heard } = on('keydown.once.enter');
    for (const key of ['a', 'Enter', 'Enter']) fire(element, 'keydown', { key });
    expect(heard.map((event) => event.key)).toEqual(['Enter']);
  });

  it.each([
    ['click', ['div', 'b']],
    ['click.self', ['div']],
    ['click.outside', ['main']],
    ['click.window', ['main', 'div', 'b']],
  ])('%s hears clicks on %j', (text, names) => {
    const { heard } = on(text);
    for (const target of [parent, element, child]) fire(target, 'click');
    expect(heard.map((event) => event.target.localName)).toEqual(names);
  });

  it('does not hear, as outside, the click during which it began to listen', () => {
    let listener;
    parent.addEventListener('click', () => (listener ??= on('click.outside')));
    fire(parent, 'click');
    expect(listener.heard).toHaveLength(0);
    fire(parent, 'click');
    expect(listener.heard).toHaveLength(1);
  });
});

describe('timing', () => {
  it('debounces to the last event, and prevents each one at once', () => {
    const { heard } = on('keydown.prevent.debounce.300');
    for (const key of 'abc') {
      expect(fire(element, 'keydown', { key }).defaultPrevented).toBe(true);
      vi.advanceTimersByTime(299);
    }
    expect(heard).toHaveLength(0);
    vi.advanceTimersByTime(1);
    expect(heard.map((event) => event.key)).toEqual(['c']);
  });

  it('throttles to the first event of each period', () => {
    const { heard } = on('keydown.throttle.100');
    for (const key of 'abcde') {
      fire(element, 'keydown', { key });
      vi.advanceTimersByTime(50);
    }
    expect(heard.map((event) => event.key)).toEqual(['a', 'c', 'e']);
  });

  it.each(['click.debounce', 'click.window.debounce', 'click.outside.debounce'])(
    'leaves no timer or listener when %s is stopped',
    (text) => {
      const { heard, stop } = on(text);
      const target = text.includes('outside') ? parent : element;
      fire(target, 'click');
      expect(vi.getTimerCount()).toBe(1);
      stop();
      fire(target, 'click');
      vi.runAllTimers();
      expect(heard).toHaveLength(0);
    },
  );
});
