// Compiles goods, vehicles, private cars and pedestrians.

import type { PakNode } from '../compiled/nodes.ts';
import { CITY_CAR, GOOD, PEDESTRIAN, VEHICLE } from '../compiled/vehicle-layouts.ts';
import { ENGINES } from '../format.ts';
import type { CityCarType, GoodType, PedestrianType, VehicleType } from '../types/index.ts';
import { node, referenceNode, textNode, writeFields } from './nodes.ts';
import { isWide, nameNodes, waytypeOf, type Parts } from './parts.ts';

export function writeGood(good: GoodType): PakNode {
  const version = good.value >= 0 && good.value <= 0xffff ? 3 : 4;
  return node('GOOD', writeFields(GOOD, version, { ...good, stages: 0 }), [
    ...nameNodes(good),
    textNode(good.unit),
  ]);
}

export function writeVehicle(vehicle: VehicleType, parts: Parts): PakNode {
  const { loadedImages, leaders, trailers, good } = vehicle;
  const loads = loadedImages.some((load) => load.good !== null) ? loadedImages : [];
  const needsNewNode =
    isWide(vehicle.price, vehicle.upkeep) || Math.max(vehicle.runningCost, vehicle.loadingTicks) > 0xffff;
  const body = writeFields(VEHICLE, needsNewNode ? 13 : 11, {
    ...vehicle,
    ...parts.sound(vehicle.sound),
    waytype: waytypeOf(vehicle.mode),
    engine: ENGINES.findIndex(({ engine }) => engine === vehicle.engine),
    weight: vehicle.weightKg,
    axleLoad: vehicle.axleLoadTonnes,
    leaders: leaders.length,
    trailers: trailers.length,
    skipped: [loads.length],
  });
  const byDirection = vehicle.images.map((_, direction) => loads.map(({ images }) => images[direction]));
  const loadGoods = loads.length > 0 ? [...loads.map((load) => load.good ?? good), good] : [];
  return node('VHCL', body, [
    ...nameNodes(vehicle),
    referenceNode('GOOD', good, true),
    referenceNode('SMOK', vehicle.smoke),
    parts.list(vehicle.images),
    loads.length > 0 ? parts.table(byDirection) : parts.listIfAny(loadedImages[0]?.images ?? []),
    ...[...leaders, ...trailers].map((name) => referenceNode('VHCL', name)),
    ...loadGoods.map((name) => referenceNode('GOOD', name)),
  ]);
}

export function writeCityCar(car: CityCarType, parts: Parts): PakNode {
  const body = writeFields(CITY_CAR, 2, { ...car, speedSixteenths: car.speedKmh * 16 });
  return node('CCAR', body, [...nameNodes(car), parts.list(car.images)]);
}

export function writePedestrian(walker: PedestrianType, parts: Parts): PakNode {
  const pictures = walker.stepsPerFrame > 0 ? parts.table(walker.images) : parts.list(walker.images.flat());
  return node('PASS', writeFields(PEDESTRIAN, 2, walker), [...nameNodes(walker), pictures]);
}
