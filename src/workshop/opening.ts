// The ways to open files in the workshop: pickers, drops and the folder that the server offers.

import { confirmDialog } from '../ui/kit/dialog.ts';
import { droppedFiles, pickFiles, type PickedFile } from '../ui/shell/files.ts';
import type { Shelved } from '../ui/shell/library.ts';
import { explainFailure } from '../ui/shell/task.ts';
import { HandleSource, droppedHandles, pickHandles } from './files/handles.ts';
import { pickedSource, type Source } from './files/source.ts';
import { refresh, state } from './state.ts';
import { Workspace } from './workspace.ts';

export async function openSource(source: Source): Promise<void> {
  const { workspace } = state.getState();
  const edited = [...(workspace?.edits.keys() ?? [])];
  const message = `What you changed here in ${edited.join(', ')} is not saved.`;
  const question = { title: 'Discard your edits?', message, action: 'Discard', danger: true };
  if (edited.length > 0 && !(await confirmDialog(question))) return;
  workspace?.close();
  state.setState({ workspace: new Workspace(source, null, refresh), chosen: '', picture: '', place: null });
}

export function setBase(workspace: Workspace, base: Shelved | null): void {
  workspace.close();
  state.setState({ workspace: new Workspace(workspace.source, base, refresh, workspace) });
}

async function openPicked(picked: PickedFile[]): Promise<void> {
  if (picked.length > 0) await openSource(pickedSource(picked));
}

export async function pickAndOpen(what: 'folder' | 'files'): Promise<void> {
  const handles = await pickHandles(what);
  if (handles === null) await openPicked(await pickFiles({ multiple: true, folder: what === 'folder' }));
  else if (handles.length > 0) await openSource(new HandleSource(handles));
}

export function openDrops(): void {
  const carriesFiles = ({ dataTransfer }: DragEvent): boolean =>
    dataTransfer?.types.includes('Files') ?? false;
  window.addEventListener('dragover', (event) => carriesFiles(event) && event.preventDefault());
  const drop = (event: DragEvent): void => {
    if (!event.dataTransfer || !carriesFiles(event)) return;
    event.preventDefault();
    // The editor would paste a dropped file's text.
    event.stopPropagation();
    Promise.all([droppedHandles(event.dataTransfer), droppedFiles(event.dataTransfer)])
      .then(([handles, picked]) =>
        handles.length > 0 ? openSource(new HandleSource(handles)) : openPicked(picked),
      )
      .catch((error: unknown) => explainFailure('The files could not be read', error));
  };
  window.addEventListener('drop', drop, { capture: true });
}
