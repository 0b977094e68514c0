import { html, mount, reactive, start } from 'blockframe';

const state = reactive({ count: 0 });
mount('app', () => html`<button onclick=${() => state.count++}>${state.count}</button>`);
start();
