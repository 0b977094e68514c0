// Keeps reactive state in Web Storage. The stored format, which every release must go on reading,
// is the value's plain JSON under `blockframe:` and the key.
import { messageOf, report } from '../../core/errors';
import { runWithOwner } from '../../core/owner';
import { effect } from '../../reactive/effects';
import { untracked } from '../../reactive/graph';

const PREFIX = 'blockframe:';

type Area = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** `'local'`, `'session'`, or an object that works as `localStorage` does. */
export type StorageOption = 'local' | 'session' | Area;

/** The state that is kept. */
export interface Kept {
  read(): unknown;
  /** Gets what is stored, or `undefined` if nothing is. It throws if it cannot use the value. */
  write(stored: unknown): void;
}

/** The text under a key, or `null` if there is none. */
type Text = string | null;

type Follower = (text: Text) => void;

/** One key of one storage, and the state in this page that follows it. */
class Entry {
  /** Weak, so that the state of an island that has left is collected. */
  readonly followers = new Set<WeakRef<Follower>>();
  /** What the storage refused to take. State that starts later gets this in its place. */
  unsaved: Text | undefined;
  /** The text that was last read or written. */
  private known: Text = null;
  private hasReported = false;

  /** @param area May throw: `localStorage` does where cookies are blocked. */
  constructor(
    private readonly area: () => Area,
    private readonly key: string,
  ) {}

  /** Runs the task. Only the first failure for this key is reported. */
  attempt<T>(action: string, task: () => T): T | undefined {
    try {
      return task();
    } catch (cause) {
      const message = `Could not ${action} "${this.key}" in storage: ${messageOf(cause)}`;
      if (!this.hasReported) report(new Error(message, { cause }), 'storage');
      this.hasReported = true;
    }
  }

  load(): Text {
    const text = this.attempt('read', () => this.area().getItem(this.key)) ?? null;
    if (text !== this.known) {
      this.known = text;
      this.unsaved = undefined;
      this.tell(text);
    }
    return this.unsaved === undefined ? text : this.unsaved;
  }

  save(text: Text, from: Follower): void {
    this.unsaved = text;
    this.attempt('save', () => {
      if (text === null) this.area().removeItem(this.key);
      else this.area().setItem(this.key, text);
      this.known = text;
      this.unsaved = undefined;
    });
    this.tell(text, from);
  }

  private tell(text: Text, except?: Follower): void {
    for (const reference of this.followers) {
      const follower = reference.deref();
      if (!follower) this.followers.delete(reference);
      else if (follower !== except) follower(text);
    }
  }
}

const entries = new Map<StorageOption, Map<string, Entry>>();

/** Takes what other tabs have stored. A page hears nothing of that while it waits for Back. */
function reload({ key }: Event & { key?: Text }): void {
  for (const ofStorage of entries.values()) {
    if (key) ofStorage.get(key)?.load();
    else ofStorage.forEach((entry) => entry.load());
  }
}

function entryFor(storage: StorageOption, key: string): Entry {
  if (!entries.size)
    for (const type of ['storage', 'pageshow']) globalThis.addEventListener?.(type, reload);
  const ofStorage = entries.get(storage) ?? new Map<string, Entry>();
  entries.set(storage, ofStorage);
  const area = (): Area =>
    typeof storage === 'string' ? globalThis[`${storage}Storage`] : storage;
  if (!ofStorage.has(key)) ofStorage.set(key, new Entry(area, key));
  return ofStorage.get(key)!;
}

/** Gives the state what is stored, and from then on stores each change. It writes nothing before one. */
export function keep(key: string, storage: StorageOption, state: Kept): void {
  if (storage !== 'local' && storage !== 'session' && !storage?.getItem)
    throw new TypeError(
      `The storage for "${key}" must be 'local', 'session' or a Storage, not ${String(storage)}.`,
    );
  const entry = entryFor(storage, PREFIX + key);
  const textOfState = (): Text | undefined =>
    entry.attempt('save', () => JSON.stringify(state.read()) ?? null);
  /** The state's text when it was last taken or stored. Any other is the user's change. */
  let unchanged = untracked(textOfState);
  const follower: Follower = (text) =>
    untracked(() => {
      entry.attempt('read', () => state.write(text === null ? undefined : JSON.parse(text)));
      unchanged = textOfState();
    });
  const stored = entry.load();
  if (stored !== null) follower(stored);
  entry.followers.add(new WeakRef(follower));
  // No owner stops this. It lasts, and holds the follower, as long as the state that it reads.
  runWithOwner(undefined, () =>
    effect(() => {
      const text = textOfState();
      if (text === undefined || text === unchanged) return;
      unchanged = text;
      untracked(() => entry.save(text, follower));
    }),
  );
}
