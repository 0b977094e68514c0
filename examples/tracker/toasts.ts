import { each, html, reactive, transition } from 'blockframe';

interface Toast {
  id: number;
  text: string;
  kind: 'success' | 'error';
}

const SECONDS_SHOWN = 6;

const state = reactive({ toasts: [] as Toast[] });
let lastId = 0;

function dismiss(id: number) {
  state.toasts = state.toasts.filter((toast) => toast.id !== id);
}

export function toast(text: string, kind: Toast['kind'] = 'success') {
  const id = ++lastId;
  state.toasts.push({ id, text, kind });
  setTimeout(() => dismiss(id), SECONDS_SHOWN * 1000);
}

export const toastError = (text: string, error: unknown) =>
  toast(`${text} ${(error as Error).message}`, 'error');

const toastView = ({ id, text, kind }: Toast) => html`
  <div class="toast notice ${kind}">
    <span>${text}</span>
    <button class="secondary" aria-label="Dismiss" onclick=${() => dismiss(id)}>×</button>
  </div>`;

export const Toasts = () => html`
  <div class="toasts" aria-live="polite">
    ${transition(
      'toast',
      each(state.toasts, ({ id }) => id, toastView),
    )}
  </div>`;
