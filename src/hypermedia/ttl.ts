// `mix-ttl`: an element that removes itself after a while.
import { parseHTML } from '../dom/parsing';
import { attribute } from './elements';
import { place } from './reply/swaps';
import { LONGEST_DELAY, runWhileConnected } from './while-connected';

/** Milliseconds, from a number that may end in `ms` or `s`. */
function readDuration(text: string): number {
  const [, amount = text, unit] = /^([\d.]+)\s*(m?s)$/i.exec(text) ?? [];
  return Number(amount) * (unit?.length === 1 ? 1000 : 1);
}

export function enterLifetime(element: Element): void {
  const value = attribute(element, 'mix-ttl')?.trim() || null;
  runWhileConnected(element, 'ttl', value, (cleanups, text) => {
    const delay = readDuration(text);
    if (!(delay <= LONGEST_DELAY)) return;
    const timer = setTimeout(() => place(element, 'replace', parseHTML('')), delay);
    cleanups.push(() => clearTimeout(timer));
  });
}
