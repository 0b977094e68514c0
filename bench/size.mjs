// Prints what the bundles in dist/ weigh, and fails when one has outgrown bench/size.json.
//   --record  writes the present figures to bench/size.json
//   --files   gives the shares file by file, and for the small apps too
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { bundleApp, traceLines } from './support/bundles.mjs';
import { figure, section, table } from './support/markdown.mjs';

const RECORD = new URL('size.json', import.meta.url);
const LOGIC = `Block value fields memo reduce option createFieldReducer wrapHandler createHandler
  memoHandler onCreateHandler composeHandlers extend copy inherit withHandler updateArray isBlock
  isHandler isFieldReducer`.split(/\s+/);

const gzipped = (code) => gzipSync(code, { level: 9 }).length;
const partOf = (file) => file.replace(/\/.*/, '');

function shares({ code, files }, groupOf) {
  const groups = files.map(groupOf);
  const characters = code.split('');
  const whole = gzipped(code);
  const rows = [...new Set(groups)].map((group) => {
    const rest = characters.filter((_, index) => groups[index] !== group).join('');
    return { group, minified: code.length - rest.length, saved: whole - gzipped(rest) };
  });
  const sum = rows.reduce((total, { saved }) => total + saved, 0);
  return table(
    ['Part', 'Minified', 'Gzipped', 'Share'],
    rows
      .sort((a, b) => b.saved - a.saved)
      .map(({ group, minified, saved }) => [
        group,
        figure(minified),
        figure(saved),
        `${figure((100 * saved) / sum, 1)}%`,
      ]),
  );
}

const { values: flags } = parseArgs({
  options: { record: { type: 'boolean' }, files: { type: 'boolean' } },
});

const lineFiles = await traceLines();
const [everything, markup, logic] = await Promise.all(
  [null, ['markup', 'textNode', 'mount'], LOGIC].map((names) => bundleApp(names, lineFiles)),
);
const script = readFileSync(new URL('../dist/framework.min.js', import.meta.url), 'utf8');
const bundles = [
  { key: 'whole', title: '`dist/framework.min.js`', code: script },
  { key: 'markup', title: 'An app of `markup`, `textNode` and `mount`', ...markup },
  { key: 'logic', title: 'An app of `Block` and its helpers', ...logic },
];
const sizes = Object.fromEntries(bundles.map(({ key, code }) => [key, gzipped(code)]));

if (flags.record) writeFileSync(RECORD, JSON.stringify(sizes, null, 2) + '\n');
const recorded = JSON.parse(readFileSync(RECORD, 'utf8'));

section(
  'Size',
  'In bytes; gzip at level 9.',
  table(
    ['Bundle', 'Minified', 'Gzipped', 'Recorded'],
    bundles.map(({ key, title, code }) => [
      title,
      ...[Buffer.byteLength(code), sizes[key], recorded[key]].map((bytes) => figure(bytes)),
    ]),
  ),
);
section(
  'Shares',
  '"Gzipped" is what the bundle loses without that part. Parts compress better together, so ' +
    'the column adds up to less than the whole.',
  shares(everything, flags.files ? String : partOf),
);
if (flags.files) for (const app of bundles.slice(1)) section(app.title, shares(app, String));

const under = (title, size, limit) => [
  `${title}: under ${figure(limit)}`,
  figure(size),
  size < limit ? 'met' : 'missed',
];
const without = (title, app, what, filePattern, codePattern) => {
  const found = [...new Set(app.files)].filter((file) => filePattern.test(file));
  found.push(...new Set(codePattern && app.code.match(codePattern)));
  return [`${title}: no ${what}`, found.join(', ') || 'none', found.length ? 'missed' : 'met'];
};
section(
  'Size targets',
  table(
    ['Target', 'Measured', 'Result'],
    [
      under('Whole bundle', sizes.whole, 40_500),
      under('Whole bundle, aim', sizes.whole, 33_200),
      under('`markup` app', sizes.markup, 9_000),
      under('`markup` app, aim', sizes.markup, 7_000),
      without('`markup` app', markup, '`html` scanner', /^vdom\/scanner/),
      without('`markup` app', markup, 'proxies', /^reactive\/proxies/, /new Proxy/g),
      without('`markup` app', markup, 'Idiomorph', /^idiomorph$/),
      without('`Block` app', logic, 'DOM code', /^vdom\//, /\b(document|window)\b/g),
      without('`Block` app', logic, 'Idiomorph', /^idiomorph$/),
    ],
  ),
);

for (const { key, title } of bundles) {
  if (sizes[key] <= recorded[key]) continue;
  console.error(
    `${title} has grown from ${figure(recorded[key])} to ${figure(sizes[key])} bytes. ` +
      'If that is intended, run "npm run size -- --record".',
  );
  process.exitCode = 1;
}
