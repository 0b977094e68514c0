// The HTML that the server sends. Whatever a user wrote goes through `escape`.

const PAGE_SIZE = 20;

export const escape = (text) =>
  String(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const total = (count) => `${count} ${count === 1 ? 'contact' : 'contacts'}`;

/** A row fetches itself again when the stream says that its contact has changed. */
export const row = ({ id, name, email }) => `<li id="contact-${id}" class="row"
    mix-get="contacts/${id}" mix-trigger="changed-${id}.window" mix-target="this" mix-morph>
  <span class="grow"><strong>${escape(name)}</strong> <small class="muted">${escape(email)}</small></span>
  <button id="edit-${id}" class="secondary" aria-label="Edit ${escape(name)}"
    mix-get="contacts/${id}/edit" mix-target="closest li" mix-replace>Edit</button>
  <button class="danger" aria-label="Delete ${escape(name)}" mix-confirm="Delete ${escape(name)}?"
    mix-delete="contacts/${id}" mix-target="closest li" mix-replace>Delete</button>
</li>`;

/** One page of rows. The last item replaces itself with the next page once it is seen. */
export function rows(contacts, query, { shown, editing }) {
  const page = contacts.slice(0, Math.max(PAGE_SIZE, shown));
  const items = page.map((each) => (editing.includes(each.id) ? editor(each) : row(each))).join('');
  if (page.length === contacts.length) return items;
  const next = new URLSearchParams({ q: query, before: page.at(-1).id });
  return `${items}<li id="more" class="muted" mix-get="./?${escape(next)}"
    mix-trigger="visible click" mix-target="this" mix-replace>Loading more…</li>`;
}

export const noMatch = (query) => `<li class="muted">Nobody matches “${escape(query)}”.</li>`;

/** Save has the id of Edit, so the focus passes from one to the other. */
export function editor(contact, errors = {}) {
  const { id } = contact;
  const first = Object.keys(errors)[0] ?? 'name';
  const field = (name, label) => `<label>${label}
    <input id="${name}-${id}" name="${name}" value="${escape(contact[name])}" ${name === first ? 'autofocus' : ''}
      ${errors[name] ? 'aria-invalid="true"' : ''}>
    ${errors[name] ? `<small class="error">${errors[name]}</small>` : ''}</label>`;
  return `<li id="contact-${id}">
  <form mix-put="contacts/${id}" mix-target="closest li" mix-replace>
    <div class="grid">${field('name', 'Name')}${field('email', 'Email')}</div>
    <div class="row">
      <button id="edit-${id}" mix-await="Saving…">Save</button>
      <button type="button" class="secondary"
        mix-get="contacts/${id}" mix-target="closest li" mix-replace>Cancel</button>
    </div>
  </form>
</li>`;
}

/** The outcome of an import. `skipped` has `{ line, reason }` for each line that was left out. */
export function imported(added, skipped) {
  const count = added.length;
  const reasons = skipped.slice(0, 5).map(({ line, reason }) => `Line ${line}: ${reason}`);
  if (skipped.length > 5) reasons.push(`${skipped.length - 5} more lines were left out.`);
  return `<span class="${count ? 'success' : 'error'}">Added ${count} of ${count + skipped.length}.</span>
${reasons.map((reason) => `<br><small class="error">${escape(reason)}</small>`).join('')}
<template mix-target="#contacts" mix-top>${added.map(row).join('')}</template>`;
}

export const refusal = (message) => `<span class="error">${escape(message)}</span>`;

/** What every open page hears after a change. */
export const news = (text, count, id) => `<template mix-target="#total">${total(count)}</template>
<template mix-target="#activity" mix-top><li mix-ttl="60000">${escape(text)}</li></template>
${id ? `<template mix-dispatch="changed-${id}"></template>` : ''}`;
