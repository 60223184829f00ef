// Worlds and read-outs that the tests of landscaping, ownership and undo share.

import { expect } from 'vitest';
import { apply } from '../../src/sim/commands.ts';
import { cornerHeights } from '../../src/sim/land/earthworks.ts';
import { atRest, POOL_NAMES } from '../../src/sim/undo/entities.ts';
import { readSquare } from '../../src/sim/undo/squares.ts';
import { PUBLIC_SERVICE } from '../../src/sim/world/ids.ts';
import { WATER } from '../../src/sim/world/map.ts';
import { at, Sandbox } from '../support/sandbox.ts';
import { toyCatalog, toyObjects } from '../support/toy-catalog.ts';

export const TOWN_LORE = { townNames: {}, cityRules: { houses: [], roads: [], settings: {} } };
const TEMPERATE = 4;
const NOT_ARCTIC = 0b0111_1110;

/** The toy pakset with climates, headquarters, an attraction and a rock. */
export function landObjects(objects = toyObjects()) {
  const named = (name) => objects.find((object) => object.name === name);
  for (const object of objects) {
    for (const part of [object, object.building])
      if (part) Object.assign(part, { climates: NOT_ARCTIC, chance: 10 });
    if (object.type === 'building') object.minPopulation = 0;
    if (object.type === 'factory') object.location ??= 'land';
  }
  const [house, oak] = [named('house'), named('oak')];
  return [
    ...objects,
    { ...house, name: 'tower', level: 20 },
    { ...house, name: 'cottage', level: 1 },
    { ...house, name: 'office', role: 'headquarters', level: 2, headquartersLevel: 0 },
    { ...house, name: 'palace', role: 'headquarters', level: 5, headquartersLevel: 1, width: 2, height: 2 },
    { ...house, name: 'ruin', role: 'countryAttraction', width: 2 },
    { ...oak, type: 'ground_obj', name: 'rock', price: 700, speedKmh: 0, treesOnTop: false, images: [[0]] },
  ];
}

export function landGame({ settings = {}, catalog = toyCatalog(TOWN_LORE, landObjects()), ...more } = {}) {
  const game = new Sandbox({ catalog, settings, ...more });
  game.world.map.climate.fill(TEMPERATE);
  return game;
}

/** Clockwise from the north-west. */
export const cornersOf = ({ world }, point) => cornerHeights(world.map, world.map.groundAt(at(point)));
export const isWater = ({ world }, point) => world.map.grounds.kind[world.map.groundAt(at(point))] === WATER;

export function doAs({ world }, company, command) {
  const outcome = apply(world, company, command);
  expect(outcome.refusal).toBeNull();
  return outcome;
}

export const edit = (game, command) => doAs(game, PUBLIC_SERVICE, command);

/** Every square and everything built, whatever rows and running figures they have. */
export function worksOf(world) {
  const { map } = world;
  const { kind, height, slope, firstWay, firstObject, building } = map.grounds;
  const land = [map.climate, map.waterLevel, kind, height, slope].map((column) =>
    Buffer.from(column.buffer, 0, map.squares).toString('hex'),
  );
  const squares = [];
  for (let square = 0; square < map.squares; square++) {
    const isBare =
      !firstWay[square] && !firstObject[square] && !building[square] && map.stackedOn(square).length === 0;
    if (!isBare) squares.push(`${square} ${JSON.stringify(readSquare(map, square))}`);
  }
  const entities = POOL_NAMES.map((name) => [...world[name]].map((entity) => atRest(name, entity)));
  return { land, squares, entities };
}
