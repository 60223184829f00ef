// A running game: joins a worker to a map view and keeps snapshots flowing between them.

import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Point } from '../base/direction.ts';
import { translator } from '../pak/translate.ts';
import type { Pakset } from '../pak/types/index.ts';
import type { MapView } from '../render/map-view-types.ts';
import type {
  Answer,
  AnswerTo,
  Blueprint,
  Camera,
  Command,
  CompanyId,
  GameInfo,
  Outcome,
  Plan,
  Query,
  SavedGame,
  Speed,
  Status,
} from '../worker/protocol.ts';
import type { Session } from './session-types.ts';
import type { GameWorker } from './shell/worker-link.ts';

const RUNNING_INTERVAL_MS = 33;
const RESTING_INTERVAL_MS = 250;
const QUERY_INTERVAL_MS = 250;
/** The interface is in English, and a pakset's names should not be in another language beside it. */
const LANGUAGE = 'en';

interface Watch {
  query: Query;
  listener(answer: Answer): void;
  /** The last answer, as JSON. */
  seen?: string;
}

export interface SessionParts {
  /** Holds a created or loaded game. */
  worker: GameWorker;
  info: GameInfo;
  pakset: Pakset;
  /** Must be in the document, so that it has a size. */
  mapElement: HTMLElement;
  camera: Partial<Camera> | null;
}

export async function openSession(parts: SessionParts): Promise<WorkerSession> {
  const { worker, info, pakset, mapElement, camera } = parts;
  const translate = translator(pakset, LANGUAGE);
  // The renderer is most of the page's code, and the title screen need not wait for it.
  const { createMapView } = await import('../render/map-view.ts');
  const view = await createMapView(mapElement, pakset, info, translate);
  try {
    view.setCamera(camera ?? info.home);
    const first = await worker.call((api) => api.snapshot({ scene: view.request(), queries: [] }));
    view.receive(first);
    return new WorkerSession(parts, view, translate, first.status);
  } catch (error) {
    view.destroy();
    throw error;
  }
}

export class WorkerSession implements Session {
  readonly pakset: Pakset;
  readonly info: GameInfo;
  readonly view: MapView;
  readonly mapElement: HTMLElement;
  readonly status: StoreApi<Status>;
  readonly translate: (text: string) => string;
  /** Called once if the simulation fails; no snapshot follows. */
  onFailure: (error: unknown) => void = reportError;
  /** How many commands have been sent. */
  commandCount = 0;

  private readonly worker: GameWorker;
  private readonly watches = new Set<Watch>();
  private readonly lifetime = new AbortController();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isStarted = false;
  private isInFlight = false;
  /** Something has changed since the snapshot in flight was asked for. */
  private isOutdated = false;
  private queriesDueMs = 0;
  /** A speed that the snapshot in flight does not know of yet. */
  private newSpeed: Speed | null = null;

  constructor(parts: SessionParts, view: MapView, translate: (text: string) => string, status: Status) {
    this.pakset = parts.pakset;
    this.info = parts.info;
    this.mapElement = parts.mapElement;
    this.worker = parts.worker;
    this.view = view;
    this.translate = translate;
    this.status = createStore(() => status);
    view.onCameraChange(() => this.hurry());
    document.addEventListener('visibilitychange', () => this.hurry(), { signal: this.lifetime.signal });
    this.hurry();
  }

  /** No earlier `setSpeed` reaches the worker, so a game that opens paused has not moved by a step. */
  start(speed: Speed): void {
    this.isStarted = true;
    this.setSpeed(speed);
  }

  setSpeed(speed: Speed): void {
    if (this.lifetime.signal.aborted) return;
    if (this.isStarted)
      this.worker.call((api) => api.setSpeed(speed)).catch((error: unknown) => this.fail(error));
    this.newSpeed = speed;
    this.status.setState({ speed });
    this.hurry();
  }

  actAs(company: CompanyId): void {
    this.change(this.worker.call((api) => api.actAs(company))).catch(reportError);
  }

  copyArea(corner: Point, opposite: Point): Promise<Blueprint> {
    return this.worker.call((api) => api.copyArea(corner, opposite));
  }

  plan(command: Command): Promise<Plan> {
    return this.worker.call((api) => api.plan(command));
  }

  apply(command: Command): Promise<Outcome> {
    this.commandCount++;
    return this.change(this.worker.call((api) => api.apply(command)));
  }

  query<Asked extends Query>(query: Asked): Promise<AnswerTo<Asked>> {
    return this.worker.call<unknown>((api) => api.query(query)) as Promise<AnswerTo<Asked>>;
  }

  watch<Asked extends Query>(query: Asked, listener: (answer: AnswerTo<Asked>) => void): () => void {
    const watch: Watch = { query, listener };
    this.watches.add(watch);
    this.queriesDueMs = 0;
    this.hurry();
    return () => void this.watches.delete(watch);
  }

  save(): Promise<SavedGame> {
    return this.worker.call((api) => api.save({ ...this.view.camera }));
  }

  /** Runs that many ticks at once; for the console, tests and benchmarks. */
  advance(ticks: number): Promise<void> {
    return this.change(this.worker.call((api) => api.advance(ticks)));
  }

  hash(): Promise<string> {
    return this.worker.call((api) => api.hash());
  }

  close(): void {
    this.lifetime.abort();
    this.worker.stop();
    this.view.destroy();
  }

  /** The worker answers in order, so a snapshot asked for now shows the call's effect. */
  private change<Result>(call: Promise<Result>): Promise<Result> {
    this.queriesDueMs = 0;
    this.hurry();
    return call;
  }

  private hurry(): void {
    if (this.isOutdated) return;
    this.isOutdated = true;
    if (!this.isInFlight) this.schedule(0);
  }

  private schedule(delayMs: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.takeSnapshot().catch((error: unknown) => this.fail(error)), delayMs);
  }

  private async takeSnapshot(): Promise<void> {
    this.isOutdated = false;
    if (document.hidden || this.lifetime.signal.aborted) return;
    const startMs = performance.now();
    const areQueriesDue = startMs >= this.queriesDueMs;
    if (areQueriesDue) this.queriesDueMs = startMs + QUERY_INTERVAL_MS;
    const watches = areQueriesDue ? [...this.watches] : [];
    const request = { scene: this.view.request(), queries: watches.map(({ query }) => query) };

    this.isInFlight = true;
    this.newSpeed = null;
    const snapshot = await this.worker.call((api) => api.snapshot(request));
    if (this.lifetime.signal.aborted) return;
    const status = { ...snapshot.status, speed: this.newSpeed ?? snapshot.status.speed };
    shielded(() => this.view.receive(snapshot));
    shielded(() => this.status.setState(status, true));
    watches.forEach((watch, index) => shielded(() => this.tell(watch, snapshot.answers[index])));
    this.isInFlight = false;

    const intervalMs = status.speed > 0 ? RUNNING_INTERVAL_MS : RESTING_INTERVAL_MS;
    this.schedule(this.isOutdated ? 0 : startMs + intervalMs - performance.now());
  }

  private tell(watch: Watch, answer: Answer): void {
    const json = JSON.stringify(answer);
    if (json === watch.seen || !this.watches.has(watch)) return;
    watch.seen = json;
    watch.listener(answer);
  }

  private fail(error: unknown): void {
    if (this.lifetime.signal.aborted) return;
    this.lifetime.abort();
    this.worker.stop();
    this.onFailure(error);
  }
}

/** A fault in one panel is reported, but must not stop the game or the other panels. */
function shielded(action: () => void): void {
  try {
    action();
  } catch (error) {
    reportError(error);
  }
}
