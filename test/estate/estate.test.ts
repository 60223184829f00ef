import { describe, expect, it } from 'vitest';
import { readSave, writeSave } from '../../src/save/save.ts';
import { headquartersOf } from '../../src/sim/estate/property.ts';
import { monthlyUpkeep } from '../../src/sim/build/upkeep.ts';
import { PLAYER, PUBLIC_SERVICE } from '../../src/sim/world/ids.ts';
import { RunningGame } from '../../src/worker/running-game.ts';
import { doAs, edit, landGame } from '../land/support.ts';
import { at } from '../support/sandbox.ts';

const remove = (point) => ({ kind: 'remove', at: at(point) });

describe('headquarters', () => {
  const build = (point, move?) => ({ kind: 'buildHeadquarters', at: at(point), move });

  it('are built, rebuilt grander on the spot, and moved', () => {
    const game = landGame();
    expect(game.refusalOf(build([5, 5], true))).toBe('noHeadquartersYet');
    expect(game.do(build([5, 5])).cost).toBe(2 * 100_000);
    expect(game.do(build([5, 5])).cost).toBe(4 * 5 * 100_000);
    expect(game.refusalOf(build([9, 9]))).toBe('noGranderHeadquarters');
    game.do(build([6, 6], true));
    expect([...game.world.buildings]).toMatchObject([{ type: 'palace', x: 6, y: 6 }]);
    expect(monthlyUpkeep(game.world, PLAYER)).toBe(4 * 5 * 5000);
    game.expectSound();
  });

  it('stay where they are if the new site is taken, and only their owner or the public service removes them', () => {
    const game = landGame();
    game.do(build([5, 5]));
    edit(game, build([9, 9]));
    expect(game.plan(build([8, 8])).refusal).toMatchObject({ code: 'buildingInTheWay', at: { x: 9, y: 9 } });
    expect(game.refusalOf(remove([9, 9]))).toBe('notYours');
    edit(game, remove([5, 5]));
    expect(headquartersOf(game.world, PLAYER)).toBeUndefined();
  });
});

describe('a label', () => {
  const label = (point, name) => ({ kind: 'placeLabel', at: at(point), name });

  it('keeps its text as it is, through a save', () => {
    const game = landGame();
    const [id] = game.do(label([4, 1], 'Depot')).created;
    game.do({ kind: 'rename', what: 'label', id, name: '<b>"Ü"</b>' });
    const loaded = readSave('save', writeSave(game.world), game.world.content.catalog);
    expect([...loaded.labels]).toEqual([{ id, x: 4, y: 1, name: '<b>"Ü"</b>', owner: PLAYER }]);
  });

  it('has its tile to itself, holds the land, and is its owner’s to remove', () => {
    const game = landGame();
    edit(game, label([4, 1], 'Park'));
    expect(game.refusalOf(label([4, 1], 'Mine'))).toBe('labelInTheWay');
    expect(game.refusalOf({ kind: 'raiseLand', at: at([4, 1]) })).toBe('labelInTheWay');
    expect(game.refusalOf(remove([4, 1]))).toBe('notYours');
    edit(game, remove([4, 1]));
    expect(game.world.labels.size).toBe(0);
  });
});

it('a bought house costs upkeep, and outlasts the growth that rebuilds the others', () => {
  const game = landGame();
  const [town] = edit(game, { kind: 'foundTown', at: at([20, 10]), population: 150 }).created;
  const cottages = [...game.world.buildings].filter(({ type }) => type === 'cottage');
  const buy = { kind: 'buyHouse', at: { x: cottages[0].x, y: cottages[0].y } };
  expect(game.refusalOf(buy, PUBLIC_SERVICE)).toBe('publicCannotBuy');
  expect(game.do(buy)).toMatchObject({ cost: 5000, upkeep: 5000 });
  expect(game.refusalOf(buy)).toBe('houseAlreadyYours');
  expect(game.refusalOf({ kind: 'buyHouse', at: at([20, 10]) })).toBe('needsHouse');
  edit(game, { kind: 'growTown', town, people: 100_000 });
  expect(cottages.length).toBeGreaterThan(1);
  expect(cottages.filter(({ id }) => game.world.buildings.find(id))).toEqual([cottages[0]]);
  game.expectSound();
});

describe('companies', () => {
  it('are sixteen at most, each with starting money and its own colour', () => {
    const game = landGame();
    for (let slot = 2; slot < 16; slot++) expect(game.do({ kind: 'foundCompany' }).created).toEqual([slot]);
    expect(game.refusalOf({ kind: 'foundCompany' })).toBe('tooManyCompanies');
    expect(new Set(game.world.companies.map(({ colours }) => colours[0])).size).toBe(16);
    expect(game.world.company(15).cash).toBe(1_000_000_000);
  });

  it('are played in turn, each with its own money, property and history', () => {
    const game = landGame();
    const running = new RunningGame(game.world);
    const [rival] = running.apply({ kind: 'foundCompany', name: 'Rival' }).created;
    running.actAs(rival);
    running.apply({ kind: 'buildWay', way: 'road', from: at([1, 1]), to: at([5, 1]) });
    expect(running['status']()).toMatchObject({
      company: rival,
      cash: 1_000_000_000 - 5000,
      history: { undo: { command: 'buildWay', cost: 5000, tiles: 5, steps: 1 }, redo: null },
    });
    expect(() => running.actAs(9)).toThrow('no company 9');
    expect([game.refusalOf(remove([3, 1])), game.refusalOf({ kind: 'undo' })]).toEqual([
      'notYours',
      'nothingToUndo',
    ]);
    doAs(game, rival, { kind: 'undo' });
    expect(game.picture(6, 2)).toEqual(['......', '......']);
  });
});
