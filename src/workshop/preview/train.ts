// Couples a vehicle with those that it needs, or is meant to pull.

import { ANY_VEHICLE, type Mode, type VehicleType } from '../../pak/types/index.ts';

export const LONGEST_TRAIN = 8;
const RUN_IN_TRAINS: Mode[] = ['rail', 'narrowgauge'];
const WAGONS = 2;

function allows(list: (string | null)[], other: VehicleType): boolean {
  return list.length === 0 || list.includes(other.name) || list.includes(ANY_VEHICLE);
}

export function mayCouple(leader: VehicleType, trailer: VehicleType): boolean {
  return leader.mode === trailer.mode && allows(leader.trailers, trailer) && allows(trailer.leaders, leader);
}

function mayEnd(list: (string | null)[]): boolean {
  return list.length === 0 || list.includes(null);
}

export function trainAround(vehicle: VehicleType, all: VehicleType[]): VehicleType[] {
  const apart = (other: VehicleType): number => Math.abs(other.introduced - vehicle.introduced);
  const byEra = all.filter(({ mode }) => mode === vehicle.mode).sort((a, b) => apart(a) - apart(b));
  const isEngine = (other: VehicleType): boolean => other.powerKw > 0 && mayEnd(other.leaders);
  const isTender = (other: VehicleType): boolean =>
    !mayEnd(other.leaders) && byEra.some((engine) => isEngine(engine) && mayCouple(engine, other));
  const train = [vehicle];
  const isPowered = (): boolean => train.some(({ powerKw }) => powerKw > 0);

  while (train.length < LONGEST_TRAIN && (!mayEnd(train[0].leaders) || !isPowered())) {
    const leaders = byEra.filter((other) => mayCouple(other, train[0]) && !train.includes(other));
    const needed = mayEnd(train[0].leaders) ? undefined : leaders[0];
    const leader = leaders.find(isEngine) ?? leaders.find(isTender) ?? needed;
    if (!leader) break;
    train.unshift(leader);
  }
  while (train.length < LONGEST_TRAIN) {
    const last = train[train.length - 1];
    const loaded = train.filter(({ capacity }) => capacity > 0);
    const wantsWagon =
      RUN_IN_TRAINS.includes(vehicle.mode) && loaded.length < WAGONS && last.trailers.length === 0;
    const trailers = [last, ...byEra].filter((other) => mayCouple(last, other));
    const trailer = mayEnd(last.trailers)
      ? trailers.find(
          (other) => wantsWagon && other.powerKw === 0 && other.capacity > 0 && mayEnd(other.trailers),
        )
      : (trailers.find((other) => mayEnd(other.trailers)) ??
        trailers.find((other) => !train.includes(other)));
    if (!trailer) break;
    train.push(trailer);
  }
  return train;
}
