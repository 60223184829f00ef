// Every mode carries paying passengers between two hamlets, on each real pakset that has that mode.

import { describe, expect, it } from 'vitest';
import { NORTH } from '../../src/base/direction.ts';
import { rampTowards } from '../../src/base/slope.ts';
import { hashWorld } from '../../src/save/hash.ts';
import { readSave, writeSave } from '../../src/save/save.ts';
import { advance } from '../../src/sim/step.ts';
import { addTown, addTownBuilding, populationOf } from '../../src/sim/towns/town.ts';
import { canCouple, consistFault } from '../../src/sim/traffic/consist.ts';
import { hindranceOf } from '../../src/sim/traffic/hindrance.ts';
import { isAirborne } from '../../src/sim/traffic/modes.ts';
import { isAvailable } from '../../src/sim/world/content.ts';
import { WATER } from '../../src/sim/world/map.ts';
import { hasPak64 } from '../support/outside.ts';
import { bundled, pak64 } from '../support/paksets.ts';
import { at, MONTH, Sandbox } from '../support/sandbox.ts';

const [WEST_X, EAST_X, Y] = [10, 50, 12];
const ENDS = [WEST_X, EAST_X];

class Country extends Sandbox {
  constructor(catalog) {
    super({ catalog, width: 64, height: 40, year: 2025, settings: { starting_money: 1e12 } });
    const house = this.onSale(
      'building',
      (type) => type.role === 'home' && type.width * type.height === 1,
    ).sort((a, b) => b.level - a.level)[0];
    for (const x of ENDS) {
      const town = addTown(this.world, `Town ${x}`, at([x, Y - 2]));
      for (let dx = -2; dx <= 2; dx++)
        addTownBuilding(this.world, town, { type: house.name, layout: 0, ...at([x + dx, Y - 2]) });
      town.months[0].population = populationOf(this.world, town);
    }
  }

  onSale(kind: string, fits) {
    return this.world.content.all(kind).filter((type) => isAvailable(type, this.world.month) && fits(type));
  }

  name(kind: string, fits) {
    return this.onSale(kind, fits).sort((a, b) => (b.speedKmh ?? 0) - (a.speedKmh ?? 0))[0].name;
  }

  building(role: string, mode: string, fits = (_type) => true) {
    return this.name(
      'building',
      (type) => type.role === role && type.mode === mode && type.underground !== 'only' && fits(type),
    );
  }

  wayOf(mode: string, system = 'flat') {
    const isTram = (type) => type.system === 'tram' || type.mode === 'tram';
    return this.name(
      'way',
      (type) =>
        type.icon >= 0 && (mode === 'tram' ? isTram(type) : type.mode === mode && type.system === system),
    );
  }

  /** The shortest convoy that may be coupled and has seats. */
  passengerConvoy(mode: string) {
    const types = this.onSale('vehicle', (type) => type.mode === mode);
    const hasSeats = (row) => row.some((type) => type.good === 'Passagiere' && type.capacity > 0);
    for (let rows = [[]], length = 0; length < 6; length++) {
      rows = rows.flatMap((row) =>
        types.filter((type) => canCouple(row.at(-1) ?? null, type)).map((type) => [...row, type]),
      );
      const found = rows.find((row) => hasSeats(row) && !consistFault(this.world, mode, row));
      if (found) return found;
    }
    throw new Error(`No ${mode} vehicle carries passengers.`);
  }

  overland(mode: string) {
    const types = this.passengerConvoy(mode);
    const [from, to] = [
      [WEST_X - 4, Y],
      [EAST_X + 2, Y],
    ];
    if (mode === 'tram') this.way(this.wayOf('road'), [WEST_X - 2, Y], to);
    this.way(this.wayOf(mode), from, to);
    if (types.some((type) => type.engine === 'electric')) {
      const carries = (type) =>
        type.ownMode === 'overhead' && (type.mode === mode || (mode === 'tram' && type.mode === 'rail'));
      this.do({
        kind: 'buildWayObject',
        wayObject: this.name('way-object', carries),
        from: at(from),
        to: at(to),
      });
    }
    const stop = this.building(
      'stop',
      mode === 'tram' ? 'road' : mode,
      (type) => type.accepts & 1 && type.layouts !== 4,
    );
    for (const x of ENDS) this.stop(stop, [x - 1, Y], [x + 1, Y]);
    return this.start(
      mode,
      from,
      ENDS.map((x) => [x, Y]),
    );
  }

  /** A sea to the south, with an island between the two harbours. */
  harbours() {
    const { map } = this.world;
    map.waterLevel.fill(-1);
    for (let x = 0; x < map.width; x++) {
      this.shape([x, Y], -1, rampTowards(NORTH, 1));
      for (let y = Y + 1; y < map.height; y++) {
        if (x >= 28 && x <= 32 && y < 25) continue;
        this.shape([x, y], -1);
        map.grounds.kind[map.surfaceAt(x, y)] = WATER;
      }
    }
    for (const x of ENDS)
      this.stop(
        this.building('dock', 'water', (type) => type.accepts & 1),
        [x, Y],
      );
    return this.start(
      'water',
      [3, Y + 4],
      ENDS.map((x) => [x, Y]),
    );
  }

