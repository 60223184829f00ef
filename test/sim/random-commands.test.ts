import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Random } from '../../src/base/random.ts';
import { hashSubsystems } from '../../src/save/hash.ts';
import { readSave, writeSave } from '../../src/save/save.ts';
import { SECTIONS } from '../../src/save/sections.ts';
import { apply, COMMAND_KINDS, plan } from '../../src/sim/commands.ts';
import { monthlyUpkeep } from '../../src/sim/build/upkeep.ts';
import { advance } from '../../src/sim/step.ts';
import { mediumOf } from '../../src/sim/traffic/modes.ts';
import { groundOf } from '../../src/sim/traffic/path.ts';
import { PUBLIC_SERVICE } from '../../src/sim/world/ids.ts';
import { worksOf } from '../land/support.ts';
import { busyWorld, everyModeCatalog } from '../undo/every-mode.ts';
import { MODES, randomCommand } from '../undo/random-command.ts';

const RUNS = Number(process.env.WAYBILL_FUZZ_RUNS ?? 8);
const SEED = Number(process.env.WAYBILL_FUZZ_SEED ?? 1);
/** Of the commands that become a step, this percentage is at once undone, compared and redone. */
const UNDONE_PERCENT = Number(process.env.WAYBILL_FUZZ_UNDONE ?? 15);
const COMMANDS_PER_RUN = 250;
const RELOAD_ROUND = 120;
const ROUNDS_PER_COMPARISON = 5;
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

const catalog = everyModeCatalog();
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** Quicker than the game's own hash: histories count by their lengths, and are compared whole in the end. */
function fingerprint(world) {
  const hash = createHash('md5');
  for (const section of SECTIONS.filter(({ name }) => name !== 'histories')) {
    const { data, columns } = section.write(world);
    for (const part of [JSON.stringify(data), ...Object.values(columns)]) hash.update(part);
  }
  return [
    hash.digest('hex'),
    world.histories.map((history) => [history?.done.length, history?.undone.length]),
  ].join();
}

function expectAccountedFor(world) {
  const convoys = [...world.convoys];
  const trainTiles = convoys
    .filter(({ mode }) => mediumOf(mode) === 'track')
    .flatMap((train) => [...new Set(train.path.slice(train.tail, train.reservedTo + 1).map(groundOf))]);
  expect(new Set(trainTiles).size).toBe(trainTiles.length);

  const packets = [
    ...[...world.stops].flatMap((stop) => stop.waiting),
    ...convoys.flatMap((convoy) => convoy.vehicles.flatMap((vehicle) => vehicle.loads)),
  ];
  const factories = [...world.factories];
  const boundFor = ({ id }) =>
    sum(
      packets
        .filter(({ factory, good }) => factory === id && !['Passagiere', 'Post'].includes(good))
        .map(({ amount }) => amount),
    );
  expect(factories.map(({ inputs }) => inputs[0]?.inTransit ?? 0)).toEqual(factories.map(boundFor));

  const booked = ({ months }) => sum(months.flatMap((month) => MONEY.map((account) => month[account])));
  expect(world.companies.map((company) => company.cash - booked(company))).toEqual(
    world.companies.map(({ id }) => (id === PUBLIC_SERVICE ? 0 : world.settings.starting_money)),
  );
}

/** Gives a command to a world and its twin, holding it to its plan. */
function give(world, twin, company, command) {
  const books = world.company(company);
  const [cash, upkeep] = [books.cash, monthlyUpkeep(world, company)];
  const planned = plan(world, company, command);
  const { created, ...outcome } = apply(world, company, command);
  expect(JSON.stringify(outcome)).toBe(JSON.stringify(planned));
  // The twin neither plans nor hears of refused commands, so it falls out of step if either changes anything.
  if (planned.refusal) return false;
  expect(apply(twin, company, command).created).toEqual(created);
  expect(cash - books.cash).toBe(planned.cost + 0);
  // Half a nominal month's upkeep is rounded down, in the total and in the plan alike.
  // A growing town takes over the public roads that it happens to reach.
  const mayAdoptRoads = company === PUBLIC_SERVICE && /Town|undo|redo/.test(command.kind);
  if (planned.ghosts.length > 0 && !mayAdoptRoads)
    expect(Math.abs(monthlyUpkeep(world, company) - upkeep - planned.upkeep)).toBeLessThanOrEqual(1);
  return true;
}

/** Prefers a kind that has not yet been accepted, so that the rare ones get their turn. */
function novelCommand(world, random, seen) {
  for (let draws = seen.kinds.size < COMMAND_KINDS.length ? 20 : 0; ; draws--) {
    const drawn = randomCommand(world, random);
    if (draws === 0 || !seen.kinds.has(drawn[1].kind)) return drawn;
  }
}

function play(seed, seen) {
  const random = new Random(seed);
  const game = busyWorld(catalog);
  const { world } = game;
  let twin = readSave('twin', writeSave(world), catalog);
  for (let round = 0; round < COMMANDS_PER_RUN; round++) {
    const [company, command] =
      round % 5 === 0 ? novelCommand(world, random, seen) : randomCommand(world, random);
    try {
      const latest = world.histories[company]?.done.at(-1);
      const before =
        random.chance(UNDONE_PERCENT) && !/undo|redo/i.test(command.kind) ? worksOf(world) : null;
      const isDone = give(world, twin, company, command);
      if (isDone) seen.kinds.add(command.kind);
      if (isDone && before && world.histories[company]?.done.at(-1) !== latest) {
        const after = worksOf(world);
        if (give(world, twin, company, { kind: 'undo' })) {
          expect(worksOf(world)).toEqual(before);
          if (give(world, twin, company, { kind: 'redo' })) expect(worksOf(world)).toEqual(after);
          seen.undone++;
        }
      }
      if (round === RELOAD_ROUND) twin = readSave('twin', writeSave(twin), catalog);
      if (round % ROUNDS_PER_COMPARISON === 0) expect(fingerprint(twin)).toBe(fingerprint(world));
      if (!isDone) continue;
      const ticks = random.below(3000);
      for (const each of [world, twin]) advance(each, ticks);
      if (round % ROUNDS_PER_COMPARISON === 0) game.expectSound();
      expectAccountedFor(world);
      for (const { mode, state } of world.convoys) if (state === 'loading') seen.modes.add(mode);
    } catch (error) {
      error.message = `Round ${round}, company ${company}, ${JSON.stringify(command).slice(0, 400)}: ${error.message}`;
      throw error;
    }
  }
  expect(hashSubsystems(twin)).toEqual(hashSubsystems(world));
}

it(
  'survives random commands among running traffic, and a twin that is saved and loaded keeps step',
  () => {
    const seen = { kinds: new Set(), modes: new Set(), undone: 0 };
    fc.assert(
      fc.property(fc.noBias(fc.nat()), (seed) => play(seed, seen)),
      { seed: SEED, numRuns: RUNS, endOnFailure: true },
    );
    expect(COMMAND_KINDS.filter((kind) => !seen.kinds.has(kind))).toEqual([]);
    expect(MODES.filter((mode) => !seen.modes.has(mode))).toEqual([]);
    expect(seen.undone).toBeGreaterThan(RUNS * 3);
  },
  RUNS * 120_000,
);
