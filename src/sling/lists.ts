// `slfor`: rows that the component makes and updates by itself.
import { isElement } from '../dom/nodes';
import { isLeavingNode } from '../dom/removal';
import type { Dictionary } from '../core/values';
import { unadoptable, type Cursor } from '../vdom/cursor';
import { firstLeaf, leavesOf, Mounted, type Part } from '../vdom/mounted';
import {
  build,
  detach,
  HAS_SLING_DIRECTIVE,
  dispose,
  disposeChildren,
  leafAt,
} from '../vdom/patch';
import { afterRender, fail } from '../vdom/render';
import type { Attributes, Component } from '../vdom/types';
import { nameOf, type ComponentTree } from './life';

type Method = ((this: unknown, ...args: unknown[]) => unknown) & { slfor?: string };

export interface List {
  name: string;
  items: unknown[];
  make(item: unknown): unknown;
  update(row: Node, item: unknown): void;
}

/** The tree behind each element from `renderElement` whose components want all their hooks. */
export const looseTrees = new WeakMap<Node, Mounted>();

function findLabelled(component: object, label: string): Method | undefined {
  for (let owner = component; owner; owner = Object.getPrototypeOf(owner)) {
    // Descriptors, so that no getter runs.
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === 'function' && value.slfor === label) return value;
    }
  }
}

/** Reads an element's `slfor` or `slfornamed`, if it has one. */
export function listOf(attrs: Attributes, component: Component | undefined): List | undefined {
  const { slfor, slfornamed } = attrs;
  const text = slfor || slfornamed;
  if (!text) return undefined;
  const [name, ...labels] = String(text).split(':');
  const [data, make, update] = [0, 1, 2].map((index) => {
    const label = labels[index]?.trim();
    const member =
      component &&
      (slfor ? (component as unknown as Dictionary)[label] : findLabelled(component, label));
    if (index ? typeof member !== 'function' : member === undefined) {
      throw new Error(`slfor "${text}": ${nameOf(component ?? {})} has no member "${label}".`);
    }
    return member as Method;
  });
  return {
    name,
    items: [...((typeof data === 'function' ? (data.call(component) as unknown[]) : data) ?? [])],
    make: (item) => make.call(component, item),
    update: (row, item) => update.call(row, component, item),
  };
}

const rowsPart: Part = { create() {}, update: () => false, remove: disposeChildren };

export const isListHolder = (m: Mounted | undefined): m is Mounted => m?.part === rowsPart;

export function removeRows(rows: Mounted[]): void {
  const leaves = rows.flatMap((row) => leavesOf(row));
  rows.forEach(dispose);
  leaves.forEach(detach);
}

/** A row that the renderer did not make may have `slanimatedestroy` too. */
function rowAt(holder: Mounted, element: Element): Mounted {
  const row = leafAt(holder, holder.host, element);
  row.flags = HAS_SLING_DIRECTIVE;
  return row;
}

function makeRow(holder: Mounted, made: unknown): Mounted {
  const { host } = holder;
  if (!isElement(made)) {
    // Only `update` changes a row, so its components stay still.
    const row = new Mounted(holder, host, { ...holder.tree, isStill: () => true });
    build(row, made, null);
    return row;
  }
  host.appendChild(made);
  const root = looseTrees.get(made);
  if (!root) return rowAt(holder, made);
  (root.tree as ComponentTree).waiting!.splice(0).forEach(afterRender);
  return root;
}

/** Fills the element of `m`, whose one child position holds the rows. */
export function renderRows(m: Mounted, list: List, cursor?: Cursor): void {
  const element = m.node as Element;
  if (!m.children) {
    const holder = new Mounted(m, element, m.tree);
    holder.part = rowsPart;
    holder.type = list.name;
    holder.children = [];
    for (const node of cursor ? [...element.childNodes] : []) {
      if (isElement(node) && !unadoptable.has(node) && !isLeavingNode(node))
        holder.children.push(rowAt(holder, node));
      else node.remove();
    }
    m.children = [holder];
  }
  const [holder] = m.children;
  const rows = holder.children!;
  removeRows(rows.splice(list.items.length));
  try {
    list.items.forEach((item, index) => {
      const isNew = index === rows.length;
      if (isNew) rows.push(makeRow(holder, list.make(item)));
      const node = firstLeaf(rows[index]).node!;
      unadoptable.add(node);
      if (!isNew) list.update(node, item);
    });
  } catch (error) {
    fail(error, m);
  }
}
