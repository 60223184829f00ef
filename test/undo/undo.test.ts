import { describe, expect, it } from 'vitest';
import { hashWorld } from '../../src/save/hash.ts';
import { readSave, writeSave } from '../../src/save/save.ts';
import { apply } from '../../src/sim/commands.ts';
import { MAX_STEPS, summariseHistory } from '../../src/sim/undo/steps.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { doAs, edit, landGame, worksOf } from '../land/support.ts';
import { at, busCountry, coalRailway, MONTH } from '../support/sandbox.ts';
import { everyModeCatalog } from './every-mode.ts';

const undo = { kind: 'undo' };
const redo = { kind: 'redo' };
const way = (name, from, to) => ({ kind: 'buildWay', way: name, from: at(from), to: at(to) });
const remove = (point) => ({ kind: 'remove', at: at(point) });

describe('undo', () => {
  it('goes back and forth through many steps, with every tile and cent as it was', () => {
    const game = landGame();
    game.river(15);
    game.town([30, 10], [31, 10]);
    const commands = [
      { kind: 'plantTrees', from: at([2, 2]), to: at([20, 8]) },
      way('track', [2, 5], [25, 5]),
      way('road', [8, 2], [8, 9]),
      { kind: 'buildStop', building: 'platform', from: at([3, 5]), to: at([5, 5]) },
      { kind: 'buildDepot', building: 'shed', at: at([2, 5]) },
      { kind: 'raiseLand', at: at([20, 15]), height: 3 },
      { kind: 'makeLake', from: at([3, 15]), to: at([6, 18]) },
      { kind: 'buyHouse', at: at([31, 10]) },
      remove([30, 10]),
      { kind: 'placeLabel', at: at([1, 1]), name: 'Here' },
      { kind: 'buildHeadquarters', at: at([20, 15]) },
      { kind: 'removeWay', mode: 'rail', from: at([2, 5]), to: at([25, 5]) },
    ];
    const state = () => [worksOf(game.world), game.cash];
    const states = [state()];
    for (const command of commands) {
      game.do(command);
      states.push(state());
    }
    for (const [command, expected] of [
      [undo, states.slice(0, -1).reverse()],
      [redo, states.slice(1)],
    ]) {
      for (const each of expected) {
        game.do(command);
        expect(state()).toEqual(each);
        game.expectSound();
      }
      expect(game.refusalOf(command)).toBe(command === undo ? 'nothingToUndo' : 'nothingToRedo');
    }
  });

  it('shows its ghosts, refund and saved upkeep first', () => {
    const game = landGame();
    game.do(way('road', [1, 1], [3, 1]));
    const ghosts = [1, 2, 3].map((x) => ({ x, y: 1, z: 0, kind: 'removal' }));
    expect(game.plan(undo)).toEqual({ refusal: null, cost: -3000, upkeep: -300, ghosts });
  });

  it('cannot be redone after new work, and forgets the oldest steps', () => {
    const game = landGame();
    game.do(way('road', [1, 1], [3, 1]));
    game.do(undo);
    for (let step = 0; step < MAX_STEPS + 5; step++)
      game.do({ kind: step % 2 ? 'lowerLand' : 'raiseLand', at: at([9, 9]) });
    expect(summariseHistory(game.world, PLAYER)).toMatchObject({ undo: { steps: MAX_STEPS }, redo: null });
  });

  it('says where another company has built on the work, and can pass over that step', () => {
    const game = landGame();
    const [rival] = game.do({ kind: 'foundCompany' }).created;
    game.do(way('road', [1, 1], [3, 1]));
    game.do({ kind: 'levelLand', from: at([10, 10]), to: at([12, 12]), height: 1 });
    doAs(game, rival, { kind: 'buildHeadquarters', at: at([11, 11]) });
    expect(game.plan(undo).refusal).toMatchObject({ code: 'changedSince', at: { x: 11, y: 11 } });
    game.do({ kind: 'skipUndo' });
    game.do(undo);
    expect(game.picture(4, 2)).toEqual(['....', '....']);
  });

  it('waits for the depot to empty and the line to go', () => {
    const { game, depot, line } = coalRailway(landGame());
    const [train] = game.buy(depot, undefined, ['engine']);
    expect(game.plan(undo).refusal).toMatchObject({ code: 'depotInUse', at: { x: 1, y: 5 } });
    game.do({ kind: 'sellConvoy', convoy: train.id });
    game.do(undo);
    expect(game.plan(undo).refusal).toMatchObject({ code: 'lineCallsHere', at: { y: 5 } });
    game.do({ kind: 'deleteLine', line: line.id });
    game.do(undo);
    game.expectSound();
  });

  it('mends a gap although a vehicle has driven right up to it', () => {
    const game = landGame();
    game.way('road', [1, 5], [25, 5]);
    game.stop('bus stop', [3, 5]);
    game.stop('bus stop', [24, 5]);
    const [bus] = game.buy(game.depot('garage', [1, 5]), game.line('road', [3, 5], [24, 5]), ['bus']);
    game.runUntil(() => bus.depot === null && game.positionOf(bus).join() === '12,5');
    game.do({ kind: 'remove', at: { x: 13, y: 5 } });
    game.runUntil(() => bus.state === 'noRoute');
    game.do(undo);
    game.runUntil(() => game.positionOf(bus).join() === '24,5');
  });

  it('is refused under a vehicle, but one that is only heading there goes another way', () => {
    const game = landGame();
    game.way('road', [1, 5], [5, 5], [5, 9], [20, 9], [20, 5], [25, 5]);
    game.stop('bus stop', [3, 5]);
    game.stop('bus stop', [24, 5]);
    const depot = game.depot('garage', [1, 5]);
    game.do({ ...way('road', [5, 5], [20, 5]), straight: true });
    const [bus] = game.buy(depot, game.line('road', [3, 5], [24, 5]), ['bus']);
    game.runUntil(() => bus.depot === null && game.positionOf(bus).join() === '12,5');
    expect(game.plan(undo).refusal).toMatchObject({ code: 'vehicleInTheWay', at: { y: 5 } });
    game.runUntil(() => game.positionOf(bus).join() === '24,5');
    game.runUntil(() => game.positionOf(bus).join() === '22,5');
    game.do(undo);
    game.runUntil(() => game.positionOf(bus).join() === '12,9');
  });

  it('gives a line back the stop that was removed from under it', () => {
    const { game, depot, stops } = busCountry(landGame());
    const line = game.line('road', [5, 15], [25, 15], [43, 15]);
    game.buy(depot, line, ['bus'], 2);
    const calls = () => line.entries.map(({ ground }) => game.world.map.xOf(ground));
    game.do(remove([25, 15]));
    game.run(3000);
    expect(calls()).toEqual([5, 43]);
    game.do(undo);
    expect([calls(), game.world.stops.get(stops[1].id).name]).toEqual([[5, 25, 43], stops[1].name]);
    game.run(MONTH);
    expect(game.world.stops.get(stops[1].id).months[1].convoys).toBeGreaterThan(0);
  });

  it('keeps the dock at which ships call', () => {
    const game = landGame({ catalog: everyModeCatalog() });
    game.do({ kind: 'makeLake', from: at([2, 5]), to: at([20, 9]) });
    for (const x of [3, 18]) game.stop('quay', [x, 4]);
    game.line('water', [3, 4], [18, 4]);
    expect(game.plan(undo).refusal.code).toBe('lineCallsHere');
  });

  it('parts joined stops and joins them again without losing their passengers', () => {
    const { game, depot, stops } = busCountry(landGame());
    const other = game.stop('bus stop', [27, 15]);
    game.world.settings.allow_merge_distant_halt = 4;
    game.do({ kind: 'joinStops', stop: other.id, other: stops[1].id });
    game.do(undo);
    game.buy(depot, game.line('road', [5, 15], [25, 15]), ['slow bus']);
    const boundFor = (stop) =>
      stops[0].waiting.find(({ destination }) => destination === stop.id)?.amount ?? 0;
    game.runUntil(() => boundFor(stops[1]) > 0);
    const waiting = boundFor(stops[1]);
    game.do(redo);
    expect([boundFor(other), game.world.stops.find(stops[1].id)]).toEqual([waiting, undefined]);
    game.run(20_000);
  });

  it('puts a house back into a town that has changed elsewhere', () => {
    const game = landGame();
    const town = game.town([5, 5], [6, 5]);
    game.do(remove([6, 5]));
    edit(game, { kind: 'placeBuilding', building: 'house', at: at([9, 9]) });
    game.do(undo);
    expect([town.buildings.length, town.homes]).toEqual([3, 300]);
    game.run(10_000);
  });

  it('survives saving, except with another pakset', () => {
    const game = landGame();
    const empty = worksOf(game.world);
    game.do(way('road', [1, 1], [3, 1]));
    const { catalog } = game.world.content;
    const loaded = readSave('save', writeSave(game.world), catalog);
    expect(apply(loaded, PLAYER, undo).cost).toBe(-3000);
    expect(worksOf(loaded)).toEqual(empty);
    const moved = readSave('save', writeSave(game.world), { ...catalog, fingerprint: 'other' });
    expect(apply(moved, PLAYER, undo).refusal.code).toBe('nothingToUndo');
    game.world.histories[PLAYER].done[0].squares[0].square = 1e6;
    expect(() => readSave('save', writeSave(game.world), catalog)).toThrow('damaged in its histories');
  });
});

