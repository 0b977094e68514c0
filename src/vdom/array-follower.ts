// Keeps a list up to date with a reactive array, at a cost that follows the change and not the length.
import type { Dispose } from '../core/owner';
import { trackContent } from '../reactive/arrays';
import { Effect } from '../reactive/graph';
import { toRaw } from '../reactive/raw';
import { followSplices, type Splice } from '../reactive/splices';
import type { Mounted, Place } from './mounted';
import {
  draw,
  exchangeRows,
  renderAlone,
  renderList,
  spliceRows,
  type Draw,
  type KeyOf,
} from './patch';
import { fail } from './render';

/** Past this many in one batch, as in a sort, comparing the whole list is cheaper. */
const MAX_SPLICES = 16;

export interface RowSource {
  keyOf: KeyOf;
  view: Draw;
  /** Makes what `keyOf` and `view` get in place of the items, of which the first is at `start`. */
  rowsFor?(items: unknown[], start: number): unknown[];
  /** Whether a row may depend on its index. Without this, the two functions' parameters tell. */
  takesIndex?(): boolean;
}

/** A splice in terms of rows. */
interface Change {
  start: number;
  removedKeys: unknown[];
  rows: unknown[];
  keys: unknown[];
}

const replacesOneRow = ({ removedKeys, rows }: Change): boolean =>
  removedKeys.length === 1 && rows.length === 1;

const keepsItsKey = (change: Change): boolean =>
  replacesOneRow(change) && change.removedKeys[0] === change.keys[0];

/** As an effect it follows the array's content, while `keys` follows what the key function reads. */
export class ArrayFollower extends Effect {
  private source!: RowSource;
  /** What was done since the last update, or nothing if that is not known. */
  private splices?: Splice[];
  /** How many removed items `keys` still follows. It is cleared by a whole update. */
  private removedCount = 0;
  /** The keys of the rows, gathered when the first row is added, to find one that is doubled. */
  private takenKeys?: Set<unknown>;
  private readonly keys: Effect;
  private readonly stopListening: Dispose;

  constructor(
    readonly m: Mounted,
    readonly array: unknown[],
  ) {
    super(() => this.update(), m.depth);
    const updateAll = (): void => {
      this.splices = undefined;
      this.update();
    };
    // An app finds its waiting jobs by their position.
    this.keys = Object.assign(new Effect(updateAll, m.depth), { m });
    this.stopListening = followSplices(toRaw(array), (splice) => {
      if (splice?.array !== array || this.splices?.push(splice) === MAX_SPLICES)
        this.splices = undefined;
    });
  }

  /** Draws every row: at `place` the first time, and as an update without one. */
  renderAll(source: RowSource, place?: Place): void {
    const items = this.read(() => [...this.array]);
    this.source = source;
    this.splices = [];
    this.removedCount = 0;
    this.takenKeys = undefined;
    try {
      this.keys.read(() =>
        renderList(this.m, this.rowsFor(items, 0), source.keyOf, source.view, place),
      );
    } catch (error) {
      this.splices = undefined;
      throw error;
    }
  }

  override stop(): void {
    super.stop();
    this.keys.stop();
    this.stopListening();
  }

  private update(): void {
    renderAlone(this.m, () => {
      const splices = this.keys.takeChange() ? undefined : this.splices;
      this.splices = [];
      this.read(() => trackContent(this.array));
      try {
        if (!splices?.length || !this.keys.readMore(() => this.apply(splices)))
          this.renderAll(this.source);
      } catch (error) {
        this.splices = undefined;
        fail(error, this.m);
      }
    });
  }

  private rowsFor(items: unknown[], start: number): unknown[] {
    return this.source.rowsFor?.(items, start) ?? items;
  }

  private changeFor({ start, removed, added }: Splice): Change {
    const { keyOf } = this.source;
    const keysOf = (rows: unknown[]): unknown[] =>
      Array.from(rows, (row, at) => keyOf(row, start + at));
    const rows = this.rowsFor(added, start);
    return { start, removedKeys: keysOf(this.rowsFor(removed, start)), rows, keys: keysOf(rows) };
  }

  /** Makes the same changes to the rows. Returns `false` if a comparison must do it, or finish it. */
  private apply(splices: Splice[]): boolean {
    const { m } = this;
    for (const { removed } of splices) this.removedCount += removed.length;
    if (this.removedCount > m.children!.length) return false;
    const changes = splices.map((splice) => this.changeFor(splice));
    if (!this.keepRows(changes)) return this.spliceAll(changes);
    for (const { start, rows } of changes)
      draw(m.children![start], this.source.view, rows[0], start);
    return true;
  }

  /** Whether the changes only give rows new items, once two that traded places have been moved. */
  private keepRows(changes: Change[]): boolean {
    const { m } = this;
    if (changes.every(keepsItsKey)) {
      return changes.every(
        ({ start, keys }) => start < m.children!.length && m.children![start].key === keys[0],
      );
    }
    const [first, second] = changes;
    return (
      changes.length === 2 &&
      changes.every(replacesOneRow) &&
      exchangeRows(m, first.start, first.keys[0], second.start, second.keys[0])
    );
  }

  /** Notes the keys that come and go. Returns `false` if one of them moves or is doubled. */
  private takeKeys(changes: Change[]): boolean {
    const added = changes.flatMap(({ keys }) => keys);
    const removed = new Set(changes.flatMap(({ removedKeys }) => removedKeys));
    if (added.length) this.takenKeys ??= new Set(this.m.children!.map(({ key }) => key));
    for (const key of added) {
      if (removed.has(key) || (key !== undefined && this.takenKeys!.has(key))) return false;
      this.takenKeys!.add(key);
    }
    for (const key of removed) this.takenKeys?.delete(key);
    return true;
  }

  private spliceAll(changes: Change[]): boolean {
    const { m, source } = this;
    const { keyOf, view } = source;
    // A function that does not take the index cannot show it, so the rows that shift stay as they are.
    const takesIndex = source.takesIndex?.() ?? (view.length !== 1 || keyOf.length !== 1);
    const splice = ({ start, removedKeys, rows, keys }: Change): boolean => {
      const shifts =
        removedKeys.length !== rows.length && start + removedKeys.length < m.children!.length;
      return !(takesIndex && shifts) && spliceRows(m, start, removedKeys, rows, keys, view);
    };
    return (
      this.takeKeys(changes) &&
      changes.every(splice) &&
      m.children!.length === toRaw(this.array).length
    );
  }
}
