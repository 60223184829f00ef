// Makes up commands of every kind. It aims mostly at what exists, since a command on empty land is only refused.

import { copyArea } from '../../src/sim/blueprints/copy.ts';
import { turnBlueprint } from '../../src/sim/blueprints/blueprint.ts';
import { CLIMATES } from '../../src/pak/types/index.ts';
import { PLAYER, PUBLIC_SERVICE } from '../../src/sim/world/ids.ts';
import { findObject, SIGN, WAY_OBJECT } from '../../src/sim/world/tile-objects.ts';
import { findWay, wayModeOf } from '../../src/sim/world/ways.ts';

export const MODES = ['road', 'rail', 'tram', 'narrowgauge', 'monorail', 'maglev', 'water', 'air'];
const CONSISTS = {
  road: [['bus'], ['van'], ['slow bus'], ['lorry', 'trailer', 'trailer']],
  rail: [
    ['engine', 'wagon', 'wagon', 'coach'],
    ['steamer', 'tender'],
    ['electric', 'coach'],
  ],
};
const RIVAL = 2;

/** Returns the company that gives it, and the command. */
export function randomCommand(world, random) {
  const tools = toolsFor(world, random);
  const group = random.pick([
    building,
    building,
    building,
    operating,
    operating,
    landscaping,
    history,
    editing,
  ]);
  const command = random.pick(group(world, random, tools))();
  const company =
    group === editing ? PUBLIC_SERVICE : random.pick([...Array(10).fill(PLAYER), PUBLIC_SERVICE, RIVAL]);
  return [company, command];
}

function toolsFor(world, random) {
  const { map, content } = world;
  const pick = (items) => random.pick([...items]);
  const mode = pick(['road', 'road', 'rail', 'rail', 'rail', ...MODES]);
  const groundsWith = (test) => {
    const grounds = [];
    for (let ground = 0; ground < map.groundEnd; ground++) if (test(ground)) grounds.push(ground);
    return grounds;
  };
  const anywhere = () => ({ x: random.below(map.width + 2) - 1, y: random.below(map.height + 2) - 1 });
  const among = (grounds) => (grounds.length > 0 ? map.placeOf(pick(grounds)) : anywhere());
  const onWay = () => among(groundsWith((ground) => findWay(map, ground, mode)));
  const fits = (type) => wayModeOf(type.mode) === wayModeOf(mode);
  const buildingsOf = (...roles) =>
    [...world.buildings].filter(({ type, factory }) => {
      const found = factory === null && content.get('building', type);
      return found && roles.includes(found.role) && (found.mode === 'none' || fits(found));
    });
  return {
    mode,
    pick,
    anywhere,
    onWay,
    buildingsOf,
    maybe: (value) => (random.chance(30) ? value : undefined),
    idOf: (pool) => pick([...pool].filter((each) => !each.mode || each.mode === mode))?.id ?? 1,
    onSign: () => among(groundsWith((ground) => findObject(map, ground, SIGN))),
    onWired: () => among(groundsWith((ground) => findObject(map, ground, WAY_OBJECT))),
    onSlope: () => among(groundsWith((ground) => map.grounds.slope[ground])),
    onWater: () => among(groundsWith((ground) => ground < map.squares && map.climate[ground] === 0)),
    at: (entity) => (entity ? { x: entity.x, y: entity.y, z: entity.z } : anywhere()),
    near: ({ x, y }, reach = 6) => {
      const shift = random.below(2 * reach + 1) - reach;
      return random.chance(50) ? { x: x + shift, y } : { x, y: y + shift };
    },
    around: ({ x, y }, reach = 4) => ({
      x: x + random.below(2 * reach + 1) - reach,
      y: y + random.below(2 * reach + 1) - reach,
    }),
    name: (kind, test = () => true) =>
      pick(content.all(kind).filter((type) => fits(type) && test(type)))?.name ?? 'nothing',
  };
}

