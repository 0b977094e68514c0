import { effect, reactive } from 'blockframe';

export const STATUSES = ['open', 'closed'] as const;
export const PRIORITIES = ['low', 'normal', 'high'] as const;

export interface Summary {
  id: number;
  title: string;
  status: (typeof STATUSES)[number];
  priority: (typeof PRIORITIES)[number];
}

export interface Issue extends Summary {
  author: string;
  description: string;
}

export type Draft = Pick<Issue, 'title' | 'description' | 'priority'>;

/** A name stands in for a real login's token. */
export const session = reactive({ user: sessionStorage.getItem('tracker-user') });
effect(() => {
  if (session.user === null) sessionStorage.removeItem('tracker-user');
  else sessionStorage.setItem('tracker-user', session.user);
});

/** The server fails every request that has this cookie. */
export const server = reactive({ isDown: document.cookie.includes('tracker-outage=true') });
effect(() => {
  document.cookie = `tracker-outage=${server.isDown}; path=/examples/tracker/; samesite=strict`;
});

async function request<T>(method: string, path: string, body?: object, signal?: AbortSignal) {
  const response = await fetch(`/examples/tracker/api/${path}`, {
    method,
    signal,
    headers: { 'content-type': 'application/json', user: encodeURIComponent(session.user ?? '') },
    body: JSON.stringify(body),
  });
  const reply = await response.json();
  if (!response.ok) throw new Error(reply.error);
  return reply as T;
}

const get = <T>(path: string, signal: AbortSignal) => request<T>('GET', path, undefined, signal);

export const getIssues = (filters: URLSearchParams, signal: AbortSignal) =>
  get<Summary[]>(`issues?${filters}`, signal);

/** Reactive, so that the page can show an edit before the server has it. */
export const getIssue = async (id: string, signal: AbortSignal) =>
  reactive(await get<Issue>(`issues/${encodeURIComponent(id)}`, signal));

export const getHistory = (id: number, signal: AbortSignal) =>
  get<string[]>(`issues/${id}/history`, signal);

export const createIssue = (draft: Draft) => request<Issue>('POST', 'issues', draft);

export const updateIssue = (id: number, changes: Partial<Issue>) =>
  request<Issue>('PATCH', `issues/${id}`, changes);

export const deleteIssue = (id: number) => request<Issue>('DELETE', `issues/${id}`);
