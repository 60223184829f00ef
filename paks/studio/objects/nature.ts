/** Trees in five ages and five seasons, the stones and flowers between them, and smoke. */
import { SMOKE_ROW } from '../forms/building.ts';
import {
  BLOSSOM,
  broadleaf,
  bush,
  clump,
  conifer,
  leaves,
  NEEDLES,
  palm,
  SUMMER_LEAVES,
  type Broadleaf,
  type Leaves,
} from '../kit/foliage.ts';
import * as M from '../kit/materials.ts';
import { heap } from '../kit/props.ts';
import type { Entry } from '../output/entry.ts';
import { CELL_PX, CENTRE_X } from '../render/camera.ts';
import { blend, shaded } from '../render/colours.ts';
import { modelOf, type Model, type Spot } from '../render/model.ts';
import { dice, ease, noise, pick } from '../render/noise.ts';
import { Picture } from '../render/picture.ts';
import { render } from '../render/render.ts';

const AGE_SIZES = [0.5, 0.72, 0.92, 1.12, 1.22];
const SPRING_LEAVES = leaves(0x6ba343, 0xb9d96a);
const BIRCH_BARK = M.grainy(0xdedacc, 0.2);

/** A shadow fades before it reaches the side of the cell. */
const shadow = (x: number, y: number): number => 0.9 * ease(16, 12.5, Math.abs(x - y));

/** `seasons` are summer, autumn, winter and spring; the last image is the winter tree under snow. */
function tree(
  title: string,
  climates: string,
  weight: number,
  seasons: (Leaves | undefined)[],
  grow: (m: Model, size: number, seed: number, foliage?: Leaves) => void,
): Entry {
  return {
    obj: 'tree',
    folder: 'nature',
    name: title.toLowerCase().replace(' ', '_'),
    title,
    stats: { climates, seasons: 5, distributionweight: weight },
    draw(sheet) {
      AGE_SIZES.forEach((size, age) => {
        const looks = new Map(
          [...new Set(seasons)].map((foliage) => {
            const model = modelOf((m) => grow(m, size, age + title.length * 7, foliage));
            return [foliage, render(model, { shadow, snow: foliage === seasons[2] })];
          }),
        );
        const frames = [...seasons.map((foliage) => looks.get(foliage)?.[0]), looks.get(seasons[2])?.[1]];
        frames.forEach((frame, season) => frame && sheet.add(`image[${age}][${season}]`, frame.cell()));
      });
    },
  };
}

const evergreen = (foliage: Leaves): Leaves[] => [foliage, foliage, foliage, foliage];

function crown({
  height,
  radius,
  clear,
  bark,
}: Omit<Broadleaf, 'seed'>): (m: Model, size: number, seed: number, foliage?: Leaves) => void {
  return (m, size, seed, foliage) =>
    broadleaf(m, { height: height * size, radius: radius * size, clear: clear * size, bark, seed, foliage });
}

