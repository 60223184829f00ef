// The test loop: a ring of way with four bends and a hump, and a train that drives round it.

import {
  DX,
  DY,
  EAST,
  NORTH,
  SOUTH,
  WEST,
  bitOf,
  opposite,
  type Direction,
  type Point,
} from '../../base/direction.ts';
import { FLAT, edgeHeight, rampTowards } from '../../base/slope.ts';
import type { VehicleType, WayType } from '../../pak/types/index.ts';
import { bearingInView, frontLeads, vehiclePicture } from '../../render/pictures/vehicle-pictures.ts';
import { wayPictures } from '../../render/pictures/way-pictures.ts';
import { NOMINAL_TILE_PX } from '../../render/projection.ts';
import { layersAt, tile, type Figure, type Setting, type Sprite, type Tile } from './figure.ts';
import { puffs } from './smoke.ts';

interface Spot extends Point {
  z: number;
}

interface Stretch {
  ground: Tile;
  directions: number;
  from: Spot;
  to: Spot;
  /** In tiles, like `length`. */
  start: number;
  length: number;
}

const HEADINGS: Direction[] = [EAST, EAST, EAST, EAST, SOUTH, SOUTH, WEST, WEST, WEST, WEST, NORTH, NORTH];
/** Slope and height, by place in the loop. */
const HUMP: Record<number, [number, number]> = {
  1: [rampTowards(EAST, 1), 0],
  2: [FLAT, 1],
  3: [rampTowards(WEST, 1), 0],
};
const LENGTHS_PER_TILE = 16;
const TILES_PER_MS = 1 / 1100;
const EXHAUST = { uplift: 20, lifetimeMs: 1200 };
const FUNNEL_HEIGHT = 8;

function layLoop(): Stretch[] {
  const at = { x: 0, y: 0, start: 0 };
  return HEADINGS.map((heading, index) => {
    const ground = tile(at.x, at.y, ...(HUMP[index] ?? []));
    const sides = [opposite(HEADINGS.at(index - 1) ?? heading), heading];
    const [from, to] = sides.map((side) => ({
      x: at.x + DX[side] / 2,
      y: at.y + DY[side] / 2,
      z: ground.z + edgeHeight(ground.slope, side),
    }));
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const stretch = {
      ground,
      directions: bitOf(sides[0]) | bitOf(sides[1]),
      from,
      to,
      start: at.start,
      length,
    };
    Object.assign(at, { x: at.x + DX[heading], y: at.y + DY[heading], start: at.start + length });
    return stretch;
  });
}

const LOOP = layLoop();
const LAP = LOOP.reduce((sum, { length }) => sum + length, 0);

function spotAt(distance: number): Spot & { heading: Point } {
  const within = ((distance % LAP) + LAP) % LAP;
  const { from, to, start, length } = LOOP.findLast((stretch) => stretch.start <= within) ?? LOOP[0];
  const between = (axis: keyof Spot): number =>
    from[axis] + ((to[axis] - from[axis]) * (within - start)) / length;
  const heading = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
  return { x: between('x'), y: between('y'), z: between('z'), heading };
}

export function wayFor(ways: WayType[], { mode }: Pick<VehicleType, 'mode'>): WayType | undefined {
  const suits = (way: WayType): boolean =>
    mode === 'tram' ? way.system === 'tram' : way.mode === mode && way.system === 'flat';
  const candidates = ways.filter(suits).sort((a, b) => a.speedKmh - b.speedKmh);
  return candidates[candidates.length >> 1];
}

export function loopFigure(setting: Setting, shown: VehicleType): Figure {
  const { pakset, projection, train } = setting;
  const way = wayFor(pakset.catalog.objects.way, shown);
  const leads = frontLeads(pakset);
  const track = LOOP.toSorted((a, b) => a.ground.x + a.ground.y - b.ground.x - b.ground.y).flatMap(
    ({ ground, directions }) =>
      way
        ? layersAt(setting, wayPictures(way, directions, ground.slope, false, setting.isSnowy), ground)
        : [],
  );

  const sprites = (ms: number): Sprite[] => {
    const smoke: Sprite[] = [];
    let behind = 0;
    const vehicles = train.map((vehicle) => {
      const length = vehicle.length / LENGTHS_PER_TILE;
      const offset = behind + length / 2;
      behind += length;
      const middleAt = (time: number): ReturnType<typeof spotAt> =>
        spotAt(LAP * 0.75 + time * TILES_PER_MS - offset);
      const { x, y, z, heading } = middleAt(ms);
      const bearing = bearingInView(Math.atan2(heading.y, heading.x), 0);
      const ahead = length / 2 - leads[bearing] / LENGTHS_PER_TILE;
      const funnelAt = (time: number): Point => {
        const spot = middleAt(time);
        const cell = projection.cellOf(spot.x, spot.y, spot.z);
        return { x: cell.x, y: cell.y - (FUNNEL_HEIGHT * projection.tileSize) / NOMINAL_TILE_PX };
      };
      smoke.push(...puffs(setting, { ...EXHAUST, smoke: vehicle.smoke }, ms, funnelAt));
      const image = vehiclePicture(vehicle, vehicle === shown ? setting.load : -1, bearing);
      return { image, depth: x + y, ...projection.cellOf(x + heading.x * ahead, y + heading.y * ahead, z) };
    });
    const inLayer = (layer: Sprite['layer']): Sprite[] => track.filter((sprite) => sprite.layer === layer);
    return [...inLayer('back'), ...vehicles.sort((a, b) => a.depth - b.depth), ...inLayer('front'), ...smoke];
  };

  const trail = LOOP.map(({ from }) => projection.fromView(from.x + 0.5, from.y + 0.5, from.z));
  const tiles = [...[1, 2, 3].map((x) => tile(x, 1)), ...LOOP.map(({ ground }) => ground)];
  return { caption: 'Test loop', tiles, sprites, trail: way ? undefined : trail };
}
