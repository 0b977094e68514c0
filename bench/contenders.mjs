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
  'html-reactive': ours('blockframe `html`, reactive', '`each` and `selector`, over reactive data'),
  'html-components': ours('blockframe `component`', 'The same, with a component for each row'),
  'markup-reactive': ours('blockframe `markup`, reactive', 'The same app, over reactive data'),
  'template-reactive': ours('blockframe AppBlock, reactive', 'The same app, over reactive data'),
  island: ours('blockframe island', '`c-for` with `c-key` and `c-text`, over reactive data'),
  blockframe: ours('blockframe'),
  site: ours('blockframe, the site build'),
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
  'solid-components': {
    title: 'solid, components',
    package: 'solid-js',
    lacksCompiler: true,
    notes: 'The same, with a component for each row',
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
  'alpine-add-on': { title: 'blockframe with its Alpine add-on' },
  htmx: {},
  turbo: { title: 'Turbo' },
};

export const titleOf = (id) => CONTENDERS[id].title ?? id;
