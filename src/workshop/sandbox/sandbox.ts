// "Try in game": a small, level world on the author's files, with the object placed in it. It is never saved by itself.

import { proxy } from 'comlink';
import { messageOf } from '../../base/errors.ts';
import { readBundle } from '../../pak/bundle.ts';
import type { PakObject, VehicleType } from '../../pak/types/index.ts';
import { toast } from '../../ui/kit/toast.ts';
import { stage } from '../../ui/shell/game.ts';
import { launch } from '../../ui/shell/launch.ts';
import { newId } from '../../ui/shell/saver.ts';
import type { Workspace } from '../workspace.ts';
import { place } from './placing.ts';
import { loosen, sandboxOptions } from './world.ts';

export async function tryInGame(
  workspace: Workspace,
  object: PakObject,
  train: VehicleType[],
): Promise<void> {
  await launch({ title: `Trying ${object.name}`, failure: 'It cannot be tried' }, async (worker, task) => {
    const bundle = await workspace.worker
      .call((api) => api.bundle())
      .catch((error: unknown) => {
        throw new Error(`${messageOf(error)}. Choose that pakset under “Add-on for”`);
      });
    const pakset = readBundle(workspace.source.name, bundle);
    loosen(pakset.catalog);
    await worker.call((api) => api.useCatalog(pakset.catalog));
    const onProgress = proxy((fraction: number, step: string) => task.report(fraction * 0.9, step));
    const info = await worker.call((api) => api.create(sandboxOptions(object), onProgress));
    const origin = { gameId: newId(), name: null, isStored: false, isUntouched: true };
    return { info, pakset, origin, camera: null, isPaused: false };
  });
  const { game } = stage.getState();
  if (!game) return;
  // A save would need files that are not installed.
  game.saver.stop();
  await place(game.session, object, train).then(
    () => toast(`${object.name} is in the sandbox.`, 'success'),
    (error: unknown) => toast(`${object.name} was not placed: ${messageOf(error)}`, 'error'),
  );
}
