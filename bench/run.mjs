// Runs the benchmarks and prints Markdown. See bench/README.md.
import { readdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { profileLanes, timeLanes } from './support/compare.mjs';
import { section } from './support/markdown.mjs';
import { benchPath, installPeers } from './support/peers.mjs';
import { describeMachine, printTargets } from './support/report.mjs';
import { startSession } from './support/session.mjs';
import { FLOOR } from './support/statistics.mjs';

const SUITES = {};
for (const file of readdirSync(benchPath('suites'))) {
  SUITES[file.replace('.mjs', '')] = (await import(`./suites/${file}`)).default;
}

const USAGE = `Usage: node bench/run.mjs [options]

  --suite a,b    the suites to run (default: all)
  --only a,b     the contenders
  --ops a,b      the operations
  --samples n    samples of each operation
  --profile      print CPU profiles of the unminified build in place of times; needs --only
  --json path    where the medians go (default: bench/results.json)

${Object.entries(SUITES)
  .map(([name, { contenders, operations }]) =>
    [name, `--only ${contenders}`, ...(operations ? [`--ops ${operations}`] : [])].join('\n  '),
  )
  .join('\n')}`;

/** The names that a flag lists, or all of them. */
function choose(flag, text, known) {
  const names = text?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  throw new Error(`--${flag} has no "${unknown}". Choose from ${[...new Set(known)].join(', ')}.`);
}

/** What to run: each suite that the flags leave something of. */
function selectRuns(flags) {
  const names = choose('suite', flags.suite, Object.keys(SUITES));
  const offered = (key) => names.flatMap((name) => SUITES[name][key] ?? []);
  const only = choose('only', flags.only, offered('contenders'));
  const ops = choose('ops', flags.ops, offered('operations'));
  if (flags.samples !== undefined && !/^[1-9]\d*$/.test(flags.samples)) {
    throw new Error(`--samples takes a whole number above 0, not "${flags.samples}".`);
  }
  if (flags.profile && !flags.only) throw new Error('--profile needs --only, to say whose.');

  const runs = names
    .map((name) => ({
      name,
      contenders: SUITES[name].contenders.filter((id) => only.includes(id)),
      operations: SUITES[name].operations?.filter((id) => ops.includes(id)),
      samples: Number(flags.samples ?? SUITES[name].samples),
    }))
    .filter(({ contenders }) => contenders.length)
    .filter(({ operations }) => (operations ? operations.length : !flags.ops && !flags.profile));
  if (!runs.length) throw new Error('These options leave nothing to run. See --help.');
  return runs;
}

async function runAll(session, runs, flags) {
  const about = { browser: await session.browser.version(), machine: describeMachine() };
  const compare = (plan) => (flags.profile ? profileLanes : timeLanes)(session, plan);
  const medians = {};
  const targets = [];
  if (!flags.profile) {
    section(
      'Method',
      `\`${['npm run bench', ...(process.argv[2] ? ['--'] : []), ...process.argv.slice(2)].join(' ')}\`, ` +
        `in ${about.browser}, on ${about.machine}.`,
      "Times in the browser are medians of the main thread's CPU time. A mean is a geometric mean " +
        `of ratios, and in the tables' ratios a time counts as at least ${FLOOR} ms. Lower is better.`,
    );
  }

  for (const { name, ...run } of runs) {
    const suite = SUITES[name];
    const started = Date.now();
    process.stderr.write(`${name} `);
    try {
      const results = await suite.run({ session, compare, ...run });
      console.error(` ${Math.round((Date.now() - started) / 1000)} s\n`);
      if (flags.profile) continue;
      medians[name] = results;
      section(suite.title, ...suite.report(results, run.contenders));
      const isPartial = run.operations?.length < suite.operations?.length;
      const label = isPartial ? `${name} (${run.operations.join(', ')})` : name;
      for (const target of suite.targets(results, run.contenders))
        targets.push({ suite: label, ...target });
    } catch (error) {
      // A missed target is a figure, but a broken app is a failure. The other suites still run.
      console.error(`failed: ${error.message}\n`);
      process.exitCode = 1;
    }
  }
  if (flags.profile) return;

  printTargets(targets);
  const record = { ...about, medians, targets };
  writeFileSync(flags.json ?? benchPath('results.json'), JSON.stringify(record, null, 2) + '\n');
}

async function main() {
  const text = { type: 'string' };
  const flag = { type: 'boolean' };
  const { values: flags } = parseArgs({
    options: {
      suite: text,
      only: text,
      ops: text,
      samples: text,
      json: text,
      profile: flag,
      help: flag,
    },
  });
  if (flags.help) return console.log(USAGE);
  const runs = selectRuns(flags);
  installPeers();
  const session = await startSession({ isReadable: flags.profile });
  try {
    await runAll(session, runs, flags);
  } finally {
    await session.close();
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
