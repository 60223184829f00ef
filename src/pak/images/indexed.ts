// The lossless encoding for sheets of at most 256 colours: most pixels repeat a neighbour, and the rest resemble one.

import { viewOf } from '../../base/bytes.ts';
import { BitReader, BitWriter, type BitCoder } from './range-coder.ts';

/** Colours as 0xRRGGBBAA. The first is 0, which is transparent. */
export type Palette = Uint32Array;

export interface Indexed {
  palette: Palette;
  data: Uint8Array;
  /** The data of the picture that this one was coded after. */
  model?: Uint8Array;
}

export const PALETTE_LIMIT = 256;
const MODELS_TRIED = 64;
const LEAST_LIKENESS = 0.3;

/** As [rows up, columns right]. Those two columns away continue isometric edges. */
const NEIGHBOURS = [
  [0, -1],
  [1, 0],
  [1, 2],
  [1, -2],
  [1, 1],
  [1, -1],
];
const MARGIN = 2;
const PATTERNS = 64;
const MODEL_CONTEXTS = NEIGHBOURS.length * PATTERNS;
const RANK_CONTEXTS = MODEL_CONTEXTS + 64;
const RANK_BITS = 8;
const CONTEXTS = RANK_CONTEXTS + 2 * 4 * (RANK_BITS + 1);

const likenesses = new WeakMap<Palette, Uint8Array[]>();

/** All of a palette's indices, beginning with those whose colours are most like the given one's. */
function byLikeness(palette: Palette, index: number): Uint8Array {
  const known = likenesses.get(palette) ?? [];
  likenesses.set(palette, known);
  const distance = (colour: number): number =>
    [24, 16, 8, 0].reduce(
      (sum, shift) => sum + (((colour >>> shift) & 255) - ((palette[index] >>> shift) & 255)) ** 2,
      0,
    );
  return (known[index] ??= Uint8Array.from(
    palette.map((colour, other) => distance(colour) * PALETTE_LIMIT + other).sort(),
  ));
}

/** An Elias gamma code, in which the length and the first two bits are learnt. */
function codeRank(coder: BitCoder, base: number, rank: number): number {
  let length = 0;
  while (length < RANK_BITS && coder.code(base + 4 * length, rank + 1 >= 2 << length)) length++;
  let value = 1;
  for (let bit = length - 1; bit >= 0; bit--) {
    const context = base + 4 * length + Math.min(3, value);
    value = 2 * value + Number(coder.code(context, (((rank + 1) >> bit) & 1) === 1));
  }
  return value - 1;
}

/**
 * Writes `grid`, or fills it in when reading. It has a margin above and on both sides. `model` is a like picture of
 * the same size, such as the summer to this one's winter.
 */
function codeGrid(
  coder: BitCoder,
  palette: Palette,
  grid: Uint8Array,
  width: number,
  model?: Uint8Array,
): void {
  const stride = width + 2 * MARGIN;
  const offsets = NEIGHBOURS.map(([up, right]) => right - up * stride);
  const ruledOutAt = new Int32Array(PALETTE_LIMIT);
  // What has followed a colour moves up that colour's list.
  const followers: Uint8Array[] = [];

  const codeStranger = (at: number): number => {
    const like = grid[at - 1] || grid[at - stride];
    const list = (followers[like] ??= byLikeness(palette, like).slice());
    let rank = 0;
    if (coder instanceof BitWriter) {
      for (let i = 0; list[i] !== grid[at]; i++) if (ruledOutAt[list[i]] !== at) rank++;
    }
    const isCalm = grid[at - 1] === grid[at - stride];
    rank = codeRank(coder, RANK_CONTEXTS + (isCalm ? 4 * (RANK_BITS + 1) : 0), rank);
    let place = 0;
    while (place < list.length - 1 && (ruledOutAt[list[place]] === at || rank-- > 0)) place++;
    const found = list[place];
    list.copyWithin((place >> 2) + 1, place >> 2, place)[place >> 2] = found;
    return found;
  };

  // What each of the model's colours last became, other than itself.
  const changes = new Uint8Array(PALETTE_LIMIT);
  const tryGuess = (context: number, guess: number, at: number): boolean => {
    if (ruledOutAt[guess] === at) return false;
    ruledOutAt[guess] = at;
    return coder.code(context, guess === grid[at]);
  };

  const codeFromModel = (at: number, like: Uint8Array): number => {
    const [left, up, old] = [at - 1, at - stride, like[at]];
    const kept =
      Number(grid[left] === like[left]) |
      (Number(grid[up] === like[up]) << 1) |
      (Number(grid[up + 1] === like[up + 1]) << 2) |
      (Number(old === like[left] || old === like[up]) << 3) |
      (Number(old === 0) << 4);
    if (tryGuess(MODEL_CONTEXTS + kept, old, at)) return old;
    const changed = changes[old];
    const agreement =
      Number(changed === grid[left]) | (Number(changed === grid[up]) << 1) | ((kept & 8) >> 1);
    if (tryGuess(MODEL_CONTEXTS + 32 + agreement, changed, at)) return changed;
    return (changes[old] = codePixel(at));
  };

  const codePixel = (at: number): number => {
    const [left, up] = [grid[at - 1], grid[at - stride]];
    const pattern =
      Number(left === up) |
      (Number(left === grid[at - stride - 1]) << 1) |
      (Number(up === grid[at - stride - 1]) << 2) |
      (Number(left === grid[at - stride + 1]) << 3) |
      (Number(up === grid[at - stride + 1]) << 4) |
      (Number(left === 0 || left === grid[at - stride + 2]) << 5);
    for (let i = 0; i < offsets.length; i++) {
      const guess = grid[at + offsets[i]];
      if (tryGuess(i * PATTERNS + pattern, guess, at)) return guess;
    }
    return codeStranger(at);
  };

  for (let row = stride + MARGIN; row < grid.length; row += stride) {
    for (let at = row; at < row + width; at++) grid[at] = model ? codeFromModel(at, model) : codePixel(at);
  }
}

