// An author's files, read and checked. Each update reads again only what has changed since the last.

import { messageOf } from '../../base/errors.ts';
import { byPlace, finding, type Finding } from '../check/findings.ts';
import { checkLinks } from '../check/links.ts';
import { checkIgnoredLines } from '../check/syntax.ts';
import { nameOf, readNodes } from '../compiled/nodes.ts';
import { readCompiledObject } from '../compiled/objects.ts';
import { addConfigFile, fillBaseLanguages } from '../config/load-config.ts';
import { parseInteger, parseTab, type Section } from '../config/tab.ts';
import { Draft, emptyPakset, readWithinLimit, type Progress } from '../draft.ts';
import type { PakFile } from '../files.ts';
import { findPakset, folderOf, type FolderFile } from '../folder.ts';
import type { ImageBank } from '../images/bank.ts';
import { dropUnusable } from '../references.ts';
import { objectsSayExtended, rulesFromSettings, sourcesSayExtended } from '../rules.ts';
import { folderSize, guessTileSize, likeliestSize, type CellUse, type Fits } from '../source/cell-size.ts';
import type { Cell } from '../source/cell.ts';
import { Sheets } from '../source/sheets.ts';
import { chooseDats, groupBy } from '../source/sources.ts';
import { NO_IMAGE, type Catalog, type PakObject, type Pakset } from '../types/index.ts';
import { cellsOf, readDatObject, type Reading } from './dat-reader.ts';
import { labelOf, placeOf, type Entry } from './entry.ts';
import { Memo } from './memo.ts';
import { QuickBank } from './quick-bank.ts';
import { cellSizeOf, nearlyFittingSize, plausibleSizes } from './sizes.ts';

export interface ProjectState {
  /** The files' own objects. One that did not change is the same `Entry` as before. */
  entries: Entry[];
  findings: Finding[];
  /** The dats and PNGs. */
  paths: string[];
  /** The base's objects, with the files' settings. It stays the same object until those change. */
  foundation: Catalog;
  tileSize: number;
  rules: Catalog['rules'];
}

export interface UpdateOptions {
  /** The cell size, in place of the inferred one. */
  size?: number;
  onProgress?: Progress;
}

interface DatFile {
  sections: Section[];
  findings: Finding[];
}

interface Surveyed {
  dat: FolderFile;
  section: Section;
  sheetNames: string[];
  /** Changes with its sheets. */
  stamp: string;
  uses: CellUse[];
  fits: Fits;
}

const SURVEY_SHARE = 0.1;
const DEFAULT_TILE_SIZE = 64;

function stampOf(file: FolderFile | undefined): string {
  return file ? `${file.path} ${file.size} ${file.modifiedMs}` : '';
}

function unreadable(file: FolderFile, error: unknown): Finding {
  const cause = `The file is skipped because ${messageOf(error)}`;
  return finding({ file: file.path, line: 0 }, 'unreadable-file', cause, 'Replace it with a sound copy');
}

export class Project {
  /** Only grows, so a picture's number holds across updates. It starts with those of the base. */
  readonly images: ImageBank;
  private readonly base: Pakset;
  private readonly sheets = new Sheets([]);
  private readonly configs = new Memo<'config', Pakset>();
  private readonly dats = new Memo<string, DatFile>();
  private readonly cells = new Memo<Section, Cell[]>();
  private readonly surveys = new Memo<Section, Surveyed>();
  private readonly readings = new Memo<Section | string, Reading>();
  private config: Pakset;
  private files = new Map<string, FolderFile>();

  /** With a `base`, the files are an add-on to it. */
  constructor(name: string, base?: Pakset) {
    this.base = this.config = base ?? emptyPakset(name);
    this.images = new QuickBank(this.base.images);
  }

