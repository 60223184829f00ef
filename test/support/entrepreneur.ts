// Builds sensible first lines in a generated world of any pakset, and records the commands that it took.

import { DIRECTIONS, DX, DY, manhattan } from '../../src/base/direction.ts';
import { ACCEPTS_FREIGHT, ACCEPTS_PASSENGERS, PASSENGERS } from '../../src/pak/types/index.ts';
import { categoryOf } from '../../src/sim/cargo/goods.ts';
import { catchmentOf } from '../../src/sim/cargo/stops.ts';
import { apply, plan } from '../../src/sim/commands.ts';
import { consistFault } from '../../src/sim/traffic/consist.ts';
import { buildingOn, typeOfBuilding } from '../../src/sim/world/buildings.ts';
import { isAvailable } from '../../src/sim/world/content.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';

const PLATFORM_TILES = 3;

export class Entrepreneur {
  world;
  commands = [];

  constructor(world) {
    this.world = world;
  }

  /** Up to `count` stops where most people live, and two buses. */
  buildBusLine(count = 5) {
    const [town] = [...this.world.towns].sort((a, b) => b.months[0].population - a.months[0].population);
    const stop = this.cheapest('building', (type) => isStop(type, 'road', ACCEPTS_PASSENGERS));
    const sites = this.around(town, 12)
      .filter((from) => this.can({ kind: 'buildStop', building: stop.name, from }))
      .sort((a, b) => this.peopleNear(b) - this.peopleNear(a));
    const apart = 2 * this.world.settings.station_coverage;
    const stops = [];
    for (const site of sites) {
      const isApart = stops.every(
        ({ x, y }) => Math.max(Math.abs(x - site.x), Math.abs(y - site.y)) >= apart,
      );
      if (isApart && stops.length < count) stops.push(site);
    }
    const bearing = ({ x, y }) => Math.atan2(y - town.y, x - town.x);
    stops.sort((a, b) => bearing(a) - bearing(b));
    for (const from of stops) this.do({ kind: 'buildStop', building: stop.name, from });
    return this.runLine(
      'road',
      stops,
      [this.cheapest('vehicle', this.carries('road', PASSENGERS, true)).name],
      2,
    );
  }

  /** From a producer of raw materials to the nearest consumer of them that track can reach. */
  buildFreightRailway() {
    const { factories, content } = this.world;
    const pairs = [...factories]
      .filter((factory) => factory.inputs.length === 0)
      .flatMap((from) => from.consumers.map((id) => ({ from, to: factories.get(id) })))
      .filter(({ to }) => to.outputs.length === 0)
      .sort((a, b) => manhattan(a.from, a.to) - manhattan(b.from, b.to));
    for (const { from, to } of pairs) {
      const wanted = content.get('factory', to.type).inputs.map(({ good }) => good);
      const { good } = content
        .get('factory', from.type)
        .outputs.find((output) => wanted.includes(output.good));
      const train = this.trainFor(good);
      const stops = train && this.buildRailway(from, to);
      if (stops) return this.runLine('rail', [{ ...stops[0], minLoadPercent: 100 }, stops[1]], train, 1);
    }
    throw new Error('This world has no freight that a railway could carry.');
  }

  private buildRailway(supplier, consumer) {
    const way = this.cheapest(
      'way',
      (type) => type.mode === 'rail' && type.system === 'flat' && type.icon >= 0,
    ).name;
    const building = this.cheapest('building', (type) => isStop(type, 'rail', ACCEPTS_FREIGHT)).name;
    const station = (factory, other) =>
      this.around(factory, 6)
        .flatMap((from) =>
          DIRECTIONS.map((side) =>
            [0, PLATFORM_TILES - 1, PLATFORM_TILES + 1].map((tiles) => beyond(from, side, tiles)),
          ),
        )
        .filter(([from]) => this.covers(from, factory))
        .filter(([from, , throat]) => this.can({ kind: 'buildStop', building, way, from, to: throat }))
        .sort((a, b) => manhattan(a[2], other) - manhattan(b[2], other))[0];
    const ends = [station(supplier, consumer), station(consumer, supplier)];
    if (!ends.every(Boolean) || !this.can({ kind: 'buildWay', way, from: ends[0][2], to: ends[1][2] }))
      return null;
    for (const [from, to] of ends) this.do({ kind: 'buildStop', building, way, from, to });
    this.do({ kind: 'buildWay', way, from: ends[0][1], to: ends[1][1] });
    return ends.map(([from]) => from);
  }

  private trainFor(good: string) {
    const wagon = this.cheapest('vehicle', this.carries('rail', good, false));
    const wagons = Array(4).fill(wagon);
    const pulls = (type) =>
      type.powerKw > 0 && type.engine !== 'electric' && !consistFault(this.world, 'rail', [type, ...wagons]);
    const engine = wagon && this.cheapest('vehicle', (type) => type.capacity === 0 && pulls(type));
    return engine && [engine, ...wagons].map((type) => type.name);
  }

  private runLine(mode: string, stops, vehicles: string[], count: number) {
    const [line] = this.do({ kind: 'createLine', mode, stops }).created;
    const building = this.cheapest('building', (type) => type.role === 'depot' && type.mode === mode).name;
    const at = this.around(stops[0], 12).find((site) => this.can({ kind: 'buildDepot', building, at: site }));
    const [depot] = this.do({ kind: 'buildDepot', building, at }).created;
    this.do({ kind: 'buyConvoy', depot, line, vehicles, count });
    return this.world.lines.get(line);
  }

  private carries(mode: string, good: string, isPowered: boolean) {
    return (type) =>
      type.mode === mode &&
      type.capacity > 0 &&
      type.engine !== 'electric' &&
      categoryOf(this.world, type.good) === categoryOf(this.world, good) &&
      (isPowered ? !consistFault(this.world, mode, [type]) : type.powerKw === 0);
  }

  private cheapest(kind: string, fits) {
    const onSale = this.world.content
      .all(kind)
      .filter((type) => isAvailable(type, this.world.month) && fits(type));
    return onSale.sort((a, b) => a.price - b.price)[0];
  }

  /** Nearest first. */
  private around(centre, reach: number) {
    const offsets = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
    return offsets
      .flatMap((dy) => offsets.map((dx) => ({ x: centre.x + dx, y: centre.y + dy })))
      .sort((a, b) => manhattan(a, centre) - manhattan(b, centre));
  }

  private buildingsNear(site) {
    return [...catchmentOf(this.world, [site])].flatMap((square) => buildingOn(this.world, square) ?? []);
  }

  private peopleNear(site) {
    return this.buildingsNear(site).reduce(
      (sum, building) => sum + typeOfBuilding(this.world, building).level + 3,
      0,
    );
  }

  private covers(site, factory) {
    return this.buildingsNear(site).some((building) => building.factory === factory.id);
  }

  private can(command) {
    return plan(this.world, PLAYER, command).refusal === null;
  }

  private do(command) {
    const outcome = apply(this.world, PLAYER, command);
    if (outcome.refusal) throw new Error(`${JSON.stringify(command)}: ${outcome.refusal.reason}`);
    this.commands.push(command);
    return outcome;
  }
}

function isStop(type, mode: string, accepts: number) {
  const isThrough = type.layouts !== 4 && type.underground !== 'only';
  return type.role === 'stop' && type.mode === mode && (type.accepts & accepts) !== 0 && isThrough;
}

function beyond({ x, y }, side: number, tiles: number) {
  return { x: x + tiles * DX[side], y: y + tiles * DY[side] };
}
