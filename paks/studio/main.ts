/** `npm run art`: renders the bundled pakset's sources from the models in `objects/`. */
import { fileURLToPath } from 'node:url';
import { CATALOGUE } from './catalogue.ts';
import { fileOf, writeEntry } from './output/entry.ts';
import { writeSounds } from './output/sounds.ts';
import { writeTexts } from './output/texts.ts';

const USAGE = `Usage: npm run art -- [--dats] [FILTER...]
  FILTER  only objects whose folder/file name contains it, such as "vehicles/" or "coal"
  --dats  rewrite the stats and texts, and keep the pictures`;

function main(args: string[]): number {
  const filters = args.filter((arg) => !arg.startsWith('-'));
  if (args.some((arg) => arg.startsWith('-') && arg !== '--dats')) {
    console.error(USAGE);
    return args.includes('--help') ? 0 : 2;
  }
  const chosen = CATALOGUE.filter((entry) => {
    const path = `${entry.folder}/${fileOf(entry)}`;
    return filters.length === 0 || filters.some((filter) => path.includes(filter.toLowerCase()));
  });
  if (chosen.length === 0) {
    console.error(`No object matches ${filters.join(' or ')}.`);
    return 1;
  }
  const root = fileURLToPath(new URL('../waybill', import.meta.url));
  for (const [index, entry] of chosen.entries()) {
    console.error(`${index + 1}/${chosen.length} ${entry.folder}/${fileOf(entry)}`);
    writeEntry(root, entry, !args.includes('--dats'));
  }
  writeTexts(root, CATALOGUE);
  writeSounds(root);
  return 0;
}

process.exitCode = main(process.argv.slice(2));
