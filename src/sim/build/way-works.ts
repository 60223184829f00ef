// Prices, pictures and lays a set of way pieces and bridges whose places are already settled.

import type { DirectionBits } from '../../base/direction.ts';
import type { Cents } from '../../pak/types/index.ts';
import type { Ghost } from '../command-types.ts';
import { wayleavePrice } from '../industry/wayleaves.ts';
import type { Prepared } from '../preparation.ts';
import { NOBODY, type GroundId } from '../world/ids.ts';
import { ELEVATED, WATER } from '../world/map.ts';
import { clearVegetation, CROSSING, findObject } from '../world/tile-objects.ts';
import { addWay, hasTwoWays, IN_TUNNEL, ON_BRIDGE, setDirections } from '../world/ways.ts';
import { shareOf } from './bills.ts';
import { prepareBridge, type BridgeSite } from './bridges.ts';
import { settleWays, speedLimitOn } from './crossings.ts';
import { clearingPrice } from './prices.ts';
import { isPlanned, profileOf, squareOfSite, wayOnSite, type Site } from './sites.ts';
import { pieceUpkeep, wayUpkeep } from './upkeep.ts';
import { climbs, mayAlter, paves, type WayJob } from './way-rules.ts';
import { isTramTrack, typeOfWay } from './way-types.ts';

export interface WayWorks {
  /** The directions to add on each site. */
  pieces: Map<Site, DirectionBits>;
  bridges: BridgeSite[];
  /** Whether the company's slower ways among the pieces are replaced. */
  upgrades: boolean;
  /** Whether faster and ownerless ones are too. */
  replaces?: boolean;
}

export function noWorks(): WayWorks {
  return { pieces: new Map(), bridges: [], upgrades: false };
}

export function addPiece(works: WayWorks, site: Site, directions: DirectionBits): void {
  works.pieces.set(site, (works.pieces.get(site) ?? 0) | directions);
}

/** Open water carries ships without a way. */
function piecesOf({ world: { map } }: WayJob, works: WayWorks): [Site, DirectionBits][] {
  return [...works.pieces].filter(([site]) => isPlanned(site) || map.grounds.kind[site] !== WATER);
}

/** Whether the job's type takes the place of a way that exists. */
function isReplaced(job: WayJob, works: WayWorks, ground: GroundId, way: number): boolean {
  const { world, company, type } = job;
  const { owner, flags, speedKmh, directions } = world.map.ways.columns;
  const old = typeOfWay(world, way);
  if (old === type || !mayAlter(company, owner[way])) return false;
  if (paves(job, ground, directions[way] | (works.pieces.get(ground) ?? 0))) return true;
  if (!works.upgrades || !canStandFor(job, ground, way)) return false;
  if (works.replaces || (type.system === 'runway' && old.system !== 'runway')) return true;
  const isOurs = owner[way] === company || (old.system === 'river' && owner[way] === NOBODY);
  const isSameKind = isTramTrack(old) === isTramTrack(type);
  return isOurs && isSameKind && speedKmh[way] < speedLimitOn(world, ground, type, flags[way]);
}

/** Decks stay decks, runways stay runways, and rails in a street stay tram track. */
function canStandFor({ world, type }: WayJob, ground: GroundId, way: number): boolean {
  const { map } = world;
  const { flags, directions } = map.ways.columns;
  const old = typeOfWay(world, way);
  const isInStreet = isTramTrack(old) && hasTwoWays(map, ground) && findObject(map, ground, CROSSING) === 0;
  return (
    (old.system === 'elevated') === (type.system === 'elevated') &&
    (old.system !== 'runway' || type.system === 'runway') &&
    (!isInStreet || isTramTrack(type)) &&
    ((flags[way] & (ON_BRIDGE | IN_TUNNEL)) !== 0 || climbs(type, map.grounds.slope[ground], directions[way]))
  );
}

export function priceWorks(job: WayJob, works: WayWorks): { cost: Cents; upkeep: Cents; changes: boolean } {
  const { world, company, type } = job;
  const { directions, flags, owner } = world.map.ways.columns;
  const bill = { cost: 0, upkeep: 0, changes: works.bridges.length > 0 };
  for (const [site, added] of piecesOf(job, works)) {
    const way = wayOnSite(job, site);
    const wanted = directions[way] | added;
    const isNew = way === 0 || isReplaced(job, works, site, way);
    bill.changes ||= isNew || wanted !== directions[way];
    if (isNew) bill.cost += type.price + clearingPrice(world, clearedBy(job, site));
    if (isPlanned(site)) bill.cost += wayleavePrice(world, company, squareOfSite(world, site));
    const upkeep = pieceUpkeep(world, isNew ? type : typeOfWay(world, way), wanted, flags[way]);
    bill.upkeep += isNew ? upkeep : shareOf(company, owner[way], upkeep);
    if (way !== 0) bill.upkeep -= shareOf(company, owner[way], wayUpkeep(world, way));
  }
  for (const site of works.bridges) {
    const { cost = 0, upkeep = 0 } = prepareBridge(job, site);
    bill.cost += cost;
    bill.upkeep += upkeep;
  }
  return bill;
}

/** Trees under a new deck are felled too. */
function clearedBy({ world }: WayJob, site: Site): GroundId {
  return isPlanned(site) ? squareOfSite(world, site) : site;
}

/** The directions that a site's way will have once the works are laid. */
export function directionsAfter(job: WayJob, works: WayWorks, site: Site): DirectionBits {
  return job.world.map.ways.columns.directions[wayOnSite(job, site)] | (works.pieces.get(site) ?? 0);
}

export function ghostsOfWorks(job: WayJob, works: WayWorks): Ghost[] {
  const pieces = piecesOf(job, works).map(([site]): Ghost => {
    const directions = directionsAfter(job, works, site);
    return { ...profileOf(job.world, site), kind: 'way', way: job.type.name, directions };
  });
  return [...pieces, ...works.bridges.flatMap((site) => prepareBridge(job, site).ghosts ?? [])];
}

export function layWorks(job: WayJob, works: WayWorks): void {
  const { world, company } = job;
  const { map, content } = world;
  const { mode, speedKmh, name } = job.type;
  const type = content.indexOf('way', name);
  for (const [site, directions] of piecesOf(job, works)) {
    const way = wayOnSite(job, site);
    if (way === 0) {
      clearVegetation(map, clearedBy(job, site));
      const ground = isPlanned(site) ? addDeck(job, site) : site;
      addWay(map, ground, { type, mode, speedKmh, owner: company, directions });
      settleWays(world, ground, company);
      continue;
    }
    const columns = map.ways.columns;
    if (isReplaced(job, works, site, way)) {
      clearVegetation(map, site);
      columns.type[way] = type;
      columns.owner[way] = company;
      settleWays(world, site, company);
    }
    setDirections(map, site, mode, columns.directions[way] | directions);
  }
  for (const site of works.bridges) prepareBridge(job, site).perform();
}

function addDeck({ world }: WayJob, site: Site): GroundId {
  const { z, slope } = profileOf(world, site);
  const ground = world.map.addGround(squareOfSite(world, site), ELEVATED, z);
  world.map.grounds.slope[ground] = slope;
  return ground;
}

export function prepareWorks(job: WayJob, works: WayWorks): Prepared {
  const { cost, upkeep } = priceWorks(job, works);
  return { cost, upkeep, ghosts: ghostsOfWorks(job, works), perform: () => layWorks(job, works) };
}
