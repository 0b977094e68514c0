import { describe, expect, it, vi } from 'vitest';
import { nextTick } from '../../src/index';
import { createApp, find, fire, takeErrors, useApps } from './support.js';

useApps();

describe('the events option', () => {
  it('gives the event and the closest match, also for elements rendered later', () => {
    const renew = vi.fn();
    const markup = '<ul class="loans"><li c-if="on"><a class="renew"><b>Renew</b></a></li></ul>';
    const app = createApp(markup, { events: { 'click \n .loans li > .renew, hr': renew } });
    app.setData({ on: true });
    const event = fire(find(app, 'b'), 'click');
    fire(find(app, 'li'), 'click');
    expect(renew).toHaveBeenCalledOnce();
    expect(renew.mock.calls[0][0]).toBe(event);
    expect(renew.mock.calls[0][1]).toBe(find(app, 'a'));
    expect(renew.mock.contexts[0]).toBe(app.events);
    expect(app.events.Parent).toBe(app);
  });

  it('ignores a match outside el, and an invalid selector', () => {
    const heard = vi.fn();
    const app = createApp('<p></p>', { events: { 'click body': heard, 'click p[': heard } });
    fire(find(app, 'p'), 'click');
    expect(heard).not.toHaveBeenCalled();
  });

  it('hears an event that does not bubble when the target itself matches', () => {
    const heard = vi.fn();
    const app = createApp('<p><b></b></p>', { events: { 'mouseenter p': heard } });
    for (const selector of ['p', 'b']) fire(find(app, selector), 'mouseenter', { bubbles: false });
    expect(heard).toHaveBeenCalledOnce();
  });

  it('runs every match in key order, although one throws and one removes the target', () => {
    const order = [];
    const events = {
      'click p'() {
        order.push('p');
        this.Parent.setData({ gone: true });
      },
      'click b'() {
        throw new Error('out of ink');
      },
      'click p b': () => order.push('p b'),
    };
    fire(find(createApp('<p c-ifnot="gone"><b></b></p>', { events }), 'b'), 'click');
    expect(order).toEqual(['p', 'p b']);
    expect(takeErrors()).toEqual([expect.stringMatching(/^\[AppBlock\] .*click b.*out of ink/)]);
  });

  it('respects c-on:click.stop on the way', () => {
    const heard = vi.fn();
    const app = createApp('<p><b c-on:click.stop=""></b></p>', { events: { 'click p': heard } });
    fire(find(app, 'b'), 'click');
    expect(heard).not.toHaveBeenCalled();
  });
});

describe('c-on', () => {
  it('sees pointers, $event, $el and $refs, and renders afterwards', async () => {
    const markup = `<i c-ref="out">{said}</i>
      <p c-for="n in [7]" c-on:click="said = [n, $event.type, $el.localName, $refs.out.localName]"><b></b></p>`;
    const app = createApp(markup);
    fire(find(app, 'b'), 'click');
    await nextTick();
    expect(find(app, 'i').textContent).toBe('7,click,p,i');
  });

  it('calls a bare method with the app and the event', () => {
    const save = vi.fn();
    const app = createApp('<p c-on:click="save"></p>', { methods: { save } });
    const event = fire(find(app, 'p'), 'click');
    expect(save).toHaveBeenCalledOnce();
    expect(save.mock.calls[0][0]).toBe(app);
    expect(save.mock.calls[0][1]).toBe(event);
  });

  it('renders again when an async method ends, and logs its rejection', async () => {
    const load = async (app) => {
      await new Promise((resume) => setTimeout(resume));
      app.data.n = 1;
      throw new Error('offline');
    };
    const app = createApp('<p c-on:click="load">{n}</p>', { methods: { load } });
    fire(find(app, 'p'), 'click');
    await vi.waitFor(() => expect(app.el.textContent).toBe('1'));
    expect(takeErrors()).toEqual([expect.stringMatching(/c-on:click.*offline/)]);
  });

  it('fires a bubbling event with $dispatch', () => {
    const app = createApp(`<p c-on:item-picked="got = [$event.detail, $event.target.localName]">
      <b c-on:click="$dispatch('item-picked', 7)"></b></p>`);
    fire(find(app, 'b'), 'click');
    expect(app.data.got).toEqual([7, 'b']);
  });

  it('takes several listeners for one event', () => {
    const markup =
      '<p c-on:keydown.enter="said += 1" c-on:keydown.escape="said += 2" c-on:keydown="said += 0"></p>';
    const app = createApp(markup, { data: { said: '' } });
    for (const key of ['Enter', 'Escape', 'a']) fire(find(app, 'p'), 'keydown', { key });
    expect(app.data.said).toBe('10200');
  });

  const counter = (trigger) =>
    createApp(`<p c-on:${trigger}="n++"><b>{n}</b></p><hr>`, { data: { n: 0 } });

  it.each([
    ['click.once', ['p', 'p'], 1],
    ['click.self', ['b', 'p'], 1],
    ['click.outside', ['b', 'p', 'hr'], 1],
    ['click.window', ['p', 'hr'], 2],
    ['click.throttle.60s', ['p', 'p'], 1],
  ])('applies %s across renders', async (trigger, targets, count) => {
    const app = counter(trigger);
    for (const target of targets) {
      fire(find(app, target), 'click');
      await nextTick();
    }
    expect(app.data.n).toBe(count);
  });

  it('prevents the default', () => {
    expect(fire(find(counter('submit.prevent'), 'p'), 'submit').defaultPrevented).toBe(true);
  });

  it.each([
    ['arrow-down', { key: 'ArrowDown' }, { key: 'ArrowUp' }],
    ['space', { key: ' ' }, { key: 's' }],
    ['ctrl.k', { key: 'k', ctrlKey: true }, { key: 'k' }],
  ])('filters keys with .%s', (modifiers, matching, other) => {
    const app = counter(`keydown.${modifiers}`);
    for (const options of [matching, other]) fire(find(app, 'p'), 'keydown', options);
    expect(app.data.n).toBe(1);
  });

  it('debounces for 250 ms, across renders', () => {
    vi.useFakeTimers();
    const app = counter('input.debounce');
    for (let round = 0; round < 3; round++) {
      fire(find(app, 'p'), 'input');
      app.render();
      vi.advanceTimersByTime(249);
    }
    expect(app.data.n).toBe(0);
    vi.advanceTimersByTime(1);
    expect(app.data.n).toBe(1);
  });

  it('stops listening to the window when the element leaves', () => {
    const app = createApp('<div c-ifnot="gone"><p c-on:resize.window="n++"></p></div>', {
      data: { n: 0 },
    });
    fire(window, 'resize');
    app.setData({ gone: true });
    fire(window, 'resize');
    expect(app.data.n).toBe(1);
  });

  it('reports a key name on an event that has no key', () => {
    expect(counter('click.enter').el.textContent).toBe('0');
    expect(takeErrors()).toEqual([expect.stringMatching(/^\[AppBlock\] .*enter/)]);
  });
});
