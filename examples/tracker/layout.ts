import { bind, href, html, isNavigating, navigate, outlet } from 'blockframe';
import { server, session } from './api.js';
import { Toasts } from './toasts.js';

export const Header = () => html`
  <div class="loading-bar" hidden=${() => !isNavigating()}></div>
  <div class="spread">
    <h1>Tracker</h1>
    <label><input type="checkbox" id="outage" ${bind(server, 'isDown')}> Make the server fail</label>
  </div>
  ${Toasts}`;

// The navigation comes first, since a form with unsaved text may refuse it.
async function logOut() {
  if (await navigate('login')) session.user = null;
}

export const Layout = () => html`
  <div class="spread toolbar">
    <nav aria-label="Pages">
      <a href=${href('issues')} route-active>Issues</a>
      <a href=${href('issues/new')} route-active>New issue</a>
    </nav>
    <div class="row">
      <span class="muted">${session.user}</span>
      <button id="log-out" class="secondary" onclick=${logOut}>Log out</button>
    </div>
  </div>
  ${outlet()}`;

export const ErrorPage = (error: Error, retry: () => void) => html`
  <section class="card">
    <h2>This page could not be shown</h2>
    <p role="alert" class="error">${error.message}</p>
    <button id="retry" onclick=${retry}>Try again</button>
  </section>`;

export const NotFound = () => html`
  <section class="card">
    <h2>Not found</h2>
    <p>There is no such page. <a href=${href('issues')}>See all issues</a>.</p>
  </section>`;
