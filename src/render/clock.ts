// Time as the view shows it: the game's tick run on smoothly between snapshots, and the time of day.

import type { Status } from '../worker/protocol.ts';
import { clamp } from './projection.ts';

/** Showing the game slightly late keeps vehicles from overshooting what the next snapshot says. */
const LAG_MS = 12;
const LONGEST_RUN_ON_MS = 250;
const CORRECTION_MS = 200;
const TICKS_PER_DAY = 1 << 18;
/** Of a day that starts at midnight. */
const MID_MORNING = 0.3;
const NIGHT_REACH = 0.06;
const TWILIGHT_LENGTH = 0.07;
const FASTEST_SPEED_WITH_NIGHTS = 4;
const FASTEST_FADE_MS = 1500;
const DARKNESS_SHADES = 128;

/** From 0 by day to 1 at night. */
export function darknessAt(tick: number): number {
  const timeOfDay = (tick / TICKS_PER_DAY + MID_MORNING) % 1;
  const fromMidnight = Math.min(timeOfDay, 1 - timeOfDay);
  const share = clamp(1 - (fromMidnight - NIGHT_REACH) / TWILIGHT_LENGTH, 0, 1);
  return share * share * (3 - 2 * share);
}

/** What daylight colours are multiplied by: warm at dusk and dawn, blue at night. */
export function ambientLight(darkness: number): number[] {
  const glow = 4 * darkness * (1 - darkness);
  const night = [0.42, 0.48, 0.68];
  const dusk = [0.17, 0.02, -0.12];
  return night.map((dark, channel) => 1 + (dark - 1) * darkness + dusk[channel] * glow);
}

export class Clock {
  tick = 0;
  /** Drives water, smoke and buildings. It stands still in a paused game, and does not race in a fast one. */
  animationMs = 0;
  private exactDarkness = 0;
  private status: Status | null = null;
  private receivedAt = 0;

  get isRunning(): boolean {
    return this.status !== null && this.status.speed > 0;
  }

  get darkness(): number {
    return Math.round(this.exactDarkness * DARKNESS_SHADES) / DARKNESS_SHADES;
  }

  receive(status: Status, now: number): void {
    this.status = status;
    this.receivedAt = now;
  }

  /** False once the light has settled. */
  advance(now: number, ms: number, hasNights: boolean): boolean {
    const { status } = this;
    if (!status) return false;
    const rate = this.isRunning ? status.ticksPerMs : 0;
    const target = status.tick + rate * (clamp(now - this.receivedAt, 0, LONGEST_RUN_ON_MS) - LAG_MS);
    const expected = this.tick + rate * ms;
    const isLost = Math.abs(target - expected) >= rate * LONGEST_RUN_ON_MS;
    this.tick = isLost ? target : expected + (target - expected) * Math.min(1, ms / CORRECTION_MS);
    if (this.isRunning) this.animationMs += ms * clamp(status.speed, 0, 2);

    const wanted = hasNights && status.speed <= FASTEST_SPEED_WITH_NIGHTS ? darknessAt(status.tick) : 0;
    const step = ms / FASTEST_FADE_MS;
    this.exactDarkness = clamp(wanted, this.exactDarkness - step, this.exactDarkness + step);
    return this.exactDarkness !== wanted;
  }
}
