// What a command's handler returns, and the checks that many handlers share. A failed check throws Refused.

import type { Cents, Dated, ObjectKind, ObjectTypes } from '../pak/types/index.ts';
import type { Command, CommandKind, Ghost } from './command-types.ts';
import { Refused, type Refusal } from './refusals.ts';
import { isAvailable } from './world/content.ts';
import { NO_GROUND, type CompanyId, type GroundId } from './world/ids.ts';
import type { Place } from './world/map.ts';
import type { Pool } from './world/pool.ts';
import type { World } from './world/world.ts';

/** A command that has been checked and priced. Preparing changes nothing; `perform` cannot fail. */
export interface Prepared {
  cost?: Cents;
  /** Where the cost is booked; construction by default. */
  account?: 'construction' | 'vehicles';
  /** Per nominal month. */
  upkeep?: Cents;
  /** Undo relies on them: `perform` may change only their squares and those that touch them. */
  ghosts?: Ghost[];
  /** Set if it may change squares further from its ghosts. Applying it then takes a copy of the map. */
  reachesFar?: boolean;
  /** For a refusal that still has ghosts to show. */
  refusal?: Refusal | null;
  /** Returns the IDs of what it created. */
  perform(): number[] | void;
}

export type Handlers<Kinds extends CommandKind> = {
  [Kind in Kinds]: (world: World, company: CompanyId, command: Command<Kind>) => Prepared;
};

export function requireGround(world: World, place: Place): GroundId {
  const ground = world.map.groundAt(place);
  if (ground === NO_GROUND) throw new Refused('offMap');
  return ground;
}

export function requireType<Kind extends ObjectKind>(
  world: World,
  kind: Kind,
  name: string,
): ObjectTypes[Kind] {
  const type = world.content.find(kind, name);
  if (!type) throw new Refused('unknownType');
  return type;
}

export function requireOnSale<Type extends Dated>(world: World, type: Type): Type {
  if (!isAvailable(type, world.month)) throw new Refused('notAvailable');
  return type;
}

export function requireOwn<Entity extends { id: number; owner: CompanyId }>(
  pool: Pool<Entity>,
  id: Entity['id'],
  company: CompanyId,
): Entity {
  const entity = pool.find(id);
  if (!entity) throw new Refused('gone');
  if (entity.owner !== company) throw new Refused('notYours');
  return entity;
}

export function requireInteger(value: number, least: number, most: number): number {
  if (!Number.isInteger(value) || value < least || value > most) throw new Refused('badValue');
  return value;
}

const MAX_NAME_LENGTH = 80;

export function requireName(text: string): string {
  const name = text.replace(/\p{Cc}/gu, ' ').trim();
  if (name.length === 0 || name.length > MAX_NAME_LENGTH) throw new Refused('badName');
  return name;
}
