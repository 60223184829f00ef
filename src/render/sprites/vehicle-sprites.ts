// Makes the sprites of convoys and cars. A vehicle that spans tiles is cut into upright strips, each drawn with its tile,
// so that it passes between the backs and fronts of stops and bridges.

import { DX, DY, type Point } from '../../base/direction.ts';
import type { Pakset, VehicleType } from '../../pak/types/index.ts';
import type { SceneConvoy, SceneTile } from '../../worker/protocol.ts';
import { bearingInView, frontLeads, vehiclePicture } from '../pictures/vehicle-pictures.ts';
import { clamp, turnSquare, type Projection } from '../projection.ts';
import { isPortalOpen, showsTile } from '../scene/depth.ts';
import {
  frontAt,
  spotAt,
  STEPS_PER_LENGTH,
  STEPS_PER_TILE,
  tileIndexAt,
  type Moment,
} from '../scene/motion.ts';
import { altitudeAt, flyingHeight, landHeightAt, offsideAt, poseAt } from '../scene/pose.ts';
import type { Car } from '../scene/private-cars.ts';
import type { Depth } from '../scene/terrain.ts';
import { convoyTarget } from './pick-thing.ts';
import type { Smoke } from './smoke.ts';
import { onTier, ownedBy, pictureDetail, STAGE, STYLE, type SpriteList } from './sprite-list.ts';

/** In tiles: how far left-hand traffic runs from the lane in which road vehicles are drawn. */
const OTHER_LANE = 0.375;
/** In tile widths: the nearer tile's strip starts this much before the edge, to take in the vehicle's near side. */
const STRIP_OVERLAP = 0.1;
/** In steps from the middle of a depot: where a vehicle has gone in altogether, and where it starts to fade. */
const INSIDE_DEPOT = 8;
const FADING_INTO_DEPOT = 40;
/** In steps about the middle of a portal. */
const FADING_INTO_PORTAL = 40;
const SHADOW_OPACITY = 0.3;
/** In sixteenths of a tile. */
const CAR_LENGTH = 6;
const NOBODY = 255;

export class VehicleSprites {
  private readonly types: VehicleType[];
  private readonly leads: number[];
  private readonly driveLeft: boolean;
  private readonly list: SpriteList;
  private readonly smoke: Smoke;

  constructor(pakset: Pakset, driveLeft: boolean, list: SpriteList, smoke: Smoke) {
    this.types = pakset.catalog.objects.vehicle;
    this.leads = frontLeads(pakset);
    this.driveLeft = driveLeft;
    this.list = list;
    this.smoke = smoke;
  }

  /** True if any of it is in view and under way. */
  add(convoy: SceneConvoy, moment: Moment): boolean {
    let front = frontAt(convoy, moment.tick);
    let isShown = false;
    convoy.vehicles.forEach(({ type, load }) => {
      isShown = this.addVehicle(convoy, this.types[type], load, front, moment) || isShown;
      front -= this.types[type].length * STEPS_PER_LENGTH;
    });
    return isShown && convoy.endTick > convoy.startTick;
  }

  /** True if it is in view. */
  addCar({ type, tiles, step, opacity }: Car, moment: Moment): boolean {
    const { projection, terrain, window } = moment;
    const tile = tiles[0];
    const pose = poseAt(tiles, step, CAR_LENGTH * STEPS_PER_LENGTH, this.driveLeft);
    const centre = projection.fromWorld(pose.x, pose.y, pose.z);
    const isOutside =
      centre.x < window.left || centre.x > window.right || centre.y < window.top || centre.y > window.bottom;
    if (isOutside || !showsTile(terrain.depth, tile)) return false;
    const bearing = bearingInView(pose.angle, projection.rotation);
    const ahead = ((CAR_LENGTH / 2 - this.leads[bearing]) * STEPS_PER_LENGTH) / STEPS_PER_TILE;
    const cell = cellOfVehicle(moment, centre, bearing, ahead, Number(this.driveLeft));
    const pictures = { images: type.images, loadedImages: [] };
    for (const turn of [1, 7]) this.list.prepare(vehiclePicture(pictures, -1, (bearing + turn) & 7));
    const image = vehiclePicture(pictures, -1, bearing);
    const row = Math.max(...tiles.map((each) => rowOf(each, projection)));
    this.list.add(image, cell, row, STAGE.vehicles, ownedBy(NOBODY), 0, pictureDetail(opacity));
    return true;
  }