const TREES = [
  tree(
    'Oak',
    'mediterran,temperate',
    10,
    [leaves(0x3d7636, 0x86b24c), leaves(0x9a6428, 0xe0a63e), undefined, leaves(0x4f8a3c, 0x9cc456)],
    crown({ height: 10.5, radius: 4.4, clear: 2.2 }),
  ),
  tree(
    'Maple',
    'temperate,tundra',
    6,
    [SUMMER_LEAVES, leaves(0xb23e26, 0xf0903a), undefined, SPRING_LEAVES],
    crown({ height: 11, radius: 3.7, clear: 2.2 }),
  ),
  tree(
    'Birch',
    'temperate,tundra,rocky',
    6,
    [leaves(0x649a40, 0xb2cf62), leaves(0xcf9c2c, 0xf7dc5c), undefined, SPRING_LEAVES],
    crown({ height: 11.5, radius: 2.7, clear: 3, bark: BIRCH_BARK }),
  ),
  tree(
    'Wild cherry',
    'mediterran,temperate',
    2,
    [SUMMER_LEAVES, leaves(0xb5502e, 0xe9a24a), undefined, BLOSSOM],
    crown({ height: 7.6, radius: 3.3, clear: 1.9 }),
  ),
  tree('Spruce', 'temperate,tundra,rocky,arctic', 9, evergreen(NEEDLES), (m, size, seed) =>
    conifer(m, 13.5 * size, 3.2 * size, seed),
  ),
  tree(
    'Stone pine',
    'desert,mediterran,rocky',
    4,
    evergreen(leaves(0x3a6a3e, 0x7aa455)),
    crown({ height: 10.5, radius: 4, clear: 6 }),
  ),
  tree(
    'Cypress',
    'tropic,mediterran',
    3,
    evergreen(leaves(0x336238, 0x6b984a)),
    crown({ height: 11.5, radius: 1.5, clear: 0.6 }),
  ),
  tree(
    'Poplar',
    'mediterran,temperate',
    3,
    [leaves(0x4c8440, 0x9cc460), leaves(0xbf9a2e, 0xf0d458), undefined, SPRING_LEAVES],
    crown({ height: 13, radius: 1.9, clear: 1.2 }),
  ),
  tree(
    'Copper beech',
    'temperate',
    1,
    [leaves(0x5c3438, 0xa2604e), leaves(0x9c4c26, 0xdc8c3c), undefined, leaves(0x7a4a40, 0xbc8060)],
    crown({ height: 10.5, radius: 4, clear: 1.8 }),
  ),
  tree(
    'Larch',
    'tundra,rocky',
    5,
    [SUMMER_LEAVES, leaves(0xb8822a, 0xeec452), leaves(0x6e5a46, 0x9c8464), SPRING_LEAVES],
    (m, size, seed, foliage) => conifer(m, 12.5 * size, 2.7 * size, seed, foliage),
  ),
  tree(
    'Olive',
    'desert,mediterran',
    4,
    evergreen(leaves(0x5e7c54, 0xa8bc8c)),
    crown({ height: 6, radius: 3.1, clear: 1.6 }),
  ),
  tree('Palm', 'desert,tropic', 4, evergreen(SUMMER_LEAVES), (m, size, seed) =>
    palm(m, 8.5 * size, seed, SUMMER_LEAVES),
  ),
];

function groundObject(
  title: string,
  climates: string,
  weight: number,
  scatter: (m: Model, seed: number) => void,
  treesOnTop = 1,
): Entry {
  return {
    obj: 'ground_obj',
    folder: 'nature',
    name: title.toLowerCase(),
    title,
    stats: { climates, seasons: 2, distributionweight: weight, cost: 2000, trees_on_top: treesOnTop },
    draw(sheet) {
      const frames = render(
        modelOf((m) => scatter(m, title.length)),
        { shadow, snow: true },
      );
      frames.forEach((frame, season) => sheet.add(`image[0][${season}]`, frame.cell()));
    },
  };
}

function meadow(petals: number[]): (m: Model, seed: number) => void {
  return (m, seed) => {
    const roll = dice(seed);
    for (let i = 0; i < 130; i++) {
      const [x, y] = [roll(-3.5, 3.5) + roll(-3, 3), roll(-3.5, 3.5) + roll(-3, 3)];
      if (noise(x * 0.4, y * 0.4, seed) > -0.15)
        m.box({ ...M.paint(pick(petals, roll())), snowCover: 1 }, x, y, 0.15, 0.32, 0.32, 0.16);
    }
  };
}

function grazing(coat: number, face: number, size: number): (m: Model, seed: number) => void {
  return (m, seed) => {
    const roll = dice(seed);
    const animal = (part: Model): void => {
      part.cylinder(M.paint(coat), [0, -0.6 * size, 0.7 * size], [0, 0.6 * size, 0.7 * size], 0.42 * size, 8);
      part.box(M.paint(face), 0, 0.8 * size, roll(0.2, 0.8) * size, 0.36 * size, 0.5 * size, 0.4 * size);
      for (const y of [-0.4, 0.4]) part.box(M.paint(face), 0, y * size, 0, 0.5 * size, 0.15, 0.5 * size);
    };
    for (let i = 0; i < 6; i++) {
      const reach = 2.3 * Math.sqrt(i + 0.4);
      m.at(reach * Math.cos(i * 2.4), reach * Math.sin(i * 2.4), 0, roll(0, 360), animal);
    }
  };
}

