// What holds a town back, and whom a stop could not help.

import { DIRECTIONS } from '../../base/direction.ts';
import { regionAt, regionsOf } from '../../sim/regions/regions.ts';
import { congestionOf } from '../../sim/towns/cars.ts';
import { growthRate, jamLoss, needsOf } from '../../sim/towns/development.ts';
import { commutersWanted } from '../../sim/towns/extended-trips.ts';
import { streetsOf } from '../../sim/towns/growth.ts';
import { censusOf } from '../../sim/towns/occupants.ts';
import { isVacant } from '../../sim/towns/plots.ts';
import { sizeOfWish } from '../../sim/towns/wishes.ts';
import type { Stop, Town, TownMonth } from '../../sim/world/entities.ts';
import type { Wish } from '../../sim/world/entities/people.ts';
import type { World } from '../../sim/world/world.ts';
import { factoryLink, sum, townLink } from './links.ts';
import type { GrowthView, WishView } from './people-types.ts';

export function growthView(world: World, town: Town): GrowthView {
  const { map } = world;
  const recent = (figure: keyof TownMonth): number => sum(town.months.slice(0, 2), (month) => month[figure]);
  const rate = growthRate(world, town);
  const loss = jamLoss(world, town);
  const { hasRivals } = world.rules.travel;
  return {
    rate,
    needs: needsOf(world, town),
    congestion: congestionOf(world, town),
    lostToJams: (rate * loss) / (1 - loss),
    hemmedIn: !streetsOf(world, town).some((street) =>
      DIRECTIONS.some((side) => isVacant(map, map.surfaceBeside(street, side))),
    ),
    trips: {
      carried: recent('passengersCarried'),
      walked: recent('passengersWalked'),
      // Standard's drivers are counted among those left behind.
      drove: hasRivals ? recent('drove') : 0,
      noStop: recent('noStop'),
      noRoute: recent('noRoute'),
      crowded: recent('crowded'),
      tooSlow: recent('tooSlow'),
    },
    work: hasRivals ? workIn(world, town) : null,
    region: regionsOf(world).at(regionAt(world, town.x, town.y))?.name ?? null,
  };
}

function workIn(world: World, town: Town): GrowthView['work'] {
  const { jobs, visitors } = censusOf(world, town);
  const { workers } = town.months[1] ?? town.months[0];
  const filled = Math.min(1, workers / Math.max(1, commutersWanted(world, town)));
  return { jobs: jobs.total, filled, visitors: visitors.total };
}

/** The commonest first. */
export function wishViews(world: World, stop: Stop): WishView[] {
  return (world.people.wishes.get(stop.id) ?? [])
    .flatMap((wish) => {
      const place = placeOfWish(world, wish);
      return place
        ? { ...place, amount: sizeOfWish(wish), purpose: wish.purpose, obstacle: wish.obstacle }
        : [];
    })
    .sort((a, b) => b.amount - a.amount);
}

function placeOfWish(world: World, wish: Wish): Pick<WishView, 'to' | 'at'> | undefined {
  const town = world.towns.find(wish.town);
  if (town) return { to: townLink(town), at: { x: town.x, y: town.y } };
  const building = world.buildings.find(wish.building);
  if (!building) return undefined;
  const factory = world.factories.find(building.factory);
  const at = { x: building.x, y: building.y };
  return { to: factory ? factoryLink(factory) : { kind: 'sight', name: building.type }, at };
}
