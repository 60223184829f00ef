// The image tools as verbs: `pak image` and `pak colours`.

import { InputError, messageOf } from '../base/errors.ts';
import { COMPANY_COLOURS } from '../pak/company-colours.ts';
import { MAX_FILE_BYTES } from '../pak/files.ts';
import { COLOUR_SETS, hexOf } from '../pak/paint/colours.ts';
import {
  SETTINGS,
  SET_NAMES,
  TOOLS,
  encodePng,
  type Setting,
  type SettingValues,
} from '../pak/paint/tools.ts';
import { decodePng } from '../pak/source/png.ts';
import { UsageError, required, type Arguments } from './arguments.ts';
import type { Verb } from './commands.ts';
import { filesAt } from './pak-files.ts';
import { requireWritable, storeFile } from './save-files.ts';

export const IMAGE_VERBS: Record<string, Verb> = {
  'pak image': {
    usage: 'pak image FILE.png --tool TOOL --out FILE.png [the tool’s settings]',
    operand: 'FILE.png',
    options: ['tool', 'out', ...Object.keys(SETTINGS)],
    run: paint,
  },
  'pak colours': { usage: 'pak colours [--json]', options: [], json: true, run: listColours },
};

function readSetting(args: Arguments, name: string, { kind, min, max, fallback }: Setting): number {
  const text = args.text(name);
  if (text === undefined) return required(fallback, name);
  const refuse = (expected: string): never => {
    throw new UsageError(`--${name} must be ${expected}, not '${text}'.`);
  };
  if (kind === 'set')
    return SET_NAMES.includes(text) ? SET_NAMES.indexOf(text) : refuse(SET_NAMES.join(' or '));
  if (kind === 'colour')
    return /^#?[\da-f]{6}$/i.test(text) ? parseInt(text.slice(-6), 16) : refuse('like ff8000');
  const isValid = /^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max;
  return isValid ? Number(text) : refuse(`a whole number from ${min} to ${max}`);
}

async function paint(args: Arguments): Promise<void> {
  const name = args.text('tool') ?? '';
  if (!Object.hasOwn(TOOLS, name))
    throw new UsageError(`--tool must be one of ${Object.keys(TOOLS).join(', ')}.`);
  const tool = TOOLS[name];
  const own: string[] = tool.settings;
  const stray = Object.keys(SETTINGS).find(
    (setting) => !own.includes(setting) && args.text(setting) !== undefined,
  );
  if (stray) throw new UsageError(`The tool ${name} takes no --${stray}.`);
  const values = Object.fromEntries(tool.settings.map((key) => [key, readSetting(args, key, SETTINGS[key])]));
  const out = required(args.text('out'), 'out');
  await requireWritable(out);

  const files = await filesAt(args.operand);
  let result;
  try {
    if (files.length !== 1 || files[0].size > MAX_FILE_BYTES) throw new Error('it is not a PNG file');
    result = tool.apply(decodePng(await files[0].read()), values as SettingValues);
  } catch (error) {
    throw new InputError(args.operand, messageOf(error));
  }
  await storeFile(out, encodePng(result));
  console.log(`${out}: ${result.width}x${result.height}`);
}

async function listColours(args: Arguments): Promise<void> {
  const sets = Object.entries({ ...COLOUR_SETS, map: COMPANY_COLOURS.flat() });
  const rows = sets.flatMap(([set, colours]) =>
    colours.map((colour, index) => ({ set, index, colour: hexOf(colour) })),
  );
  if (args.json) return console.log(JSON.stringify(rows));
  for (const { set, index, colour } of rows)
    console.log(`${set.padEnd(10)} ${String(index).padStart(3)} ${colour}`);
}
