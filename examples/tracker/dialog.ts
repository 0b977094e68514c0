import { html, portal, reactive } from 'blockframe';

/** A modal question for one component, which puts `view` in its own. */
export function createDialog() {
  const text = reactive({ question: '', action: '' });
  let element: HTMLDialogElement | null = null;
  let answer: ((isAgreed: boolean) => void) | undefined;

  /** Resolves to whether the user chose the action. */
  function ask(question: string, action: string) {
    Object.assign(text, { question, action });
    answer?.(false);
    element!.returnValue = '';
    element!.showModal();
    return new Promise<boolean>((resolve) => (answer = resolve));
  }

  // The event comes after the dialog has closed, and by then it may be open with the next question.
  function onClose() {
    if (element && !element.open) answer?.(element.returnValue === 'yes');
  }

  // In a portal, since it may be written inside a form and has a form of its own.
  const view = portal(
    document.body,
    () => html`
    <dialog aria-labelledby="question" ref=${(dialog: typeof element) => (element = dialog)}
      onclose=${onClose}>
      <h2 id="question">${text.question}</h2>
      <form method="dialog" class="row">
        <button class="secondary" value="no">Cancel</button>
        <button class="danger" value="yes">${text.action}</button>
      </form>
    </dialog>`,
  );

  return { ask, view };
}
