// Marked `mix-rerun`. It draws once in the page that it finds, and leaves a function for the next script.
{
  const report = document.getElementById('report');
  report.replaceChildren(`A chart of ${report.dataset.count} tickets`);
  window.captionOf = (name) => `Drawn for ${name}`;
}
