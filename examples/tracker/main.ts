import { addRoute, configureRouter, getRoute, navigate, redirect, render } from 'blockframe';
import type { RouteRequest } from 'blockframe';
import { getIssue, getIssues, session } from './api.js';
import { ErrorPage, Header, Layout, NotFound } from './layout.js';
import { IssueList } from './list.js';
import { Login } from './login.js';
import { NewIssue } from './new-issue.js';

// A browser remembers an import that failed, so each later attempt needs an address of its own.
let attempts = 0;
const loadIssuePage = (): Promise<typeof import('./issue.js')> =>
  import(`./issue.js?attempt=${++attempts}`);

configureRouter({ mode: 'path', base: '/examples/tracker/' });

addRoute('login', { root: 'page', title: 'Log in', component: Login });
addRoute('', {
  root: 'page',
  title: 'Tracker',
  component: Layout,
  error: ErrorPage,
  onActivationCheck: () => session.user !== null || redirect('login'),
  children: {
    '': { data: () => redirect('issues') },
    issues: {
      title: 'Issues',
      data: ({ query, signal }) => getIssues(query, signal),
      component: IssueList,
    },
    'issues/new': { title: 'New issue', component: NewIssue },
    'issues/:id': {
      // With the annotation, TypeScript knows the type of `data` in the title.
      data: ({ params, signal }: RouteRequest<{ id: string }>) => getIssue(params.id, signal),
      title: ({ data }) => `#${data.id} ${data.title}`,
      load: loadIssuePage,
    },
    '.*': { title: 'Not found', component: NotFound },
  },
});

render('header', Header);
navigate(getRoute());
