// Saves one running game: by name, and by itself as play goes on.

import { messageOf } from '../../base/errors.ts';
import { toast } from '../kit/toast.ts';
import type { WorkerSession } from '../session.ts';
import { namedSaveId, writeSave, type SaveEntry } from '../storage/saves.ts';
import { settings } from '../storage/settings.ts';

/** A new autosave begins this often. In between, building brings the newest one up to date. */
const ROTATE_MS = 120_000;
const CHECK_MS = 5000;
/** Saving holds up the game, so a large world waits this many times as long as its last save took. */
const REST_FACTOR = 50;
const THUMBNAIL = { width: 320, height: 200 };

/** Unlike `randomUUID`, this also works on a site served without HTTPS. */
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

export interface Origin {
  gameId: string;
  /** What the player last called this game. */
  name: string | null;
  /** Whether the state in which it opens is in the browser's storage already. */
  isStored: boolean;
  isUntouched: boolean;
}

export class Saver {
  name: string | null;

  private readonly session: WorkerSession;
  private readonly origin: Origin;
  private readonly isPaused: () => boolean;
  private readonly lifetime = new AbortController();
  private queue: Promise<unknown> = Promise.resolve();
  private stored: { tick: number; commands: number } | null;
  private slot: { id: string; sinceMs: number } | null = null;
  private lastTry = { endMs: performance.now(), tookMs: 0 };
  private thumbnail: string | null = null;
  private isAutosaving = false;
  private hasWarned = false;

  constructor(session: WorkerSession, origin: Origin, isPaused: () => boolean) {
    this.session = session;
    this.origin = origin;
    this.name = origin.name;
    this.isPaused = isPaused;
    this.stored = origin.isStored ? this.progress() : null;
    const { signal } = this.lifetime;
    const timer = setInterval(() => this.isDue() && void this.autosave(), CHECK_MS);
    signal.addEventListener('abort', () => clearInterval(timer));
    document.addEventListener('visibilitychange', () => document.hidden && void this.autosave(), { signal });
    // A closing page cannot wait for the worker, so the browser asks before building work is lost.
    window.addEventListener('beforeunload', (event) => this.warnOfLoss(event), { signal });
  }

  private get hasUnsavedPlay(): boolean {
    // A hidden page takes no snapshots, so its tick stands still while the game runs on.
    const isRunningUnseen = document.hidden && this.session.status.getState().speed > 0;
    return this.hasUnsavedCommands || isRunningUnseen || this.stored?.tick !== this.progress().tick;
  }

  async saveAs(name: string): Promise<void> {
    await this.store({ id: namedSaveId(name), kind: 'named', name }, true);
    this.name = name;
  }

  /** Each game has one quick save, which never replaces a save that the player named. */
  quickSave(): Promise<void> {
    return this.store({ id: `quick:${this.origin.gameId}`, kind: 'quick', name: this.name ?? '' }, true);
  }

  /** True if the game is stored now, or was already. A failure is told once, and play goes on. */
  async autosave(wantsPicture = false): Promise<boolean> {
    await this.queue;
    if (this.lifetime.signal.aborted || !this.hasUnsavedPlay) return true;
    if (!settings.getState().autosave) return false;
    const nowMs = performance.now();
    const isNewSlot = !this.slot || nowMs - this.slot.sinceMs >= ROTATE_MS;
    if (!this.slot || isNewSlot) this.slot = { id: `auto:${newId()}`, sinceMs: nowMs };
    this.isAutosaving = true;
    try {
      await this.store({ id: this.slot.id, kind: 'auto', name: this.name ?? '' }, isNewSlot || wantsPicture);
      this.hasWarned = false;
      return true;
    } catch (error) {
      const isNews = !this.hasWarned && !this.lifetime.signal.aborted;
      if (isNews) toast(`The game was not autosaved. ${messageOf(error)}`, 'error');
      this.hasWarned = true;
      return false;
    } finally {
      this.isAutosaving = false;
    }
  }

  stop(): void {
    this.lifetime.abort();
  }

  private get hasUnsavedCommands(): boolean {
    return this.session.commandCount !== (this.stored?.commands ?? 0);
  }

  private warnOfLoss(event: BeforeUnloadEvent): void {
    if (this.hasUnsavedCommands) event.preventDefault();
    void this.autosave();
  }

  private progress(): { tick: number; commands: number } {
    return { tick: this.session.status.getState().tick, commands: this.session.commandCount };
  }

  private isDue(): boolean {
    const restedMs = performance.now() - this.lastTry.endMs;
    if (this.isAutosaving) return false;
    if (restedMs >= ROTATE_MS) return true;
    const isUrgent = !this.hasWarned && (this.stored === null || this.hasUnsavedCommands);
    return isUrgent && restedMs >= this.lastTry.tookMs * REST_FACTOR;
  }

  /** One at a time, so that the newest entry always holds the newest state. */
  private store(label: Pick<SaveEntry, 'id' | 'kind' | 'name'>, wantsPicture: boolean): Promise<void> {
    const stored = this.queue.then(async () => {
      if (wantsPicture && !document.hidden) this.thumbnail = await this.takeThumbnail();
      const startMs = performance.now();
      const progress = this.progress();
      try {
        const { bytes, summary } = await this.session.save();
        this.lastTry.tookMs = performance.now() - startMs;
        const entry = {
          ...label,
          summary,
          gameId: this.origin.gameId,
          thumbnail: this.thumbnail,
          wasPaused: this.isPaused(),
          isUntouched: this.origin.isUntouched && progress.commands === 0,
          savedAtMs: Date.now(),
        };
        await writeSave(entry, bytes);
        this.stored = progress;
      } finally {
        this.lastTry.endMs = performance.now();
      }
    });
    this.queue = stored.catch(() => undefined);
    return stored;
  }

  /** A save matters more than its picture, so a failure keeps the previous one. */
  private async takeThumbnail(): Promise<string | null> {
    const picture = await this.session.view.thumbnail(THUMBNAIL.width, THUMBNAIL.height).catch(() => null);
    if (!picture) return this.thumbnail;
    const reader = new FileReader();
    reader.readAsDataURL(picture);
    await new Promise((resolve) => reader.addEventListener('loadend', resolve));
    return typeof reader.result === 'string' ? reader.result : this.thumbnail;
  }
}
