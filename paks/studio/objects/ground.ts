/** The land and the sea: textures, their lighting on each slope, and the masks that blend them. */
import { cornersOf, groundTile, levelAt, WAY_SLOPES, type Corners } from '../forms/slopes.ts';
import { PAVING } from '../kit/materials.ts';
import type { Entry } from '../output/entry.ts';
import type { Sheet } from '../output/sheet.ts';
import { CELL_PX, HALF_TILE, TILE, unproject } from '../render/camera.ts';
import { blend, channels, ordinary, shaded } from '../render/colours.ts';
import { ease, hash, tileNoise } from '../render/noise.ts';
import { painted, type Picture } from '../render/picture.ts';
import { SNOW_COLOUR } from '../render/render.ts';

export function groundEntry(name: string, count: number, picture: (index: number) => Picture): Entry {
  const draw = (sheet: Sheet): void => {
    for (let index = 0; index < count; index++) sheet.add(`image[${index}][0]`, picture(index));
  };
  return { obj: 'ground', folder: 'ground', name, title: name, stats: {}, draw };
}

interface Soil {
  dark: number;
  light: number;
  fleck: number;
  roughness: number;
}

/** Desert, tropic, mediterranean, temperate, tundra, rocky and arctic. */
const SOILS: Soil[] = [
  { dark: 0xd8bf88, light: 0xe6d29f, fleck: 0xc2a670, roughness: 0.025 },
  { dark: 0x56933c, light: 0x6caa45, fleck: 0x8cbb55, roughness: 0.06 },
  { dark: 0x88a44a, light: 0x9fb658, fleck: 0xbdbf6c, roughness: 0.055 },
  { dark: 0x6b9645, light: 0x86aa52, fleck: 0xa6bf68, roughness: 0.06 },
  { dark: 0x6b8c4a, light: 0x849d58, fleck: 0xa39f68, roughness: 0.065 },
  { dark: 0x7f8868, light: 0x999b80, fleck: 0xb9b5a5, roughness: 0.1 },
  { dark: 0xe1e8f4, light: 0xf3f6fc, fleck: 0xfdfdff, roughness: 0.01 },
];

/** One texture serves every tile, so it has only small features: large ones would show as a grid. */
function soilAt({ dark, light, fleck, roughness }: Soil, x: number, y: number): number {
  // The difference between two near points of a noise has no broad patches.
  const grain = (cells: number, seed: number, lean: number): number =>
    tileNoise(x, y, cells, seed) - tileNoise(x + 9 / cells, y + (lean * 9) / cells, cells, seed);
  const base = blend(
    dark,
    light,
    ease(-1.5, 1.5, 0.4 * grain(16, 2, 0) + 0.55 * grain(25, 6, 1) + 0.7 * grain(31, 3, -1)),
  );
  return shaded(blend(base, fleck, 0.6 * ease(0.5, 1.1, grain(41, 5, 0))), 1 + roughness * grain(53, 4, -1));
}

/** Only five bits of each channel count, with 16 for level ground; dithering keeps the shades between. */
function lightTexture(slope: number): Picture {
  const picture = groundTile(slope, () => 0x808080);
  picture.forEach((x, y, colour) => {
    const [red, green, blue] = channels(colour).map(
      (value) => 8 * Math.floor(value / 8 + hash(x % 64, y % 32)),
    );
    picture.set(x, y, ordinary(red, green, blue));
  });
  return picture;
}

const WATER_STAGES = 12;
/** A tile has one depth, so any difference in colour between depths would draw the grid. */
const WATER_DEPTHS = [0x4494b4, 0x4494b4];

/** Ripples that lie level on the screen, each swelling and fading in its own time. */
function waterAt(depth: number, stage: number, x: number, y: number): number {
  const time = (2 * Math.PI * stage) / WATER_STAGES;
  const tiling = (seed: number): number => {
    let sum = 0;
    for (const along of [-0.5, -0.25, 0, 0.25, 0.5]) {
      sum +=
        tileNoise(x + along, y - along, 26, seed) - tileNoise(x + along + 0.3, y - along + 0.3, 26, seed);
    }
    return sum / 3.6;
  };
  const swell = tiling(11) * Math.cos(time) + tiling(12) * Math.sin(time);
  return blend(shaded(WATER_DEPTHS[depth], 1 + 0.05 * swell), 0xbfe4ee, 0.2 * ease(0.5, 1.2, swell));
}

