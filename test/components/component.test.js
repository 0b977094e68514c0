import { describe, expect, it, vi } from 'vitest';
import * as Framework from '../../src/index';
import { $, $$, usePage } from '../vdom/support/page.js';

const { component, createContext, detectChanges, each, effect, html, inject, markup } = Framework;
const { mount, nextTick, onCleanup, onMount, provide, reactive, render, unmount, watch } =
  Framework;
const takeMessages = usePage();

/** A component that shows its props with `show`, and counts its set-ups and renders. */
function counted(show) {
  const counts = { setUps: 0, renders: 0 };
  const Counted = component((props) => {
    counts.setUps++;
    return () => (counts.renders++, show(props));
  });
  return [Counted, counts];
}

describe('render', () => {
  it('follows state until its result is called, which empties the target', async () => {
    const state = reactive({ n: 1 });
    const stop = render('app', () => html`<b>${state.n}</b>${markup('i', { children: ['x'] })}`);
    state.n++;
    await nextTick();
    expect($('#app').innerHTML).toBe('<b>2</b><i>x</i>');
    stop();
    state.n++;
    await nextTick();
    expect($('#app').innerHTML).toBe('');
  });

  it('stops only its own view', () => {
    const stop = render('app', () => 'first');
    render('app', () => 'second');
    stop();
    expect($('#app').textContent).toBe('second');
  });

  it('says what is wrong with a missing target or a class component', () => {
    render('nowhere', () => 'x')();
    expect(takeMessages()).toEqual(['Cannot render: the page has no element "nowhere".']);
    expect(() => render('app', () => ({ view: () => 'x' }))).toThrow('needs mount()');
  });
});

describe('a component', () => {
  it('is set up once for each place, and keeps its own state', async () => {
    const Counter = component((props) => {
      const state = reactive({ count: 0 });
      return () =>
        html`<button onclick=${() => (state.count += props.step ?? 1)}>${state.count}</button>`;
    });
    mount('app', () => html`${Counter()}${Counter({ step: 5 })}`);
    $$('button').forEach((button) => button.click());
    await nextTick();
    detectChanges();
    expect($$('button').map((button) => button.textContent)).toEqual(['1', '5']);
  });

  it('renders again only for a change in a prop that it read', async () => {
    const state = reactive({ shown: 'a', unread: 1, other: 1 });
    const [Label, counts] = counted((props) => props.shown);
    mount('app', () => html`${state.other}${Label({ shown: state.shown, unread: state.unread })}`);
    state.other++;
    state.unread++;
    await nextTick();
    expect(counts).toEqual({ setUps: 1, renders: 1 });
    state.shown = 'b';
    await nextTick();
    expect([$('#app').textContent, counts.renders]).toEqual(['2b', 2]);
  });

  it('follows props that come and go, at once under detectChanges', () => {
    let props = {};
    const [Names] = counted((given) => `${Object.keys(given)}:${given.a}`);
    mount('app', () => Names(props));
    for (const [next, text] of [
      [{ a: 1 }, 'a:1'],
      [{ b: 2 }, 'b:undefined'],
    ]) {
      props = next;
      detectChanges();
      expect($('#app').textContent).toBe(text);
    }
  });

  it('calls the latest on… prop, and does not render for a new one', async () => {
    const state = reactive({ n: 1 });
    const picked = [];
    const [Button, counts] = counted((props) => html`<button onclick=${props.onPick}></button>`);
    mount('app', () => {
      const { n } = state;
      return Button({ onPick: n < 3 ? () => picked.push(n) : undefined });
    });
    for (const n of [2, 3]) {
      state.n = n;
      await nextTick();
      $('button').click();
    }
    expect([picked, counts.renders]).toEqual([[2], 2]);
  });

  it('refuses a write to its props', () => {
    let given;
    mount('app', component((props) => ((given = props), () => null))({ a: 1 }));
    expect(() => (given.a = 2)).toThrow('Cannot change the prop "a"');
    expect(() => delete given.a).toThrow('read-only');
    expect(given.a).toBe(1);
  });

  it('starts afresh for another key, and moves with its key in an array', async () => {
    const state = reactive({ key: 1, order: [1, 2] });
    const [One, counts] = counted(() => html`<p></p>`);
    const [Row, rows] = counted((props) => html`<b>${props.key}</b>`);
    mount('app', () => [html`${One({ key: state.key })}`, state.order.map((key) => Row({ key }))]);
    const [first] = $$('b');
    state.key++;
    state.order.reverse();
    await nextTick();
    expect([counts.setUps, rows.setUps]).toEqual([2, 2]);
    expect($$('b')[1]).toBe(first);
  });

  it('mounts children first, with its elements in the page, and cleans up once', async () => {
    const log = [];
    const state = reactive({ items: ['a', 'b'] });
    const Logged = component((props) => {
      onMount(() => {
        log.push(`mount ${props.id} ${!!$('#' + props.id)}`);
        return () => log.push(`unmount ${props.id}`);
      });
      onCleanup(() => log.push(`cleanup ${props.id}`));
      return () => html`<p id=${props.id}>${props.children}</p>`;
    });
    const children = () => each(state.items, String, (id) => Logged({ id }));
    mount('app', () => Logged({ id: 'outer', children }));
    expect(log.splice(0)).toEqual(['mount a true', 'mount b true', 'mount outer true']);
    state.items.shift();
    await nextTick();
    expect(log.splice(0)).toEqual(['cleanup a', 'unmount a']);
    unmount('app');
    expect(log).toEqual(['cleanup b', 'unmount b', 'cleanup outer', 'unmount outer']);
  });

  it('waits with onMount until a target that is off the page enters it', async () => {
    const log = [];
    const Logged = component((props) => {
      onMount(() => log.push(`${props.id} ${!!$('#' + props.id)}`));
      return () => html`<p id=${props.id}>${props.children}</p>`;
    });
    const [target, dropped] = [document.createElement('div'), document.createElement('div')];
    const stop = render(target, () => Logged({ id: 'outer', children: Logged({ id: 'inner' }) }));
    render(dropped, () => Logged({ id: 'dropped' }))();
    expect(log).toEqual([]);
    $('#app').append(dropped, target);
    await expect.poll(() => log).toEqual(['inner true', 'outer true']);
    stop();
  });

  it('does not make its parent follow what its set-up reads', async () => {
    const state = reactive({ n: 1 });
    const Reader = component(() => (state.n, () => null));
    const view = vi.fn(() => Reader());
    mount('app', view);
    state.n++;
    await nextTick();
    expect(view).toHaveBeenCalledOnce();
  });

  it('stops what a failed set-up had started, and explains one that returns no view', () => {
    const cleanUp = vi.fn();
    const Broken = component(() => (onCleanup(cleanUp), html`<p></p>`));
    expect(() => mount('app', Broken)).toThrow('must return its view');
    expect(cleanUp).toHaveBeenCalledOnce();
  });

  it.each([
    ['onMount', () => onMount(() => {})],
    ['onCleanup', () => onCleanup(() => {})],
    ['provide', () => provide(createContext(), 1)],
    ['inject', () => inject(createContext())],
  ])('says where %s belongs', (name, call) => {
    const message = `${name}() belongs in a component's set-up`;
    expect(call).toThrow(message);
    expect(() =>
      mount(
        'app',
        component(() => call),
      ),
    ).toThrow(message);
    mount(
      'app',
      component(() => (effect(call), () => null)),
    );
    expect(takeMessages()).toEqual([expect.stringContaining(message)]);
  });
});

