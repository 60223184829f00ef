// Takes files dropped anywhere on the page: a save opens, a pakset or an add-on installs.

import { html, render } from 'lit-html';
import { PackageOpen } from 'lucide';
import { icon } from '../kit/icon.ts';
import { toast } from '../kit/toast.ts';
import { droppedFiles, type PickedFile } from './files.ts';
import { installFiles } from './install.ts';
import { importGame } from './launch.ts';
import type { Shelved } from './library.ts';
import { explainFailure, isBusy } from './task.ts';

/** An element with this property takes add-ons for that pakset. */
export interface AddOnTarget extends Element {
  addOnTarget?: Shelved;
}

const PAKSET_FILE = /\.(zip|pak|dat|tab)$/i;

function targetOf(event: DragEvent): Shelved | undefined {
  return event
    .composedPath()
    .map((node) => (node as AddOnTarget).addOnTarget)
    .find(Boolean);
}

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes('Files') ?? false;
}

async function open(files: PickedFile[], target: Shelved | undefined): Promise<void> {
  if (files.length === 0) return toast('That folder is empty.', 'error');
  const isPakset = files.some(({ path }) => path.includes('/') || PAKSET_FILE.test(path));
  if (isPakset) await installFiles(files, target);
  else if (files.length > 1) toast('Drop one saved game at a time.', 'error');
  else await importGame(files[0].file);
}

export function acceptDrops(): void {
  const hint = Object.assign(document.createElement('div'), { className: 'drop-hint', popover: 'manual' });
  document.body.append(hint);
  let entered: EventTarget | null = null;

  window.addEventListener('dragenter', (event) => (entered = event.target));
  window.addEventListener('dragleave', (event) => event.target === entered && hint.togglePopover(false));
  window.addEventListener('dragover', (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    const target = targetOf(event);
    const text = target ? `Drop to add to ${target.name}` : 'Drop a saved game, a pakset or an add-on';
    render(html`<p>${icon(PackageOpen)}${text}</p>`, hint);
    hint.togglePopover(true);
  });
  window.addEventListener('drop', (event) => {
    if (!event.dataTransfer || !carriesFiles(event)) return;
    event.preventDefault();
    hint.togglePopover(false);
    if (isBusy()) return toast('Wait until this has finished, then drop it again.');
    const target = targetOf(event);
    droppedFiles(event.dataTransfer)
      .then((files) => open(files, target))
      .catch((error: unknown) => explainFailure('The files could not be read', error));
  });
}
