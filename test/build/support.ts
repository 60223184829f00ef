// The toy pakset with something to build for every mode, and a sandbox that can shape hills and water.

import { EAST, WEST } from '../../src/base/direction.ts';
import { rampTowards } from '../../src/base/slope.ts';
import { monthlyUpkeep } from '../../src/sim/build/upkeep.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { WATER } from '../../src/sim/world/map.ts';
import { signOn } from '../../src/sim/world/signs.ts';
import { findWay } from '../../src/sim/world/ways.ts';
import { at, Sandbox } from '../support/sandbox.ts';
import { toyCatalog, toyObjects } from '../support/toy-catalog.ts';

const TOYS = toyObjects();
const like = (model: string, name: string, more = {}) => ({
  ...TOYS.find((toy) => toy.name === model),
  name,
  ...more,
});
const fitting = (type: string, name: string, mode: string, more = {}) =>
  like('track', name, { type, mode, price: 500, upkeep: 10, ...more });
const sign = (name: string, mode: string, role: string, pictures = 4) =>
  fitting('roadsign', name, mode, { role, minSpeedKmh: 0, flags: 0, images: Array(pictures).fill(0) });
const usualPrice = { price: null, upkeep: null };

const MORE = [
  like('track', 'fast track', { speedKmh: 160, price: 5000, upkeep: 400 }),
  like('track', 'tramway', { system: 'tram', speedKmh: 60, price: 1500 }),
  ...['narrowgauge', 'monorail', 'maglev'].flatMap((mode) => [
    like('track', mode, { mode }),
    like('platform', `${mode} platform`, { mode }),
    like('shed', `${mode} shed`, { mode }),
  ]),
  like('track', 'skyway', { mode: 'monorail', system: 'elevated', price: 8000 }),
  like('track', 'canal', { mode: 'water', speedKmh: 30, price: 10_000 }),
  like('track', 'taxiway', { mode: 'air', speedKmh: 50 }),
  like('track', 'runway', { mode: 'air', system: 'runway', speedKmh: 300, price: 6000 }),
  like('road bridge', 'viaduct', { maxLength: 0, maxHeight: 2, speedKmh: 100, price: 70_000, upkeep: 900 }),
  like('rail bridge', 'monorail ramp', { mode: 'monorail', maxLength: 1 }),
  like('crossing', 'gauge crossing', { modes: ['rail', 'narrowgauge'], speedsKmh: [40, 20] }),
  fitting('tunnel', 'rail tunnel', 'rail', { way: 'track', speedKmh: 70, price: 20_000, upkeep: 600 }),
  fitting('tunnel', 'wide tunnel', 'rail', { way: null, speedKmh: 160, price: 30_000, upkeep: 800 }),
  fitting('tunnel', 'road tunnel', 'road', { way: null, price: 20_000, upkeep: 600 }),
  fitting('way-object', 'wire', 'rail', { ownMode: 'overhead', speedKmh: 80 }),
  fitting('way-object', 'fast wire', 'rail', { ownMode: 'overhead', speedKmh: 200, price: 900, upkeep: 30 }),
  fitting('way-object', 'fence', 'rail', { ownMode: 'none' }),
  sign('signal', 'rail', 'signal'),
  sign('monorail signal', 'monorail', 'signal'),
  sign('pre-signal', 'rail', 'preSignal'),
  sign('no entry', 'road', 'oneWay'),
  sign('gate', 'road', 'private'),
  sign('lights', 'road', 'sign', 16),
  like('platform', 'tram stop', { mode: 'tram' }),
  like('platform', 'metro platform', { underground: 'only' }),
  like('platform', 'canal stop', { mode: 'water', ...usualPrice }),
  like('platform', 'air gate', { mode: 'air', layouts: 4, ...usualPrice }),
  like('platform', 'pier', { role: 'dock', mode: 'water', layouts: 4, height: 3, ...usualPrice }),
  like('platform', 'quay', { role: 'flatDock', mode: 'water', layouts: 4 }),
  like('platform', 'warehouse', { role: 'extension', mode: 'none', layouts: 4, width: 2, ...usualPrice }),
  like('shed', 'tram shed', { mode: 'tram' }),
  like('shed', 'metro shed', { underground: 'allowed', price: 900_000 }),
  like('shed', 'shipyard', { mode: 'water', layouts: 1 }),
  like('shed', 'hangar', { mode: 'air' }),
  like('house', 'tower', { tiles: [[{ back: [[0], [0]], front: [] }]] }),
];

