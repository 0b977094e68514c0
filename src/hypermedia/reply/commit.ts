// Carries out the plan for a reply, whether that came for a request, on a stream or from `swap`.
import { attempt } from '../../core/errors';
import { attribute, type Emit } from '../elements';
import { lookUp } from '../selectors';
import { finishAdding } from './added';
import type { Destination } from './destination';
import { callGlobal, followRedirect } from './instructions';
import type { Reply } from './parsing';
import { missingTargetError, planMainSwap, planReply, settingsOf, wholePageError } from './plan';
import type { MainSwap, Plan } from './plan';
import { runScripts, scriptsArrivedIn, scriptsOf, type Script } from './scripts';
import { scrollAfterSwap } from './scroll';
import { parentFor, place, positionOf, POSITIONS, type Position } from './swaps';
import { inTransition } from './transition';

/** Does one swap. It may note what the swap changes. */
export type Swap = typeof place;

/** Who the reply is for, and what the commit calls on its way. */
export interface Delivery {
  emit: Emit;
  /** The caller or the stream's element. */
  origin?: Element;
  main?: MainSwap;
  /** The form whose own submit this answers. */
  submitted?: HTMLFormElement;
  /** Runs around the swaps. It may skip them, or give them a way to swap other than `place`. */
  wrap?(swapAll: (swap?: Swap) => Node[]): void;
}

const selectorOf = (template: Element): string | undefined =>
  ['target', ...POSITIONS].map((name) => attribute(template, 'mix-' + name)!).find(Boolean);

/**
 * Swaps, runs scripts, and then calls functions and fires events. An instruction that fails is
 * reported, and the others still apply.
 * @returns A promise if it has to wait, for a view transition or a script. Else it is done on return.
 */
export function commit(plan: Plan, delivery: Delivery): void | Promise<void> {
  const { reply } = plan;
  const { emit, origin, main, submitted, wrap = (swapAll) => swapAll() } = delivery;
  const run = (task: () => unknown): void => attempt(task, 'swap', origin);
  const afterwards: (() => unknown)[] = [];
  const scripts: Script[] = [];

  function swapAll(swap: Swap = place): Node[] {
    const inserted: Node[][] = [];
    const put = ([target, position, content]: MainSwap, scroll?: string | null): void => {
      const written = plan.runsScripts ? scriptsOf(content, reply.policy) : [];
      const nodes = swap(target, position, content, submitted);
      inserted.push(nodes);
      scripts.push(...scriptsArrivedIn(nodes, written));
      if (scroll != null) run(() => scrollAfterSwap(scroll, target, position, nodes));
      emit('mix:swap', { target, nodes });
      finishAdding();
    };
    const follow = (template: HTMLTemplateElement, selector = ''): void => {
      const target = selector && lookUp(selector, origin);
      if (!target) throw missingTargetError(selector);
      const position: Position = positionOf(template) ?? 'update';
      const content = reply.contentOf(template, parentFor(target, position));
      put([target, position, content], attribute(template, 'mix-scroll'));
    };

    if (main) run(() => put(withLiveTarget(main, plan.destination), plan.scroll));
    for (const template of reply.instructions) {
      const selector = selectorOf(template);
      const name = attribute(template, 'mix-function')?.trim() ?? null;
      const type = attribute(template, 'mix-dispatch')?.trim();
      if (type) {
        const { textContent } = template.content;
        afterwards.push(() => emit(type, textContent));
      }
      if (!selector && name !== null) afterwards.push(() => callGlobal(name, template.innerHTML));
      else if (selector || !type) run(() => follow(template, selector));
    }
    for (const [type, detail] of plan.events) afterwards.push(() => emit(type, detail));
    return inserted.flat();
  }

  const finish = (): void | Promise<void> =>
    scripts.length
      ? runScripts(scripts).then(() => afterwards.forEach(run))
      : afterwards.forEach(run);
  const changing = inTransition(plan.hasTransition, () => wrap(swapAll));
  return changing ? changing.then(finish) : finish();
}

/** While a view transition was starting, another swap may have replaced the target. */
function withLiveTarget(main: MainSwap, destination?: Destination): MainSwap {
  const [target, position, content] = main;
  return target.isConnected ? main : [destination?.find() ?? target, position, content];
}

/** Applies a reply that has no status. Throws if it is unusable for the destination. */
export function applyMessage(
  reply: Reply,
  emit: Emit,
  destination?: Destination,
  origin?: Element,
  submitted?: HTMLFormElement,
): void | Promise<void> {
  const plan = planReply(
    reply,
    settingsOf(origin && { element: origin as HTMLElement }, destination),
  );
  if (plan.redirect !== undefined) return followRedirect(plan.redirect, emit, origin);
  const hasRest = destination && !reply.isOnlyInstructions;
  if (hasRest && reply.page && !destination.select) throw wholePageError();
  const main = hasRest ? planMainSwap(reply, destination, origin) : undefined;
  return commit(plan, { emit, origin, main, submitted });
}
