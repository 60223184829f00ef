// A small flat world that tests build on with the player's own commands. Points are written [x, y].

import { expect } from 'vitest';
import { apply, plan } from '../../src/sim/commands.ts';
import { addFactory, linkFactories } from '../../src/sim/industry/factory.ts';
import { findFault } from '../../src/sim/integrity.ts';
import { advance, step } from '../../src/sim/step.ts';
import { addTown, addTownBuilding, populationOf } from '../../src/sim/towns/town.ts';
import { groundOf } from '../../src/sim/traffic/path.ts';
import { buildingOn, typeOfBuilding } from '../../src/sim/world/buildings.ts';
import { NOBODY, PLAYER } from '../../src/sim/world/ids.ts';
import { BRIDGE, WATER } from '../../src/sim/world/map.ts';
import { addWay, directionsOf, hasTwoWays } from '../../src/sim/world/ways.ts';
import { createEmptyWorld } from '../../src/sim/world/world.ts';
import { toyCatalog } from './toy-catalog.ts';

export const MONTH = 1 << 18;
export const at = ([x, y, z]: number[]) => (z === undefined ? { x, y } : { x, y, z });

/** By direction bits. */
const ROAD = '?╵╶└╷│┌├╴┘─┴┐┤┬┼';
const TRACK = '?╹╺┗╻┃┏┣╸┛━┻┓┫┳╋';

export class Sandbox {
  world;

  constructor({ catalog = toyCatalog(), width = 48, height = 24, settings = {}, year = 1950 } = {}) {
    this.world = createEmptyWorld(catalog, { width, height, seed: 1, year, settings });
    this.world.map.waterLevel.fill(-2);
  }

  get cash() {
    return this.world.company(PLAYER).cash;
  }

  get ledger() {
    return this.world.company(PLAYER).months[0];
  }

  /** Over all months. */
  total(figure: string) {
    return this.world.company(PLAYER).months.reduce((sum, month) => sum + month[figure], 0);
  }

  plan(command) {
    return plan(this.world, PLAYER, command);
  }

  refusalOf(command, company = PLAYER) {
    return apply(this.world, company, command).refusal?.code;
  }

  do(command) {
    const outcome = apply(this.world, PLAYER, command);
    expect(outcome.refusal).toBeNull();
    return outcome;
  }

  way(way: string, ...points: number[][]) {
    for (let index = 1; index < points.length; index++) {
      this.do({ kind: 'buildWay', way, from: at(points[index - 1]), to: at(points[index]) });
    }
  }

  stop(building: string, from: number[], to = from) {
    return this.world.stops.get(
      this.do({ kind: 'buildStop', building, from: at(from), to: at(to) }).created[0],
    );
  }

  depot(building: string, point: number[]) {
    return this.do({ kind: 'buildDepot', building, at: at(point) }).created[0];
  }

  /** A third number is the load in percent to wait for. */
  line(mode: string, ...calls: number[][]) {
    const stops = calls.map(([x, y, minLoadPercent]) => ({ x, y, minLoadPercent }));
    return this.world.lines.get(this.do({ kind: 'createLine', mode, stops }).created[0]);
  }

  buy(depot, line, vehicles: string[], count = 1) {
    const { created } = this.do({ kind: 'buyConvoy', depot, line: line?.id, vehicles, count });
    return created.map((id) => this.world.convoys.get(id));
  }

  town(...houses: number[][]) {
    const town = addTown(this.world, `Town ${this.world.towns.nextId}`, at(houses[0]));
    for (const house of houses) addTownBuilding(this.world, town, { type: 'house', layout: 0, ...at(house) });
    town.months[0].population = populationOf(this.world, town);
    return town;
  }

  factory(type: string, point: number[], supplier?) {
    const factory = addFactory(this.world, this.world.content.get('factory', type), at(point), 0);
    if (supplier) linkFactories(supplier, factory);
    return factory;
  }

  /** Runs north to south across the whole map. */
  river(x: number) {
    const { map, content } = this.world;
    const river = {
      type: content.indexOf('way', 'river'),
      mode: 'water',
      speedKmh: 10,
      owner: NOBODY,
      directions: 5,
    };
    for (let y = 0; y < map.height; y++) addWay(map, map.surfaceAt(x, y), river);
  }

  shape(point: number[], height: number, slope = 0) {
    const ground = this.world.map.groundAt(at(point));
    this.world.map.grounds.height[ground] = height;
    this.world.map.grounds.slope[ground] = slope;
  }

  run(ticks: number) {
    advance(this.world, ticks);
    this.expectSound();
  }

  /** Returns the ticks that it took. */
  runUntil(isDone: () => unknown, limit = 2 * MONTH) {
    const start = this.world.tick;
    while (!isDone()) {
      if (this.world.tick - start > limit) throw new Error(`Not within ${limit} ticks: ${isDone}`);
      step(this.world);
    }
    this.expectSound();
    return this.world.tick - start;
  }

  expectSound() {
    expect(findFault(this.world)).toBeNull();
    expect(this.world.caches.findStale()).toEqual([]);
  }

  positionOf(convoy) {
    const { x, y } = this.world.map.placeOf(groundOf(convoy.path[convoy.head]));
    return [x, y];
  }

  /** The map from its north-west corner: ways as lines, `#` crossing, `=` bridge, `S` stop, `D` depot, `H` house. */
  picture(width: number, height: number) {
    const row = (y: number) => Array.from({ length: width }, (_, x) => this.symbolAt(x, y)).join('');
    return Array.from({ length: height }, (_, y) => row(y));
  }

  private symbolAt(x: number, y: number) {
    const { map } = this.world;
    const ground = map.surfaceAt(x, y);
    const building = buildingOn(this.world, ground);
    if (building) return { stop: 'S', depot: 'D' }[typeOfBuilding(this.world, building).role] ?? 'H';
    if (map.grounds.kind[ground] === BRIDGE || map.stackedOn(ground).length > 0) return '=';
    if (hasTwoWays(map, ground)) return '#';
    if (map.grounds.kind[ground] === WATER || directionsOf(map, ground, 'water')) return '~';
    const [road, track] = [directionsOf(map, ground, 'road'), directionsOf(map, ground, 'rail')];
    if (road) return ROAD[road];
    return track ? TRACK[track] : '.';
  }
}

/** A mine and a power station 30 tiles apart, each with a platform of three tiles, and a depot behind the mine. */
export function coalRailway(game = new Sandbox()) {
  const mine = game.factory('mine', [3, 3]);
  const plant = game.factory('power station', [33, 3], mine);
  game.way('track', [1, 5], [35, 5]);
  const pit = game.stop('platform', [3, 5], [5, 5]);
  const yard = game.stop('platform', [33, 5], [35, 5]);
  const depot = game.depot('shed', [1, 5]);
  return { game, mine, plant, pit, yard, depot, line: game.line('rail', [4, 5, 100], [34, 5]) };
}

/** Three hamlets along one road, each with a bus stop, and a depot at its west end. */
export function busCountry(game = new Sandbox()) {
  game.way('road', [1, 15], [45, 15]);
  const towns = [5, 25, 43].map((x) => game.town([x, 14], [x + 1, 14], [x, 16], [x + 1, 16]));
  const stops = [5, 25, 43].map((x) => game.stop('bus stop', [x, 15]));
  return { game, towns, stops, depot: game.depot('garage', [1, 15]) };
}
