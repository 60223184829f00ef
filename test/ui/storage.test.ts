// Saves, paksets and settings in the browser's storage.

import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { openDB } from 'idb';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { parseSettings } from '../../src/ui/storage/settings.ts';

const summary = {
  pakset: 'Waybill',
  fingerprint: 'f',
  company: 'Test Lines',
  width: 64,
  height: 64,
  month: 1930 * 12,
  cash: 100,
  camera: null,
};

function entry(id: string, savedAtMs: number, gameId = 'game') {
  const kind = id.split(':')[0] as 'named' | 'auto';
  return {
    id,
    kind,
    name: id,
    gameId,
    savedAtMs,
    wasPaused: false,
    isUntouched: false,
    summary,
    thumbnail: null,
  };
}

let saves: typeof import('../../src/ui/storage/saves.ts');
let paksets: typeof import('../../src/ui/storage/paksets.ts');
let blueprints: typeof import('../../src/ui/storage/blueprints.ts');
const storedIds = async () => (await saves.listSaves()).map(({ id }) => id);

beforeEach(async () => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.resetModules();
  saves = await import('../../src/ui/storage/saves.ts');
  paksets = await import('../../src/ui/storage/paksets.ts');
  blueprints = await import('../../src/ui/storage/blueprints.ts');
});
afterEach(() => vi.restoreAllMocks());

describe('saves', () => {
  it('are listed newest first and replaced by name, whatever its case', async () => {
    await saves.writeSave(entry(saves.namedSaveId('Coal'), 1), Uint8Array.of(1));
    await saves.writeSave(entry(saves.namedSaveId('Buses'), 2), Uint8Array.of(2));
    await saves.writeSave(entry(saves.namedSaveId(' COAL '), 3), Uint8Array.of(3));
    const listed = await saves.listSaves();
    expect(await Promise.all(listed.map(saves.readSave))).toEqual([Uint8Array.of(3), Uint8Array.of(2)]);
  });

  it('rotate three autosaves per game and leave other games and named saves alone', async () => {
    await saves.writeSave(entry('named:a', 0), Uint8Array.of(0));
    await saves.writeSave(entry('auto:other', 1, 'other game'), Uint8Array.of(0));
    for (const time of [2, 3, 4, 5, 6]) await saves.writeSave(entry(`auto:${time}`, time), Uint8Array.of(0));
    expect(await storedIds()).toEqual(['auto:6', 'auto:5', 'auto:4', 'auto:other', 'named:a']);
    await expect(saves.readSave(entry('auto:3', 3))).rejects.toThrow('no longer stored');
  });

  it('keep the autosaves of the ten games played last', async () => {
    for (let game = 1; game <= 11; game++) {
      await saves.writeSave(entry(`auto:${game}`, game, `game ${game}`), Uint8Array.of(0));
    }
    expect(await storedIds()).toEqual([11, 10, 9, 8, 7, 6, 5, 4, 3, 2].map((game) => `auto:${game}`));
  });

  it('of a played game outlast any number of maps that were only looked at', async () => {
    await saves.writeSave(entry('auto:played', 0), Uint8Array.of(0));
    for (let map = 1; map <= 12; map++) {
      await saves.writeSave(
        { ...entry(`auto:${map}`, map, `map ${map}`), isUntouched: true },
        Uint8Array.of(0),
      );
    }
    expect(await storedIds()).toEqual(['auto:12', 'auto:11', 'auto:played']);
  });

  it('keep a new autosave when the clock was set back', async () => {
    for (const time of [7, 8, 9, 1]) await saves.writeSave(entry(`auto:${time}`, time), Uint8Array.of(0));
    expect(await storedIds()).toEqual(['auto:9', 'auto:8', 'auto:1']);
  });

  it('stay whole when storage fills up half-way through a write', async () => {
    const old = entry('named:a', 1);
    await saves.writeSave(old, Uint8Array.of(1));
    const { put } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (this: IDBObjectStore, ...values) {
      if (this.name === 'saves') throw new DOMException('full', 'QuotaExceededError');
      return put.apply(this, values);
    });
    await expect(saves.writeSave(entry('named:a', 2), Uint8Array.of(2))).rejects.toThrow('storage is full');
    expect(await saves.listSaves()).toEqual([old]);
    expect(await saves.readSave(old)).toEqual(Uint8Array.of(1));
  });

  it('explain blocked storage, and work once it is allowed', async () => {
    vi.spyOn(indexedDB, 'open').mockImplementationOnce(() => {
      throw new DOMException('denied', 'SecurityError');
    });
    await expect(saves.listSaves()).rejects.toThrow('Export your game');
    expect(await saves.listSaves()).toEqual([]);
  });

  it('make way for a newer release in another tab', async () => {
    await saves.listSaves();
    await openDB('waybill', 1000);
    await expect(saves.listSaves()).rejects.toThrow('A newer Waybill');
  });
});

