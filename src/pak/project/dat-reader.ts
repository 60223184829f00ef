// Reads one object of a dat for its author: as much of it as can be read, and everything that is wrong with it.

import { messageOf } from '../../base/errors.ts';
import { finding, type Finding, type Report, type Rule } from '../check/findings.ts';
import { InspectedObject } from '../check/inspected-object.ts';
import { OBJECT_KINDS, isObjectKind } from '../check/keys.ts';
import { checkObject } from '../check/object-rules.ts';
import { respell } from '../check/spelling.ts';
import { findStrayColour, type Area } from '../check/stray-colours.ts';
import { checkKeys, checkUnread, checkValues } from '../check/syntax.ts';
import type { Section } from '../config/tab.ts';
import { folderOf, normalisePath, type FolderFile } from '../folder.ts';
import type { ImageBank } from '../images/bank.ts';
import { hexOf } from '../paint/colours.ts';
import { LARGEST_CELL } from '../source/cell-size.ts';
import { cutCell, locateCell, type Cell } from '../source/cell.ts';
import { DatError } from '../source/dat-object.ts';
import { readSourceObject } from '../source/objects.ts';
import type { Sheet } from '../source/png.ts';
import type { Sheets } from '../source/sheets.ts';
import { NO_IMAGE, type ImageId } from '../types/index.ts';
import { lineOf, type Entry, type PictureSource } from './entry.ts';

export interface DatJob {
  dat: FolderFile;
  section: Section;
  /** The PNGs that it names, as written. */
  sheetNames: string[];
  size: number;
  /** A larger size that all but a few of its cells fit. */
  likelierSize: number | undefined;
}

export interface Workbench {
  extended: boolean;
  soundSlots: Record<number, string>;
  sheets: Sheets;
  images: ImageBank;
}

export interface Reading {
  entries: Entry[];
  findings: Finding[];
}

/** Greys that keep their brightness are the point of these. */
const INTERFACE_KINDS = ['menu', 'cursor', 'symbol'];
/** The compiler takes these, though the game cannot use the object. */
const TOLERATED_FAULT = /no name|too large|at least 1|image\[0\]\[0\]/;

/** The cells that an object uses, found without pixels. */
export function cellsOf(section: Section, extended: boolean): Cell[] {
  const cells: Cell[] = [];
  const cut = (cell: Cell): ImageId => cells.push(cell);
  try {
    readSourceObject(new InspectedObject(section, { extended, soundSlots: {}, report: () => {}, cut }));
  } catch {
    // `readDatObject` meets the same fault and reports it.
  }
  return cells;
}

export async function readDatObject(job: DatJob, bench: Workbench): Promise<Reading> {
  const { dat, section } = job;
  const findings = new Map<string, Finding>();
  const report: Report = (key, rule, cause, cure) => {
    const line = lineOf(section, key);
    // A line that expands to many keys is reported once.
    const id = `${rule} ${section.entries.has(key) || key.includes('[') ? line : key}`;
    if (!findings.has(id)) findings.set(id, finding({ file: dat.path, line }, rule, cause, cure));
  };
  const cutter = new Cutter(job, bench, report);
  await cutter.loadSheets();
  const inspected = new InspectedObject(section, {
    ...bench,
    report,
    cut: (cell, key) => cutter.cut(cell, key),
  });
  const kind = inspected.word('obj');
  const entries: Entry[] = [];
  checkValues(section, report);
  if (!isObjectKind(kind)) {
    const cause = kind
      ? `Objects of the kind "${kind}" are not read`
      : 'These lines have no obj= and are not read';
    report('obj', 'skipped', cause, respell(kind, OBJECT_KINDS, 'Give obj= a known kind, such as vehicle'));
    return { entries, findings: [...findings.values()] };
  }

  checkKeys(section, kind, bench.extended, report);
  try {
    const object = readSourceObject(inspected);
    checkObject(object, inspected, report);
    // Extended has more lists, such as liveries, than the game reads.
    if (!bench.extended) checkUnread(section, kind, inspected.asked, report);
    entries.push({ object, file: dat.path, section, pictures: cutter.pictures, cellSize: job.size });
  } catch (error) {
    const place = { file: dat.path, line: error instanceof DatError ? error.line : section.line };
    const cause = `${inspected.text('name') || 'The object'} is skipped because ${messageOf(error)}`;
    const rule = ruleFor(messageOf(error), inspected);
    findings.set(
      'skipped',
      finding(place, rule, cause, `${rule === 'missing-key' ? 'Add' : 'Correct'} that key`),
    );
  }
  return { entries, findings: [...findings.values()] };
}

