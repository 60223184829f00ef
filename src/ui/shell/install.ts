// Installs files as a pakset, or as add-ons to one.

import { proxy } from 'comlink';
import { createStore } from 'zustand/vanilla';
import { InputError } from '../../base/errors.ts';
import { confirmDialog } from '../kit/dialog.ts';
import { formatCount } from '../kit/format.ts';
import { toast } from '../kit/toast.ts';
import { writePakset } from '../storage/paksets.ts';
import type { PickedFile } from './files.ts';
import { bundleOf, choose, chosenIn, forgetOpened, listLibrary, type Shelved } from './library.ts';
import type { Compiled, PaksetWorkerApi } from './pakset-worker.ts';
import { runTask, type Task } from './task.ts';
import { Cancelled, WorkerLink } from './worker-link.ts';

/** Counts installations, for the screens that list paksets. */
export const installations = createStore(() => 0);

interface Job {
  name: string;
  worker: WorkerLink<PaksetWorkerApi>;
  library: Shelved[];
  task: Task;
}

function nameOf(files: PickedFile[]): string {
  const tops = [...new Set(files.map(({ path }) => path.split('/')[0]))];
  return tops.length === 1 ? tops[0] : `${tops[0]} and ${tops.length - 1} more`;
}

function progressOf(task: Task): (fraction: number, file: string) => void {
  return proxy((fraction: number, file: string) => {
    task.report(fraction * 0.9, file ? `Reading ${file.split('/').at(-1)}` : 'Packing');
  });
}

/** Add-ons join `target`, or else the chosen pakset. True if something was installed. */
export async function installFiles(files: PickedFile[], target?: Shelved): Promise<boolean> {
  if (files.length === 0) return false;
  const name = nameOf(files);
  const done = await runTask(
    { title: `Installing ${name}`, failure: 'Nothing was installed' },
    async (task) => {
      const thread = new Worker(new URL('./pakset-worker.ts', import.meta.url), { type: 'module' });
      const worker = new WorkerLink<PaksetWorkerApi>(thread, task.signal);
      try {
        const [library, kind] = await Promise.all([listLibrary(), worker.call((api) => api.open(files))]);
        if (kind === 'nothing') throw new InputError(name, 'it holds no .pak or .dat files');
        const job = { name, worker, library, task };
        const { entry, bundle } = await (kind === 'pakset' ? compileWhole(job) : compileAddOn(job, target));
        task.signal.throwIfAborted();
        task.report(0.95, 'Storing');
        await writePakset(entry, bundle);
        forgetOpened();
        choose(library, { ...entry, isBuiltIn: false });
        const contents = formatCount(entry.objectCount, 'object');
        return `${entry.name} is ready for new games, with ${contents}.`;
      } finally {
        worker.stop();
      }
    },
  );
  if (done === undefined) return false;
  toast(done, 'success');
  installations.setState((count) => count + 1);
  return true;
}

async function confirmReplacing(library: Shelved[], name: string): Promise<void> {
  const old = library.find((entry) => !entry.isBuiltIn && entry.name === name);
  if (!old) return;
  const loss = old.addOns.length > 0 ? ` Its add-ons will be lost: ${old.addOns.join(', ')}.` : '';
  const message = `A pakset of this name is installed already.${loss}`;
  if (!(await confirmDialog({ title: `Replace ${name}?`, message, action: 'Replace' })))
    throw new Cancelled();
}

async function compileWhole({ name, worker, library, task }: Job): Promise<Compiled> {
  const compiled = await worker.call((api) => api.compile(name, progressOf(task)));
  await confirmReplacing(library, compiled.entry.name);
  return compiled;
}

async function compileAddOn({ name, worker, library, task }: Job, target?: Shelved): Promise<Compiled> {
  const base = target ?? chosenIn(library);
  if (!target) {
    const message = `${name} is an add-on, not a whole pakset. It should have been made for ${base.name}.`;
    if (!(await confirmDialog({ title: `Add to ${base.name}?`, message, action: 'Add' })))
      throw new Cancelled();
  }
  // The built-in pakset stays as it is; its add-ons go into an installed copy.
  if (base.isBuiltIn) await confirmReplacing(library, base.name);
  const baseBundle = await bundleOf(base);
  const { entry, bundle } = await worker.call((api) => api.addTo(base.name, baseBundle, progressOf(task)));
  const [problem] = entry.warnings.slice(base.warnings.length);
  if (problem && entry.fingerprint === base.fingerprint) throw new Error(problem);
  return { bundle, entry: { ...entry, addOns: [...new Set([...base.addOns, name])] } };
}
