// Substations as things to draw.

import { balancePower } from '../../sim/power/balance.ts';
import { isSource, type Substation } from '../../sim/power/substations.ts';
import type { World } from '../../sim/world/world.ts';
import { tierOf } from './grounds.ts';
import { SUBSTATION_LOOK, THING, thingAt, type SceneArea, type Thing } from './types.ts';

export function describeSubstation(
  world: World,
  { ground, owner, client }: Substation,
  isLive = false,
): Thing {
  const { x, y, z } = world.map.placeOf(ground);
  const data = (isSource(world, client) ? SUBSTATION_LOOK.source : 0) | (isLive ? SUBSTATION_LOOK.live : 0);
  return { ...thingAt(THING.substation, 0, x, y, z), tier: tierOf(world.map, ground), owner, data };
}

/** Those above ground in an area through which power is flowing. */
export function liveSubstations(world: World, { left, top, right, bottom }: SceneArea): Thing[] {
  return balancePower(world)
    .networks.flatMap(({ sources, drains }) => [...sources, ...drains])
    .filter(({ kw, substation }) => kw > 0 && world.map.isSurface(substation.ground))
    .map(({ substation }) => describeSubstation(world, substation, true))
    .filter(({ x, y }) => x >= left && x <= right && y >= top && y <= bottom);
}
