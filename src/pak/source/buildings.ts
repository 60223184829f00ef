// Buildings from dats.

import { LAND_CLIMATES, UNDERGROUND, usableLayouts } from '../format.ts';
import {
  ACCEPTS_FREIGHT,
  ACCEPTS_MAIL,
  ACCEPTS_PASSENGERS,
  type BuildingRole,
  type BuildingTileImages,
  type BuildingType,
  type ExtendedBuilding,
  type ImageId,
  type Mode,
} from '../types/index.ts';
import { range, type DatObject } from './dat-object.ts';

const ROLES = new Map<string, BuildingRole>([
  ['res', 'home'],
  ['com', 'shop'],
  ['ind', 'works'],
  ['cur', 'countryAttraction'],
  ['mon', 'monument'],
  ['tow', 'townHall'],
  ['hq', 'headquarters'],
  ['habour', 'dock'],
  ['harbour', 'dock'],
  ['dock', 'flatDock'],
  ['fac', 'factory'],
  ['stop', 'stop'],
  ['extension', 'extension'],
  ['depot', 'depot'],
  ['signalbox', 'other'],
  ['any', 'other'],
  ['', 'other'],
]);
const ZONES: BuildingRole[] = ['home', 'shop', 'works'];
const LEVEL_IS_PASSENGERS: BuildingRole[] = [
  'countryAttraction',
  'townAttraction',
  'monument',
  'townHall',
  'headquarters',
];
const LEVEL_IS_HIGHER: BuildingRole[] = ['stop', 'extension', 'dock', 'depot', 'factory'];
const MAX_SIDE = 32;
const MAX_SEASONS = 12;
const REGIONS = 16;

function roleOf(dat: DatObject): BuildingRole {
  const role = ROLES.get(dat.word('type'));
  if (!role) throw dat.error('type', `type "${dat.text('type')}" is unknown or obsolete`);
  return role === 'countryAttraction' && dat.integer('build_time') !== 0 ? 'townAttraction' : role;
}

function levelOf(dat: DatObject, role: BuildingRole): number {
  const stated = dat.extended
    ? dat.integer('pax_level', dat.integer('level', 1))
    : dat.integer('level', 1) - 1;
  const level = LEVEL_IS_PASSENGERS.includes(role) ? dat.integer('passengers', stated) : stated;
  return Math.max(0, LEVEL_IS_HIGHER.includes(role) ? level + 1 : level) & 0xffff;
}

function modeOf(dat: DatObject, role: BuildingRole): Mode {
  if (role === 'dock' || role === 'flatDock') return 'water';
  const hasMode = role === 'stop' || role === 'depot' || (role === 'extension' && dat.text('waytype') !== '');
  return hasMode ? dat.mode() : 'none';
}

function bitsOf(numbers: number[], count: number): number {
  return numbers.reduce((bits, bit) => (bit >= 0 && bit < count ? bits | (1 << bit) : bits), 0) >>> 0;
}

export function readBuilding(dat: DatObject, role = roleOf(dat)): BuildingType {
  const [width = 1, height = 1, statedLayouts = 0] = dat.integers('dims');
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
    throw dat.error('dims', `each side in dims must be from 1 to ${MAX_SIDE}`);
  }
  const layouts = usableLayouts(role, statedLayouts & 0xff || (width === height ? 1 : 2));
  const level = levelOf(dat, role);
  const money = (...keys: string[]): number | null =>
    keys.filter((key) => dat.mentions(key)).map((key) => dat.decimal(key))[0] ?? null;
  return {
    type: 'building',
    ...dat.names(),
    ...dat.dates(),
    role,
    width,
    height,
    layouts,
    level,
    chance: dat.u8('chance', 100),
    // Every climate's name is longer than this, and the format takes anything shorter for none given.
    climates: dat.text('climates').length > 4 ? dat.climates() : LAND_CLIMATES,
    regions: dat.extended ? bitsOf(dat.integers('regions'), REGIONS) : 0,
    mode: modeOf(dat, role),
    accepts:
      (dat.flag('enables_pax') ? ACCEPTS_PASSENGERS : 0) |
      (dat.flag('enables_post') ? ACCEPTS_MAIL : 0) |
      (dat.flag('enables_ware') || role === 'factory' ? ACCEPTS_FREIGHT : 0),
    capacity: dat.u16('capacity', dat.integer('station_capacity', level * 32)),
    price: money('cost', 'station_price'),
    upkeep: money('maintenance', 'station_maintenance'),
    minPopulation: role === 'townHall' || role === 'townAttraction' ? dat.u32('build_time') : 0,
    headquartersLevel: role === 'headquarters' ? dat.u32('hq_level') : 0,
    clusters: ZONES.includes(role)
      ? bitsOf(
          dat.integers('clusters').map((cluster) => cluster - 1),
          32,
        )
      : 0,
    underground: UNDERGROUND[dat.u8('allow_underground', 2)] ?? 'allowed',
    needsGround: dat.flag('needs_ground'),
    frameMs: dat.u16('animation_time', 300),
    ...dat.toolImages(),
    tiles: readTiles(dat, width, height, layouts),
    ...(dat.extended && { extended: extendedBuilding(dat, role) }),
  };
}

function extendedBuilding(dat: DatObject, role: BuildingRole): ExtendedBuilding {
  return {
    people: dat.optional('population_and_visitor_demand_capacity'),
    jobs: dat.optional('employment_capacity', role === 'home' ? 0 : dat.optional('passenger_demand')),
    mail: dat.optional('mail_demand_and_production_capacity', dat.optional('mail_demand')),
    classProportions: dat.numbers('class_proportion'),
    jobClassProportions: dat.numbers('class_proportion_jobs'),
  };
}

/** Keys are `backimage[layout][y][x][storey][frame][season]`; with one season its index may be left out. */
function readTiles(dat: DatObject, width: number, height: number, layouts: number): BuildingTileImages[][] {
  const places = range(layouts).flatMap((layout) => {
    const [columns, rows] = layout & 1 ? [height, width] : [width, height];
    return range(rows).flatMap((y) => range(columns).map((x) => `[${layout}][${y}][${x}]`));
  });
  const isDrawn = (season: number): boolean =>
    places.some((place) =>
      ['back', 'front'].some((layer) => dat.has(`${layer}image${place}[0][0][${season}]`)),
    );
  let seasons = 1;
  while (seasons < MAX_SEASONS && isDrawn(seasons)) seasons++;

  const frames = (stem: string, storey: number, season: number): ImageId[] =>
    dat.imageList((frame) => {
      const key = `${stem}[${storey}][${frame}]`;
      return seasons === 1 && !dat.has(`${key}[0]`) ? key : `${key}[${season}]`;
    });
  const storeys = (stem: string, season: number): ImageId[][] => {
    const lists: ImageId[][] = [];
    for (let list = frames(stem, 0, season); list.length > 0; list = frames(stem, lists.length, season))
      lists.push(list);
    return lists;
  };
  return places.map((place) =>
    range(seasons).map((season) => ({
      back: storeys(`backimage${place}`, season),
      front: frames(`frontimage${place}`, 0, season),
    })),
  );
}
