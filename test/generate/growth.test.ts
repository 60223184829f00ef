// Towns grow by the pakset's rules and timelines, in large steps or small.

import { describe, expect, it } from 'vitest';
import type { Catalog } from '../../src/pak/types/index.ts';
import { ruleMatches } from '../../src/sim/towns/city-rules.ts';
import { centreOf, foundTown, growTown } from '../../src/sim/towns/growth.ts';
import { publicRoadType } from '../../src/sim/towns/pak-settings.ts';
import { populationOf } from '../../src/sim/towns/town.ts';
import { typeOfBuilding } from '../../src/sim/world/buildings.ts';
import { createEmptyWorld } from '../../src/sim/world/world.ts';
import { hasPak64 } from '../support/outside.ts';
import { pak64 } from '../support/paksets.ts';
import { PAKSETS } from './support.ts';

function plain(catalog: Catalog, year?: number) {
  const world = createEmptyWorld(catalog, { width: 64, height: 64, seed: 1, year });
  world.map.climate.fill(4);
  world.map.waterLevel.fill(-1);
  return world;
}

function village(catalog: Catalog) {
  const world = plain(catalog);
  return { world, town: foundTown(world, 'Ely', { x: 30, y: 30 }, 500)! };
}

describe.each(PAKSETS)('a town on $name', { timeout: 60_000 }, async ({ load }) => {
  const { catalog } = await load();

  it('counts every newcomer, however few come at a time', () => {
    const { world, town } = village(catalog);
    const before = populationOf(world, town);
    for (let step = 0; step < 200; step++) growTown(world, town, 5);
    expect(populationOf(world, town) - before).toBe(1000);
    expect(town.buildings.length).toBeGreaterThan(20);
  });

  it('is taller in the centre than outside', () => {
    const { world, town } = village(catalog);
    growTown(world, town, 6000);
    const centre = centreOf(world, town);
    const levels = town.buildings
      .map((id) => world.buildings.get(id))
      .filter((building) => ['home', 'shop'].includes(typeOfBuilding(world, building).role))
      .sort((a, b) => Math.hypot(a.x - centre.x, a.y - centre.y) - Math.hypot(b.x - centre.x, b.y - centre.y))
      .map((building) => typeOfBuilding(world, building).level + 1);
    const sum = (part: number[]) => part.reduce((total, level) => total + level);
    expect(sum(levels.slice(0, 20))).toBeGreaterThan(1.5 * sum(levels.slice(-20)));
  });

  it('grows even by rules that fit nowhere', () => {
    const never = [{ chance: 0, cells: [{ dx: 0, dy: 0, letter: 't' }] }];
    const { world, town } = village({ ...catalog, cityRules: { houses: never, roads: never, settings: {} } });
    growTown(world, town, 1000);
    expect(populationOf(world, town)).toBeGreaterThan(1000);
  });

  it('matches a rule in any rotation', () => {
    const { world } = village(catalog);
    const streetEnd = {
      chance: 0,
      cells: [
        { dx: 0, dy: 1, letter: 's' },
        { dx: 1, dy: 1, letter: 'S' },
        { dx: -1, dy: 1, letter: 'S' },
      ],
    };
    // The first streets reach three squares from the crossing.
    for (const [x, y] of [
      [30, 26],
      [34, 30],
      [30, 34],
      [26, 30],
    ])
      expect(ruleMatches(world, streetEnd, x, y)).toBe(true);
    expect(ruleMatches(world, streetEnd, 28, 31)).toBe(false);
  });
});

describe.skipIf(!hasPak64())("pak64's roads", () => {
  // From the timelines in its simuconf.tab.
  it.each([
    [1850, 'gavel_road', 'cobblestone_road'],
    [1930, 'cobblestone_road', 'cobblestone_road'],
    [1960, 'city_road', 'asphalt_road'],
  ])('in %i are %s in town and %s outside', async (year, street, road) => {
    const world = plain((await pak64()).catalog, year);
    expect([publicRoadType(world, 'city_road')?.name, publicRoadType(world, 'intercity_road')?.name]).toEqual(
      [street, road],
    );
  });

  it('are the named type where there is no timeline', async () => {
    const world = plain({ ...(await pak64()).catalog, settings: { city_road_type: 'dirt_road' } });
    expect(publicRoadType(world, 'city_road')?.name).toBe('dirt_road');
  });
});
