import { MARK, SIZE, labelOf, swapped } from '../apps/data.js';
import { $, drive, loadScripts, settle } from './driver.js';
import { expectMarkup, expectThat, rowMarkup } from './expect.js';

// What the table should show, kept apart from any app's state.
let ids = [];
let lastId = 0;
let selected = 0;
const marks = new Map();

const newIds = (count) => Array.from({ length: count }, () => ++lastId);
const rowAt = (index) => $('tbody').rows[index];

function replaceIds(count) {
  ids = newIds(count);
  marks.clear();
}

// For each action: the rows that it starts from, what it clicks, and what it does to the model.
const button = (id) => () => document.getElementById(id);
const nextToSelect = () => (ids[4] === selected ? 5 : 4);
const ACTIONS = {
  create: { from: 0, target: button('create'), apply: () => replaceIds(SIZE) },
  replace: { from: SIZE, target: button('create'), apply: () => replaceIds(SIZE) },
  update: {
    from: SIZE,
    target: button('update'),
    apply: () => ids.forEach((id, at) => at % 10 || marks.set(id, (marks.get(id) ?? '') + MARK)),
  },
  select: {
    from: SIZE,
    target: () => rowAt(nextToSelect()).querySelector('a'),
    apply: () => (selected = ids[nextToSelect()]),
  },
  swap: { from: SIZE, target: button('swap'), apply: () => swapped(ids) },
  remove: {
    from: SIZE,
    target: () => rowAt(1).querySelector('span'),
    apply: () => ids.splice(1, 1),
  },
  'create-many': { from: 0, target: button('createMany'), apply: () => replaceIds(SIZE * 10) },
  append: { from: SIZE, target: button('append'), apply: () => (ids = ids.concat(newIds(SIZE))) },
  clear: { from: SIZE, target: button('clear'), apply: () => replaceIds(0) },
};

async function startFrom(count) {
  if (ids.length === count) return;
  const { target, apply } = count ? ACTIONS.create : ACTIONS.clear;
  target().click();
  apply();
  await settle();
}

function operation({ from, target, apply }, isKeyed) {
  let clicked, watched;
  return {
    async prepare() {
      await startFrom(from);
      clicked = target();
      watched = isKeyed && from && { id: ids[1], element: rowAt(1) };
    },
    act: () => clicked.click(),
    check() {
      apply();
      const rows = ids.map((id) =>
        rowMarkup(id, labelOf(id) + (marks.get(id) ?? ''), id === selected),
      );
      expectMarkup($('tbody'), rows.join(''));
      if (watched) {
        const index = ids.indexOf(watched.id);
        const followed =
          index < 0 ? !watched.element.isConnected : rowAt(index) === watched.element;
        expectThat(followed, 'A row element did not follow its key.');
      }
      clicked = watched = undefined;
    },
  };
}

drive(async ({ scripts, isKeyed }) => {
  await loadScripts(scripts);
  window.benchApp.table($('#root'));
  return Object.fromEntries(
    Object.entries(ACTIONS).map(([name, action]) => [name, operation(action, isKeyed)]),
  );
});
