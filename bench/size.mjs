// Prints what the bundles in dist/ weigh, and fails when one has outgrown bench/size.json.
//   --record  writes the present figures to bench/size.json
//   --files   gives the shares file by file, and for the small apps too
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { bundleApp, filesOf } from './support/bundles.mjs';
import { figure, section, table } from './support/markdown.mjs';

const RECORD = new URL('size.json', import.meta.url);
const APP = ['render', 'html', 'each', 'reactive', 'component'];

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

const dist = (name) => readFileSync(new URL(`../dist/framework.${name}`, import.meta.url), 'utf8');
const script = (key, name, limit) => ({
  key,
  title: `\`dist/framework.${name}\``,
  code: dist(name),
  limit,
});
const app = async (key, names, limit) => ({
  key,
  title: `An app of ${names.map((name) => `\`${name}\``).join(', ')}`,
  limit,
  ...(await bundleApp(names, dist('mjs.map'))),
});

const bundles = [
  script('whole', 'min.js', 75_000),
  script('site', 'site.min.js', 50_000),
  script('alpine', 'alpine.min.js', 7000),
  script('htmx', 'htmx.min.js', 9000),
  await app('app', APP, 14_000),
  await app('markup', ['markup', 'textNode', 'mount']),
  await app('logic', ['Block', 'value', 'fields']),
];
const everything = { ...bundles[0], files: filesOf(bundles[0].code, dist('min.js.map')) };
const sizes = Object.fromEntries(bundles.map(({ key, code }) => [key, gzipped(code)]));

if (flags.record) writeFileSync(RECORD, JSON.stringify(sizes, null, 2) + '\n');
const recorded = JSON.parse(readFileSync(RECORD, 'utf8'));

section(
  'Size',
  'In bytes; gzip at level 9.',
  table(
    ['Bundle', 'Minified', 'Gzipped', 'Budget', 'Result'],
    bundles.map(({ key, title, code, limit }) => [
      title,
      ...[Buffer.byteLength(code), sizes[key]].map((bytes) => figure(bytes)),
      ...(limit ? [figure(limit), sizes[key] <= limit ? 'met' : 'missed'] : ['', '']),
    ]),
  ),
);
section(
  'Shares',
  '"Gzipped" is what the bundle loses without that part. Parts compress better together, so ' +
    'the column adds up to less than the whole.',
  shares(everything, flags.files ? String : partOf),
);
if (flags.files)
  for (const each of bundles.filter(({ files }) => files))
    section(each.title, shares(each, String));

for (const { key, title } of bundles) {
  if (sizes[key] <= recorded[key]) continue;
  console.error(
    `${title} has grown from ${figure(recorded[key])} to ${figure(sizes[key])} bytes. ` +
      'If that is intended, run "npm run size -- --record".',
  );
  process.exitCode = 1;
}