  /** A file counts as changed when its size or `modifiedMs` has. Await one update before starting the next. */
  async update(given: PakFile[], { size, onProgress = () => {} }: UpdateOptions = {}): Promise<ProjectState> {
    const files = this.recognise(findPakset(given).files);
    this.sheets.use(files.filter(({ kind }) => kind === 'png'));
    this.config = await this.readConfig(files);
    const notes = new Draft(emptyPakset(''));
    const { dats, statedSizes } = await chooseDats(notes, files);
    const parsed: DatFile[] = [];
    for (const dat of dats) parsed.push(await this.parse(dat));

    const extended = this.rulesFor(parsed.flatMap(({ sections }) => sections)) === 'extended';
    const surveyed: Surveyed[] = [];
    for (const [index, dat] of dats.entries()) {
      await onProgress((SURVEY_SHARE * index) / dats.length, dat.path);
      for (const section of parsed[index].sections) surveyed.push(await this.survey(dat, section, extended));
    }
    const known = size ?? this.base.catalog.tileSize;
    const inferred = known || likeliestSize(surveyed.map(({ fits }) => fits));
    const byFolder = groupBy(surveyed, ({ dat }) => folderOf(dat.key));
    const usualSizes = new Map(
      [...byFolder].map(([folder, list]) => [
        folder,
        statedSizes.get(folder) ||
          size ||
          folderSize(
            list.map(({ fits }) => fits),
            inferred || DEFAULT_TILE_SIZE,
          ),
      ]),
    );

    const byDat = groupBy(surveyed, ({ dat }) => dat);
    const objectFiles = files.filter((file) => file.kind === 'pak' || byDat.has(file));
    const readings: Reading[] = [];
    for (const [index, file] of objectFiles.entries()) {
      await onProgress(SURVEY_SHARE + ((1 - SURVEY_SHARE) * index) / objectFiles.length, file.path);
      if (file.kind === 'pak') readings.push(await this.readCompiled(file));
      const folder = folderOf(file.key);
      const isStated = Boolean(size || statedSizes.get(folder));
      // A size that several objects agree on needs no second guess.
      const isGuess = !isStated && !known && surveyed.filter(({ fits }) => fits).length === 1;
      for (const object of byDat.get(file) ?? []) {
        const usual = usualSizes.get(folder) ?? inferred;
        readings.push(await this.readSource(object, { usual, isStated, isGuess }, extended));
      }
    }
    for (const memo of [this.dats, this.cells, this.surveys, this.readings]) memo.sweep();

    const { entries, findings: duplicates } = this.distinct(readings.flatMap((reading) => reading.entries));
    const all = this.withBase(entries);
    const fromYear = parseInteger(this.config.catalog.settings.starting_year ?? '');
    const findings = [
      ...this.config.warnings.slice(this.base.warnings.length).map(configFinding),
      ...[...parsed, ...readings].flatMap((part) => part.findings),
      ...duplicates,
      ...checkLinks(entries, all, fromYear),
    ];
    return {
      entries,
      findings: findings.sort(byPlace),
      paths: files.filter(({ kind }) => kind === 'dat' || kind === 'png').map(({ path }) => path),
      foundation: this.config.catalog,
      tileSize: known || this.groundWidth(entries) || inferred || guessTileSize(this.images),
      rules: extended || (dats.length === 0 && objectsSayExtended(all)) ? 'extended' : 'standard',
    };
  }

  /** The base with the state's objects and settings added, as a game needs it. */
  pakset({ entries, tileSize, rules }: ProjectState): Pakset {
    const draft = new Draft(this.config);
    for (const { object, file } of entries) {
      const source = this.files.get(file);
      if (source) draft.add(object, source);
    }
    dropUnusable(draft);
    Object.assign(draft.catalog, { tileSize, rules });
    return { ...draft.finish(), images: this.images };
  }

  read(path: string): Promise<Uint8Array> {
    const file = this.files.get(path);
    return file ? readWithinLimit(file) : Promise.reject(new Error(`there is no file ${path}`));
  }

  /** Gives an unchanged file the identity that it had, by which sheets are remembered. */
  private recognise(files: FolderFile[]): FolderFile[] {
    const current = files.map((file) => {
      const before = this.files.get(file.path);
      return before && stampOf(before) === stampOf(file) ? Object.assign(before, file) : file;
    });
    this.files = new Map(current.map((file) => [file.path, file]));
    return current;
  }

  private readConfig(files: FolderFile[]): Promise<Pakset> {
    const configs = files.filter(({ kind }) => !['pak', 'dat', 'png', 'makefile'].includes(kind));
    return this.configs.get('config', configs.map(stampOf).join(), async () => {
      const draft = new Draft(this.base);
      for (const file of configs) await draft.read(file, (bytes) => addConfigFile(draft, file, bytes));
      fillBaseLanguages(draft.catalog.townNames);
      fillBaseLanguages(draft.catalog.streetNames);
      return draft.finish();
    });
  }

  /** An add-on follows its base. */
  private rulesFor(sections: Section[]): Catalog['rules'] {
    if (this.base.catalog.tileSize > 0) return this.base.catalog.rules;
    return (
      rulesFromSettings(this.config.catalog.settings) ??
      (sourcesSayExtended(sections) ? 'extended' : 'standard')
    );
  }

  private parse(dat: FolderFile): Promise<DatFile> {
    return this.dats.get(dat.path, stampOf(dat), async () => {
      try {
        const tab = parseTab(await readWithinLimit(dat));
        return { sections: tab.sections, findings: checkIgnoredLines(dat.path, tab) };
      } catch (error) {
        return { sections: [], findings: [unreadable(dat, error)] };
      }
    });
  }