  private addVehicle(
    convoy: SceneConvoy,
    type: VehicleType,
    load: number,
    front: number,
    moment: Moment,
  ): boolean {
    const { projection, terrain, window } = moment;
    const { tiles } = convoy;
    const length = Math.max(1, type.length) * STEPS_PER_LENGTH;
    const middle = front - length / 2;
    const index = tileIndexAt(tiles, middle);
    const opacity = opacityAt(tiles, index, middle, terrain.depth);
    if (opacity <= 0) return false;
    const pose = poseAt(tiles, middle, length, this.driveLeft);
    const altitude = type.mode === 'air' ? altitudeAt(tiles, middle) : 0;
    const z = flyingHeight(terrain, projection, pose, altitude);
    const centre = projection.fromWorld(pose.x, pose.y, z);
    const below = altitude > 0 ? projection.fromWorld(pose.x, pose.y, landHeightAt(terrain, pose)) : centre;
    if (centre.x < window.left || centre.x > window.right || below.y < window.top || centre.y > window.bottom)
      return false;

    const bearing = bearingInView(pose.angle, projection.rotation);
    const ahead = (length / 2 - this.leads[bearing] * STEPS_PER_LENGTH) / STEPS_PER_TILE;
    const offside = type.mode === 'road' ? offsideAt(tiles, middle) : 0;
    const left = this.driveLeft && type.mode === 'road' ? 1 - offside : offside;
    const cell = cellOfVehicle(moment, centre, bearing, ahead, left);
    const image = vehiclePicture(type, load, bearing);
    for (const turn of [1, 7]) this.list.prepare(vehiclePicture(type, load, (bearing + turn) & 7));
    const [style, target] = [ownedBy(convoy.owner), convoyTarget(convoy.id)];
    if (altitude > 0) {
      const row = rowOf(tiles[index], projection);
      const shadow = cellOfVehicle(moment, below, bearing, ahead, 0);
      const faintness = pictureDetail(SHADOW_OPACITY * Math.min(1, 8 * altitude));
      // With the next row, or the land and ways that it also falls on would cover it.
      this.list.add(image, shadow, row + 1, STAGE.vehicles, STYLE.shaded, 0, faintness);
      this.list.add(image, cell, row, STAGE.sky, style, target);
      return true;
    }
    for (const { tile, from, to } of stripsOf(tiles, index, front - length, front, projection)) {
      const isCutOff = Number.isFinite(from) || Number.isFinite(to);
      if (isCutOff && !showsTile(terrain.depth, tile)) continue;
      const detail = pictureDetail(opacity, from - cell.x, to - cell.x);
      const stage = onTier(STAGE.vehicles, tile.tier);
      this.list.add(image, cell, drawnRowOf(tile, moment), stage, style, target, detail);
    }
    const isWorking = convoy.endSpeed > convoy.startSpeed || (type.engine === 'steam' && convoy.endSpeed > 0);
    if (type.smoke && isWorking && opacity === 1 && tiles[index].tier >= 0) {
      this.smoke.exhaust(convoy.id, type.smoke, spotAt(tiles, front - length / 4));
    }
    return true;
  }
}

