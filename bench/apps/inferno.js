// These are the calls that inferno's JSX compiler writes, given hints about the children.
import { linkEvent, newComponentVNode, newVNode, render } from 'inferno';
import { VNodeFlags } from 'inferno-vnode-flags';
import { PARAGRAPH_BUTTONS, TABLE_BUTTONS, paragraphStore, plainStore } from './data.js';

const EMPTY = VNodeFlags.HtmlElement | VNodeFlags.HasInvalidChildren;
const TEXT = VNodeFlags.HtmlElement | VNodeFlags.HasTextChildren;
const ONE = VNodeFlags.HtmlElement | VNodeFlags.HasVNodeChildren;
const MANY = VNodeFlags.HtmlElement | VNodeFlags.HasNonKeyedChildren;
const KEYED = VNodeFlags.HtmlElement | VNodeFlags.HasKeyedChildren;
const FUNCTION = VNodeFlags.ComponentFunction | VNodeFlags.HasInvalidChildren;

function mountPage(root, buttons, store, content) {
  const action = (name) => (id) => {
    store[name](id);
    draw();
  };
  const links = { select: action('select'), remove: action('remove') };
  function draw() {
    const toolbar = buttons.map((id) =>
      newVNode(TEXT, 'button', null, id, { id, onClick: action(id) }),
    );
    render(newVNode(MANY, 'div', null, [...toolbar, content(links)]), root);
  }
  draw();
}

function Row({ row, isSelected, links }) {
  const icon = newVNode(EMPTY, 'span', 'glyphicon glyphicon-remove', null, {
    'aria-hidden': 'true',
  });
  const select = newVNode(TEXT, 'a', null, row.label, { onClick: linkEvent(row.id, links.select) });
  const remove = newVNode(ONE, 'a', null, icon, { onClick: linkEvent(row.id, links.remove) });
  return newVNode(MANY, 'tr', isSelected ? 'danger' : null, [
    newVNode(TEXT, 'td', 'col-md-1', row.id),
    newVNode(ONE, 'td', 'col-md-4', select),
    newVNode(ONE, 'td', 'col-md-1', remove),
    newVNode(EMPTY, 'td', 'col-md-6'),
  ]);
}

Row.defaultHooks = {
  onComponentShouldUpdate: (last, next) =>
    last.row !== next.row || last.isSelected !== next.isSelected,
};

export function table(root) {
  const store = plainStore();
  mountPage(root, TABLE_BUTTONS, store, (links) => {
    const rows = store.rows.map((row) =>
      newComponentVNode(
        FUNCTION,
        Row,
        { row, isSelected: row.id === store.selected, links },
        row.id,
      ),
    );
    return newVNode(ONE, 'table', null, newVNode(KEYED, 'tbody', null, rows));
  });
}

export function paragraphs(root) {
  const store = paragraphStore();
  mountPage(root, PARAGRAPH_BUTTONS, store, () => {
    const children = store.texts.map((text) => newVNode(TEXT, 'p', null, text));
    return newVNode(MANY, 'article', null, children);
  });
}
