// Decides how much of the page that is showing a navigation leaves in place.
import { isOthersAddress } from './address';
import { current } from './current';
import { isShown, levelAt, levelsFrom, rootElementOf, type Level } from './level';
import { needsRoot, type Match } from './table';
import { hasLostNodes } from './views';

/** The parents that go on showing. The last level always starts anew. */
export function keptLevels(matches: Match[] | undefined): Level[] {
  if (!matches || matches.length < 2 || isOthersAddress()) return [];
  const shown = levelsFrom(levelAt(rootElementOf(matches[0].route)));
  if (shown.some(hasLostNodes)) return [];
  const count = matches.findIndex(
    (each, depth) =>
      depth === matches.length - 1 || !shown[depth]?.serves(each) || shown[depth].failure,
  );
  return shown.slice(0, count);
}

/** The last level, if the matched path differs from the one that shows in its query at most. */
export function levelOfSamePage(matches: Match[]): Level | undefined {
  const last = current?.levels.at(-1);
  if (!last?.serves(matches.at(-1)!) || isOthersAddress()) return;
  if (!needsRoot(matches[0].route) || (isShown(last) && !hasLostNodes(last))) return last;
}
