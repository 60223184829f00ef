// Which factories and vehicles deal in a good, and the years in which none does.

import { DEFAULT_RETIRED } from '../format.ts';
import type { Dated, FactoryType, GoodType, PakObject, VehicleType } from '../types/index.ts';

export interface Trade {
  good: GoodType;
  makers: FactoryType[];
  users: FactoryType[];
  carriers: VehicleType[];
}

export function tradesOf(objects: PakObject[]): Trade[] {
  const goods = objects.filter((object) => object.type === 'good');
  const factories = objects.filter((object) => object.type === 'factory');
  const vehicles = objects
    .filter((object) => object.type === 'vehicle')
    .filter(({ capacity }) => capacity > 0);
  const categories = new Map(goods.map(({ name, category }) => [name, category]));
  return goods.map((good) => ({
    good,
    makers: factories.filter(({ outputs }) => outputs.some((output) => output.good === good.name)),
    users: factories.filter(({ inputs }) => inputs.some((input) => input.good === good.name)),
    carriers: vehicles.filter(
      (vehicle) =>
        vehicle.good === good.name || (good.category > 0 && categories.get(vehicle.good) === good.category),
    ),
  }));
}

/** In order, with those that touch or overlap joined. */
export function mergeSpans(spans: Dated[]): Dated[] {
  const merged: Dated[] = [];
  for (const { introduced, retired } of spans.toSorted((a, b) => a.introduced - b.introduced)) {
    const last = merged.at(-1);
    if (last && introduced <= last.retired) last.retired = Math.max(last.retired, retired);
    else if (retired > introduced) merged.push({ introduced, retired });
  }
  return merged;
}

/** The parts of `needed` that nothing in `covered` covers. */
export function gapsIn(needed: Dated[], covered: Dated[]): Dated[] {
  const covers = mergeSpans(covered);
  return mergeSpans(needed).flatMap(({ introduced, retired }) => {
    const gaps: Dated[] = [];
    let from = introduced;
    for (const cover of covers) {
      if (cover.introduced >= retired) break;
      if (cover.introduced > from) gaps.push({ introduced: from, retired: cover.introduced });
      from = Math.max(from, cover.retired);
    }
    return from < retired ? [...gaps, { introduced: from, retired }] : gaps;
  });
}

export function describeYears({ introduced, retired }: Dated): string {
  const [first, last] = [Math.floor(introduced / 12), Math.floor((retired - 1) / 12)];
  if (retired >= DEFAULT_RETIRED) return `from ${first} on`;
  return first === last ? `in ${first}` : `from ${first} to ${last}`;
}
