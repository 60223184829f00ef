// Collects new shapes and water levels for squares, then checks, pictures and applies them together.

import { cornerHeight, FLAT, slopeOf } from '../../base/slope.ts';
import { CLIMATES, type Cents } from '../../pak/types/index.ts';
import type { Ghost } from '../command-types.ts';
import type { Prepared } from '../preparation.ts';
import { refusal, type Refusal, type RefusalCode } from '../refusals.ts';
import { reconsiderPathsOver } from '../traffic/dispatch.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { LAND, WATER, type WorldMap } from '../world/map.ts';
import { clearVegetation, GROUND_OBJECT, removeObjects } from '../world/tile-objects.ts';
import type { World } from '../world/world.ts';
import { lacksClearance, obstacleOn, squaresAround } from './obstacles.ts';

export const MAX_HEIGHT = 100;
export const CORNERS = [0, 1, 2, 3];
/** From a square to the grid point at each of its corners. */
export const CORNER_DX = [0, 1, 1, 0];
export const CORNER_DY = [0, 0, 1, 1];

const WATER_CLIMATE = CLIMATES.indexOf('water');
const DEFAULT_CLIMATE = CLIMATES.indexOf('temperate');
const CLIMATE_SEARCH_SQUARES = 400;
const SINGLE_SLOPE_PICTURES = 16;

export interface Corner {
  square: GroundId;
  corner: number;
}

/** How far the corners of one tile may differ: 2 where the pakset has pictures for it. */
export function steepestRise({ content, settings }: World): number {
  const shading = content.catalog.objects.ground?.find(({ name }) => name === 'LightTexture');
  return (shading?.images.length ?? 0) > SINGLE_SLOPE_PICTURES ? 2 : settings.height_conversion_factor;
}

/** The corners that meet at a point of the grid: four, or fewer at the map's edge. */
export function cornersAt(map: WorldMap, x: number, y: number): Corner[] {
  return CORNERS.map((corner) => ({
    square: map.surfaceAt(x - CORNER_DX[corner], y - CORNER_DY[corner]),
    corner,
  })).filter(({ square }) => square !== NO_GROUND);
}

/** The other squares' corners that meet one. */
export function cornersBeside(map: WorldMap, { square, corner }: Corner): Corner[] {
  const all = cornersAt(map, map.xOf(square) + CORNER_DX[corner], map.yOf(square) + CORNER_DY[corner]);
  return all.filter((other) => other.square !== square);
}

export function cornerHeights({ grounds }: WorldMap, ground: GroundId): number[] {
  return CORNERS.map((corner) => grounds.height[ground] + cornerHeight(grounds.slope[ground], corner));
}

export function shapeOf(heights: number[]): { z: number; slope: number } {
  const z = Math.min(...heights);
  return { z, slope: slopeOf(heights[0] - z, heights[1] - z, heights[2] - z, heights[3] - z) };
}

export class Earthworks {
  private readonly world: World;
  private readonly shapes = new Map<GroundId, number[]>();
  private readonly levels = new Map<GroundId, number>();

  constructor(world: World) {
    this.world = world;
  }

  /** The sum of all corners' moves. */
  get volume(): number {
    let volume = 0;
    for (const [square, heights] of this.shapes) {
      const old = cornerHeights(this.world.map, square);
      for (const corner of CORNERS) volume += Math.abs(heights[corner] - old[corner]);
    }
    return volume;
  }

  heightsOf(square: GroundId): number[] {
    return this.shapes.get(square) ?? cornerHeights(this.world.map, square);
  }

  levelOf(square: GroundId): number {
    return this.levels.get(square) ?? this.world.map.waterLevel[square];
  }

  isWet(square: GroundId): boolean {
    return Math.max(...this.heightsOf(square)) <= this.levelOf(square);
  }

  setHeights(square: GroundId, heights: number[]): void {
    this.shapes.set(square, heights);
  }

  setLevel(square: GroundId, level: number): void {
    this.levels.set(square, level);
  }

  /** Moves corners up (1) or down (-1) to at least a height, and every other corner as far as it must follow. */
  push(targets: (Corner & { height: number })[], sign: 1 | -1): void {
    const rise = steepestRise(this.world);
    const moved: (Corner & { height: number })[] = [];
    const move = (square: GroundId, corner: number, height: number): void => {
      const heights = this.heightsOf(square);
      if (sign * heights[corner] >= sign * height) return;
      heights[corner] = height;
      this.shapes.set(square, heights);
      moved.push({ square, corner, height });
    };
    for (const { square, corner, height } of targets) move(square, corner, height);
    for (const { square, corner, height } of moved) {
      for (const other of cornersBeside(this.world.map, { square, corner }))
        move(other.square, other.corner, height);
      for (const other of CORNERS) move(square, other, height - sign * rise);
    }
  }

