/** Bridges and the level crossing. Bridge parts are modelled from north to south with their deck at z = 0. */
import { onSlope, WAY_SLOPES } from '../forms/slopes.ts';
import { layoutOf, withinTile, type WayStyle } from '../forms/way.ts';
import * as M from '../kit/materials.ts';
import type { Entry, Named } from '../output/entry.ts';
import type { Sheet } from '../output/sheet.ts';
import { CELL_PX, LEVEL, TILE, turned, type Point } from '../render/camera.ts';
import { modelOf, SIDES, spread, type Material, type Model } from '../render/model.ts';
import { render } from '../render/render.ts';
import { LIGHT_TRACK, MAIN_TRACK, RAIL_TOP, rails, STREET } from './ways.ts';

interface Bridge extends Named {
  way: WayStyle;
  halfWidth: number;
  stone: Material;
  /** What stands along the east edge of the deck. */
  parapet(m: Model): void;
  /** What carries a span. */
  span(m: Model): void;
}

const END = 8.15;
/** The thickness of a pier, which stands at the south or east end of its tile. */
const PIER = 2;
/** Parts reach below their tile, so they are drawn this many pixels high and the dat moves them down. */
const DROP = 24;
const AREA = { left: 0, right: CELL_PX, top: 0, bottom: CELL_PX + DROP };
/** The turn that takes a part's north end to each side. */
const TURNS = { n: 0, s: 180, e: 270, w: 90 };

function deck(spec: Bridge, degrees: number): Model {
  const eastWest = degrees % 180 !== 0;
  const layout = layoutOf(eastWest ? 'ew' : 'ns', spec.way.bend);
  const surface: Material = { bare: true, paint: (spot) => spec.way.paint(layout, { ...spot }) };
  return modelOf((m) => {
    m.at(0, 0, 0, degrees, (part) => {
      part.box(spec.stone, 0, 0, -0.5, 2 * spec.halfWidth, 2 * END, 0.48);
      part.floor(surface, 0, 0, 2 * spec.halfWidth - 0.4, 2 * END, 0);
      for (const side of [0, 180]) part.at(0, 0, 0, side, spec.parapet);
    });
    spec.way.fittings?.(m, layout);
  });
}

function drawBridge(sheet: Sheet, spec: Bridge): void {
  const shoot = (key: string, model: Model, degrees: number, neighbours: Model[] = []): void => {
    const across = degrees % 180 === 0 ? 0 : 1;
    const inFront = (position: Point): boolean => position[across] > spec.halfWidth - 0.75;
    const drop = key.startsWith('ramp') ? 0 : DROP;
    render(model, { snow: true, area: AREA, keep: withinTile, neighbours }).forEach((frame, season) => {
      const { back, front } = frame.layers(inFront, drop);
      sheet.add(
        `back${key}[${season}]`,
        key.startsWith('pillar') ? frame.cell(undefined, 0, drop) : back,
        drop,
      );
      if (!key.startsWith('pillar')) sheet.add(`front${key}[${season}]`, front, drop);
      if (key === 'image[ns]' && season === 0) sheet.addTool(frame.cell(undefined, 0, 10));
    });
  };
  const joined = (top: Model, degrees: number, below: (m: Model) => void): Model => {
    top.at(0, 0, 0, degrees, below);
    return top;
  };
  const wedge =
    (outline: number[]) =>
    (m: Model): void =>
      m.alongX(spec.stone, 0.1 - spec.halfWidth, spec.halfWidth - 0.1, outline);

  for (const [levels, suffix] of [
    [1, ''],
    [2, '2'],
  ] as const) {
    const height = levels * LEVEL;
    for (const [axis, pillar, degrees] of [
      ['ns', 's', 0],
      ['ew', 'w', 90],
    ] as const) {
      const span = joined(deck(spec, degrees), degrees, spec.span);
      shoot(
        `image${suffix}[${axis}]`,
        span,
        degrees,
        SIDES.map((side) => span.moved(...turned([0, side * TILE, 0], degrees))),
      );
      const pier = modelOf((m) =>
        m.box(spec.stone, 0, (TILE - PIER) / 2, 0, 2 * spec.halfWidth - 0.3, PIER, LEVEL + 0.1),
      );
      shoot(`pillar${suffix}[${pillar}]`, pier.turned(degrees), degrees);
    }
    for (const [side, opposite] of [
      ['n', 's'],
      ['s', 'n'],
      ['e', 'w'],
      ['w', 'e'],
    ] as const) {
      const degrees = TURNS[side];
      shoot(
        `start${suffix}[${side}]`,
        joined(deck(spec, degrees), degrees, wedge([8, -0.1, -8, -0.1, -8, -height])),
        degrees,
      );
      const ramp = onSlope(deck(spec, degrees), WAY_SLOPES[opposite] * levels);
      shoot(
        `ramp${suffix}[${side}]`,
        joined(ramp, degrees, wedge([7.5, 0, -8, 0, -8, height - 0.2])),
        degrees,
      );
    }
  }
}

function bridge(spec: Bridge): Entry {
  const stats = { ...spec.stats, pillar_distance: 1, pillar_asymmetric: 1 };
  return {
    obj: 'bridge',
    folder: 'ways',
    name: spec.name,
    title: spec.title,
    stats,
    draw: (sheet) => drawBridge(sheet, spec),
  };
}

