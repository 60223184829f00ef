// Where an author's files come from: picked once, or served by `waybill play --pak`.

import type { PickedFile } from '../../ui/shell/files.ts';

export interface SourceFile {
  path: string;
  size: number;
  modifiedMs: number;
  /** The bytes, or an address to fetch them from. */
  content: Blob | string;
}

export interface Watcher {
  signal: AbortSignal;
  /** Gets all the files: at first, and whenever one has changed. */
  onFiles(files: SourceFile[]): void;
  /** The files behind what is on screen, which are worth looking at more often. */
  inFocus(): string[];
}

export interface Source {
  name: string;
  /** Whether changes on disk are seen. */
  isLive: boolean;
  /** Settles when there will be no further news. */
  watch(watcher: Watcher): Promise<void>;
  /** Absent where the page may not write. */
  write?(path: string, bytes: Uint8Array<ArrayBuffer>): Promise<void>;
}

/** `waybill play --pak` puts this header on its pakset to say that it serves the files too. */
const SERVED_HEADER = 'Waybill-Source';
const SERVED_FILES = 'source/';

export function sourceFile(path: string, file: File): SourceFile {
  return { path, size: file.size, modifiedMs: file.lastModified, content: file };
}

export function nameOfFiles(paths: string[]): string {
  const tops = [...new Set(paths.map((path) => path.split('/')[0]))];
  return tops.length === 1 ? tops[0] : (tops.find((top) => /\.(dat|pak|zip)$/i.test(top)) ?? tops[0]);
}

export function pickedSource(picked: PickedFile[]): Source {
  return {
    name: nameOfFiles(picked.map(({ path }) => path)),
    isLive: false,
    watch: async ({ onFiles }) => onFiles(picked.map(({ path, file }) => sourceFile(path, file))),
  };
}

/** Null on an ordinary site. */
export async function servedSource(): Promise<Source | null> {
  const response = await fetch('pakset.bundle', { method: 'HEAD' }).catch(() => null);
  const name = response?.headers.get(SERVED_HEADER);
  return name ? { name: decodeURIComponent(name), isLive: true, watch: watchServed } : null;
}

async function watchServed({ signal, onFiles }: Watcher): Promise<void> {
  for (let known = ''; !signal.aborted;) {
    // The server answers once the folder differs from the known state, or after a while.
    const response = await fetch(`${SERVED_FILES}?since=${known}`, { signal });
    if (!response.ok) throw new Error(await response.text());
    const { state, files } = (await response.json()) as {
      state: string;
      files: Omit<SourceFile, 'content'>[];
    };
    if (state === known) continue;
    known = state;
    const folder = new URL(SERVED_FILES, location.href).href;
    onFiles(files.map((file) => ({ ...file, content: folder + encodeURIComponent(file.path) })));
  }
}
