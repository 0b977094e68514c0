const ours = (title, notes) => ({ title, isOurs: true, notes });

/**
 * Who is compared. A table app is `apps/<id>.js`, which `notes` describes.
 * `hasMemos`: the table app skips rows that did not change.
 * `lacksCompiler`: the library has a compiler, and runs here without it.
 * `lacksKeys`: rows are matched by position.
 * `isSlow`: takes so long over a table that it gets fewer samples.
 */
export const CONTENDERS = {
  dom: { title: 'Hand-written DOM', notes: 'Clones a row, and delegates clicks' },
  html: ours('blockframe `html`', 'A component with `each`, over plain data'),
  markup: ours('blockframe `markup`', 'A component with keys, over plain data'),
  template: ours('blockframe AppBlock', '`c-for` with `c-key`, over plain data'),
  blockframe: ours('blockframe'),
  ivi: {
    package: 'ivi',
    hasMemos: true,
    lacksCompiler: true,
    notes: 'Row components with `shallowEq`',
  },
  inferno: {
    package: 'inferno',
    hasMemos: true,
    notes: 'Written as its compiler would write it, with `onComponentShouldUpdate`',
  },
  solid: {
    package: 'solid-js',
    lacksCompiler: true,
    notes: 'Its `html` entry, with a signal for each label and `createSelector`',
  },
  'lit-html': { package: 'lit-html', lacksCompiler: true, notes: '`repeat`' },
  preact: {
    package: 'preact',
    hasMemos: true,
    notes: 'Written as JSX compiles, with `shouldComponentUpdate`',
  },
  mithril: { package: 'mithril', notes: 'Keyed, with automatic redraws' },
  slingjs: {
    package: 'slingjs',
    lacksKeys: true,
    isSlow: true,
    notes: 'The `markup` app, without keys, which it lacks, and without `slfor`',
  },
  alpine: { package: 'alpinejs', isSlow: true, notes: '`x-for` with `:key`' },
  'petite-vue': { package: 'petite-vue', isSlow: true, notes: '`v-for` with `:key`' },
  htmx: {},
};

export const titleOf = (id) => CONTENDERS[id].title ?? id;
