import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bitOf, DIRECTIONS } from '../../src/base/direction.ts';
import { Random } from '../../src/base/random.ts';
import { hashWorld } from '../../src/save/hash.ts';
import { speedLimitOn } from '../../src/sim/build/crossings.ts';
import { isCatenary, wayObjectsOn } from '../../src/sim/build/fittings/way-objects.ts';
import { BUILD_HANDLERS } from '../../src/sim/build/handlers.ts';
import { BUILDABLE_MODES, typeOfWay } from '../../src/sim/build/way-types.ts';
import { apply } from '../../src/sim/commands.ts';
import { buildingOn, standsOnWay, typeOfBuilding } from '../../src/sim/world/buildings.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { BRIDGE, TUNNEL, WATER } from '../../src/sim/world/map.ts';
import { signOn } from '../../src/sim/world/signs.ts';
import { BRIDGE_PART, findObject, objectsOn, SIGN, TUNNEL_PART } from '../../src/sim/world/tile-objects.ts';
import { ELECTRIFIED, findWay, modeOfWay, NO_EDGE, wayEdgeHeight, waysOn } from '../../src/sim/world/ways.ts';
import { Site } from './support.ts';

const RUNS = Number(process.env.WAYBILL_FUZZ_RUNS ?? 6);
const COMMANDS_PER_RUN = 500;

function landscape() {
  const game = new Site({ width: 26, height: 16, settings: { starting_money: 1e12 } });
  game.ridge(2, 6);
  game.river(14);
  game.strait(18, 23);
  game.flood([10, 2]);
  const services = [
    { y: 5, mode: 'rail', way: 'track', stop: 'platform', depot: 'shed', vehicles: ['engine', 'coach'] },
    { y: 9, mode: 'road', way: 'road', stop: 'bus stop', depot: 'garage', vehicles: ['bus'] },
  ];
  for (const { y, mode, way, stop, depot, vehicles } of services) {
    game.way(way, [0, y], [17, y]);
    for (const x of [4, 17]) game.stop(stop, [x, y]);
    game.buy(game.depot(depot, [0, y]), game.line(mode, [4, y], [17, y]), vehicles, 2);
  }
  return game;
}

function groundsOf({ groundEnd, squares, stackedGroundSquares }) {
  const all = Array.from({ length: groundEnd }, (_, ground) => ground);
  return all.filter((ground) => ground < squares || stackedGroundSquares[ground - squares] >= 0);
}

function randomCommand({ world }: Site, random: Random) {
  const { map, content } = world;
  const pick = (items) => random.pick([...items]);
  const nameOf = (kind) => pick(content.all(kind)).name;
  const built = groundsOf(map).filter((ground) => map.grounds.firstWay[ground]);
  const anywhere = { x: random.below(map.width), y: random.below(map.height) };
  const from = random.chance(35) ? anywhere : map.placeOf(pick(built));
  const offset = () => random.below(15) - 7;
  const to = pick([
    { x: from.x + offset(), y: from.y },
    { x: from.x, y: from.y + offset() },
    { x: from.x + offset(), y: from.y + offset(), z: pick([undefined, undefined, -1, 0, 1]) },
    map.placeOf(pick(built)),
  ]);
  const maybe = (value) => (random.chance(50) ? value : undefined);
  const slope = { x: pick([2, 6, 18, 23]), y: anywhere.y };
  const mode = pick(['road', 'rail', 'rail', pick(BUILDABLE_MODES)]);
  const way = pick(['road', 'track', nameOf('way'), nameOf('way')]);
  const options = { straight: maybe(true), diagonal: maybe(true), replace: maybe(true) };
  const building = (roles) => pick(content.all('building').filter(({ role }) => roles.includes(role))).name;
  const stopId = () => pick(world.stops)?.id ?? 1;
  return pick([
    { kind: 'buildWay', way, from, to, ...options },
    { kind: 'buildWay', way, from, to, ...options, doubleTrack: maybe(true) },
    { kind: 'buildBridge', bridge: nameOf('bridge'), from: pick([from, slope]), to: maybe(to) },
    { kind: 'buildTunnel', tunnel: nameOf('tunnel'), from: pick([from, slope]), to: maybe(to) },
    { kind: 'buildStop', building: building(['stop']), from, to: maybe(to), way: maybe(way) },
    { kind: 'buildStop', building: building(['dock', 'flatDock', 'extension']), from: pick([from, slope]) },
    { kind: 'buildStop', building: pick(['bus stop', 'platform']), from },
    { kind: 'buildDepot', building: building(['depot']), at: from },
    { kind: 'buildWayObject', wayObject: nameOf('way-object'), from, to: maybe(to), replace: maybe(true) },
    { kind: 'removeWayObject', mode: 'rail', from, to: maybe(to) },
    { kind: 'buildSign', sign: nameOf('roadsign'), at: from, heading: maybe(random.below(4)) },
    { kind: 'buildSigns', sign: 'signal', from, to, spacing: 3 },
    { kind: 'joinStops', stop: stopId(), other: stopId() },
    { kind: 'makePublic', at: from },
    { kind: 'remove', at: from, wholeTunnel: maybe(true) },
    { kind: 'removeWay', mode, from, to },
  ]);
}

