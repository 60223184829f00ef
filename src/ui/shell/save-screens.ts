// Saving, loading, exporting and importing, as the player meets them.

import { html, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { repeat } from 'lit-html/directives/repeat.js';
import { Download, Trash2, Upload } from 'lucide';
import { messageOf } from '../../base/errors.ts';
import { confirmDialog, openDialog } from '../kit/dialog.ts';
import { formatDate } from '../kit/format.ts';
import { icon } from '../kit/icon.ts';
import { toast } from '../kit/toast.ts';
import { deleteSave, listSaves, namedSaveId, readSave, type SaveEntry } from '../storage/saves.ts';
import { downloadSave, pickFiles, SAVE_ENDING } from './files.ts';
import { stage, type Game } from './game.ts';
import { importGame, loadStoredGame } from './launch.ts';
import { dateAndCash, saveCard, titleOf } from './save-card.ts';
import { explainFailure } from './task.ts';

const MAX_NAME_LENGTH = 60;

async function saveAs(game: Game, name: string): Promise<boolean> {
  try {
    await game.saver.saveAs(name);
    toast(`Saved as “${name}”.`, 'success');
    return true;
  } catch (error) {
    explainFailure('The game was not saved', error);
    return false;
  }
}

export async function quickSave(): Promise<void> {
  try {
    await stage.getState().game?.saver.quickSave();
    toast('Game saved.', 'success');
  } catch (error) {
    explainFailure('The game was not saved', error);
  }
}

export async function exportGame({ session, saver }: Game): Promise<void> {
  try {
    const { bytes, summary } = await session.save();
    downloadSave(saver.name ?? `${summary.company}, ${formatDate(summary.month)}`, bytes);
  } catch (error) {
    explainFailure('The game was not exported', error);
  }
}

export async function pickGameToImport(): Promise<void> {
  const [picked] = await pickFiles({ accept: `${SAVE_ENDING},.sve` });
  if (picked) await importGame(picked.file);
}

function suggestName(saves: SaveEntry[]): string {
  for (let count = 1; ; count++) {
    const name = count === 1 ? 'My game' : `My game ${count}`;
    if (!saves.some(({ id }) => id === namedSaveId(name))) return name;
  }
}

async function mayReplace(name: string): Promise<boolean> {
  // Listed anew, since another tab may have saved meanwhile.
  const old = (await listSaves().catch(() => [])).find(({ id }) => id === namedSaveId(name));
  if (!old) return true;
  const message = `The game saved under this name (${dateAndCash(old)}) will be overwritten.`;
  return confirmDialog({ title: `Replace “${old.name}”?`, message, action: 'Replace' });
}

export async function openSaveScreen(game: Game): Promise<void> {
  const saves = (await listSaves().catch(() => [])).filter(({ kind }) => kind === 'named');
  let name = game.saver.name ?? suggestName(saves);
  let isSaving = false;

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    isSaving = true;
    dialog.update();
    if ((await mayReplace(name.trim())) && (await saveAs(game, name.trim()))) dialog.close();
    isSaving = false;
    dialog.update();
  }

  function setName(next: string): void {
    name = next;
    dialog.update();
  }

  const row = (entry: SaveEntry): TemplateResult =>
    html`<li class="card">
      <button class="card-main" @click=${() => setName(entry.name)}>${saveCard(entry)}</button>
    </li>`;

  const dialog = openDialog({
    title: 'Save game',
    widthRem: 32,
    content: () => html`
      <form class="save-form" @submit=${submit}>
        <label class="field">
          <span class="eyebrow">Name</span>
          <input
            autofocus
            maxlength=${MAX_NAME_LENGTH}
            .value=${live(name)}
            @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
            @input=${(event: Event) => setName((event.target as HTMLInputElement).value)}
          />
        </label>
        <button class="button primary" ?disabled=${name.trim() === '' || isSaving}>Save</button>
      </form>
      <div class="field" ?hidden=${saves.length === 0}>
        <span class="eyebrow">Or replace one</span>
        <ul class="cards">
          ${saves.map(row)}
        </ul>
      </div>
    `,
  });
}

export async function openLoadScreen(): Promise<void> {
  let saves: SaveEntry[] = [];
  let emptyText = 'No saved games yet.';

  async function refresh(): Promise<void> {
    saves = await listSaves().catch((error: unknown) => {
      emptyText = messageOf(error);
      return [];
    });
  }

  async function remove(entry: SaveEntry): Promise<void> {
    const message = `This save (${dateAndCash(entry)}) will be gone for good.`;
    const title = `Delete “${titleOf(entry)}”?`;
    if (!(await confirmDialog({ title, message, action: 'Delete', danger: true }))) return;
    await deleteSave(entry.id).catch((error: unknown) => explainFailure('The save was not deleted', error));
    await refresh();
    dialog.update();
  }

  await refresh();
  const dialog = openDialog({
    title: 'Load game',
    widthRem: 36,
    content: () => html`
      <p class="empty well muted" ?hidden=${saves.length > 0}>${emptyText}</p>
      <ul class="cards" ?hidden=${saves.length === 0}>
        ${repeat(
          saves,
          ({ id }) => id,
          (entry) => loadRow(entry, () => void remove(entry)),
        )}
      </ul>
      <div class="dialog-actions">
        <span class="muted hint">You can also drop a ${SAVE_ENDING} file anywhere.</span>
        <button class="button" @click=${pickGameToImport}>${icon(Upload)} Import a file</button>
      </div>
    `,
  });
  await dialog.closed;
}

function loadRow(entry: SaveEntry, remove: () => void): TemplateResult {
  const title = titleOf(entry);
  const download = (): Promise<void> =>
    readSave(entry).then(
      (bytes) => downloadSave(title, bytes),
      (error: unknown) => explainFailure('The game was not exported', error),
    );
  return html`<li class="card">
    <button class="card-main" @click=${() => loadStoredGame(entry)}>${saveCard(entry)}</button>
    <button class="button icon-only" title="Export" aria-label="Export ${title}" @click=${download}>
      ${icon(Download)}
    </button>
    <button class="button icon-only" title="Delete" aria-label="Delete ${title}" @click=${remove}>
      ${icon(Trash2)}
    </button>
  </li>`;
}
