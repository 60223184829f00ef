// Makes the sprites of one square's land: its climate, the blends into its neighbours, water, shore and snow.

import type { Point } from '../../base/direction.ts';
import { FLAT, type Slope } from '../../base/slope.ts';
import { NO_IMAGE } from '../../pak/types/index.ts';
import { climateOf, heightOf, landSlopeOf, SURFACE, surfaceOf } from '../../worker/protocol.ts';
import { ROCK_CLIMATE, SNOW_CLIMATE, type Mask } from '../pictures/ground-pictures.ts';
import type { Slot } from '../pictures/slots.ts';
import { cornerOf, isWater, shownHeight } from '../scene/terrain.ts';
import type { Look } from './look.ts';
import { STRIDE, type Relief } from './relief.ts';
import { landDetail, pictureDetail, STAGE, STYLE, type SpriteList } from './sprite-list.ts';

/** For each corner in turn, the three other squares that meet there, clockwise. */
const AROUND_CORNER = [
  [-1, -STRIDE - 1, -STRIDE],
  [-STRIDE, 1 - STRIDE, 1],
  [1, STRIDE + 1, STRIDE],
  [STRIDE, STRIDE - 1, -1],
];

export class LandSprites {
  private readonly look: Look;
  private readonly relief: Relief;
  private readonly list: SpriteList;
  private cell: Point = { x: 0, y: 0 };
  private row = 0;
  private stage: number = STAGE.land;
  private slope: Slope = FLAT;

  constructor(look: Look, relief: Relief, list: SpriteList) {
    this.look = look;
    this.relief = relief;
    this.list = list;
  }

  add(u: number, v: number, isLate: boolean): void {
    const { ground, projection, grid } = this.look;
    const index = this.relief.indexOf(u, v);
    const square = this.relief.squares[index];
    const height = shownHeight(square);
    this.cell = projection.cellOf(u, v, height);
    this.row = u + v;
    this.stage = isLate ? STAGE.back : STAGE.land;
    this.slope = this.relief.slopes[index];
    if (this.relief.cut[index] || this.look.terrain.depth === 'all') {
      const climate = this.relief.cut[index] ? ROCK_CLIMATE : climateOf(square);
      this.cover(isWater(square) ? ground.water(0) : ground.land(this.slope, climate), STYLE.shaded);
      this.list.add(
        ground.gridLines(this.slope),
        this.cell,
        this.row,
        this.stage,
        STYLE.shaded,
        0,
        pictureDetail(0.9),
      );
      return;
    }
    if (isWater(square)) {
      const bed = heightOf(square) + cornerOf(landSlopeOf(square), -projection.rotation);
      this.cover(ground.water(height - bed));
      return;
    }
    this.addLand(index, height);
    if (grid)
      this.list.add(ground.gridLines(this.slope), this.cell, this.row, isLate ? STAGE.back : STAGE.flat, 0);
  }

  private addLand(index: number, height: number): void {
    const { ground, snowline } = this.look;
    const { slope } = this;
    const square = this.relief.squares[index];
    const belowSnow = snowline - height;
    const climate = belowSnow <= 0 ? SNOW_CLIMATE : climateOf(square);
    if (surfaceOf(square) === SURFACE.paved) {
      const snow = climate === SNOW_CLIMATE ? 1 : belowSnow === 1 && slope !== FLAT ? 2 : 0;
      const sidewalk = ground.sidewalk(slope, snow);
      if (sidewalk !== NO_IMAGE) return this.cover(sidewalk);
    }
    this.cover(ground.land(slope, climate));
    const wetCorners = this.blendClimates(index, climate);
    if (wetCorners !== 0) {
      this.blend(ground.water(0), ground.shoreMask(wetCorners));
      if (slope !== FLAT)
        this.list.add(ground.shore(slope, belowSnow <= 0), this.cell, this.row, this.stage, 0);
    }
    const reachesSnow =
      belowSnow > 0 && belowSnow <= 2 && [0, 1, 2, 3].some((at) => cornerOf(slope, at) >= belowSnow);
    if (reachesSnow) this.blend(ground.land(slope, SNOW_CLIMATE), ground.snowMask(slope, belowSnow));
  }

  /** At each corner the coldest climate that meets it at the same height reaches in. Returns the corners with water. */
  private blendClimates(index: number, own: number): number {
    const { relief } = this;
    let wetCorners = 0;
    // Four bits of corners for each climate.
    let cornersByClimate = 0;
    for (let corner = 0; corner < 4; corner++) {
      const height = relief.heightAt(index, corner);
      let coldest = own;
      for (let step = 0; step < 3; step++) {
        const other = index + AROUND_CORNER[corner][step];
        if (relief.heightAt(other, corner + step + 1) !== height) continue;
        if (isWater(relief.squares[other])) wetCorners |= 1 << corner;
        else coldest = Math.max(coldest, climateOf(relief.squares[other]));
      }
      if (coldest > own) cornersByClimate |= 1 << (4 * coldest + corner);
    }
    for (let climate = own + 1; climate <= SNOW_CLIMATE && cornersByClimate !== 0; climate++) {
      const corners = (cornersByClimate >> (4 * climate)) & 15;
      if (corners)
        this.blend(this.look.ground.land(this.slope, climate), this.look.ground.climateMask(corners));
    }
    return wetCorners;
  }

  private cover(slot: Slot, style = 0, detail = 0): void {
    this.list.add(
      slot,
      this.cell,
      this.row,
      this.stage,
      STYLE.land | style,
      0,
      landDetail(this.slope) | detail,
    );
  }

  private blend(slot: Slot, mask: Mask | null): void {
    if (!mask || mask.slot === NO_IMAGE) return;
    this.cover(slot, STYLE.masked, (mask.turn << 8) | (Number(mask.flipped) << 10) | (mask.slot << 11));
    this.list.prepare(mask.slot);
  }
}
