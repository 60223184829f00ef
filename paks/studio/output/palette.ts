/** Reduces a sheet to 256 colours, which makes its file a third of the size. Special colours stay exact. */
import { channels, isSpecial, ordinary } from '../render/colours.ts';
import type { Picture } from '../render/picture.ts';

const PALETTE_SIZE = 256;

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

export function toIndexed(picture: Picture): { palette: number[][]; indices: Uint8Array } {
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
      (alpha === 255 ? opaque : translucent).push({ key, place, weight: count ** 0.75 });
    }
  }
  const groups = [opaque, translucent].filter((shades) => shades.length > 0).map(groupOf);
  for (const { shades, mean } of split(groups, PALETTE_SIZE - palette.length)) {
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
