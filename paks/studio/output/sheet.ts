/** Collects one object's pictures into a PNG sheet, and the dat lines that point into it. */
import { createHash } from 'node:crypto';
import { encode } from 'fast-png';
import { CELL_PX } from '../render/camera.ts';
import { channels, ordinary } from '../render/colours.ts';
import { Picture } from '../render/picture.ts';
import { simplified, toIndexed } from './palette.ts';

const COLUMNS = 8;
const ICON_PX = 32;

/** Shrinks the solid part of a picture to a toolbar icon in the corner of a cell. */
function iconOf(picture: Picture): Picture {
  let [left, top, right, bottom] = [CELL_PX, CELL_PX, 0, 0];
  picture.forEach((x, y, _colour, alpha) => {
    if (alpha < 200) return;
    [left, top, right, bottom] = [
      Math.min(left, x),
      Math.min(top, y),
      Math.max(right, x),
      Math.max(bottom, y),
    ];
  });
  const step = Math.max(1, (right - left + 1) / (ICON_PX * 1.15), (bottom - top + 1) / ICON_PX);
  const sums = Array.from({ length: ICON_PX ** 2 }, () => [0, 0, 0, 0, 0]);
  for (let y = 0; y < ICON_PX * 4; y++) {
    for (let x = 0; x < ICON_PX * 4; x++) {
      const sourceX = Math.round((left + right) / 2 + (x / 4 - ICON_PX / 2) * step);
      const sourceY = Math.round((top + bottom) / 2 + (y / 4 - ICON_PX / 2) * step);
      const inside = sourceX >= 0 && sourceX < CELL_PX && sourceY >= 0 && sourceY < CELL_PX;
      const alpha = inside ? picture.alphas[sourceY * CELL_PX + sourceX] / 255 : 0;
      const colour = channels(picture.colours[sourceY * CELL_PX + sourceX] ?? 0);
      const sum = sums[(y >> 2) * ICON_PX + (x >> 2)];
      channels(0xdfe6d2).forEach((paper, i) => (sum[i] += (colour[i] * alpha + paper * (1 - alpha)) / 16));
    }
  }
  const icon = new Picture();
  sums.forEach(([red, green, blue], i) =>
    icon.set(i % ICON_PX, Math.floor(i / ICON_PX), ordinary(red, green, blue)),
  );
  return icon;
}

export class Sheet {
  readonly lines: string[] = [];
  private readonly file: string;
  private readonly pictures: Picture[] = [];
  private readonly cellByDigest = new Map<string, number>();

  constructor(file: string) {
    this.file = file;
  }

  /** `drop` is for pictures drawn that many pixels too high so that they fit their cell. */
  add(key: string, picture: Picture, drop = 0): void {
    const reference = picture.isEmpty() ? '-' : this.store(picture) + (drop ? `,0,${drop}` : '');
    this.lines.push(`${key}=${reference}`);
  }

  /** The cursor and icon of something that a player builds. */
  addTool(picture: Picture): void {
    this.add('cursor', picture);
    this.lines.push(`icon=> ${this.store(iconOf(picture))}`);
  }

  toPng(isExact = false): Uint8Array {
    const rows = Math.ceil(this.pictures.length / COLUMNS);
    const whole = new Picture(Math.min(COLUMNS, this.pictures.length) * CELL_PX, rows * CELL_PX);
    this.pictures.forEach((picture, i) =>
      whole.draw(picture, (i % COLUMNS) * CELL_PX, Math.floor(i / COLUMNS) * CELL_PX),
    );
    const fine = toIndexed(whole);
    const { palette, indices } = isExact ? fine : simplified(fine, whole.width);
    const image = { width: whole.width, height: whole.height, data: indices, channels: 1, palette };
    return encode(image, { zlib: { level: 9 } });
  }

  private store(picture: Picture): string {
    const digest = createHash('sha1').update(picture.colours).update(picture.alphas).digest('hex');
    const cell = this.cellByDigest.get(digest) ?? this.pictures.push(picture) - 1;
    this.cellByDigest.set(digest, cell);
    return `${this.file}.${Math.floor(cell / COLUMNS)}.${cell % COLUMNS}`;
  }
}
