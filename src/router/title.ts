// The document's title follows the innermost route that has one.
import { runWithOwner, type Dispose } from '../core/owner';
import { isFunction } from '../core/values';
import { effect } from '../reactive/effects';
import { isShown, type Level } from './level';

let stopFollowing: Dispose | undefined;
/** The title that the page had before any route set one. */
let originalTitle: string | undefined;

/** A function cannot make a title from data that has failed to come. */
const canGiveTitle = (level: Level): boolean =>
  !isFunction(level.definition.title) || !level.hasLoader || level.dataSearch === level.search;

/** @returns Whether one of the routes has a title. */
export function followTitle(levels: Level[]): boolean {
  stopFollowing?.();
  const titled = levels.filter(({ definition }) => definition.title);
  if (!titled.length) return false;
  originalTitle ??= document.title;
  const level = titled.filter(canGiveTitle).pop();
  const wasShown = isShown(levels[0]);
  let written: string | undefined;
  const write = (): void => {
    // Other code has taken the route's root, and the title with it.
    if (wasShown && !isShown(levels[0])) return;
    const title = level?.definition.title ?? originalTitle!;
    const text = typeof title === 'function' ? title.call(level!.definition, level!.props) : title;
    // A title that a pushed swap has set since stays until the route's own changes.
    if (text !== written) document.title = written = text;
  };
  // The component that navigated does not own it.
  stopFollowing = runWithOwner(undefined, () => effect(write));
  return true;
}
