// Compiled buildings.

import {
  ALL_CLIMATES,
  DEFAULT_INTRODUCED,
  DEFAULT_RETIRED,
  LAND_CLIMATES,
  UNDERGROUND,
  UNSET,
  unlessUnset,
  usableLayouts,
} from '../format.ts';
import {
  ACCEPTS_FREIGHT,
  ACCEPTS_MAIL,
  ACCEPTS_PASSENGERS,
  type BuildingRole,
  type BuildingTileImages,
  type BuildingType,
  type Mode,
} from '../types/index.ts';
import { layout, readFields } from './layout.ts';
import { childOf, type PakNode } from './nodes.ts';
import { imageTable, modeOf, namesOf, toolImages, type PakContext } from './parts.ts';

/** A price that is left to the level. */
export const DERIVED = 0x7fffffff;
export const NEEDS_GROUND = 4;
const ALL_REGIONS = 0xffff;
const ACCEPTS_ALL = ACCEPTS_PASSENGERS | ACCEPTS_MAIL | ACCEPTS_FREIGHT;

export const BUILDING = layout({
  versions: [0, 12],
  fields: [
    ['zone', { 0: 'u32', 1: 'u8', 12: null }],
    ['kind', { 0: 'u32', 1: 'u8' }],
    ['level', { 0: 'u32', 1: 'u16' }],
    ['extra', { 0: 'u32' }],
    ['width', { 0: 'u16' }],
    ['height', { 0: 'u16' }],
    ['layouts', { 0: 'u32', 1: 'u8' }],
    ['climates', { 4: 'u16' }],
    ['accepts', { 3: 'u8' }],
    ['flags', { 0: 'u32', 1: 'u8' }],
    ['chance', { 1: 'u8' }],
    ['introduced', { 2: 'u16' }],
    ['retired', { 2: 'u16' }],
    ['frameMs', { 5: 'u16' }],
    ['capacity', { 8: 'u16' }],
    ['upkeep', { 8: 'i32', 11: 'i64' }],
    ['price', { 8: 'i32', 11: 'i64' }],
    ['underground', { 7: 'u8' }],
  ],
  defaults: {
    climates: LAND_CLIMATES,
    chance: 100,
    introduced: DEFAULT_INTRODUCED,
    retired: DEFAULT_RETIRED,
    frameMs: 300,
    upkeep: DERIVED,
    price: DERIVED,
  },
  extended: {
    bases: [8, 9],
    versions: [0, 6],
    fields: [
      ['zone', { 0: 'u8' }],
      ['kind', { 0: 'u8' }],
      ['level', { 0: 'u16' }],
      ['extra', { 0: 'u32' }],
      ['width', { 0: 'u16' }],
      ['height', { 0: 'u16' }],
      ['layouts', { 0: 'u8' }],
      ['climates', { 0: 'u16' }],
      ['regions', { 5: 'u16' }],
      ['accepts', { 0: 'u8', 2: 'u16' }],
      ['flags', { 0: 'u8' }],
      ['chance', { 0: 'u8' }],
      ['introduced', { 0: 'u16' }],
      ['retired', { 0: 'u16' }],
      ['frameMs', { 0: 'u16' }],
      ['capacity', { 0: 'u16' }],
      ['upkeep', { 0: 'i32' }],
      ['price', { 0: 'i32' }],
      ['underground', { 0: 'u8' }],
      ['_', { 0: 'u8' }],
      ['people', { 0: 'u16' }],
      ['jobs', { 0: 'u16' }],
      ['mail', { 0: 'u16' }],
      ['_', { 1: 'u32' }],
      ['classes', { 4: 'u8' }],
      ['proportions', { 4: 'u16' }, 'classes'],
      ['jobClasses', { 4: 'u8' }],
      ['jobProportions', { 4: 'u16' }, 'jobClasses'],
    ],
  },
});

interface Purpose {
  role: BuildingRole;
  mode?: Mode;
  accepts?: number;
}

/** By the node's kind. Kinds 8 to 32 come from before stops had a waytype. */
const PURPOSES: Record<number, Purpose> = {
  1: { role: 'townAttraction' },
  2: { role: 'countryAttraction' },
  3: { role: 'monument' },
  4: { role: 'factory' },
  5: { role: 'townHall' },
  7: { role: 'headquarters' },
  8: { role: 'stop', mode: 'rail' },
  9: { role: 'stop', mode: 'road' },
  10: { role: 'stop', mode: 'road' },
  11: { role: 'dock', mode: 'water' },
  12: { role: 'stop', mode: 'water' },
  13: { role: 'stop', mode: 'air' },
  14: { role: 'stop', mode: 'monorail' },
  16: { role: 'extension', mode: 'rail' },
  17: { role: 'extension', mode: 'road' },
  18: { role: 'extension', mode: 'road' },
  19: { role: 'extension', mode: 'none' },
  20: { role: 'extension', mode: 'water' },
  21: { role: 'extension', mode: 'air' },
  22: { role: 'extension', mode: 'monorail' },
  30: { role: 'extension', mode: 'none' },
  31: { role: 'extension', mode: 'none' },
  32: { role: 'extension', mode: 'none' },
  33: { role: 'depot' },
  34: { role: 'stop' },
  35: { role: 'extension' },
  36: { role: 'flatDock', mode: 'water' },
  37: { role: 'home' },
  38: { role: 'shop' },
  39: { role: 'works' },
};
const UNSPECIFIED_KIND = 6;
const FIRST_STOP_KIND = 8;
const ZONES: BuildingRole[] = ['home', 'shop', 'works'];

