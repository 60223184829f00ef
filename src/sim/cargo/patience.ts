// Cargo that has waited too long gives up, and gets back twice what it has paid.

import type { GoodType } from '../../pak/types/index.ts';
import { book } from '../finance/books.ts';
import { priceOf } from '../rules/extended-fares.ts';
import type { Packet, Stop } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { categoryOf, FARE_ACCOUNTS, kindOf } from './goods.ts';
import { secondsOf } from './measures.ts';
import { giveUp, hopOf, setDown } from './packets.ts';
import { addSample, waitKey } from './timings.ts';

const REFUND_TIMES = 2;
/** The wait of one who gave up counts this many times over, which warns others off. */
const WARNING_TIMES = 4;

/** The more a good values speed, the sooner it gives up; one without a speed bonus never does. */
export function patienceSeconds(world: World, good: GoodType): number {
  return good.speedBonus > 0
    ? Math.floor((world.settings.passenger_max_wait * 60) / good.speedBonus)
    : Infinity;
}

export function reviewWaiting(world: World, stop: Stop): void {
  if (!world.rules.carriage.isTimed) return;
  stop.waiting = giveUp(world, stop.waiting, (packet) => losesPatience(world, stop, packet));
  // The routes may have changed so that the way on is now by foot.
  const walkers = stop.waiting.filter((packet) => hopOf(world, stop, packet)?.walks);
  if (walkers.length === 0) return;
  stop.waiting = stop.waiting.filter((packet) => !walkers.includes(packet));
  for (const packet of walkers) setDown(world, stop, packet);
}

function losesPatience(world: World, stop: Stop, packet: Packet): boolean {
  const { trip, amount } = packet;
  const good = world.content.get('good', packet.good);
  const waited = trip ? secondsOf(world, world.tick - trip.since) : 0;
  if (waited <= patienceSeconds(world, good)) return false;
  const via = hopOf(world, stop, packet)?.next;
  if (via !== undefined) {
    const key = waitKey(categoryOf(world, good.name), stop.id, via);
    addSample(world.people.waits, key, WARNING_TIMES * waited, amount);
  }
  stop.months[0].gaveUp += amount;
  if (!trip || trip.carrier === null || !world.companies[trip.carrier]) return true;
  // The plain fare, whatever the class.
  const fare = priceOf(world, { good: { ...good, classRevenuePercent: [100] }, metres: trip.paidMetres });
  const refund = Math.round(REFUND_TIMES * amount * fare);
  book(world, trip.carrier, FARE_ACCOUNTS[kindOf(good.name)], -refund);
  stop.months[0].refunds += refund;
  return true;
}