const gridFor = (width: number, height: number): Uint8Array =>
  new Uint8Array((width + 2 * MARGIN) * (height + 1));

const placeOf = (pixel: number, width: number): number =>
  pixel + width + MARGIN * (3 + 2 * Math.floor(pixel / width));

/** Codes the pictures of one sheet, each after an earlier one of its size where that is much like it. */
export class IndexedPacker {
  readonly palette: Palette;
  private readonly indexOf: Map<number, number>;
  private readonly models: { width: number; grid: Uint8Array; data: Uint8Array }[] = [];

  constructor(palette: Palette) {
    this.palette = palette;
    this.indexOf = new Map(Array.from(palette, (colour, index) => [colour | 0, index]));
  }

  /** Every colour of `rgba` must be in the palette. */
  pack(rgba: Uint8Array, width: number): Indexed {
    const view = viewOf(rgba);
    const count = rgba.length / 4;
    const grid = gridFor(width, count / width);
    for (let pixel = 0; pixel < count; pixel++) {
      const colour = view.getInt32(pixel * 4);
      if (colour !== 0) grid[placeOf(pixel, width)] = this.indexOf.get(colour) ?? 0;
    }
    const model = this.models
      .slice(-MODELS_TRIED)
      .filter((other) => other.width === width && other.grid.length === grid.length)
      .map((other) => ({ ...other, share: likeness(grid, other.grid) }))
      .filter(({ share }) => share > LEAST_LIKENESS)
      .sort((a, b) => b.share - a.share)[0];
    const writer = new BitWriter(CONTEXTS);
    codeGrid(writer, this.palette, grid, width, model?.grid);
    const data = writer.finish();
    if (!model) this.models.push({ width, grid, data });
    return { palette: this.palette, data, model: model?.data };
  }
}

/** Of the pixels that differ from the one to their left, the share that the model foretells. */
function likeness(grid: Uint8Array, model: Uint8Array): number {
  const changes = new Uint8Array(PALETTE_LIMIT);
  let [edges, foretold] = [1, 0];
  for (let at = 1; at < grid.length; at++) {
    if (grid[at] === grid[at - 1]) continue;
    edges++;
    if (grid[at] === model[at] || grid[at] === changes[model[at]]) foretold++;
    else changes[model[at]] = grid[at];
  }
  return foretold / edges;
}

export function unpackIndexed({ palette, data, model }: Indexed, width: number, height: number): Uint8Array {
  const read = (bytes: Uint8Array, like?: Uint8Array): Uint8Array => {
    const indices = gridFor(width, height);
    codeGrid(new BitReader(CONTEXTS, bytes), palette, indices, width, like);
    return indices;
  };
  const grid = read(data, model && read(model));
  const rgba = new Uint8Array(width * height * 4);
  const view = viewOf(rgba);
  for (let pixel = 0; pixel < width * height; pixel++) {
    view.setUint32(pixel * 4, palette[grid[placeOf(pixel, width)]]);
  }
  return rgba;
}
