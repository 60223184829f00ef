// Which convoy wakes when, and which are waiting for something to change on a ground.

import { MinHeap } from '../../base/heap.ts';
import type { Convoy } from '../world/entities.ts';
import { NO_GROUND, type ConvoyId, type GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';

export const ASLEEP = -1;

export class Agenda {
  private readonly world: World;
  /** Rescheduling leaves the old entry behind; it no longer matches its convoy's `wakeTick` and is skipped. */
  private readonly queue = new MinHeap();
  private readonly waiters = new Map<GroundId, Convoy[]>();

  constructor(world: World) {
    this.world = world;
  }

  wakeIn(convoy: Convoy, ticks: number): void {
    convoy.wakeTick = this.world.tick + Math.max(1, ticks);
    this.queue.push(convoy.wakeTick, convoy.id);
  }

  /** Puts it to sleep until `wakeWaiters` is called for the ground. */
  waitAt(convoy: Convoy, ground: GroundId): void {
    convoy.wakeTick = ASLEEP;
    convoy.blockedAt = ground;
    this.addWaiter(convoy);
  }

  stopWaiting(convoy: Convoy): void {
    if (convoy.blockedAt === NO_GROUND) return;
    const rest = (this.waiters.get(convoy.blockedAt) ?? []).filter((other) => other !== convoy);
    if (rest.length > 0) this.waiters.set(convoy.blockedAt, rest);
    else this.waiters.delete(convoy.blockedAt);
    convoy.blockedAt = NO_GROUND;
  }

  /** Whoever has waited longest goes first. */
  wakeWaiters(ground: GroundId): void {
    const waiters = this.waiters.get(ground);
    if (!waiters) return;
    waiters.sort((a, b) => a.waitingSince - b.waitingSince || a.id - b.id);
    waiters.forEach((convoy, place) => {
      const isDueSooner = convoy.wakeTick !== ASLEEP && convoy.wakeTick <= this.world.tick + place + 1;
      if (!isDueSooner) this.wakeIn(convoy, place + 1);
    });
  }

  /** The next convoy whose event falls on or before a tick. */
  takeDue(until: number): Convoy | undefined {
    while (this.queue.lowestPriority <= until) {
      const tick = this.queue.lowestPriority;
      const convoy = this.world.convoys.find(this.queue.pop() as ConvoyId);
      if (convoy?.wakeTick === tick) return convoy;
    }
    return undefined;
  }

  restore(): void {
    for (const convoy of this.world.convoys) {
      if (convoy.wakeTick !== ASLEEP) this.queue.push(convoy.wakeTick, convoy.id);
      if (convoy.blockedAt !== NO_GROUND) this.addWaiter(convoy);
    }
  }

  isFresh(): boolean {
    const convoys = [...this.world.convoys];
    const waiting = convoys.filter((convoy) => convoy.blockedAt !== NO_GROUND);
    return (
      convoys.every((convoy) => convoy.wakeTick === ASLEEP || convoy.wakeTick > this.world.tick) &&
      waiting.length === [...this.waiters.values()].flat().length &&
      waiting.every((convoy) => this.waiters.get(convoy.blockedAt)?.includes(convoy))
    );
  }

  private addWaiter(convoy: Convoy): void {
    this.waiters.set(convoy.blockedAt, [...(this.waiters.get(convoy.blockedAt) ?? []), convoy]);
  }
}
