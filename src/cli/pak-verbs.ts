// The verbs for pakset authors: `pak check` and `pak build`.

import { basename, resolve } from 'node:path';
import { InputError } from '../base/errors.ts';
import { isError, type Finding } from '../pak/check/findings.ts';
import { Project, type ProjectState } from '../pak/project/project.ts';
import { LARGEST_CELL } from '../pak/source/cell-size.ts';
import { writePak } from '../pak/write/pak.ts';
import { required, type Arguments } from './arguments.ts';
import type { Verb } from './commands.ts';
import { openPakset, sourceFiles } from './pak-files.ts';
import { requireWritable, storeFile } from './save-files.ts';

const CELL_SIZES = { min: 8, max: LARGEST_CELL };

export const PAK_VERBS: Record<string, Verb> = {
  'pak check': {
    usage: 'pak check DIR [--json] [--size N] [--pak BASE]',
    operand: 'DIR',
    options: ['size', 'pak'],
    json: true,
    run: check,
  },
  'pak build': {
    usage: 'pak build DIR --out FILE.pak [--size N] [--pak BASE]',
    operand: 'DIR',
    options: ['out', 'size', 'pak'],
    run: build,
  },
};

async function readProject(
  args: Arguments,
  keep: RegExp,
): Promise<{ project: Project; state: ProjectState }> {
  const size = args.integer('size', CELL_SIZES);
  const base = args.text('pak');
  const files = (await sourceFiles(args.operand)).filter(({ path }) => keep.test(path));
  const project = new Project(basename(resolve(args.operand)), base ? await openPakset(base) : undefined);
  return { project, state: await project.update(files, { size }) };
}

function describe({ file, line, severity, message, rule }: Finding): string {
  return `${file}${line > 0 ? `:${line}` : ''}: ${severity}: ${message} [${rule}]`;
}

async function check(args: Arguments): Promise<void> {
  const { entries, findings, tileSize } = (await readProject(args, /./)).state;
  if (entries.length + findings.length === 0)
    throw new InputError(args.operand, 'it holds no .dat or .pak files');
  if (args.json) console.log(JSON.stringify(findings));
  else for (const found of findings) console.log(describe(found));
  const errors = findings.filter(isError).length;
  console.error(
    `Objects: ${entries.length}, tile size: ${tileSize}, errors: ${errors}, warnings: ${findings.length - errors}`,
  );
  if (errors > 0) process.exitCode = 1;
}

async function build(args: Arguments): Promise<void> {
  const out = required(args.text('out'), 'out');
  await requireWritable(out);
  const { project, state } = await readProject(args, /(?<!\.pak)$/i);
  const errors = state.findings.filter(isError);
  for (const found of state.findings)
    if (isError(found) || found.rule === 'skipped') console.error(describe(found));
  if (errors.length > 0) throw new InputError(args.operand, 'nothing was built, because of the errors above');
  if (state.entries.length === 0) throw new InputError(args.operand, 'it holds no objects in .dat files');
  const { bytes, losses } = writePak(state.entries, project.images);
  for (const loss of losses) console.error(`warning: ${loss}`);
  await storeFile(out, bytes);
  console.log(`${out}: ${state.entries.length} objects, tile size ${state.tileSize}, ${bytes.length} bytes`);
}
