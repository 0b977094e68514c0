// Tells which `c-for` rows a scope is in. A row's frame holds nothing for this: the list has one frame.
import { framesOf, withVariable, type Scope } from './scope';

const LIST = '#(list)';

/** A `c-for` row, in terms that stay the same across renders and morphs. */
export interface Row {
  /** The text of the `c-for`. */
  loop: string;
  /** The row's key, or else its position. */
  key: unknown;
}

/** What all the lists of one `c-for` share. */
export interface Loop {
  text: string;
  /** Set once a row has been told by its position. */
  usesPositions: boolean;
}

/** Rows that were made together. */
interface List {
  loop: Loop;
  frames: Scope[];
  /** The position of the first. */
  start: number;
  positions?: Map<Scope, number>;
}

/** The scope on which to put the frames of a list's rows. */
export const withList = (scope: Scope, loop: Loop, frames: Scope[], start: number): Scope =>
  withVariable(scope, LIST, { loop, frames, start } satisfies List);

/** A bound id is its row's key, and may itself ask for the row. So the first answer is kept. */
const knownRows = new WeakMap<Scope, Row>();

/** The rows around a scope inside its app, innermost first. */
export function rowsAround(scope: Scope): Row[] {
  const frames = framesOf(scope);
  const rows: Row[] = [];
  for (const { variable, value } of frames) {
    if (!variable) break;
    if (variable !== LIST) continue;
    const list = value as List;
    const positions = (list.positions ??= new Map(
      list.frames.map((row, index) => [row, list.start + index]),
    ));
    const frame = frames.find((each) => positions.has(each));
    if (!frame) continue;
    if (!knownRows.has(frame)) {
      list.loop.usesPositions ||= frame.key == null;
      knownRows.set(frame, { loop: list.loop.text, key: frame.key ?? positions.get(frame) });
    }
    rows.push(knownRows.get(frame)!);
  }
  return rows;
}
