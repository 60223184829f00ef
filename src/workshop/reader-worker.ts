// The worker that reads, checks and compiles an author's files, and tells the page what has changed.

import { expose, transfer } from 'comlink';
import { InputError } from '../base/errors.ts';
import { readBundle, writeBundle } from '../pak/bundle.ts';
import { isError, type Finding } from '../pak/check/findings.ts';
import type { Progress } from '../pak/draft.ts';
import { unzipFiles, type PakFile } from '../pak/files.ts';
import { normalisePath } from '../pak/folder.ts';
import { requirePlayable } from '../pak/load.ts';
import type { Entry } from '../pak/project/entry.ts';
import { Memo } from '../pak/project/memo.ts';
import { Project, type ProjectState } from '../pak/project/project.ts';
import type { Catalog, PackedImage } from '../pak/types/index.ts';
import { writePak, type CompiledPak } from '../pak/write/pak.ts';
import type { SourceFile } from './files/source.ts';

/** An entry as the page needs it. `line` is 0 for a compiled object. */
export interface Item extends Omit<Entry, 'section'> {
  line: number;
}

export interface Changes extends Pick<ProjectState, 'paths' | 'tileSize' | 'rules'> {
  /** A number stands for the item that had this place the last time. */
  items: (Item | number)[];
  /** They follow those sent before. */
  images: PackedImage[];
  findings: Finding[];
  /** Null while it is the same. */
  foundation: Catalog | null;
}

export interface ReaderApi {
  open(name: string, base: Blob | null): Promise<void>;
  /** Of two files with one path the later counts. */
  update(files: SourceFile[], size: number | undefined, onProgress: Progress): Promise<Changes>;
  read(path: string): Promise<Uint8Array>;
  compile(): CompiledPak;
  /** Throws unless a game can be played on it. */
  bundle(): Uint8Array;
}

const REPORT_INTERVAL_MS = 150;

let project = new Project('');
let projectName = '';
let last: ProjectState | undefined;
let imagesSent = 0;
const archives = new Memo<string, PakFile[]>();

async function bytesOf(content: Blob | string): Promise<Uint8Array> {
  const source = typeof content === 'string' ? await fetch(content, { cache: 'no-store' }) : content;
  if (source instanceof Response && !source.ok) throw new Error(`the server answered ${source.status}`);
  return new Uint8Array(await source.arrayBuffer());
}

async function unpack({ content, ...file }: SourceFile): Promise<PakFile[]> {
  // An archive within a folder is somebody's backup.
  if (!/^[^/]*\.zip$/i.test(file.path)) return [{ ...file, read: () => bytesOf(content) }];
  const stamp = `${file.size} ${file.modifiedMs}`;
  return archives.get(file.path, stamp, async () => unzipFiles(file.path, await bytesOf(content)));
}

function throttled(onProgress: Progress): Progress {
  let dueMs = performance.now() + REPORT_INTERVAL_MS;
  return (fraction, file) => {
    if (performance.now() < dueMs) return;
    dueMs = performance.now() + REPORT_INTERVAL_MS;
    onProgress(fraction, file);
  };
}

function changesTo(state: ProjectState): Changes {
  const { entries, findings, paths, tileSize, rules } = state;
  const places = new Map(last?.entries.map((entry, place) => [entry, place]));
  const items = entries.map((entry) => {
    const { section, ...rest } = entry;
    return places.get(entry) ?? { ...rest, line: section?.line ?? 0 };
  });
  const added = project.images.count - imagesSent;
  const images = Array.from({ length: added }, (_, index) => project.images.packed(imagesSent + index));
  const foundation = state.foundation === last?.foundation ? null : state.foundation;
  [last, imagesSent] = [state, project.images.count];
  return { items, images, findings, foundation, paths, tileSize, rules };
}

function current(): ProjectState {
  if (!last) throw new InputError(projectName, 'it has not been read yet');
  return last;
}

expose({
  async open(name, base) {
    projectName = name;
    project = new Project(name, base ? readBundle(name, await bytesOf(base)) : undefined);
  },
  async update(given, size, onProgress) {
    const unpacked = (await Promise.all(given.map(unpack))).flat();
    const files = new Map(unpacked.map((file) => [normalisePath(file.path), file]));
    return changesTo(await project.update([...files.values()], { size, onProgress: throttled(onProgress) }));
  },
  // A copy, since a view would bring its whole archive along.
  read: async (path) => new Uint8Array(await project.read(path)),
  compile() {
    const { entries, findings } = current();
    const error = findings.filter(isError).find(({ file }) => !/\.pak$/i.test(file));
    if (error) throw new InputError(`${error.file}:${error.line}`, error.message);
    const sources = entries.filter(({ section }) => section);
    if (sources.length === 0) throw new InputError(projectName, 'it holds no objects in .dat files');
    const compiled = writePak(sources, project.images);
    return transfer(compiled, [compiled.bytes.buffer]);
  },
  bundle() {
    const bytes = writeBundle(requirePlayable(project.pakset(current())));
    return transfer(bytes, [bytes.buffer]);
  },
} satisfies ReaderApi);
