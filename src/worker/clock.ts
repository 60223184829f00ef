// Runs the simulation against real time, in slices short enough to keep the worker answering.

import type { Speed } from './protocol.ts';

const SLICE_MS = 10;
const IDLE_MS = 8;
/** After a longer gap, such as a sleeping laptop, the game goes on rather than catching up. */
const LONGEST_GAP_MS = 250;
/** The share of each new measurement in the speed that is reported. */
const SMOOTHING = 0.1;

export class Clock {
  speed: Speed = 0;
  /** The speed really reached. */
  ticksPerMs = 0;
  /** What stopped the simulation, if anything has. */
  failure: unknown = null;

  /** Advances by one step and returns its length in ticks. */
  private readonly step: () => number;
  /** Timers are held back to 4 ms, which would idle a third of the time at full speed; messages are not. */
  private readonly channel = new MessageChannel();
  private isScheduled = false;
  private lastMs = 0;
  private owedTicks = 0;

  constructor(step: () => number) {
    this.step = step;
    this.channel.port1.addEventListener('message', () => this.runSlice());
    this.channel.port1.start();
  }

  setSpeed(speed: Speed): void {
    this.speed = speed > 0 && this.failure === null ? speed : 0;
    if (Number.isFinite(this.speed)) this.ticksPerMs = this.speed;
    this.owedTicks = 0;
    this.lastMs = performance.now();
    this.schedule();
  }

  private schedule(): void {
    if (this.isScheduled || this.speed === 0) return;
    this.isScheduled = true;
    if (this.owedTicks > 0) this.channel.port2.postMessage(null);
    else setTimeout(() => this.runSlice(), IDLE_MS);
  }

  private runSlice(): void {
    this.isScheduled = false;
    if (this.speed === 0) return;
    const startMs = performance.now();
    const elapsedMs = Math.max(0.01, startMs - this.lastMs);
    this.lastMs = startMs;
    this.owedTicks = Math.min(this.owedTicks + elapsedMs * this.speed, LONGEST_GAP_MS * this.speed);

    let ticks = 0;
    try {
      while (ticks < this.owedTicks && performance.now() - startMs < SLICE_MS) ticks += this.step();
    } catch (error) {
      this.failure = error;
      return this.setSpeed(0);
    }
    this.owedTicks -= ticks;
    const reached = this.owedTicks > 0 ? ticks / Math.max(SLICE_MS, elapsedMs) : this.speed;
    this.ticksPerMs += (reached - this.ticksPerMs) * SMOOTHING;
    this.schedule();
  }
}
