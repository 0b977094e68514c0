// The tracker's JSON API, its page under every path, and its TypeScript without the types.
import { readFile } from 'node:fs/promises';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

const BASE = '/examples/tracker/';

/** Long enough for loading states and optimistic edits to be seen. */
const LATENCY = 250;

const CHOICES = { status: ['open', 'closed'], priority: ['low', 'normal', 'high'] };
const PARTS = ['Search', 'Export', 'Checkout', 'The editor', 'Upload', 'The calendar', 'Sync'];
const FAULTS = ['is slow', 'loses the focus', 'shows old data', 'fails', 'skips a row'];
const PLACES = [
  'on phones',
  'after a reload',
  'in dark mode',
  'when offline',
  'for guests',
  'at midnight',
];
const AUTHORS = ['Amara', 'Bo', 'Chidi', 'Dagny', 'Emil'];

function sampleIssue(id) {
  const pick = (list, step = 1) => list[Math.floor(id / step) % list.length];
  const title = `${pick(PARTS)} ${pick(FAULTS)} ${pick(PLACES)}`;
  const author = pick(AUTHORS, 2);
  return {
    id,
    title,
    author,
    status: id % 4 === 3 ? 'closed' : 'open',
    priority: pick(CHOICES.priority, 2),
    description: `${title}. It happens about one time in ${2 + (id % 9)}.`,
    history: [`${author} opened it.`],
  };
}

const refusal = (status, error) => [status, { error }];

function search(issues, query) {
  const words = (query.get('q') ?? '').toLowerCase().split(/\s+/);
  const matches = (issue) =>
    words.every((word) => `#${issue.id} ${issue.title}`.toLowerCase().includes(word)) &&
    Object.keys(CHOICES).every((name) => !query.get(name) || query.get(name) === issue[name]);
  return [...issues.values()]
    .filter(matches)
    .reverse()
    .map(({ id, title, status, priority }) => ({ id, title, status, priority }));
}

function createApi() {
  let lastId = 10_000;
  const issues = new Map(Array.from({ length: lastId }, (_, at) => [at + 1, sampleIssue(at + 1)]));

  function create({ title, description = '', priority }, author) {
    if (typeof title !== 'string' || !title.trim()) return refusal(422, 'It needs a title.');
    if (!CHOICES.priority.includes(priority)) return refusal(422, 'It needs a priority.');
    const history = [`${author} opened it.`];
    const issue = {
      id: ++lastId,
      title,
      description: String(description),
      priority,
      author,
      history,
    };
    issues.set(issue.id, Object.assign(issue, { status: 'open' }));
    return [201, issue];
  }

  function update(issue, { status }, user) {
    if (!CHOICES.status.includes(status)) return refusal(422, 'It is open or closed.');
    issue.status = status;
    issue.history.push(`${user} ${status === 'open' ? 'reopened' : 'closed'} it.`);
    return [200, issue];
  }

  return (method, path, query, body, user) => {
    if (!user) return refusal(401, 'Log in first.');
    const [, id, rest = ''] = /^issues\/([^/]+)(.*)/.exec(path) ?? [];
    const issue = issues.get(Number(id));
    if (id && !issue) return refusal(404, 'There is no such issue.');
    const actions = {
      'GET issues': () => [200, search(issues, query)],
      'POST issues': () => create(body, user),
      'GET issues/:id': () => [200, issue],
      'GET issues/:id/history': () => [200, issue.history],
      'PATCH issues/:id': () => update(issue, body, user),
      'DELETE issues/:id': () => issues.delete(issue.id) && [200, issue],
    };
    const action = actions[`${method} ${id ? `issues/:id${rest}` : path}`];
    return action?.() ?? refusal(404, 'The API has no such address.');
  };
}

const read = (name) => readFile(new URL(name, import.meta.url), 'utf8').catch(() => undefined);

const scripts = new Map();

/** What a bundler would do: drops the types, and says where the package is. */
async function toJavaScript(source) {
  if (!scripts.has(source)) {
    const { default: ts } = await import('typescript');
    const compilerOptions = { target: 'ES2022', module: 'ESNext', verbatimModuleSyntax: true };
    const { outputText } = ts.transpileModule(source, { compilerOptions });
    scripts.set(source, outputText.replace("from 'blockframe'", "from '/dist/framework.mjs'"));
  }
  return scripts.get(source);
}

export default function createBackend() {
  const api = createApi();

  async function answerApi(request, path, query) {
    try {
      const body = /^(POST|PATCH)$/.test(request.method) ? await json(request) : {};
      const user = decodeURIComponent(request.headers.user ?? '');
      return api(request.method, path, query, body ?? {}, user);
    } catch {
      return refusal(400, 'The request could not be read.');
    }
  }

  return async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const path = pathname.slice(BASE.length);
    const isDown = request.headers.cookie?.includes('tracker-outage=true');
    const send = (status, type, body) => {
      const headers = { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' };
      response.writeHead(status, headers).end(body);
      return true;
    };

    if (path.startsWith('api/')) {
      await sleep(LATENCY);
      const [status, body] = isDown
        ? refusal(503, 'The server is down.')
        : await answerApi(request, path.slice('api/'.length), searchParams);
      return send(status, 'application/json', JSON.stringify(body));
    }
    // The page that is loaded on demand fails too.
    if (isDown && path === 'issue.js') return send(503, 'text/plain', 'The server is down.');

    const [, name, extension] = /^([\w-]+)\.(\w+)$/.exec(path) ?? [];
    if (!name) return send(200, 'text/html', await read('index.html'));
    const source = /^[jt]s$/.test(extension) && (await read(`${name}.ts`));
    if (!source) return false;
    if (extension === 'ts') return send(200, 'text/plain', source);
    return send(200, 'text/javascript', await toJavaScript(source));
  };
}
