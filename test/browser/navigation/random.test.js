import { expect, it } from 'vitest';
import { useBrowser } from '../support/index.js';

const { page } = useBrowser();

/** Takes random steps in the page, and returns what went wrong, after the steps that led to it. */
async function journey(mode, seed) {
  const { addRoute, component, getRoute, href, html, isNavigating, navigate, outlet } = Framework;
  const random = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const pick = (list) => list[random(list.length)];
  const [steps, faults, unanswered, lives] = [[], [], [], []];

  // Each loader waits until a step answers it.
  const data = (name) => (request) =>
    new Promise((resolve, reject) => {
      const label = [name, ...Object.values(request.params), request.query].join(' ').trim();
      const answer = { label };
      unanswered.push((fails) => {
        answer.wasAborted = request.signal.aborted;
        if (fails) reject(new Error(label));
        else resolve(answer);
      });
    });
  const view = component((props) => {
    Framework.onMount(() => {
      const life = { ends: 0 };
      lives.push(life);
      return () => life.ends++;
    });
    Framework.effect(() => props.data.wasAborted && faults.push('an aborted answer is shown'));
    return () => html`<p>${props.data.label}</p>${outlet()}`;
  });
  const level = (name, members) => ({ component: view, data: data(name), ...members });
  const title = ({ data }) => data.label;

  Framework.configure({ onError: () => {} });
  Framework.configureRouter(mode === 'path' ? { mode, base: '/app/' } : {});
  addRoute('home', { root: 'page', title: 'home', component: () => html`<p>home</p>` });
  addRoute('old', { data: () => Framework.redirect('plain/moved') });
  // With no error view, a failure leaves the old page and takes the address back.
  addRoute('plain/:id', level('plain', { root: 'page', title }));
  addRoute(
    'team/:team',
    level('team', {
      root: 'page',
      error: (error) => html`<p class="error">${error.message}</p>`,
      children: { '': level('all', { title }), 'member/:id': level('member', { title }) },
    }),
  );
  Framework.route('home');

  let travel;
  let lastIndex = history.state.blockframe;
  const firstIndex = lastIndex;
  const { go, pushState } = history;
  history.go = (distance) => {
    travel = new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
    go.call(history, distance);
  };
  history.pushState = (...args) => {
    pushState.apply(history, args);
    lastIndex = history.state.blockframe;
  };
  async function pause() {
    do {
      const awaited = travel;
      travel = undefined;
      await awaited;
      await new Promise((resolve) => setTimeout(resolve));
    } while (travel);
  }

  const anyPath = () =>
    pick(['home', 'old', 'plain/1', 'team/a', 'team/a/member/1', 'team/a/member/2', 'team/b']) +
    pick(['', '', '?q=1']);
  const answer = (fails) => unanswered.splice(random(unanswered.length || 1), 1)[0]?.(fails);
  const actions = {
    navigate: (path) => void navigate(path),
    link(path) {
      Object.assign(document.querySelector('a'), { href: href(path) }).click();
    },
    query: () => void Framework.setRouteQuery({ q: pick([null, 1, 2]) }),
    reload: () => void Framework.reloadRoute(),
    back: () => history.state.blockframe > firstIndex && history.go(-1),
    forward: () => history.state.blockframe < lastIndex && history.go(1),
    answer: () => answer(false),
    fail: () => answer(true),
    async answerAll() {
      while (unanswered.length) await pause(answer(false));
    },
  };

  function check() {
    const [path, query = ''] = getRoute().split('?');
    const [section, team, , id] = path.split('/');
    const expected = {
      home: ['home'],
      plain: [`plain ${team} ${query}`],
      team: [
        `team ${team} ${query}`,
        id ? `member ${team} ${id} ${query}` : `all ${team} ${query}`,
      ],
    }[section].map((label) => label.trim());
    const shown = [...document.querySelectorAll('#page p')];
    const failed = shown.at(-1).matches('.error,[role=alert]');
    const labels = shown.filter((p) => !p.role).map((p) => p.textContent);
    if (`${labels}` !== `${failed ? expected.slice(0, labels.length) : expected}`) {
      faults.push(`${getRoute()} shows ${labels}`);
    }
    if (!failed && document.title !== expected.at(-1)) {
      faults.push(`${getRoute()} has the title ${document.title}`);
    }
    const running = lives.filter(({ ends }) => !ends).length;
    if (running !== (section === 'home' ? 0 : shown.length - failed)) {
      faults.push(`${running} views are mounted at ${getRoute()}`);
    }
  }

  // Browsers allow only so many changes of the history in a short time.
  while (steps.length < 60 && !faults.length) {
    const [name, path] = [pick([...Object.keys(actions), 'answerAll', 'back']), anyPath()];
    const before = location.href;
    steps.push(`${name} ${path}`);
    await actions[name](path);
    await pause();
    if (name === 'link' && before !== location.href) lastIndex = history.state.blockframe;
    if (!isNavigating()) check();
  }

  // The newest navigation wins, in whatever order the answers come.
  navigate('team/b/member/1');
  navigate('team/a/member/2?q=9');
  await actions.answerAll();
  check();
  if (getRoute() !== 'team/a/member/2?q=9') faults.push(`it ended at ${getRoute()}`);
  await navigate('home');
  if (!lives.length || lives.some(({ ends }) => ends !== 1)) faults.push('a clean-up is amiss');
  return faults.length ? [...steps, ...faults] : [];
}

it.each(['hash', 'path'])(
  'keeps the address, the title and the view in agreement in %s mode',
  async (mode) => {
    for (const seed of [11, 2024, 90210, 31337]) {
      await page.open('<a>Link</a><main id="page"></main>', { path: `/app/?seed=${seed}` });
      expect(await page.evaluate(journey, mode, seed), `seed ${seed}`).toEqual([]);
    }
  },
);
