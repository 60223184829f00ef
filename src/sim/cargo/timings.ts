// Measures how long rides and waits really take. Routes learn of it once a month.

import type { Timing } from '../world/entities/people.ts';
import type { LineId, StopId } from '../world/ids.ts';
import type { World } from '../world/world.ts';

/** A smaller change than this share is not worth working out the routes again. */
const NOTICEABLE = 1 / 8;

export function rideKey(line: LineId, from: StopId, to: StopId): string {
  return `${line}:${from}:${to}`;
}

export function waitKey(category: number, from: StopId, to: StopId): string {
  return `${category}:${from}:${to}`;
}

export function addSample(timings: Map<string, Timing>, key: string, seconds: number, weight = 1): void {
  let timing = timings.get(key);
  if (!timing) timings.set(key, (timing = { known: -1, total: 0, samples: 0 }));
  timing.total += Math.max(0, seconds) * weight;
  timing.samples += weight;
}

export function knownSeconds(timings: Map<string, Timing>, key: string): number | undefined {
  const known = timings.get(key)?.known ?? -1;
  return known < 0 ? undefined : known;
}

export function publishTimings(world: World): void {
  const { rides, waits } = world.people;
  if (rides.size + waits.size === 0) return;
  for (const [key, timing] of rides) {
    const [line, from, to] = key.split(':').map(Number);
    const exists =
      world.lines.find(line as LineId) && [from, to].every((id) => world.stops.find(id as StopId));
    if (exists) publish(timing);
    else rides.delete(key);
  }
  for (const [key, timing] of waits) {
    // A wait that frightened everyone off must be forgotten, or nobody would ever try again.
    if (timing.samples === 0) waits.delete(key);
    else publish(timing);
  }
  world.caches.servicesChanged();
}

function publish(timing: Timing): void {
  if (timing.samples === 0) return;
  const mean = Math.round(timing.total / timing.samples);
  if (timing.known < 0) timing.known = mean;
  else if (Math.abs(mean - timing.known) > NOTICEABLE * timing.known)
    timing.known = (mean + timing.known) >> 1;
  timing.total = 0;
  timing.samples = 0;
}
