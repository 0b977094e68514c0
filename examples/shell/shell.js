{
  const { createBlock, html, mount } = Framework;

  const shell = createBlock('shell').initState({ problem: '' }, true);
  const basket = shell.connect('basket');

  shell.run((env) => {
    env.config({
      assets: {
        catalogue: { js: ['catalogue.js'], css: ['catalogue.css'] },
        basket: { js: [{ src: 'basket.mjs', type: 'module' }], css: ['basket.css'] },
      },
    });
    env.freeze();
  });

  /** Resolves with whether the block is ready. After a failure, the next call tries again. */
  async function open(name) {
    const problem = await shell.activate(name).then(
      () => '',
      () => `The ${name} could not be loaded. Please try again.`,
    );
    await shell.setState('note how loading went', (state) => (state.problem = problem));
    return !problem;
  }

  shell.addMethods({ open });

  for (const button of document.querySelectorAll('[data-opens]')) {
    const name = button.dataset.opens;
    button.addEventListener('click', async () => {
      if (await open(name)) document.getElementById(`${name}-title`).focus();
    });
  }

  // `basket.state` is null until that block has loaded. The view follows it from then on.
  const count = () => basket.state?.lines.reduce((sum, { quantity }) => sum + quantity, 0) ?? 0;
  mount(
    'status',
    () => html`
      <p role="status">In your basket: <span class="badge">${count()}</span></p>
      <p role="alert" class="notice error">${shell.state.problem}</p>`,
  );
}
