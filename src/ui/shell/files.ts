// Files on their way in and out of the page: pickers, dropped folders and downloads.

import { InputError } from '../../base/errors.ts';

export interface PickedFile {
  /** With the dropped folder's name in front, if it came in one. */
  path: string;
  file: File;
}

const MAX_FILES = 200_000;
const DOWNLOAD_LIFETIME_MS = 60_000;

/** Empty if the player cancels. */
export function pickFiles(kind: {
  accept?: string;
  multiple?: boolean;
  folder?: boolean;
}): Promise<PickedFile[]> {
  const { accept = '', multiple = false, folder = false } = kind;
  const input = document.createElement('input');
  Object.assign(input, { type: 'file', accept, multiple, webkitdirectory: folder });
  return new Promise((resolve) => {
    input.addEventListener('cancel', () => resolve([]));
    input.addEventListener('change', () => {
      resolve([...(input.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file })));
    });
    input.click();
  });
}

/** Must be called while the drop event is being handled: the browser empties `transfer` afterwards. */
export async function droppedFiles(transfer: DataTransfer): Promise<PickedFile[]> {
  const items = [...transfer.items].map((item) => ({
    entry: item.webkitGetAsEntry(),
    file: item.getAsFile(),
  }));
  const found: PickedFile[] = [];
  for (const { entry, file } of items) {
    if (entry?.isDirectory) await collect(entry, found);
    else if (file) found.push({ path: file.name, file });
  }
  return found;
}

async function collect(entry: FileSystemEntry, found: PickedFile[]): Promise<void> {
  const path = entry.fullPath.slice(1);
  if (found.length >= MAX_FILES) {
    throw new InputError(path.split('/')[0], `it holds more than ${MAX_FILES} files`);
  }
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => {
      (entry as FileSystemFileEntry).file(resolve, ({ message }) => reject(new InputError(path, message)));
    });
    found.push({ path, file });
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    // A folder is handed over in batches, the last of them empty.
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return;
    await Promise.all(
      batch.filter(({ name }) => !name.startsWith('.')).map((child) => collect(child, found)),
    );
  }
}

export const SAVE_ENDING = '.waybill';

export function downloadSave(name: string, bytes: Uint8Array): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/octet-stream' }));
  link.download = name.replace(/[\\/:*?"<>|]+/g, '-') + SAVE_ENDING;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME_MS);
}
