// Substations as they stand on the map, and what one could serve.

import { DIRECTIONS } from '../../base/direction.ts';
import type { Cents } from '../../pak/types/index.ts';
import { townsAt } from '../towns/limits.ts';
import { buildingOn } from '../world/buildings.ts';
import { NO_GROUND, type CompanyId, type FactoryId, type GroundId, type TownId } from '../world/ids.ts';
import type { WorldMap } from '../world/map.ts';
import { findObject, SUBSTATION } from '../world/tile-objects.ts';
import type { World } from '../world/world.ts';

/** A factory that it feeds, a power station that feeds it, or a town. It may since have gone. */
export type Client = { kind: 'factory'; id: FactoryId } | { kind: 'town'; id: TownId };

export interface Substation {
  ground: GroundId;
  owner: CompanyId;
  client: Client;
}

/** By the object's `variant`. */
export const CLIENT_KINDS = ['factory', 'town'] as const;

export function substationOn(map: WorldMap, ground: GroundId): Substation | undefined {
  const row = findObject(map, ground, SUBSTATION);
  if (row === 0) return undefined;
  const { owner, variant, data } = map.objects.columns;
  return { ground, owner: owner[row], client: { kind: CLIENT_KINDS[variant[row]], id: data[row] } as Client };
}

export function isSameClient(a: Client, b: Client): boolean {
  return a.kind === b.kind && a.id === b.id;
}

/** Whether it takes power from a power station, where others hand it out. */
export function isSource({ factories, content }: World, client: Client): boolean {
  const factory = client.kind === 'factory' ? factories.find(client.id) : undefined;
  return factory !== undefined && content.get('factory', factory.type).makesElectricity;
}

/** The factories beside or above a ground; then, where the rules allow, the towns that hold it, innermost first. */
export function clientsAt(world: World, ground: GroundId): Client[] {
  const { map } = world;
  const squares = [map.squareOf(ground), ...DIRECTIONS.map((side) => map.surfaceBeside(ground, side))];
  const factories = squares.flatMap((square) =>
    square === NO_GROUND ? [] : (buildingOn(world, square)?.factory ?? []),
  );
  const towns = world.rules.electricity.feedsTowns ? townsAt(world, map.xOf(ground), map.yOf(ground)) : [];
  return [
    ...[...new Set(factories)].map((id): Client => ({ kind: 'factory', id })),
    ...towns.map(({ id }): Client => ({ kind: 'town', id })),
  ];
}

/** The upkeep is for a nominal month. */
export function substationCharges({ settings }: World): { price: Cents; upkeep: Cents } {
  return { price: 100 * settings.cost_transformer, upkeep: 100 * settings.cost_maintain_transformer };
}
