// Generated worlds are sound, repeatable and fit to play, on both paksets.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hashBytes } from '../../src/base/bytes.ts';
import { isStraight, manhattan } from '../../src/base/direction.ts';
import { FLAT } from '../../src/base/slope.ts';
import { CLIMATES } from '../../src/pak/types/index.ts';
import { routeWay } from '../../src/sim/build/way-router.ts';
import { generateWorld } from '../../src/sim/generate/generate.ts';
import { defaultWorldOptions, WORLD_CLIMATES, type WorldOptions } from '../../src/sim/generate/options.ts';
import { previewWorld } from '../../src/sim/generate/preview.ts';
import { ChainTypes } from '../../src/sim/industry/chain-types.ts';
import { centreOf, streetsOf } from '../../src/sim/towns/growth.ts';
import { isVacant } from '../../src/sim/towns/plots.ts';
import { snowline } from '../../src/sim/world/calendar.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { WATER } from '../../src/sim/world/map.ts';
import { TREE } from '../../src/sim/world/tile-objects.ts';
import { directionsOf, findWay } from '../../src/sim/world/ways.ts';
import type { World } from '../../src/sim/world/world.ts';
import { faultsOf, PAKSETS, roadsFrom } from './support.ts';

const percent = fc.integer({ min: 0, max: 100 });
const anyOptions = fc.record<WorldOptions>({
  width: fc.integer({ min: 64, max: 120 }),
  height: fc.integer({ min: 64, max: 120 }),
  seed: fc.nat(),
  year: fc.constantFrom(undefined, 1700, 1890, 1980, 2100),
  towns: fc.integer({ min: 0, max: 8 }),
  townSize: fc.integer({ min: 300, max: 3000 }),
  industries: fc.integer({ min: 0, max: 4 }),
  hilliness: percent,
  water: percent,
  forest: percent,
  rivers: percent,
  climate: fc.constantFrom(...WORLD_CLIMATES),
});

function fingerprint({ map, towns, buildings, factories, random }: World) {
  const columns = [map.grounds, map.ways.columns, map.objects.columns, [map.climate, map.waterLevel]].flatMap(
    (table) => Object.values(table),
  );
  const entities = JSON.stringify([[...towns], [...buildings], [...factories], random.state]);
  return [entities, ...columns.map((column) => hashBytes(new Uint8Array(column.buffer)))];
}

const squares = ({ map }: World) => Array.from({ length: map.squares }, (_, square) => square);
const land = (world: World) => squares(world).filter((square) => world.map.grounds.kind[square] !== WATER);
const shareOf = (items: number[], test: (item: number) => boolean) =>
  items.filter(test).length / items.length;