function building(
  world,
  random,
  { mode, pick, anywhere, onWay, onSign, onWired, onSlope, near, around, name, maybe, at, buildingsOf },
) {
  const from = onWay();
  const open = around(from);
  const way = name('way');
  const role = (...roles) => name('building', (type) => roles.includes(type.role));
  const stop = () => pick(buildingsOf('stop', 'flatDock'));
  const buildWay = () => ({
    kind: 'buildWay',
    way,
    from,
    to: near(from),
    straight: maybe(true),
    replace: maybe(true),
  });
  const buildStop = () => ({
    kind: 'buildStop',
    building: role('stop', 'flatDock'),
    from: pick([from, around(at(stop()))]),
  });
  const remove = () => ({
    kind: 'remove',
    at: pick([from, from, anywhere(), at(pick(world.buildings)), onSign()]),
  });
  const paste = () => ({
    kind: 'paste',
    blueprint: turnBlueprint(copyArea(world, PLAYER, around(from, 2), around(from, 5)), random.below(4)),
    at: anywhere(),
    level: maybe(true),
  });
  return [
    buildWay,
    buildWay,
    buildStop,
    remove,
    remove,
    paste,
    () => ({
      kind: 'buildWay',
      way,
      from,
      to: around(from, 12),
      diagonal: maybe(true),
      doubleTrack: maybe(true),
    }),
    () => ({ kind: 'buildWay', way, from: anywhere(), to: from }),
    () => ({ kind: 'buildBridge', bridge: pick(['road bridge', 'rail bridge']), from: open, to: near(open) }),
    () => ({
      kind: 'buildTunnel',
      tunnel: pick(['rail tunnel', 'road tunnel']),
      from: onSlope(),
      portalOnly: maybe(true),
    }),
    () => ({ kind: 'buildStop', building: role('stop'), from, to: near(from, 2), way }),
    () => ({ kind: 'buildStop', building: 'store', from: around(at(stop()), 1) }),
    () => ({ kind: 'buildDepot', building: role('depot'), at: near(from, 1) }),
    () => ({ kind: 'buildWayObject', wayObject: 'wires', from, to: pick([from, onWay()]) }),
    () => ({ kind: 'removeWayObject', mode: 'rail', from: onWired() }),
    () => ({ kind: 'buildSign', sign: name('roadsign'), at: from, heading: maybe(random.below(4)) }),
    () => ({ kind: 'buildSigns', sign: name('roadsign'), from, to: near(from), spacing: 2 }),
    () => ({
      kind: 'batch',
      commands: [
        { kind: 'buildSign', sign: 'gate', at: from },
        { kind: 'setSign', at: from, companies: [random.below(3)] },
      ],
    }),
    () => ({ kind: 'setSign', at: pick([onSign(), { x: 22, y: 10 }]), companies: [PLAYER, RIVAL] }),
    () => {
      const first = stop();
      const others = [...world.buildings].filter((other) => other.stop && other.stop !== first?.stop);
      const away = (other) => Math.abs(other.x - (first?.x ?? 0)) + Math.abs(other.y - (first?.y ?? 0));
      return {
        kind: 'joinStops',
        stop: first?.stop ?? 1,
        other: others.sort((a, b) => away(a) - away(b))[0]?.stop ?? 1,
      };
    },
    () => ({ kind: 'buildWay', way: 'power way', from: open, to: around(open) }),
    () => ({ kind: 'buildSubstation', at: around(at(pick(world.factories)), 2) }),
    () => ({ kind: 'setSubstation', at: { x: 35, y: 3 }, client: { kind: 'factory', id: pick([2, 3]) } }),
    () => ({ kind: 'makePublic', at: pick([from, at(stop())]) }),
    () => ({ kind: 'removeWay', mode, from, to: near(from, 3) }),
    () => ({ kind: 'batch', commands: [buildWay(), pick([buildStop, remove, paste])()] }),
  ];
}

