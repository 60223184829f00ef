// How the fields of ways and of what is built along them are stored in each version.

import { DEFAULT_INTRODUCED, DEFAULT_RETIRED, NO_AXLE_LIMIT } from '../format.ts';
import { layout } from './layout.ts';

const ALWAYS = { introduced: DEFAULT_INTRODUCED, retired: DEFAULT_RETIRED };
export const ROAD = 1;
const RAIL = 2;

export const WAY = layout({
  versions: [0, 8],
  fields: [
    ['price', { 1: 'u32', 7: 'i64' }],
    ['upkeep', { 1: 'u32', 7: 'i64' }],
    ['speedKmh', { 1: 'u32' }],
    ['_', { 1: 'u32' }],
    ['introduced', { 1: 'u32', 2: 'u16' }],
    ['retired', { 2: 'u16' }],
    ['axleLoad', { 6: 'u16' }],
    ['waytype', { 1: 'u8' }],
    ['systemType', { 1: 'u8' }],
    ['drawAsObject', { 3: 'u8' }],
    ['_', { 8: 'u8' }],
    ['snow', { 4: 'i8' }],
  ],
  defaults: { ...ALWAYS, price: 10000, upkeep: 800, speedKmh: 999, axleLoad: NO_AXLE_LIMIT, waytype: ROAD },
  extended: {
    bases: [6],
    versions: [0, 2],
    fields: [
      ['price', { 0: 'u32' }],
      ['upkeep', { 0: 'u32' }],
      ['speedKmh', { 0: 'u32' }],
      ['introduced', { 0: 'u16' }],
      ['retired', { 0: 'u16' }],
      ['axleLoad', { 0: 'u16' }],
      ['waytype', { 0: 'u8' }],
      ['systemType', { 0: 'u8' }],
      ['drawAsObject', { 0: 'u8' }],
      ['snow', { 0: 'i8' }],
      ['permissive', { 0: 'u8' }],
      ['prohibitive', { 0: 'u8' }],
    ],
  },
});

export const BRIDGE = layout({
  versions: [0, 11],
  fields: [
    ['waytype', { 0: 'u16', 2: null }],
    ['_', { 0: 'u16', 1: null }],
    ['speedKmh', { 1: 'u16' }],
    ['price', { 0: 'u32', 10: 'i64' }],
    ['upkeep', { 2: 'u32', 10: 'i64' }],
    ['waytype', { 2: 'u8' }],
    ['pillarEvery', { 3: 'u8' }],
    ['maxLength', { 4: 'u8' }],
    ['introduced', { 5: 'u16' }],
    ['retired', { 5: 'u16' }],
    ['asymmetric', { 7: 'u8' }],
    ['axleLoad', { 9: 'u16' }],
    ['maxHeight', { 7: 'u8' }],
    ['_', { 11: 'u8' }],
    ['snow', { 6: 'u8' }],
  ],
  defaults: { ...ALWAYS, speedKmh: 999, upkeep: 800, axleLoad: NO_AXLE_LIMIT, drawsOwnWay: 1 },
  extended: {
    bases: [9],
    versions: [0, 1],
    fields: [
      ['speedKmh', { 0: 'u16' }],
      ['price', { 0: 'u32' }],
      ['upkeep', { 0: 'u32' }],
      ['waytype', { 0: 'u8' }],
      ['pillarEvery', { 0: 'u8' }],
      ['maxLength', { 0: 'u8' }],
      ['introduced', { 0: 'u16' }],
      ['retired', { 0: 'u16' }],
      ['asymmetric', { 0: 'u8' }],
      ['maxHeight', { 0: 'u8' }],
      ['axleLoad', { 0: 'u16' }],
      ['maxWeight', { 0: 'u32' }],
      ['permissive', { 0: 'u8' }],
      ['prohibitive', { 0: 'u8' }],
      ['_', { 1: 'u32' }],
      ['_', { 1: 'u16' }],
      ['drawsOwnWay', { 1: 'u8' }],
      ['_', { 1: 'u8' }],
      ['snow', { 0: 'u8' }],
    ],
  },
});

