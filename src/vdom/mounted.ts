// The tree that the renderer keeps: one Mounted for each position in a view.
import { Owner, type HasOwner } from '../core/owner';
import type { LeaveHook } from '../dom/removal';
import type { Effect } from '../reactive/graph';
import type { Cursor } from './cursor';
import type { VNode } from './types';

/** Where new nodes go: before a node, at the end of the host, or onto the nodes under a cursor. */
export type Place = Node | null | Cursor;

/** Renders one kind of value. */
export interface Part<Value = never> {
  /** What it renders may be users' data, so only `markup` can make an element there. */
  showsData?: boolean;
  /** Its positions hold nothing to stop, unless they say so themselves. */
  isPlain?: boolean;
  /** Throws if the value cannot be rendered, before anything is touched. */
  check?(value: Value, host: Node): unknown;
  /** Makes the nodes, or adopts existing ones when the place is a cursor. */
  create(m: Mounted, value: Value, place: Place): void;
  /** Returns `false` if the value needs new nodes. */
  update(m: Mounted, value: Value): boolean | void;
  /** Stops what it started. The renderer removes the nodes afterwards. */
  remove?(m: Mounted): void;
  /** What belongs in the element that holds `child`, for repairs. */
  siblingsOf?(m: Mounted, child: Mounted): (Mounted | Node)[];
  /** A list's short cut: updates the row if little can have changed, and says whether it did. */
  updateIfAlike?(m: Mounted, value: unknown): boolean;
  /** A long list's short cut: makes `m` from a clone of the row before it, and says whether it did. */
  createFromCopy?(m: Mounted, model: Mounted, value: unknown, place: Place): boolean;
  /** Its content is in another element than its own node. */
  isElsewhere?: boolean;
  /** Hears of each new position below its own, once `Tree.onMade` is set to pass them on. */
  onMadeBelow?(m: Mounted, made: Mounted): void;
}

/** A value that carries its own part. Data cannot pose as one. */
export class PartValue<Source = unknown, Input = unknown> {
  constructor(
    readonly part: Part<PartValue<Source, Input>>,
    readonly source: Source,
    readonly input: Input,
  ) {}
}

/** What a whole tree shares. It is how the layers above extend the renderer. */
export interface Tree {
  /** Whether events reach the document, so that listeners can wait there. */
  delegates: boolean;
  /** How many renders of this tree are under way. */
  renders: number;
  /** As for a part, of the root position. */
  showsData?: boolean;
  /** Gives the part for a kind of value that the renderer does not know. */
  recognise?(value: object): Part | undefined;
  /** Renders an element that has `sl*` directives, in the renderer's place. */
  renderSlingDirectives?(m: Mounted, vnode: VNode, isNew: boolean, cursor?: Cursor): void;
  /** The leave hook of an element that has `sl*` directives. */
  leave?: LeaveHook;
  /** Set by the first transition or portal in the tree. */
  onMade?(m: Mounted): void;
  afterHandler?(m: Mounted, result: unknown, isAttribute: boolean): void;
  /** Called after a position was drawn alone. */
  afterDraw?(): void;
  /** Whether changes to reactive state should leave this tree as it is. */
  isStill?(): boolean;
}

export const createTree = (root: Node, hooks?: Partial<Tree>): Tree => ({
  delegates: root.getRootNode() === document,
  renders: 0,
  ...hooks,
});

/**
 * Every kind of value shares this one shape, so the patch loop stays monomorphic. When another kind
 * of value takes the position, the object stays and its fields are set anew. patch.ts has a table
 * of what each field holds for each kind.
 */
export class Mounted implements HasOwner {
  // What an update reads of an unchanged row comes first, so that it shares a line of the cache.
  key: unknown = undefined;
  flags = 0;
  /** What must stay the same for an update in place: the tag, the template, the class. */
  type: unknown = null;
  /** The text or the value that was last rendered. */
  value: unknown = null;
  /** The part's own memory. */
  state: unknown = null;
  /** Kept only if drawing this position read reactive state. */
  effect: Effect | null = null;
  /** Unset before the first render and after removal. */
  part: Part | null = null;
  children: Mounted[] | null = null;
  /** The one top node. Without it, the top nodes are those of the children. */
  node: ChildNode | null = null;
  /** Whether all in it is elements and text. */
  isPlain = true;
  /** Made only if the view at this position starts an effect, or is a component. */
  owner: Owner | null = null;
  readonly parent: Mounted | null;
  host: Node;
  readonly tree: Tree;
  readonly depth: number;

  constructor(parent: Mounted | null, host: Node, tree: Tree, key?: unknown) {
    this.key = key;
    this.parent = parent;
    this.host = host;
    this.tree = tree;
    this.depth = parent === null ? 1 : parent.depth + 1;
  }

  getOwner(): Owner {
    return (this.owner ??= new Owner(nearestOwner(this)));
  }
}

export function nearestOwner(m: Mounted | null): Owner | undefined {
  while (m !== null && m.owner === null) m = m.parent;
  return m?.owner ?? undefined;
}

/** An element's attribute names and values in turn, as they were last rendered. */
export type Known = unknown[];

export function recall(known: Known, name: string, otherwise?: unknown): unknown {
  for (let index = 0; index < known.length; index += 2) {
    if (known[index] === name) return known[index + 1];
  }
  return otherwise;
}

export function firstLeaf(m: Mounted): Mounted {
  while (m.node === null) m = m.children![0];
  return m;
}

export function lastLeaf(m: Mounted): Mounted {
  while (m.node === null) m = m.children!.at(-1)!;
  return m;
}

/** Adds the positions that hold the top nodes of `m` to `leaves`, in order. */
export function leavesOf(m: Mounted, leaves: Mounted[] = []): Mounted[] {
  if (m.node !== null) leaves.push(m);
  else m.children?.forEach((child) => child.part && leavesOf(child, leaves));
  return leaves;
}
