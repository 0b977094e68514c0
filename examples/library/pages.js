import { account, books } from './library.js';

const { each, getPathParams, getRouteParams, getRouteQuery, getRouteSegments, html, route } =
  Framework;

const byId = (book) => book.id;
const linkTo = (book) => html`<a href="#book/${encodeURIComponent(book.id)}">${book.title}</a>`;

export const currentBook = () => books.find(({ id }) => id === getPathParams().id);

export function menu() {
  const link = (path, text) =>
    html`<a href="#${path}" aria-current=${getRouteSegments()[0] === path ? 'page' : null}>${text}</a>`;
  return html`
    ${link('shelf', 'Shelf')} ${link('loans', `Loans (${account.loans.size})`)}
    ${link('suggest', 'Suggest a book')} ${link('report', 'Report')}
  `;
}

export function shelf() {
  const query = getRouteQuery().get('q') ?? '';
  const found = books.filter(({ title, author }) =>
    `${title} ${author}`.toLowerCase().includes(query.toLowerCase()),
  );
  const search = (event) => {
    event.preventDefault();
    route(`shelf?${new URLSearchParams(new FormData(event.currentTarget))}`);
  };
  const card = (book) => html`
    <li class="card">
      <h3>${linkTo(book)}</h3>
      <p class="muted">${book.author}, ${book.year} ${account.loans.has(book.id) && html`<span class="badge">Borrowed</span>`}</p>
    </li>
  `;
  return html`
    <h2>Shelf</h2>
    <div class="stack">
      <form class="row" role="search" onsubmit=${search}>
        <input class="grow" type="search" name="q" value=${query} aria-label="Title or author" placeholder="Title or author" />
        <button>Search</button>
      </form>
      <p class="muted" role="status">${found.length} of ${books.length} books</p>
      <ul class="plain grid books">${each(found, byId, card)}</ul>
    </div>
  `;
}

export function book() {
  const shown = currentBook();
  if (!shown) return notFound();
  const borrow = () => {
    account.loans.add(shown.id);
    route('loans');
  };
  const action = () => {
    if (!account.member) return html`<a href="#sign-in">Sign in to borrow it</a>`;
    if (account.loans.has(shown.id)) return 'You have borrowed this book.';
    return html`<button id="borrow" onclick=${borrow}>Borrow</button>`;
  };
  return html`
    <article class="card">
      <h2>${shown.title}</h2>
      <p class="muted">By ${shown.author}, first published in ${shown.year}.</p>
      <p>${action}</p>
    </article>
  `;
}

export function loans() {
  const borrowed = books.filter(({ id }) => account.loans.has(id));
  const row = (book) => html`
    <li class="card spread">
      ${linkTo(book)}
      <button class="secondary" aria-label="Return ${book.title}" onclick=${() => account.loans.delete(book.id)}>Return</button>
    </li>
  `;
  return html`
    <h2>Loans of ${account.member}</h2>
    ${borrowed.length ? html`<ul class="plain stack">${each(borrowed, byId, row)}</ul>` : html`<p>Nothing yet. Pick a book from <a href="#shelf">the shelf</a>.</p>`}
  `;
}

export function signIn() {
  const { notice, next = 'shelf' } = getRouteParams();
  const submit = (event) => {
    event.preventDefault();
    account.member = new FormData(event.currentTarget).get('member').trim();
    route(next);
  };
  return html`
    <h2>Sign in</h2>
    ${notice && html`<p class="notice">${notice}</p>`}
    <form class="card" onsubmit=${submit}>
      <label>Any name will do <input name="member" required pattern=".*\\S.*" autocomplete="name" /></label>
      <button>Sign in</button>
    </form>
  `;
}

export function suggest() {
  const submit = (event) => {
    event.preventDefault();
    account.suggestions.push(account.draft);
    account.draft = '';
  };
  return html`
    <h2>Suggest a book</h2>
    <form class="card" onsubmit=${submit}>
      <label>Title <input name="title" required value=${account.draft} oninput=${(event) => (account.draft = event.target.value)} /></label>
      <p class="muted">Type something and press Back: a guard asks before your text is lost.</p>
      <button>Suggest</button>
    </form>
    <p role="status">${account.suggestions.length > 0 && `Suggested: ${account.suggestions.join(', ')}`}</p>
  `;
}

export const notFound = () => html`
  <h2>Not found</h2>
  <p>There is nothing at this address. Go to <a href="#shelf">the shelf</a>.</p>
`;