describe.each(PAKSETS)('a world on $name', { timeout: 60_000 }, async ({ load }) => {
  const { catalog } = await load();
  const make = (changes: Partial<WorldOptions> = {}) =>
    generateWorld(catalog, { ...defaultWorldOptions(96, 96, 5), ...changes });
  const options = defaultWorldOptions(256, 256, 1);
  const world = generateWorld(catalog, options);
  const { map } = world;
  const towns = [...world.towns];

  it('is the same for the same seed, and another for another', () => {
    expect(fingerprint(make())).toEqual(fingerprint(make()));
    expect(fingerprint(make({ seed: 6 }))).not.toEqual(fingerprint(make()));
  });

  it('is sound with the default options', () => {
    expect(faultsOf(world)).toEqual([]);
  });

  it('is sound with any options', () => {
    const isSound = (chosen: WorldOptions) =>
      void expect(faultsOf(generateWorld(catalog, chosen))).toEqual([]);
    fc.assert(fc.property(anyOptions, isSound), { seed: 1, numRuns: 20, endOnFailure: true });
  });

  it.each<Partial<WorldOptions>>([
    { water: 100, hilliness: 100, rivers: 100 },
    { water: 0, hilliness: 0, forest: 100 },
    { width: 64, height: 64, towns: 2000, townSize: 300, industries: 1000 },
    { width: 64, height: 64, towns: 1, townSize: 20_000 },
    { width: 64, height: 700, towns: 0 },
  ])('is sound at the extreme %o', (changes) => {
    expect(faultsOf(make(changes))).toEqual([]);
  });

  it('reports progress that never goes back', () => {
    const fractions: number[] = [];
    generateWorld(catalog, defaultWorldOptions(64, 64, 1), (fraction) => fractions.push(fraction));
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
  });

  it('has sea, a lake above it, rivers, woods and mostly level land', () => {
    expect(shareOf(squares(world), (square) => map.grounds.kind[square] === WATER)).toBeGreaterThan(0.1);
    expect(
      squares(world).some((square) => map.grounds.kind[square] === WATER && map.waterLevel[square] > 0),
    ).toBe(true);
    expect(land(world).filter((square) => findWay(map, square, 'water')).length).toBeGreaterThan(200);
    expect(map.objects.columns.kind.filter((kind) => kind === TREE).length).toBeGreaterThan(5000);
    expect(shareOf(land(world), (square) => map.grounds.slope[square] === FLAT)).toBeGreaterThan(0.55);
  });

  it('leaves out what is set to 0', () => {
    const bare = make({ water: 0, forest: 0, rivers: 0, hilliness: 0, towns: 0, industries: 0 });
    expect(land(bare)).toHaveLength(bare.map.squares);
    expect(bare.map.grounds.slope.every((slope) => slope === FLAT)).toBe(true);
    expect(bare.map.objects.columns.kind.includes(TREE)).toBe(false);
    expect([bare.map.ways.end - 1, bare.buildings.size]).toEqual([0, 0]);
  });

  it.each([
    ['temperate', 'temperate'],
    ['tropical', 'tropic'],
  ] as const)('is mostly of one climate when %s', (climate, expected) => {
    const made = make({ climate, width: 160, height: 160, towns: 0, industries: 0 });
    expect(shareOf(land(made), (square) => CLIMATES[made.map.climate[square]] === expected)).toBeGreaterThan(
      0.5,
    );
  });

  it('lies under snow in January, and only on its peaks in April', () => {
    const snowIn = (month: number) => {
      const line = snowline({ settings: world.settings, month } as World);
      return shareOf(land(world), (square) => map.grounds.height[square] >= line);
    };
    expect(snowIn(0)).toBeGreaterThan(0.8);
    expect(snowIn(3)).toBeLessThan(0.03);
  });

  it('has the towns that were asked for, with one clearly the largest', () => {
    const populations = towns.map((town) => town.months[0].population);
    expect(towns).toHaveLength(options.towns);
    expect(populations.reduce((sum, people) => sum + people) / towns.length / options.townSize).toBeCloseTo(
      1,
      1,
    );
    expect(populations[0]).toBeGreaterThan(1.4 * Math.max(...populations.slice(1)));
  });

  it('has room for bus stops in every town, and roads between them', () => {
    for (const town of towns) {
      const bays = streetsOf(world, town).filter(
        (square) => map.grounds.slope[square] === FLAT && isStraight(directionsOf(map, square, 'road')),
      );
      expect(bays.length, town.name).toBeGreaterThan(12);
    }
    const centres = towns.map((town) => map.groundAt(centreOf(world, town)));
    const reached = roadsFrom(world, [centres[0]]);
    expect(shareOf(centres, (centre) => reached.has(centre))).toBeGreaterThan(0.7);
  });

  it.each([1, 2, 3])('has a simple chain that track can join with seed %i', (seed) => {
    const made = seed === 1 ? world : generateWorld(catalog, { ...options, seed, industries: 1 });
    const [consumer, producer] = made.factories;
    expect([consumer.outputs, producer.inputs, consumer.suppliers]).toEqual([[], [], [producer.id]]);
    expect(manhattan(consumer, producer)).toBeGreaterThanOrEqual(25);
    expect(manhattan(consumer, producer)).toBeLessThanOrEqual(60);
    const [from, to] = [consumer, producer].map((factory) =>
      land(made).find(
        (square) =>
          manhattan(made.map.placeOf(square), factory) <= 2 &&
          made.map.grounds.slope[square] === FLAT &&
          isVacant(made.map, square),
      )!,
    );
    const track = catalog.objects.way.find((way) => way.mode === 'rail' && way.system === 'flat')!;
    expect(routeWay({ world: made, company: PLAYER, type: track }, from, to, false)).not.toBeNull();
  });

  it('repeats no kind of end consumer while another is missing', () => {
    const counts = new Map<string, number>();
    for (const { type, inputs, outputs } of world.factories) {
      if (inputs.length > 0 && outputs.length === 0) counts.set(type, (counts.get(type) ?? 0) + 1);
    }
    expect([...counts.values()].reduce((sum, count) => sum + count)).toBe(options.industries);
    expect(counts.size).toBe(Math.min(options.industries, new ChainTypes(world).endConsumers.length));
  });

  it('is what its preview showed', () => {
    const preview = previewWorld(catalog, options, 128);
    expect([preview.width, preview.height]).toEqual([128, 128]);
    expect(preview.towns.map(({ x, y, name }) => ({ x, y, name }))).toEqual(
      towns.map((town) => ({ ...centreOf(world, town), name: town.name })),
    );
    preview.towns.forEach(({ population }, index) =>
      expect(towns[index].months[0].population / population).toBeCloseTo(1, 1),
    );
    const agrees = (square: number) => {
      const pixel = 4 * ((map.yOf(square) >> 1) * 128 + (map.xOf(square) >> 1));
      const [red, green, blue] = preview.rgba.subarray(pixel, pixel + 3);
      return (blue > green && blue > red + 40) === (map.grounds.kind[square] === WATER);
    };
    // A pixel covers two squares each way, and rivers are blue too.
    const sharesPixelWithRiver = (square: number) =>
      [0, 1, 256, 257].some((flip) => findWay(map, square ^ flip, 'water') !== 0);
    expect(
      shareOf(
        squares(world).filter((square) => !sharesPixelWithRiver(square)),
        agrees,
      ),
    ).toBeGreaterThan(0.98);
  });
});
