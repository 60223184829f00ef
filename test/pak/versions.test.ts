// Node versions that the installed compiler does not write, from hand-made bytes.

import { describe, expect, it } from 'vitest';
import { listObjects } from '../../src/cli/pak-list.ts';
import type { PakObject } from '../../src/pak/types/index.ts';
import {
  dot,
  extendedVersion,
  i64,
  list,
  load,
  named,
  node,
  pak,
  reference,
  table,
  text,
  u16,
  u32,
  u8,
  version,
} from './build.ts';

async function read(object: Uint8Array): Promise<PakObject> {
  const pakset = await load({ 'a.pak': pak(object) });
  expect(pakset.warnings).toEqual([]);
  return listObjects(pakset)[0];
}

const words = (...values: number[]) => values.flatMap((value) => u16(value));
const longs = (...values: number[]) => values.flatMap((value) => u32(value));
const counted = (name: string) => [name.length, ...new TextEncoder().encode(name)];
const vehicle = (fields: number[][], ...more: Uint8Array[]) =>
  node(
    'VHCL',
    fields,
    ...named('v'),
    reference('GOOD', 'Post'),
    reference('SMOK', ''),
    list(dot(0)),
    list(),
    ...more,
  );
const tile = node('TILE', [], table(list(dot(0))), table());
const building = (name: string, fields: number[][]) => node('BUIL', fields, ...named(name), tile);
const plain = (tag: string, fields: number[][], name = 'a') =>
  node(tag, fields, ...named(name), list(), list());
const BIG = 5_000_000_000;

