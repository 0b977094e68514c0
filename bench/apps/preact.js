// These are the calls that JSX compiles to.
import { Component, h, render } from 'preact';
import { PARAGRAPH_BUTTONS, TABLE_BUTTONS, paragraphStore, plainStore } from './data.js';

function mountPage(root, buttons, store, content) {
  class Page extends Component {
    act = (name, id) => {
      store[name](id);
      this.setState({});
    };
    render() {
      const toolbar = buttons.map((id) => h('button', { id, onClick: () => this.act(id) }, id));
      return h('div', null, toolbar, content(this.act));
    }
  }
  render(h(Page), root);
}

class Row extends Component {
  select = () => this.props.act('select', this.props.row.id);
  remove = () => this.props.act('remove', this.props.row.id);

  shouldComponentUpdate({ row, isSelected }) {
    return row !== this.props.row || isSelected !== this.props.isSelected;
  }

  render({ row, isSelected }) {
    const icon = h('span', { class: 'glyphicon glyphicon-remove', 'aria-hidden': 'true' });
    return h(
      'tr',
      { class: isSelected ? 'danger' : null },
      h('td', { class: 'col-md-1' }, row.id),
      h('td', { class: 'col-md-4' }, h('a', { onClick: this.select }, row.label)),
      h('td', { class: 'col-md-1' }, h('a', { onClick: this.remove }, icon)),
      h('td', { class: 'col-md-6' }),
    );
  }
}

export function table(root) {
  const store = plainStore();
  mountPage(root, TABLE_BUTTONS, store, (act) => {
    const rows = store.rows.map((row) =>
      h(Row, { key: row.id, row, isSelected: row.id === store.selected, act }),
    );
    return h('table', null, h('tbody', null, rows));
  });
}

export function paragraphs(root) {
  const store = paragraphStore();
  mountPage(root, PARAGRAPH_BUTTONS, store, () => {
    const children = store.texts.map((text) => h('p', null, text));
    return h('article', null, children);
  });
}
