// Follows folders and files on disk through the File System Access API.

import { nameOfFiles, sourceFile, type Source, type SourceFile, type Watcher } from './source.ts';

/** What only some browsers have. */
interface Pickers {
  showDirectoryPicker?(): Promise<FileSystemDirectoryHandle>;
  showOpenFilePicker?(options: { multiple: boolean }): Promise<FileSystemFileHandle[]>;
}

type Folder = FileSystemDirectoryHandle & { values(): AsyncIterable<FileSystemHandle> };
type Droppable = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

const GLANCE_MS = 150;
/** A scan of everything rests this many times as long as it took. */
const REST_FACTOR = 3;
const MAX_FILES = 200_000;
const MAX_DEPTH = 32;

/** Null where the browser cannot; empty if the author cancels. */
export async function pickHandles(what: 'folder' | 'files'): Promise<FileSystemHandle[] | null> {
  const pickers = window as Pickers;
  try {
    if (what === 'files') return (await pickers.showOpenFilePicker?.({ multiple: true })) ?? null;
    return pickers.showDirectoryPicker ? [await pickers.showDirectoryPicker()] : null;
  } catch (error) {
    return error instanceof DOMException && error.name === 'AbortError' ? [] : null;
  }
}

/** Must be called while the drop event is being handled. Empty where the browser gives no handles. */
export async function droppedHandles({ items }: DataTransfer): Promise<FileSystemHandle[]> {
  const asked = [...items].map((item: Droppable) => item.getAsFileSystemHandle?.().catch(() => null));
  return (await Promise.all(asked)).flatMap((handle) => handle ?? []);
}

function rest(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

export class HandleSource implements Source {
  readonly name: string;
  readonly isLive = true;
  private readonly roots: FileSystemHandle[];
  private handles = new Map<string, FileSystemFileHandle>();
  private readonly files = new Map<string, SourceFile>();

  constructor(roots: FileSystemHandle[]) {
    this.roots = roots;
    this.name = nameOfFiles(roots.map(({ name }) => name));
  }

  async watch({ signal, onFiles, inFocus }: Watcher): Promise<void> {
    const tell = (): void => void (signal.aborted || onFiles([...this.files.values()]));
    await this.scan();
    tell();
    const repeat = async (look: () => Promise<boolean>): Promise<void> => {
      while (!signal.aborted) {
        const startMs = performance.now();
        if (await look()) tell();
        await rest(Math.max(GLANCE_MS, (performance.now() - startMs) * REST_FACTOR));
      }
    };
    // A folder that an editor is rewriting may fail one scan.
    await Promise.all([repeat(() => this.scan().catch(() => false)), repeat(() => this.look(inFocus()))]);
  }

  async write(path: string, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
    const handle = this.handles.get(path);
    if (!handle) throw new Error(`${path} is not a file on disk`);
    const stream = await handle.createWritable();
    await stream.write(bytes);
    await stream.close();
  }

  /** True if anything came, went or changed. */
  private async scan(): Promise<boolean> {
    const found = new Map<string, FileSystemFileHandle>();
    const visit = async (handle: FileSystemHandle, path: string, depth: number): Promise<void> => {
      if (handle.kind === 'file') return void found.set(path, handle as FileSystemFileHandle);
      if (depth > MAX_DEPTH) throw new Error(`its folders are nested more than ${MAX_DEPTH} deep`);
      for await (const child of (handle as Folder).values()) {
        if (found.size > MAX_FILES) throw new Error(`it holds more than ${MAX_FILES} files`);
        const isPassedOver = /^\.|^node_modules$|\.crswap$/.test(child.name);
        if (!isPassedOver) await visit(child, `${path}/${child.name}`, depth + 1);
      }
    };
    for (const root of this.roots) await visit(root, root.name, 0);
    this.handles = found;
    const gone = [...this.files.keys()].filter((path) => !found.has(path));
    for (const path of gone) this.files.delete(path);
    return (await this.look([...found.keys()])) || gone.length > 0;
  }

  private async look(paths: string[]): Promise<boolean> {
    const changes = paths.map(async (path) => {
      const file = await this.handles
        .get(path)
        ?.getFile()
        .catch(() => undefined);
      const known = this.files.get(path);
      if (!file || (file.size === known?.size && file.lastModified === known.modifiedMs)) return false;
      this.files.set(path, sourceFile(path, file));
      return true;
    });
    return (await Promise.all(changes)).includes(true);
  }
}
