// Real saves, against what native Simutrans says of them.

import { beforeAll, describe, expect, test } from 'vitest';
import { hashWorld } from '../../src/save/hash.ts';
import { readSave, writeSave } from '../../src/save/save.ts';
import { buildWorld } from '../../src/save/sve/build/world.ts';
import { importSve } from '../../src/save/sve/import.ts';
import { readGame } from '../../src/save/sve/read/game.ts';
import { monthlyUpkeep } from '../../src/sim/build/upkeep.ts';
import { findFault } from '../../src/sim/integrity.ts';
import { advance, finishMonth } from '../../src/sim/step.ts';
import { localityOf } from '../../src/sim/towns/standard-destinations.ts';
import { populationOf } from '../../src/sim/towns/town.ts';
import type { World } from '../../src/sim/world/world.ts';
import { takeCensus } from '../../src/worker/reports.ts';
import { hasPak64 } from '../support/outside.ts';
import { bundled, pak64 } from '../support/paksets.ts';
import { hasNativeSaves, nativeFile, scenarioSave } from './support.ts';

const SLOW = 600_000;
const open = async (bytes: Uint8Array) => importSve('game.sve', bytes, (await pak64()).catalog);
const citizensOf = (world: World) =>
  [...world.towns].reduce((sum, town) => sum + populationOf(world, town), 0);

/** The lines that census.nut prints, from what `waybill inspect` does and from the world. */
function expectCensus(world: World, name: string) {
  const census = takeCensus(world);
  const factories = [...world.factories];
  const stops = [...world.stops];
  const linesOf = (owner: number) => [...world.lines].filter((line) => line.owner === owner).length;
  const ours = [
    `size ${census.width},${census.height}`,
    `date ${census.year}-${census.month}`,
    ...census.towns.map(({ x, y, name: town }) => `town ${x},${y} ${town}`),
    ...census.factories.map(
      ({ x, y, type }, index) => `factory ${x},${y} ${type} consumers=${factories[index].consumers.length}`,
    ),
    ...census.stops.map(
      (stop, index) => `stop ${stop.name} tiles=${world.caches.stops.factsOf(stops[index]).grounds.length}`,
    ),
    `convoys ${census.convoys} vehicles=${census.vehicles}`,
    ...world.companies.flatMap((company) =>
      company ? `player ${company.id} lines=${linesOf(company.id)}` : [],
    ),
  ];
  expect(ours.toSorted()).toEqual(nativeFile(`${name}.census.txt`).toString().trim().split('\n').toSorted());
}

describe.skipIf(!hasPak64() || !hasNativeSaves())('saves of pak64', { timeout: SLOW }, () => {
  // The citizens are what native's city_x.get_citizens() adds up to on loading.
  test.each([
    ['anthill', '0.101.0', 843],
    ['pharmacy-max', '0.111.0', 4879],
  ])('%s agrees with native’s census', async (name, version, citizens) => {
    const imported = await open(scenarioSave(name));
    expect(imported.version).toBe(version);
    expectCensus(imported.world, name);
    expect(citizensOf(imported.world)).toBe(citizens);
  });

  test('empty-512 agrees with native’s census', async () => {
    expectCensus((await open(nativeFile('empty-512.sve'))).world, 'empty-512');
  });

  test('what the pakset lacks is replaced and reported, unless compat.tab renames it', async () => {
    const { catalog } = await pak64();
    const bytes = scenarioSave('pharmacy-max');
    const factory = catalog.objects.factory.map((type) =>
      type.name === 'CHEMIST' ? { ...type, name: 'CHEMIST2' } : type,
    );
    const lacking = { ...catalog, objects: { ...catalog.objects, factory } };
    const dropped = importSve('game.sve', bytes, lacking);
    expect(dropped.world.factories.size).toBe(4);
    expect(dropped.remarks).toContain('The pakset lacks the factory "CHEMIST": it was left out.');
    expect(dropped.remarks.join()).toMatch(/lacks the tree "Tree4": ".*" takes its place/);

    const renamed = importSve('game.sve', bytes, {
      ...lacking,
      renamed: { ...catalog.renamed, CHEMIST: 'CHEMIST2' },
    });
    expect([...renamed.world.factories].map(({ type }) => type)).toContain('CHEMIST2');
  });

  test('another pakset is refused, and the right one named', async () => {
    const { catalog } = await bundled();
    expect(() => importSve('game.sve', scenarioSave('anthill'), catalog)).toThrow(
      'game.sve: it needs the pakset pak64',
    );
  });

  test('convoys keep going with a schedule of their own, or a vehicle that the pakset lacks', async () => {
    const { catalog } = await pak64();
    const game = readGame(nativeFile('busy-512.sve'));
    const [loner, unknown] = game.convoys;
    loner.line = 0;
    unknown.vehicles[0].type = 'Add-on bus';
    const { world, report } = buildWorld(game, catalog);
    const [first, second] = world.convoys;
    expect(world.lines.get(first.line!)).toMatchObject({ name: loner.name, isOwnSchedule: true });
    expect(world.lines.get(first.line!).entries).toHaveLength(loner.schedule!.entries.length);
    expect(world.content.get('vehicle', second.vehicles[0].type)).toMatchObject({
      mode: 'road',
      good: 'Passagiere',
    });
    expect(report.remarks.join()).toMatch(/schedule of its own.*lacks the vehicle "Add-on bus"/);
    expect(takeCensus(readSave('game.waybill', writeSave(world), catalog))).toMatchObject({
      lines: 178,
      convoys: 895,
    });
  });

  describe('busy-512', () => {
    let world: World;
    beforeAll(async () => void ({ world } = await open(nativeFile('busy-512.sve'))), SLOW);

    test('agrees with native’s census, citizens and upkeep', () => {
      expectCensus(world, 'busy-512');
      expect(takeCensus(world).lines).toBe(178);
      expect(citizensOf(world)).toBe(114_235);
      // From 5 in 1900 to 10,000 in 2100: 5 + 9995 × (e⁴ − 1) / (e¹⁰ − 1) in 1980.
      expect(localityOf(world)).toBe(29);
      // Native's first month costs 158,215 to 158,279 credits, as its towns take over some roads.
      expect(monthlyUpkeep(world, 0) / 100 / 158_279).toBeCloseTo(1, 2);
    });

    test('keeps its hash through our own format, and both go on alike', async () => {
      const loaded = readSave('game.waybill', writeSave(world), (await pak64()).catalog);
      expect(hashWorld(loaded)).toBe(hashWorld(world));
      for (const each of [world, loaded]) advance(each, 8192);
      expect(hashWorld(loaded)).toBe(hashWorld(world));
    });

    test('runs a whole month without fault', () => {
      finishMonth(world);
      finishMonth(world);
      expect(findFault(world)).toBeNull();
      expect(world.caches.findStale()).toEqual([]);
      expect([...world.convoys].filter(({ state }) => state === 'noRoute')).toEqual([]);
      // Native's first month has 68,157 to 68,465 who want to travel.
      expect(
        Math.abs([...world.towns].reduce((sum, town) => sum + town.months[1].passengers, 0) / 68_300 - 1),
      ).toBeLessThan(0.05);
    });
  });
});