/** An arch from the last tile's pier to this one's, so that a river or a road can pass beneath. */
function arch(m: Model, stone: Material, halfWidth: number): void {
  const radius = (TILE - PIER) / 2;
  const curve = Array.from({ length: 13 }, (_, step) => [
    -PIER / 2 - radius * Math.cos((step * Math.PI) / 12),
    -LEVEL + (LEVEL - 0.7) * Math.sin((step * Math.PI) / 12),
  ]);
  curve.push([END, -LEVEL]);
  for (let i = 1; i < curve.length; i++) {
    const [[y0, z0], [y1, z1]] = [curve[i - 1], curve[i]];
    m.alongX(stone, 0.1 - halfWidth, halfWidth - 0.1, [y0, -0.3, y1, -0.3, y1, z1, y0, z0]);
    m.alongX(M.CONCRETE, -halfWidth, halfWidth, [y0, z0 + 0.35, y1, z1 + 0.35, y1, z1, y0, z0]);
  }
}

function stoneParapet(m: Model, stone: Material, x: number): void {
  m.box(stone, x, 0, 0, 0.5, 2 * END, 0.8);
  m.box(M.CREAM, x, 0, 0.8, 0.7, 2 * END, 0.18);
  m.box(stone, x + 0.1, 0, -0.5, 0.8, 1.3, 1.8);
  m.box(M.CREAM, x + 0.1, 0, 1.3, 0.95, 1.5, 0.3, 0.25);
}

const GIRDER = M.paint(0x4f8570, 0.2);

const BRIDGES = [
  bridge({
    name: 'stone_road_bridge',
    title: 'Stone road bridge',
    stats: { waytype: 'road', topspeed: 90, cost: 36000, maintenance: 500, intro_year: 1800 },
    way: STREET,
    halfWidth: 5.6,
    stone: M.SANDSTONE,
    parapet: (m) => stoneParapet(m, M.SANDSTONE, 5.3),
    span: (m) => arch(m, M.SANDSTONE, 5.6),
  }),
  bridge({
    name: 'brick_viaduct',
    title: 'Brick viaduct',
    stats: { waytype: 'track', topspeed: 90, cost: 52000, maintenance: 700, intro_year: 1800 },
    way: LIGHT_TRACK,
    halfWidth: 3.3,
    stone: M.RED_BRICK,
    parapet: (m) => stoneParapet(m, M.RED_BRICK, 3),
    span: (m) => arch(m, M.RED_BRICK, 3.3),
  }),
  bridge({
    name: 'truss_bridge',
    title: 'Steel truss bridge',
    stats: { waytype: 'track', topspeed: 160, cost: 90000, maintenance: 1100, intro_year: 1900 },
    way: MAIN_TRACK,
    halfWidth: 3.2,
    stone: M.GREY_STONE,
    parapet(m) {
      m.box(GIRDER, 3, 0, -0.7, 0.5, 2 * END, 1);
      m.box(GIRDER, 3, 0, 2.8, 0.45, 2 * END, 0.35);
      for (const y of spread(4, TILE))
        for (const side of SIDES) m.bar(GIRDER, [3, y, 2.9], [3, y + side * 2, 0.2], 0.28);
    },
    span: (m) => m.box(GIRDER, 0, 0, -1, 4.6, 2 * END, 0.6),
  }),
];

/** The road runs north to south. */
function crossingModel(m: Model, closed: boolean): void {
  m.box({ ...M.clapboard(0x9a8468), bare: true }, 0, 0, 0, 10, 5.6, RAIL_TOP - 0.06, 0.3);
  rails(
    m,
    [
      [-5, 0],
      [5, 0],
    ],
    0.3,
  );
  for (const degrees of [0, 180]) {
    m.at(0, 0, 0, degrees, (side) => {
      side.floor(M.TRIM, 2.5, 5.8, 4.4, 0.4);
      side.box(M.TRIM, 5.9, 4.2, 0, 0.7, 0.7, 1.5);
      side.box(M.IRON, 6.2, 5.6, 0, 0.16, 0.16, 3.4);
      side.box(closed ? M.RED_LAMP : M.IRON, 6.2, 5.6, 2, 0.55, 0.55, 0.5);
      for (const lean of SIDES)
        side.bar(M.TRIM, [5.5, 5.6, 3.3 - lean * 0.45], [6.9, 5.6, 3.3 + lean * 0.45], 0.22);
      const along = (step: number): Point =>
        closed ? [5.9 - step, 4.2, 1.3] : [5.9 - step * 0.1, 4.2, 1.3 + step * 0.85];
      for (let step = 0; step < 6; step++)
        side.bar(step % 2 ? M.TRIM : M.RED, along(step), along(step + 1), 0.28);
    });
  }
}

const crossing: Entry = {
  obj: 'crossing',
  folder: 'ways',
  name: 'level_crossing',
  title: 'Level crossing',
  stats: { 'waytype[0]': 'road', 'waytype[1]': 'track', 'speed[0]': 110, 'speed[1]': 160, intro_year: 1800 },
  draw(sheet) {
    for (const state of ['open', 'closed']) {
      for (const [axis, degrees] of [
        ['ns', 0],
        ['ew', 90],
      ] as const) {
        const model = modelOf((m) => crossingModel(m, state === 'closed')).turned(degrees);
        render(model, { snow: true }).forEach((frame, season) => {
          const { back, front } = frame.layers(([x, y, z]) => z > 0.4 && x + y > 0);
          sheet.add(`${state}image[${axis}][${season}]`, back);
          sheet.add(`front_${state}image[${axis}][${season}]`, front);
        });
      }
    }
  },
};

export const BRIDGES_AND_CROSSINGS: Entry[] = [...BRIDGES, crossing];
