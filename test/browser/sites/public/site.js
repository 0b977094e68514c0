// Marked `mix-once`. If it ran twice, a click would count twice.
document.addEventListener('click', ({ target }) => {
  if (target.id === 'count')
    target.textContent = `Clicks: ${Number(target.textContent.slice(8)) + 1}`;
});
