// Typical first lines of each mode in small built worlds, and how long each takes to repay its cost.

import { NORTH } from '../../src/base/direction.ts';
import { rampTowards } from '../../src/base/slope.ts';
import { addTown, addTownBuilding, populationOf } from '../../src/sim/towns/town.ts';
import { isAvailable } from '../../src/sim/world/content.ts';
import { NOBODY, PLAYER } from '../../src/sim/world/ids.ts';
import { WATER } from '../../src/sim/world/map.ts';
import { at, MONTH, Sandbox } from '../support/sandbox.ts';

const Y = 8;
const WEST = 10;
const SETTLING_MONTHS = 2;
const MEASURED_MONTHS = 6;
/** About what stands in the middle of a town of 3,000. */
const HOUSES = [
  'res_painted_row',
  'res_brick_house',
  'com_corner_cafe',
  'res_town_houses',
  'com_baker_and_butcher',
];

/** What a route is run with: a convoy's vehicles, and how many such convoys. */
export type Fleet = [vehicles: string[], count: number];

export class Venture extends Sandbox {
  constructor(catalog, year: number, width = 64) {
    super({
      catalog,
      width,
      height: 24,
      year,
      settings: { starting_money: 1e10, industry_increase_every: 0 },
    });
  }

  /** Four stops along the street of a town. */
  busLine(fleet: Fleet, rows = [-1, -2, -3, 1, 2, 3]) {
    this.way('town_street', [1, Y], [32, Y]);
    this.settle(6, 29, rows);
    this.world.map.ways.columns.owner.fill(NOBODY);
    return this.measure(() => {
      const stops = [8, 14, 20, 26];
      for (const x of stops) this.stop('bus_stop', [x, Y]);
      const calls = [...stops, 20, 14].map((x) => [x, Y]);
      this.start('road', 'road_depot', [1, Y], calls, fleet);
    });
  }

  /** From a mine to its customer 36 tiles away. */
  coalRailway(fleet: Fleet) {
    const east = WEST + 36;
    const mine = this.factory(this.current('factory', 'coal_mine', 'deep_mine'), [WEST, Y - 3]);
    this.factory(this.current('factory', 'Coal Power Plant', 'gasworks'), [east, Y - 3], mine);
    return this.measure(() => {
      this.way('branch_track', [WEST - 2, Y], [east + 3, Y]);
      for (const x of [WEST, east]) this.stop('freight_platform', [x, Y], [x + 3, Y]);
      this.start(
        'rail',
        'rail_depot',
        [WEST - 2, Y],
        [
          [WEST + 1, Y, 100],
          [east + 1, Y],
        ],
        fleet,
      );
    });
  }

  /** Between two waterfronts 24 tiles apart. */
  ferry(fleet: Fleet) {
    const { map } = this.world;
    const ends = [WEST, WEST + 24];
    map.waterLevel.fill(-1);
    for (let x = 0; x < map.width; x++) {
      this.shape([x, Y], -1, rampTowards(NORTH, 1));
      for (let y = Y + 1; y < map.height; y++) {
        this.shape([x, y], -1);
        map.grounds.kind[map.surfaceAt(x, y)] = WATER;
      }
    }
    for (const x of ends) this.settle(x - 3, x + 3, [-1, -2, -3], true);
    return this.measure(() => {
      for (const x of ends) this.stop('ferry_pier', [x, Y]);
      this.start(
        'water',
        'shipyard',
        [WEST - 3, Y + 3],
        ends.map((x) => [x, Y]),
        fleet,
      );
    });
  }

  /** Between two cities at either end of the map. */
  airRoute(fleet: Fleet) {
    const ends = [WEST, this.world.map.width - WEST];
    for (const x of ends) this.settle(x - 3, x + 3, [-2, -3, -4], true);
    return this.measure(() => {
      for (const x of ends) {
        this.way(this.current('way', 'airstrip', 'runway'), [x - 3, Y + 2], [x + 4, Y + 2]);
        this.way('taxiway', [x, Y], [x, Y + 2]);
        this.stop('air_gate', [x, Y]);
        this.stop(this.current('building', 'aerodrome_building', 'air_terminal'), [x, Y - 1]);
      }
      this.way('taxiway', [WEST + 2, Y], [WEST + 2, Y + 2]);
      this.start(
        'air',
        'hangar',
        [WEST + 2, Y],
        ends.map((x) => [x, Y]),
        fleet,
      );
    });
  }

  private current(kind: string, ...names: string[]) {
    const { content, month } = this.world;
    const typeOf = (name: string) => content.get(kind, name);
    return names.find((name) => isAvailable(typeOf(name).building ?? typeOf(name), month));
  }

  /** A town of rows of houses. A dense one stands for a city whose own buses feed its port. */
  private settle(from: number, to: number, rows: number[], isDense = false) {
    const town = addTown(this.world, `Town ${from}`, at([from, Y + rows[0]]));
    const houses = isDense ? ['res_forest_tower', 'com_round_tower', 'res_forest_tower'] : HOUSES;
    for (const row of rows) {
      for (let x = from; x <= to; x++) {
        const type = houses[(x + 2 * (Y + row)) % houses.length];
        addTownBuilding(this.world, town, { type, layout: 0, ...at([x, Y + row]) });
      }
    }
    town.months[0].population = populationOf(this.world, town);
  }

  private start(mode: string, depot: string, site: number[], calls: number[][], [vehicles, count]: Fleet) {
    for (const name of vehicles)
      if (!this.current('vehicle', name)) throw new Error(`${name} is not on sale.`);
    this.buy(this.depot(depot, site), this.line(mode, ...calls), vehicles, count);
  }

  private measure(build: () => void) {
    const before = this.cash;
    build();
    const cost = before - this.cash;
    this.run(SETTLING_MONTHS * MONTH);
    const settled = this.cash;
    this.run(MEASURED_MONTHS * MONTH);
    const yearly = ((this.cash - settled) * 12) / MEASURED_MONTHS;
    return { cost, yearly, years: cost / yearly, months: this.world.company(PLAYER).months };
  }
}

const train = (engine: string[], wagon: string, count: number): Fleet => [
  [...engine, ...Array(count).fill(wagon)],
  1,
];

export const SENSIBLE: Record<string, Record<number, Fleet>> = {
  busLine: {
    1860: [['horse_omnibus'], 5],
    1920: [['motor_omnibus'], 2],
    1970: [['city_bus'], 2],
    2030: [['battery_bus'], 2],
  },
  coalRailway: {
    1860: train(['goods_engine', 'goods_tender'], 'chaldron_wagon', 8),
    1920: train(['tank_engine'], 'coal_wagon', 5),
    1970: train(['diesel_shunter'], 'hopper_wagon', 3),
    2030: train(['diesel_shunter'], 'hopper_wagon', 3),
  },
  ferry: {
    1860: [['paddle_steamer'], 1],
    1920: [['steam_ferry'], 1],
    1970: [['motor_ferry'], 1],
    2030: [['battery_catamaran'], 1],
  },
  airRoute: {
    1920: [['airship'], 2],
    1970: [['turboprop'], 1],
    2030: [['turboprop'], 1],
  },
};
