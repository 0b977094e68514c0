// The editor's island. `order` is a logic block's state, so each `c-model` write runs the rules.
import { contentOf, defineOrder, money } from './rules.mjs';

const { defineApp, inherit, reduce } = Framework;

const asText = (order) => JSON.stringify(contentOf(order));

const Draft = inherit(defineOrder(Framework), {
  // Until a save is confirmed, nobody knows which version the server holds.
  isEdited: reduce((order) => order.isUnconfirmed || asText(order) !== asText(order.stored)),
});

// Drafts outlive the island, so that looking at another order loses nothing.
const drafts = new Map();

/** Replies can arrive out of order, and Back brings old markup. */
function noteStored(stored) {
  const draft = drafts.get(stored.id);
  if (stored.revision > draft().stored.revision) draft({ stored });
}

defineApp('editor', (stored) => {
  if (!drafts.has(stored.id)) drafts.set(stored.id, Draft({ ...contentOf(stored), stored }));
  const draft = drafts.get(stored.id);
  const { isEdited } = draft();
  noteStored(stored);
  if (!isEdited) draft(contentOf(draft().stored));
  return { data: { order: draft.state, money } };
});

// On the document, since the editor may have been closed by the time that its reply comes.
document.addEventListener('saved', ({ detail }) => {
  const stored = JSON.parse(detail);
  noteStored(stored);
  drafts.get(stored.id)({ isUnconfirmed: false });
});
