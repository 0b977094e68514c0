{
  const { createBlock, html, mount } = Framework;

  const TEAS = [
    { name: 'Assam', note: 'Malty and strong', cents: 640 },
    { name: 'Sencha', note: 'Green and grassy', cents: 890 },
    { name: 'Rooibos', note: 'Sweet, with no caffeine', cents: 520 },
  ];

  const catalogue = createBlock('catalogue');
  const shell = catalogue.connect('shell');
  const basket = catalogue.connect('basket');

  async function add({ name, cents }) {
    if (await shell.methods.open('basket')) basket.methods.add(name, cents);
  }

  const teaRow = (tea) => html`
    <li class="tea">
      <span><strong>${tea.name}</strong><br><span class="muted">${tea.note}</span></span>
      <span class="number">€${(tea.cents / 100).toFixed(2)}</span>
      <button aria-label="Add ${tea.name}" onclick=${() => add(tea)}>Add</button>
    </li>`;

  catalogue.onActivate(() => {
    mount('catalogue', () => html`<ul class="plain">${TEAS.map(teaRow)}</ul>`);
  });
}
