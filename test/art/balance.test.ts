// A sensible first line repays its cost in two to five years, and a careless one loses money.

import { describe, expect, it } from 'vitest';
import { defaultWorldOptions } from '../../src/sim/generate/options.ts';
import { generateWorld } from '../../src/sim/generate/generate.ts';
import { advance } from '../../src/sim/step.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { Entrepreneur } from '../support/entrepreneur.ts';
import { bundled } from '../support/paksets.ts';
import { MONTH } from '../support/sandbox.ts';
import { SENSIBLE, Venture } from './routes.ts';

const { catalog } = await bundled();
const CASES = Object.entries(SENSIBLE).flatMap(([route, fleets]) =>
  Object.entries(fleets).map(([year, fleet]) => ({ route, year: Number(year), fleet })),
);

describe('the balance', { timeout: 120_000 }, () => {
  it.each(CASES)('repays a $route of $year in two to five years', ({ route, year, fleet }) => {
    const { years } = new Venture(catalog, year, route === 'airRoute' ? 160 : 64)[route](fleet);
    expect(years).toBeGreaterThanOrEqual(2);
    expect(years).toBeLessThanOrEqual(5);
  });

  it('loses money on a fleet of buses in a village', () => {
    expect(new Venture(catalog, 1970).busLine([['city_bus'], 8], [-1]).yearly).toBeLessThan(0);
  });

  it('loses money on a heavy engine with one wagon', () => {
    const train = ['heavy_engine', 'heavy_tender', 'coal_wagon'];
    expect(new Venture(catalog, 1920).coalRailway([train, 1]).yearly).toBeLessThan(0);
  });

  it('fills the first buses of a new game, and pays from the first month', () => {
    const world = generateWorld(catalog, defaultWorldOptions(128, 128, 1));
    new Entrepreneur(world).buildBusLine(4);
    const company = world.company(PLAYER);
    for (let month = 0; month < 2; month++) {
      const before = company.cash;
      advance(world, MONTH);
      expect(company.cash).toBeGreaterThan(before);
    }
    expect(company.months[1].passengers).toBeGreaterThan(120);
  });
});
