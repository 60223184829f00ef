// The browser's database: its schema, its migrations, and plain words for its failures.

import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction, type StoreNames } from 'idb';
import { messageOf } from '../../base/errors.ts';
import type { SaveSummary } from '../../worker/protocol.ts';

export interface SaveEntry {
  id: string;
  kind: 'named' | 'quick' | 'auto';
  /** Empty until the player has named the game. */
  name: string;
  /** Shared by all saves that descend from one new or imported game. */
  gameId: string;
  savedAtMs: number;
  wasPaused: boolean;
  /** A generated world in which the player has done nothing yet. */
  isUntouched: boolean;
  summary: SaveSummary;
  /** A data URL. */
  thumbnail: string | null;
}

export interface PaksetEntry {
  name: string;
  fingerprint: string;
  tileSize: number;
  objectCount: number;
  byteCount: number;
  warnings: string[];
  /** The names of the files or folders that were added to it. */
  addOns: string[];
}

export interface BlueprintEntry {
  pakset: string;
  name: string;
  /** Carries its own version, and is checked when it is read. */
  blueprint: unknown;
}

/** Bytes lie apart from their entries, so that a list reads none of them. */
interface Schema extends DBSchema {
  saves: { key: string; value: SaveEntry };
  saveBytes: { key: string; value: Uint8Array };
  paksets: { key: string; value: PaksetEntry };
  paksetBundles: { key: string; value: Blob };
  blueprints: { key: [pakset: string, name: string]; value: BlueprintEntry };
}

type Database = IDBPDatabase<Schema>;
type Stores = StoreNames<Schema>[];

const NAME = 'waybill';

/** Step n leads from version n to n + 1. Add steps; never change one. */
const MIGRATIONS: ((database: Database) => void)[] = [
  (database): void => {
    database.createObjectStore('saves', { keyPath: 'id' });
    database.createObjectStore('saveBytes');
    database.createObjectStore('paksets', { keyPath: 'name' });
    database.createObjectStore('paksetBundles');
  },
  (database): void => void database.createObjectStore('blueprints', { keyPath: ['pakset', 'name'] }),
];

const BLOCKED = 'This browser does not let Waybill store anything. Export your game as a file to keep it.';
const EXPLANATIONS: Record<string, string> = {
  QuotaExceededError:
    'The browser’s storage is full. Delete a save or a pakset, or export your game as a file.',
  VersionError: 'A newer Waybill has stored its games in this browser. Reload the page.',
  SecurityError: BLOCKED,
  InvalidStateError: BLOCKED,
};

let connection: Promise<Database> | undefined;
let hasAskedToPersist = false;

async function connect(): Promise<Database> {
  if (!globalThis.indexedDB) throw new DOMException('There is no IndexedDB.', 'SecurityError');
  const database = await openDB<Schema>(NAME, MIGRATIONS.length, {
    upgrade: (upgraded, oldVersion) => MIGRATIONS.slice(oldVersion).forEach((step) => step(upgraded)),
    // A newer release in another tab is waiting to migrate.
    blocking(): void {
      database.close();
      connection = undefined;
    },
    terminated: () => (connection = undefined),
  });
  return database;
}

/** Whatever goes wrong becomes an error whose message is fit for the player. */
export async function read<Result>(use: (database: Database) => Promise<Result>): Promise<Result> {
  try {
    connection ??= connect().catch((error: unknown) => {
      connection = undefined;
      throw error;
    });
    return await use(await connection);
  } catch (error) {
    const explanation = error instanceof Error ? EXPLANATIONS[error.name] : undefined;
    throw new Error(explanation ?? `The browser’s storage failed: ${messageOf(error)}`, { cause: error });
  }
}

/** All of the changes are stored, or none. */
export function write<Names extends Stores>(
  stores: [...Names],
  change: (transaction: IDBPTransaction<Schema, Names, 'readwrite'>) => Promise<void>,
): Promise<void> {
  return read(async (database) => {
    const transaction = database.transaction(stores as Names, 'readwrite', { durability: 'strict' });
    const changed = change(transaction).catch((error: unknown) => {
      // A request that fails aborts by itself; an exception between two requests does not.
      if (!transaction.error) transaction.abort();
      throw error;
    });
    await Promise.all([changed, transaction.done]);
  });
}

/** Asks the browser not to clear the database when space runs low. Some browsers ask the player in turn. */
export function askToPersist(): void {
  if (hasAskedToPersist) return;
  hasAskedToPersist = true;
  globalThis.navigator?.storage?.persist?.().catch(() => false);
}
