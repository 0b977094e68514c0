import { html, reactive, renderToString } from 'blockframe';

const state = reactive({ count: 0 });
renderToString(html`<p>${state.count}</p>`) satisfies string;

// @ts-expect-error State keeps its shape.
state.count = 'one';