describe('blueprints', () => {
  const lists = { land: [], ways: [], bridges: [], wayObjects: [], stops: [], depots: [], signs: [] };
  const blueprintOf = (width: number, version = 1) => ({
    version,
    width,
    height: 1,
    anchor: { x: 0, y: 0 },
    ...lists,
  });

  it('are listed, replaced and deleted by name, each pakset’s apart', async () => {
    await blueprints.writeBlueprint('p', { name: 'Yard', blueprint: blueprintOf(1) });
    await blueprints.writeBlueprint('p', { name: 'Yard', blueprint: blueprintOf(2) });
    await blueprints.writeBlueprint('p', { name: 'loop', blueprint: blueprintOf(3) });
    await blueprints.writeBlueprint('q', { name: 'Yard', blueprint: blueprintOf(4) });
    await blueprints.deleteBlueprint('q', 'Yard');
    expect(await blueprints.listBlueprints('p')).toEqual([
      { name: 'loop', blueprint: blueprintOf(3) },
      { name: 'Yard', blueprint: blueprintOf(2) },
    ]);
    expect(await blueprints.listBlueprints('q')).toEqual([]);
  });

  it('of a later release are left out, but stay stored', async () => {
    await blueprints.writeBlueprint('p', { name: 'Later', blueprint: blueprintOf(1, 99) });
    expect(await blueprints.listBlueprints('p')).toEqual([]);
    expect(await (await openDB('waybill')).count('blueprints')).toBe(1);
  });
});

it('opens what the first version of the database stored', async () => {
  const pakset = {
    name: 'p',
    fingerprint: 'f',
    tileSize: 64,
    objectCount: 1,
    byteCount: 2,
    warnings: [],
    addOns: [],
  };
  const first = await openDB('waybill', 1, {
    upgrade(database) {
      void database.createObjectStore('saves', { keyPath: 'id' }).put(entry('named:a', 1));
      void database.createObjectStore('saveBytes').put(Uint8Array.of(7), 'named:a');
      void database.createObjectStore('paksets', { keyPath: 'name' }).put(pakset);
      void database.createObjectStore('paksetBundles').put(new Blob(['ab']), 'p');
    },
  });
  first.close();
  expect(await saves.listSaves()).toEqual([entry('named:a', 1)]);
  expect(await saves.readSave(entry('named:a', 1))).toEqual(Uint8Array.of(7));
  expect(await paksets.listPaksets()).toEqual([pakset]);
  expect(await (await paksets.readPaksetBundle('p')).text()).toBe('ab');
  expect(await blueprints.listBlueprints('p')).toEqual([]);
});

describe('settings', () => {
  it('lose only a damaged value', () => {
    const parsed = parseSettings('{"theme":"pink","autosave":false,"volume":3}');
    expect(parsed).toMatchObject({ theme: 'system', autosave: false, volume: 3 });
  });

  it('are usable whatever is stored', () => {
    const isUsable = (text: string) => typeof parseSettings(text).autosave === 'boolean';
    fc.assert(fc.property(fc.oneof(fc.string(), fc.json()), isUsable), { seed: 1 });
  });
});
