import { isObject } from '../core/values';
import { untracked } from '../reactive/graph';
import { addMethods } from './bus';
import { createEnv } from './env';
import { createHandle } from './handle';
import { activate, load } from './loading';
import { check, recordOf, registry } from './registry';
import type { BlockDeclare, ConnectedBlock, CreatedBlock, Env } from './types';

/**
 * Makes a named part of the page. Blocks offer each other state, events and methods, and load each
 * other on demand, also from bundles that each hold their own copy of the library.
 * @example
 * const basket = createBlock('basket').initState({ items: [] }, true);
 * basket.addMethods({ add: (sku) => basket.setState('add an item', (s) => s.items.push(sku)) });
 */
export function createBlock<T extends BlockDeclare = BlockDeclare>(name: string): CreatedBlock<T>;
export function createBlock(name: string): unknown {
  const record = recordOf(name);
  check(!record.isCreated, name, 'already exists');
  record.isCreated = true;
  registry().entry ??= name;
  const handles = new Map<string, ConnectedBlock>();

  const addNamesTo = (list: string[]) => (names: string[]) => {
    check(Array.isArray(names), name, 'needs an array of the blocks that it depends on');
    list.push(...names);
    return block;
  };

  const block: object = Object.assign(createHandle(name, name, true), {
    initState(state: unknown, isPrivate?: boolean) {
      check(!untracked(record.read), name, 'already has its state');
      check(isObject(state), name, 'needs an object for its state');
      record.isPrivate = isPrivate;
      record.write((holder) => void (holder.state = state));
      return block;
    },
    addMethods: (methods: object) => addMethods(name, methods),
    connect(other: string) {
      if (!handles.has(other)) handles.set(other, createHandle(other, name));
      return handles.get(other);
    },
    relyOn: addNamesTo(record.reliesOn),
    relateTo: addNamesTo(record.relatedTo),
    onActivate(callback: () => unknown) {
      // An activation that found no callback has not used up the one run.
      if (!record.onActivate) record.activation = undefined;
      record.onActivate = callback;
      return block;
    },
    load,
    activate: (other: string) => activate(other, []),
    async run(callback: (env: Env) => unknown) {
      await callback(createEnv(name));
    },
  });
  return block;
}
