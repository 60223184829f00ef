// "Try in game": a small, level world on the author's files, with the object placed in it. It is never saved by itself.

import { proxy } from 'comlink';
import { messageOf } from '../../base/errors.ts';
import { readBundle } from '../../pak/bundle.ts';
import { DEFAULT_RETIRED } from '../../pak/format.ts';
import type { Catalog, PakObject, VehicleType } from '../../pak/types/index.ts';
import { clamp } from '../../render/projection.ts';
import { toast } from '../../ui/kit/toast.ts';
import { stage } from '../../ui/shell/game.ts';
import { launch } from '../../ui/shell/launch.ts';
import { newId } from '../../ui/shell/saver.ts';
import { WORLD_OPTION_LIMITS, defaultWorldOptions } from '../../worker/protocol.ts';
import type { Workspace } from '../workspace.ts';
import { SANDBOX_SIDE, place } from './placing.ts';

const USUAL_YEAR = 1930;
const MONEY_CENTS = 100_000_000_000;

/** Money is no object, and whatever can be built or bought is to be had in any year. */
function loosen({ objects, settings }: Catalog): void {
  const { way, bridge, tunnel, roadsign, crossing, vehicle, building } = objects;
  const stops = building.filter(({ role }) =>
    ['stop', 'extension', 'depot', 'dock', 'flatDock'].includes(role),
  );
  for (const dated of [
    way,
    bridge,
    tunnel,
    roadsign,
    crossing,
    vehicle,
    stops,
    objects['way-object'],
  ].flat()) {
    Object.assign(dated, { introduced: 0, retired: DEFAULT_RETIRED });
  }
  for (const key of Object.keys(settings)) if (key.startsWith('starting_money')) delete settings[key];
  settings.starting_money = String(MONEY_CENTS);
}

function yearFor(object: PakObject): number {
  const dated = object.type === 'factory' ? object.building : object;
  if (!('introduced' in dated)) return USUAL_YEAR;
  const year = clamp(USUAL_YEAR, Math.ceil(dated.introduced / 12), Math.floor((dated.retired - 1) / 12));
  return clamp(year, WORLD_OPTION_LIMITS.year.min, WORLD_OPTION_LIMITS.year.max);
}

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
    const level = { towns: 0, industries: 0, hilliness: 0, water: 0, forest: 0, rivers: 0 };
    const options = {
      ...defaultWorldOptions(SANDBOX_SIDE, SANDBOX_SIDE, 1),
      ...level,
      year: yearFor(object),
    };
    const onProgress = proxy((fraction: number, step: string) => task.report(fraction * 0.9, step));
    const info = await worker.call((api) => api.create(options, onProgress));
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
