// Finds the PNG files that dats refer to, and keeps the last few of them decoded.

import { messageOf } from '../../base/errors.ts';
import { readWithinLimit } from '../draft.ts';
import { folderOf, normalisePath, type FolderFile } from '../folder.ts';
import { decodePng, pngSize, type Sheet, type SheetSize } from './png.ts';

const KEPT_BYTES = 128 * 1024 * 1024;

export class Sheets {
  private readonly byPath = new Map<string, FolderFile>();
  private readonly sizes = new WeakMap<FolderFile, SheetSize | null>();
  /** Least recently used first. */
  private readonly decoded = new Map<FolderFile, Sheet | Error>();

  constructor(files: FolderFile[]) {
    this.use(files);
  }

  /** What is known of the files that stay is kept. */
  use(files: FolderFile[]): void {
    this.byPath.clear();
    // An exact match wins over one that differs in letter case.
    for (const file of files) this.byPath.set(file.key, file);
    for (const file of files) this.byPath.set(file.path, file);
  }

  find(dat: FolderFile, reference: string): FolderFile | undefined {
    const path = normalisePath(folderOf(dat.path) + reference);
    return this.byPath.get(path) ?? this.byPath.get(path.toLowerCase());
  }

  pathsIn(folder: string): string[] {
    return [...this.byPath.values()].map(({ path }) => path).filter((path) => folderOf(path) === folder);
  }

  /** Null if it cannot be read; `load` tells why. */
  async measure(file: FolderFile): Promise<SheetSize | null> {
    if (!this.sizes.has(file))
      this.sizes.set(
        file,
        await readWithinLimit(file)
          .then(pngSize)
          .catch(() => null),
      );
    return this.sizes.get(file) ?? null;
  }

  async load(file: FolderFile): Promise<Sheet | Error> {
    const sheet =
      this.decoded.get(file) ??
      (await readWithinLimit(file)
        .then(decodePng)
        .catch((error: unknown) => new Error(`${file.path} cannot be read: ${messageOf(error)}`)));
    this.decoded.delete(file);
    this.decoded.set(file, sheet);
    let kept = 0;
    for (const [other, pixels] of [...this.decoded].reverse()) {
      kept += pixels instanceof Error ? 0 : pixels.rgba.length;
      if (kept > KEPT_BYTES && other !== file) this.decoded.delete(other);
    }
    return sheet;
  }
}
