// Checks one object by itself: its ranges, its words, its icon and its sets of pictures.

import { COMPANY_COLOURS, SHADES_PER_FAMILY } from '../company-colours.ts';
import { ENGINES, LOCATIONS } from '../format.ts';
import { DIRECTION_KEYS } from '../source/dat-object.ts';
import { CONNECTIONS } from '../source/ways.ts';
import { CLIMATES, NO_IMAGE, type BuildingType, type PakObject, type WayType } from '../types/index.ts';
import type { Report } from './findings.ts';
import type { InspectedObject } from './inspected-object.ts';
import { respell } from './spelling.ts';

const LAST_MAP_COLOUR = COMPANY_COLOURS.length * SHADES_PER_FAMILY - 1;
/** Dates are counted in months, in 16 bits. */
const LAST_YEAR = 5460;
const BUILT_BY_PLAYERS: BuildingType['role'][] = ['stop', 'extension', 'depot', 'dock', 'flatDock'];
const SIDES = ['n', 's', 'e', 'w'];

export function checkObject(object: PakObject, dat: InspectedObject, report: Report): void {
  checkRanges(object, dat, report);
  checkWords(object, dat, report);
  checkRequired(object, dat, report);
  checkDirections(object, dat, report);
  checkSeasons(object, report);
  if (needsIcon(object) && 'icon' in object && object.icon === NO_IMAGE && !dat.has('icon')) {
    const cause = `${object.name} has no icon, so no toolbar offers it`;
    report('icon', 'no-icon', cause, 'Add icon=> file.row.column, unless players are not meant to build it');
  }
}

function needsIcon(object: PakObject): boolean {
  if (object.type === 'building') return BUILT_BY_PLAYERS.includes(object.role);
  return object.type !== 'way' || object.system !== 'river';
}

function checkRanges(object: PakObject, dat: InspectedObject, report: Report): void {
  for (const prefix of ['intro', 'retire']) {
    dat.requireWithin(`${prefix}_month`, 1, 12);
    dat.requireWithin(`${prefix}_year`, 0, LAST_YEAR);
  }
  dat.requireWithin('mapcolor', 0, LAST_MAP_COLOUR);
  const dated = object.type === 'factory' ? object.building : object;
  if ('retired' in dated && dated.retired < dated.introduced) {
    const cure = 'Set retire_year later than intro_year';
    report('retire_year', 'out-of-range', `${object.name} retires before it is introduced`, cure);
  }
  if (object.type !== 'factory') return;
  for (const [index, { good, capacity }] of object.outputs.entries()) {
    const key = `outputcapacity[${index}]`;
    if (capacity === 0) report(key, 'out-of-range', `There is no room to store ${good}`, `Set ${key}`);
  }
}

function checkWords(object: PakObject, dat: InspectedObject, report: Report): void {
  const check = (key: string, words: string[], allowed: readonly string[]): void => {
    const unknown = words.find((word) => word !== '' && !allowed.includes(word));
    if (unknown === undefined) return;
    const cure = respell(unknown, allowed, `Use one of ${allowed.join(', ')}`);
    report(key, 'unknown-value', `${key} has no value "${unknown}"`, cure);
  };
  const words = (key: string): string[] =>
    dat
      .word(key)
      .split('#')[0]
      .split(/[\s,]+/);
  check('climates', words('climates'), [...CLIMATES, 'sea']);
  if (object.type === 'vehicle') {
    check('engine_type', words('engine_type'), [...ENGINES.map(({ word }) => word), 'unknown', 'none']);
  }
  if (object.type === 'factory') {
    check(
      'location',
      words('location'),
      LOCATIONS.map((location) => location.replace('City', '_city')),
    );
  }
}

/** What the game could do without, but the compiler insists on. */
function checkRequired(object: PakObject, dat: InspectedObject, report: Report): void {
  if (object.type === 'factory' && !dat.has('mapcolor')) {
    const cure = `Add mapcolor= with a number from 0 to ${LAST_MAP_COLOUR}`;
    report('mapcolor', 'missing-key', 'A factory needs a colour for the map', cure);
  }
  if (object.type === 'crossing' && object.modes[0] === object.modes[1] && object.modes[0] !== 'none') {
    report('waytype[1]', 'bad-value', 'A way cannot cross its own kind', 'Give two different waytypes');
  }
  if (object.type === 'vehicle' && !dat.extended && dat.has('freightimage[0][s]')) {
    const load = object.loadedImages.findIndex(({ good }) => good === null);
    const key = `freightimagetype[${load}]`;
    if (load >= 0) report(key, 'missing-key', `${key} is missing`, 'Name the good that those pictures show');
  }
}

function checkDirections(object: PakObject, dat: InspectedObject, report: Report): void {
  const require = (stem: string, names: string[]): void => {
    const missing = names.filter((name) => !dat.has(`${stem}[${name}]`) && !dat.has(`${stem}[${name}][0]`));
    if (missing.length === 0) return;
    const cause = `${object.name} has no ${stem} for ${missing.join(', ')}`;
    report(stem, 'incomplete-directions', cause, `Add ${stem}[${missing[0]}]: it is invisible there`);
  };
  if (object.type === 'citycar' || object.type === 'pedestrian') require('image', DIRECTION_KEYS);
  if (object.type === 'tunnel') require('frontimage', SIDES);
  if (object.type === 'bridge') {
    require('backimage', ['ns', 'ew']);
    require('backstart', SIDES);
    require('backramp', SIDES);
  }
  if (object.type === 'way') {
    require('image', CONNECTIONS);
    const slopes = object.images.plain.back.slope.slice(0, 4).filter((image) => image !== NO_IMAGE).length;
    const cause = `${object.name} has pictures for ${slopes} of the 4 slopes`;
    if (slopes % 4 > 0)
      report('imageup', 'incomplete-directions', cause, 'Add imageup[3], [6], [9] and [12]');
  }
}

function checkSeasons(object: PakObject, report: Report): void {
  if (object.type === 'way') checkSnowyWay(object, report);
  const building = object.type === 'factory' ? object.building : object;
  if (building.type !== 'building') return;
  for (const [index, seasons] of building.tiles.entries()) {
    const drawn = seasons.map(({ back, front }) => back.length + front.length > 0);
    if (!drawn[0] || !drawn.includes(false)) continue;
    const layout = Math.floor(index / (building.width * building.height));
    const cause = `A tile of layout ${layout} has no picture for season ${drawn.indexOf(false)}`;
    return report('backimage', 'incomplete-seasons', cause, 'Give every tile a picture in every season');
  }
}

function checkSnowyWay({ images: { plain, snow }, name }: WayType, report: Report): void {
  const isDrawn = (images: number[], index: number): boolean => (images[index] ?? NO_IMAGE) !== NO_IMAGE;
  const missing = CONNECTIONS.filter(
    (_, bits) => snow && isDrawn(plain.back.flat, bits) && !isDrawn(snow.back.flat, bits),
  );
  if (missing.length === 0) return;
  const cause = `${name} has snow pictures, but none for ${missing.join(', ')}`;
  report(`image[${missing[0]}][0]`, 'incomplete-seasons', cause, `Add image[${missing[0]}][1]`);
}
