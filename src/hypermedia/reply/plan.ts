// What a reply will do to the page. A plan is plain data: reply headers edit it, `commit` runs it.
import { attempt } from '../../core/errors';
import { attribute, has, isOff, isOn, isYes } from '../elements';
import { setting } from '../request/callers';
import type { Destination, Origin } from './destination';
import type { Reply } from './parsing';
import { parentFor, type Position } from './swaps';

export interface HistoryChange {
  mode: 'push' | 'replace' | 'none';
  /** The reply's own URL by default. */
  url?: string;
}

export interface Plan {
  reply: Reply;
  /** If it is set, nothing else applies. */
  redirect?: string;
  /** Loads the page again. Nothing else applies. */
  refresh?: boolean;
  destination?: Destination;
  history?: HistoryChange;
  /** The value of `mix-scroll`, for the destination. */
  scroll?: string | null;
  runsScripts: boolean;
  hasTransition: boolean;
  /** Fired after the swaps. */
  events: [type: string, detail: unknown][];
}

/** What the caller's attributes say about its reply. They are read as the request starts. */
export type ReplySettings = Pick<Plan, 'destination' | 'scroll' | 'runsScripts' | 'hasTransition'>;

/** The swap for a destination. */
export type MainSwap = [target: Element, position: Position, content: DocumentFragment];

/** Reads a yes/no attribute of the caller, else of its `mix-boost` element. */
export function isSet({ element, boost }: Origin, name: string): boolean {
  return isOn(boost && !has(element, name) ? boost : element, name);
}

export const settingsOf = (origin?: Origin, destination?: Destination): ReplySettings => ({
  destination,
  scroll: origin && setting(origin, 'mix-scroll'),
  runsScripts: !!origin && isSet(origin, 'mix-scripts'),
  hasTransition: !!origin && isSet(origin, 'mix-transition'),
});

/** Reads the value of `mix-push-url` or `mix-replace-url`, or of their headers. */
export const historyChange = (mode: 'push' | 'replace', value: string): HistoryChange =>
  isOff(value) ? { mode: 'none' } : { mode, url: isYes(value) ? undefined : value.trim() };

/** The caller's own attribute wins over one that it would take from its `mix-boost` element. */
export function historySettingOf({ element, boost }: Origin): HistoryChange | undefined {
  // Beside `mix-on-url`, the attribute belongs to that page.
  if (has(element, 'mix-on-url')) return;
  for (const holder of boost ? [element, boost] : [element]) {
    const replace = attribute(holder, 'mix-replace-url');
    const push = attribute(holder, 'mix-push-url');
    if (replace !== null && !isOff(replace)) return historyChange('replace', replace);
    if (push !== null) return historyChange('push', push);
    if (replace !== null) return;
  }
}

export function planReply(reply: Reply, settings: ReplySettings): Plan {
  const { instructions } = reply;
  const [redirect] = instructions.flatMap((template) => attribute(template, 'mix-redirect') ?? []);
  const hasTransition =
    settings.hasTransition || instructions.some((template) => isOn(template, 'mix-transition'));
  return { ...settings, reply, redirect, hasTransition, events: [] };
}

export const wholePageError = (): Error =>
  new Error('The reply is a whole page: name the part to use with mix-select.');

export const missingTargetError = (name: string): Error =>
  new Error(`The target "${name}" matches no element in the page.`);

/** A missing target is reported, and gives no swap. An unusable reply throws. */
export function planMainSwap(
  reply: Reply,
  { name, find, position, select }: Destination,
  origin?: Element,
): MainSwap | undefined {
  let target: Element | null | undefined;
  const findTarget = (): void => {
    if (!(target = find())) throw missingTargetError(name);
  };
  attempt(findTarget, 'swap', origin);
  if (!target) return;
  return [target, position, reply.rest(parentFor(target, position), select)];
}
