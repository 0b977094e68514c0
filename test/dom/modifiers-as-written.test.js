import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { listen, needsOwnListener, parseTrigger, parseTriggerName } from '../../src/dom/modifiers';

let parent, element, child;

beforeEach(() => {
  document.body.innerHTML = '<main><div><b></b></div></main>';
  [parent, element, child] = document.body.querySelectorAll('*');
});

function on(text, parse = parseTrigger) {
  const heard = [];
  const stop = listen(parse(text), element, (event) => heard.push(event));
  onTestFinished(stop);
  return { heard, stop };
}

const fire = (target, type) => target.dispatchEvent(new CustomEvent(type, { bubbles: true }));

describe('keys', () => {
  it.each([
    ['keydown.esc', { key: 'Escape' }, { key: 'e' }],
    ['keydown.up', { key: 'ArrowUp' }, { key: 'PageUp' }],
    ['keydown.page-down', { key: 'PageDown' }, { key: 'ArrowDown' }],
    ['keydown.return', { key: 'Enter' }, { key: 'Enter', keyCode: 229 }],
    ['keydown.del', { key: 'Delete' }, { key: 'Backspace' }],
    ['keydown.-', { key: '-' }, { key: '_' }],
    ['keydown.minus', { key: '-' }, { key: '+' }],
    ['keydown.+', { key: '+' }, { key: '-' }],
    ['keydown..', { key: '.' }, { key: ',' }],
    ['keydown.slash', { key: '/' }, { key: '\\' }],
    ['keydown.é', { key: 'É' }, { key: 'e' }],
    ['keydown.f12', { key: 'F12' }, { key: 'F1' }],
    ['keydown.media-play-pause', { key: 'MediaPlayPause' }, { key: 'Pause' }],
    ['keydown.cmd.k', { key: 'k', metaKey: true }, { key: 'k' }],
    ['keydown.control.k', { key: 'k', ctrlKey: true }, { key: 'Control', ctrlKey: true }],
    ['keydown.control', { key: 'Control', ctrlKey: true }, { key: 'k', ctrlKey: true }],
    ['keydown.ctrl+k', { key: 'k', ctrlKey: true }, { key: 'k' }],
    ['keyup.shift', { key: 'Shift' }, { key: 'a' }],
  ])('%s hears %j and not %j', (text, wanted, unwanted) => {
    const { heard } = on(text);
    for (const init of [unwanted, wanted]) {
      element.dispatchEvent(new KeyboardEvent(text.split('.')[0], init));
      expect(heard).toHaveLength(Number(init === wanted));
    }
  });

  it.each([
    ['keydown.entr', '"entr" in "keydown.entr" is neither a modifier nor the name of a key'],
    ['keydown.prevnt.enter', '"prevnt" in'],
    ['keydown.constructor', '"constructor" in'],
    ['keydown.', '"" in "keydown."'],
    ['.prevent', 'names no event'],
    ['wheel.passive.prevent', 'both passive and prevent'],
  ])('refuses %s', (text, message) => {
    expect(() => parseTrigger(text)).toThrow(message);
  });
});

describe('event names', () => {
  it.each([
    ['CLICK', 'click'],
    ['Submit.prevent', 'submit'],
    ['keyUp.Enter', 'keyup'],
    ['SCROLL', 'scroll'],
    ['Every.2s', 'every'],
    ['itemAdded', 'itemAdded'],
    ['Close', 'Close'],
    ['SAVED', 'SAVED'],
    ['item-added.camel', 'itemAdded'],
    ['hidden-bs-modal.dot', 'hidden.bs.modal'],
  ])('reads %s as %s', (text, type) => {
    expect(parseTrigger(text).type).toBe(type);
  });

  it.each(['itemAdded', 'cartItemAdded', 'ItemAdded', 'cart:itemAdded'])(
    'hears %s though HTML lower-cased the attribute, once for each event, until stopped',
    (type) => {
      const { heard, stop } = on(type.toLowerCase(), parseTriggerName);
      for (const target of [child, parent, element]) fire(target, type);
      fire(element, type.toLowerCase());
      stop();
      fire(element, type);
      expect(heard.map((event) => event.type)).toEqual([type, type, type.toLowerCase()]);
    },
  );

  it("leaves the browser's own events to a plain listener", () => {
    const texts = ['click.prevent', 'focusin', 'item-added', 'itemadded', 'click.capture'];
    const needs = texts.map((text) => needsOwnListener(parseTriggerName(text)));
    expect(needs).toEqual([false, false, false, true, true]);
  });
});

describe('listener options', () => {
  it('captures before a child can stop the event', () => {
    const [capturing, bubbling] = [on('click.capture'), on('click')];
    child.addEventListener('click', (event) => event.stopPropagation());
    fire(child, 'click');
    expect([capturing.heard.length, bubbling.heard.length]).toEqual([1, 0]);
  });

  it('hears on the document what never reaches the window', () => {
    const { heard } = on('visibilitychange.document');
    document.dispatchEvent(new Event('visibilitychange'));
    expect(heard).toHaveLength(1);
  });

  it('is passive only when it says so', () => {
    const add = vi.spyOn(element, 'addEventListener');
    on('wheel.passive');
    on('wheel');
    expect(add.mock.calls.map(([, , { passive }]) => passive)).toEqual([true, false]);
  });
});
