import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import * as views from './views.mjs';

const BASE = '/examples/contacts/';
const LARGEST_BODY = 5_000_000;
const GIVEN = ['Ada', 'Bram', 'Chidi', 'Dalia', 'Emil', 'Farah', 'Goran', 'Hana', 'Ines', 'Jonas'];
const FAMILY = ['Abara', 'Berg', 'Castro', 'Dunn', 'Endo', 'Fischer', 'Gill'];

function sampleContacts() {
  const count = GIVEN.length * FAMILY.length;
  return Array.from({ length: count }, (_, index) => {
    const name = `${GIVEN[index % GIVEN.length]} ${FAMILY[index % FAMILY.length]}`;
    return {
      id: count - index,
      name,
      email: `${name.replace(' ', '.').toLowerCase()}@example.com`,
    };
  });
}

/** A body that is no form reads as an empty one. */
async function readForm(request) {
  const body = new Response(await buffer(request), {
    headers: { 'content-type': request.headers['content-type'] },
  });
  return body.formData().catch(() => new FormData());
}

export default function createContacts() {
  /** Newest first. */
  const contacts = sampleContacts();
  const listeners = new Set();
  let lastId = contacts[0].id;

  function announce(text, id) {
    const message = views.news(text, contacts.length, id).replace(/^/gm, 'data: ');
    for (const listener of listeners) listener.write(`${message}\n\n`);
  }

  function validate({ id, name, email }) {
    const errors = {};
    if (!name) errors.name = 'Enter a name.';
    if (!/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(email))
      errors.email = 'Enter an address like ada@example.com.';
    else if (contacts.some((other) => other.email === email && other.id !== id)) {
      errors.email = 'Another contact has this address.';
    }
    return Object.keys(errors).length ? errors : undefined;
  }

  /** One address serves the page and, for the search and the endless list, only its rows. */
  async function list(request, parameters) {
    const query = parameters.get('q') ?? '';
    const before = Number(parameters.get('before')) || Infinity;
    const found = contacts.filter(
      ({ id, name, email }) =>
        id < before && `${name} ${email}`.toLowerCase().includes(query.trim().toLowerCase()),
    );
    const rows =
      views.rows(found, query) || (query && before === Infinity ? views.noMatch(query) : '');
    if (request.headers['mix-request']) return [200, rows];
    const parts = { rows, query: views.escape(query), total: views.total(contacts.length) };
    const layout = await readFile(new URL('index.html', import.meta.url), 'utf8');
    return [200, layout.replace(/{{(\w+)}}/g, (_, name) => parts[name])];
  }

  async function update(request, contact) {
    const form = await readForm(request);
    const [name, email] = ['name', 'email'].map((key) => String(form.get(key) ?? '').trim());
    const edited = { id: contact.id, name, email };
    const errors = validate(edited);
    if (errors) return [422, views.editor(edited, errors)];
    Object.assign(contact, edited);
    announce(`${name} was updated.`, contact.id);
    return [200, views.row(contact)];
  }

  function remove(contact) {
    contacts.splice(contacts.indexOf(contact), 1);
    announce(`${contact.name} was deleted.`, contact.id);
    // Not 204, which would leave the row where it is.
    return [200, ''];
  }

  async function importFile(request) {
    const text = (await (await readForm(request)).get('file')?.text?.()) ?? '';
    const lines = text.split('\n').filter((line) => line.trim());
    const added = [];
    for (const line of lines) {
      const [name, email = ''] = line.split(',').map((part) => part.trim());
      if (validate({ name, email })) continue;
      contacts.unshift({ id: ++lastId, name, email });
      added.unshift(contacts[0]);
    }
    if (!added.length)
      return [422, '<span class="error">No line has a name and a new address.</span>'];
    announce(`${views.total(added.length)} imported.`);
    return [
      200,
      `<span class="success">Added ${added.length} of ${lines.length}.</span>
      <template mix-target="#contacts" mix-top>${added.map(views.row).join('')}</template>`,
    ];
  }

  function route(request, path, parameters) {
    const [, id] = /^contacts\/(\d+)/.exec(path) ?? [];
    const contact = contacts.find((each) => each.id === Number(id));
    const missing = [404, 'No such contact.'];
    if (request.headers['content-length'] > LARGEST_BODY) {
      return [413, '<template mix-target="#import-result">The limit is 5 MB.</template>'];
    }
    switch (`${request.method} ${path.replace(/\d+/, ':id')}`) {
      case 'GET ':
        return list(request, parameters);
      case 'GET contacts/:id':
        return [200, contact ? views.row(contact) : ''];
      case 'GET contacts/:id/edit':
        return contact ? [200, views.editor(contact)] : missing;
      case 'PUT contacts/:id':
        return contact ? update(request, contact) : missing;
      case 'DELETE contacts/:id':
        return contact ? remove(contact) : missing;
      case 'POST import':
        return importFile(request);
    }
  }

  return async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const path = pathname.slice(BASE.length);
    if (path === 'events') {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write(': open\n\n');
      listeners.add(response);
      response.on('close', () => listeners.delete(response));
      return true;
    }
    const reply = await route(request, path, searchParams);
    if (!reply) return false;
    const headers = { 'content-type': 'text/html; charset=utf-8', vary: 'Mix-Request' };
    response.writeHead(reply[0], headers).end(reply[1]);
    return true;
  };
}
