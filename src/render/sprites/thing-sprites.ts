// Makes the sprites of the things that stand on the map: ways, bridges, buildings, trees and fields.

import { NORTH_SOUTH, turnBits, type Point } from '../../base/direction.ts';
import { highestCorner } from '../../base/slope.ts';
import { NO_IMAGE, type BuildingType, type Catalog } from '../../pak/types/index.ts';
import {
  climateOf,
  coverOf,
  COVER,
  LINE_CROSSES,
  THING,
  THING_FLAG,
  type Thing,
} from '../../worker/protocol.ts';
import { buildingTile } from '../pictures/building-pictures.ts';
import { powerLinePictures, substationPicture } from '../pictures/power-pictures.ts';
import { pictureOfYear, seasonalSet, treeAge } from '../pictures/seasons.ts';
import {
  bridgeDeckPictures,
  bridgeHeadPictures,
  crossingPictures,
  pillarPicture,
  wayPictures,
} from '../pictures/way-pictures.ts';
import { cornerOf, riseAt, shownHeight, shownSlope } from '../scene/terrain.ts';
import { addPortal, addSign, addWayObject, isBehindHill } from './fitting-sprites.ts';
import { buildingTarget } from './pick-thing.ts';
import { BOTTOM, LEFT, RIGHT, slopeInView } from './relief.ts';
import { onTier, ownedBy, STAGE, STYLE } from './sprite-list.ts';
import { ThingPlacer } from './thing-placer.ts';

export function buildingTypeOf({ objects }: Catalog, { kind, type }: Thing): BuildingType {
  return kind === THING.factory ? objects.factory[type].building : objects.building[type];
}

export class ThingSprites extends ThingPlacer {
  /** `isLate` says that the land under it is drawn in turn with the things on the map. */
  add(thing: Thing, isLate: boolean): void {
    this.moveTo(thing);
    const flat = isLate || thing.tier < -1 ? onTier(STAGE.back, thing.tier) : STAGE.flat;
    switch (thing.kind) {
      case THING.way:
      case THING.diagonal:
        return this.addWay(thing, flat);
      case THING.bridgeHead:
      case THING.bridgeDeck:
        return this.addBridge(thing);
      case THING.building:
      case THING.factory:
        return this.addBuilding(thing);
      case THING.tree:
        return this.addTree(thing);
      case THING.groundObject:
        return this.addGroundObject(thing);
      case THING.field:
        return this.addField(thing);
      case THING.substation:
        return this.addSubstation(thing);
      case THING.portal:
        return addPortal(this, thing);
      case THING.wayObject:
        return addWayObject(this, thing);
      case THING.sign:
        return addSign(this, thing);
      case THING.tunnelFloor:
      case THING.land:
        return this.addFloor(thing, flat);
    }
  }

  /** For a crossing or signal, with what the scene's active things say of it. */
  addSwitching(thing: Thing, active: Thing | undefined): void {
    this.moveTo(thing);
    if (thing.kind === THING.sign) addSign(this, thing, active);
    else this.addCrossing(thing, active !== undefined);
  }

  /** Has every aspect of a signal loaded, so that it never blinks when it changes. */
  prepare({ kind, type }: Thing): void {
    if (kind !== THING.sign) return;
    for (const image of this.look.catalog.objects.roadsign[type].images) this.list.prepare(image);
  }

  private addFloor({ kind, x, y, z, slope: own, data }: Thing, stage: number): void {
    const { ground, projection, terrain } = this.look;
    const slope = slopeInView(own, projection.rotation);
    if (kind === THING.land) {
      const land = data === 1 ? ground.water(0) : ground.land(slope, climateOf(terrain.at(x, y)));
      return this.putLand(land, z, slope, stage);
    }
    const floor = ground.tunnelFloor(slope);
    if (floor === NO_IMAGE) this.putLand(ground.sidewalk(slope, 0), z, slope, stage, STYLE.shaded);
    else this.putLand(floor, z, slope, stage);
  }

  private addCrossing(thing: Thing, isClosed: boolean): void {
    const { catalog, projection } = this.look;
    const directions = turnBits(thing.directions, projection.rotation);
    const pictures = crossingPictures(
      catalog.objects.crossing[thing.type],
      directions,
      isClosed,
      this.isSnowy,
    );
    this.putLayers(thing, pictures, onTier(STAGE.back, thing.tier));
  }

  private addWay(thing: Thing, flatStage: number): void {
    const { catalog, projection, terrain } = this.look;
    const type = catalog.objects.way[thing.type];
    const directions = turnBits(thing.directions, projection.rotation);
    const slope = slopeInView(thing.slope, projection.rotation);
    if (isBehindHill(this.look, thing)) return;
    if (type.mode === 'power') return this.addPowerLine(thing, directions, slope);
    const pictures = wayPictures(type, directions, slope, thing.kind === THING.diagonal, this.isSnowy);
    const square = terrain.at(thing.x, thing.y);
    if (thing.tier === 0 && coverOf(square) === COVER.stop) pictures.front = NO_IMAGE;
    const inTunnel = thing.tier < 0 || thing.flags & THING_FLAG.inPortal;
    const onLand = inTunnel || (thing.z === shownHeight(square) && thing.slope === shownSlope(square));
    this.putLayers(
      thing,
      pictures,
      onLand && !type.drawAsObject ? flatStage : onTier(STAGE.back, thing.tier),
    );
  }

