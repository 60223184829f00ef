// Changes a line's stops while its convoys are under way.

import type { Convoy, Line, ScheduleEntry } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { reconsider } from './dispatch.ts';

export function convoysOfLine(world: World, line: Line): Convoy[] {
  return [...world.convoys].filter((convoy) => convoy.line === line.id);
}

export function setEntries(world: World, line: Line, entries: ScheduleEntry[]): void {
  const old = line.entries;
  line.entries = entries;
  world.caches.servicesChanged();
  for (const convoy of convoysOfLine(world, line)) {
    const target = old[convoy.entry]?.ground;
    convoy.entry = carryOver(old, entries, convoy.entry);
    if (entries[convoy.entry]?.ground !== target || convoy.detour) reconsider(world, convoy);
    // It may be waiting for a load that is no longer asked for.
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

/** Moves every call at a removed stop tile to another, or with NO_GROUND drops it. */
export function replaceScheduleGround(world: World, removed: GroundId, replacement: GroundId): void {
  for (const line of world.lines) {
    if (!line.entries.some((entry) => entry.ground === removed)) continue;
    const affected = convoysOfLine(world, line).filter(
      (convoy) => line.entries[convoy.entry].ground === removed,
    );
    const entries = line.entries.map((entry) =>
      entry.ground === removed ? { ...entry, ground: replacement } : entry,
    );
    if (replacement === NO_GROUND) {
      setEntries(
        world,
        line,
        entries.filter((entry) => entry.ground !== NO_GROUND),
      );
      continue;
    }
    line.entries = entries;
    for (const convoy of affected) reconsider(world, convoy);
  }
}
