// Remembers, for each stop, where those whom it could not help wanted to go.

import type { Stop } from '../world/entities.ts';
import type { Wish } from '../world/entities/people.ts';
import type { World } from '../world/world.ts';

/** Beyond this, the rarest wish makes way. */
const WISHES_KEPT = 24;

export function sizeOfWish({ thisMonth, lastMonth }: Wish): number {
  return thisMonth + lastMonth;
}

export function noteWish(
  world: World,
  stop: Stop,
  amount: number,
  wish: Omit<Wish, 'thisMonth' | 'lastMonth'>,
): void {
  let wishes = world.people.wishes.get(stop.id);
  if (!wishes) world.people.wishes.set(stop.id, (wishes = []));
  let rarest = 0;
  for (let index = 0; index < wishes.length; index++) {
    const other = wishes[index];
    const isSamePlace = other.town === wish.town && other.building === wish.building;
    if (isSamePlace && other.purpose === wish.purpose && other.obstacle === wish.obstacle) {
      other.thisMonth += amount;
      return;
    }
    if (sizeOfWish(other) < sizeOfWish(wishes[rarest])) rarest = index;
  }
  wishes[wishes.length < WISHES_KEPT ? wishes.length : rarest] = { ...wish, thisMonth: amount, lastMonth: 0 };
}

export function ageWishes(world: World): void {
  const { wishes } = world.people;
  for (const [stop, all] of wishes) {
    const recent = all
      .filter((wish) => wish.thisMonth > 0)
      .map((wish) => ({ ...wish, thisMonth: 0, lastMonth: wish.thisMonth }));
    if (recent.length > 0 && world.stops.find(stop)) wishes.set(stop, recent);
    else wishes.delete(stop);
  }
}
