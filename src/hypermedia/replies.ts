// Applies a reply, whether it came for a request, through a stream or from `swap`.
import { idOf } from '../core/dom';
import { attempt } from '../core/errors';
import { setting, type Caller } from './callers';
import { attribute, lookUp, type Emit } from './elements';
import { callGlobal, redirect } from './instructions';
import type { Reply } from './parsing';
import { parentFor, place, positionOf, POSITIONS, type Position } from './swaps';

/** Where the part of a reply that is no instruction goes. */
export interface Destination {
  /** For messages. */
  name: string;
  /** May throw on an invalid selector. */
  find(): Element | null | undefined;
  position: Position;
  select?: string | null;
}

/** Does one swap. It may note what the swap changes. */
export type Place = typeof place;

export interface Delivery {
  emit: Emit;
  /** The caller or the stream's element. */
  origin?: Element;
  /** The swap for the destination, if there is one to do. */
  main?: [target: Element, position: Position, content: DocumentFragment];
  place?: Place;
  submitted?: HTMLFormElement;
  /** Runs after the swaps, before functions and events. */
  swapped?(nodes: Node[]): void;
}

/** Looks for a target ahead of its swap, which will report an invalid selector. */
export function peek(find: Destination['find']): Element | undefined {
  try {
    return find() ?? undefined;
  } catch {
    return undefined;
  }
}

/** With `mix-select` alone, the selected part replaces its counterpart in the page. */
export function destinationOf(caller: Pick<Caller, 'element' | 'boost'>): Destination | undefined {
  const { element, boost } = caller;
  const target = setting(caller, 'mix-target');
  const select = setting(caller, 'mix-select');
  const name = target ?? select;
  if (name === null) return;
  const self = attribute(element, 'mix-target') === null ? boost : undefined;
  const look = (): Element | undefined => lookUp(name, element, self);
  // What `this` or `closest` means is settled now, since another reply may take the caller away.
  const relative = /^(this$|closest )/.test(name) && peek(look);
  return {
    name,
    select,
    position:
      positionOf(element) ?? (boost && positionOf(boost)) ?? (target ? 'update' : 'replace'),
    find: () =>
      !relative
        ? look()
        : relative.isConnected
          ? relative
          : document.getElementById(idOf(relative) ?? ''),
  };
}

export const wholePage = (): Error =>
  new Error('The reply is a whole page: name the part to use with mix-select.');

const missingTarget = (name: string): Error =>
  new Error(`The target "${name}" matches no element in the page.`);

/** Follows the reply's first `mix-redirect`, and tells whether it has one. */
export function followRedirect({ instructions }: Reply, origin?: Element): boolean {
  const [url] = instructions.flatMap((template) => attribute(template, 'mix-redirect') ?? []);
  if (url !== undefined) attempt(() => redirect(url), 'mix-redirect', origin);
  return url !== undefined;
}

/** The swap for a destination. A missing target is reported, and an unusable reply throws. */
export function mainSwap(
  reply: Reply,
  { name, find, position, select }: Destination,
  origin?: Element,
): Delivery['main'] {
  let target: Element | null | undefined;
  const findTarget = (): void => {
    if (!(target = find())) throw missingTarget(name);
  };
  attempt(findTarget, 'swap', origin);
  if (!target) return;
  if (reply.isDocument && !select) throw wholePage();
  return [target, position, reply.rest(parentFor(target, position), select)];
}

const selectorOf = (template: Element): string | undefined =>
  ['target', ...POSITIONS].map((name) => attribute(template, 'mix-' + name)!).find(Boolean);

/** An instruction that fails is reported, and the others still apply. */
export function deliver(reply: Reply, delivery: Delivery): void {
  const { emit, origin, main, submitted } = delivery;
  let inserted: Node[] = [];
  const put = (target: Element, position: Position, content: DocumentFragment): void => {
    const nodes = (delivery.place ?? place)(target, position, content, submitted);
    inserted = inserted.concat(nodes);
    emit('mix:swap', { target, nodes });
  };
  const run = (task: () => unknown): void => attempt(task, 'swap', origin);
  const afterwards: (() => unknown)[] = [];

  if (main) run(() => put(...main));
  for (const template of reply.instructions) {
    const selector = selectorOf(template);
    const name = attribute(template, 'mix-function')?.trim() ?? null;
    const type = attribute(template, 'mix-dispatch')?.trim();
    if (type) {
      const { textContent } = template.content;
      afterwards.push(() => emit(type, textContent));
    }
    if (!selector && name !== null) afterwards.push(() => callGlobal(name, template.innerHTML));
    else if (selector || !type) {
      run(() => {
        const target = selector && lookUp(selector, origin);
        if (!target) throw missingTarget(selector ?? '');
        const position = positionOf(template) ?? 'update';
        put(target, position, reply.contentOf(template, parentFor(target, position)));
      });
    }
  }
  run(() => delivery.swapped?.(inserted));
  afterwards.forEach(run);
}

/** Applies a reply that has no status. Throws if it is unusable for the destination. */
export function applyMessage(
  reply: Reply,
  emit: Emit,
  destination?: Destination,
  origin?: Element,
): void {
  if (followRedirect(reply, origin)) return;
  const main =
    destination && !reply.isOnlyInstructions ? mainSwap(reply, destination, origin) : undefined;
  deliver(reply, { emit, origin, main });
}
