// Changes a line's stops while its convoys are under way.

import type { Convoy, Line, ScheduleEntry } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { berthsOf, entryAt, stopOfCall, type Caller } from './calls.ts';
import { reconsider } from './dispatch.ts';
import { isNavigable } from './navigation.ts';
import { routeBetween } from './routes.ts';

export function convoysOfLine(world: World, line: Line): Convoy[] {
  return [...world.convoys].filter((convoy) => convoy.line === line.id);
}

/** The entries that the player chose, without those added for a return trip. */
export function outwardEntries({ entries, returnTrip }: Line): ScheduleEntry[] {
  return returnTrip ? entries.slice(0, Math.floor(entries.length / 2) + 1) : entries;
}

/** On the way back each stop is called at on the platform that suits that direction, and without waiting. */
export function withReturnTrip(world: World, line: Caller, outward: ScheduleEntry[]): ScheduleEntry[] {
  const entries = [...outward];
  for (let index = outward.length - 2; index > 0; index--) {
    const [before, after] = [entries[entries.length - 1].ground, outward[index - 1].ground];
    const stop = stopOfCall(world, line, outward[index]);
    const choices = new Set([
      outward[index].ground,
      ...(stop ? berthsOf(world, stop, line.mode, line.owner) : []),
    ]);
    const tiles = (from: GroundId, to: GroundId): number =>
      routeBetween(world, line.mode, from, to)?.length ?? 1e9;
    const detour = (ground: GroundId): number => tiles(before, ground) + tiles(ground, after);
    const ground = [...choices].reduce((best, each) => (detour(each) < detour(best) ? each : best));
    entries.push(entryAt(ground));
  }
  return entries;
}

export function setEntries(world: World, line: Line, entries: ScheduleEntry[]): void {
  const old = line.entries;
  line.entries = entries;
  line.roundTripTicks = 0;
  world.caches.servicesChanged();
  for (const convoy of convoysOfLine(world, line)) {
    const target = old[convoy.entry]?.ground;
    convoy.entry = carryOver(old, entries, convoy.entry);
    convoy.lapTicks = -1;
    convoy.departAt = -1;
    const isAffected = convoy.detour || convoy.waypoints.length > 0 || convoy.heldBeyond.length > 0;
    if (isAffected || entries[convoy.entry]?.ground !== target) reconsider(world, convoy);
    // It may be waiting for a load or a departure that is no longer asked for.
    else if (convoy.state === 'loading') world.caches.agenda.wakeWaiters(convoy.blockedAt);
  }
}

/** The new index of a convoy's next call, or of the first one after it that is still made. */
function carryOver(old: ScheduleEntry[], entries: ScheduleEntry[], index: number): number {
  for (let ahead = 0; ahead < old.length; ahead++) {
    const at = (index + ahead) % old.length;
    const { ground } = old[at];
    const earlierCalls = old.slice(0, at).filter((entry) => entry.ground === ground).length;
    const calls = entries.flatMap((entry, position) => (entry.ground === ground ? position : []));
    if (calls.length > 0) return calls[Math.min(earlierCalls, calls.length - 1)];
  }
  return 0;
}

function dropCalls(world: World, line: Line, isDropped: (entry: ScheduleEntry) => boolean): void {
  if (!line.entries.some(isDropped)) return;
  const outward = outwardEntries(line).filter((entry) => !isDropped(entry));
  setEntries(world, line, line.returnTrip ? withReturnTrip(world, line, outward) : outward);
}

/** Drops the waypoints whose way or water has gone. */
export function dropImpossibleCalls(world: World): void {
  for (const line of world.lines)
    dropCalls(world, line, ({ ground }) => !isNavigable(world, ground, line.mode));
}

/** Moves every call at a removed stop tile to another, or drops it where that one is NO_GROUND or of no use. */
export function replaceScheduleGround(world: World, removed: GroundId, replacement: GroundId): void {
  for (const line of world.lines) {
    const calls = line.entries.filter((entry) => entry.ground === removed);
    if (calls.length === 0) continue;
    if (replacement === NO_GROUND || !isNavigable(world, replacement, line.mode)) {
      dropCalls(world, line, (entry) => calls.includes(entry));
      continue;
    }
    for (const entry of calls) entry.ground = replacement;
    for (const convoy of convoysOfLine(world, line)) {
      if (calls.includes(line.entries[convoy.entry]) || convoy.waypoints.length > 0)
        reconsider(world, convoy);
    }
  }
}