  /** It stands among the houses, and hangs in front of whatever passes under it. */
  private addPowerLine(thing: Thing, directions: number, slope: number): void {
    const type = this.look.catalog.objects.way[thing.type];
    const crosses = thing.data === LINE_CROSSES;
    const wires = crosses ? 'crossing' : (thing.x + thing.y) & 1 ? 'betweenPylons' : null;
    const pictures = powerLinePictures(type, directions, slope, wires, this.isSnowy);
    this.putLayers(thing, pictures, onTier(crosses ? STAGE.front : STAGE.back, thing.tier));
  }

  private addSubstation(thing: Thing): void {
    const picture = substationPicture(this.look.catalog, thing.data, this.isSnowy);
    this.put(
      picture,
      this.cellAt(thing.z),
      onTier(STAGE.front, thing.tier),
      ownedBy(thing.owner),
      buildingTarget(thing),
    );
  }

  private addBridge(thing: Thing): void {
    const { catalog, projection, terrain } = this.look;
    const type = catalog.objects.bridge[thing.type];
    const square = terrain.at(thing.x, thing.y);
    const land = slopeInView(shownSlope(square), projection.rotation);
    if (thing.kind === THING.bridgeHead) {
      const ramp = slopeInView(thing.slope, projection.rotation);
      return this.putLayers(thing, bridgeHeadPictures(type, land, ramp, this.isSnowy), STAGE.back);
    }
    const directions = turnBits(thing.directions, projection.rotation);
    const foot = shownHeight(square);
    const along = thing.directions & NORTH_SOUTH ? thing.y : thing.x;
    if (type.pillarEvery > 0 && along % type.pillarEvery === 0) {
      // An asymmetric pillar stands at the square's near side, where the land may be higher.
      const nearSide = (cornerOf(land, BOTTOM) + cornerOf(land, directions & NORTH_SOUTH ? LEFT : RIGHT)) / 2;
      const pillar = pillarPicture(type, directions, this.isSnowy);
      for (let z = foot + (type.pillarsAsymmetric ? Math.ceil(nearSide) : 0); z < thing.z; z++) {
        this.put(pillar, this.cellAt(z), STAGE.back, ownedBy(thing.owner));
      }
    }
    const pictures = bridgeDeckPictures(type, directions, thing.z - foot - highestCorner(land), this.isSnowy);
    this.putLayers(thing, pictures, onTier(STAGE.back, thing.tier));
  }

  private addBuilding(thing: Thing): void {
    const { catalog, projection, slots, month } = this.look;
    const type = buildingTypeOf(catalog, thing);
    const { seasons, isMirrored } = buildingTile(type, thing, projection.rotation);
    const tile = seasonalSet(seasons, month, this.isSnowy);
    if (!tile) return;
    const isOnWay = type.role === 'stop' || type.role === 'depot';
    const style = ownedBy(thing.owner) | (isMirrored ? STYLE.mirrored : 0) | (isOnWay ? 0 : STYLE.obstacle);
    const target = buildingTarget(thing);
    const cell = this.cellAt(thing.z);
    tile.back.forEach((frames, storey) => {
      const above = { x: cell.x, y: cell.y - storey * projection.tileSize };
      this.put(slots.animated(frames, type.frameMs), above, onTier(STAGE.back, thing.tier), style, target);
    });
    this.putFront(slots.animated(tile.front, type.frameMs), cell, thing.tier, style, target);
  }

  private addTree(thing: Thing): void {
    const { catalog, month } = this.look;
    const ages = seasonalSet(catalog.objects.tree[thing.type].images, month, this.isSnowy);
    this.put(
      ages?.[treeAge(thing.data, month)] ?? NO_IMAGE,
      this.cellOfSpot(thing),
      STAGE.back,
      STYLE.obstacle,
    );
  }

  private addGroundObject(thing: Thing): void {
    const { catalog, projection, month } = this.look;
    const { images, speedKmh } = catalog.objects.ground_obj[thing.type];
    const season =
      images.length > 3
        ? pictureOfYear(images.length, true, month, this.isSnowy)
        : Number(this.isSnowy) * (images.length - 1);
    const bySlope = images[season] ?? [];
    const sloped =
      speedKmh === 0 && bySlope.length > 1
        ? bySlope[slopeInView(thing.slope, projection.rotation)]
        : undefined;
    if (sloped === undefined) this.put(bySlope[0] ?? NO_IMAGE, this.cellOfSpot(thing), STAGE.back, 0);
    else this.put(sloped, this.cellAt(thing.z), STAGE.back, 0);
  }

  private addField(thing: Thing): void {
    const { catalog, month } = this.look;
    const { name, images } = catalog.objects.field[thing.type];
    const hasSnow = catalog.objects.factory.some(({ fields }) =>
      fields?.classes.some((own) => own.field === name && own.hasSnow),
    );
    const image = images[pictureOfYear(images.length, hasSnow, month, this.isSnowy)] ?? NO_IMAGE;
    this.put(image, this.cellAt(thing.z), STAGE.back, 0);
  }

  /** For what stands off its square's centre. */
  private cellOfSpot({ x, y, z, slope, offsetX, offsetY }: Thing): Point {
    const { projection } = this.look;
    const [withinX, withinY] = [0.5 + offsetX / 256, 0.5 + offsetY / 256];
    const spot = projection.fromWorld(x + withinX, y + withinY, z + riseAt(slope, withinX, withinY));
    return {
      x: Math.round(spot.x - projection.tileSize / 2),
      y: Math.round(spot.y - 0.75 * projection.tileSize),
    };
  }
}