/** What must hold on a ground whatever was built on it. */
function faultsOn(world, ground) {
  const { map, content } = world;
  const { directions, barred, flags, speedKmh } = map.ways.columns;
  const kind = map.grounds.kind[ground];
  const ways = waysOn(map, ground);
  const building = buildingOn(world, ground);
  const type = building && typeOfBuilding(world, building);
  const signs = objectsOn(map, ground).filter((row) => map.objects.columns.kind[row] === SIGN);
  const everyWay = (holds) => ways.every((way) => holds(way, modeOfWay(map, way)));
  const rules = {
    'two ways at most': ways.length <= 2,
    'no empty deck': map.isSurface(ground) || ways.length > 0,
    'one ground to a height': map.groundAt(map.placeOf(ground)) === ground,
    'bridge part': (kind === BRIDGE) === (findObject(map, ground, BRIDGE_PART) !== 0),
    'tunnel part': (kind === TUNNEL) === (findObject(map, ground, TUNNEL_PART) !== 0),
    'way under a stop':
      !type || !standsOnWay(type) || kind === WATER || findWay(map, ground, type.mode) !== 0,
    'way under a sign': signs.every(
      (row) =>
        signOn(world, ground, content.all('roadsign')[map.objects.columns.type[row]].mode)?.row === row,
    ),
    'way under wires': wayObjectsOn(world, ground).every((object) => findWay(map, ground, object.type.mode)),
    'barred by a sign': everyWay((way, mode) => barred[way] === 0 || signOn(world, ground, mode)),
    electrified: everyWay(
      (way, mode) =>
        Boolean(flags[way] & ELECTRIFIED) ===
        wayObjectsOn(world, ground, mode).some((each) => isCatenary(each.type)),
    ),
    'speed limit': everyWay(
      (way) => speedKmh[way] === speedLimitOn(world, ground, typeOfWay(world, way), flags[way]),
    ),
    shape: everyWay(
      (way) =>
        directions[way] !== 0 &&
        DIRECTIONS.every(
          (side) => !(directions[way] & bitOf(side)) || wayEdgeHeight(map, ground, side) !== NO_EDGE,
        ),
    ),
  };
  return Object.keys(rules).filter((rule) => !rules[rule]);
}

it('charges what it planned and leaves every ground sound, whatever is built and removed among traffic', () => {
  const accepted = new Set(['setSign']);
  const play = (seed: number) => {
    const random = new Random(seed);
    const game = landscape();
    const { world } = game;
    for (let round = 0; round < COMMANDS_PER_RUN; round++) {
      const command = randomCommand(game, random);
      const [cash, upkeep, hash] = [game.cash, game.upkeep, round % 10 === 0 && hashWorld(world)];
      const planned = game.plan(command);
      if (hash) expect(hashWorld(world)).toBe(hash);
      if (planned.refusal) continue;

      apply(world, PLAYER, command);
      accepted.add(command.kind);
      const faults = groundsOf(world.map)
        .filter(
          (ground) =>
            !world.map.isSurface(ground) ||
            world.map.grounds.firstWay[ground] ||
            world.map.grounds.firstObject[ground] ||
            world.map.grounds.building[ground],
        )
        .flatMap((ground) => faultsOn(world, ground));
      expect({ command, cost: cash - game.cash, upkeep: game.upkeep - upkeep, faults }).toEqual({
        command,
        cost: planned.cost + 0,
        upkeep: planned.upkeep + 0,
        faults: [],
      });
      game.run(random.below(1500));
    }
  };
  fc.assert(fc.property(fc.nat(), play), { seed: 1, numRuns: RUNS, endOnFailure: true });
  expect([...accepted].sort()).toEqual(Object.keys(BUILD_HANDLERS).sort());
});
