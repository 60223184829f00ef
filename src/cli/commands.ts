// What each of the `waybill` command's verbs does. Results go to standard output, progress to standard error.

import { randomInt } from 'node:crypto';
import { generateWorld } from '../sim/generate/generate.ts';
import { checkWorldOptions, defaultWorldOptions, WORLD_OPTION_LIMITS } from '../sim/generate/options.ts';
import { finishMonth } from '../sim/step.ts';
import { reportMonth, takeCensus } from '../worker/reports.ts';
import { required, UsageError, type Arguments, type Syntax } from './arguments.ts';
import { IMAGE_VERBS } from './image-verbs.ts';
import { openPakset } from './pak-files.ts';
import { listObjects } from './pak-list.ts';
import { PAK_VERBS } from './pak-verbs.ts';
import { loadWorld, openCatalog, requireWritable, storeWorld } from './save-files.ts';

export interface Verb extends Syntax {
  usage: string;
  run(args: Arguments): Promise<void>;
}

export const VERBS: Record<string, Verb> = {
  play: {
    usage: '[play] [--pak DIR] [--port N]',
    options: ['pak', 'port'],
    run: serve,
  },
  new: {
    usage: 'new --out FILE [--size WxH] [--towns N] [--seed N] [--year N] [--pak DIR]',
    options: ['out', 'size', 'towns', 'seed', 'year', 'pak'],
    run: createWorld,
  },
  inspect: {
    usage: 'inspect SAVE [--json] [--pak DIR]',
    operand: 'SAVE',
    options: ['pak'],
    json: true,
    run: inspect,
  },
  run: {
    usage: 'run SAVE --months N [--out FILE] [--json] [--pak DIR]',
    operand: 'SAVE',
    options: ['months', 'out', 'pak'],
    json: true,
    run: runMonths,
  },
  'pak list': {
    usage: 'pak list DIR [--json]',
    operand: 'DIR',
    options: [],
    json: true,
    run: listPakset,
  },
  ...PAK_VERBS,
  ...IMAGE_VERBS,
};

async function serve(args: Arguments): Promise<void> {
  const options = { pak: args.text('pak'), port: args.integer('port', { min: 0, max: 65_535 }) };
  // Loaded on demand: it brings in the site's build tools.
  const { play } = await import('./play.ts');
  await play(options);
}

async function createWorld(args: Arguments): Promise<void> {
  const out = required(args.text('out'), 'out');
  const size = /^(\d+)(?:[x×](\d+))?$/i.exec(args.text('size') ?? '256');
  if (!size) throw new UsageError(`--size must look like 256x256, not '${args.text('size')}'.`);
  const seed = args.integer('seed', WORLD_OPTION_LIMITS.seed) ?? randomInt(1_000_000);
  const options = defaultWorldOptions(Number(size[1]), Number(size[2] ?? size[1]), seed);
  options.towns = args.integer('towns', WORLD_OPTION_LIMITS.towns) ?? options.towns;
  options.year = args.integer('year', WORLD_OPTION_LIMITS.year);
  const fault = checkWorldOptions(options);
  if (fault) throw new UsageError(fault);
  await requireWritable(out);

  let shown = '';
  const world = generateWorld(await openCatalog(args.text('pak')), options, (_fraction, stage) => {
    if (stage !== shown) console.error(`${(shown = stage)}…`);
  });
  await storeWorld(out, world);
  if (world.towns.size < options.towns)
    console.error(`The land had room for only ${world.towns.size} towns.`);
  const { width, height } = options;
  console.log(
    `${out}: ${width}x${height}, seed ${seed}, ${world.towns.size} towns, ${world.factories.size} factories`,
  );
}

async function inspect(args: Arguments): Promise<void> {
  const census = takeCensus(await loadWorld(args.operand, args.text('pak')));
  if (args.json) return console.log(JSON.stringify(census));
  for (const [name, value] of Object.entries(census)) {
    console.log(`${name.padEnd(10)} ${Array.isArray(value) ? value.length : value}`);
  }
}

async function runMonths(args: Arguments): Promise<void> {
  const months = required(args.integer('months', { min: 0, max: 1_000_000 }), 'months');
  const out = args.text('out');
  if (out !== undefined) await requireWritable(out);
  const world = await loadWorld(args.operand, args.text('pak'));
  finishMonth(world);
  for (let month = 1; month <= months; month++) {
    const startMs = performance.now();
    finishMonth(world);
    const seconds = Math.round(performance.now() - startMs) / 1000;
    const report = { month, seconds, ...reportMonth(world) };
    const fields = Object.entries(report).map(([name, value]) => `${name}=${value}`);
    console.log(args.json ? JSON.stringify(report) : fields.join(' '));
  }
  if (out !== undefined) await storeWorld(out, world);
}

async function listPakset(args: Arguments): Promise<void> {
  const pakset = await openPakset(args.operand);
  for (const warning of pakset.warnings) console.error(`warning: ${warning}`);
  const objects = listObjects(pakset);
  if (args.json) return console.log(JSON.stringify(objects));
  for (const { type, name } of objects) console.log(`${type.padEnd(12)} ${name}`);
}
