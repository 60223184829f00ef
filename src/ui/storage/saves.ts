// Saved games in the browser: named ones, and autosaves that rotate.

import { askToPersist, read, write, type SaveEntry } from './database.ts';

export type { SaveEntry };

const AUTOSAVES_PER_GAME = 3;
const PLAYED_GAMES_KEPT = 10;
const UNTOUCHED_GAMES_KEPT = 2;

/** Names that differ only in case or in spaces around them are one save. */
export function namedSaveId(name: string): string {
  return `named:${name.normalize().trim().toLowerCase()}`;
}

function newestFirst(entries: SaveEntry[]): SaveEntry[] {
  return entries.toSorted((a, b) => b.savedAtMs - a.savedAtMs);
}

export async function listSaves(): Promise<SaveEntry[]> {
  return newestFirst(await read((database) => database.getAll('saves')));
}

export async function readSave({ id, name }: SaveEntry): Promise<Uint8Array> {
  const bytes = await read((database) => database.get('saveBytes', id));
  if (!bytes) throw new Error(`“${name}” is no longer stored in this browser.`);
  return bytes;
}

/** Replaces the save with the same ID and drops the autosaves that are now too many, all at once. */
export function writeSave(entry: SaveEntry, bytes: Uint8Array): Promise<void> {
  if (entry.kind !== 'auto') askToPersist();
  return write(['saves', 'saveBytes'], async (transaction) => {
    const entries = transaction.objectStore('saves');
    const contents = transaction.objectStore('saveBytes');
    await contents.put(bytes, entry.id);
    await entries.put(entry);
    // The new one counts as the newest even if the computer's clock was set back.
    const others = newestFirst(await entries.getAll()).filter(({ id }) => id !== entry.id);
    for (const { id } of surplusAutosaves([entry, ...others])) {
      await Promise.all([entries.delete(id), contents.delete(id)]);
    }
  });
}

/** Each game rotates its own, and untouched maps count apart: looking at many never pushes out a long game. */
function surplusAutosaves(newestToOldest: SaveEntry[]): SaveEntry[] {
  const byGame = new Map<string, SaveEntry[]>();
  for (const entry of newestToOldest.filter(({ kind }) => kind === 'auto')) {
    byGame.set(entry.gameId, [...(byGame.get(entry.gameId) ?? []), entry]);
  }
  const games = [...byGame.values()];
  const untouched = games.filter((saves) => saves.every(({ isUntouched }) => isUntouched));
  const played = games.filter((saves) => !untouched.includes(saves));
  return [
    ...untouched.flatMap((saves, rank) => saves.slice(rank < UNTOUCHED_GAMES_KEPT ? 1 : 0)),
    ...played.flatMap((saves, rank) => saves.slice(rank < PLAYED_GAMES_KEPT ? AUTOSAVES_PER_GAME : 0)),
  ];
}

export function deleteSave(id: string): Promise<void> {
  return write(['saves', 'saveBytes'], async (transaction) => {
    await transaction.objectStore('saves').delete(id);
    await transaction.objectStore('saveBytes').delete(id);
  });
}