/** Earlier still, the end of its name said what a building was. */
const DEPOT_NAMES: Record<string, Purpose> = {
  AirDepot: { role: 'depot', mode: 'air' },
  TrainDepot: { role: 'depot', mode: 'rail' },
  TramDepot: { role: 'depot', mode: 'tram' },
  MonorailDepot: { role: 'depot', mode: 'monorail' },
  CarDepot: { role: 'depot', mode: 'road' },
  ShipDepot: { role: 'depot', mode: 'water' },
};
const STOP_NAMES: Record<string, Purpose> = {
  BusStop: { role: 'stop', mode: 'road', accepts: ACCEPTS_PASSENGERS },
  CarStop: { role: 'stop', mode: 'road', accepts: ACCEPTS_FREIGHT },
  TrainStop: { role: 'stop', mode: 'rail', accepts: ACCEPTS_PASSENGERS | ACCEPTS_FREIGHT },
  ShipStop: { role: 'dock', mode: 'water', accepts: ACCEPTS_PASSENGERS | ACCEPTS_FREIGHT },
  ChannelStop: { role: 'stop', mode: 'water', accepts: ACCEPTS_PASSENGERS | ACCEPTS_FREIGHT },
  PostOffice: { role: 'extension', mode: 'none', accepts: ACCEPTS_MAIL },
  StationBlg: { role: 'extension', mode: 'none', accepts: ACCEPTS_PASSENGERS | ACCEPTS_FREIGHT },
};

function purposeOf(name: string, fields: Record<'version' | 'zone' | 'kind', number>): Purpose {
  if (fields.version < 9 && fields.zone < ZONES.length) return { role: ZONES[fields.zone] };
  if (fields.kind !== UNSPECIFIED_KIND) return PURPOSES[fields.kind] ?? { role: 'other' };
  const named = Object.entries(fields.version < 3 ? { ...DEPOT_NAMES, ...STOP_NAMES } : DEPOT_NAMES);
  return named.find(([ending]) => name.endsWith(ending))?.[1] ?? { role: 'other' };
}

function levelOf(role: BuildingRole, fields: Record<'version' | 'kind' | 'level', number>): number {
  const { version, kind, level } = fields;
  if (level === UNSET) return 0;
  if (version <= 3 && level === 0 && (kind >= FIRST_STOP_KIND || role === 'factory')) return 4;
  return version <= 5 && (role === 'factory' || role === 'depot') ? level + 1 : level;
}

export function readBuilding(node: PakNode, context: PakContext): BuildingType {
  const fields = readFields(node, BUILDING);
  const { version, width, height, extra } = fields;
  const names = namesOf(node);
  const { role, mode, accepts } = purposeOf(names.name, fields);
  const level = levelOf(role, fields);
  const layouts = usableLayouts(role, fields.layouts);
  const tileCount = width * height * layouts;
  if (tileCount === 0 || tileCount > node.children.length)
    throw new Error('its size does not match its tiles');
  const hasMode = role === 'stop' || role === 'extension' || role === 'depot';
  // Extended's depots and signal boxes keep other things in the field.
  const ownAccepts =
    fields.extendedVersion !== null && (role === 'depot' || role === 'other')
      ? 0
      : fields.accepts & ACCEPTS_ALL;
  const earlyUnderground = role === 'stop' ? 'allowed' : 'never';
  return {
    type: 'building',
    ...names,
    introduced: fields.introduced,
    retired: fields.retired,
    role,
    width,
    height,
    layouts,
    level,
    chance: fields.chance,
    climates: fields.climates & ALL_CLIMATES,
    regions: fields.regions === ALL_REGIONS ? 0 : fields.regions,
    mode: mode ?? (hasMode ? modeOf(extra) : 'none'),
    accepts: accepts ?? ownAccepts | (role === 'factory' ? ACCEPTS_FREIGHT : 0),
    capacity: version < 8 ? level * 32 : fields.capacity,
    price: fields.price === DERIVED ? null : fields.price,
    upkeep: fields.upkeep === DERIVED ? null : fields.upkeep,
    minPopulation: role === 'townHall' || role === 'townAttraction' ? extra : 0,
    headquartersLevel: role === 'headquarters' ? extra : 0,
    clusters: ZONES.includes(role) ? extra : 0,
    underground: (version >= 7 && UNDERGROUND[fields.underground]) || earlyUnderground,
    needsGround: (fields.flags & NEEDS_GROUND) !== 0,
    frameMs: fields.frameMs,
    ...toolImages(node, context),
    tiles: Array.from({ length: tileCount }, (_, index) =>
      readTile(childOf(node, 2 + index, 'TILE'), context),
    ),
    ...(fields.extendedVersion !== null && {
      extended: {
        people: unlessUnset(fields.people),
        jobs: unlessUnset(fields.jobs),
        mail: unlessUnset(fields.mail),
        classProportions: fields.lists.proportions ?? [],
        jobClassProportions: fields.lists.jobProportions ?? [],
      },
    }),
  };
}

/** A tile's children are a back and a front table for each season; its own fields only count them. */
function readTile(node: PakNode, context: PakContext): BuildingTileImages[] {
  return Array.from({ length: Math.max(1, node.children.length >> 1) }, (_, season) => ({
    back: imageTable(node.children[2 * season], context),
    front: imageTable(node.children[2 * season + 1], context)[0] ?? [],
  }));
}
