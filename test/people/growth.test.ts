// Towns grow in play with what they get.

import { describe, expect, it } from 'vitest';
import { develop, growthRate } from '../../src/sim/towns/development.ts';
import { foundTown, growTown, streetsOf } from '../../src/sim/towns/growth.ts';
import { townAt } from '../../src/sim/towns/limits.ts';
import { isVacant } from '../../src/sim/towns/plots.ts';
import { populationOf } from '../../src/sim/towns/town.ts';
import { typeOfBuilding } from '../../src/sim/world/buildings.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { MONTH } from '../support/sandbox.ts';
import { highStreet, settlement, toyGame } from './support.ts';

const BUILT = { like: 'house', chance: 100, climates: 255, regions: 0, clusters: 0, minPopulation: 0 };
const ESTATE = {
  cottage: { ...BUILT, level: 1, retired: 1950 * 12 },
  bungalow: { ...BUILT, level: 1, introduced: 1950 * 12 },
  flats: { ...BUILT, level: 5 },
  hall: { climates: 255, minPopulation: 0 },
  guildhall: { ...BUILT, like: 'hall', width: 2, height: 2, minPopulation: 1500 },
  chapel: { ...BUILT, role: 'townAttraction', level: 5, minPopulation: 1000 },
  statue: { ...BUILT, role: 'monument', level: 1 },
};

describe('the rate of growth', () => {
  function rate(rules: string, figures) {
    const game = toyGame({ rules });
    const town = settlement(game, 5);
    Object.assign(town.months[0], { passengers: 100, mail: 10, goodsWanted: 4, powerWanted: 8, ...figures });
    return growthRate(game.world, town);
  }

  it('adds up passengers, mail, goods and, under Extended rules, power', () => {
    const met = [{}, { passengersCarried: 50 }, { mailCarried: 10 }, { goods: 4 }, { power: 8 }];
    // A village gains 50 ÷ 400 people a month for each point of the multipliers 40, 20, 20 and 20.
    expect(met.map((figures) => rate('extended', figures))).toEqual([0, 2.5, 2.5, 2.5, 2.5]);
    expect(met.map((figures) => rate('standard', figures))).toEqual([0, 2.5, 2.5, 2.5, 0]);
  });

  it('does not miss what the town does not need', () => {
    expect(rate('standard', { passengersCarried: 100, mailCarried: 10, goodsWanted: 0 })).toBeCloseTo(10);
  });
});

describe.each(['standard', 'extended'])('under %s rules', (rules) => {
  it('served towns grow and others do not', () => {
    const game = toyGame({ rules, changes: ESTATE, settings: { growthfactor_villages: 40 } });
    const { serve } = highStreet(game, 5, 25);
    const towns = [settlement(game, 5), settlement(game, 25, 'office'), settlement(game, 41)];
    serve([5, 25], 'bus', 2);
    game.run(3 * MONTH);
    expect(towns.map((town) => town.buildings.length > 8)).toEqual([true, true, false]);
  });
});

describe('a well served town', () => {
  function thriving() {
    const settings = { growthfactor_villages: 25, growthfactor_cities: 25 };
    const game = toyGame({ rules: 'standard', changes: ESTATE, settings, width: 64, height: 64 });
    const { world } = game;
    const town = foundTown(world, 'Ely', { x: 30, y: 30 }, 300);
    growTown(world, town, 300);
    Object.assign(town.months[0], { passengers: 1, passengersCarried: 1 });
    // Twenty people a round.
    const grow = (rounds: number) => {
      for (let round = 0; round < rounds; round++) develop(world, town);
      game.expectSound();
    };
    const buildings = () => town.buildings.map((id) => world.buildings.get(id));
    const count = (type: string) => buildings().filter((building) => building.type === type).length;
    return { world, town, grow, buildings, count };
  }

  it('gets streets, taller houses, a grander hall, an attraction and a monument', () => {
    const { world, town, grow, buildings, count } = thriving();
    const [people, streets, first] = [populationOf(world, town), streetsOf(world, town).length, buildings()];
    grow(20);
    expect(populationOf(world, town)).toBe(people + 400);
    expect(['guildhall', 'chapel', 'statue'].map(count)).toEqual([0, 0, 0]);
    grow(110);
    expect(['hall', 'guildhall', 'chapel', 'statue'].map(count)).toEqual([0, 1, 1, 1]);
    expect(buildings()[0]).toMatchObject({ type: 'guildhall', x: town.x, y: town.y });
    expect(streetsOf(world, town).length).toBeGreaterThan(2 * streets);
    const rebuilt = buildings().filter((now) =>
      first.some((old) => old.x === now.x && old.y === now.y && old !== now),
    );
    expect(rebuilt.filter((building) => building.type === 'flats').length).toBeGreaterThan(3);
  });

  it('replaces houses whose time is over', () => {
    const { world, grow, buildings } = thriving();
    const plots = buildings().filter(({ type }) => type === 'cottage');
    world.month = 1960 * 12;
    grow(40);
    const now = plots.map(({ x, y }) => buildings().find((each) => each.x === x && each.y === y)?.type);
    expect(now).toContain('bungalow');
  });

  it('leaves land that a company has labelled', () => {
    const { world, grow } = thriving();
    const { map } = world;
    const plots = Array.from({ length: 20 }, (_, y) => ({ x: 36, y: 20 + y }));
    const isBare = ({ x, y }) => isVacant(map, map.surfaceAt(x, y));
    const kept = plots.filter(isBare);
    for (const plot of kept) world.labels.add({ ...plot, name: 'Mine', owner: PLAYER });
    grow(100);
    expect(kept.filter(isBare)).toEqual(kept);
    expect(kept.filter(({ y }) => !isBare({ x: 35, y })).length).toBeGreaterThan(3);
  });

  it('never touches a house that a company has bought', () => {
    const { world, grow, buildings } = thriving();
    const bought = buildings().filter((building) => typeOfBuilding(world, building).role === 'home');
    for (const house of bought) house.owner = PLAYER;
    world.month = 1960 * 12;
    grow(100);
    expect(buildings()).toEqual(expect.arrayContaining(bought));
  });
});

it('a square belongs to the innermost town, whichever was founded first', () => {
  const corners = [
    [
      [20, 10],
      [2, 2],
      [40, 20],
    ],
    [
      [22, 12],
      [24, 13],
    ],
  ];
  for (const order of [corners, corners.toReversed()]) {
    const game = toyGame();
    for (const houses of order) game.town(...houses);
    expect([22, 10, 47].map((x) => townAt(game.world, x, 11)?.x)).toEqual([22, 20, undefined]);
  }
});
