/** Each folder of examples/, with its files in the order to read them. */
export const EXAMPLES = [
  {
    folder: 'counter',
    title: 'Counter',
    summary: 'The smallest start: one counter, as a function view and as a component.',
    files: ['counter.js', 'index.html'],
  },
  {
    folder: 'todomvc',
    title: 'TodoMVC',
    summary: 'An HTML template with directives, over reactive data.',
    files: ['index.html', 'app.js', 'todomvc.css'],
  },
  {
    folder: 'directory',
    title: 'Directory',
    summary: 'A template that searches a JSON API as you type.',
    files: ['index.html', 'app.js', 'server.mjs', 'directory.css'],
  },
  {
    folder: 'contacts',
    title: 'Contacts',
    summary: 'HTML from the server: search, editing in place, an upload and a stream.',
    files: ['index.html', 'views.mjs', 'server.mjs', 'contacts.js', 'contacts.css'],
  },
  {
    folder: 'library',
    title: 'Library',
    summary: 'The router, with deep links, guards and a lazy page.',
    files: ['app.js', 'pages.js', 'report.js', 'library.js', 'index.html', 'library.css'],
  },
  {
    folder: 'invoice',
    title: 'Invoice',
    summary: 'One logic block gives the totals and the errors, in the page and on the server.',
    files: ['rules.mjs', 'invoice.mjs', 'server.mjs', 'index.html', 'invoice.css'],
  },
  {
    folder: 'shell',
    title: 'Tea shop',
    summary: 'Blocks that are built apart, load on demand and share state.',
    files: ['shell.js', 'catalogue.js', 'basket.mjs', 'index.html', 'catalogue.css', 'basket.css'],
  },
  {
    folder: 'orders',
    title: 'Order desk',
    summary: 'Every part at once: a live list, an editor and a report.',
    files: [
      'index.html',
      'views.mjs',
      'rules.mjs',
      'editor.mjs',
      'desk.mjs',
      'report.js',
      'server.mjs',
      'orders.css',
    ],
  },
];
