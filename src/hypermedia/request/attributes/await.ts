// `mix-await` and `mix-default`: a button's caption during a request, and after it.
import type { Cleanups } from '../../../core/owner';
import { is } from '../../../dom/nodes';
import { attribute, isField, isForm } from '../../elements';
import { captionChange, DISABLE, isShown, MARK_BUSY, showIndicator } from '../busy-indicators';
import type { Caller } from '../callers';

export function showCaption({ element, submitter }: Caller, cleanups: Cleanups): void {
  const button = isForm(element) ? submitter : element;
  if (!button) return;
  const [waitingText, finalText] = ['mix-await', 'mix-default'].map(
    (name) => attribute(button, name) ?? attribute(element, name),
  );
  if (waitingText !== null) cleanups.push(showIndicator(button, DISABLE));
  // A field's content is its value, not a caption.
  if (isField(button)) return;
  if (finalText !== null) {
    cleanups.push(() => {
      if (isShown(element, MARK_BUSY)) return;
      if (is(button, 'input')) button.setAttribute('value', finalText);
      else button.textContent = finalText;
    });
  }
  if (waitingText !== null) {
    cleanups.push(showIndicator(button, captionChange(button), waitingText));
  }
}