const CASES: [string, Uint8Array, object][] = [
  ['good 0', plain('GOOD', [words(30, 2)]), { value: 30, category: 2, speedBonus: 0, weightKg: 100 }],
  [
    'good 2',
    plain('GOOD', [version(2), words(30, 2, 7, 900)]),
    { speedBonus: 7, weightKg: 900, mapColour: 255 },
  ],
  [
    'good 4',
    plain('GOOD', [version(4), i64(BIG), u8(2), words(7, 900), u8(12)]),
    { value: BIG, mapColour: 12 },
  ],
  [
    'vehicle 0',
    vehicle([words(4, 50), u32(9000), words(80, 20, 600, 11, 0xffff, 0, 0)]),
    {
      mode: 'rail',
      engine: 'electric',
      capacity: 50,
      price: 9000,
      weightKg: 20000,
      introduced: 1900 * 12,
      length: 8,
    },
  ],
  [
    'vehicle 1',
    vehicle([version(1), u32(9000), words(50, 80, 20, 600, 11, 1950 * 16 + 3), [32, 0, 3, 0, 0]]),
    { mode: 'road', engine: 'steam', gear: 32, introduced: 1950 * 12 + 3, retired: 2999 * 12 },
  ],
  [
    'vehicle 5',
    vehicle(
      [version(5), u32(9000), words(50, 80, 20, 600, 11, 23000, 24000), [64, 3, 255, 1, 0, 4]],
      reference('VHCL', 'Tug'),
    ),
    { mode: 'water', engine: 'sail', powerKw: 600, introduced: 23000, leaders: ['Tug'], trailers: [] },
  ],
  [
    'vehicle 7',
    vehicle([
      version(7),
      u32(9000),
      words(50, 80, 20),
      u32(70000),
      words(11, 1, 2, 300),
      [16, 254, 1, 12, 0, 0],
      counted('Jet.wav'),
    ]),
    { mode: 'air', powerKw: 70000, gear: 300, length: 12, sound: 'jet.wav', loadingTicks: 1000 },
  ],
  [
    'vehicle 13',
    vehicle([
      version(13),
      i64(BIG),
      u16(50),
      u32(90000),
      u16(80),
      u32(1500),
      u16(9),
      u32(600),
      i64(70000),
      i64(BIG),
      words(1, 2, 64),
      [8, 255, 7, 5, 0, 0, 0],
    ]),
    {
      price: BIG,
      loadingTicks: 90000,
      weightKg: 1500,
      runningCost: 70000,
      upkeep: BIG,
      mode: 'narrowgauge',
      engine: 'battery',
    },
  ],
  ['way 0', plain('WAY', []), { mode: 'road', price: 10000, upkeep: 800, speedKmh: 999 }],
  [
    'way 1',
    plain('WAY', [version(1), longs(5, 6, 300, 0, 1960 * 16 + 1), [16, 0]]),
    { mode: 'air', system: 'runway', introduced: 1960 * 12 + 1 },
  ],
  [
    'way 3',
    plain('WAY', [version(3), longs(5, 6, 90, 0), words(1, 2), [2, 5, 1]]),
    { mode: 'monorail', drawAsObject: true },
  ],
  [
    'way 8',
    plain('WAY', [version(8), i64(BIG), i64(6), longs(90, 0), words(1, 2, 17), [1, 1, 0, 1, 0]]),
    { price: BIG, axleLoadTonnes: 17, system: 'elevated', images: { snow: null } },
  ],
  [
    'bridge 1',
    node(
      'BRDG',
      [version(1), words(2, 120), u32(700)],
      list(dot(0)),
      list(),
      node('CURS', [], ...named('Old'), list()),
    ),
    { name: 'Old', mode: 'rail', speedKmh: 120, price: 700, upkeep: 800 },
  ],
  [
    'bridge 11',
    plain('BRDG', [
      version(11),
      u16(120),
      i64(BIG),
      i64(9),
      [1, 2, 6],
      words(1, 2),
      u8(1),
      u16(30),
      [4, 1, 0],
    ]),
    { price: BIG, pillarEvery: 2, maxLength: 6, axleLoadTonnes: 30, maxHeight: 4, images: { snow: null } },
  ],
  ['tunnel 0', plain('TUNL', [], 'RoadTunnel'), { mode: 'road', speedKmh: 120, price: 200000 }],
  [
    'tunnel 6',
    plain('TUNL', [version(6), u32(200), i64(BIG), i64(9), u8(6), words(1, 2, 30), [0, 0, 0]]),
    { mode: 'maglev', price: BIG, axleLoadTonnes: 30, way: null },
  ],
  [
    'way object 2',
    plain('WYOB', [version(2), i64(BIG), i64(9), u32(160), words(1, 2), [2, 4]]),
    { price: BIG, ownMode: 'overhead' },
  ],
  [
    'sign 1',
    plain('SIGN', [version(1), u16(0), u8(2)]),
    { role: 'choose', price: 50000, offsetLeft: 0, mode: 'road' },
  ],
  [
    'sign 6',
    plain('SIGN', [version(6), u16(0), i64(BIG), i64(40), u16(256), [9, 2], words(1, 2)]),
    { role: 'prioritySignal', price: BIG, upkeep: 40, offsetLeft: 9 },
  ],
  [
    'crossing 1',
    plain('CRSS', [version(1), [1, 2], words(30, 80), longs(5, 6), u8(255)]),
    { speedsKmh: [30, 80], introduced: 0 },
  ],
  ['private car 0', plain('CCAR', [u16(6)]), { chance: 6, speedKmh: 80 }],
  ['pedestrian 0', plain('PASS', [u16(6)]), { chance: 6, offset: 20 }],
  [
    'tree 1',
    node(
      'TREE',
      [version(1), [0, 9]],
      ...named('a'),
      table(...Array.from({ length: 10 }, (_, x) => list(dot(x)))),
    ),
    {
      chance: 9,
      climates: 0x7f,
      images: [
        [0, 1, 2, 3, 4],
        [5, 6, 7, 8, 9],
      ],
    },
  ],
  [
    'ground object 2',
    plain('GOBJ', [version(2), words(16, 3), [1, 0], words(0, 0), i64(BIG)]),
    { price: BIG, treesOnTop: false },
  ],
  [
    'sound 2',
    plain('SOUN', [version(2), words(4, 5), counted('A.wav').slice(1), [0]]),
    { slot: 4, file: 'a.wav' },
  ],
  [
    'building 0',
    building('a', [longs(1, 0, 7, 0), words(1, 1), longs(1, 4)]),
    { role: 'shop', level: 7, needsGround: true },
  ],
  [
    'building 1',
    building('BigBusStop', [version(1), [3, 6], u16(2), u32(0), words(1, 1), [1, 0, 50]]),
    { role: 'stop', mode: 'road', accepts: 1, chance: 50, underground: 'allowed', capacity: 64, price: null },
  ],
  [
    'building 3',
    building('a', [version(3), [3, 16], u16(0), u32(0), words(1, 1), [1, 2, 0, 50], words(1, 2)]),
    { role: 'extension', mode: 'rail', accepts: 2, level: 4, underground: 'never' },
  ],
  [
    'building 12',
    building('a', [
      version(12),
      u8(34),
      u16(2),
      u32(16),
      words(1, 1),
      u8(1),
      u16(6),
      [1, 0, 9],
      words(1, 2, 99, 70),
      i64(8),
      i64(BIG),
      u8(0),
      u16(0),
      u8(0),
    ]),
    {
      role: 'stop',
      mode: 'air',
      climates: 6,
      frameMs: 99,
      capacity: 70,
      upkeep: 8,
      price: BIG,
      underground: 'never',
    },
  ],
  [
    'factory 1',
    node(
      'FACT',
      [version(1), words(2, 40, 5, 3, 77, 0, 1, 6)],
      building('Kohlekraftwerk', [version(1), [3, 4], u16(2), u32(0), words(1, 1), [1, 0, 50]]),
      reference('SMOK', ''),
      node('FPRO', [words(200, 0)], reference('GOOD', 'Post')),
      node('FFIE', [version(1), u8(1), words(25, 4, 30, 10)], reference('FIEL', 'Corn')),
    ),
    {
      location: 'city',
      mapColour: 77,
      passengerLevel: 6,
      makesElectricity: true,
      building: { level: 3 },
      outputs: [{ good: 'Post', capacity: 200, factor: 256 }],
      fields: {
        probability: 25,
        max: 30,
        min: 10,
        classes: [{ field: 'Corn', production: 4, hasSnow: true }],
      },
    },
  ],
  [
    'Extended good',
    plain('GOOD', [
      extendedVersion(3, 1),
      u16(0),
      u8(0),
      words(2, 70),
      [9, 2, 2],
      words(16, 60, 0, 47, 60, 150),
    ]),
    {
      value: 60,
      stages: [
        { value: 60, lengthKm: 16 },
        { value: 47, lengthKm: 0 },
      ],
      classRevenuePercent: [60, 150],
    },
  ],
  [
    'Extended way',
    plain('WAY', [extendedVersion(6, 2), longs(5, 6, 90), words(1, 2, 14), [2, 0, 0, 0, 3, 8]]),
    { axleLoadTonnes: 14, constraints: { permissive: 3, prohibitive: 8 } },
  ],
  [
    'Extended vehicle with liveries',
    node(
      'VHCL',
      [
        [
          ...extendedVersion(11, 7),
          ...u32(900),
          2,
          ...words(30, 12, 80),
          ...u32(1500),
          ...u16(9),
          ...u32(600),
        ],
        [...words(11, 1, 2, 64), 2, ...u16(0xfffe), 8, 5, 0, 0, 0],
        [1, 4, 0, 3, 1, 2, 70, 120, ...words(25, 4000), 1, ...u32(333), 0, ...u32(44), ...words(90, 0), 0],
        [...u32(0), 0, 2, ...words(15, 60, 0, 0xffff, 0, 400), ...u32(0), 0, 0, 0, ...counted('h.wav')],
      ],
      ...named('v'),
      reference('GOOD', 'Passagiere'),
      reference('SMOK', ''),
      table(list(dot(0), dot(1)), list(dot(2), dot(3))),
      reference('VHCL', 'Refit'),
      text('red'),
    ),
    {
      capacity: 42,
      engine: 'petrol',
      upkeep: 44,
      sound: 'h.wav',
      leaders: [],
      trailers: ['any'],
      images: [0, 1],
      loadedImages: [],
      extended: {
        classCapacities: [30, 12],
        comfort: [70, 120],
        upgrades: ['Refit'],
        brakeForceKn: null,
        rangeKm: 400,
      },
    },
  ],
];