/** `ahead` is in tiles. `left` is 0 in the lane in which road vehicles are drawn, and 1 in the other. */
function cellOfVehicle(
  { projection, scale }: Moment,
  centre: Point,
  bearing: number,
  ahead: number,
  left: number,
): Point {
  const [du, dv] = [Math.cos((bearing * Math.PI) / 4), Math.sin((bearing * Math.PI) / 4)];
  const across = (left * OTHER_LANE) / (Math.abs(du) + Math.abs(dv));
  const shift = projection.fromView(du * ahead + dv * across, dv * ahead - du * across, 0);
  return {
    x: Math.round((centre.x + shift.x - projection.tileSize / 2) * scale) / scale,
    y: Math.round((centre.y + shift.y - 0.75 * projection.tileSize) * scale) / scale,
  };
}

function rowOf({ x, y }: Point, { rotation }: Projection): number {
  const square = turnSquare(x, y, rotation);
  return square.x + square.y;
}

/** In a portal whose mouth faces away, a vehicle is drawn before the hillside. */
function drawnRowOf(tile: SceneTile, { projection, terrain }: Moment): number {
  const row = rowOf(tile, projection);
  if (!tile.portal || isPortalOpen(terrain.depth, tile.zIn)) return row;
  const outside = {
    x: tile.x - tile.portal * DX[tile.headingIn],
    y: tile.y - tile.portal * DY[tile.headingIn],
  };
  return Math.min(row, rowOf(outside, projection));
}

/** A vehicle can be seen in the doorway of a depot or closed portal, but not behind the middle of it. */
export function opacityAt(tiles: SceneTile[], index: number, middle: number, depth: Depth = 'off'): number {
  const { inDepot, portal, zIn, start, steps } = tiles[index];
  if (!showsTile(depth, tiles[index]) || (middle < 0 && inDepot)) return 0;
  if (portal && !isPortalOpen(depth, zIn))
    return clamp(0.5 - (portal * (middle - start - steps / 2)) / FADING_INTO_PORTAL, 0, 1);
  if (!inDepot) return 1;
  const towardsDoor = (middle - start - steps / 2) * (index === tiles.length - 1 && index > 0 ? -1 : 1);
  return Math.max(0, Math.min(1, (towardsDoor - INSIDE_DEPOT) / (FADING_INTO_DEPOT - INSIDE_DEPOT)));
}

export interface Strip {
  tile: SceneTile;
  /** On the plane, from left to right. */
  from: number;
  to: number;
}

/** For a vehicle from step `rear` to step `front` whose middle is on the tile at `index`. */
export function stripsOf(
  tiles: SceneTile[],
  index: number,
  rear: number,
  front: number,
  projection: Projection,
): Strip[] {
  const tile = tiles[index];
  const { tileSize } = projection;
  const [entry, exit] = [tile.start, tile.start + tile.steps].map((step) => {
    const { x, y } = spotAt([tile], step);
    return projection.fromWorld(x, y, 0).x;
  });
  const overhang = STEPS_PER_TILE / 4;
  const before = rear - overhang < tile.start ? tiles[index - 1] : undefined;
  const after = front + overhang > tile.start + tile.steps ? tiles[index + 1] : undefined;
  const isNearer = (other: SceneTile): boolean => rowOf(other, projection) > rowOf(tile, projection);
  if (entry === exit) {
    // It runs straight up or down the screen, where no upright cut can part its tiles.
    const nearest = [before, after].find((other) => other && isNearer(other));
    return [{ tile: nearest ?? tile, from: -Infinity, to: Infinity }];
  }
  const own = { tile, from: -Infinity, to: Infinity };
  const strips = [own];
  const [onLeft, onRight] = entry < exit ? [before, after] : [after, before];
  if (onLeft) {
    own.from = Math.min(entry, exit) + (isNearer(onLeft) ? 1 : -1) * STRIP_OVERLAP * tileSize;
    strips.push({ tile: onLeft, from: -Infinity, to: own.from });
  }
  if (onRight) {
    own.to = Math.max(entry, exit) - (isNearer(onRight) ? 1 : -1) * STRIP_OVERLAP * tileSize;
    strips.push({ tile: onRight, from: own.to, to: Infinity });
  }
  return strips;
}