  private async survey(dat: FolderFile, section: Section, extended: boolean): Promise<Surveyed> {
    const cells = await this.cells.get(section, String(extended), async () => cellsOf(section, extended));
    const sheetNames = [...new Set(cells.map(({ sheet }) => sheet))];
    const stamp = [extended, ...sheetNames.map((name) => stampOf(this.sheets.find(dat, name)))].join();
    return this.surveys.get(section, stamp, async () => {
      const uses: CellUse[] = [];
      for (const cell of cells) {
        const file = this.sheets.find(dat, cell.sheet);
        const sheet = file && (await this.sheets.measure(file));
        if (sheet) uses.push({ cell, sheet });
      }
      const own = ownSize(section);
      return { dat, section, sheetNames, stamp, uses, fits: own ? [own] : plausibleSizes(uses, extended) };
    });
  }

  private readSource(
    object: Surveyed,
    { usual, isStated, isGuess }: { usual: number; isStated: boolean; isGuess: boolean },
    extended: boolean,
  ): Promise<Reading> {
    const { section, uses, fits, stamp } = object;
    const { soundSlots } = this.config;
    const size = ownSize(section) || (isStated ? usual : cellSizeOf(uses, fits, usual, extended));
    const likelierSize = isGuess && !ownSize(section) ? nearlyFittingSize(uses, size, extended) : undefined;
    const sound = soundSlots[parseInt(section.entries.get('sound')?.value ?? '', 10)];
    return this.readings.get(section, [stamp, size, likelierSize, sound].join(), () =>
      readDatObject(
        { ...object, size, likelierSize },
        { extended, soundSlots, sheets: this.sheets, images: this.images },
      ),
    );
  }

  private readCompiled(file: FolderFile): Promise<Reading> {
    const context = { images: this.images, soundSlots: this.config.soundSlots };
    return this.readings.get(file.path, stampOf(file), async () => {
      const reading: Reading = { entries: [], findings: [] };
      try {
        for (const node of readNodes(await readWithinLimit(file))) {
          try {
            const object = readCompiledObject(node, context);
            reading.entries.push({ object, file: file.path, section: null, pictures: [], cellSize: 0 });
          } catch (error) {
            const cause = `${nameOf(node) || 'An object'} is skipped because ${messageOf(error)}`;
            reading.findings.push(
              finding({ file: file.path, line: 0 }, 'skipped', cause, 'Open its sources instead'),
            );
          }
        }
      } catch (error) {
        reading.findings.push(unreadable(file, error));
      }
      return reading;
    });
  }

  /** Of two objects with one type and name the later stays. */
  private distinct(entries: Entry[]): Reading {
    const byLabel = new Map<string, Entry>();
    const findings: Finding[] = [];
    for (const entry of entries) {
      const label = labelOf(entry.object);
      const earlier = byLabel.get(label);
      const isBuiltCopy = Boolean(earlier?.section) !== Boolean(entry.section);
      if (earlier && !isBuiltCopy && !this.files.get(entry.file)?.isAddOn) {
        const cause = `The ${label} replaces the one in ${earlier.file}`;
        findings.push(
          finding(placeOf(entry, 'name'), 'duplicate-object', cause, 'Rename or remove one of them'),
        );
      }
      // A pak that was built beside its sources must not hide changes to them.
      if (!earlier?.section || entry.section) byLabel.set(label, entry);
    }
    return { entries: [...byLabel.values()], findings };
  }

  private withBase(entries: Entry[]): PakObject[] {
    const objects = [
      ...Object.values(this.base.catalog.objects).flat(),
      ...entries.map(({ object }) => object),
    ];
    return [...new Map(objects.map((object) => [labelOf(object), object])).values()];
  }

  /** Compiled paks state no size, but the ground outside the map fills a whole tile. */
  private groundWidth(entries: Entry[]): number {
    const entry = entries.find(({ object, section }) => !section && labelOf(object) === 'ground Outside');
    const image = (entry?.object.type === 'ground' ? entry.object.images[0]?.[0] : undefined) ?? NO_IMAGE;
    return image === NO_IMAGE ? 0 : this.images.box(image).width;
  }
}

function ownSize(section: Section): number {
  return Math.max(0, parseInteger(section.entries.get('cell_size')?.value ?? ''));
}

/** The loader's warnings start with their file and, if they have one, their line. */
function configFinding(warning: string): Finding {
  const [, file = '', line = '0', cause = warning] = /^(.*?)(?::(\d+))?: (.*)$/s.exec(warning) ?? [];
  return finding({ file, line: Number(line) }, 'skipped', `Not read: ${cause}`, 'Correct or remove it');
}
