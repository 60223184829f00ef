import { describe, expect, it } from 'vitest';
import { NORTH, WEST } from '../../src/base/direction.ts';
import { suggestDepotSite } from '../../src/sim/build/depot-site.ts';
import { groundsOfBuilding } from '../../src/sim/world/buildings.ts';
import { PLAYER, PUBLIC_SERVICE } from '../../src/sim/world/ids.ts';
import { ELECTRIFIED } from '../../src/sim/world/ways.ts';
import { at, busCountry } from '../support/sandbox.ts';
import { depot, remove, RIVAL, signAt, Site, stop, way, wire } from './support.ts';

const lastBuilding = ({ world }: Site) => [...world.buildings].at(-1);
const columnsUnder = (game: Site) =>
  groundsOfBuilding(game.world, lastBuilding(game)).map((ground) => game.world.map.xOf(ground));

describe('docks', () => {
  it('reach from either shore into the water, priced by the tile, and leave the land as it was', () => {
    const game = new Site();
    game.strait(2, 9);
    const land = structuredClone(game.world.map.grounds);
    expect(game.do(stop('pier', [2, 3]))).toMatchObject({ cost: 3 * 50_000, upkeep: 3 * 5000 });
    expect([columnsUnder(game), lastBuilding(game).layout]).toEqual([[2, 3, 4], 1]);
    game.do(stop('pier', [9, 3]));
    expect([columnsUnder(game), lastBuilding(game).layout]).toEqual([[7, 8, 9], 3]);
    game.expectSound();
    game.do(remove([4, 3]));
    game.do(remove([9, 3]));
    expect([game.world.stops.size, game.world.map.grounds]).toEqual([0, land]);
  });

  it('need a shore and enough water', () => {
    const game = new Site();
    game.strait(2, 4);
    game.ridge(10, 14, -1);
    expect(game.refusalOf(stop('pier', [1, 3]))).toBe('needsShore');
    expect(game.refusalOf(stop('pier', [10, 3]))).toBe('needsShore');
    expect(game.refusalOf(stop('pier', [2, 3]))).toBe('needsMoreWater');
    expect(game.refusalOf(stop('quay', [2, 3]))).toBe('needsFlatShore');
  });

  it('on flat land face the water, or the water that they are told to', () => {
    const game = new Site();
    game.flood([4, 2]);
    game.flood([3, 3]);
    expect(game.refusalOf(stop('quay', [5, 2], { facing: NORTH }))).toBe('needsFlatShore');
    game.do(stop('quay', [4, 3], { facing: WEST }));
    expect(lastBuilding(game).layout).toBe(3);
  });
});

it('builds stops on canals, and shipyards on open water', () => {
  const game = new Site();
  game.strait(6, 9);
  game.way('canal', [0, 0], [3, 0]);
  expect(game.do(stop('canal stop', [1, 0])).cost).toBe(50_000);
  expect(game.refusalOf(stop('canal stop', [7, 0]))).toBe('needsCanal');
  expect(game.refusalOf(depot('shipyard', [1, 1]))).toBe('needsOpenWater');
  expect(game.refusalOf(depot('garage', [7, 0]))).toBe('onWater');
  expect(game.do(depot('shipyard', [7, 0])).cost).toBe(250_000);
  game.expectSound();
});

it('builds extensions beside a stop, facing it and adding to it', () => {
  const game = new Site();
  game.way('track', [0, 2], [5, 2]);
  expect(game.refusalOf(stop('warehouse', [2, 3]))).toBe('needsStopBeside');
  const station = game.stop('platform', [2, 2], [3, 2]);
  expect(game.refusalOf(stop('warehouse', [4, 2]))).toBe('wayInTheWay');
  expect(game.do(stop('warehouse', [2, 3]))).toMatchObject({ cost: 2 * 30_000, created: [station.id] });
  expect([columnsUnder(game), lastBuilding(game).layout]).toEqual([[2, 3], 2]);
  expect(game.world.caches.stops.factsOf(station).capacity).toBeGreaterThanOrEqual(300);
  game.do(remove([3, 3]));
  expect(station.buildings).toHaveLength(2);
  game.expectSound();
});

