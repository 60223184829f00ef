// Makes the sprites of what ways are fitted with: portals, catenary, signs and signals.

import { NORTH, turnBits, WEST } from '../../base/direction.ts';
import { edgeHeight, highestCorner } from '../../base/slope.ts';
import { ASPECT, THING_FLAG, type Thing } from '../../worker/protocol.ts';
import { signPictures } from '../pictures/sign-pictures.ts';
import { climbOf, portalPictures, wayPictures } from '../pictures/way-pictures.ts';
import { NOMINAL_TILE_PX } from '../projection.ts';
import { isPortalOpen } from '../scene/depth.ts';
import { shownSlope } from '../scene/terrain.ts';
import type { Look } from './look.ts';
import { slopeInView } from './relief.ts';
import { onTier, ownedBy, STAGE } from './sprite-list.ts';
import type { ThingPlacer } from './thing-placer.ts';

/** For a thing in a closed portal, the direction in view of the hill that covers half its tile. */
function hillBehind({ terrain, projection }: Look, { x, y, z, flags }: Thing): number | undefined {
  if (!(flags & THING_FLAG.inPortal) || isPortalOpen(terrain.depth, z)) return undefined;
  return climbOf(slopeInView(shownSlope(terrain.at(x, y)), projection.rotation)).direction;
}

/** True in a portal whose mouth faces away. */
export function isBehindHill(look: Look, thing: Thing): boolean {
  const hill = hillBehind(look, thing);
  return hill !== undefined && hill !== NORTH && hill !== WEST;
}

export function addPortal(placer: ThingPlacer, thing: Thing): void {
  const { catalog, projection } = placer.look;
  const hillside = slopeInView(thing.slope, projection.rotation);
  const pictures = portalPictures(catalog.objects.tunnel[thing.type], hillside, thing.data, placer.isSnowy);
  placer.putLayers(thing, pictures, STAGE.back);
}

export function addWayObject(placer: ThingPlacer, thing: Thing): void {
  const { catalog, projection } = placer.look;
  // Its masts would stand out through the hill.
  if (hillBehind(placer.look, thing) !== undefined) return;
  const pictures = wayPictures(
    { images: { plain: catalog.objects['way-object'][thing.type].images, snow: null } },
    turnBits(thing.directions, projection.rotation),
    slopeInView(thing.slope, projection.rotation),
    thing.data === 1,
    false,
  );
  placer.putLayers(thing, pictures, onTier(STAGE.back, thing.tier));
}

/** Without an aspect, a signal shows danger. */
export function addSign(placer: ThingPlacer, thing: Thing, aspect?: Thing): void {
  const { catalog, projection, driveLeft } = placer.look;
  const { rotation, tileSize } = projection;
  const type = catalog.objects.roadsign[thing.type];
  const slope = slopeInView(thing.slope, rotation);
  const hill = hillBehind(placer.look, thing);
  const across = (type.offsetLeft * tileSize) / NOMINAL_TILE_PX;
  const pictures = signPictures(type, {
    directions: turnBits(thing.directions, rotation),
    governs: turnBits(thing.data & 15, rotation),
    look: thing.data,
    aspect: aspect?.data ?? ASPECT.danger,
    cleared: turnBits(aspect?.directions ?? 0, rotation),
    keepsLeft: driveLeft,
  });
  for (const { image, isFront, side, shift } of pictures) {
    if (side === hill) continue;
    const rise = side === null ? highestCorner(slope) / 2 : Math.max(0, edgeHeight(slope, side));
    const { x, y } = placer.cellAt(thing.z + rise);
    const [du, dv] = shift;
    const cell = { x: x + 2 * across * (du - dv), y: y + across * (du + dv) };
    if (isFront) placer.putFront(image, cell, thing.tier, ownedBy(thing.owner));
    else placer.put(image, cell, onTier(STAGE.back, thing.tier), ownedBy(thing.owner));
  }
}
