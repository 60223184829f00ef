// What the map's pointer events are handed to.

import type { Point } from '../../../base/direction.ts';
import type { Pick } from '../../../render/map-view-types.ts';

export interface Pointer extends Pick {
  screen: Point;
  /** Ctrl is held. */
  straight: boolean;
}

export interface Tool {
  /** Null once the pointer has left the map. */
  hover(pointer: Pointer | null): void;
  /** A tool that has this takes left drags for itself; with any other they pan the map. */
  press?(pointer: Pointer): void;
  /** The left button has come up, and the map was not panned. */
  release(pointer: Pointer): void;
  /** Drops a half-made stroke. False if there was none. */
  cancel?(): boolean;
  /** Takes everything that it has drawn off the map. */
  dispose(): void;
}

/** Runs one task at a time. Of those that arrive meanwhile only the newest is run, and only its result counts. */
export class Latest {
  private running = false;
  private next: (() => Promise<void>) | null = null;
  private generation = 0;

  run<Result>(ask: () => Promise<Result>, use: (result: Result) => void): void {
    const generation = ++this.generation;
    this.next = async (): Promise<void> => {
      const result = await ask();
      if (generation === this.generation) use(result);
    };
    this.start();
  }

  forget(): void {
    this.generation++;
    this.next = null;
  }

  private start(): void {
    const task = this.next;
    if (this.running || !task) return;
    this.next = null;
    this.running = true;
    void task().finally(() => {
      this.running = false;
      this.start();
    });
  }
}
