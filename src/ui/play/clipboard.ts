// Copies areas of the map, and keeps the browser's named blueprints in step with the palette.

import type { Point } from '../../base/direction.ts';
import { messageOf } from '../../base/errors.ts';
import { isBlank, type Blueprint } from '../../worker/protocol.ts';
import { confirmDialog } from '../kit/dialog.ts';
import { toast } from '../kit/toast.ts';
import { deleteBlueprint, listBlueprints, writeBlueprint } from '../storage/blueprints.ts';
import type { Play } from './context.ts';
import { askName } from './name-dialog.ts';

export const COPY_ITEM = 'copy';
export const PASTE_ITEM = 'paste';

export function idOfBlueprint(name: string): string {
  return `blueprint ${name}`;
}

function take({ state }: Play, item: string): void {
  state.setState({ activity: { kind: 'build', palette: 'blueprints', item } });
}

export function startCopying(play: Play): void {
  take(play, COPY_ITEM);
}

export function startPasting(play: Play): void {
  if (play.state.getState().clipboard) take(play, PASTE_ITEM);
  else toast('Nothing has been copied yet. Press Ctrl+C and drag over an area.');
}

export async function copyArea(play: Play, corner: Point, opposite: Point): Promise<void> {
  const clipboard = await play.session.copyArea(corner, opposite);
  if (isBlank(clipboard)) return toast('There is nothing of yours to copy there.');
  play.state.setState({ clipboard });
  take(play, PASTE_ITEM);
}

/** Where the browser stores nothing there are none, and the player is told on trying to keep one. */
export async function loadBlueprints({ session, state }: Play): Promise<void> {
  state.setState({ blueprints: await listBlueprints(session.pakset.catalog.name).catch(() => []) });
}

async function changeStored(play: Play, change: Promise<void>, nextItem: string): Promise<void> {
  try {
    await change;
  } catch (error) {
    return toast(messageOf(error), 'error');
  }
  await loadBlueprints(play);
  take(play, nextItem);
}

export async function keepBlueprint(play: Play, blueprint: Blueprint): Promise<void> {
  const name = await askName('Keep as blueprint', 'Keep');
  if (name === null) return;
  await loadBlueprints(play);
  if (play.state.getState().blueprints.some((other) => other.name === name)) {
    const message = `You have a blueprint named “${name}” already.`;
    if (!(await confirmDialog({ title: 'Replace blueprint?', message, action: 'Replace', danger: true })))
      return;
  }
  const pakset = play.session.pakset.catalog.name;
  await changeStored(play, writeBlueprint(pakset, { name, blueprint }), idOfBlueprint(name));
}

export async function forgetBlueprint(play: Play, name: string): Promise<void> {
  const message = `“${name}” will be gone from all your games.`;
  if (!(await confirmDialog({ title: 'Delete blueprint?', message, action: 'Delete', danger: true }))) return;
  await changeStored(play, deleteBlueprint(play.session.pakset.catalog.name, name), COPY_ITEM);
}
