// Spaces frames out on a machine that draws slowly, so that input and the simulation keep their share of it.

/** A frame that takes longer than this to reach the screen is slow; a display at 30 Hz is not. */
const SLOW_FRAME_MS = 45;
const FRAMES_REMEMBERED = 3;
const LONGEST_REST_MS = 1000;
/** As shares of what a frame costs. */
const REST_BEFORE_ANSWER = 0.3;
const REST_BEFORE_ANIMATION = 2;

export class FramePacer {
  private readonly costs: number[] = [];
  private drawnAt: number | null = null;
  private freeSince = 0;

  /** True until the last frame is known to have been drawn. */
  get isWaiting(): boolean {
    return this.drawnAt !== null;
  }

  drew(now: number): void {
    this.drawnAt = now;
  }

  /** For each animation frame in which the GPU has caught up. */
  caughtUp(now: number): void {
    if (this.drawnAt === null) return;
    if (this.costs.push(now - this.drawnAt) > FRAMES_REMEMBERED) this.costs.shift();
    this.drawnAt = null;
    this.freeSince = now;
  }

  /** `isAnswer`: the frame shows what the player has just done. One slow frame alone causes no rest. */
  allows(now: number, isAnswer: boolean): boolean {
    if (this.isWaiting) return false;
    const cost = this.costs.length < FRAMES_REMEMBERED ? 0 : Math.min(...this.costs);
    const rest = cost < SLOW_FRAME_MS ? 0 : cost * (isAnswer ? REST_BEFORE_ANSWER : REST_BEFORE_ANIMATION);
    return now - this.freeSince >= Math.min(rest, LONGEST_REST_MS);
  }
}
