// Views of convoys.

import type { VehicleType } from '../../pak/types/index.ts';
import { categoryOf } from '../../sim/cargo/goods.ts';
import { amountOnBoard } from '../../sim/cargo/loading.ts';
import { convoyValue } from '../../sim/traffic/consist.ts';
import { hindranceOf } from '../../sim/traffic/hindrance.ts';
import { frontOf, targetOf } from '../../sim/traffic/itinerary.ts';
import { groundOf } from '../../sim/traffic/path.ts';
import { kmhOf } from '../../sim/traffic/physics.ts';
import { ticksPerMonth } from '../../sim/world/calendar.ts';
import type { Convoy, Load } from '../../sim/world/entities.ts';
import { NO_GROUND, type CompanyId, type ConvoyId } from '../../sim/world/ids.ts';
import type { World } from '../../sim/world/world.ts';
import { describeCall } from './calls.ts';
import {
  convoyLink,
  copyMonths,
  depotLink,
  findStopLink,
  lineLink,
  linkOrNull,
  ownedBy,
  sum,
  yearsProfit,
} from './links.ts';
import type { ConvoyRow, ConvoyView, GoodLoad } from './types.ts';

/** One entry for each category of cargo, named after the first vehicle's good. */
export function capacitiesOf(world: World, types: VehicleType[]): { good: string; capacity: number }[] {
  const rooms = new Map<number, { good: string; capacity: number }>();
  for (const { good, capacity } of types) {
    if (capacity === 0 || !world.content.find('good', good)) continue;
    const room = rooms.get(categoryOf(world, good)) ?? { good, capacity: 0 };
    room.capacity += capacity;
    rooms.set(categoryOf(world, good), room);
  }
  return [...rooms.values()];
}

export function convoyRow(world: World, convoy: Convoy): ConvoyRow {
  const capacity = sum(world.caches.consists.of(convoy).types, (type) => type.capacity);
  return {
    link: convoyLink(convoy),
    line: linkOrNull(world.lines.find(convoy.line), lineLink),
    state: convoy.state,
    loadPercent: capacity === 0 ? 0 : Math.floor((100 * sum(convoy.vehicles, amountOnBoard)) / capacity),
    profit: yearsProfit(convoy.months),
  };
}

/** A month's wait for the way is no circle, but hardly what the player meant. */
export function isStuck(world: World, convoy: Convoy): boolean {
  const isHeld = convoy.state === 'blocked' || (convoy.state === 'leaving' && convoy.blockedAt !== NO_GROUND);
  if (isHeld && world.tick - convoy.waitingSince > ticksPerMonth(world)) return true;
  return convoy.state === 'noRoute' || world.caches.occupancy.circleOf(convoy).length > 0;
}

function speedKmhOf({ tick }: World, { startTick, wakeTick, startSpeed, speed }: Convoy): number {
  const elapsed = wakeTick > startTick ? Math.min(1, (tick - startTick) / (wakeTick - startTick)) : 1;
  return kmhOf(startSpeed + (speed - startSpeed) * elapsed);
}

function loadsOf(world: World, types: VehicleType[], aboard: Load[]): GoodLoad[] {
  return capacitiesOf(world, types).map(({ good, capacity }) => {
    const loads = aboard.filter((load) => categoryOf(world, load.good) === categoryOf(world, good));
    return { good, capacity, amount: sum(loads, ({ amount }) => amount) };
  });
}

/** By good and the stop at which it gets off, largest first. */
function boundFor(world: World, aboard: Load[]): ConvoyView['bound'] {
  const groups = new Map<string, ConvoyView['bound'][number]>();
  for (const { good, via, amount } of aboard) {
    const group = groups.get(`${via} ${good}`) ?? { good, amount: 0, to: findStopLink(world, via) };
    group.amount += amount;
    groups.set(`${via} ${good}`, group);
  }
  return [...groups.values()].sort((a, b) => b.amount - a.amount);
}

export function convoyView(world: World, company: CompanyId, id: ConvoyId): ConvoyView | null {
  const convoy = world.convoys.find(id);
  if (!convoy) return null;
  const { types, topSpeedKmh } = world.caches.consists.of(convoy);
  const aboard = convoy.vehicles.flatMap(({ loads }) => loads);
  const to = targetOf(world, convoy);
  const call = to === NO_GROUND ? null : describeCall(world, convoy, to);
  return {
    ...convoyRow(world, convoy),
    mode: convoy.mode,
    mine: convoy.owner === company,
    at: world.map.placeOf(groundOf(frontOf(world, convoy))),
    vehicles: types.map(({ name }) => name),
    target: call?.stop ?? call?.depot ?? null,
    depot: linkOrNull(world.buildings.find(convoy.depot), depotLink),
    blockedBy: linkOrNull(world.caches.occupancy.awaitedBy(convoy).at(0), convoyLink),
    hindrance: hindranceOf(world, convoy),
    withdrawn: convoy.withdrawn,
    replacement: convoy.replacement?.map(({ type }) => type) ?? null,
    speedKmh: speedKmhOf(world, convoy),
    topSpeedKmh,
    loads: loadsOf(world, types, aboard),
    bound: boundFor(world, aboard),
    value: convoyValue(world, convoy),
    otherLines: ownedBy(world.lines, convoy.owner)
      .filter((line) => line.mode === convoy.mode && line.id !== convoy.line)
      .map(lineLink),
    months: copyMonths(convoy.months),
  };
}
