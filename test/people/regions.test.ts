// Regions decide names and buildings, and fall back on the base lists.

import { describe, expect, it } from 'vitest';
import { Random } from '../../src/base/random.ts';
import { defaultWorldOptions } from '../../src/sim/generate/options.ts';
import { planWorld } from '../../src/sim/generate/plan.ts';
import { regionalTownNames } from '../../src/sim/generate/town-names.ts';
import { regionAt } from '../../src/sim/regions/regions.ts';
import { foundTown, growTown } from '../../src/sim/towns/growth.ts';
import { ask } from '../views/support.ts';
import { highStreet, settlement, toyGame } from './support.ts';

const settings = {
  'region_name[0]': 'Lowlands',
  'region_name[1]': 'East',
  'region_upper_left_percent[1]': '50,0',
  'region_lower_right_percent[1]': '100,100',
  'region_name[2]': 'Cape',
  'region_upper_left_percent[2]': '0,0',
  'region_upper_left[2]': '40, 0',
  'region_lower_right[2]': '44, 4',
  'region_name[4]': 'After a gap',
};
const regional = (catalog = {}, changes = {}) => toyGame({ catalog: { settings, ...catalog }, changes });

describe('regions', () => {
  it('are rectangles, the highest on top, whose lower right is left out', () => {
    const { world } = regional();
    expect([0, 23, 24, 40, 43, 44].map((x) => regionAt(world, x, 3))).toEqual([0, 0, 1, 2, 2, 1]);
    expect(regionAt(world, 40, 4)).toBe(1);
  });

  it('name towns from their own list, and then from the base list', () => {
    const catalog = { townNames: { en: [['Ely', 'Rye', 'Hay'], ['Cork']] } };
    const names = regionalTownNames(catalog, [1, 0, 1, 2], new Random(1));
    expect([names[0], names.slice(1).sort()]).toEqual(['Cork', ['Ely', 'Hay', 'Rye']]);
  });

  it('name the towns of a new world', () => {
    const list = (word: string) => Array.from({ length: 20 }, (_, index) => `${word} ${index}`);
    const { catalog } = regional({ townNames: { en: [list('West'), list('East')] } }).world.content;
    const { towns } = planWorld(catalog, { ...defaultWorldOptions(128, 128, 1), towns: 8 });
    expect(towns.map(({ name }) => name.split(' ')[0])).toEqual(
      towns.map(({ x }) => (x < 64 ? 'West' : 'East')),
    );
    expect(new Set(towns.map(({ x }) => x < 64)).size).toBe(2);
  });

  it('name stops from their street list, and then from the base list', () => {
    const game = regional({ streetNames: { en: [['Long Row']], fr: [[], ['Rue de %s']] } });
    settlement(game, 3);
    settlement(game, 28);
    const { stops } = highStreet(game, 8, 33, 24);
    expect(stops.map(({ name }) => name)).toEqual(['Town 1 Long Row', 'Rue de Town 2', 'Town 2 Long Row']);
  });

  it('decide which houses are built, and any will do where a region has none', () => {
    const house = { like: 'house', level: 2, chance: 100, climates: 255, clusters: 0 };
    const built = (changes) => {
      const { world } = regional({}, { hall: { minPopulation: 0 }, ...changes });
      const town = foundTown(world, 'Ely', { x: 24, y: 12 }, 900);
      growTown(world, town, 900);
      const houses = town.buildings.slice(1).map((id) => world.buildings.get(id));
      return [...new Set(houses.map(({ type, x }) => `${type} ${x < 24 ? 'west' : 'east'}`))].sort();
    };
    const croft = { ...house, regions: 0b1 };
    expect(built({ croft, villa: { ...house, regions: 0b110 } })).toEqual(['croft west', 'villa east']);
    expect(built({ croft })).toEqual(['croft east', 'croft west']);
  });

  it('are shown with their towns, names and borders', () => {
    const game = regional();
    settlement(game, 30);
    const views = ask(game, { kind: 'regions' });
    expect(views.map(({ name, towns }) => [name, towns.length])).toEqual([
      ['Lowlands', 0],
      ['East', 1],
      ['Cape', 0],
    ]);
    views.forEach(({ at, borders }, index) => {
      expect(new Set([at, ...borders.flat()].map(({ x, y }) => regionAt(game.world, x, y)))).toEqual(
        new Set([index]),
      );
    });
  });
});