export const RIVAL = 2;

export function buildersCatalog(changes = {}) {
  const kept = TOYS.filter((toy) => !MORE.some(({ name }) => name === toy.name));
  return toyCatalog(changes, [...kept, ...MORE]);
}

export const way = (name, from, to, more = {}) => ({
  kind: 'buildWay',
  way: name,
  from: at(from),
  to: at(to),
  ...more,
});
export const bridge = (name, from, to?) => ({
  kind: 'buildBridge',
  bridge: name,
  from: at(from),
  to: to && at(to),
});
export const tunnel = (name, from, to?) => ({
  kind: 'buildTunnel',
  tunnel: name,
  from: at(from),
  to: to && at(to),
});
export const stop = (building, from, more = {}) => ({ kind: 'buildStop', building, from: at(from), ...more });
export const depot = (building, point) => ({ kind: 'buildDepot', building, at: at(point) });
export const signAt = (name, point, heading?) => ({ kind: 'buildSign', sign: name, at: at(point), heading });
export const remove = (point, more = {}) => ({ kind: 'remove', at: at(point), ...more });
export const removeWay = (mode, from, to) => ({ kind: 'removeWay', mode, from: at(from), to: at(to) });
export const wire = (name, from, to = from, more = {}) => ({
  kind: 'buildWayObject',
  wayObject: name,
  from: at(from),
  to: at(to),
  ...more,
});

const ARROWS = { 1: '^', 2: '>', 4: 'v', 8: '<' };

export class Site extends Sandbox {
  constructor(options = {}) {
    super({ catalog: buildersCatalog(), ...options });
  }

  get upkeep() {
    return monthlyUpkeep(this.world, PLAYER);
  }

  /** Null without such a way. */
  wayAt(point: number[], mode: string) {
    const { map, content } = this.world;
    const row = findWay(map, map.groundAt(at(point)), mode);
    if (!row) return null;
    const { type, directions, barred, speedKmh, flags, owner } = map.ways.columns;
    return {
      row,
      type: content.all('way')[type[row]].name,
      directions: directions[row],
      barred: barred[row],
      speedKmh: speedKmh[row],
      flags: flags[row],
      owner: owner[row],
    };
  }

  signAt(point: number[], mode: string) {
    return signOn(this.world, this.world.map.groundAt(at(point)), mode);
  }

  /** Direction bits in hexadecimal, of the grounds at one height. */
  bits(mode: string, y: number, width: number, z = 0) {
    return Array.from(
      { length: width },
      (_, x) => this.wayAt([x, y, z], mode)?.directions.toString(16) ?? '.',
    ).join('');
  }

  /** The picture with arrows for one-way signals. */
  signalled(width: number, height: number) {
    return this.picture(width, height).map((row, y) =>
      [...row].map((symbol, x) => ARROWS[this.signAt([x, y], 'rail')?.governs] ?? symbol).join(''),
    );
  }

  /** A ridge (or with a negative height a valley) from north to south, with its slopes on columns `west` and `east`. */
  ridge(west: number, east: number, height = 1) {
    const base = Math.min(0, height);
    for (let y = 0; y < this.world.map.height; y++) {
      this.shape([west, y], base, rampTowards(height > 0 ? EAST : WEST, Math.abs(height)));
      this.shape([east, y], base, rampTowards(height > 0 ? WEST : EAST, Math.abs(height)));
      for (let x = west + 1; x < east; x++) this.shape([x, y], height);
    }
  }

  /** Water at height -1 between two shores; its bed lies lower. */
  strait(west: number, east: number) {
    const { map } = this.world;
    this.ridge(west, east, -1);
    map.waterLevel.fill(-1);
    for (let y = 0; y < map.height; y++) for (let x = west + 1; x < east; x++) this.flood([x, y], -1, -3);
  }

  flood(point: number[], level = 0, bed = level) {
    const { map } = this.world;
    const ground = map.groundAt(at(point));
    this.shape(point, bed);
    map.grounds.kind[ground] = WATER;
    map.waterLevel[ground] = level;
  }
}
