import { component, each, href, html, setRouteQuery, type RouteProps } from 'blockframe';
import { PRIORITIES, STATUSES, type Summary } from './api.js';

/** Typing shares one history entry, while each choice in a list gets its own. */
function filter(event: Event) {
  const { name, value, type } = event.target as HTMLInputElement;
  setRouteQuery({ [name]: value || null }, { replace: type === 'search' });
}

const row = (issue: Summary) => html`
  <li>
    <span class="muted number">#${issue.id}</span>
    <a href=${href(`issues/${issue.id}`)}>${issue.title}</a>
    <span class="priority ${issue.priority}">${issue.priority}</span>
    <span class="badge ${issue.status}">${issue.status}</span>
  </li>`;

const Rows = component(
  (props: { issues: Summary[] }) => () => html`
  <p role="status" class="muted">
    ${props.issues.length.toLocaleString('en')} ${props.issues.length === 1 ? 'issue' : 'issues'}
  </p>
  <ul class="plain issues">${each(props.issues, (issue) => issue.id, row)}</ul>`,
);

export const IssueList = component((props: RouteProps<object, Summary[]>) => {
  const choice = (label: string, name: string, values: readonly string[]) => html`
    <label>${label}
      <select name=${name} value=${props.query.get(name) ?? ''} onchange=${filter}>
        <option value="">any</option>
        ${values.map((value) => html`<option>${value}</option>`)}
      </select>
    </label>`;

  return () => html`
    <section class="card">
      <h2>Issues</h2>
      <div class="row" role="search">
        <label class="grow">Search
          <input type="search" name="q" value=${props.query.get('q') ?? ''} oninput=${filter}>
        </label>
        ${choice('Status', 'status', STATUSES)} ${choice('Priority', 'priority', PRIORITIES)}
      </div>
      ${Rows({ issues: props.data })}
    </section>`;
});