it('gives the nearest provided value, also to rows that come later', async () => {
  const Theme = createContext('plain');
  const state = reactive({ rows: [] });
  const Reader = component(() => {
    const theme = inject(Theme);
    return () => html`<b>${theme}</b>`;
  });
  const Provider = component((props) => (provide(Theme, props.theme), () => props.children));
  const rows = () => each(state.rows, String, () => Reader());
  mount('app', () => [
    Reader(),
    Provider({ theme: 'dark', children: [Provider({ theme: 'red', children: Reader() }), rows] }),
  ]);
  state.rows.push(1);
  await nextTick();
  expect($$('b').map((each) => each.textContent)).toEqual(['plain', 'red', 'dark']);
});

describe('effects', () => {
  it.each([
    ['a root view', (start) => () => (start(), null)],
    ['a nested view', (start) => () => html`<p>${() => start()}</p>`],
    ['a row', (start) => () => each([1], String, () => void start())],
    ['a set-up', (start) => component(() => (start(), () => null))],
    ['onMount', (start) => component(() => (onMount(start), () => null))],
  ])('made in %s stop when it leaves', async (_, viewOf) => {
    const state = reactive({ n: 0 });
    const seen = [];
    const start = () => {
      effect(() => void seen.push(state.n));
      watch(
        () => state.n,
        (n) => seen.push(-n),
      );
    };
    mount('app', viewOf(start));
    state.n++;
    await nextTick();
    unmount('app');
    state.n++;
    await nextTick();
    expect(seen.sort()).toEqual([-1, 0, 1]);
  });

  it('call what they return before the next run, and when they stop', async () => {
    const state = reactive({ n: 1 });
    const log = [];
    const stop = effect(() => {
      const { n } = state;
      log.push(`run ${n}`);
      return () => log.push(`end ${n}`);
    });
    state.n++;
    await nextTick();
    stop();
    stop();
    expect(log).toEqual(['run 1', 'end 1', 'run 2', 'end 2']);
  });
});

describe('a change that removes a component', () => {
  it('reaches neither its effects nor its view, even through the props of another', async () => {
    const session = reactive({ user: { name: 'Ann' } });
    const read = vi.fn(() => session.user.name);
    const Profile = component(() => {
      effect(read);
      watch(read, () => {});
      Framework.resource(read);
      return read;
    });
    const Menu = component((props) => () => props.user && Profile());
    render('app', () => html`<p>${Menu({ user: session.user })}</p>`);
    session.user = null;
    await nextTick();
    expect([$('p').textContent, read.mock.calls.length, takeMessages()]).toEqual(['', 4, []]);
  });
});

describe('a resource that reads its own value', () => {
  it('does not fetch again for its own answer', async () => {
    const state = reactive({ page: 0 });
    let runs = 0;
    const load = () => (++runs > 5 ? [] : state.page ? [...pages.value, state.page] : []);
    const pages = Framework.resource(load, { keep: true });
    for (const page of [1, 2]) {
      await new Promise((resolve) => setTimeout(resolve));
      state.page = page;
    }
    await new Promise((resolve) => setTimeout(resolve));
    expect([pages.value, runs]).toEqual([[1, 2], 3]);
  });
});

describe('a mistaken argument', () => {
  it.each([
    ['onMount', onMount],
    ['onCleanup', onCleanup],
  ])('of %s is named where it is given', (name, hook) => {
    const Broken = component(() => (hook(7), () => ''));
    expect(() => render('app', Broken)).toThrow(
      `${name}() needs a function. (in the view on #app)`,
    );
  });

  it('of defineElement is refused', () => {
    expect(() => Framework.defineElement('a-list', () => '', { props: ['a'] })).toThrow('defaults');
  });
});
