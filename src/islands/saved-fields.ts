// An island carries the edits in its own fields over a saved page.
import { FIELDS, type Field } from '../dom/fields';
import { findWithPlaced } from '../dom/placed';
import { restoreFields, saveFields, type SavedFields } from '../dom/saved-fields';
import { islandRootAround } from './registry';

const fieldsOf = (root: Element): Field[] =>
  findWithPlaced<Field>(root, FIELDS).filter((field) => islandRootAround(field) === root);

export const saveOwnFields = (root: Element): SavedFields => saveFields(fieldsOf(root));

export function restoreOwnFields(root: Element, saved: SavedFields | undefined): void {
  if (saved?.size) restoreFields(fieldsOf(root), saved);
}
