// Long work behind a dialog that shows its progress, lets the player cancel it, and explains a failure.

import { html } from 'lit-html';
import { messageOf } from '../../base/errors.ts';
import { noticeDialog, openDialog } from '../kit/dialog.ts';
import { Cancelled } from './worker-link.ts';

export interface Task {
  /** Aborts when the player cancels. */
  readonly signal: AbortSignal;
  report(fraction: number, stage: string): void;
}

export interface TaskWords {
  title: string;
  /** The heading over the error's message. */
  failure: string;
}

let running = 0;

export function isBusy(): boolean {
  return running > 0;
}

/** Undefined if the work failed or was cancelled. */
export async function runTask<Result>(
  words: TaskWords,
  work: (task: Task) => Promise<Result>,
): Promise<Result | undefined> {
  const cancel = new AbortController();
  let progress = { fraction: 0, stage: 'Getting ready' };
  let isOver = false;
  const dialog = openDialog({
    title: words.title,
    plain: true,
    content: ({ close }) => html`
      <div class="task">
        <progress aria-label=${words.title} .value=${progress.fraction}></progress>
        <span class="muted truncate">${progress.stage}…</span>
        <button class="button" @click=${close}>Cancel</button>
      </div>
    `,
  });
  void dialog.closed.then(() => isOver || cancel.abort(new Cancelled()));

  running++;
  try {
    return await work({
      signal: cancel.signal,
      report(fraction, stage) {
        progress = { fraction, stage };
        dialog.update();
      },
    });
  } catch (error) {
    dialog.close();
    if (!cancel.signal.aborted) explainFailure(words.failure, error);
    return undefined;
  } finally {
    isOver = true;
    running--;
    dialog.close();
  }
}

export function explainFailure(title: string, error: unknown): void {
  if (error instanceof Cancelled) return;
  const message = messageOf(error);
  void noticeDialog(title, /[.!?]$/.test(message) ? message : `${message}.`);
}
