// Loading blocks through the middleware, and activating them in the order of their needs.
import { attempt } from '../core/errors';
import { deepClone } from '../core/values';
import { loadLink, loadScript } from './elements';
import { check, recordOf, registry } from './registry';
import type { Context, Middleware } from './types';

const isLibrary = (name: string): boolean => name.startsWith('lib:');

/** Hands a link on without waiting for it, even where a middleware's `loadLink` would. */
export function startLink(ctx: Context, item: Parameters<Context['loadLink']>[0]): void {
  const loading = ctx.loadLink(item);
  attempt(() => loading, 'loadLink');
}

async function loadAssets(ctx: Context): Promise<void> {
  const { assets } = registry().conf;
  const entry = Object.hasOwn(assets, ctx.name) && deepClone(assets[ctx.name]);
  check(entry, ctx.name, 'has no assets in the configuration');
  for (const item of entry.css ?? []) startLink(ctx, item);
  for (const item of entry.js ?? []) await ctx.loadScript(item);
}

async function runChain(ctx: Context, [middleware, ...rest]: Middleware[]): Promise<void> {
  let calls = 0;
  await middleware(ctx, async () => {
    check(!calls++, ctx.name, 'has a middleware that called next twice');
    await runChain(ctx, rest);
  });
}

async function loadAfresh(name: string): Promise<void> {
  const ctx = {
    name,
    get conf() {
      return deepClone(registry().conf);
    },
    loadScript,
    loadLink,
  } as Context;
  await runChain(ctx, [...registry().middleware, loadAssets]);
  check(recordOf(name).isCreated || isLibrary(name), name, 'was not created by loading it');
}

export async function load(name: string): Promise<void> {
  const record = recordOf(name);
  if (record.isCreated) return;
  await (record.loading ??= loadAfresh(name).catch((error) => {
    record.loading = undefined;
    throw error;
  }));
}

/**
 * Each call walks the dependencies by itself and shares only the loads and the callbacks. So two
 * calls never wait for each other, and each finds a circle on its own trail.
 * @param trail The blocks that wait for this one, outermost first.
 */
export async function activate(name: string, trail: string[]): Promise<void> {
  const record = recordOf(name);
  if (!record.activation) {
    const path = [...trail, name];
    const circle = path.slice(path.indexOf(name)).join('->');
    check(!trail.includes(name), name, `relies on itself: ${circle}`);
    await load(name);
    await Promise.all([...record.relatedTo, ...record.reliesOn].map(load));
    for (const other of record.reliesOn) await activate(other, path);
  }
  await (record.activation ??= Promise.resolve().then(async () => {
    const { onActivate } = record;
    await onActivate?.();
  }));
}
