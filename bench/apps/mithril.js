import m from 'mithril';
import { PARAGRAPH_BUTTONS, TABLE_BUTTONS, paragraphStore, plainStore } from './data.js';

function mountPage(root, buttons, store, content) {
  const button = (id) => m('button', { id, onclick: () => store[id]() }, id);
  m.mount(root, { view: () => [buttons.map(button), content()] });
}

export function table(root) {
  const store = plainStore();
  const tableRow = ({ id, label }) =>
    m('tr', { key: id, class: id === store.selected ? 'danger' : null }, [
      m('td.col-md-1', id),
      m('td.col-md-4', m('a', { onclick: () => store.select(id) }, label)),
      m(
        'td.col-md-1',
        m('a', { onclick: () => store.remove(id) }, [
          m('span.glyphicon.glyphicon-remove[aria-hidden=true]'),
        ]),
      ),
      m('td.col-md-6'),
    ]);
  mountPage(root, TABLE_BUTTONS, store, () => m('table', m('tbody', store.rows.map(tableRow))));
}

export function paragraphs(root) {
  const store = paragraphStore();
  const paragraph = (text) => m('p', text);
  mountPage(root, PARAGRAPH_BUTTONS, store, () => m('article', store.texts.map(paragraph)));
}
