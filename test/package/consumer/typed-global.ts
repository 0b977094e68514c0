/// <reference types="blockframe" />

const state = Framework.reactive({ count: 0 });
Framework.mount('app', () => Framework.html`<p>${state.count}</p>`);

// @ts-expect-error State keeps its shape.
state.count = 'one';
