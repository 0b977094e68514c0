// What the page knows of its blocks. Every copy of the library reads and writes the same records.
import { printWarning } from '../core/console';
import { isThenable } from '../core/errors';
import { shared } from '../core/page';
import { createWrapper } from '../reactive/proxies';
import { toRaw } from '../reactive/raw';
import type { Caller, ConfType, Middleware } from './types';

export interface Registration {
  name: string;
  fn(this: Caller, ...args: unknown[]): unknown;
}

/** Made when a name is first mentioned, so that handles and listeners can come before the block. */
export interface BlockRecord {
  isCreated?: boolean;
  isPrivate?: boolean;
  /** The read-only view of the state, which effects of every copy follow. */
  read(): object | null;
  /** Lends the writable view until the task has settled. Both views belong to the record's copy. */
  write(task: (holder: { state: object | null }) => unknown): Promise<void>;
  listeners: Set<Registration>;
  methods: Map<string, Registration>;
  relatedTo: string[];
  reliesOn: string[];
  onActivate?: () => unknown;
  /** The load that is under way, or that of a `lib:` name which has succeeded. */
  loading?: Promise<void>;
  /** The one run of `onActivate`. */
  activation?: Promise<void>;
}

interface Registry {
  records: Map<string, BlockRecord>;
  conf: ConfType;
  middleware: Middleware[];
  entry?: string;
  isFrozen?: boolean;
}

export const registry = (): Registry =>
  shared('blocks', () => ({ records: new Map(), conf: { assets: {} }, middleware: [] }));

export const blockError = (name: string, problem: string): Error =>
  new Error(`Block "${String(name)}" ${problem}.`);

export function check(isValid: unknown, name: string, problem: string): asserts isValid {
  if (!isValid) throw blockError(name, problem);
}

function createRecord(name: string): BlockRecord {
  // The state sits in a holder, so that a view which found `null` also follows `initState`.
  const holder = { state: null };
  let writers = 0;
  const refuse = (key: unknown): true => {
    printWarning(`Block "${name}" ignored a write to its state outside setState:`, key);
    return true;
  };
  const readOnly = createWrapper({ refuses: refuse, isReadOnly: true });
  // All setters share these views, so an item is the same object in each.
  const writable = createWrapper({
    refuses: (key) => !writers && refuse(key),
    unlocks: (view) => readOnly(toRaw(view)) === view,
  });
  return {
    read: () => readOnly(holder).state,
    async write(task) {
      writers++;
      try {
        const result = task(writable(holder));
        // Awaiting anything else would leave the view open after the task has returned.
        if (isThenable(result)) await result;
      } finally {
        writers--;
      }
    },
    listeners: new Set(),
    methods: new Map(),
    relatedTo: [],
    reliesOn: [],
  };
}

export function recordOf(name: string): BlockRecord {
  check(typeof name === 'string', name, 'needs a string for its name');
  const { records } = registry();
  if (!records.has(name)) records.set(name, createRecord(name));
  return records.get(name)!;
}
