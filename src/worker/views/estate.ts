// Answers what companies own: their headquarters and labels, and the fittings of a tile.

import { mayChange, signsOn } from '../../sim/build/fittings/signs.ts';
import { wayObjectsOn } from '../../sim/build/fittings/way-objects.ts';
import { headquartersOf, nextHeadquarters } from '../../sim/estate/property.ts';
import { buildingOn } from '../../sim/world/buildings.ts';
import type { Company, Label } from '../../sim/world/entities.ts';
import { NO_GROUND, type CompanyId } from '../../sim/world/ids.ts';
import type { Place } from '../../sim/world/map.ts';
import { isTrafficLight, lightTimings, type Sign } from '../../sim/world/signs.ts';
import type { World } from '../../sim/world/world.ts';
import type { EstateView, FittingsView, LabelView, SignView } from './estate-types.ts';
import { ownedBy } from './links.ts';

function companiesOf(world: World): Company[] {
  return world.companies.flatMap((company) => company ?? []);
}

function labelView({ id, name, x, y, owner }: Label, company: CompanyId): LabelView {
  return { id, name, at: { x, y }, mine: owner === company };
}

export function estateView(world: World, company: CompanyId): EstateView {
  const seat = headquartersOf(world, company);
  return {
    companies: companiesOf(world).map(({ id, name, cash }) => ({ id, name, cash })),
    headquarters: seat ? { type: seat.type, at: { x: seat.x, y: seat.y } } : null,
    nextHeadquarters: nextHeadquarters(world, seat)?.name ?? null,
    labels: ownedBy(world.labels, company).map((label) => labelView(label, company)),
  };
}

function signView(world: World, company: CompanyId, sign: Sign): SignView {
  const { type, setting } = sign;
  const admitted = companiesOf(world).flatMap(({ id }) => (setting & (1 << id) ? [id] : []));
  return {
    type: type.name,
    mode: type.mode,
    mine: mayChange(company, sign),
    companies: type.role === 'private' ? admitted : null,
    green: isTrafficLight(type) ? lightTimings(setting) : null,
  };
}

export function fittingsView(world: World, company: CompanyId, at: Place): FittingsView {
  const ground = world.map.groundAt(at);
  if (ground === NO_GROUND) return { signs: [], wayObjects: [], label: null, owner: null };
  const label = [...world.labels].find(({ x, y }) => x === at.x && y === at.y);
  const building = buildingOn(world, ground);
  const owner = building && world.companies[building.owner];
  return {
    signs: signsOn(world, ground).map((sign) => signView(world, company, sign)),
    wayObjects: wayObjectsOn(world, ground).map(({ type }) => type.name),
    label: label ? labelView(label, company) : null,
    owner: owner ? { name: owner.name, mine: owner.id === company } : null,
  };
}
