import { PARAGRAPH_BUTTONS, TABLE_BUTTONS, paragraphStore, plainStore } from './data.js';

/** The apps for blockframe's `markup` and for slingjs, which share an API. */
export function markupApps({ markup, mount, textNode }, rowAttributes) {
  const button = (id, store) =>
    markup('button', { attrs: { id, onclick: () => store[id]() }, children: [textNode(id)] });

  const cell = (className, children) => markup('td', { attrs: { class: className }, children });

  const tableRow = (row, store) =>
    markup('tr', {
      attrs: rowAttributes(row.id, row.id === store.selected),
      children: [
        cell('col-md-1', [textNode(row.id)]),
        cell('col-md-4', [
          markup('a', {
            attrs: { onclick: () => store.select(row.id) },
            children: [textNode(row.label)],
          }),
        ]),
        cell('col-md-1', [
          markup('a', {
            attrs: { onclick: () => store.remove(row.id) },
            children: [
              markup('span', {
                attrs: { class: 'glyphicon glyphicon-remove', 'aria-hidden': 'true' },
              }),
            ],
          }),
        ]),
        cell('col-md-6', []),
      ],
    });

  function mountPage({ id }, buttons, store, content) {
    class Page {
      view() {
        const children = [...buttons.map((name) => button(name, store)), content()];
        return markup('div', { attrs: { id }, children });
      }
    }
    mount(id, new Page());
  }

  return {
    table(root, store = plainStore()) {
      mountPage(root, TABLE_BUTTONS, store, () =>
        markup('table', {
          children: [markup('tbody', { children: store.rows.map((row) => tableRow(row, store)) })],
        }),
      );
    },
    paragraphs(root) {
      const store = paragraphStore();
      mountPage(root, PARAGRAPH_BUTTONS, store, () =>
        markup('article', {
          children: store.texts.map((text) => markup('p', { children: [textNode(text)] })),
        }),
      );
    },
  };
}
