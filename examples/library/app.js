import { account } from './library.js';
import { book, currentBook, loans, menu, notFound, shelf, signIn, suggest } from './pages.js';

const { addRoute, getRoute, mount, route } = Framework;
const root = 'page';

addRoute('shelf', { root, title: 'Shelf', component: shelf });
addRoute('book/:id', { root, title: () => currentBook()?.title ?? 'Not found', component: book });
addRoute('sign-in', { root, title: 'Sign in', component: signIn });
addRoute('loans', {
  root,
  title: 'Loans',
  component: loans,
  onActivationCheck: () => account.member,
  onActivationFail: {
    route: 'sign-in',
    params: { notice: 'Loans are for members.', next: 'loans' },
  },
});
addRoute('suggest', {
  root,
  title: 'Suggest a book',
  component: suggest,
  onCanDeactivate() {
    if (account.draft && confirm('Discard your suggestion?')) account.draft = '';
    return !account.draft;
  },
});
addRoute('report', { root, title: 'Report', load: () => import('./report.js') });
addRoute('.*', { root, title: 'Not found', component: notFound });

mount('menu', menu);

// Giving the first entry a path keeps Back from stopping at an address with no route.
if (!getRoute()) history.replaceState(history.state, '', '#shelf');
route(getRoute());
