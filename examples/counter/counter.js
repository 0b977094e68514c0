const { html, markup, mount, reactive } = Framework;

const state = reactive({ count: 0 });

mount(
  'view',
  () => html`
    <div class="spread">
      <button class="secondary" onclick=${() => state.count--}>Less</button>
      <output>${state.count}</output>
      <button onclick=${() => state.count++}>More</button>
    </div>
  `,
);

class Counter {
  count = 0;

  view() {
    return markup('div', {
      attrs: { id: 'component', class: 'spread' },
      children: [
        markup('button', {
          attrs: { class: 'secondary', onclick: () => this.count-- },
          children: ['Less'],
        }),
        markup('output', { children: [this.count] }),
        markup('button', { attrs: { onclick: () => this.count++ }, children: ['More'] }),
      ],
    });
  }
}

mount('component', new Counter());