  /** Each has a runway south of its one gate, and the western a depot. */
  airports(count = 1) {
    const taxiway = this.wayOf('air');
    for (const x of ENDS) {
      this.way(this.wayOf('air', 'runway'), [x - 3, Y + 3], [x + 4, Y + 3]);
      this.way(taxiway, [x, Y], [x, Y + 3]);
      this.stop(this.building('stop', 'air'), [x, Y]);
      const isTerminal = (type) => type.accepts & 1 && type.width * type.height === 1;
      this.stop(this.building('extension', 'air', isTerminal), [x, Y - 1]);
    }
    this.way(taxiway, [WEST_X + 2, Y + 1], [WEST_X + 2, Y + 3]);
    return this.start(
      'air',
      [WEST_X + 2, Y + 1],
      ENDS.map((x) => [x, Y]),
      count,
    );
  }

  private start(mode: string, depot: number[], calls: number[][], count = 1) {
    const vehicles = this.passengerConvoy(mode).map((type) => type.name);
    return this.buy(
      this.depot(this.building('depot', mode), depot),
      this.line(mode, ...calls),
      vehicles,
      count,
    );
  }

  /** Also that a copy loaded on the way does the same. */
  expectFares() {
    this.run(20_000);
    const twin = readSave('twin', writeSave(this.world), this.world.content.catalog);
    this.runUntil(() => this.total('passengerFares') > 0 && this.total('passengers') > 0, 24 * MONTH);
    advance(twin, this.world.tick - twin.tick);
    expect(hashWorld(twin)).toBe(hashWorld(this.world));
  }
}

function testModes(open, landModes: string[]) {
  const country = async () => new Country((await open()).catalog);

  it.each(landModes)('%s pays', async (mode) => {
    const game = await country();
    game.overland(mode);
    game.expectFares();
  });

  it('a ship pays, sailing round an island', async () => {
    const game = await country();
    const [ship] = game.harbours();
    game.runUntil(() => ship.path.length > 0 && game.positionOf(ship)[0] === 30);
    expect(game.positionOf(ship)[1]).toBeGreaterThanOrEqual(25);
    game.expectFares();
  });

  it('a ship takes a canal through the island', async () => {
    const game = await country();
    const [ship] = game.harbours();
    for (let x = 28; x <= 32; x++) game.shape([x, Y + 4], -1);
    game.way(game.wayOf('water'), [27, Y + 4], [33, Y + 4]);
    game.runUntil(() => ship.path.length > 0 && game.positionOf(ship)[0] === 30);
    expect(game.positionOf(ship)).toEqual([30, Y + 4]);
  });

  it('an aircraft pays, flying between two airports', async () => {
    const game = await country();
    const [aircraft] = game.airports();
    game.runUntil(() => aircraft.path.length > 0 && game.positionOf(aircraft)[0] === 30);
    expect(isAirborne(aircraft, aircraft.head)).toBe(true);
    game.expectFares();
  });

  it('aircraft circle until the gate is free, and never share a runway', async () => {
    const game = await country();
    const fleet = game.airports(4);
    const runway = (each) =>
      each.path.length > 0 && !isAirborne(each, each.head) && game.positionOf(each)[1] === Y + 3;
    let circled = false;
    game.runUntil(() => {
      const airports = fleet.filter(runway).map((each) => game.positionOf(each)[0] < 30);
      if (new Set(airports).size < airports.length) throw new Error('Two aircraft are on one runway.');
      circled ||= fleet.some((each) => each.flight?.touchDown === -1 && each.flight.liftOff < 0);
      return game.world.tick >= 2 * MONTH - 32;
    });
    expect(circled).toBe(true);
    expect(
      [...game.world.stops].map(({ months }) => months.reduce((sum, month) => sum + month.convoys, 0) > 4),
    ).toEqual([true, true]);
  });

  it('an aircraft whose runway is taken away says so, and lands once it is back', async () => {
    const game = await country();
    const [aircraft] = game.airports();
    game.runUntil(() => aircraft.path.length > 0 && game.positionOf(aircraft)[0] === 30);
    game.do({ kind: 'remove', at: at([EAST_X, Y + 2]) });
    game.run(60_000);
    expect(hindranceOf(game.world, aircraft)).toMatchObject({ kind: 'noRunway', at: { x: EAST_X } });
    game.way(game.wayOf('air'), [EAST_X, Y + 1], [EAST_X, Y + 3]);
    game.runUntil(() => aircraft.state === 'loading');
    expect(game.positionOf(aircraft)).toEqual([EAST_X, Y]);
  });
}

describe('on the bundled pakset', () =>
  testModes(bundled, ['road', 'rail', 'tram', 'narrowgauge', 'monorail', 'maglev']));
// pak64 has no narrow gauge, and its maglev is a monorail.
describe.skipIf(!hasPak64())('on pak64', () => testModes(pak64, ['road', 'rail', 'tram', 'monorail']));
