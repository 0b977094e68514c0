/* global errors, nest */
import { beforeEach, describe, expect, it } from 'vitest';
import { useBrowser } from '../support/index.js';

const { page } = useBrowser();

beforeEach(async () => {
  // Hidden, since browsers themselves give up on laying out the deepest of these trees.
  await page.open('<div id="app" hidden></div>');
  await page.evaluate(() => {
    window.errors = [];
    Framework.configure({ onError: (error) => errors.push(error.message) });
    window.nest = (depth, wrap, inner = 'core') => {
      for (let level = 0; level < depth; level++) inner = wrap(inner);
      return inner;
    };
  });
});

/** Calls each function with a fresh element, and gives what it returned, or else its errors. */
async function outcomesOf(cases, depth) {
  const outcomes = {};
  for (const [name, task] of Object.entries(cases)) {
    outcomes[name] = await page.evaluate(`(async () => {
      const host = document.querySelector('#app').appendChild(document.createElement('div'));
      let result;
      try {
        result = await (${task})(host, ${depth});
      } catch (error) {
        errors.push(error.message);
      }
      await Framework.nextTick();
      host.remove();
      return errors.length ? errors.splice(0).map((message) => message.slice(-200)) : result;
    })()`);
  }
  return outcomes;
}

const all = (cases, outcome) =>
  Object.fromEntries(Object.keys(cases).map((name) => [name, outcome]));
const oneError = (pattern) => [expect.stringMatching(pattern)];
const TOO_DEEP = oneError(/more than 500 levels deep/);

const views = {
  markup: (host, depth) => {
    const view = nest(depth, (inner) => Framework.markup('b', { children: [inner] }));
    return Framework.mount(host, () => view).textContent;
  },
  html: (host, depth) => {
    const view = nest(depth, (inner) => Framework.html`<b>${inner}</b>`);
    return Framework.mount(host, () => view).textContent;
  },
  functions: (host, depth) =>
    Framework.mount(
      host,
      nest(depth, (inner) => () => inner),
    ).textContent,
  arrays: (host, depth) => Framework.mount(host, () => nest(depth, (inner) => [inner])).textContent,
  components: (host, depth) =>
    Framework.mount(host, () => nest(depth, (inner) => ({ view: () => inner }))).textContent,
  lists: (host, depth) =>
    Framework.mount(host, () => nest(depth, (inner) => Framework.each([0], String, () => inner)))
      .textContent,
  'printed markup': (host, depth) =>
    Framework.renderToString(
      nest(depth, (inner) => Framework.markup('b', { children: [inner] })),
    ).replace(/<.*?>/g, ''),
  'printed html': (host, depth) =>
    Framework.renderToString(nest(depth, (inner) => Framework.html`${inner}`)),
  'printed arrays': (host, depth) => Framework.renderToString(nest(depth, (inner) => [inner])),
};

// The parser flattens what is deeper than about 512, so the elements are made one by one.
const markup = {
  template: (host, depth) => {
    const wrap = (inner) => {
      const element = document.createElement('b');
      return (element.append(inner), element);
    };
    host.append(nest(depth, wrap, '{word}'));
    return new Framework.AppBlock({ el: host, data: { word: 'core' } }).el.textContent;
  },
  conditions: (host, depth) => {
    const wrap = (inner) => {
      const element = document.createElement('b');
      element.setAttribute('c-if', 'word');
      return (element.append(inner), element);
    };
    host.append(nest(depth, wrap, '{word}'));
    return new Framework.AppBlock({ el: host, data: { word: 'core' } }).el.textContent;
  },
  island: async (host, depth) => {
    const wrap = (inner) => {
      const element = document.createElement('b');
      return (element.append(inner), element);
    };
    const core = wrap('');
    core.setAttribute('c-text', 'word');
    host.append(nest(depth, wrap, core));
    host.setAttribute('c-app', "{ word: 'core' }");
    await Framework.nextTick();
    return host.textContent;
  },
};

const expressions = {
  parentheses: (host, depth) => {
    host.innerHTML = `<b c-text="${nest(depth, (inner) => `(${inner})`, "'core'")}"></b>`;
    return new Framework.AppBlock({ el: host }).el.textContent;
  },
  chains: (host, depth) => {
    host.innerHTML = `<b c-text="'core'${"+''".repeat(depth)}"></b>`;
    return new Framework.AppBlock({ el: host }).el.textContent;
  },
  'c-app': async (host, depth) => {
    const list = nest(depth, (inner) => `[${inner}]`, "'core'");
    host.innerHTML = `<b c-app="{ list: ${list} }" c-text="list"></b>`;
    await Framework.nextTick();
    return host.textContent;
  },
};

const state = {
  'logic changes': (host, depth) => {
    const result = Framework.Block({})()(nest(depth, (a) => ({ a })));
    return nest(depth, ({ a }) => a, result);
  },
  'logic state': (host, depth) => {
    const { state } = Framework.Block({})();
    state.list = nest(depth, (inner) => [inner]);
    return nest(depth, (list) => list[0], state.list);
  },
  'logic schemes': (host, depth) => {
    const result = Framework.Block(nest(depth, (a) => ({ a })))()();
    return nest(depth, ({ a }) => a, result);
  },
  'logic blocks': (host, depth) => {
    const result = nest(depth, (a) => Framework.Block({ a }))()();
    return nest(depth, ({ a }) => a, result);
  },
  deepClone: (host, depth) => {
    const { utils } = new Framework.AppBlock({ el: host });
    const copy = utils.deepClone(nest(depth, (inner) => new Map([[0, inner]])));
    return nest(depth, (map) => map.get(0), copy);
  },
  streams: (host, depth) => {
    const stream = Framework.Stream().push(nest(depth, (a) => ({ a })));
    return nest(depth, ({ a }) => a, stream.getData()[0]);
  },
  'computed values': (host, depth) =>
    nest(depth, (inner) => Framework.computed(() => inner.value), { value: 'core' }).value,
};

