// An opened source: it feeds the files and the page's edits to the worker, and holds what comes back.

import { proxy } from 'comlink';
import { messageOf } from '../base/errors.ts';
import { decodeText, encodeText } from '../base/text.ts';
import { normalisePath } from '../pak/folder.ts';
import { bundleOf, type Shelved } from '../ui/shell/library.ts';
import { WorkerLink } from '../ui/shell/worker-link.ts';
import { withChanges, type Contents } from './contents.ts';
import { download } from './files/download.ts';
import type { Source, SourceFile } from './files/source.ts';
import type { ReaderApi } from './reader-worker.ts';

/** A dat as edited in the page. It stands in for the file until it is saved or reverted. */
export interface Edit {
  text: string;
  /** Of the file when the editing began. */
  stamp: string;
  revision: number;
}

let revisions = 0;

export class Workspace {
  readonly source: Source;
  readonly base: Shelved | null;
  readonly worker: WorkerLink<ReaderApi>;
  readonly edits: Map<string, Edit>;
  contents: Contents | null = null;
  /** From 0 to 1 while a reading takes long; otherwise null. */
  progress: number | null = 0;
  fault = '';
  /** In place of the inferred tile size. */
  size: number | undefined;
  /** The files behind what is on screen. */
  inFocus: string[] = [];
  private readonly onChange: () => void;
  private readonly lifetime = new AbortController();
  private files = new Map<string, SourceFile>();
  private isReading = false;
  private isStale = false;

  /** `earlier` is the same source's workspace over another base: its edits and size carry over. */
  constructor(source: Source, base: Shelved | null, onChange: () => void, earlier?: Workspace) {
    this.source = source;
    this.base = base;
    this.onChange = onChange;
    this.edits = earlier?.edits ?? new Map();
    this.size = earlier?.size;
    const thread = new Worker(new URL('./reader-worker.ts', import.meta.url), { type: 'module' });
    this.worker = new WorkerLink<ReaderApi>(thread, this.lifetime.signal);
    this.start().catch((error: unknown) => this.fail(error));
  }

  close(): void {
    this.lifetime.abort();
  }

  setSize(size: number | undefined): void {
    this.size = size;
    void this.reread();
  }

  /** Changes whenever the file on disk, or the archive that holds it, does. */
  stampOf(path: string): string {
    const file = this.files.get(path) ?? this.files.values().next().value;
    return `${file?.size} ${file?.modifiedMs}`;
  }

  read(path: string): Promise<Uint8Array> {
    return this.worker.call((api) => api.read(path));
  }

  async textOf(path: string): Promise<string> {
    return this.edits.get(path)?.text ?? decodeText(await this.read(path));
  }

  edit(path: string, text: string): void {
    const stamp = this.edits.get(path)?.stamp ?? this.stampOf(path);
    this.edits.set(path, { text, stamp, revision: ++revisions });
    void this.reread();
  }

  revert(path: string): void {
    this.edits.delete(path);
    void this.reread();
  }

  /** False for a file in an archive, or where the browser may not write. */
  canWrite(path: string): boolean {
    return Boolean(this.source.write) && this.files.has(path);
  }

  /** Writes the edited file in place, or else downloads it. */
  async save(path: string): Promise<void> {
    const edit = this.edits.get(path);
    if (!edit) return;
    if (!this.canWrite(path)) return download(path, edit.text);
    const bytes = new Uint8Array(encodeText(edit.text));
    await this.source.write?.(path, bytes);
    // The saved text serves until the source reports the new file.
    this.files.set(path, {
      path,
      size: bytes.length,
      modifiedMs: -edit.revision,
      content: new Blob([bytes]),
    });
    if (this.edits.get(path) === edit) this.revert(path);
  }

  private async start(): Promise<void> {
    const base = this.base && (await bundleOf(this.base));
    await this.worker.call((api) => api.open(this.source.name, base));
    await this.source.watch({
      signal: this.lifetime.signal,
      inFocus: () => this.inFocus,
      onFiles: (files) => {
        this.files = new Map(files.map((file) => [normalisePath(file.path), file]));
        void this.reread();
      },
    });
  }

  /** Changes that come during a reading are gathered into one more. */
  private async reread(): Promise<void> {
    this.isStale = true;
    if (this.isReading) return;
    this.isReading = true;
    while (this.isStale && !this.lifetime.signal.aborted) {
      this.isStale = false;
      await this.readOnce().catch((error: unknown) => this.fail(error));
    }
    this.isReading = false;
  }

  private async readOnce(): Promise<void> {
    const edited = [...this.edits].map(([path, { text, revision }]): SourceFile => {
      const content = new Blob([text]);
      return { path, size: content.size, modifiedMs: -revision, content };
    });
    const onProgress = proxy((fraction: number) => {
      if (!this.isReading) return;
      this.progress = fraction;
      this.onChange();
    });
    const files = [...this.files.values(), ...edited];
    const changes = await this.worker.call((api) => api.update(files, this.size, onProgress));
    this.contents = withChanges(this.contents, changes);
    [this.progress, this.fault] = [null, ''];
    this.onChange();
  }

  private fail(error: unknown): void {
    if (this.lifetime.signal.aborted) return;
    [this.progress, this.fault] = [null, messageOf(error)];
    this.onChange();
  }
}
