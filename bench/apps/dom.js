import { buildRows, buildTexts, buttonsMarkup, swapped, tight } from './data.js';
import { MARK, PARAGRAPH_BUTTONS, SIZE, SWAPPED, TABLE_BUTTONS } from './data.js';

function wire(root, ids, content, actions) {
  root.innerHTML = buttonsMarkup(ids, () => '') + content;
  for (const id of ids) document.getElementById(id).onclick = actions[id];
}

export function table(root) {
  const template = document.createElement('template');
  template.innerHTML = tight(`
    <tr>
      <td class="col-md-1">id</td>
      <td class="col-md-4"><a>label</a></td>
      <td class="col-md-1"><a><span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a></td>
      <td class="col-md-6"></td>
    </tr>`);
  const blank = document.importNode(template.content.firstChild, true);
  let rows = [];
  let selected;

  function addRow(id, label) {
    const element = blank.cloneNode(true);
    const idCell = element.firstChild;
    const text = idCell.nextSibling.firstChild.firstChild;
    idCell.firstChild.data = id;
    text.data = label;
    body.appendChild(element);
    return { id, label, element, text };
  }
  function clear() {
    body.textContent = '';
    rows = [];
    selected = undefined;
  }
  function create(count) {
    clear();
    rows = buildRows(count, addRow);
  }

  wire(root, TABLE_BUTTONS, '<table><tbody></tbody></table>', {
    create: () => create(SIZE),
    createMany: () => create(SIZE * 10),
    append() {
      rows = rows.concat(buildRows(SIZE, addRow));
    },
    update() {
      for (let index = 0; index < rows.length; index += 10) {
        rows[index].text.data = rows[index].label += MARK;
      }
    },
    swap() {
      const [first, second] = SWAPPED.map((index) => rows[index].element);
      const afterSecond = second.nextSibling;
      body.insertBefore(second, first);
      body.insertBefore(first, afterSecond);
      swapped(rows);
    },
    clear,
  });

  const body = root.querySelector('tbody');
  body.onclick = ({ target }) => {
    const link = target.closest('a');
    if (!link) return;
    const element = link.closest('tr');
    if (link.firstElementChild) {
      const index = rows.findIndex((row) => row.element === element);
      rows.splice(index, 1);
      element.remove();
    } else {
      if (selected) selected.className = '';
      selected = element;
      element.className = 'danger';
    }
  };
}

export function paragraphs(root) {
  const nodes = [];
  wire(root, PARAGRAPH_BUTTONS, '<article></article>', {
    write() {
      buildTexts().forEach((text, index) => {
        if (index < nodes.length) nodes[index].data = text;
        else {
          const paragraph = document.createElement('p');
          nodes.push(paragraph.appendChild(document.createTextNode(text)));
          article.appendChild(paragraph);
        }
      });
    },
    clear() {
      article.textContent = '';
      nodes.length = 0;
    },
  });
  const article = root.querySelector('article');
}
