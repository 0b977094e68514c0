// Compiled, and never run, by types.test.js. Each `@ts-expect-error` line must fail.
import { addRoute, component, html, navigate, redirect } from 'blockframe';
import type { RouteDefinition, RouteProps } from 'blockframe';

declare function getBook(isbn: string, signal: AbortSignal): Promise<{ title: string }>;
declare const anyPattern: string;

const Book = component(
  (props: RouteProps<{ isbn: string }, { title: string }>) => () => props.data.title,
);

addRoute('book/:isbn/:tab?', {
  root: 'page',
  data: async ({ params, signal }) => (params.tab ? redirect('') : getBook(params.isbn, signal)),
  title: ({ data, query }) => data.title + query.get('q'),
  component: Book,
});

// @ts-expect-error: a misspelt parameter
addRoute('book/:isbn', { data: ({ params }) => params.isnb });
// @ts-expect-error: an optional one may be missing
addRoute('book/:isbn?', { title: ({ params }) => params.isbn.trim() });
// @ts-expect-error: a group is no parameter
addRoute('(?:new|old)/:id', { title: ({ params }) => params['new|old)'] });
// @ts-expect-error: the component needs another parameter
addRoute('book/:id', { component: Book });
// @ts-expect-error: the component needs other data
addRoute('book/:isbn', { data: () => 7, component: Book });
// @ts-expect-error: so does the lazy one
addRoute('book/:isbn', { data: () => 7, load: async () => ({ default: Book }) });

addRoute('book/:isbn', {
  data: ({ params, signal }) => getBook(params.isbn, signal),
  // @ts-expect-error: a misspelt field of the data
  title: ({ data }) => data.titel,
});

addRoute('shelf/:shelf', {
  root: 'page',
  error: (error, retry) => html`<button onclick=${retry}>${error.message}</button>`,
  children: {
    ':isbn': {
      data: ({ params, signal }) => getBook(params.shelf + params.isbn, signal),
      component: Book,
      children: {
        'page/:page': { title: ({ params }) => params.shelf + params.isbn + params.page },
        // @ts-expect-error: a sibling's parameter
        'note/:note': { title: ({ params }) => params.page },
      },
    },
    // @ts-expect-error: a misspelt parameter of a child
    'author/:name': { title: ({ params }) => params.nmae },
    // @ts-expect-error: a misspelt field of a child's data
    count: { data: async () => ({ total: 1 }), title: ({ data }) => data.totl },
  },
});

addRoute('shelf', {
  children: {
    // @ts-expect-error: the child's component needs other data
    ':isbn': { data: ({ params }) => params.isbn, component: Book },
  },
});

addRoute('shelf/:shelf', {
  component: component((props) => () => props.params.shelf),
  children: {
    ':isbn': {
      data: ({ params, signal }) => getBook(params.isbn, signal),
      title: ({ data }) => data.title,
    },
  },
});

addRoute('shelf', {
  children: {
    new: { component: component(() => () => 'New') },
    book: {
      children: {
        // @ts-expect-error: the grandchild's component needs other data
        ':isbn': { data: ({ params }) => params.isbn, component: Book },
      },
    },
  },
});

addRoute('shelf', {
  children: {
    book: {
      children: {
        // @ts-expect-error: a misspelt field of a grandchild's data
        count: { data: async () => ({ total: 1 }), title: ({ data }) => data.totl },
      },
    },
  },
});

interface Filters {
  page: number;
  tag?: string;
}
declare const filters: Filters;
navigate('shelf', { query: filters });
// @ts-expect-error: an object has no form in a query
redirect('shelf', { filters });

const definition: RouteDefinition = { root: 'page', component: () => 'Shelf' };
addRoute('shelf', definition);
addRoute(anyPattern, { title: ({ params }) => params.anything });

export const hasArrived: Promise<boolean> = navigate('shelf', { query: { page: 2, tag: ['a'] } });
