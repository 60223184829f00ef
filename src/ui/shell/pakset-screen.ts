// The list of paksets: choose, install, extend and remove them.

import { html, nothing, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { FileArchive, FolderOpen, PackageOpen, Plus, Trash2, TriangleAlert } from 'lucide';
import { confirmDialog, openDialog } from '../kit/dialog.ts';
import { formatBytes, formatCount } from '../kit/format.ts';
import { icon } from '../kit/icon.ts';
import { deletePakset } from '../storage/paksets.ts';
import { listSaves } from '../storage/saves.ts';
import { pickFiles } from './files.ts';
import { installations, installFiles } from './install.ts';
import { choose, chosenIn, findForSave, listLibrary, type Shelved } from './library.ts';
import { explainFailure } from './task.ts';

export async function openPaksetScreen(): Promise<void> {
  let library: Shelved[] = [];

  async function refresh(): Promise<void> {
    try {
      library = await listLibrary();
      dialog.update();
    } catch (error) {
      explainFailure('The paksets could not be listed', error);
    }
  }

  const dialog = openDialog({
    title: 'Paksets',
    widthRem: 38,
    content: () => html`
      <p class="muted">A pakset holds the land, buildings and vehicles. New games use the one you choose.</p>
      <ul class="cards">
        ${library.map((entry) => row(library, entry, refresh))}
      </ul>
      ${dropZone()}
    `,
  });
  const stopListening = installations.subscribe(() => void refresh());
  await refresh();
  await dialog.closed.then(stopListening);
}

function dropZone(): TemplateResult {
  const pickZip = async (): Promise<unknown> => installFiles(await pickFiles({ accept: '.zip' }));
  const pickFolder = async (): Promise<unknown> => installFiles(await pickFiles({ folder: true }));
  return html`<div class="drop-zone">
    ${icon(PackageOpen)}
    <strong>Drop a Simutrans pakset here, as a folder or a zip</strong>
    <span class="muted">Compiled .pak files or .dat and .png sources. It stays in this browser.</span>
    <div class="dialog-actions">
      <button class="button" @click=${pickZip}>${icon(FileArchive)} Choose a zip</button>
      <button class="button" @click=${pickFolder}>${icon(FolderOpen)} Choose a folder</button>
    </div>
  </div>`;
}

function row(library: Shelved[], entry: Shelved, refresh: () => Promise<void>): TemplateResult {
  const { name, isBuiltIn, addOns } = entry;
  const facts = [
    formatCount(entry.objectCount, 'object'),
    `${entry.tileSize} px tiles`,
    formatBytes(entry.byteCount),
  ];
  const select = (): void => {
    choose(library, entry);
    void refresh();
  };
  const add = async (): Promise<unknown> =>
    installFiles(await pickFiles({ accept: '.pak,.zip,.dat,.png,.tab', multiple: true }), entry);
  const removeButton = html`<button
    class="button icon-only"
    title="Remove"
    aria-label="Remove ${name}"
    @click=${() => remove(library, entry).then(refresh)}
  >
    ${icon(Trash2)}
  </button>`;

  return html`<li class="card pakset" .addOnTarget=${entry}>
    <label class="card-main">
      <input type="radio" name="pakset" .checked=${live(chosenIn(library) === entry)} @change=${select} />
      <span class="card-text">
        <span class="card-title">
          <strong class="truncate">${name}</strong>
          ${isBuiltIn ? html`<span class="badge">Built in</span>` : nothing}
        </span>
        <span class="muted">${facts.join(' · ')}</span>
        ${addOns.length > 0 ? html`<span class="muted">With ${addOns.join(', ')}</span>` : nothing}
      </span>
    </label>
    <button
      class="button quiet small"
      title="Or drop add-ons on this row"
      aria-label="Add-ons for ${name}"
      @click=${add}
    >
      ${icon(Plus)} Add-ons
    </button>
    ${isBuiltIn ? nothing : removeButton} ${warningsOf(entry)}
  </li>`;
}

function warningsOf({ warnings }: Shelved): unknown {
  if (warnings.length === 0) return nothing;
  return html`<details class="pakset-warnings">
    <summary>${icon(TriangleAlert)} ${formatCount(warnings.length, 'warning')}</summary>
    <ul class="well" tabindex="0">
      ${warnings.map((warning) => html`<li>${warning}</li>`)}
    </ul>
  </details>`;
}

async function remove(library: Shelved[], entry: Shelved): Promise<void> {
  const saves = await listSaves().catch(() => []);
  const count = saves.filter(({ summary }) => findForSave(library, summary) === entry).length;
  const message =
    count > 0
      ? `It is used by ${formatCount(count, 'saved game')}. Saves are kept, but need it installed again to open.`
      : 'You can install it again at any time.';
  if (!(await confirmDialog({ title: `Remove ${entry.name}?`, message, action: 'Remove', danger: true })))
    return;
  await deletePakset(entry.name).catch((error: unknown) =>
    explainFailure('The pakset was not removed', error),
  );
}
