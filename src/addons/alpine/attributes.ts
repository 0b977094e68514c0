// Reads attribute names, and keeps what each directive on an element has started.
import { depthOf, prefixed, settings, type AlpineElement } from './elements';
import { effect } from './reactivity';
import type { Any, DirectiveParts } from './types';

export interface Attribute {
  name: string;
  value: Any;
}

type NameParts = Pick<DirectiveParts, 'type' | 'value' | 'modifiers'>;

/** What `Alpine.mapAttributes` was given. */
export const attributeMappers: ((attribute: Attribute) => Attribute)[] = [];

const knownNames = new Map<string, NameParts | null>();

export function setPrefix(prefix: string): void {
  settings.prefix = prefix;
  knownNames.clear();
}

const inFull = (name: string): string =>
  name.replace(/^[:@]/, (sign) => prefixed(sign === ':' ? 'bind:' : 'on:'));

function splitName(written: string): NameParts | null {
  const name = inFull(written);
  const type = name.startsWith(prefixed()) && name.slice(prefixed().length).split(/[:.]/)[0];
  if (!type) return null;
  // A dot in square brackets, as in `:data[a.b]`, starts no modifier.
  const modifiers = name.split(']').at(-1)!.split('.').slice(1).filter(Boolean);
  return { type, value: /:([\w:-]+)/.exec(name.slice(prefixed().length))?.[1] ?? null, modifiers };
}

/** @returns Nothing if the name is no directive's. */
export function partsOf(name: string): NameParts | null {
  let parts = knownNames.get(name);
  if (parts === undefined) knownNames.set(name, (parts = splitName(name)));
  return parts;
}

/** Effects that add and remove elements run before all others, the outer ones first. */
const STRUCTURE_ORDER = -1e6;

/** A directive on an element, from its start to its end. */
export class Use implements DirectiveParts {
  readonly type: string;
  readonly value: string | null;
  readonly modifiers: string[];
  /** Whether the element is in a template's copy, which no morph enters. */
  isInCopy = false;
  hasEnded = false;
  private cleanups: (() => unknown)[] | undefined = undefined;

  constructor(
    readonly element: AlpineElement,
    parts: NameParts,
    readonly expression: Any,
    readonly original: string,
  ) {
    this.type = parts.type;
    this.value = parts.value;
    this.modifiers = parts.modifiers;
  }

  /** The same directive on an element in a template's copy. */
  copyFor(element: AlpineElement): Use {
    const use = new Use(element, this, this.expression, this.original);
    use.isInCopy = true;
    return use;
  }

  has(modifier: string): boolean {
    return this.modifiers.includes(modifier);
  }

  /** The word that follows a modifier. */
  after(modifier: string): string | undefined {
    return this.has(modifier) ? this.modifiers[this.modifiers.indexOf(modifier) + 1] : undefined;
  }

  cleanup(callback: () => unknown): void {
    // An empty array would grow to room for many, and most directives have one or two.
    this.cleanups = this.cleanups?.concat(callback) ?? [callback];
    if (this.hasEnded) this.end();
  }

  effect(task: () => unknown, order?: number): void {
    this.cleanup(effect(task, order));
  }

  structuralEffect(task: () => unknown): void {
    this.effect(task, STRUCTURE_ORDER + depthOf(this.element));
  }

  end(): void {
    this.hasEnded = true;
    const { cleanups = [] } = this;
    this.cleanups = undefined;
    for (const callback of cleanups) callback();
  }
}

/** The directive that an attribute stands for, if any. */
export function readUse(
  element: AlpineElement,
  name: string,
  value: Any,
  original = name,
): Use | undefined {
  for (const map of attributeMappers) ({ name, value } = map({ name: inFull(name), value }));
  const parts = partsOf(name);
  // Server templates print a bare attribute as `x-data="x-data"`.
  return parts ? new Use(element, parts, value === name ? '' : value, original) : undefined;
}

/** Makes a test of whether the directive's attribute has gone. One from `Alpine.bind` never had any. */
export function droppedTest({ element, original }: Use): () => boolean {
  const isWritten = element.hasAttribute(original);
  return () => isWritten && !element.hasAttribute(original);
}

const USES = /* @__PURE__ */ Symbol('uses');

type Started = Element & { [USES]?: Use[] };

/** The directives of an element that has started. */
export const usesOf = (element: Started): Use[] | undefined => element[USES];

export const setUses = (element: Started, uses: Use[] | undefined): void =>
  void (element[USES] = uses);

/** Holds what is no directive's, such as a watcher, until the element leaves or loses the attribute. */
export function ownUseOf(element: AlpineElement, attribute = ''): Use {
  const uses = usesOf(element) ?? [];
  let use = uses.find(({ type, original }) => !type && original === attribute);
  if (use) return use;
  use = new Use(element, { type: '', value: null, modifiers: [] }, '', attribute);
  setUses(element, [...uses, use]);
  return use;
}
