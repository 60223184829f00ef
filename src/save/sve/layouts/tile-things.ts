// The layouts of the ways and objects on a ground.

import type { Mode } from '../../../pak/types/index.ts';
import {
  absent,
  before,
  changed,
  constant,
  flag,
  i16,
  i32,
  i64,
  i8,
  list,
  mapped,
  name,
  place,
  point,
  record,
  since,
  tagged,
  times,
  u16,
  u32,
  u8,
  unused,
  type ValueOf,
} from './fields.ts';
import { vehicle } from './traffic.ts';

export const WAY_MODES: Partial<Record<number, Mode>> = {
  1: 'road',
  2: 'rail',
  3: 'water',
  5: 'monorail',
  6: 'maglev',
  7: 'tram',
  8: 'narrowgauge',
  16: 'air',
};

export const way = record({
  owner: i8,
  directions: u8,
  speedKmh: u16,
  flags: u8,
  traffic: unused(times(4, i32)),
  type: name,
});
export type SavedWay = ValueOf<typeof way> & { mode: Mode };

/** Every object begins with its offset on the screen, which is not kept, and its owner. */
const owner = mapped(times(3, i8), (bytes) => bytes[2]);

const buildingFields = {
  kind: constant('building'),
  owner,
  type: name,
  /** Counts through the tiles of all its layouts. */
  tile: u16,
  builtTick: u32,
  town: i32,
};
const building = record({ ...buildingFields, spareVehicles: absent });
const depot = record({ ...buildingFields, spareVehicles: list(i32, vehicle) });

const tree = record({
  kind: constant('tree'),
  owner,
  ageMonths: mapped(u32, (age) => (age >>> 18) & 0xfff),
  type: name,
  lift: since(111_001, unused(u8)),
});

const sign = record({
  kind: constant('sign'),
  owner,
  /** Traffic lights' timings; other kinds keep their settings in the same bytes. */
  northSouth: u8,
  eastWest: since(102_003, u8),
  offset: since(110_007, u8),
  yellowAndAspect: unused(since(122_002, times(2, u8)), u8),
  facing: u8,
  type: name,
});

const crossing = record({
  kind: constant('crossing'),
  owner,
  state: unused(times(2, u8)),
  modes: times(
    2,
    mapped(u8, (code) => WAY_MODES[code]),
  ),
  firstSpeedKmh: since(110_000, i32),
  secondSpeedKmh: since(110_001, i32),
});

const network = before(120_004, unused(i32));
const powerLine = record({ kind: constant('powerLine'), owner, network, type: since(102_003, name) });
const supply = since(120_004, unused(i32));
const demand = unused(since(120_004, unused(i64, i32)), since(122_001, times(2, i32)));
const source = record({ kind: constant('substation'), isSource: constant(true), owner, network, supply });
const drain = record({ kind: constant('substation'), isSource: constant(false), owner, network, demand });

const walking = unused(owner, i32, times(2, u8), i32, i16, place, i32, name);
const pedestrian = record({ kind: constant('passerBy'), walking, side: since(120_006, unused(i16, flag)) });
const car = record({ kind: constant('passerBy'), walking, driving: unused(i32, place, i8) });
const animal = record({
  kind: constant('passerBy'),
  roaming: unused(owner, i32, times(2, u8), place, point, i16, name, since(122_001, i32)),
});

/** What Waybill draws by itself: pillars, smoke and the cursor. */
const pillar = unused(owner, name, u8);
const smoke = unused(owner, i32, i16, i16);

export const thing = tagged('object', {
  [-1]: absent,
  1: tree,
  2: unused(owner),
  4: smoke,
  7: building,
  8: sign,
  9: record({ kind: constant('bridge'), owner, type: name, picture: unused(i32) }),
  10: record({ kind: constant('tunnel'), owner, type: name }),
  12: depot,
  13: depot,
  14: depot,
  16: powerLine,
  17: source,
  18: drain,
  19: sign,
  20: pillar,
  21: depot,
  22: depot,
  23: depot,
  24: depot,
  25: record({ kind: constant('wayObject'), owner, directions: u8, type: name }),
  27: record({ kind: constant('label'), owner }),
  29: crossing,
  30: record({ kind: constant('groundObject'), owner, type: name }),
  31: depot,
  41: car,
  42: pedestrian,
  64: pedestrian,
  65: car,
  82: animal,
  97: sign,
  98: pillar,
  99: depot,
  100: depot,
  101: depot,
});

export type Thing = NonNullable<ValueOf<typeof thing>>;
export type ThingOf<Kind extends Thing['kind']> = Extract<Thing, { kind: Kind }>;

export const thingCount = changed(
  110_001,
  mapped(i32, (last) => last + 1),
  u8,
);
