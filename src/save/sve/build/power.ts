// Imports power lines and substations. Simutrans stores neither where a line leads nor whom a substation serves.

import { axisOf, bitOf, DIRECTIONS, opposite, type Direction } from '../../../base/direction.ts';
import { CLIENT_KINDS, clientsAt, isSource } from '../../../sim/power/substations.ts';
import { NO_GROUND, PUBLIC_SERVICE, type GroundId } from '../../../sim/world/ids.ts';
import type { WorldMap } from '../../../sim/world/map.ts';
import { addObject, SUBSTATION } from '../../../sim/world/tile-objects.ts';
import { addWay, findWay, groundBeside, hasTwoWays, waysOn } from '../../../sim/world/ways.ts';
import type { SavedGround } from '../read/map.ts';
import { ownerOf, resolve, type Grounds, type Job } from './job.ts';

export function layPowerLine(job: Job, ground: GroundId, { things }: SavedGround): void {
  const { content, map } = job.world;
  const line = things.find((thing) => thing.kind === 'powerLine' || thing.kind === 'substation');
  if (!line) return;
  const plain = content.all('way').find((type) => type.mode === 'power');
  const type = line.kind === 'powerLine' && line.type ? resolve(job, 'way', line.type, () => plain) : plain;
  if (!type || hasTwoWays(map, ground))
    return job.report.note('A piece of power line had no room, and was left out');
  addWay(map, ground, {
    type: content.indexOf('way', type.name),
    mode: 'power',
    speedKmh: type.speedKmh,
    owner: ownerOf(job, line.owner),
    directions: 0,
  });
}

/** Once the factories stand. */
export function connectPower(job: Job, grounds: Grounds): void {
  const { world } = job;
  const { map } = world;
  for (const [ground, { things }] of grounds) {
    const way = findWay(map, ground, 'power');
    if (way === 0) continue;
    const { directions, type, owner } = map.ways.columns;
    for (const side of DIRECTIONS) if (isJoined(map, ground, side)) directions[way] |= bitOf(side);

    const substation = things.find((thing) => thing.kind === 'substation');
    if (!substation) continue;
    const client = clientsAt(world, ground).find((each) => isSource(world, each) === substation.isSource);
    if (!client) {
      job.report.note('A substation without a factory became a plain power line');
      continue;
    }
    const variant = CLIENT_KINDS.indexOf(client.kind);
    addObject(map, ground, {
      kind: SUBSTATION,
      type: type[way],
      owner: owner[way],
      variant,
      data: client.id,
    });
  }
}

/** Neighbouring lines join if they have one owner or either is public. They only ever cross a way. */
function isJoined(map: WorldMap, ground: GroundId, side: Direction): boolean {
  const next = groundBeside(map, ground, side);
  if (next === NO_GROUND || findWay(map, next, 'power') === 0) return false;
  const { owner, directions } = map.ways.columns;
  const owners = [ground, next].map((each) => owner[findWay(map, each, 'power')]);
  const runsAlongWay = (each: GroundId): boolean =>
    waysOn(map, each).some(
      (way) => way !== findWay(map, each, 'power') && directions[way] & axisOf(opposite(side)),
    );
  return (
    (owners[0] === owners[1] || owners.includes(PUBLIC_SERVICE)) &&
    !runsAlongWay(ground) &&
    !runsAlongWay(next)
  );
}
