import { describe, expect, it } from 'vitest';
import { populationOf } from '../../src/sim/towns/town.ts';
import { PUBLIC_SERVICE } from '../../src/sim/world/ids.ts';
import { edit, landGame, worksOf } from '../land/support.ts';
import { hasPak64 } from '../support/outside.ts';
import { pak64 } from '../support/paksets.ts';
import { at, coalRailway } from '../support/sandbox.ts';

const refusalOf = (game, command) => game.refusalOf(command, PUBLIC_SERVICE);
const factory = (name, point, more = {}) => ({ kind: 'buildFactory', factory: name, at: at(point), ...more });

it('only the public service edits the map, and it pays nothing', () => {
  const game = landGame();
  expect(game.refusalOf(factory('mine', [5, 5]))).toBe('editorOnly');
  expect(edit(game, factory('mine', [5, 5])).cost).toBe(0);
});

describe('a town', () => {
  it('is founded with its hall on the tile, grows, shrinks and goes with its hall', () => {
    const game = landGame();
    const { world } = game;
    const town = world.towns.get(
      edit(game, { kind: 'foundTown', at: at([20, 10]), name: 'Newton' }).created[0],
    );
    expect(town).toMatchObject({ x: 20, y: 10, name: 'Newton' });
    expect(refusalOf(game, { kind: 'foundTown', at: at([20, 10]) })).toBe('needsTownSite');
    const founded = populationOf(world, town);
    edit(game, { kind: 'growTown', town: town.id, people: 1000 });
    expect(Math.abs(populationOf(world, town) - founded - 1000)).toBeLessThan(150);
    game.run(20_000);
    edit(game, { kind: 'growTown', town: town.id, people: -100_000 });
    expect([...world.buildings].map(({ type }) => type)).toEqual(['hall']);
    expect(refusalOf(game, { kind: 'growTown', town: town.id, people: -1 })).toBe('townCannotShrink');
    expect(game.refusalOf({ kind: 'remove', at: at([20, 10]) })).toBe('cannotRemove');
    edit(game, { kind: 'remove', at: at([20, 10]) });
    expect([world.towns.size, world.buildings.size]).toEqual([0, 0]);
    game.run(20_000);
  });

  it('is needed for a house, but not for a country attraction', () => {
    const game = landGame();
    const place = (building, point) => ({ kind: 'placeBuilding', building, at: at(point) });
    expect(refusalOf(game, place('house', [5, 5]))).toBe('needsTown');
    edit(game, place('ruin', [5, 5]));
    const town = game.town([20, 10]);
    expect(refusalOf(game, place('house', [6, 5]))).toBe('buildingInTheWay');
    const [house] = edit(game, place('house', [7, 5])).created;
    expect(town.buildings).toContain(house);
  });
});

describe('a factory', () => {
  it('minds the climate of all its tiles unless told not to', () => {
    const game = landGame();
    edit(game, { kind: 'paintClimate', from: at([6, 6]), climate: 'arctic' });
    expect(refusalOf(game, factory('mine', [5, 5]))).toBe('wrongClimate');
    edit(game, factory('mine', [5, 5], { anyClimate: true }));
  });

  it('is linked in the direction of its goods, once, and unlinked', () => {
    const game = landGame();
    const [mine, plant, works] = [
      game.factory('mine', [3, 3]),
      game.factory('power station', [9, 3]),
      game.factory('steelworks', [15, 3]),
    ];
    const factories = [plant.id, mine.id];
    edit(game, { kind: 'linkFactories', factories });
    expect([mine.consumers, plant.suppliers]).toEqual([[plant.id], [mine.id]]);
    expect(refusalOf(game, { kind: 'linkFactories', factories })).toBe('alreadyLinked');
    expect(refusalOf(game, { kind: 'linkFactories', factories: [plant.id, works.id] })).toBe(
      'noGoodInCommon',
    );
    edit(game, { kind: 'unlinkFactories', factories });
    expect([mine.consumers, plant.suppliers]).toEqual([[], []]);
  });

  it('takes the freight that is bound for it along when it goes', () => {
    const { game, mine, plant, pit, depot, line } = coalRailway(landGame());
    const [train] = game.buy(depot, line, ['engine', 'wagon']);
    game.runUntil(() => train.vehicles[1].loads.length > 0 && pit.waiting.length > 0);
    edit(game, { kind: 'removeFactory', factory: plant.id });
    expect([pit.waiting, train.vehicles[1].loads, mine.consumers]).toEqual([[], [], []]);
    game.run(50_000);
  });
});

describe.skipIf(!hasPak64())('on pak64', () => {
  it('a town and every land consumer’s whole chain are built, and undone without a trace', async () => {
    const game = landGame({ catalog: (await pak64()).catalog, width: 128, height: 128 });
    const { world } = game;
    const empty = worksOf(world);
    edit(game, { kind: 'foundTown', at: at([30, 30]), population: 3000 });
    expect([...world.towns]).toMatchObject([{ x: 30, y: 30 }]);
    const consumers = world.content
      .all('factory')
      .filter(
        ({ inputs, outputs, location, building }) =>
          inputs.length > 0 &&
          outputs.length === 0 &&
          location !== 'water' &&
          building.introduced <= world.month,
      );
    expect(consumers.length).toBeGreaterThan(0);
    for (const { name } of consumers) {
      const { created } = edit(game, factory(name, [64, 64], { chain: true, anyClimate: true }));
      expect(created.length, name).toBeGreaterThan(1);
      expect(world.factories.get(created[0]).suppliers.length, name).toBeGreaterThan(0);
      game.run(2000);
      edit(game, { kind: 'undo' });
    }
    edit(game, { kind: 'undo' });
    expect(worksOf(world)).toEqual(empty);
    game.run(2000);
  });
});
