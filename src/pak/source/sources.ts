// Turns the dats of a drop into objects. A survey first runs each reader without pixels to learn which cells it uses.

import { messageOf } from '../../base/errors.ts';
import { parseInteger, parseTab, type Section } from '../config/tab.ts';
import type { Draft, Progress } from '../draft.ts';
import { folderOf, type FolderFile } from '../folder.ts';
import { rulesFromSettings, sourcesSayExtended } from '../rules.ts';
import type { ImageId } from '../types/index.ts';
import {
  LARGEST_CELL,
  fittingSizes,
  folderSize,
  likeliestSize,
  type CellUse,
  type Fits,
} from './cell-size.ts';
import { cutCell, locateCell, type Cell } from './cell.ts';
import { DatError, DatObject } from './dat-object.ts';
import { compiledFolders } from './makefile.ts';
import { readSourceObject } from './objects.ts';
import type { Sheet } from './png.ts';
import { Sheets } from './sheets.ts';

interface SourceObject {
  dat: FolderFile;
  section: Section;
  sheets: Set<FolderFile>;
  fits: Fits;
}

export interface Sources {
  /** 0 where the sources do not tell. */
  tileSize: number;
  /** Whether the sources hold grounds, and so are a pakset rather than an addition to one. */
  hasGrounds: boolean;
  /** The size of the sheets that a dat uses, as a measure of the work that it takes. */
  sheetBytes(dat: FolderFile): number;
  add(dat: FolderFile): Promise<void>;
}

function valueOf(section: Section, key: string): string {
  return section.entries.get(key)?.value.trim() ?? '';
}

export function groupBy<Key, Item>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}

export async function surveySources(
  draft: Draft,
  files: FolderFile[],
  onProgress: Progress,
): Promise<Sources> {
  const { dats, statedSizes } = await chooseDats(draft, files);
  const objects = await parseDats(draft, dats);
  const { catalog } = draft;
  // Dats that join other objects follow the rules of those; only the pakset's own dats can set them.
  const own = objects.filter(({ dat }) => !dat.isAddOn).map(({ section }) => section);
  const byKeys = sourcesSayExtended(own) ? 'extended' : catalog.rules;
  const extended = (rulesFromSettings(catalog.settings) ?? byKeys) === 'extended';
  if (extended) catalog.rules = 'extended';
  const reader = new SourceReader(draft, new Sheets(files.filter(({ kind }) => kind === 'png')), extended);
  for (const [index, object] of objects.entries()) {
    await onProgress(index / objects.length, object.dat.path);
    await reader.survey(object);
  }

  const fitsOf = (list: SourceObject[]): Fits[] => list.map(({ fits }) => fits);
  const tileSize = catalog.tileSize || likeliestSize(fitsOf(objects));
  const folders = groupBy(objects, ({ dat }) => folderOf(dat.key));
  const sizes = new Map(
    [...folders].map(([folder, list]) => [
      folder,
      statedSizes.get(folder) || folderSize(fitsOf(list), tileSize),
    ]),
  );
  const byDat = groupBy(objects, ({ dat }) => dat);
  return {
    tileSize,
    hasGrounds: objects.some(({ section }) => valueOf(section, 'obj').toLowerCase() === 'ground'),
    sheetBytes: (dat) =>
      [...new Set(byDat.get(dat)?.flatMap(({ sheets }) => [...sheets]))].reduce(
        (sum, { size }) => sum + size,
        0,
      ),
    async add(dat) {
      for (const object of byDat.get(dat) ?? [])
        await reader.add(object, sizes.get(folderOf(dat.key)) ?? tileSize);
    },
  };
}

