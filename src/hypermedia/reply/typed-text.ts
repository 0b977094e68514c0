// Keeps replies from discarding what the user has typed.
import { holdsEdit } from '../../dom/edits';
import { isEdited, isTickable, type Field } from '../../dom/fields';
import { findAll } from '../../dom/nodes';
import type { Emit } from '../elements';

export const holdsTypedText = (region: Element): boolean =>
  findAll<Field>(region, 'input,textarea').some((field) => !isTickable(field) && isEdited(field)) ||
  findAll<Field>(region, '[contenteditable]').some(holdsEdit);

/** Fires `mix:leave` if a redirect would take the user away from typed text. */
export const mayLeave = (url: string, emit: Emit): boolean =>
  !holdsTypedText(document.body) || emit('mix:leave', { url });
