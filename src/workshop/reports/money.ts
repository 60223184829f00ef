// What a good pays and a vehicle earns, worked out from the catalog alone.

import type { Catalog, Cents, GoodType, Mode, VehicleType } from '../../pak/types/index.ts';

const BONUS_FLOOR = 125;
const FARE_DIVISOR = 3;

/** From speedbonus.tab; undefined where it says nothing of the mode. */
export function referenceSpeedKmh(
  { referenceSpeeds }: Catalog,
  mode: Mode,
  year: number,
): number | undefined {
  const points = referenceSpeeds[mode] ?? [];
  const before = points.findLast((point) => point.year <= year);
  const after = points.find((point) => point.year > year);
  if (!before || !after) return (before ?? after)?.speedKmh;
  return (
    before.speedKmh + ((after.speedKmh - before.speedKmh) * (year - before.year)) / (after.year - before.year)
  );
}

/** For one unit. `leadPercent` is by how much the convoy beats the reference speed, which only Standard rewards. */
export function fare({ rules, settings }: Catalog, good: GoodType, km: number, leadPercent = 0): Cents {
  if (rules === 'standard') {
    const floor = Number(settings.bonus_basefactor) || BONUS_FLOOR;
    return (good.value * Math.max(floor, 1000 + leadPercent * good.speedBonus) * km) / (1000 * FARE_DIVISOR);
  }
  const stages = good.stages.length > 0 ? good.stages : [{ value: good.value, lengthKm: 0 }];
  let [total, restKm] = [0, km];
  for (const [index, { value, lengthKm }] of stages.entries()) {
    const partKm = index === stages.length - 1 ? restKm : Math.min(restKm, lengthKm);
    total += value * partKm;
    restKm -= partKm;
  }
  return total / (Number(settings.fare_divisor) || FARE_DIVISOR);
}

export interface Trip {
  km: number;
  loadPercent: number;
  year: number;
}

/** At top speed, less running costs. */
export function profit(catalog: Catalog, vehicle: VehicleType, { km, loadPercent, year }: Trip): Cents {
  const good = catalog.objects.good.find(({ name }) => name === vehicle.good);
  const reference = referenceSpeedKmh(catalog, vehicle.mode, year);
  const lead = reference ? Math.floor((100 * vehicle.speedKmh) / reference) - 100 : 0;
  const takings = good ? (fare(catalog, good, km, lead) * vehicle.capacity * loadPercent) / 100 : 0;
  return takings - vehicle.runningCost * km;
}

export function credits(cents: Cents): number {
  return Math.round(cents) / 100;
}
