/** Buses, vans, lorries and private cars. `runningcost` is per tile and `fixed_cost` per month, in cents. */
import { privateCar, vehicle } from '../forms/vehicle.ts';
import * as M from '../kit/materials.ts';
import { archedRoof, lamps, openBody, shell, sideWindows, stakeBed, wheels } from '../kit/running-gear.ts';
import type { Entry, Stats } from '../output/entry.ts';
import { SIDES, type Material, type Model } from '../render/model.ts';

const ROAD = {
  waytype: 'road',
  engine_type: 'diesel',
  'constraint[prev][0]': 'none',
  'constraint[next][0]': 'none',
};
const BUS = { ...ROAD, freight: 'Passagiere', sound: 'horn.wav' };
const IVORY = M.paint(0xf6edd2, 0.2);
const CANVAS = M.ribbed(0xd9cba4, 1.1, 0.88);

/** A bonnet with radiator, wings and lamps, ending at `nose`. */
function bonnet(m: Model, colour: Material, nose: number, length: number): void {
  m.alongY(
    colour,
    nose - length,
    nose - 0.1,
    [-0.6, 0.6, 0.6, 0.6, 0.6, 1.45, 0.3, 1.7, -0.3, 1.7, -0.6, 1.45],
  );
  m.box(M.BRASS, 0, nose - 0.1, 0.6, 1.15, 0.16, 1.1);
  m.box(M.IRON, 0, nose - 0.05, 0.7, 0.75, 0.14, 0.8);
  for (const side of SIDES) {
    m.alongX(M.IRON, side * 0.6, side * 1.18, [
      nose - length,
      0.6,
      nose - 1.3,
      1.2,
      nose - 0.4,
      1.2,
      nose - 0.1,
      0.85,
    ]);
    m.box(M.HEADLAMP, side * 0.82, nose - 0.25, 1.2, 0.34, 0.25, 0.32);
  }
}

/** The front of a lorry, with a bonnet or without, ending at `nose`; the body may begin 2.9 behind it. */
function cab(m: Model, nose: number, modern: boolean): void {
  m.box(M.IRON, 0, 0, 0.5, 1.7, 2 * nose - 0.6, 0.5);
  wheels(
    m,
    modern ? [nose - 1.2, 1.1 - nose, 2.3 - nose] : [nose - 0.85, 1.5 - nose],
    0.55,
    1.2,
    modern ? M.STEEL : M.RED,
  );
  if (modern) {
    shell(m, M.COMPANY, [nose - 2.1, nose], 2.35, [0.65, 2.8]);
    shell(m, IVORY, [nose - 2.1, nose], 2.35, [2.8, 3.05], 0.25);
    m.box(M.GLASS, 0, nose, 1.8, 1.9, 0.06, 0.8);
    m.box(M.GLASS, 0, nose - 0.85, 1.8, 2.4, 1.05, 0.75);
    m.box(M.IRON, 0, nose, 0.9, 1, 0.08, 0.6);
    return lamps(m, nose, 0.15 - nose, 0.85, 0.8);
  }
  bonnet(m, M.COMPANY, nose, 1.5);
  shell(m, M.COMPANY, [nose - 2.85, nose - 1.4], 2.1, [0.8, 2.55]);
  archedRoof(m, M.IRON, [nose - 2.9, nose - 1.2], 2.2, 2.5);
  m.box(M.GLASS, 0, nose - 1.4, 1.8, 1.65, 0.06, 0.62);
  return m.box(M.GLASS, 0, nose - 2.05, 1.8, 2.15, 0.85, 0.62);
}

/** One deck of a bus: company paint below, ivory round the windows. */
function deck(m: Model, span: [number, number], z: number, waist: number, windows: number): void {
  shell(m, M.COMPANY, span, 2.4, [z, waist]);
  shell(m, IVORY, span, 2.4, [waist, waist + 1.05]);
  sideWindows(m, [span[0] + 0.25, span[1] - 0.25], 2.4, [waist + 0.12, waist + 0.88], windows);
  m.box(M.LIT_GLASS, 0, (span[0] + span[1]) / 2, waist + 0.12, 1.8, span[1] - span[0] + 0.05, 0.76);
}

