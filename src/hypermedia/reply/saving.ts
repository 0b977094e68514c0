// Copies a part of the page for Back to show.
import { saveSource } from '../../dom/behaviours';
import { copyField } from '../../dom/edits';
import { FIELDS, isEdited, readField, resetField, writeField, type Field } from '../../dom/fields';
import { hasCleanups, release } from '../../dom/lifecycle';
import { findAll, is } from '../../dom/nodes';
import { isForgotten, restoreFields, saveFields, type SavedFields } from '../../dom/saved-fields';
import { withoutFocusEvents } from '../../dom/typing';
import { zipAlike } from '../../morph/pairing';
import { withoutBusyIndicators } from '../request/busy-indicators';
import { isFirstPage } from '../visit/page';
import { packShadowRoots, unpackShadowRoots } from './shadow-roots';

/** Ends what runs in the nodes. A widget's `destroy` may reset its field, so values are put back. */
export function endNodes(nodes: Node[]): void {
  withoutFocusEvents(() => {
    for (const node of nodes) {
      for (const dialog of findAll<HTMLDialogElement>(node, 'dialog[open]')) {
        if (is(dialog, ':modal')) dialog.close();
      }
    }
    const states = nodes
      .filter(hasCleanups)
      .flatMap((node) => findAll<Field>(node, FIELDS))
      .map((field) => [field, readField(field)] as const);
    nodes.forEach(release);
    for (const [field, state] of states) writeField(field, state);
  });
}

/**
 * A copy of the region as the server wrote it, with what its fields and islands hold.
 * @param ended Nodes in it that will not be shown again, and may have shadow roots of the first page.
 */
export const copyRegion = (region: Element, ended: Node[]): Element =>
  withoutBusyIndicators(region, () => {
    ended.forEach(packShadowRoots);
    const copy = saveSource(region);
    if (ended.length) unpackShadowRoots(copy);
    findAll<Field>(copy, FIELDS).filter(isForgotten).forEach(resetField);
    return copy;
  });

/**
 * @param leaving The nodes in the region that are about to go. They are ended first, so that the
 * copy has nothing that their widgets added.
 */
export function saveRegion(region: Element, leaving: Node[]): Element {
  endNodes(leaving);
  return copyRegion(region, isFirstPage() ? leaving : []);
}

const describeField = (field: Field): string =>
  [
    field.type,
    field.name,
    field.id,
    is(field, '[type=checkbox],[type=radio]') && field.value,
  ].join();

/** Gives a page that was fetched again the user's edits from its saved copy, as browsers do. */
export function carryEdits(saved: Node, fresh: Node): void {
  const [before, after] = [saved, fresh].map((root) => findAll<Field>(root, FIELDS));
  for (const [field, counterpart] of zipAlike(before, after, describeField)) {
    if (!isEdited(field)) continue;
    if (field.type === 'file') copyField(field, counterpart);
    else writeField(counterpart, readField(field));
  }
}

/** Notes the edits in a region, also in the fields that its copy will lack. */
export const saveEdits = (region: Node): SavedFields => saveFields(findAll<Field>(region, FIELDS));

/** Call it once the region's islands have rendered. A field that has been given a value keeps it. */
export function restoreEdits(region: Node | undefined, saved: SavedFields): void {
  if (region && saved.size) restoreFields(findAll<Field>(region, FIELDS), saved, isEdited);
}
