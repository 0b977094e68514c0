// After a morph, fields follow the new markup, except for what the user has entered.
import { forgetEdit, holdsEdit, isAsSent, isChangedSinceSent } from '../dom/edits';
import {
  FIELDS,
  isEdited,
  isSameState,
  isSelect,
  readDefault,
  readField,
  resetField,
  writeField,
} from '../dom/fields';
import type { Field, FieldState } from '../dom/fields';
import { isComposing } from '../dom/typing';
import { markupCopies } from '../dom/widget-attributes';
import { pairByOrder, type Pairing } from './pairing';
import { findInReach } from './reach';

const modelOf = (field: Element): string | undefined =>
  field.getAttributeNames().find((name) => /^c-model\b/.test(name));

function describeField(field: Field): string {
  const markup = (markupCopies().get(field) ?? field) as Field;
  const model = modelOf(markup);
  return [markup.type, markup.name, model && markup.getAttribute(model)].join();
}

interface Entry {
  field: Field;
  state: FieldState;
  /** Asked after the morph: whether the field gets `state` back. Absent if it never does. */
  keepsState?: () => boolean;
}

/** @returns The test for `keepsState`. */
function judge(field: Field, pairing: Pairing, submitted?: HTMLFormElement): Entry['keepsState'] {
  const isSubmitted = !!submitted && field.form === submitted;
  // A bound field shows the data, whatever the markup says.
  if (!isSubmitted && modelOf(field)) return () => true;
  if (!(isSubmitted ? isChangedSinceSent(field) : holdsEdit(field))) return undefined;
  const description = describeField(field);
  // What was sent is the server's to change, but the same markup again does not undo it.
  const sentOver = isAsSent(field) ? readDefault(field) : undefined;
  return () =>
    (pairing.nexts.has(field) || describeField(field) === description) &&
    (sentOver === undefined || isSameState(sentOver, readDefault(field)));
}

/**
 * Notes what the target's fields hold, and pairs those that the user has a hand in.
 * @param submitted The form whose own submit the morph answers.
 * @returns A function for after the morph. It writes the fields, and gives those that changed.
 */
export function followFields(
  target: Element,
  incoming: DocumentFragment,
  pairing: Pairing,
  submitted?: HTMLFormElement,
): () => Field[] {
  const entries = findInReach<Field>(target, FIELDS).map((field): Entry => ({
    field,
    state: readField(field),
    keepsState: judge(field, pairing, submitted),
  }));
  const held = new Set<Element | null>([document.activeElement]);
  for (const { field, keepsState } of entries) if (keepsState) held.add(field);
  if (entries.some(({ field }) => held.has(field))) {
    for (const [live, next] of pairByOrder(target, incoming, FIELDS, describeField)) {
      if (held.has(live)) pairing.pair(live, next);
    }
  }

  return () => {
    const settled = entries.filter(({ field }) => !isComposing(field));
    const kept = new Set(settled.filter(({ keepsState }) => keepsState?.()));
    for (const entry of settled) if (!kept.has(entry)) resetField(entry.field);
    // Second, since ticking a radio button clears the others of its group.
    for (const { field, state } of kept) {
      writeField(field, state);
      if (isSelect(field) && field.selectedIndex < 0) resetField(field);
    }
    for (const { field } of settled) if (!isEdited(field)) forgetEdit(field);
    return settled.flatMap(({ field, state }) =>
      isSameState(state, readField(field)) ? [] : field,
    );
  };
}
