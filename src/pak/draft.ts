// A pakset while it is being loaded: it collects objects, settings and warnings, and then becomes a Pakset.

import { hashBytes } from '../base/bytes.ts';
import { messageOf } from '../base/errors.ts';
import { compareText, encodeText } from '../base/text.ts';
import { MAX_FILE_BYTES } from './files.ts';
import type { FolderFile } from './folder.ts';
import { ImageBank } from './images/bank.ts';
import type { Catalog, PakObject, Pakset } from './types/index.ts';

/** Loading waits for a promise that it returns, which lets a page paint between files. */
export type Progress = (fraction: number, file: string) => unknown;

const MAX_TEXT_BYTES = 16 * 1024 * 1024;
const MAX_WARNINGS = 10_000;

function noObjects(): Catalog['objects'] {
  return {
    bridge: [],
    building: [],
    citycar: [],
    crossing: [],
    cursor: [],
    factory: [],
    field: [],
    good: [],
    ground: [],
    ground_obj: [],
    menu: [],
    misc: [],
    pedestrian: [],
    roadsign: [],
    smoke: [],
    sound: [],
    symbol: [],
    tree: [],
    tunnel: [],
    vehicle: [],
    way: [],
    'way-object': [],
  };
}

export function emptyPakset(name: string): Pakset {
  const catalog: Catalog = {
    name,
    fingerprint: '',
    rules: 'standard',
    tileSize: 0,
    objects: noObjects(),
    settings: {},
    cityRules: { houses: [], roads: [], settings: {} },
    referenceSpeeds: {},
    renamed: {},
    townNames: {},
    streetNames: {},
    tables: {},
  };
  return { catalog, images: new ImageBank(), texts: {}, sounds: new Map(), soundSlots: {}, warnings: [] };
}

export class Draft {
  /** Its `objects` are those of the pakset that the draft started from. */
  readonly catalog: Catalog;
  readonly images: ImageBank;
  readonly texts: Pakset['texts'];
  readonly sounds: Pakset['sounds'];
  readonly soundSlots: Pakset['soundSlots'];
  private readonly warnings: string[];
  /** By type and name. `file` is empty for those that the draft started with. */
  private readonly objects = new Map<string, { object: PakObject; file: string }>();

  /** Leaves `base` as it is. */
  constructor(base: Pakset) {
    this.catalog = structuredClone(base.catalog);
    this.images = ImageBank.extending(base.images);
    this.texts = { ...base.texts };
    this.sounds = new Map(base.sounds);
    this.soundSlots = { ...base.soundSlots };
    this.warnings = [...base.warnings];
    for (const object of Object.values(this.catalog.objects).flat()) {
      this.objects.set(`${object.type} ${object.name}`, { object, file: '' });
    }
  }

  warn(file: string, cause: string): void {
    if (this.warnings.length < MAX_WARNINGS) this.warnings.push(`${file}: ${cause}`);
  }

  /** Hands a file's bytes to `use`. Whatever goes wrong becomes a warning. */
  async read(file: FolderFile, use: (bytes: Uint8Array) => void | Promise<void>): Promise<void> {
    try {
      await use(await readWithinLimit(file));
    } catch (error) {
      this.warn(file.path, `skipped because ${messageOf(error)}`);
    }
  }

  /** Replaces an earlier object of the same type and name, which is what add-ons are for. */
  add(object: PakObject, file: FolderFile): void {
    const key = `${object.type} ${object.name}`;
    const earlier = this.objects.get(key);
    if (earlier?.file && !file.isAddOn) this.warn(file.path, `${key} replaces the one in ${earlier.file}`);
    this.objects.set(key, { object, file: file.path });
  }

  find(type: PakObject['type'], name: string): PakObject | undefined {
    return this.objects.get(`${type} ${name}`)?.object;
  }

  all(): { object: PakObject; file: string }[] {
    return [...this.objects.values()];
  }

  remove(object: PakObject): void {
    this.objects.delete(`${object.type} ${object.name}`);
  }

  finish(): Pakset {
    const objects = noObjects();
    for (const { object } of this.all().sort((a, b) => compareText(a.object.name, b.object.name))) {
      (objects[object.type] as PakObject[]).push(object);
    }
    const catalog = { ...this.catalog, objects };
    catalog.fingerprint = hashBytes(encodeText(JSON.stringify({ ...catalog, name: '', fingerprint: '' })));
    const { images, texts, sounds, soundSlots, warnings } = this;
    return { catalog, images, texts, sounds, soundSlots, warnings };
  }
}

export async function readWithinLimit(file: FolderFile): Promise<Uint8Array> {
  const limit = ['pak', 'png', 'sound'].includes(file.kind) ? MAX_FILE_BYTES : MAX_TEXT_BYTES;
  if (file.size > limit) throw new Error(`it is larger than ${limit / 1024 / 1024} MB`);
  return file.read();
}
