import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/base/errors.ts';
import { encodeText } from '../../src/base/text.ts';
import { BlockFile, packBlocks } from '../../src/save/container.ts';
import { hashSubsystems, hashWorld } from '../../src/save/hash.ts';
import { readSave, readSummary, writeSave } from '../../src/save/save.ts';
import { upgrade } from '../../src/save/section.ts';
import { advance } from '../../src/sim/step.ts';
import { findWay } from '../../src/sim/world/ways.ts';
import { busCountry, coalRailway, MONTH } from '../support/sandbox.ts';
import { toyCatalog, toyObjects } from '../support/toy-catalog.ts';

function runningGame() {
  const { game, depot, line } = coalRailway();
  game.buy(depot, line, ['engine', 'wagon', 'wagon']);
  game.buy(busCountry(game).depot, game.line('road', [5, 15], [25, 15], [43, 15]), ['bus'], 3);
  game.run(MONTH / 2);
  return game;
}

const game = runningGame();
const save = writeSave(game.world, { x: 1.5, y: 2, zoom: 1, rotation: 3 });
const open = (bytes: Uint8Array, catalog = toyCatalog()) => readSave('my.waybill', bytes, catalog);

/** The save with valid checksums, after a change to the JSON of its header or one of its sections. */
function edited(section: string, change: (data) => void) {
  const file = new BlockFile(save);
  const json = (index: number) => JSON.parse(new TextDecoder().decode(file.unpack(index, '')));
  const names = [
    'header',
    ...json(0).sections.flatMap(({ name, columns }) => [name, ...columns.map(() => '')]),
  ];
  const blocks = names.map((name, index) => {
    if (name !== section) return file.unpack(index, '');
    const data = json(index);
    change(data);
    return encodeText(JSON.stringify(data));
  });
  return packBlocks(blocks);
}

describe('a save', () => {
  it('goes on exactly as the game that never stopped', () => {
    const [original, loaded] = [runningGame().world, open(save)];
    advance(original, 3 * MONTH);
    advance(loaded, 3 * MONTH);
    expect(hashSubsystems(loaded)).toEqual(hashSubsystems(original));
    expect(hashWorld(loaded)).not.toBe(hashWorld(game.world));
  });

  it('tells what it holds without its pakset', () => {
    const summary = {
      pakset: 'Toy',
      width: 48,
      height: 24,
      cash: game.cash,
      camera: { x: 1.5, rotation: 3 },
    };
    expect(readSummary('my.waybill', save)).toMatchObject(summary);
  });

  it('finds its objects by name after the pakset has gained and renamed some', () => {
    const objects = toyObjects();
    const road = objects.find((object) => object.name === 'road');
    objects.push({ ...road, name: 'alley' });
    road.name = 'street';
    const world = open(save, toyCatalog({ renamed: { road: 'street' } }, objects));
    const type = world.map.ways.columns.type[findWay(world.map, world.map.surfaceAt(10, 15), 'road')];
    expect(world.content.all('way')[type].name).toBe('street');
  });

  it('names the object or pakset that it lacks', () => {
    const fewer = toyObjects().filter((object) => object.name !== 'bus');
    expect(() => open(save, toyCatalog({}, fewer))).toThrow('my.waybill: it needs the vehicle "bus"');
    expect(() => open(save, toyCatalog({ name: 'Other' }, fewer))).toThrow(
      'it needs the pakset Toy, not Other',
    );
  });
});

describe('a bad file', () => {
  it('is told apart from a save', () => {
    expect(() => open(new Uint8Array())).toThrow('my.waybill: the file is empty');
    expect(() => open(encodeText('<html>'))).toThrow('my.waybill: this is not a Waybill save');
    expect(() => open(encodeText('BZh91AY&SY'))).toThrow('looks like one of Simutrans');
  });

  it('is refused wherever it is cut short', () => {
    const cut = fc.nat({ max: save.length - 1 });
    fc.assert(
      fc.property(cut, (length) => void expect(() => open(save.slice(0, length))).toThrow(InputError)),
      { seed: 1 },
    );
  });

  it('is refused, or unharmed, whichever byte is changed', () => {
    const hash = hashWorld(game.world);
    const check = (index: number, flip: number) => {
      try {
        return hashWorld(open(save.with(index, save[index] ^ flip))) === hash;
      } catch (error) {
        return error instanceof InputError;
      }
    };
    const changes = [fc.nat({ max: save.length - 1 }), fc.integer({ min: 1, max: 255 })] as const;
    fc.assert(fc.property(...changes, check), { seed: 1, numRuns: 300 });
  });

  it('is refused if it unpacks to more than it declares', () => {
    const bomb = packBlocks([new Uint8Array(50_000_000)]);
    new DataView(bomb.buffer).setUint32(17, 100, true);
    expect(() => open(bomb)).toThrow('damaged in its header');
  });

  it('is refused if its content is absurd, though its checksums hold', () => {
    const refusal = (section: string, change) => () => open(edited(section, change));
    expect(refusal('header', (header) => (header.summary.width = 1e9))).toThrow('damaged in its header');
    expect(refusal('convoys', (data) => (data.entities[0].path = 'x'))).toThrow('damaged in its convoys');
    expect(refusal('convoys', (data) => (data.entities[0].line = 99))).toThrow(
      'a convoy is somewhere impossible',
    );
    expect(refusal('stops', (data) => data.entities.pop())).toThrow('a building does not match its site');
    expect(refusal('ways', (data) => data.freeRows.push(1))).toThrow('the list of ways is broken');
  });

  it('is refused if a newer release wrote it', () => {
    expect(() => open(edited('header', (header) => header.sections[0].version++))).toThrow('newer Waybill');
    expect(() => open(edited('header', (header) => (header.sections[0].name = 'moons')))).toThrow(
      'newer Waybill',
    );
  });
});

it('an old section passes through each later migration in turn', () => {
  const section = {
    name: 'test',
    schema: v.number(),
    migrations: [
      ({ data }) => ({ data: data + 1, columns: {} }),
      ({ data }) => ({ data: data * 10, columns: {} }),
    ],
  };
  const upgraded = [1, 2, 3].map((version) => upgrade(section, version, { data: 4, columns: {} }).data);
  expect(upgraded).toEqual([50, 40, 4]);
});
