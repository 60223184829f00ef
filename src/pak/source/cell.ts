// A dat's reference to one cell of a sheet, such as `> images/bus.0.3,-2,4`, and cutting that cell out.

import { viewOf } from '../../base/bytes.ts';
import type { ImageBank } from '../images/bank.ts';
import { IndexedPacker, PALETTE_LIMIT, type Palette } from '../images/indexed.ts';
import { TRANSPARENT_COLOUR } from '../special-colours.ts';
import { NO_IMAGE, type ImageId } from '../types/index.ts';
import type { Sheet, SheetSize } from './png.ts';

export interface Cell {
  /** Relative to the dat, with `.png`. */
  sheet: string;
  /** Without a column, this counts cells across the sheet. */
  row: number;
  column: number | null;
  offsetX: number;
  offsetY: number;
  zoomable: boolean;
}

/** A pixel that is fainter than this is not there. */
const LEAST_ALPHA = 8;

/** Null for `-` and for nothing. */
export function parseCell(text: string): Cell | null {
  const zoomable = !text.startsWith('>');
  const reference = text.replace(/^>/, '').replace(/\s#.*/, '').trim().replaceAll('\\', '/');
  if (reference === '' || reference === '-') return null;
  const dot = reference.indexOf('.', reference.lastIndexOf('/') + 1);
  if (dot < 0) throw new Error(`"${reference}" lacks a cell, as in ${reference}.0.0`);
  const place = reference.slice(dot + 1).replace(/^png\./i, '');
  const number = (digits = ''): number => parseInt(digits, 10) | 0;
  const [row, column] = place.split('.');
  const offsets = column === undefined ? [] : place.split(',').slice(1);
  return {
    sheet: `${reference.slice(0, dot)}.png`,
    row: number(row),
    column: column === undefined ? null : number(column),
    offsetX: number(offsets[0]),
    offsetY: number(offsets[1]),
    zoomable,
  };
}

/** The cell's top left pixel, or null if it lies outside the sheet. */
export function locateCell(
  cell: Cell,
  sheet: SheetSize,
  size: number,
  extended: boolean,
): [number, number] | null {
  const columns = Math.floor(sheet.width / size);
  const rows = Math.floor(sheet.height / size);
  // For a single number, Standard finds the row by the sheet's height and Extended by its width.
  const row = cell.column === null ? Math.floor(cell.row / (extended ? columns : rows)) : cell.row;
  const column = cell.column ?? cell.row % columns;
  return row >= 0 && row < rows && column >= 0 && column < columns ? [column * size, row * size] : null;
}

/** `pixel` is 0xRRGGBBAA. */
function isVisible(pixel: number): boolean {
  return (pixel & 255) >= LEAST_ALPHA && pixel >>> 8 !== TRANSPARENT_COLOUR;
}

const packers = new WeakMap<Sheet, IndexedPacker | undefined>();

/** A sheet's visible colours; undefined if there are too many. */
function findPalette({ rgba }: Sheet): Palette | undefined {
  const view = viewOf(rgba);
  const colours = new Set([0]);
  for (let at = 0, previous = 0; at < rgba.length; at += 4) {
    const pixel = view.getInt32(at);
    if (pixel !== previous && isVisible(pixel) && colours.add(pixel).size > PALETTE_LIMIT) return undefined;
    previous = pixel;
  }
  return Uint32Array.from(colours);
}

/** Keeps only the bounding box of what is visible. */
export function cutCell(
  bank: ImageBank,
  cell: Cell,
  sheet: Sheet,
  [left, top]: [number, number],
  size: number,
): ImageId {
  const source = viewOf(sheet.rgba);
  const rowStart = (y: number): number => ((top + y) * sheet.width + left) * 4;
  let minX = size;
  let minY = size;
  let maxX = -1;
  let maxY = -1;
  for (let y = 0; y < size; y++) {
    for (let x = 0, at = rowStart(y); x < size; x++, at += 4) {
      if (!isVisible(source.getInt32(at))) continue;
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      maxY = y;
    }
  }
  if (maxY < 0) return NO_IMAGE;

  const [width, height] = [maxX - minX + 1, maxY - minY + 1];
  const pixels = new Uint8Array(width * height * 4);
  const target = viewOf(pixels);
  for (let y = minY, to = 0; y <= maxY; y++) {
    for (let x = 0, at = rowStart(y) + minX * 4; x < width; x++, at += 4, to += 4) {
      const pixel = source.getInt32(at);
      if (isVisible(pixel)) target.setInt32(to, pixel);
    }
  }
  const box = { x: cell.offsetX + minX, y: cell.offsetY + minY, width, height, zoomable: cell.zoomable };
  if (!packers.has(sheet)) {
    const palette = findPalette(sheet);
    packers.set(sheet, palette && new IndexedPacker(palette));
  }
  return bank.add(box, 'rgba', pixels, packers.get(sheet));
}
