import { component, html, navigate, onCleanup, resource, type RouteProps } from 'blockframe';
import { deleteIssue, getHistory, updateIssue, type Issue } from './api.js';
import { createDialog } from './dialog.js';
import { toast, toastError } from './toasts.js';

export default component((props: RouteProps<{ id: string }, Issue>) => {
  const history = resource((signal) => getHistory(props.data.id, signal));
  const dialog = createDialog();
  let savedStatus = props.data.status;
  let lastSave = Promise.resolve();

  /** Shows the new status at once. Saves take turns, and the last one leaves what the server has. */
  function toggleStatus() {
    const issue = props.data;
    const status = (issue.status = issue.status === 'open' ? 'closed' : 'open');
    const save: Promise<void> = (lastSave = lastSave.then(async () => {
      try {
        savedStatus = (await updateIssue(issue.id, { status })).status;
        history.reload();
      } catch (error) {
        toastError(`#${issue.id} is still ${savedStatus}.`, error);
      }
      if (save === lastSave) issue.status = savedStatus;
    }));
  }

  let isShown = true;
  onCleanup(() => (isShown = false));

  async function remove() {
    const { id } = props.data;
    if (!(await dialog.ask(`Delete #${id}?`, 'Delete'))) return;
    try {
      await deleteIssue(id);
      toast(`Deleted #${id}.`);
      if (isShown) navigate('issues', { replace: true });
    } catch (error) {
      toastError(`#${id} was not deleted.`, error);
    }
  }

  function historyView() {
    if (history.error) {
      return html`
        <p class="error">The history could not be loaded.</p>
        <button class="secondary" onclick=${history.reload}>Load it again</button>`;
    }
    if (!history.value) return html`<p class="muted">Loading…</p>`;
    return html`<ol id="history">${history.value.map((event) => html`<li>${event}</li>`)}</ol>`;
  }

  return () => {
    const { id, title, status, priority, author, description } = props.data;
    return html`
      <article class="card">
        <h2><span class="muted">#${id}</span> ${title}</h2>
        <p class="row">
          <span id="status" class="badge ${status}">${status}</span>
          <span class="muted">${priority} priority, by ${author}</span>
        </p>
        <p class="description">${description}</p>
        <div class="row">
          <button id="toggle" onclick=${toggleStatus}>${status === 'open' ? 'Close' : 'Reopen'}</button>
          <button id="delete" class="danger" onclick=${remove}>Delete</button>
        </div>
        <h3>History</h3>
        ${historyView} ${dialog.view}
      </article>`;
  };
});