describe('joining stops', () => {
  it('costs more with each tile between them, up to a limit', () => {
    const game = new Site();
    game.way('road', [0, 0], [20, 0]);
    const [first, near, far] = [0, 4, 20].map((x) => game.stop('bus stop', [x, 0]));
    const join = (other) => ({ kind: 'joinStops', stop: first.id, other: other.id });
    expect(game.refusalOf(join(far))).toBe('stopsTooFarApart');
    expect(game.refusalOf(join(first))).toBe('needsTwoStops');
    expect(game.refusalOf(join(near), RIVAL)).toBe('notYours');
    expect(game.do(join(near)).cost).toBe(4 * 50_000);
    expect([first.buildings.length, game.world.stops.size]).toEqual([2, 2]);
  });

  it('sends on those who were bound for the one that goes', () => {
    const { game, stops, depot: garage } = busCountry(new Site());
    const kept = game.stop('bus stop', [30, 15]);
    const [bus] = game.buy(garage, game.line('road', [5, 15], [25, 15]), ['bus']);
    game.runUntil(() => bus.vehicles[0].loads.some((load) => load.destination === stops[1].id));
    const aboard = structuredClone(bus.vehicles[0].loads);
    game.do({ kind: 'joinStops', stop: kept.id, other: stops[1].id });
    expect(bus.vehicles[0].loads).toEqual(
      aboard.map((load) => ({ ...load, destination: kept.id, via: kept.id })),
    );
    game.runUntil(() => game.total('passengers') > 0);
  });
});

it('makes stops and ways public for sixty months of their upkeep, and joins public neighbours', () => {
  const game = new Site();
  game.way('road', [0, 0], [5, 0]);
  const handOver = (point) => ({ kind: 'makePublic', at: at(point) });
  game.stop('bus stop', [1, 0]);
  expect(game.do(handOver([1, 0]))).toMatchObject({ cost: 60 * 1100, upkeep: -1100 });
  expect(game.refusalOf(handOver([1, 0]))).toBe('nothingToHandOver');
  game.stop('bus stop', [2, 0]);
  game.do(handOver([2, 0]));
  expect([...game.world.stops].map(({ owner, buildings }) => [owner, buildings.length])).toEqual([
    [PUBLIC_SERVICE, 2],
  ]);
  expect(game.do(handOver([4, 0])).cost).toBe(60 * 100);
  expect(game.upkeep).toBe(300);
  game.expectSound();
});

describe('the suggested depot', () => {
  const suggest = (game: Site, mode, point, needsCatenary = false) =>
    suggestDepotSite(game.world, PLAYER, mode, [at(point)], needsCatenary);

  it.each([
    ['road', 'road', 'bus stop'],
    ['rail', 'track', 'platform'],
    ['tram', 'tramway', 'tram stop'],
    ['maglev', 'maglev', 'maglev platform'],
    ['water', 'canal', 'canal stop'],
    ['air', 'taxiway', 'air gate'],
  ])('for %s can be built, and is of that mode', (mode, name, building) => {
    const game = new Site();
    game.way(name, [2, 2], [8, 2]);
    game.stop(building, [2, 2]);
    const command = suggest(game, mode, [2, 2]);
    game.do(command);
    expect(game.world.content.get('building', command.building).mode).toBe(mode);
  });

  it('lies before the stop on one-way track', () => {
    const game = new Site();
    game.way('track', [0, 0], [12, 0]);
    game.stop('platform', [3, 0], [10, 0]);
    game.do(signAt('signal', [10, 0], 1));
    expect(suggest(game, 'rail', [9, 0]).at.x).toBeLessThan(3);
  });

  it('lies under the wires', () => {
    const game = new Site();
    game.way('track', [0, 0], [12, 0]);
    game.stop('platform', [1, 0], [5, 0]);
    expect(suggest(game, 'rail', [1, 0], true)).toBeNull();
    game.do(wire('wire', [1, 0], [8, 0]));
    const command = suggest(game, 'rail', [1, 0]);
    game.do(command);
    expect(game.wayAt([command.at.x, command.at.y], 'rail').flags).toBe(ELECTRIFIED);
  });

  it('floats off a dock, or stands on a deck beside an elevated loop', () => {
    const game = new Site();
    game.strait(2, 12);
    game.do(stop('pier', [2, 8]));
    game.do(suggest(game, 'water', [2, 8]));
    game.do(way('skyway', [20, 2], [30, 2], { doubleTrack: true }));
    game.do(stop('monorail platform', [25, 2, 1]));
    game.do(suggest(game, 'monorail', [25, 2, 1]));
    expect(lastBuilding(game)).toMatchObject({ type: 'monorail shed', z: 1 });
  });
});
