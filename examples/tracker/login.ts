import { bind, component, getWantedPath, html, navigate, reactive } from 'blockframe';
import { session } from './api.js';

export const Login = component(() => {
  const form = reactive({ name: '' });

  function logIn(event: SubmitEvent) {
    event.preventDefault();
    session.user = form.name;
    navigate(getWantedPath() ?? 'issues', { replace: true });
  }

  return () => html`
    <form class="card login" onsubmit=${logIn}>
      <h2>Log in</h2>
      <p class="muted">Any name will do.</p>
      <label>Name
        <input name="name" required pattern=".*\\S.*" autocomplete="username" ${bind(form, 'name', { trim: true })}>
      </label>
      <button>Log in</button>
    </form>`;
});
