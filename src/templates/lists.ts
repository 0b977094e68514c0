// The rows of a `c-for`. Over a reactive array, they are told what was done to it.
import { noteUntrackedRead } from '../core/untracked-reads';
import { isReactive, isUntrackedObject, type Compiler } from '../directives/app';
import { followingUntracked, guarded, parse, readerOf } from '../directives/expressions';
import { compileLoop, type Evaluate, type Scope } from '../expression';
import { isReactiveArray, trackContent } from '../reactive/arrays';
import type { RowSource } from '../vdom/array-follower';
import { eachPart } from '../vdom/each';
import { PartValue, type Part } from '../vdom/mounted';
import { isDrawingAll } from './isolation';

/** What a `c-for` element has, besides the loop itself. Each gets a row's scope. */
interface Row {
  view: Evaluate;
  keyOf?: Evaluate;
  filter?: Evaluate;
}

/** A list that follows an array also has the scope that it stands in. */
type List = PartValue<RowSource & { scope?: Scope }, unknown[]>;

const isSameList = (drawn: List, next: List): boolean =>
  drawn.input === next.input &&
  drawn.source.scope === next.source.scope &&
  drawn.source.view === next.source.view;

/** Like `each`, but a render passes over a list that keeps itself up to date. */
const listPart: Part<List> = {
  showsData: true,
  create: (m, list, place) => eachPart.create(m, list, place),
  update(m, list) {
    if (isDrawingAll || !isSameList(m.value as List, list)) eachPart.update(m, list);
  },
  remove: (m) => eachPart.remove!(m),
};

const keyOfRow = (row: Scope): unknown => row.key;

export function compileList(text: string, compiler: Compiler, row: Row): Evaluate {
  const { view, keyOf, filter } = row;
  const { isDisposable, isPreserved, rendersWhole, delimiters, isInRow } = compiler;
  const mayFollow = !(filter || isDisposable || isPreserved || rendersWhole);
  const place = `c-for="${text}"`;
  const source = { keyOf: keyOfRow, view } as RowSource;

  const loop = parse(compiler, place, () => compileLoop(text));
  if (!loop) return () => undefined;

  // It gives the reactive array to follow, or else the rows.
  const read = readerOf(compiler, place, () => (scope) => {
    const items = loop.itemsOf(scope, place);
    return mayFollow && isReactiveArray(items) ? items : loop.rowsFor(scope, items);
  });

  function withKeys(rows: Scope[]): Scope[] {
    if (keyOf) for (const each of rows) each.key = keyOf(each);
    return rows;
  }

  const following = (scope: Scope): List['source'] => {
    const rowsFor = (items: unknown[], start: number): Scope[] => {
      const makeRows = guarded(place, () => {
        if (items.some(isUntrackedObject)) noteUntrackedRead();
        return loop.rowsFor(scope, items, start);
      });
      return withKeys((followingUntracked(makeRows)(scope) ?? []) as Scope[]);
    };
    // Rows without keys are matched by position.
    return { ...source, scope, rowsFor, takesIndex: () => !keyOf || loop.takesIndex() };
  };

  return (scope) => {
    const found = (read(scope) ?? []) as Scope[];
    if (isReactive(found)) {
      // An AppBlock shows such a change between its render hooks, so its own effect must hear of it.
      if (delimiters && !isInRow) trackContent(found);
      return new PartValue(listPart, following(scope), found);
    }
    const rows = withKeys(filter ? found.filter(filter) : found);
    return isDisposable ? rows.map(view) : new PartValue(listPart, source, rows);
  };
}
