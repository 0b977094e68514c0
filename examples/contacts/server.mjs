import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { isAddress, readPeople } from './csv.mjs';
import * as views from './views.mjs';

const BASE = '/examples/contacts/';
const LARGEST_BODY = 5_000_000;
const LARGEST_IMPORT = 2000;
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

const addressesOf = (contacts) => new Set(contacts.map(({ email }) => email.toLowerCase()));

function validate({ name, email }, taken) {
  const errors = {};
  if (!name) errors.name = 'Enter a name.';
  if (!isAddress(email)) errors.email = 'Enter an address like ada@example.com.';
  else if (taken.has(email.toLowerCase())) errors.email = 'Another contact has this address.';
  return Object.keys(errors).length ? errors : undefined;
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

  /** One address serves the page and, for the search and the endless list, only its rows. */
  async function list(request, parameters) {
    const query = parameters.get('q') ?? '';
    const before = Number(parameters.get('before')) || Infinity;
    const found = contacts.filter(
      ({ id, name, email }) =>
        id < before && `${name} ${email}`.toLowerCase().includes(query.trim().toLowerCase()),
    );
    const shown = Number(parameters.get('shown')) || 0;
    const editing = parameters.getAll('editing').map(Number);
    const rows =
      views.rows(found, query, { shown, editing }) ||
      (query && before === Infinity ? views.noMatch(query) : '');
    if (request.headers['mix-request']) return [200, rows];
    const parts = { rows, query: views.escape(query), total: views.total(contacts.length) };
    const layout = await readFile(new URL('index.html', import.meta.url), 'utf8');
    return [200, layout.replace(/{{(\w+)}}/g, (_, name) => parts[name])];
  }

  async function update(request, contact) {
    const form = await readForm(request);
    const [name, email] = ['name', 'email'].map((key) => String(form.get(key) ?? '').trim());
    const edited = { id: contact.id, name, email };
    const errors = validate(edited, addressesOf(contacts.filter((other) => other !== contact)));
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
    const file = (await readForm(request)).get('file');
    if (!file?.arrayBuffer) return [422, views.refusal('Choose a file.')];
    const { people, problem } = readPeople(Buffer.from(await file.arrayBuffer()));
    if (problem) return [422, views.refusal(problem)];
    if (people.length > LARGEST_IMPORT) {
      return [422, views.refusal(`The limit is ${LARGEST_IMPORT} contacts for each file.`)];
    }

    const taken = addressesOf(contacts);
    const added = [];
    const skipped = [];
    for (const { line, name, email } of people) {
      const errors = validate({ name, email }, taken);
      if (errors) {
        skipped.push({ line, reason: Object.values(errors).join(' ') });
      } else {
        added.push({ id: ++lastId, name, email });
        taken.add(email.toLowerCase());
      }
    }
    contacts.unshift(...added.reverse());
    if (added.length) announce(`${views.total(added.length)} imported.`);
    return [added.length ? 200 : 422, views.imported(added, skipped)];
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