describe.each([
  ['views', views, 20_000],
  ['markup', markup, 2000],
  ['expressions', expressions, 20_000],
  ['state', state, 20_000],
])('%s', (_, cases, farTooDeep) => {
  it('may be nested 490 levels deep, and past 500 one error names the limit', async () => {
    page.intends(/"list" is in no scope/);
    expect.soft(await outcomesOf(cases, 510)).toEqual(all(cases, TOO_DEEP));
    expect.soft(await outcomesOf(cases, farTooDeep)).toEqual(all(cases, TOO_DEEP));
    // Last, to show that the failures have left no count behind.
    expect.soft(await outcomesOf(cases, 490)).toEqual(all(cases, 'core'));
  });
});

it('stops at what contains itself, even twice', async () => {
  const cases = {
    view: (host) => {
      const view = () => Framework.html`${view}${view}`;
      Framework.mount(host, view);
    },
    array: (host) => {
      const list = [];
      list.push(list, list);
      Framework.mount(host, () => list);
    },
    'printed array': () => {
      const list = [];
      list.push(list, list);
      Framework.renderToString(list);
    },
    scheme: () => {
      const scheme = {};
      scheme.a = scheme.b = scheme;
      Framework.Block(scheme)()();
    },
    'copy of a state view': (host) => {
      const ring = {};
      ring.a = ring.b = ring;
      const { state } = Framework.Block({})({ ring });
      new Framework.AppBlock({ el: host }).utils.deepClone(state);
    },
  };
  expect(await outcomesOf(cases)).toEqual(all(cases, TOO_DEEP));
});

it('has no limit for reactive state and blocks, which are read one level at a time', async () => {
  const cases = {
    reactive: async (host, depth) => {
      const state = Framework.reactive({});
      state.top = nest(depth, (a) => ({ a }), {});
      const innermost = () => nest(depth, ({ a }) => a, state.top);
      Framework.mount(host, () => innermost().word ?? '');
      innermost().word = 'core';
      await Framework.nextTick();
      return host.textContent;
    },
    block: (host, depth) => {
      const block = Framework.createBlock('deep').initState(nest(depth, (a) => ({ a })));
      return nest(depth, ({ a }) => a, block.state);
    },
  };
  expect(await outcomesOf(cases, 20_000)).toEqual(all(cases, 'core'));
});

it('morphs the deepest markup that the parser gives, with islands at every level', async () => {
  const cases = {
    plain: (host, depth) => {
      for (const word of ['old', 'core']) {
        const reply = nest(depth, (inner) => `<div>${inner}</div>`, word);
        Framework.swap(reply, { target: host, position: 'morph update' });
      }
      return host.textContent;
    },
    islands: (host, depth) => {
      for (const word of ['old', 'core']) {
        const inner = nest(
          depth / 10,
          (text) => `<div c-app>${text}</div>`,
          '<b c-text="word"></b>',
        );
        const reply = `<div c-app="{ word: '${word}' }">${inner}</div>`;
        Framework.swap(reply, { target: host, position: 'morph update' });
      }
      return host.textContent;
    },
  };
  expect(await outcomesOf(cases, 2000)).toEqual(all(cases, 'core'));
});

it('stops every loop of updates after 100 rounds, with one error', async () => {
  page.intends(/while it renders/);
  const cases = {
    effect: () => {
      const state = Framework.reactive({ n: 0 });
      Framework.effect(() => state.n++);
    },
    'two watchers': () => {
      const state = Framework.reactive({ a: 0, b: 0 });
      Framework.watch(
        () => state.a,
        () => state.b++,
      );
      Framework.watch(
        () => state.b,
        () => state.a++,
      );
      state.a++;
    },
    view: (host) => {
      const state = Framework.reactive({ n: 0 });
      Framework.mount(host, () => state.n++);
    },
    detectChanges: (host) => {
      Framework.mount(host, () => (Framework.detectChanges(host), 'text'));
    },
    'c-effect in an island': (host) => {
      Framework.swap('<p c-app="{ n: 0 }" c-effect="n = n + 1" c-text="n"></p>', { target: host });
    },
    'a method that sets data': (host) => {
      host.textContent = '{again}';
      new Framework.AppBlock({ el: host, methods: { again: (app) => app.setData({}) } });
    },
    afterRender: (host) => {
      new Framework.AppBlock({ el: host, methods: { afterRender: (app) => app.setData({}) } });
    },
    'afterRender, twice': (host) => {
      const afterRender = (app) => [app.render(), app.render()];
      new Framework.AppBlock({ el: host, methods: { afterRender } });
    },
    'a render callback': (host) => {
      const app = new Framework.AppBlock({ el: host });
      const again = () => app.render(again);
      again();
    },
    'a logic handler': () => {
      Framework.Block(
        { n: Framework.value(0) },
        () => (value, update) => update({ n: value.n + 1 }),
      )()();
    },
    'a listener of a subject': () => {
      const subject = Framework.BehaviorSubject(0);
      subject.subscribe((n) => subject.next(n + 1)).next(1);
    },
    'a listener of a subject, twice': () => {
      const subject = Framework.BehaviorSubject(0);
      subject.subscribe((n) => subject.next(n + 1).next(n + 2)).next(1);
    },
  };
  expect(await outcomesOf(cases)).toEqual(all(cases, oneError(/stopped after 100/)));
});
