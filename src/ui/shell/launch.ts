// The ways into and out of a game. A new one takes the stage only once it has loaded.

import { proxy } from 'comlink';
import { InputError, messageOf } from '../../base/errors.ts';
import type { Pakset } from '../../pak/types/index.ts';
import { defaultWorldOptions, type WorldOptions } from '../../worker/protocol.ts';
import { closeDialogs } from '../kit/dialog.ts';
import { formatBytes } from '../kit/format.ts';
import { openSession, type SessionParts } from '../session.ts';
import { readSave, type SaveEntry } from '../storage/saves.ts';
import { createLayer, Game, showGame, stage } from './game.ts';
import { showImportReport } from './import-report.ts';
import {
  chosenIn,
  download,
  findByName,
  findForSave,
  listLibrary,
  openShelved,
  type Shelved,
} from './library.ts';
import { newId, type Origin } from './saver.ts';
import { runTask, type Task, type TaskWords } from './task.ts';
import { Cancelled, startGameWorker, type GameWorker } from './worker-link.ts';

export const DEFAULT_SIDE = 256;
const MAX_SAVE_BYTES = 1e9;
const INSTALL_ADVICE = 'Drop its folder or zip on this page to install it, then open the game again';

interface Loaded extends Pick<SessionParts, 'info' | 'pakset' | 'camera'> {
  origin: Origin;
  isPaused: boolean;
}

/** Short enough to read out to a friend. */
export function randomSeed(): number {
  return Math.floor(Math.random() * 1_000_000);
}

function requireWebGl2(): void {
  const context = document.createElement('canvas').getContext('webgl2');
  if (!context) throw new Error('Waybill needs WebGL 2, which this browser lacks or has switched off.');
  context.getExtension('WEBGL_lose_context')?.loseContext();
}

export async function launch(
  words: TaskWords,
  load: (worker: GameWorker, task: Task) => Promise<Loaded>,
): Promise<void> {
  const ready = await runTask(words, async (task) => {
    const worker = startGameWorker(task.signal);
    const { layer, mapElement } = createLayer();
    let session;
    try {
      const loaded = await load(worker, task);
      task.report(0.95, 'Drawing the map');
      session = await openSession({ ...loaded, worker, mapElement }).catch((error: unknown) => {
        requireWebGl2();
        throw error;
      });
      if ((await stage.getState().game?.prepareToLeave()) === false) throw new Cancelled();
      task.signal.throwIfAborted();
      return { ...loaded, session, layer };
    } catch (error) {
      session?.close();
      worker.stop();
      layer.remove();
      throw error;
    }
  });
  if (!ready) return;
  closeDialogs();
  showGame(new Game(ready.session, ready.layer, ready.origin));
  ready.session.start(ready.isPaused ? 0 : 1);
  if (ready.info.imported) showImportReport(ready.info.imported);
}

/** On a first visit the site's pakset may still be on its way. */
function libraryFor(task: Task): Promise<Shelved[]> {
  const stopListening = download.subscribe((fraction) => task.report(fraction, 'Downloading the pakset'));
  return listLibrary().finally(stopListening);
}

async function usePakset(worker: GameWorker, entry: Shelved): Promise<Pakset> {
  const pakset = await openShelved(entry);
  await worker.call((api) => api.useCatalog(pakset.catalog));
  return pakset;
}

/** On the chosen pakset, unless another is named. */
export function startNewGame(options: WorldOptions, paksetName?: string): Promise<void> {
  return launch({ title: 'Making a world', failure: 'The world could not be made' }, async (worker, task) => {
    const library = await libraryFor(task);
    const entry = paksetName === undefined ? chosenIn(library) : findByName(library, paksetName);
    if (!entry) throw new Error(`The pakset “${paksetName}” is not installed.`);
    const pakset = await usePakset(worker, entry);
    const onProgress = proxy((fraction: number, step: string) => task.report(fraction * 0.9, step));
    const info = await worker.call((api) => api.create(options, onProgress));
    const origin = { gameId: newId(), name: null, isStored: false, isUntouched: true };
    return { info, pakset, origin, camera: null, isPaused: false };
  });
}

export function quickStart(): Promise<void> {
  return startNewGame(defaultWorldOptions(DEFAULT_SIDE, DEFAULT_SIDE, randomSeed()));
}

async function loadBytes(
  worker: GameWorker,
  task: Task,
  name: string,
  bytes: Uint8Array,
): Promise<Pick<Loaded, 'info' | 'pakset' | 'camera'>> {
  task.report(0.1, 'Reading the save');
  const summary = await worker.call((api) => api.summarise(name, bytes));
  const entry = findForSave(await libraryFor(task), summary);
  if (!entry) throw new InputError(name, `this game needs the pakset “${summary.pakset}”. ${INSTALL_ADVICE}`);
  task.report(0.3, `Opening ${entry.name}`);
  const pakset = await usePakset(worker, entry);
  task.report(0.6, 'Loading the world');
  const info = await worker
    .call((api) => api.load(name, bytes))
    .catch((error: unknown) => {
      const message = messageOf(error);
      throw message.includes('needs the pakset') ? new Error(`${message}. ${INSTALL_ADVICE}`) : error;
    });
  return { pakset, camera: info.imported?.camera ?? summary.camera, info };
}

const LOADING = { title: 'Opening your game', failure: 'The game could not be opened' };

export function loadStoredGame(entry: SaveEntry): Promise<void> {
  return launch(LOADING, async (worker, task) => ({
    ...(await loadBytes(worker, task, entry.name || 'Autosave', await readSave(entry))),
    origin: {
      gameId: entry.gameId,
      name: entry.name || null,
      isStored: true,
      isUntouched: entry.isUntouched,
    },
    isPaused: entry.wasPaused,
  }));
}

/** It opens paused, as its sender left it, and is a game of its own that overwrites no save. */
export function importGame(file: File): Promise<void> {
  return launch(LOADING, async (worker, task) => {
    if (file.size > MAX_SAVE_BYTES) {
      throw new InputError(file.name, `it is larger than any save (${formatBytes(MAX_SAVE_BYTES)})`);
    }
    const loaded = await loadBytes(worker, task, file.name, new Uint8Array(await file.arrayBuffer()));
    const name = file.name.replace(/\.\w+$/, '') || null;
    return {
      ...loaded,
      origin: { gameId: newId(), name, isStored: false, isUntouched: false },
      isPaused: true,
    };
  });
}

export async function quitToTitle(): Promise<void> {
  const mayLeave = await runTask(
    { title: 'Leaving the game', failure: 'The game was not saved' },
    async (task) => {
      task.report(0.5, 'Saving');
      return (await stage.getState().game?.prepareToLeave()) !== false && !task.signal.aborted;
    },
  );
  if (!mayLeave) return;
  closeDialogs();
  showGame(null);
}