const BUSES = [
  vehicle({
    name: 'motor_omnibus',
    title: 'Pioneer omnibus',
    stats: {
      ...BUS,
      intro_year: 1900,
      retire_year: 1936,
      payload: 22,
      speed: 40,
      power: 35,
      weight: 3,
      cost: 340000,
      runningcost: 46,
      fixed_cost: 1200,
    },
    length: 7,
    model(m) {
      wheels(m, [2.6, -1.8], 0.58, 1.22, M.YELLOW);
      bonnet(m, M.COMPANY, 3.4, 1.6);
      deck(m, [-3.3, 1.8], 0.8, 1.8, 4);
      archedRoof(m, M.paint(0x8b7a66), [-3.45, 2.2], 2.55, 2.85);
      m.box(M.TIMBER, 0.2, -1.6, 3.25, 1, 1.2, 0.5);
      m.box(M.RED, -0.2, -0.3, 3.25, 0.9, 0.8, 0.4);
    },
  }),
  vehicle({
    name: 'country_bus',
    title: 'Wayfarer bus',
    stats: {
      ...BUS,
      intro_year: 1926,
      retire_year: 1968,
      payload: 34,
      speed: 60,
      power: 70,
      weight: 5,
      cost: 520000,
      runningcost: 58,
      fixed_cost: 1500,
    },
    length: 8,
    model(m) {
      wheels(m, [3.05, -2.1], 0.56, 1.24, IVORY);
      bonnet(m, M.COMPANY, 3.9, 1.5);
      deck(m, [-3.8, 2.5], 0.55, 1.7, 5);
      shell(m, M.COMPANY_TRIM, [-3.82, 2.52], 2.44, [1.5, 1.7]);
      shell(m, M.COMPANY, [-3.8, 2.5], 2.4, [2.75, 3.1], 0.35);
      shell(m, IVORY, [-3, 1.7], 1.3, [3.1, 3.18]);
      lamps(m, 2.4, -3.8, 0.9);
    },
  }),
  vehicle({
    name: 'double_decker',
    title: 'Borough double-decker',
    stats: {
      ...BUS,
      intro_year: 1946,
      retire_year: 2000,
      payload: 58,
      speed: 60,
      power: 100,
      weight: 8,
      cost: 880000,
      runningcost: 88,
      fixed_cost: 2200,
    },
    length: 8,
    model(m) {
      wheels(m, [2.6, -2.2], 0.56, 1.24, M.RED);
      deck(m, [-3.8, 3.8], 0.4, 1.45, 6);
      deck(m, [-3.8, 3.8], 2.45, 3.1, 6);
      shell(m, M.COMPANY, [-3.8, 3.8], 2.4, [4.1, 4.45], 0.35);
      m.box(M.COMPANY_TRIM, 0, -0.3, 2.55, 2.45, 4.2, 0.42);
      m.box(M.IRON, 0, 3.8, 0.55, 0.9, 0.08, 0.85);
      lamps(m, 3.8, -3.8, 0.75, 0.8);
    },
  }),
  vehicle({
    name: 'city_bus',
    title: 'Metro bus',
    stats: {
      ...BUS,
      intro_year: 1966,
      payload: 50,
      speed: 90,
      power: 160,
      weight: 10,
      cost: 820000,
      runningcost: 74,
      fixed_cost: 2000,
    },
    length: 9,
    model(m) {
      wheels(m, [2.7, -2.3], 0.52, 1.24);
      shell(m, M.COMPANY, [-4.3, 4.3], 2.4, [0.35, 2.75]);
      sideWindows(m, [-4, 4], 2.4, [1.45, 2.5], 5);
      m.box(M.GLASS, 0, 0, 1.3, 1.95, 8.65, 1.2);
      shell(m, IVORY, [-4.3, 4.3], 2.4, [2.75, 2.95], 0.2);
      shell(m, M.STEEL, [-2.8, -0.6], 1.5, [2.95, 3.25], 0.1);
      m.box(M.COMPANY_TRIM, 0, 0, 1.1, 2.44, 8, 0.22);
      lamps(m, 4.3, -4.3, 0.7, 0.8);
    },
  }),
];

function vanBody(m: Model, material: Material, span: [number, number], top: number): void {
  shell(m, material, span, 2.4, [1, top]);
  archedRoof(m, material, span, 2.35, top);
  shell(m, M.COMPANY, [span[0] - 0.03, span[1] + 0.03], 2.46, [1, 1.65]);
}

function envelope(m: Model, y: number, z: number, width: number): void {
  m.box(M.TRIM, 0, y, z, width, 1.1, 0.65);
}

