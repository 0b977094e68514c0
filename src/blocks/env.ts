import { deepClone, isFunction } from '../core/values';
import { check, registry } from './registry';
import type { Env, Middleware } from './types';

export function createEnv(name: string): Env {
  const page = registry();
  const isEntry = page.entry === name;
  const mayConfigure = (): boolean => isEntry || !page.isFrozen;
  const setFrozen = (isFrozen: boolean) => (): void => {
    if (isEntry) page.isFrozen = isFrozen;
  };
  return Object.freeze<Env>({
    isEntry,
    get conf() {
      return deepClone(page.conf);
    },
    config(conf) {
      if (!mayConfigure()) return;
      const assets = { ...page.conf.assets, ...conf.assets };
      page.conf = deepClone({ ...page.conf, ...conf, assets });
    },
    use(middleware) {
      check(isFunction(middleware), name, 'needs a function for a middleware');
      if (mayConfigure()) page.middleware.push(middleware as Middleware);
    },
    freeze: setFrozen(true),
    unfreeze: setFrozen(false),
  });
}