describe('node versions', () => {
  it.each(CASES)('%s', async (_name, object, expected) => {
    expect(await read(object)).toMatchObject(expected);
  });

  it('refuses unknown ones by name and keeps the rest of the file', async () => {
    const objects = [
      plain('GOOD', [version(9)], 'New'),
      plain('WAY', [extendedVersion(4, 0)], 'Early'),
      plain('GOOD', [words(1, 0)]),
    ];
    const pakset = await load({ 'a.pak': pak(...objects) });
    expect(listObjects(pakset)).toHaveLength(1);
    expect(pakset.warnings).toEqual([
      'a.pak: New is skipped because its GOOD node has version 9; known are 0 to 4',
      "a.pak: Early is skipped because its WAY node has Simutrans Extended's version 4.0, which is not supported",
    ]);
  });
});

describe('picture versions', () => {
  async function decode(fields: number[][]) {
    const pakset = await load({ 'a.pak': pak(node('MISC', [], ...named('a'), list(node('IMG', fields)))) });
    expect(pakset.warnings).toEqual([]);
    return pakset.images.decode(0);
  }

  it('counts rows from the edge of the cell, and company colours from one lower, in version 0', async () => {
    const image = await decode([[5, 2, 7, 2], u32(8), [0, 0, 1, 0], words(6, 1, 0x03e0, 0, 5, 1, 0x8000, 0)]);
    expect(image).toMatchObject({ x: 5, y: 7, width: 2, height: 2, zoomable: true });
    expect([...image.rgba.subarray(0, 8)]).toEqual([0, 0, 0, 0, 0, 255, 0, 255]);
    expect([...image.special!]).toEqual([0, 0, 2, 0]);
  });

  it('reads version 2', async () => {
    const image = await decode([words(0xfffe, 3), [2, 1, 2], u16(4), u8(0), words(1, 1, 0x001f, 0)]);
    expect(image).toMatchObject({ x: -2, y: 3, zoomable: false, special: null });
    expect([...image.rgba]).toEqual([0, 0, 0, 0, 0, 0, 255, 255]);
  });

  it('reads a node of more than 64 kB', async () => {
    const row = words(0, 200, ...Array<number>(200).fill(0x7fff), 0);
    const image = await decode([words(0, 0, 200), u8(3), u16(200), u8(1), ...Array<number[]>(200).fill(row)]);
    expect(image.rgba.length).toBe(200 * 200 * 4);
    expect(image.rgba.every((byte) => byte === 255)).toBe(true);
  });
});