export const TUNNEL = layout({
  versions: [0, 6],
  fields: [
    ['speedKmh', { 1: 'u32' }],
    ['price', { 1: 'u32', 6: 'i64' }],
    ['upkeep', { 1: 'u32', 6: 'i64' }],
    ['waytype', { 1: 'u8' }],
    ['introduced', { 1: 'u16' }],
    ['retired', { 1: 'u16' }],
    ['axleLoad', { 5: 'u16' }],
    ['snow', { 2: 'u8' }],
    ['hasWay', { 3: 'u8' }],
  ],
  defaults: { ...ALWAYS, speedKmh: 280, price: 200000, upkeep: 500, waytype: RAIL, axleLoad: NO_AXLE_LIMIT },
  extended: {
    bases: [5],
    versions: [0, 2],
    fields: [
      ['speedKmh', { 0: 'u32' }],
      ['price', { 0: 'u32' }],
      ['upkeep', { 0: 'u32' }],
      ['waytype', { 0: 'u8' }],
      ['introduced', { 0: 'u16' }],
      ['retired', { 0: 'u16' }],
      ['axleLoad', { 0: 'u16' }],
      ['snow', { 0: 'u8' }],
      ['hasWay', { 0: 'u8' }],
      ['_', { 0: 'u8' }],
      ['permissive', { 0: 'u8' }],
      ['prohibitive', { 0: 'u8' }],
    ],
  },
});

export const WAY_OBJECT = layout({
  versions: [1, 2],
  fields: [
    ['price', { 1: 'u32', 2: 'i64' }],
    ['upkeep', { 1: 'u32', 2: 'i64' }],
    ['speedKmh', { 1: 'u32' }],
    ['introduced', { 1: 'u16' }],
    ['retired', { 1: 'u16' }],
    ['waytype', { 1: 'u8' }],
    ['ownWaytype', { 1: 'u8' }],
  ],
  extended: {
    bases: [1],
    versions: [0, 1],
    fields: [
      ['price', { 0: 'u32' }],
      ['upkeep', { 0: 'u32' }],
      ['speedKmh', { 0: 'u32' }],
      ['introduced', { 0: 'u16' }],
      ['retired', { 0: 'u16' }],
      ['waytype', { 0: 'u8' }],
      ['ownWaytype', { 0: 'u8' }],
      ['permissive', { 0: 'u8' }],
      ['prohibitive', { 0: 'u8' }],
    ],
  },
});

export const SIGN = layout({
  versions: [1, 6],
  fields: [
    ['minSpeedKmh', { 1: 'u16' }],
    ['price', { 2: 'u32', 6: 'i64' }],
    ['upkeep', { 6: 'i64' }],
    ['flags', { 1: 'u8', 5: 'u16' }],
    ['offsetLeft', { 4: 'i8' }],
    ['waytype', { 3: 'u8' }],
    ['introduced', { 3: 'u16' }],
    ['retired', { 3: 'u16' }],
  ],
  defaults: { ...ALWAYS, price: 50000, offsetLeft: 14, waytype: ROAD },
  extended: {
    bases: [4],
    versions: [1, 3],
    fields: [
      ['minSpeedKmh', { 0: 'u16' }],
      ['price', { 0: 'u32' }],
      ['flags', { 0: 'u8' }],
      ['offsetLeft', { 0: 'i8' }],
      ['waytype', { 0: 'u8' }],
      ['introduced', { 0: 'u16' }],
      ['retired', { 0: 'u16' }],
      ['_', { 0: 'u8' }],
      ['_', { 0: 'u32' }],
      ['upkeep', { 0: 'u32' }],
      ['_', { 0: 'u32' }],
      ['aspects', { 0: 'u8' }],
      ['_', { 0: 'u32' }],
      ['maxSpeedKmh', { 0: 'u32' }],
    ],
  },
});

export const CROSSING = layout({
  versions: [1, 2],
  fields: [
    ['firstWaytype', { 1: 'u8' }],
    ['secondWaytype', { 1: 'u8' }],
    ['firstSpeed', { 1: 'u16' }],
    ['secondSpeed', { 1: 'u16' }],
    ['openFrameMs', { 1: 'u32' }],
    ['closedFrameMs', { 1: 'u32' }],
    ['sound', { 1: 'i8' }],
    ['_', { 1: 'soundName' }],
    ['introduced', { 2: 'u16' }],
    ['retired', { 2: 'u16' }],
  ],
  defaults: { introduced: 0, retired: DEFAULT_RETIRED },
  extended: {
    bases: [2],
    versions: [0, 1],
    fields: [
      ['firstWaytype', { 0: 'u8' }],
      ['secondWaytype', { 0: 'u8' }],
      ['firstSpeed', { 0: 'u16' }],
      ['secondSpeed', { 0: 'u16' }],
      ['openFrameMs', { 0: 'u32' }],
      ['closedFrameMs', { 0: 'u32' }],
      ['sound', { 0: 'i16' }],
      ['_', { 0: 'soundName' }],
      ['introduced', { 0: 'u16' }],
      ['retired', { 0: 'u16' }],
    ],
  },
});
