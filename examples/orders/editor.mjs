// The editor's island. `order` is a logic block's state, so each `c-model` write runs the rules.
import { contentOf, defineOrder, money, PRODUCTS } from './rules.mjs';

const { defineApp, inherit, reduce } = Framework;

const asText = (order) => JSON.stringify(contentOf(order));
const differsFromStored = (order) => asText(order) !== asText(order.stored);

// Names this tab in its saves. A save whose reply was lost must not look like someone else's.
const author = crypto.getRandomValues(new Uint32Array(2)).join('-');
const mayReplaceStored = (order) => order.stored.author === author || !differsFromStored(order);

function sendSave(order, { headers }) {
  headers['Order-Author'] = author;
  order.isUnconfirmed = true;
}

// `stored` is the newest version that the server has told of, and `revision` the one being edited.
const Draft = inherit(defineOrder(Framework), {
  revision: reduce((order, own) => (mayReplaceStored(order) ? order.stored.revision : own)),
  hasConflict: reduce((order) => order.revision < order.stored.revision),
  // Until a save is confirmed, nobody knows which version the server holds.
  isEdited: reduce((order) => order.isUnconfirmed || differsFromStored(order)),
});

// Drafts outlive the island, so that looking at another order loses nothing.
const drafts = new Map();

/** Keeps the newer version: replies can arrive out of order, and Back brings old markup. */
function noteStored(stored) {
  const draft = drafts.get(stored.id);
  if (stored.revision > draft().stored.revision) draft({ stored });
}

function describe({ customer, note, lines }) {
  const goods = lines.map(({ sku, quantity }) => `${quantity} × ${PRODUCTS[sku].name}`);
  return `${customer}${note && ` (${note})`}: ${goods.join('; ')}`;
}

defineApp('editor', (stored) => {
  if (!drafts.has(stored.id)) drafts.set(stored.id, Draft({ ...contentOf(stored), stored }));
  const draft = drafts.get(stored.id);
  const takeStored = () => draft(contentOf(draft().stored));
  const { isEdited } = draft();
  noteStored(stored);
  if (!isEdited) takeStored();
  return { data: { order: draft.state, money, describe, sendSave, takeStored } };
});

// On the document, since the editor may have been closed by the time that its reply comes.
for (const type of ['saved', 'conflict']) {
  document.addEventListener(type, ({ detail }) => {
    const stored = JSON.parse(detail);
    noteStored(stored);
    drafts.get(stored.id)(({ revision }) => ({
      revision: type === 'saved' ? Math.max(revision, stored.revision) : revision,
      isUnconfirmed: false,
    }));
  });
}
