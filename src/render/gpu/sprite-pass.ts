// Keeps sprite lists on the GPU, and draws any selection of their sprites in one call.

import { GlProgram, Shader, UniformGroup } from 'pixi.js';
import { COMPANY_COLOURS } from '../../pak/company-colours.ts';
import type { Status } from '../../worker/protocol.ts';
import { GLOWS, levelCount, paddingFor } from '../pictures/painter.ts';
import { clamp } from '../projection.ts';
import { SPRITES_PER_BLOCK, WORDS_PER_SPRITE, type SpriteList } from '../sprites/sprite-list.ts';
import type { Viewport } from '../viewport.ts';
import type { Atlas } from './atlas.ts';
import type { Device, Pass } from './device.ts';
import { PatchTexture, TABLE } from './patch-texture.ts';
import {
  ORDER_WIDTH,
  PALETTE_HEIGHT,
  PALETTE_WIDTH,
  SPRITE_FRAGMENT,
  SPRITE_VERTEX,
} from './sprite-shader.ts';
import { vectorUniform, type ViewUniforms } from './view-uniforms.ts';

const BLOCKS = 2048;
/** The first blocks hold the sprites that are made anew for each frame. */
const MOVING_BLOCKS = 96;
export const MOST_MOVING_SPRITES = MOVING_BLOCKS * SPRITES_PER_BLOCK;
export const MOST_SPRITES = ORDER_WIDTH * 256;
/** The colour families that special pixels are painted in, which things without an owner keep. */
export const UNOWNED_COLOURS = [0, 3];
const SEE_THROUGH_OPACITY = 0.28;

export class SpritePass {
  private readonly atlas: Atlas;
  private readonly sprites: PatchTexture;
  private readonly order: PatchTexture;
  private readonly palette: PatchTexture;
  private readonly shader: Shader;
  private readonly uniforms = new UniformGroup({
    uMetrics: vectorUniform(),
    uSampling: vectorUniform(),
    uObstacleOpacity: { value: 1, type: 'f32' },
  });
  private readonly freeBlocks = Array.from(
    { length: BLOCKS - MOVING_BLOCKS },
    (_, index) => BLOCKS - 1 - index,
  );

  constructor(device: Device, atlas: Atlas, view: ViewUniforms) {
    this.atlas = atlas;
    this.sprites = new PatchTexture(device, SPRITES_PER_BLOCK, BLOCKS, TABLE);
    this.order = new PatchTexture(device, ORDER_WIDTH, MOST_SPRITES / ORDER_WIDTH, {
      ...TABLE,
      format: 'r32sint',
    });
    this.palette = new PatchTexture(device, PALETTE_WIDTH, PALETTE_HEIGHT, {});
    this.shader = new Shader({
      glProgram: GlProgram.from({ vertex: SPRITE_VERTEX, fragment: SPRITE_FRAGMENT, name: 'sprites' }),
      resources: {
        view: view.group,
        own: this.uniforms,
        uOrder: this.order.source,
        uSprites: this.sprites.source,
        uTable: atlas.table.source,
        uAtlas: atlas.pixels.source,
        uPalette: this.palette.source,
      },
    });
  }

  /** The blocks that now hold the list, or null if too few are free. */
  store({ count, records }: SpriteList): number[] | null {
    const needed = Math.ceil(count / SPRITES_PER_BLOCK);
    if (needed > this.freeBlocks.length) return null;
    const blocks = this.freeBlocks.splice(this.freeBlocks.length - needed);
    blocks.forEach((block, index) => {
      const data = records.subarray(index * SPRITES_PER_BLOCK * WORDS_PER_SPRITE);
      this.sprites.write(0, block, SPRITES_PER_BLOCK, 1, data);
    });
    return blocks;
  }

  release(blocks: number[]): void {
    this.freeBlocks.push(...blocks);
  }

  /** A moving sprite's number in the drawing order is its index in this list. */
  storeMoving({ count, records }: SpriteList): void {
    const blocks = Math.min(MOVING_BLOCKS, Math.ceil(count / SPRITES_PER_BLOCK));
    if (blocks > 0) this.sprites.write(0, 0, SPRITES_PER_BLOCK, blocks, records);
  }

  setOrder(order: Int32Array, count: number): void {
    if (count > 0) this.order.write(0, 0, ORDER_WIDTH, Math.ceil(count / ORDER_WIDTH), order);
  }

  setColours(colours: Status['colours']): void {
    const bytes: number[] = [];
    for (let owner = 0; owner < PALETTE_HEIGHT; owner++) {
      const shades = (colours[owner] ?? UNOWNED_COLOURS).flatMap(
        (family) => COMPANY_COLOURS[family] ?? COMPANY_COLOURS[0],
      );
      for (const colour of [...shades, ...GLOWS]) bytes.push(colour >> 16, colour >> 8, colour, 255);
    }
    this.palette.write(0, 0, PALETTE_WIDTH, PALETTE_HEIGHT, Uint8Array.from(bytes));
  }

  pass({ projection, scale }: Viewport, quads: number, seeThrough: boolean): Pass {
    const { tileSize, levelPx } = projection;
    const { source } = this.atlas.pixels;
    const level = clamp(Math.floor(0.3 - Math.log2(scale)), 0, levelCount(tileSize) - 1);
    const padding = paddingFor(tileSize);
    const { uniforms } = this.uniforms;
    uniforms.uMetrics.set([tileSize, levelPx, padding, padding - 2 ** level / 2]);
    uniforms.uSampling.set([1 / source.width, 1 / source.height, level, Math.max(1, scale)]);
    uniforms.uObstacleOpacity = seeThrough ? SEE_THROUGH_OPACITY : 1;
    this.uniforms.update();
    this.shader.resources.uAtlas = source;
    this.atlas.flush();
    return { shader: this.shader, quads };
  }
}
