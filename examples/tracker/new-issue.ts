import {
  bind,
  component,
  effect,
  html,
  navigate,
  onBeforeLeave,
  onCleanup,
  reactive,
} from 'blockframe';
import { createIssue, PRIORITIES, type Draft } from './api.js';
import { createDialog } from './dialog.js';
import { toast, toastError } from './toasts.js';

export const NewIssue = component(() => {
  const draft = reactive<Draft>({ title: '', description: '', priority: 'normal' });
  const form = reactive({ isSaving: false, isDone: false });
  const dialog = createDialog();
  const hasUnsavedText = () => !form.isDone && !!(draft.title || draft.description);

  onBeforeLeave(() => !hasUnsavedText() || dialog.ask('Discard this issue?', 'Discard'));
  onCleanup(() => (form.isDone = true));

  // Only the browser can ask before a reload, or before the tab is closed.
  effect(() => {
    if (!hasUnsavedText()) return;
    const ask = (event: Event) => event.preventDefault();
    addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  });

  async function save(event: SubmitEvent) {
    event.preventDefault();
    if (form.isSaving) return;
    form.isSaving = true;
    try {
      const { id } = await createIssue(draft);
      toast(`Created #${id}.`);
      // A user who has gone elsewhere meanwhile stays there.
      if (form.isDone) return;
      form.isDone = true;
      navigate(`issues/${id}`, { replace: true });
    } catch (error) {
      form.isSaving = false;
      toastError('The issue was not created.', error);
    }
  }

  return () => html`
    <form class="card" onsubmit=${save}>
      <h2>New issue</h2>
      <label>Title
        <input name="title" required readonly=${form.isSaving} ${bind(draft, 'title', { trim: true })}>
      </label>
      <label>Description
        <textarea name="description" rows="5" readonly=${form.isSaving} ${bind(draft, 'description')}></textarea>
      </label>
      <label>Priority
        <select ${bind(draft, 'priority')}>${PRIORITIES.map((name) => html`<option>${name}</option>`)}</select>
      </label>
      <button id="create" aria-disabled=${form.isSaving}>${form.isSaving ? 'Creating…' : 'Create'}</button>
      ${dialog.view}
    </form>`;
});