function pond(m: Model): void {
  const paint = (spot: Spot): number => {
    const beyond = Math.hypot(spot.x, spot.y * 1.2) - 5 + 1.3 * noise(spot.x * 0.25, spot.y * 0.25, 3);
    spot.alpha = ease(1.2, 0.4, beyond);
    const water = spot.winter ? 0xb4d3e4 : blend(0x4690ae, 0x70b0b8, ease(-2, 0, beyond));
    return blend(water, spot.winter ? 0xd2dbe8 : 0x7c8448, ease(-0.15, 0.15, beyond));
  };
  m.floor({ paint, bare: true }, 0, 0, 15, 15, 0);
  const roll = dice(4);
  for (let i = 0; i < 60; i++) {
    const [x, y] = [roll(-4.6, -2), roll(-3.6, -1.8)];
    m.bar(pick(SPRING_LEAVES, roll()), [x, y, 0], [x + roll(-0.3, 0.3), y, roll(0.8, 1.6)], 0.1);
  }
  for (const x of [0.4, 1.8]) m.ball(M.TRIM, x, x / 2, 0.1, 0.3, 0.22);
  bush(m, 3.6, -4.4, 1.3);
}

const PASTURES = 'mediterran,temperate,tundra';

const GROUND_OBJECTS = [
  groundObject('Sheep', `${PASTURES},rocky`, 5, grazing(0xf4f0e2, 0x3c3632, 1), 0),
  groundObject('Cattle', PASTURES, 4, grazing(0x9a5634, 0xeee6d8, 1.35), 0),
  groundObject('Pond', `tropic,${PASTURES}`, 3, pond, 0),
  groundObject(
    'Haystacks',
    PASTURES,
    3,
    (m) => {
      for (const [x, y] of [
        [-3, -2],
        [2.4, -3],
        [0.6, 3],
      ])
        m.lathe(M.THATCH, x, y, [1.3, 0, 1.5, 1, 1, 2.2, 0, 3]);
    },
    0,
  ),
  groundObject('Boulders', 'desert,mediterran,temperate,tundra,rocky,arctic', 4, (m) => {
    const stone = M.grainy(0xaeaa9e);
    heap(m, stone, [-1, -1, 0], 4.6, 3.6, 2);
    heap(m, stone, [2.2, 1, 0], 2.6, 3, 1.2);
    heap(m, stone, [-1.6, 3, 0], 1.6, 1.4, 0.7);
  }),
  groundObject('Poppies', 'mediterran,temperate', 6, meadow([0xdc4434, 0xe85a3c, 0xf4f0e0])),
  groundObject('Buttercups', 'tropic,temperate,tundra', 6, meadow([0xf5d63e, 0xf8f4e4])),
  groundObject('Thicket', 'tropic,mediterran,temperate,tundra,rocky', 8, (m, seed) => {
    bush(m, -2, -1, 1.6);
    bush(m, 0.4, -2, 1.2);
    clump(m, leaves(0x6f9038, 0xd8cc4a), [2.4, 2, 0.7], 1.1, 0.6, dice(seed));
  }),
];

/** A puff that swells and thins. */
function smoke(name: string, title: string, colour: number, size: number, density: number): Entry {
  const puff = (age: number): Picture => {
    const picture = new Picture();
    const radius = size * (0.35 + 0.65 * Math.sqrt(age));
    for (let y = 0; y < CELL_PX; y++) {
      for (let x = 0; x < CELL_PX; x++) {
        const [dx, dy] = [(x - CENTRE_X) / radius, (y - SMOKE_ROW) / radius];
        const billow = noise(dx * 2.2 + 5, dy * 2.2 + age * 1.5);
        const alpha = ease(1, 0.45, Math.hypot(dx, dy) - 0.2 * billow) * density * (1 - age * 0.9);
        picture.set(
          x,
          y,
          shaded(colour, 0.94 - 0.08 * (dx + dy) + 0.04 * billow),
          Math.round(alpha * 15) * 17,
        );
      }
    }
    return picture;
  };
  return {
    obj: 'smoke',
    folder: 'nature',
    name,
    title,
    stats: {},
    draw(sheet) {
      for (let step = 0; step < 8; step++) sheet.add(`image[${step}]`, puff(step / 7));
    },
  };
}

export const NATURE: Entry[] = [
  ...TREES,
  ...GROUND_OBJECTS,
  smoke('steam', 'Steam', 0xf8f8f8, 12, 0.9),
  smoke('exhaust', 'Exhaust', 0x85858a, 7, 0.45),
  smoke('chimney_smoke', 'Smoke', 0xc4c2c0, 17, 0.8),
];
