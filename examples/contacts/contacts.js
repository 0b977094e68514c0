// Everything else on this page is attributes.
const progress = document.querySelector('#progress');
const fault = document.querySelector('#fault');

document.addEventListener('mix:progress', ({ detail }) => {
  progress.value = detail.loaded / detail.total;
});

// Back restores the list. The search field stands outside it, so it follows the address.
addEventListener('popstate', () => {
  document.querySelector('#search').value = new URLSearchParams(location.search).get('q') ?? '';
});

document.addEventListener('mix:request', () => {
  fault.textContent = '';
});

document.addEventListener('mix:error', ({ target, detail }) => {
  // The stream reconnects by itself.
  if (target.matches('[mix-stream]')) return;
  fault.textContent =
    detail.status === 404
      ? 'That contact no longer exists.'
      : 'That did not work. Please try again.';
});
