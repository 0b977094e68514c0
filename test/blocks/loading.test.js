// @vitest-environment node
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { createBlock } from '../../src/index';
import { anotherCopy, useEmptyPage } from './page.js';

useEmptyPage();
let shell, env, steps;

const envOf = (block) => {
  let found;
  block.run((given) => (found = given));
  return found;
};
const later = () => new Promise((resolve) => setTimeout(resolve));

beforeEach(() => {
  shell = createBlock('shell');
  env = envOf(shell);
  steps = [];
});

/** Makes each name loadable. A plan says what its block relies on and relates to. */
function serve(plans) {
  env.use(async ({ name }, next) => {
    if (!plans[name]) return next();
    steps.push(`load ${name}`);
    await later();
    if (name.startsWith('lib:')) return;
    createBlock(name)
      .relyOn(plans[name].relyOn ?? [])
      .relateTo(plans[name].relateTo ?? [])
      .onActivate(() => later().then(() => steps.push(`activate ${name}`)));
  });
}

describe('load', () => {
  it('shares one run between calls, and neither activates nor follows dependencies', async () => {
    serve({ a: { relyOn: ['b'] }, 'lib:x': {} });
    await Promise.all(['a', 'a', 'lib:x', 'lib:x', 'shell'].map((name) => shell.load(name)));
    await shell.activate('lib:x');
    expect(await shell.load('a')).toBeUndefined();
    expect(steps).toEqual(['load a', 'load lib:x']);
  });

  it('rejects with the name, and tries again', async () => {
    await expect(shell.load('constructor')).rejects.toThrow('"constructor" has no assets');
    env.config({ assets: { a: {} } });
    await expect(shell.load('a')).rejects.toThrow('"a" was not created');
    env.use(({ name }) => createBlock(name));
    await expect(shell.load('a')).resolves.toBeUndefined();
  });

  it('runs middleware around each other, with the built-in loader innermost', async () => {
    env.config({ assets: { 'lib:x': { js: ['1.js', '2.js'], css: ['a.css'] } } });
    env.use(async (ctx, next) => {
      ctx.loadLink = (item) => new Promise(() => steps.push(item));
      ctx.loadScript = (item) => steps.push(item) && later().then(() => steps.push('ran'));
      ctx.conf.assets['lib:x'].js.pop();
      await next();
      steps.push('outer');
    });
    env.use(async (_ctx, next) => {
      await next();
      await next().catch(({ message }) => steps.push(/twice/.exec(message)[0]));
    });
    await shell.load('lib:x');
    expect(steps).toEqual(['a.css', '1.js', 'ran', '2.js', 'ran', 'twice', 'outer']);
  });

  it('lets an outer middleware catch a failure', async () => {
    env.use((ctx, next) => next().catch(() => createBlock(ctx.name)));
    env.use(({ missing }) => missing.key);
    await expect(shell.load('a')).resolves.toBeUndefined();
  });
});

describe('activate', () => {
  it('loads in parallel, activates in order, and runs each callback once', async () => {
    serve({
      app: { relyOn: ['b', 'lib:x', 'c', 'b'], relateTo: ['peer'] },
      b: { relyOn: ['c'] },
      c: {},
      peer: { relateTo: ['app'] },
      'lib:x': {},
    });
    await Promise.all([shell.activate('app'), shell.activate('app')]);
    await shell.activate('c');
    expect(steps.join()).toBe(
      'load app,load peer,load b,load lib:x,load c,activate c,activate b,activate app',
    );
  });

  it('starts the latest callback after it has returned, with no arguments', async () => {
    const [first, second] = [vi.fn(), vi.fn(() => 'ignored')];
    await shell.activate('shell');
    const done = shell.onActivate(first).onActivate(second).activate('shell');
    expect(second).not.toHaveBeenCalled();
    expect(await done).toBeUndefined();
    expect([first.mock.calls, second.mock.calls]).toEqual([[], [[]]]);
  });

  it('remembers the failure of a callback, and no other', async () => {
    const failure = new Error('broken');
    const callback = vi.fn(() => Promise.reject(failure));
    shell.relyOn(['a']).onActivate(callback);
    await expect(shell.activate('shell')).rejects.toThrow(/"a"/);
    expect(callback).not.toHaveBeenCalled();
    serve({ a: {} });
    await expect(shell.activate('shell')).rejects.toBe(failure);
    await expect(shell.activate('shell')).rejects.toBe(failure);
    expect(callback).toHaveBeenCalledTimes(1);
  });

  it('shows a circle, also when its members are activated together', async () => {
    serve({ top: { relyOn: ['a'] }, a: { relyOn: ['b'] }, b: { relyOn: ['a'] } });
    const results = await Promise.allSettled(['a', 'b', 'top'].map((name) => shell.activate(name)));
    const circles = results.map(({ reason }) => reason.message.split(': ')[1]);
    expect(circles).toEqual(['a->b->a.', 'b->a->b.', 'a->b->a.']);
  });

  it('needs arrays of names', () => {
    expect(() => shell.relyOn('basket')).toThrow(/array/);
  });
});

describe('the environment', () => {
  it('is given at once, and run settles with its callback', async () => {
    expect(await shell.run(() => later().then(() => steps.push('done')))).toBeUndefined();
    expect(steps).toEqual(['done']);
    await expect(shell.run(({ missing }) => missing.key)).rejects.toThrow(TypeError);
    expect(() => (env.isEntry = false)).toThrow(TypeError);
    expect(() => env.use('middleware')).toThrow(/function/);
  });

  it('merges assets by name, replaces other keys, and holds and gives copies', () => {
    expect(env.conf).toEqual({ assets: {} });
    const given = { assets: { a: { js: ['a.js'] }, b: { js: ['b.js'] } }, theme: { dark: true } };
    env.config(given);
    env.config({ assets: { b: { css: ['b.css'] } }, theme: { wide: true } });
    given.assets.a.js.pop();
    env.conf.assets.a.js.pop();
    expect(env.conf).toEqual({
      assets: { a: { js: ['a.js'] }, b: { css: ['b.css'] } },
      theme: { wide: true },
    });
  });

  it('is frozen by the entry block alone, for blocks of every copy', async () => {
    const guest = envOf((await anotherCopy()).createBlock('guest'));
    expect([env.isEntry, guest.isEntry]).toEqual([true, false]);
    guest.freeze();
    guest.config({ before: 1 });
    env.freeze();
    guest.unfreeze();
    guest.config({ during: 1 });
    guest.use(({ name }) => createBlock(name));
    env.config({ entry: 1 });
    env.unfreeze();
    guest.config({ after: 1 });
    expect(env.conf).toEqual({ assets: {}, before: 1, entry: 1, after: 1 });
    await expect(shell.load('a')).rejects.toThrow(/no assets/);
  });
});