function operating(world, random, { mode, pick, onWay, idOf, maybe, at, buildingsOf }) {
  const call = () => ({
    ...(random.chance(15)
      ? pick([onWay(), at(pick(buildingsOf('depot')))])
      : at(pick(buildingsOf('stop', 'flatDock')))),
    minLoadPercent: pick([0, 0, 0, 100]),
    maxWaitTicks: pick([0, 3000]),
    departuresPerMonth: pick([0, 0, 0, 8]),
  });
  const stops = () => Array.from({ length: 2 + random.below(3) }, call);
  const [line, convoy] = [idOf(world.lines), idOf(world.convoys)];
  const vehicles = pick(CONSISTS[mode] ?? [[`${mode} car`]]);
  const purchase = () => ({ kind: 'buyConvoy', depot: pick(buildingsOf('depot'))?.id ?? 1, vehicles, line });
  const parked = pick([...world.convoys].filter((each) => each.state === 'depot' && each.mode === mode));
  const stuck = pick([...world.convoys].filter((each) => each.state === 'noRoute'));
  return [
    purchase,
    purchase,
    () => ({ ...purchase(), line: undefined }),
    () => ({ kind: 'createLine', mode, stops: stops(), returnTrip: maybe(true) }),
    () => ({ kind: 'editLine', line, stops: stops(), returnTrip: maybe(true) }),
    () =>
      random.chance(25) ? { kind: 'deleteLine', line } : { kind: 'spaceEvenly', line, on: random.chance(50) },
    () => ({ kind: 'refitConvoy', convoy: parked?.id ?? convoy, vehicles }),
    () => ({ kind: 'assignLine', convoy, line }),
    () => ({ kind: 'cloneConvoy', convoy }),
    () => ({ kind: 'replaceFleet', line, vehicles }),
    () => ({ kind: 'withdrawConvoy', convoy, on: random.chance(70) }),
    () => ({ kind: 'towConvoy', convoy: stuck?.id ?? convoy }),
    () => ({ kind: pick(['sendToDepot', 'sellConvoy']), convoy }),
    () => ({ kind: 'batch', commands: [purchase(), { kind: 'editLine', line, stops: stops() }] }),
  ];
}

function landscaping(world, random, { pick, anywhere, onWay, onSlope, onWater, around, maybe, at }) {
  const from = pick([anywhere, anywhere, onSlope, onWater, () => around(onWay(), 2)])();
  return [
    () => ({ kind: 'raiseLand', at: { ...from, corner: maybe(random.below(4)) } }),
    () => ({ kind: 'lowerLand', at: from, height: maybe(-2) }),
    () => ({ kind: 'levelLand', from, to: around(from, 3), height: maybe(random.below(5) - 2) }),
    () => ({
      kind: 'setSlope',
      at: pick([from, onWay()]),
      slope: pick(['up', 'down', 'restore', 4, 12, 28, 36, random.below(81)]),
    }),
    () => ({
      kind: 'changeWater',
      at: pick([onWater(), { x: 47, y: 28 }]),
      by: pick([1, -1]),
      sparing: maybe(true),
    }),
    () => ({ kind: 'makeLake', from, to: around(from, 2) }),
    () => ({ kind: 'plantTrees', from, to: around(from) }),
    () => ({ kind: 'placeGroundObject', at: from }),
    () => ({ kind: 'buildHeadquarters', at: from, move: maybe(true) }),
    () => ({ kind: 'placeLabel', at: from, name: '<i>here</i>' }),
    () => ({ kind: 'buyHouse', at: at(pick([...world.buildings].filter(({ town }) => town))) }),
    () =>
      pick([
        { kind: 'rename', what: 'stop', id: pick(world.stops)?.id, name: 'Renamed' },
        { kind: 'setColours', colours: [5, 6] },
        { kind: 'foundCompany' },
      ]),
  ];
}

function history() {
  return ['undo', 'undo', 'undo', 'undo', 'redo', 'redo', 'skipUndo'].map((kind) => () => ({ kind }));
}

function editing(world, random, { pick, anywhere, onWater, around, idOf, maybe, at }) {
  const from = anywhere();
  const factories = [idOf(world.factories), idOf(world.factories)];
  const town = idOf(world.towns);
  return [
    () => ({ kind: 'foundTown', at: from, population: 150 }),
    () => ({ kind: 'growTown', town, people: pick([100, -100]) }),
    () =>
      pick([
        { kind: 'removeTown', town },
        { kind: 'removeFactory', factory: factories[0] },
        { kind: 'remove', at: at(pick(world.buildings)) },
      ]),
    () => ({
      kind: 'buildFactory',
      factory: pick(['mine', 'steelworks', 'power station']),
      at: from,
      chain: maybe(true),
    }),
    () => ({ kind: 'buildFactory', factory: 'rig', at: onWater() }),
    () => ({ kind: 'linkFactories', factories }),
    () => ({
      kind: 'unlinkFactories',
      factories: [factories[0], world.factories.find(factories[0])?.consumers[0] ?? 1],
    }),
    () => ({ kind: 'placeBuilding', building: pick(['house', 'ruin']), at: from }),
    () => ({ kind: 'paintClimate', from, to: around(from), climate: pick(CLIMATES) }),
    () => ({ kind: pick(['undo', 'undo', 'redo']) }),
  ];
}