/** A post van and a lorry for each kind of freight. */
function fleet(prefix: string, make: string, modern: boolean, lorry: Stats, van: Stats): Entry[] {
  const length = modern ? 8 : 7;
  const nose = length / 2 - 0.1;
  const bed: [number, number] = [-nose, nose - (modern ? 2.25 : 2.95)];
  const kind = (
    name: string,
    title: string,
    freight: string,
    loads: string[],
    body: (m: Model, load?: string) => void,
  ): Entry =>
    vehicle({
      name: `${prefix}_${name}`,
      title: `${make} ${title}`,
      stats: { ...ROAD, ...lorry, freight },
      length,
      loads,
      model(m, load) {
        cab(m, nose, modern);
        body(m, load);
      },
    });
  return [
    kind('bulk_lorry', 'tipper', 'coal', ['coal', 'grain'], (m, load) =>
      openBody(m, modern ? M.STEEL : M.TIMBER, bed, 1.1, 1.1, load),
    ),
    kind('timber_lorry', 'timber lorry', 'logs', ['logs', 'planks'], (m, load) =>
      stakeBed(m, M.COMPANY, bed, 1.1, load),
    ),
    kind('box_lorry', 'box lorry', 'food', [], (m) =>
      vanBody(m, modern ? IVORY : CANVAS, bed, modern ? 3.2 : 2.8),
    ),
    vehicle({
      name: `${prefix}_post_van`,
      title: `${make} post van`,
      stats: { ...ROAD, ...van, freight: 'Post' },
      length: 6,
      model(m) {
        cab(m, 2.9, modern);
        vanBody(m, M.YELLOW, [-2.9, modern ? 0.8 : 0.05], 2.6);
        envelope(m, -1.3, 1.8, 2.45);
      },
    }),
  ];
}

function car(m: Model, colour: Material, modern: boolean): void {
  wheels(m, [1.3, -1.2], 0.42, 0.98);
  shell(m, colour, [-2.1, 2.1], modern ? 1.9 : 1.5, [0.35, 1.15], 0.05);
  const cabin: [number, number] = modern ? [-1.6, 1] : [-1.9, 0.6];
  shell(m, M.GLASS, cabin, 1.75, [1.15, modern ? 1.7 : 1.85], modern ? 0.25 : 0.05);
  shell(
    m,
    modern ? colour : M.IRON,
    [cabin[0] + 0.1, cabin[1] - 0.2],
    modern ? 1.4 : 1.8,
    modern ? [1.7, 1.8] : [1.85, 2.05],
    0.1,
  );
  if (!modern) shell(m, M.IRON, [-1.8, 1.9], 2, [0.55, 0.9]);
  lamps(m, 2.08, -2.08, 0.8, 0.52);
}

const CARS = [
  { name: 'maroon_saloon', title: 'Saloon', colour: 0x8f2f33, intro_year: 1905, retire_year: 1960 },
  { name: 'green_tourer', title: 'Tourer', colour: 0x3c7054, intro_year: 1915, retire_year: 1965 },
  { name: 'red_hatchback', title: 'Hatchback', colour: 0xd5483a, intro_year: 1955, retire_year: 2999 },
  { name: 'white_estate', title: 'Estate car', colour: 0xeeeeea, intro_year: 1950, retire_year: 2999 },
].map(({ name, title, colour, ...years }) =>
  privateCar({
    name,
    title,
    stats: { ...years, speed: years.intro_year < 1950 ? 60 : 110, distributionweight: 10 },
    model: (m) => car(m, M.paint(colour, 0.4), years.intro_year >= 1950),
  }),
);

const EARLY = { intro_year: 1900, retire_year: 1965, speed: 50 };
const MODERN = { intro_year: 1955, speed: 90 };

export const ROAD_VEHICLES: Entry[] = [
  ...BUSES,
  ...fleet(
    'early',
    'Drayman',
    false,
    { ...EARLY, payload: 8, power: 55, weight: 3, cost: 360000, runningcost: 52, fixed_cost: 1000 },
    { ...EARLY, payload: 24, power: 35, weight: 2, cost: 260000, runningcost: 34, fixed_cost: 800 },
  ),
  ...fleet(
    'modern',
    'Haulmaster',
    true,
    { ...MODERN, payload: 16, power: 170, weight: 7, cost: 980000, runningcost: 105, fixed_cost: 2000 },
    { ...MODERN, payload: 40, power: 80, weight: 3, cost: 440000, runningcost: 46, fixed_cost: 1200 },
  ),
  ...CARS,
];
