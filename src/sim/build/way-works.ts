// Prices, pictures and lays a set of way pieces and bridges whose places are already settled.

import { axisOf, type DirectionBits } from '../../base/direction.ts';
import type { Cents } from '../../pak/types/index.ts';
import type { Ghost } from '../command-types.ts';
import type { GroundId } from '../world/ids.ts';
import { addObject, clearVegetation, CROSSING } from '../world/tile-objects.ts';
import { addWay, findWay, modeOfWay, setDirections, wayHeight, waySlope } from '../world/ways.ts';
import { bridgeProfile, buildBridge, type BridgeSite } from './bridges.ts';
import { clearingPrice } from './prices.ts';
import { crossingFor, type WayJob } from './way-rules.ts';

export interface WayWorks {
  /** The directions to add on each ground. */
  pieces: Map<GroundId, DirectionBits>;
  bridges: BridgeSite[];
  /** Whether the company's slower ways among the pieces are replaced. */
  upgrades: boolean;
}

export function addPiece(works: WayWorks, ground: GroundId, directions: DirectionBits): void {
  works.pieces.set(ground, (works.pieces.get(ground) ?? 0) | directions);
}

/** Ways with pavements, bridges or crossings have a speed limit of their own, and stay as they are. */
function isUpgraded({ world, company, type }: WayJob, works: WayWorks, ground: GroundId): boolean {
  const { owner, flags, speedKmh, next } = world.map.ways.columns;
  const way = world.map.grounds.firstWay[ground];
  const isPlain = flags[way] === 0 && next[way] === 0;
  return works.upgrades && isPlain && owner[way] === company && speedKmh[way] < type.speedKmh;
}

export function priceWorks(job: WayJob, works: WayWorks): { cost: Cents; upkeep: Cents; changes: boolean } {
  const { world, type } = job;
  const columns = world.map.ways.columns;
  const bill = { cost: 0, upkeep: 0, changes: works.bridges.length > 0 };
  for (const [ground, directions] of works.pieces) {
    const way = findWay(world.map, ground, type.mode);
    bill.changes ||= (directions & ~columns.directions[way]) !== 0;
    if (way !== 0 && !isUpgraded(job, works, ground)) continue;
    bill.cost += type.price + clearingPrice(world, ground);
    bill.upkeep += type.upkeep - (way === 0 ? 0 : world.content.all('way')[columns.type[way]].upkeep);
    bill.changes = true;
  }
  for (const bridge of works.bridges) {
    for (const square of bridge.squares) bill.cost += bridge.type.price + clearingPrice(world, square);
    bill.upkeep += bridge.type.upkeep * bridge.squares.length;
  }
  return bill;
}

export function ghostsOfWorks({ world: { map }, type }: WayJob, works: WayWorks): Ghost[] {
  const ghosts: Ghost[] = [];
  for (const [ground, added] of works.pieces) {
    const directions = added | map.ways.columns.directions[findWay(map, ground, type.mode)];
    const place = { ...map.placeOf(ground), z: wayHeight(map, ground) };
    ghosts.push({ ...place, kind: 'way', way: type.name, slope: waySlope(map, ground), directions });
  }
  for (const site of works.bridges) {
    bridgeProfile(map, site).forEach(({ z, slope, isHead }, index) => {
      ghosts.push({
        ...map.placeOf(site.squares[index]),
        z,
        kind: 'bridge',
        bridge: site.type.name,
        slope,
        directions: axisOf(site.heading),
        part: isHead ? 'head' : 'deck',
      });
    });
  }
  return ghosts;
}

export function layWorks(job: WayJob, works: WayWorks): void {
  const { map, content } = job.world;
  const { mode, speedKmh, name } = job.type;
  const type = content.indexOf('way', name);
  for (const [ground, directions] of works.pieces) {
    const way = findWay(map, ground, mode);
    if (way === 0) {
      const crossed = map.grounds.firstWay[ground];
      clearVegetation(map, ground);
      const laid = addWay(map, ground, { type, mode, speedKmh, owner: job.company, directions });
      if (crossed !== 0) addCrossing(job, ground, [laid, crossed]);
      continue;
    }
    const columns = map.ways.columns;
    if (isUpgraded(job, works, ground)) {
      columns.type[way] = type;
      columns.speedKmh[way] = speedKmh;
    }
    setDirections(map, ground, mode, columns.directions[way] | directions);
  }
  for (const site of works.bridges) buildBridge(job, site);
}

function addCrossing({ world, company }: WayJob, ground: GroundId, ways: number[]): void {
  const type = crossingFor(world, modeOfWay(world.map, ways[0]), modeOfWay(world.map, ways[1]));
  addObject(world.map, ground, { kind: CROSSING, type, owner: company });
}
