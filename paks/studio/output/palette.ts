/** Reduces a sheet to a palette, which keeps the download small. Special colours stay exact. */
import { channels, isSpecial, ordinary } from '../render/colours.ts';
import { Picture } from '../render/picture.ts';

const PALETTE_SIZE = 256;
/** Besides the special ones. */
const SPRITE_COLOURS = 80;
/** How much further from its true colour a pixel may end up, as a squared distance, to repeat a neighbour. */
const TOLERANCE = 110;

export interface Indexed {
  palette: number[][];
  indices: Uint8Array;
}

interface Shade {
  key: number;
  /** Premultiplied colour and alpha, in which distance is roughly what the eye sees. */
  place: number[];
  weight: number;
}

interface Group {
  shades: Shade[];
  mean: number[];
  axis: number;
  error: number;
}

function groupOf(shades: Shade[]): Group {
  const total = shades.reduce((sum, shade) => sum + shade.weight, 0);
  const mean = [0, 1, 2, 3].map(
    (i) => shades.reduce((sum, shade) => sum + shade.place[i] * shade.weight, 0) / total,
  );
  const errors = mean.map((m, i) =>
    shades.reduce((sum, shade) => sum + (shade.place[i] - m) ** 2 * shade.weight, 0),
  );
  const error = Math.max(...errors);
  return { shades, mean, axis: errors.indexOf(error), error };
}

/** Splits the group with the largest error until there are enough. */
function split(groups: Group[], wanted: number): Group[] {
  while (groups.length > 0 && groups.length < wanted) {
    const worst = groups.reduce((a, b) => (b.error > a.error ? b : a));
    if (worst.error < 0.01) break;
    const isLow = (shade: Shade): boolean => shade.place[worst.axis] < worst.mean[worst.axis];
    const halves = [worst.shades.filter(isLow), worst.shades.filter((shade) => !isLow(shade))];
    groups.splice(groups.indexOf(worst), 1, ...halves.map(groupOf));
  }
  return groups;
}

export function toIndexed(picture: Picture, colours = PALETTE_SIZE): Indexed {
  const counts = new Map<number, number>();
  picture.forEach((_x, _y, colour, alpha) =>
    counts.set(colour * 256 + alpha, (counts.get(colour * 256 + alpha) ?? 0) + 1),
  );

  const palette = [[0, 0, 0, 0]];
  const indexByKey = new Map<number, number>();
  const opaque: Shade[] = [];
  const translucent: Shade[] = [];
  for (const [key, count] of counts) {
    const [colour, alpha] = [Math.floor(key / 256), key % 256];
    if (isSpecial(colour)) {
      indexByKey.set(key, palette.push([...channels(colour), alpha]) - 1);
    } else {
      const place = [...channels(colour).map((value) => (value * alpha) / 255), alpha];
      (alpha === 255 ? opaque : translucent).push({
        key,
        place,
        weight: count ** (colours < PALETTE_SIZE ? 0.55 : 0.75),
      });
    }
  }
  const groups = [opaque, translucent].filter((shades) => shades.length > 0).map(groupOf);
  for (const { shades, mean } of split(groups, Math.min(colours, PALETTE_SIZE - palette.length))) {
    const [red, green, blue] = mean.map((value) => (value * 255) / mean[3]);
    const index = palette.push([...channels(ordinary(red, green, blue)), Math.round(mean[3])]) - 1;
    for (const { key } of shades) indexByKey.set(key, index);
  }

  // A PNG lists alphas only for the start of its palette, so the translucent colours go first.
  const sorted = palette.toSorted((a, b) => a[3] - b[3]);
  const places = palette.map((colour) => sorted.indexOf(colour));
  const indices = new Uint8Array(picture.width * picture.height);
  picture.forEach((x, y, colour, alpha) => {
    indices[y * picture.width + x] = places[indexByKey.get(colour * 256 + alpha) ?? 0];
  });
  return { palette: sorted, indices };
}

/** Fewer colours, in longer runs, which compress far better. Not for masks, whose values are data. */
export function simplified({ palette: fine, indices: original }: Indexed, width: number): Indexed {
  const packed = ([red, green, blue]: number[]): number => (red << 16) | (green << 8) | blue;
  const picture = new Picture(width, original.length / width);
  original.forEach((index, at) => {
    picture.colours[at] = packed(fine[index]);
    picture.alphas[at] = fine[index][3];
  });
  const { palette, indices } = toIndexed(picture, SPRITE_COLOURS);
  const distance = (a: number[], b: number[]): number =>
    [0, 1, 2].reduce((sum, i) => sum + ((a[i] * a[3] - b[i] * b[3]) / 255) ** 2, (a[3] - b[3]) ** 2);
  const mayStandFor = (a: number[], b: number[]): boolean =>
    [0, 255].every((alpha) => (a[3] === alpha) === (b[3] === alpha)) &&
    !isSpecial(packed(a)) &&
    !isSpecial(packed(b));
  const errors = fine.map((from) =>
    palette.map((to) => (mayStandFor(from, to) ? distance(from, to) : Infinity)),
  );
  for (let at = width; at < indices.length; at++) {
    const errorOf = errors[original[at]];
    if (errorOf[indices[at]] === Infinity) continue;
    const [left, above] = [indices[at - 1], indices[at - width]];
    const neighbour = errorOf[left] <= errorOf[above] + TOLERANCE / 4 ? left : above;
    if (errorOf[neighbour] <= errorOf[indices[at]] + TOLERANCE) indices[at] = neighbour;
  }
  return { palette, indices };
}
