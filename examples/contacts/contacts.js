// Everything else on this page is attributes.
const progress = document.querySelector('#progress');
const fault = document.querySelector('#fault');

document.addEventListener('mix:progress', ({ detail }) => {
  progress.value = detail.loaded / detail.total;
});

// Back restores the list as it was, so the list asks the server what has changed since. The search
// field stands outside the list, and follows the address.
addEventListener('popstate', () => {
  document.querySelector('#search').value = new URLSearchParams(location.search).get('q') ?? '';
  setTimeout(() => dispatchEvent(new Event('stale')));
});

document.addEventListener('mix:request', ({ target, detail }) => {
  fault.textContent = '';
  if (target.id !== 'contacts') return;
  // Asks for as many rows as the user has scrolled through, with the open editors still open.
  detail.url += `&shown=${target.querySelectorAll('[id^=contact-]').length}`;
  for (const form of target.querySelectorAll('form')) {
    detail.url += `&editing=${form.parentElement.id.replace('contact-', '')}`;
  }
});

document.addEventListener('mix:error', ({ target, detail }) => {
  // The stream reconnects by itself.
  if (target.matches('[mix-stream]')) return;
  fault.textContent =
    detail.status === 404
      ? 'That contact no longer exists.'
      : 'That did not work. Please try again.';
});