/** Where a Makefile lists the folders to compile, dats in its other folders are left out. */
export async function chooseDats(
  draft: Draft,
  files: FolderFile[],
): Promise<{ dats: FolderFile[]; statedSizes: Map<string, number> }> {
  let dats = files.filter(({ kind }) => kind === 'dat');
  const statedSizes = new Map<string, number>();
  for (const makefile of files.filter(({ kind }) => kind === 'makefile')) {
    await draft.read(makefile, (bytes) => {
      const home = folderOf(makefile.key);
      const listed = compiledFolders(bytes, home);
      if (!dats.some(({ key }) => listed.has(folderOf(key)))) return;
      for (const [folder, size] of listed) statedSizes.set(folder, size);
      const isKept = ({ key }: FolderFile): boolean =>
        !key.startsWith(home) || key.startsWith(`${home}addons/`) || listed.has(folderOf(key));
      const others = new Set(dats.filter((dat) => !isKept(dat)).map(({ path }) => folderOf(path) || './'));
      if (others.size > 0)
        draft.warn(
          makefile.path,
          `skipped the dats in folders that it does not list: ${[...others].join(', ')}`,
        );
      dats = dats.filter(isKept);
    });
  }
  return { dats, statedSizes };
}

async function parseDats(draft: Draft, dats: FolderFile[]): Promise<SourceObject[]> {
  const objects: SourceObject[] = [];
  for (const dat of dats) {
    await draft.read(dat, (bytes) => {
      const { sections, ignored } = parseTab(bytes);
      if (sections.length === 0 && ignored.length > 0)
        throw new Error('it has no line of the form key=value');
      for (const { line, reason, message } of ignored) {
        if (reason === 'malformed' || reason === 'indented') draft.warn(`${dat.path}:${line}`, message);
      }
      for (const section of sections) objects.push({ dat, section, sheets: new Set(), fits: null });
    });
  }
  return objects;
}

class SourceReader {
  private readonly draft: Draft;
  private readonly sheets: Sheets;
  private readonly extended: boolean;

  constructor(draft: Draft, sheets: Sheets, extended: boolean) {
    this.draft = draft;
    this.sheets = sheets;
    this.extended = extended;
  }

  async survey(object: SourceObject): Promise<void> {
    const cells: Cell[] = [];
    try {
      readSourceObject(this.open(object, (cell) => cells.push(cell)));
    } catch {
      // `add` meets the same fault and reports it.
    }
    const uses: CellUse[] = [];
    for (const cell of cells) {
      const file = this.sheets.find(object.dat, cell.sheet);
      if (!file) continue;
      object.sheets.add(file);
      const sheet = await this.sheets.measure(file);
      if (sheet) uses.push({ cell, sheet });
    }
    const stated = parseInteger(valueOf(object.section, 'cell_size'));
    object.fits = stated > 0 && uses.length > 0 ? [stated] : fittingSizes(uses, this.extended);
  }

  async add(object: SourceObject, usualSize: number): Promise<void> {
    const { dat, section, fits } = object;
    const size = !fits || fits.includes(usualSize) ? usualSize : (fits[0] ?? usualSize);
    const loaded = new Map<FolderFile | undefined, Sheet | Error>();
    for (const file of object.sheets) loaded.set(file, await this.sheets.load(file));
    const cut = (cell: Cell): ImageId => {
      const sheet =
        loaded.get(this.sheets.find(dat, cell.sheet)) ?? new Error(`there is no file ${cell.sheet}`);
      if (sheet instanceof Error) throw sheet;
      if (size > LARGEST_CELL) throw new Error(`cells are at most ${LARGEST_CELL} pixels wide`);
      const corner = locateCell(cell, sheet, size, this.extended);
      if (!corner) throw new Error(`the cell lies outside ${cell.sheet}, given cells of ${size} pixels`);
      return cutCell(this.draft.images, cell, sheet, corner, size);
    };
    try {
      this.draft.add(readSourceObject(this.open(object, cut)), dat);
    } catch (error) {
      const line = error instanceof DatError ? error.line : section.line;
      const name = valueOf(section, 'name') || 'an object';
      this.draft.warn(`${dat.path}:${line}`, `${name} is skipped because ${messageOf(error)}`);
    }
  }

  private open({ section }: SourceObject, cut: (cell: Cell) => ImageId): DatObject {
    return new DatObject(section, { extended: this.extended, soundSlots: this.draft.soundSlots, cut });
  }
}