describe('a batch', () => {
  const stop = { kind: 'buildStop', building: 'bus stop', from: at([3, 1]) };
  const batch = (...commands) => ({ kind: 'batch', commands });

  it('prices each command after those before it, and is one step', () => {
    const game = landGame();
    const command = batch(way('road', [1, 1], [5, 1]), way('road', [1, 1], [7, 1]), stop);
    const hash = hashWorld(game.world);
    expect(game.plan(command).cost).toBe(7 * 1000 + 30_000);
    expect(hashWorld(game.world)).toBe(hash);
    game.do(command);
    expect(game.ledger.construction).toBe(-37_000);
    game.do(undo);
    expect([game.picture(8, 2)[1], game.ledger.construction]).toEqual(['........', 0]);
  });

  it('does nothing if a later command is refused or the whole is too dear', () => {
    const game = landGame({ settings: { starting_money: 32_000 } });
    const hash = hashWorld(game.world);
    expect(game.refusalOf(batch(way('track', [1, 1], [5, 1]), stop))).toBe('needsRoad');
    expect(game.refusalOf(batch(way('road', [1, 1], [5, 1]), stop))).toBe('notEnoughMoney');
    expect(game.refusalOf(batch(undo))).toBe('badBatch');
    expect(hashWorld(game.world)).toBe(hash);
  });

  it('books vehicles as vehicles', () => {
    const game = landGame();
    game.way('road', [1, 1], [5, 1]);
    const depot = game.world.buildings.nextId;
    game.do(
      batch(
        { kind: 'buildDepot', building: 'garage', at: at([1, 1]) },
        { kind: 'buyConvoy', depot, vehicles: ['bus'] },
      ),
    );
    expect(game.ledger).toMatchObject({ construction: -85_000, vehicles: -100_000 });
  });
});
