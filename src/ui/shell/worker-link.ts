// A worker whose every call ends in a result or an error, even if the worker crashes or is stopped.

import { wrap, type Remote } from 'comlink';
import type { GameApi } from '../../worker/protocol.ts';

/** Work was called off on purpose; nobody needs to be told. */
export class Cancelled extends Error {
  override readonly name = 'Cancelled';
}

export class WorkerLink<Api> {
  private readonly worker: Worker;
  private readonly api: Remote<Api>;
  private readonly waiting = new Set<(error: Error) => void>();
  private ending: Error | null = null;

  constructor(worker: Worker, signal?: AbortSignal) {
    this.worker = worker;
    this.api = wrap<Api>(worker);
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.end(new Error(event.message || 'A part of the game could not be loaded. Reload the page.'));
    });
    if (signal?.aborted) this.stop();
    signal?.addEventListener('abort', () => this.stop());
  }

  call<Result>(use: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    if (this.ending) return Promise.reject(this.ending);
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      use(this.api)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  stop(): void {
    this.end(new Cancelled());
  }

  private end(error: Error): void {
    this.ending = error;
    this.worker.terminate();
    for (const reject of this.waiting) reject(this.ending);
    this.waiting.clear();
  }
}

export type GameWorker = WorkerLink<GameApi>;

export function startGameWorker(signal?: AbortSignal): GameWorker {
  const worker = new Worker(new URL('../../worker/main.ts', import.meta.url), { type: 'module' });
  return new WorkerLink(worker, signal);
}