function climateTexture(index: number): Picture {
  return painted((px, py) => {
    const [x, y] = unproject(px + 0.5, py, 0);
    return index === 0 ? waterAt(0, 0, x, y) : soilAt(SOILS[index - 1], x, y);
  });
}

/** Masks are square: left to right is south to north, top to bottom is west to east. */
function mask(colourAt: (x: number, y: number) => number): Picture {
  return painted((px, py) =>
    colourAt(((py + 0.5) / CELL_PX - 0.5) * TILE, (0.5 - (px + 0.5) / CELL_PX) * TILE),
  );
}

const EVERY_CORNER = 80;
/** The slope that each mask stands for, in the order in which Simutrans reads them. */
const MASK_SLOPES = [36, 39, 9, 30, 72, 78, 18, 60, 63, 11, 66, 23, 17, 48, EVERY_CORNER];
const rim = (x: number, y: number): number => Math.max(Math.abs(x), Math.abs(y)) / HALF_TILE;

/** Red is the lower climate, green the next one up, blue two up. */
function slopeMask(index: number): Picture {
  const corners: Corners = cornersOf(MASK_SLOPES[index]);
  return mask((x, y) => {
    const level = MASK_SLOPES[index] === EVERY_CORNER ? 0.35 + 0.65 * rim(x, y) : levelAt(corners, x, y);
    const ragged =
      level + 0.13 * tileNoise(x, y, 7, index) * (1 - rim(x, y) ** 4) + 0.16 * tileNoise(x, y, 24);
    const step = (from: number): number => Math.round(ease(from + 0.15, from + 0.85, ragged) * 8) / 8;
    return ordinary(255 * (1 - step(0)), 255 * (step(0) - step(1)), 255 * step(1));
  });
}

/** Red is water; the raised corners of the mask's slope are the dry ones. */
function shoreMask(index: number): Picture {
  const corners = cornersOf(MASK_SLOPES[index]);
  return mask((x, y) => {
    const land = index === 11 ? 0.9 * (1 - Math.hypot(x, y) / HALF_TILE) : levelAt(corners, x, y);
    const wobble = 0.05 * tileNoise(x, y, 5, index) * (1 - rim(x, y) ** 4);
    const dry = Math.round(ease(0.12, 0.24, land + wobble) * 12) / 12;
    return ordinary(255 * (1 - dry), 0, 255 * dry);
  });
}

const water: Entry = {
  ...groundEntry('Water', 0, climateTexture),
  draw(sheet) {
    for (const depth of WATER_DEPTHS.keys()) {
      for (let stage = 0; stage < WATER_STAGES; stage++) {
        sheet.add(
          `image[${depth}][${stage}]`,
          groundTile(0, (x, y) => waterAt(depth, stage, x, y)),
        );
      }
    }
  },
};

/** For each slope that carries a street: bare, under snow, and with snow on its upper part. */
const sidewalk: Entry = {
  obj: 'misc',
  folder: 'ground',
  name: 'Sidewalk',
  title: 'Pavement',
  stats: {},
  draw(sheet) {
    const gentle = Object.values(WAY_SLOPES);
    [0, ...gentle, ...gentle.map((slope) => 2 * slope)].forEach((slope, group) => {
      for (const season of [0, 1, 2]) {
        const picture = groundTile(slope, (x, y) => {
          const snow = season === 2 ? ease(0.3, 0.8, levelAt(cornersOf(slope), x, y)) : season;
          return blend(
            PAVING.paint({ x, y, z: 0, u: x, v: y, winter: false, alpha: 1 }),
            SNOW_COLOUR,
            0.75 * snow,
          );
        });
        sheet.add(`image[${group * 3 + season}]`, picture);
      }
    });
  },
};

export const GROUND: Entry[] = [
  groundEntry('ClimateTexture', 8, climateTexture),
  groundEntry('LightTexture', 81, lightTexture),
  groundEntry('SlopeTrans', 15, slopeMask),
  groundEntry('ShoreTrans', 12, shoreMask),
  groundEntry('Outside', 1, () => groundTile(0, () => 0x22313c)),
  water,
  sidewalk,
];
