// Gives trains the track ahead, a block at a time, as the signal in front of them allows.

import { bitOf } from '../../base/direction.ts';
import type { Mode, SignType } from '../../pak/types/index.ts';
import type { Convoy } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { isSignal, signOn } from '../world/signs.ts';
import type { World } from '../world/world.ts';
import { travellerOf } from './access.ts';
import { chooseFreePlatform, hasChoice } from './choosing.ts';
import { depotOn } from './navigation.ts';
import { groundOf, headingOut, passage, type Passage } from './path.ts';
import { firstHeld, holdBeyond, releaseAfter, tryReserveTo } from './reservations.ts';

/** The kind of signal at which a train must be cleared to leave this passage. */
export function signalAt(world: World, mode: Mode, step: Passage): SignType['role'] | undefined {
  const sign = signOn(world, groundOf(step), mode);
  return sign && isSignal(sign.type) && sign.governs & bitOf(headingOut(step)) ? sign.type.role : undefined;
}

/** The index of the next signal from an index on, or the path's last. */
export function blockEnd(world: World, mode: Mode, path: readonly Passage[], from: number): number {
  let end = Math.min(from, path.length - 1);
  while (end < path.length - 1 && !signalAt(world, mode, path[end])) end++;
  return end;
}

/** Extends a train's reservation past the signal that ends it. Returns the ground in the way, or NO_GROUND. */
export function clearBlock(world: World, convoy: Convoy): GroundId {
  const { path, mode, reservedTo: signalIndex } = convoy;
  const signal = signalAt(world, mode, path[signalIndex]);
  if (signal === 'choose' && hasChoice(world, convoy)) return clearToPlatform(world, convoy);

  const end = blockEnd(world, mode, path, signalIndex + 1);
  const isLast = end === path.length - 1;
  const isLongBlock = signal === 'longBlockSignal' || convoy.heldBeyond.length > 0;
  const beyond = isLongBlock && isLast ? trackToNextSignal(world, convoy) : [];
  let held = firstHeld(world, convoy, beyond);
  if (held === NO_GROUND) held = tryReserveTo(world, convoy, end);
  if (held !== NO_GROUND) return held;
  holdBeyond(world, convoy, beyond);

  // Both ask for the next block too, but only a pre-signal insists on it.
  if (isLast || (signal !== 'preSignal' && signal !== 'prioritySignal')) return NO_GROUND;
  held = clearBlock(world, convoy);
  if (held === NO_GROUND || signal === 'prioritySignal') return NO_GROUND;
  releaseAfter(world, convoy, signalIndex);
  return held;
}

function clearToPlatform(world: World, convoy: Convoy): GroundId {
  const held = tryReserveTo(world, convoy, convoy.path.length - 1);
  const isTaken = (ground: GroundId): boolean =>
    world.caches.occupancy.blockersOf(convoy, passage(ground, 0, 0)).length > 0;
  if (held === NO_GROUND || !chooseFreePlatform(world, convoy, isTaken, isTaken)) return held;
  return tryReserveTo(world, convoy, convoy.path.length - 1);
}

/** The track that its schedule takes it over after the path's end, through stops, up to the next signal. */
function trackToNextSignal(world: World, convoy: Convoy): Passage[] {
  const entries = convoy.homeward === null ? (world.lines.find(convoy.line)?.entries ?? []) : [];
  const track: Passage[] = [];
  let from = convoy.path[convoy.path.length - 1];
  for (let ahead = 1; ahead <= entries.length && !depotOn(world, groundOf(from)); ahead++) {
    const to = entries[(convoy.entry + convoy.waypoints.length + ahead) % entries.length].ground;
    const route = world.caches.routes.find({ ...travellerOf(world, convoy), from, to });
    if (!route) break;
    const end = blockEnd(world, convoy.mode, route, 0);
    track.push(...route.slice(1, end + 1));
    if (end < route.length - 1) break;
    from = route[end];
  }
  return track;
}