  /** Lets a lake into the reshaped squares that now lie open to it. Returns where it would run on, if anywhere. */
  admitWater(): GroundId | undefined {
    const { map } = this.world;
    const open = [...this.shapes.keys()];
    const rim = new Set<GroundId>();
    for (const square of open)
      for (const other of squaresAround(map, square)) if (!this.shapes.has(other)) rim.add(other);
    for (const square of rim) open.push(square);
    for (const square of open) {
      const level = this.levelOf(square);
      for (const corner of CORNERS.filter((each) => this.heightsOf(square)[each] < level)) {
        for (const other of cornersBeside(map, { square, corner })) {
          if (this.levelOf(other.square) >= level || this.heightsOf(other.square)[other.corner] >= level)
            continue;
          if (!this.shapes.has(other.square)) {
            if (this.shapes.has(square)) return other.square;
            continue;
          }
          this.levels.set(other.square, level);
          open.push(other.square);
        }
      }
    }
    return undefined;
  }

  prepare(cost: Cents, refused: Refusal | null = null): Prepared {
    const { map } = this.world;
    const squares = [...new Set([...this.shapes.keys(), ...this.levels.keys()])].filter(
      (square) => this.isReshaped(square) || this.levelOf(square) !== map.waterLevel[square],
    );
    return {
      cost,
      ghosts: squares.map((square) => this.ghostOf(square)),
      refusal: squares.length === 0 ? refusal('landUnchanged') : (this.findObstacle(squares) ?? refused),
      perform: () => this.perform(squares),
    };
  }

  private isReshaped(square: GroundId): boolean {
    const old = cornerHeights(this.world.map, square);
    return this.heightsOf(square).some((height, corner) => height !== old[corner]);
  }

  /** A shore whose land stays as it is keeps its ways and houses, as long as they stay dry. */
  private staysDry(square: GroundId): boolean {
    const { map } = this.world;
    if (this.isReshaped(square) || map.grounds.kind[square] === WATER) return false;
    const [base, level] = [map.grounds.height[square], this.levelOf(square)];
    return !this.isWet(square) && (level <= base || level < map.waterLevel[square]);
  }

  private findObstacle(squares: GroundId[]): Refusal | null {
    for (const square of squares) {
      const code = this.staysDry(square) ? null : this.obstacleTo(square);
      if (code) return refusal(code, this.world.map.placeOf(square));
    }
    return null;
  }

  private obstacleTo(square: GroundId): RefusalCode | null {
    const heights = this.heightsOf(square);
    const top = Math.max(...heights, this.levelOf(square));
    if (top > MAX_HEIGHT) return 'landTooHigh';
    const isTooClose = lacksClearance(this.world, square, Math.min(...heights), top);
    return obstacleOn(this.world, square) ?? (isTooClose ? 'structureInTheWay' : null);
  }

  private ghostOf(square: GroundId): Ghost {
    const water = this.isWet(square);
    const shape = water ? { z: this.levelOf(square), slope: FLAT } : shapeOf(this.heightsOf(square));
    return { ...this.world.map.placeOf(square), ...shape, kind: 'land', water };
  }

  private perform(squares: GroundId[]): void {
    const { map } = this.world;
    const { kind, height, slope } = map.grounds;
    const moved = squares.filter((square) => !this.staysDry(square));
    reconsiderPathsOver(this.world, new Set(moved.filter((square) => kind[square] === WATER)));
    for (const square of moved) {
      const shape = shapeOf(this.heightsOf(square));
      const isWet = this.isWet(square);
      if (isWet !== (kind[square] === WATER)) {
        map.climate[square] = isWet ? WATER_CLIMATE : nearestLandClimate(map, square);
        clearVegetation(map, square);
      }
      if (shape.slope !== FLAT) removeObjects(map, square, GROUND_OBJECT);
      kind[square] = isWet ? WATER : LAND;
      height[square] = shape.z;
      slope[square] = shape.slope;
    }
    for (const square of squares) {
      map.waterLevel[square] = this.levelOf(square);
      map.touchWay(square);
    }
  }
}

function nearestLandClimate(map: WorldMap, start: GroundId): number {
  const squares = new Set([start]);
  for (const square of squares) {
    if (map.climate[square] !== WATER_CLIMATE) return map.climate[square];
    if (squares.size > CLIMATE_SEARCH_SQUARES) continue;
    for (const other of squaresAround(map, square)) squares.add(other);
  }
  return DEFAULT_CLIMATE;
}
