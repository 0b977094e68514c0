import { expect, it } from 'vitest';
import { html, mount, unmount } from '../../src/index';
import { $, usePage } from '../vdom/support/page.js';

usePage();

it('renders a class component under a function view after its timer, and then unwraps the timers', async () => {
  const original = globalThis.setTimeout;
  class Late {
    text = 'waiting';
    slOnInit() {
      setTimeout(() => (this.text = 'done'));
    }
    view() {
      return html`<b>${this.text}</b>`;
    }
  }
  mount('app', () => html`<p>${new Late()}</p>`);
  await expect.poll(() => $('b').textContent).toBe('done');
  unmount('app');
  expect(globalThis.setTimeout).toBe(original);
});
