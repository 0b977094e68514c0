import { describe, expect, it, vi } from 'vitest';
import * as Framework from '../../src/index';
import { $, usePage } from '../vdom/support/page.js';

const { detachDetector, detectChanges, html, markup, mount, nextTick, reactive, unmount } =
  Framework;
const { isDetectorAttached, setDetectionStrategy, wrapWithChangeDetector } = Framework;
const takeMessages = usePage();
const { setTimeout: nativeTimeout } = globalThis;

/** Timers fire in order, so two in a row outlast any pass that was scheduled before. */
async function afterScheduledPasses() {
  for (let turn = 0; turn < 3; turn++) await new Promise((done) => nativeTimeout(done, 5));
}

class Probe {
  text = 'a';
  renders = 0;
  handler = () => void (this.text = 'b');
  view() {
    this.renders++;
    return markup('div', { attrs: { onclick: this.handler }, children: [this.text] });
  }
}
function mountProbe(changes, id = 'app') {
  const probe = Object.assign(new Probe(), changes);
  mount(id, probe);
  return probe;
}
const shown = () => $('#app').textContent;

describe('a pass', () => {
  it('renders the attached components in the order attached', () => {
    const order = [];
    for (const id of ['other', 'app']) mount(id, { view: () => (order.push(id), markup('div')) });
    detectChanges(null);
    expect(order).toEqual(['other', 'app', 'other', 'app']);
  });

  it('follows a handler at once, and again when its promise settles', async () => {
    const probe = mountProbe({
      async handler() {
        probe.text = 'busy';
        await null;
        probe.text = 'done';
      },
    });
    $('#app').click();
    expect(shown()).toBe('busy');
    await expect.poll(shown).toBe('done');
  });

  it('follows a listener in a component’s template', () => {
    let count = 0;
    mount('app', { view: () => html`<div onclick=${() => count++}>${count}</div>` });
    $('#app').click();
    expect(shown()).toBe('1');
  });

  it('follows a wrapped function, which keeps this, arguments and result', () => {
    const probe = mountProbe();
    probe.set = wrapWithChangeDetector(function (a, b) {
      return (this.text = a + b);
    });
    expect([probe.set('x', 'y'), shown()]).toEqual(['xy', 'xy']);
  });

  it('follows no listener from addEventListener, no setState and no detached timer', async () => {
    await afterScheduledPasses();
    const probe = mountProbe();
    $('#other').addEventListener('click', probe.handler);
    $('#other').click();
    Framework.setState({});
    expect(await new Promise((done) => Framework.DETACHED_SET_TIMEOUT(done, 0, 'x'))).toBe('x');
    let id;
    await new Promise((done) => (id = Framework.DETACHED_SET_INTERVAL(done)));
    clearInterval(id);
    await afterScheduledPasses();
    expect(probe.renders).toBe(1);
  });

  it('runs after the render in which it was asked for', () => {
    const log = [];
    const view = () => {
      if (log.push('start') === 1) detectChanges();
      log.push('end');
      return markup('div');
    };
    mount('app', { view });
    expect(log.join()).toBe('start,end,start,end');
  });

  it.each([undefined, 'app'])('stops a chain from detectChanges(%s) at 100', (id) => {
    const view = vi.fn(() => (detectChanges(id), markup('div')));
    mount('app', { view });
    expect(view.mock.calls.length).toBeGreaterThanOrEqual(100);
    expect(view.mock.calls.length).toBeLessThanOrEqual(101);
    expect(takeMessages()).toEqual([expect.stringMatching(/stopped after 100/)]);
  });

  it('reports an error and renders the others, while detectChanges throws it', () => {
    const broken = mountProbe({}, 'other');
    mountProbe();
    broken.view = () => {
      throw new Error('broken');
    };
    $('#app').click();
    expect([takeMessages(), shown(), $('#other').textContent]).toEqual([['broken'], 'b', 'a']);
    expect(detectChanges).toThrow('broken');
    expect(() => detectChanges('other')).toThrow('broken');
    delete broken.view;
    broken.text = 'mended';
    detectChanges();
    expect($('#other').textContent).toBe('mended');
  });
});

describe('the manual strategy', () => {
  it('stops existing handlers from rendering, until detectChanges', () => {
    mountProbe();
    setDetectionStrategy(Framework.CHANGE_STRATEGY_MANUAL);
    setDetectionStrategy('anything else');
    $('#app').click();
    wrapWithChangeDetector(() => {})();
    expect(shown()).toBe('a');
    detectChanges();
    expect(shown()).toBe('b');
  });
});

describe('detachDetector', () => {
  it('keeps the DOM and handlers, runs no hook, and leaves detectChanges(id) working', () => {
    const { slOnDestroy } = mountProbe({ slOnDestroy: vi.fn() });
    expect(isDetectorAttached('app')).toBe(true);
    detachDetector('app');
    $('#app').click();
    detectChanges();
    expect([isDetectorAttached('app'), shown()]).toEqual([false, 'a']);
    detectChanges('app');
    expect(shown()).toBe('b');
    expect(slOnDestroy).not.toHaveBeenCalled();
  });

  it('does nothing for an unknown id', () => {
    const probe = mountProbe();
    detachDetector('missing');
    detectChanges('missing');
    expect([probe.renders, isDetectorAttached('missing')]).toEqual([1, false]);
  });
});

describe('reactive state', () => {
  it('renders only the component that read it', async () => {
    const state = reactive({ text: 'a' });
    const parent = mountProbe({ text: { view: () => markup('b', { children: [state.text] }) } });
    state.text = 'b';
    await nextTick();
    expect([shown(), parent.renders]).toEqual(['b', 1]);
  });

  it.each([
    ['detached', () => detachDetector('app')],
    ['under the manual strategy', () => setDetectionStrategy(Framework.CHANGE_STRATEGY_MANUAL)],
  ])('leaves still a component that is %s', async (_, stop) => {
    const state = reactive({ text: 'a' });
    mount('app', { view: () => html`<div>${state.text}${() => state.text}</div>` });
    stop();
    state.text = 'b';
    await nextTick();
    expect(shown()).toBe('aa');
  });
});

describe('the globals', () => {
  it('are wrapped from just before slOnInit until the last attached component goes', () => {
    mount('other', new Probe(), false);
    expect(setTimeout).toBe(nativeTimeout);
    let atInit;
    mountProbe({ slOnInit: () => (atInit = setTimeout) });
    mountProbe({}, 'other');
    unmount('app');
    expect(atInit).not.toBe(nativeTimeout);
    expect(setTimeout).toBe(atInit);
    detachDetector('other');
    expect(setTimeout).toBe(nativeTimeout);
  });

  it('leave in place a wrapper that other code has wrapped in turn', async () => {
    mountProbe();
    const ours = setTimeout;
    const theirs = (globalThis.setTimeout = (...args) => ours(...args));
    unmount('app');
    expect(setTimeout).toBe(theirs);
    globalThis.setTimeout = nativeTimeout;
    const probe = mountProbe();
    await new Promise((done) => theirs(done));
    await afterScheduledPasses();
    expect(probe.renders).toBe(1);
  });
});