function ruleFor(fault: string, dat: InspectedObject): Rule {
  const isOversized = fault.includes('dims') && !dat.integers('dims').slice(0, 2).includes(0);
  if (isOversized || TOLERATED_FAULT.test(fault)) return 'skipped';
  return fault.endsWith('is missing') ? 'missing-key' : 'bad-value';
}

/** Cuts an object's cells, and says what is wrong with a sheet only once. */
class Cutter {
  readonly pictures: PictureSource[] = [];
  private readonly job: DatJob;
  private readonly bench: Workbench;
  private readonly report: Report;
  private readonly loaded = new Map<string, { file: FolderFile; sheet: Sheet | Error }>();
  private readonly seenSheets = new Set<string>();
  private seeksStrayColour: boolean;

  constructor(job: DatJob, bench: Workbench, report: Report) {
    this.job = job;
    this.bench = bench;
    this.report = report;
    const kind = job.section.entries.get('obj')?.value.trim().toLowerCase() ?? '';
    this.seeksStrayColour = !INTERFACE_KINDS.includes(kind);
  }

  async loadSheets(): Promise<void> {
    for (const name of this.job.sheetNames) {
      const file = this.bench.sheets.find(this.job.dat, name);
      if (file) this.loaded.set(name, { file, sheet: await this.bench.sheets.load(file) });
    }
  }

  cut(cell: Cell, key: string): ImageId {
    const { size, likelierSize, section } = this.job;
    const { extended, images } = this.bench;
    if (!this.seenSheets.has(cell.sheet)) this.checkSheet(cell.sheet, key);
    const { file, sheet } = this.loaded.get(cell.sheet) ?? {};
    if (!file || !sheet || sheet instanceof Error || size > LARGEST_CELL) return NO_IMAGE;

    const outside = (at: number): string =>
      `The cell of ${key} lies outside ${cell.sheet}, which has ${Math.floor(sheet.height / at)} × ` +
      `${Math.floor(sheet.width / at)} cells (rows × columns) of ${at} pixels`;
    const corner = locateCell(cell, sheet, size, extended);
    if (!corner) {
      this.report(
        key,
        'cell-outside',
        outside(size),
        'Write the row first and count from 0, or set the tile size',
      );
      return NO_IMAGE;
    }
    if (likelierSize && !locateCell(cell, sheet, likelierSize, extended)) {
      const cause = `${outside(likelierSize)}; so cells are taken to be ${size} pixels`;
      this.report(key, 'cell-size', cause, 'Correct the cell, or set the tile size');
    }
    const image = cutCell(images, cell, sheet, corner, size);
    this.pictures.push({ key, line: lineOf(section, key), cell, sheet: file.path, image });
    if (image !== NO_IMAGE && this.seeksStrayColour && cell.zoomable && key !== 'cursor') {
      const box = images.box(image);
      const area = { ...box, x: corner[0] + box.x - cell.offsetX, y: corner[1] + box.y - cell.offsetY };
      this.checkColours(sheet, area, cell.sheet, key);
    }
    return image;
  }

  private checkColours(sheet: Sheet, area: Area, name: string, key: string): void {
    const stray = findStrayColour(sheet, area);
    if (!stray) return;
    this.seeksStrayColour = false;
    const cause = `${name} has a lone pixel of the special colour ${hexOf(stray.colour)} at ${stray.x},${stray.y}`;
    this.report(
      key,
      'special-colour',
      cause,
      'Change it by one level, or it will glow or take company colours',
    );
  }

  private checkSheet(name: string, key: string): void {
    this.seenSheets.add(name);
    const { dat, size } = this.job;
    const { file, sheet } = this.loaded.get(name) ?? {};
    const path = normalisePath(folderOf(dat.path) + name);
    if (!file || !sheet) {
      const cure = respell(path, this.bench.sheets.pathsIn(folderOf(path)), 'Add it; paths start at the dat');
      return this.report(key, 'missing-image', `There is no file ${path}`, cure);
    }
    if (file.path !== path) {
      const cause = `The file is called ${file.path}, not ${path}, so makeobj finds it only on Windows and macOS`;
      this.report(key, 'file-case', cause, 'Use the same capitals in both');
    }
    if (sheet instanceof Error) this.report(key, 'bad-image', sheet.message, 'Save it again as a PNG');
    else if (size > LARGEST_CELL) {
      this.report(key, 'skipped', `Cells of ${size} pixels are not read`, `Use at most ${LARGEST_CELL}`);
    } else if (sheet.width % size !== 0 || sheet.height % size !== 0) {
      const cause = `${name} is ${sheet.width} × ${sheet.height} pixels, which cells of ${size} do not divide`;
      this.report(key, 'bad-image', cause, 'Resize the sheet, or set the tile size');
    }
  }
}
