// Writes a world to a save and reads it back. The first block is a header that lists the sections after it.

import * as v from 'valibot';
import { InputError } from '../base/errors.ts';
import { encodeText } from '../base/text.ts';
import type { Catalog } from '../pak/types/index.ts';
import { findFault } from '../sim/integrity.ts';
import { PLAYER } from '../sim/world/ids.ts';
import { MAX_MAP_SIZE, MIN_MAP_SIZE } from '../sim/world/map.ts';
import { readSettings } from '../sim/world/settings.ts';
import { World } from '../sim/world/world.ts';
import { BlockFile, packBlocks, SaveFault } from './container.ts';
import { between, count, integer } from './schemas.ts';
import { upgrade, versionOf, type NameResolver, type SectionContent } from './section.ts';
import { SECTIONS } from './sections.ts';

const MAX_COLUMNS = 32;
const finite = v.pipe(v.number(), v.finite());
const side = between(MIN_MAP_SIZE, MAX_MAP_SIZE);

const summarySchema = v.object({
  pakset: v.string(),
  fingerprint: v.string(),
  company: v.string(),
  width: side,
  height: side,
  month: count,
  cash: integer,
  camera: v.nullable(v.object({ x: finite, y: finite, zoom: finite, rotation: between(0, 3) })),
});
type Summary = v.InferOutput<typeof summarySchema>;

const headerSchema = v.object({
  summary: summarySchema,
  seed: count,
  /** Each takes one block for its JSON, then one for each column. */
  sections: v.array(
    v.object({
      name: v.string(),
      version: between(1, 1e6),
      columns: v.pipe(v.array(v.string()), v.maxLength(MAX_COLUMNS)),
    }),
  ),
});
type Header = v.InferOutput<typeof headerSchema>;
const HEADER = { name: 'header', migrations: [], schema: headerSchema };

export function summaryOf(world: World, camera: Summary['camera']): Summary {
  const { name: pakset, fingerprint } = world.content.catalog;
  const { name: company, cash } = world.company(PLAYER);
  const { width, height } = world.map;
  return { pakset, fingerprint, company, width, height, month: world.month, cash, camera };
}

export function writeSave(world: World, camera: Summary['camera'] = null): Uint8Array {
  const header: Header = { summary: summaryOf(world, camera), seed: world.seed, sections: [] };
  const blocks = SECTIONS.flatMap((section) => {
    const { data, columns } = section.write(world);
    header.sections.push({ name: section.name, version: versionOf(section), columns: Object.keys(columns) });
    return [encodeText(JSON.stringify(data)), ...Object.values(columns)];
  });
  return packBlocks([encodeText(JSON.stringify({ version: versionOf(HEADER), ...header })), ...blocks]);
}

export function readSummary(fileName: string, bytes: Uint8Array): Summary {
  return blamingFile(fileName, () => readHeader(new BlockFile(bytes)).summary);
}

export function readSave(fileName: string, bytes: Uint8Array, catalog: Catalog): World {
  return blamingFile(fileName, () => {
    const file = new BlockFile(bytes);
    const header = readHeader(file);
    const unknown = header.sections.find(({ name }) => !SECTIONS.some((section) => section.name === name));
    if (unknown) throw new SaveFault(`it was saved by a newer Waybill (it has a ${unknown.name} section)`);

    const { width, height, pakset } = header.summary;
    const world = new World(catalog, width, height, header.seed, readSettings(catalog.settings));
    const resolve = nameResolver(world, pakset);
    for (const section of SECTIONS) {
      const { version, content } = readSection(file, header, section.name);
      section.read(world, upgrade(section, version, content), resolve);
    }
    const fault = findFault(world);
    if (fault) throw new SaveFault(`the save is damaged, or its pakset has changed: ${fault}`);
    world.caches.restore();
    return world;
  });
}

export function blamingFile<Result>(fileName: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof SaveFault ? new InputError(fileName, error.message) : error;
  }
}

function readJson(file: BlockFile, block: number, what: string): unknown {
  const bytes = file.unpack(block, what);
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new SaveFault(`the save is damaged in its ${what}`);
  }
}

function readHeader(file: BlockFile): Header {
  const data = readJson(file, 0, 'header');
  if (!v.is(v.object({ version: between(1, 1e6) }), data))
    throw new SaveFault('the save is damaged in its header');
  return upgrade(HEADER, data.version, { data, columns: {} }).data;
}

function readSection(
  file: BlockFile,
  header: Header,
  name: string,
): { version: number; content: SectionContent } {
  let block = 1;
  for (const { name: found, version, columns } of header.sections) {
    if (found === name) {
      const what = `${name} section`;
      const entries = columns.map((column, index) => [column, file.unpack(block + 1 + index, what)]);
      return {
        version,
        content: { data: readJson(file, block, what), columns: Object.fromEntries(entries) },
      };
    }
    block += 1 + columns.length;
  }
  throw new SaveFault(`the save is damaged: it has no ${name} section`);
}

/** Old names go through the pakset's compat.tab. */
function nameResolver({ content }: World, savedWith: string): NameResolver {
  const { name: pakset, renamed } = content.catalog;
  return (kind, name) => {
    const found = content.find(kind, name) ?? content.find(kind, renamed[name]);
    if (found) return found.name;
    throw new SaveFault(
      pakset === savedWith
        ? `it needs the ${kind} "${name}", which this copy of the pakset ${pakset} lacks`
        : `it needs the pakset ${savedWith}, not ${pakset}`,
    );
  };
}
