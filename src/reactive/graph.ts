// The dependency graph. This is the only module that imports alien-signals.
import { createReactiveSystem, type ReactiveNode } from 'alien-signals/system';
import { descend } from '../core/limits';
import { shared } from '../core/page';
import { schedule, type Job } from './scheduler';

// alien-signals declares its flags as a const enum, which other modules cannot import.
const MUTABLE = 1;
const WATCHING = 2;
const RUNNING = 4;
const DIRTY = 16;
const PENDING = 32;
const STALE = DIRTY | PENDING;

/** Something that can be read and can change. */
export class Source {
  deps: ReactiveNode['deps'];
  depsTail: ReactiveNode['deps'];
  subs: ReactiveNode['deps'];
  subsTail: ReactiveNode['deps'];
  flags: number;

  constructor() {
    this.deps = this.depsTail = this.subs = this.subsTail = undefined;
    this.flags = 0;
  }

  /** Called when the last reader has gone. */
  unwatched(): void {}
}

const system = /* @__PURE__ */ createReactiveSystem({
  update: (node) => (node as Derived<unknown>).refresh(),
  notify: (node) => schedule(node as Effect),
  unwatched: (node) => (node as Source).unwatched(),
});

let reader: Source | undefined;
let runs = 0;

export const isTracking = (): boolean => reader !== undefined;

/** Subscribes the running effect, if there is one. */
export function track(source: Source): void {
  if (reader) system.link(source, reader, runs);
}

/** Schedules everything that read the source. */
export function trigger(source: Source | undefined): void {
  if (!source?.subs) return;
  system.propagate(source.subs, false);
  system.shallowPropagate(source.subs);
}

/**
 * Runs a task whose reads the running effect or view does not follow.
 * @example
 * effect(() => send(form.name, untracked(() => form.token)));
 */
export function untracked<T>(task: () => T): T {
  const outer = reader;
  reader = undefined;
  try {
    return task();
  } finally {
    reader = outer;
  }
}

/** What a copy of the library offers the others, so that its readers can follow their state. */
interface Core {
  isTracking(): boolean;
  /** Subscribes the running effect to the token. */
  follow(token: object): void;
  /** Schedules everything that follows the token. */
  notify(token: object): void;
}

let pageCores: Core[] | undefined;
let hasJoined = false;

/** The copies on the page that have ever had a reader. */
export const cores = (): Core[] => (pageCores ??= shared('cores', () => []));

function joinPage(): void {
  const standIns = new WeakMap<object, Source>();
  hasJoined = true;
  cores().push({
    isTracking,
    follow(token) {
      if (!standIns.has(token)) standIns.set(token, new Source());
      track(standIns.get(token)!);
    },
    notify: (token) => trigger(standIns.get(token)),
  });
}

function beginReading(node: Source, flags: number): Source | undefined {
  if (!hasJoined) joinPage();
  const outer = reader;
  reader = node;
  runs++;
  node.depsTail = undefined;
  node.flags = flags | RUNNING;
  return outer;
}

/** Drops the subscriptions that the latest run did not renew. */
function dropUnread(node: Source): void {
  let link = node.depsTail ? node.depsTail.nextDep : node.deps;
  while (link) link = system.unlink(link, node);
}

function dropAll(node: Source, flags: number): void {
  node.flags = flags;
  node.depsTail = undefined;
  dropUnread(node);
}

/** A computed value in between may turn out to be the same, and then nothing has changed. */
function hasChanged(node: Source): boolean {
  const changed =
    node.flags & DIRTY || (node.flags & PENDING && node.deps && system.checkDirty(node.deps, node));
  node.flags &= ~STALE;
  return !!changed;
}

/** Notes what is read between `begin` and `end`, and calls `rerun` after any of it changes. */
export class Effect extends Source implements Job {
  isQueued = false;
  cause: Job | undefined = undefined;

  constructor(
    public rerun: () => void,
    public order = 0,
  ) {
    super();
  }

  /** @returns What to hand to `end`. */
  begin(): Source | undefined {
    return beginReading(this, WATCHING);
  }

  end(outer: Source | undefined): void {
    reader = outer;
    // It was stopped during the run, and may have read more since.
    if (!(this.flags & WATCHING)) return this.stop();
    this.flags &= WATCHING | STALE;
    if (this.deps) dropUnread(this);
    // It wrote to something that it had read.
    if (this.flags & STALE) schedule(this);
  }

  read<T>(task: () => T): T {
    const outer = this.begin();
    try {
      return task();
    } finally {
      this.end(outer);
    }
  }

  /** Like `read`, but adds to what it follows. */
  readMore<T>(task: () => T): T {
    const { depsTail } = this;
    return this.read(() => {
      this.depsTail = depsTail;
      return task();
    });
  }

  /** Whether what it read has changed. After a yes, the caller must run it. */
  takeChange(): boolean {
    return hasChanged(this);
  }

  run(): void {
    if (hasChanged(this)) this.rerun();
  }

  stop(): void {
    dropAll(this, 0);
  }
}

/** A lazy, cached value. */
export class Derived<T> extends Source {
  private result?: T;
  private failure?: { error: unknown };

  constructor(private readonly compute: () => T) {
    super();
    this.flags = MUTABLE | DIRTY;
  }

  /** Computes the value, and says whether it changed. An exception is kept for the readers. */
  refresh(): boolean {
    const { result, failure } = this;
    const outer = beginReading(this, MUTABLE);
    try {
      this.result = descend('Computed values', this.compute);
      this.failure = undefined;
    } catch (error) {
      this.failure = { error };
    }
    reader = outer;
    this.flags = MUTABLE;
    dropUnread(this);
    return failure !== this.failure || !Object.is(result, this.result);
  }

  get(): T {
    if (this.flags & RUNNING) throw new Error('A computed value depends on itself.');
    if (hasChanged(this) && this.refresh() && this.subs) system.shallowPropagate(this.subs);
    track(this);
    if (this.failure) throw this.failure.error;
    return this.result as T;
  }

  override unwatched(): void {
    dropAll(this, MUTABLE | DIRTY);
  }
}
