import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hashSubsystems, hashWorld } from '../../src/save/hash.ts';
import { readSave, writeSave } from '../../src/save/save.ts';
import { apply } from '../../src/sim/commands.ts';
import { monthlyUpkeep } from '../../src/sim/finance/books.ts';
import { advance } from '../../src/sim/step.ts';
import { groundOf } from '../../src/sim/traffic/path.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { Random } from '../../src/base/random.ts';
import { busCountry, coalRailway, Sandbox } from '../support/sandbox.ts';

const RUNS = Number(process.env.WAYBILL_FUZZ_RUNS ?? 12);
const COMMANDS_PER_RUN = 200;
const MONEY = [
  'passengerFares',
  'mailFares',
  'freightFares',
  'running',
  'vehicleUpkeep',
  'upkeep',
  'tolls',
  'construction',
  'vehicles',
];
const CONSISTS = [
  ['bus'],
  ['van'],
  ['lorry', 'trailer', 'trailer'],
  ['engine', 'wagon', 'wagon', 'coach'],
  ['steamer'],
];

function busyWorld() {
  const game = new Sandbox({ settings: { bits_per_month: 17 } });
  game.river(15);
  const railway = coalRailway(game);
  const buses = busCountry(game);
  game.way('road', [22, 15], [22, 1]);
  game.stop('bus stop', [22, 2]);
  game.buy(railway.depot, railway.line, ['engine', 'wagon', 'wagon']);
  game.buy(buses.depot, game.line('road', [5, 15], [25, 15], [22, 2]), ['bus'], 4);
  game.buy(buses.depot, game.line('road', [25, 15], [43, 15]), ['bus'], 3);
  return game;
}

/** Aims mostly at what exists, since a command on empty land is only refused. */
function randomCommand({ world }: Sandbox, random: Random) {
  const { map } = world;
  const pick = (items) => random.pick([...items]);
  const idOf = (pool) => pick(pool)?.id ?? 1;
  const anywhere = () => ({ x: random.below(map.width + 2) - 1, y: random.below(map.height + 2) - 1 });
  const built = Array.from({ length: map.groundEnd }, (_, ground) => ground).filter(
    (g) => map.grounds.firstWay[g],
  );
  const onWay = () => map.placeOf(pick(built));
  const near = ({ x, y }, reach = 6) =>
    random.chance(50)
      ? { x: x + random.below(2 * reach + 1) - reach, y }
      : { x, y: y + random.below(2 * reach + 1) - reach };
  const mode = pick(['road', 'rail']);
  const platforms = [...world.buildings].filter(
    (each) => each.stop && (each.type === 'platform') === (mode === 'rail'),
  );
  const call = () => {
    const { x, y, z } = pick(platforms) ?? onWay();
    return { x, y, z, minLoadPercent: pick([0, 0, 0, 100]), maxWaitTicks: pick([0, 3000]) };
  };
  const stops = () => Array.from({ length: 2 + random.below(3) }, call);
  const way = mode === 'rail' ? 'track' : pick(['road', 'highway']);
  const from = onWay();
  const depot =
    pick([...world.buildings].filter((each) => each.type === 'garage' || each.type === 'shed'))?.id ?? 1;
  const purchase = { kind: 'buyConvoy', depot, vehicles: pick(CONSISTS), line: idOf(world.lines) };
  return pick([
    { kind: 'buildWay', way, from, to: onWay() },
    { kind: 'buildWay', way, from, to: near(from), straight: random.chance(50) },
    { kind: 'buildWay', way, from: anywhere(), to: anywhere() },
    { kind: 'buildStop', building: pick(['bus stop', 'lorry bay', 'platform']), from },
    { kind: 'buildStop', building: mode === 'rail' ? 'platform' : 'bus stop', from, to: near(from, 2), way },
    { kind: 'buildDepot', building: pick(['garage', 'shed']), at: near(from, 1) },
    { kind: 'remove', at: pick([from, from, anywhere(), call()]) },
    { kind: 'removeWay', mode, from, to: near(from) },
    { kind: 'createLine', mode, stops: stops() },
    { kind: 'editLine', line: idOf(world.lines), stops: stops() },
    { kind: random.chance(20) ? 'deleteLine' : 'editLine', line: idOf(world.lines), stops: stops() },
    purchase,
    purchase,
    { ...purchase, line: undefined },
    { kind: 'refitConvoy', convoy: idOf(world.convoys), vehicles: pick(CONSISTS) },
    { kind: 'assignLine', convoy: idOf(world.convoys), line: idOf(world.lines) },
    { kind: 'assignLine', convoy: idOf(world.convoys), line: idOf(world.lines) },
    { kind: pick(['sendToDepot', 'sendToDepot', 'sellConvoy']), convoy: idOf(world.convoys) },
  ]);
}

function expectAccountedFor(game: Sandbox) {
  const { world } = game;
  const convoys = [...world.convoys];
  const trainTiles = convoys
    .filter((convoy) => convoy.mode === 'rail')
    .flatMap((train) => [...new Set(train.path.slice(train.tail, train.reservedTo + 1).map(groundOf))]);
  expect(new Set(trainTiles).size).toBe(trainTiles.length);

  const packets = [
    ...[...world.stops].flatMap((stop) => stop.waiting),
    ...convoys.flatMap((convoy) => convoy.vehicles.flatMap((vehicle) => vehicle.loads)),
  ];
  for (const factory of world.factories) {
    const onTheWay = packets.filter((packet) => packet.factory === factory.id);
    expect(factory.inputs[0]?.inTransit ?? 0).toBe(onTheWay.reduce((sum, packet) => sum + packet.amount, 0));
  }
  expect(game.cash).toBe(
    MONEY.reduce((sum, account) => sum + game.total(account), world.settings.starting_money),
  );
}

it('survives random commands among running traffic, and a twin that is saved and loaded keeps step', () => {
  const accepted = new Set();
  const play = (seed: number) => {
    const random = new Random(seed);
    const game = busyWorld();
    let twin = busyWorld().world;
    for (let round = 0; round < COMMANDS_PER_RUN; round++) {
      const command = randomCommand(game, random);
      const [hash, cash, upkeep] = [hashWorld(game.world), game.cash, monthlyUpkeep(game.world, PLAYER)];
      const planned = game.plan(command);
      expect(hashWorld(game.world)).toBe(hash);

      const { refusal } = apply(game.world, PLAYER, command);
      expect(refusal).toEqual(planned.refusal);
      if (refusal) expect(hashWorld(game.world)).toBe(hash);
      else expect(cash - game.cash).toBe(planned.cost + 0);
      if (!refusal && planned.ghosts.length > 0)
        expect(monthlyUpkeep(game.world, PLAYER) - upkeep).toBe(planned.upkeep + 0);
      if (!refusal) accepted.add(command.kind);

      if (random.chance(10)) twin = readSave('twin', writeSave(twin), twin.content.catalog);
      apply(twin, PLAYER, command);
      const ticks = random.below(6000);
      game.run(ticks);
      advance(twin, ticks);
      expectAccountedFor(game);
      expect(hashSubsystems(twin)).toEqual(hashSubsystems(game.world));
    }
  };
  fc.assert(fc.property(fc.nat(), play), { seed: 1, numRuns: RUNS, endOnFailure: true });
  expect(accepted.size).toBe(13);
});
