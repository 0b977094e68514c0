import { expect, it, vi } from 'vitest';
import { add, deferred, Framework, log, settle, shown, useFreshRouter } from './support.js';

useFreshRouter();

const where = () => [
  location.hash,
  shown(),
  ...Framework.getRouteSegments(),
  Framework.getRouteParams(),
];
const AT_SHELF = ['#shelf', 'shelf', 'shelf', { row: 1 }];

function startAtShelf(members) {
  const definition = add('shelf', members);
  Framework.route('shelf', { row: 1 });
  return definition;
}

it('asks guards with the proposed path, and the definition as this', () => {
  const [onCanDeactivate, onActivationCheck] = [vi.fn(() => true), vi.fn(() => true)];
  const shelf = startAtShelf({ onCanDeactivate });
  const book = add('book/:isbn', { onActivationCheck });
  Framework.route('book/42?tab=notes');
  expect(onCanDeactivate).toHaveBeenCalledExactlyOnceWith('book/42?tab=notes');
  expect(onActivationCheck).toHaveBeenCalledExactlyOnceWith('book/42?tab=notes');
  expect(onCanDeactivate.mock.contexts[0]).toBe(shelf);
  expect(onActivationCheck.mock.contexts[0]).toBe(book);
});

it('changes nothing when the current route refuses to be left', () => {
  const onActivationCheck = vi.fn();
  startAtShelf({ onCanDeactivate: () => undefined });
  add('loans', { onActivationCheck });
  expect(Framework.route('loans', { row: 2 })).toBeUndefined();
  expect(where()).toEqual(AT_SHELF);
  expect(onActivationCheck).not.toHaveBeenCalled();
});

it('changes nothing when a route refuses to be entered', () => {
  startAtShelf();
  add('loans', { onActivationCheck: () => 0, authGuard: () => true });
  expect(Framework.route('loans', { row: 2 })).toBeUndefined();
  expect(where()).toEqual(AT_SHELF);
});

it.each([
  ['onActivationCheck', 'onActivationFail'],
  ['authGuard', 'authFail'],
])('redirects as %s and %s say, with one history entry', (guard, redirect) => {
  startAtShelf();
  add('login');
  add('loans', {
    [guard]: () => false,
    [redirect]: { route: 'login', params: { why: 'loans' }, attachDetector: false },
  });
  const { length } = history;
  expect(Framework.route('loans')).toBeUndefined();
  expect(where()).toEqual(['#login', 'login', 'login', { why: 'loans' }]);
  expect([history.length - length, Framework.isDetectorAttached('page')]).toEqual([1, false]);
});

it('follows 20 redirects, and throws for more', () => {
  startAtShelf();
  for (let step = 0; step <= 20; step++) {
    add(`${step}`, { onActivationCheck: () => false, onActivationFail: { route: `${step + 1}` } });
  }
  add('21');
  expect(() => Framework.route('0')).toThrow('More than 20 redirects');
  expect(where()).toEqual(AT_SHELF);
  Framework.route('1');
  expect(shown()).toBe('21');
});

it('reports a loop of redirects through promises', async () => {
  const onError = vi.fn();
  Framework.configure({ onError });
  add('loop', { onActivationCheck: async () => false, onActivationFail: { route: 'loop' } });
  Framework.route('loop');
  await settle();
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
    expect.stringContaining('20 redirects'),
  ]);
});

it.each(['onActivationCheck', 'onBeforeRoute'])(
  'passes on an error of %s, with nothing changed',
  (name) => {
    startAtShelf();
    add('loans', { [name]: () => JSON.parse('{') });
    expect(() => Framework.route('loans', { row: 2 })).toThrow(SyntaxError);
    expect(where()).toEqual(AT_SHELF);
    expect(log).toEqual(['init shelf']);
  },
);

it('waits for the promises of both guards', async () => {
  const [leaving, entering] = [deferred(), deferred()];
  startAtShelf({ onCanDeactivate: () => leaving.promise });
  add('loans', { onActivationCheck: () => entering.promise });
  expect(Framework.route('loans', { row: 2 })).toBeUndefined();
  leaving.resolve(true);
  await settle();
  expect(where()).toEqual(AT_SHELF);
  entering.resolve(true);
  await settle();
  expect(where()).toEqual(['#loans', 'loans', 'loans', { row: 2 }]);
});

it.each([
  ['a promise of false', async () => false],
  ['a rejection', () => Promise.reject(new Error('Offline'))],
])('takes %s as a refusal', async (_name, onActivationCheck) => {
  add('login');
  add('loans', { onActivationCheck, onActivationFail: { route: 'login' } });
  Framework.route('loans');
  await settle();
  expect(log).toEqual(['init login']);
});

it.each([true, false])(
  'ignores the late answer %s once another navigation has begun',
  async (answer) => {
    const guard = deferred();
    add('login');
    add('loans', { onActivationCheck: () => guard.promise, onActivationFail: { route: 'login' } });
    Framework.route('loans');
    startAtShelf();
    guard.resolve(answer);
    await settle();
    expect(where()).toEqual(AT_SHELF);
  },
);
