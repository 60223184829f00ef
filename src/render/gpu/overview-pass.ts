// Draws the map from far away out of two small textures, and stands in for chunks that are not ready yet.

import { GlProgram, Shader, UniformGroup } from 'pixi.js';
import { COVER, coverOf, SCENE_CHUNK, type SceneArea, type Square } from '../../worker/protocol.ts';
import type { OverviewColours } from '../pictures/overview-colours.ts';
import { boundsOf, clamp, turnPoint, type Rectangle } from '../projection.ts';
import { middleHeight, type Terrain } from '../scene/terrain.ts';
import type { Viewport } from '../viewport.ts';
import type { Device, Pass } from './device.ts';
import { HEIGHT_BIAS, HEIGHT_STEPS, OVERVIEW_FRAGMENT, OVERVIEW_VERTEX } from './overview-shader.ts';
import { PatchTexture } from './patch-texture.ts';
import { vectorUniform, type ViewUniforms } from './view-uniforms.ts';

/** A larger map shares each texel among four squares. */
const LARGEST_SIDE = 2048;
const LEVELS = 4;
const MOST_CELLS_ACROSS = 120;
const CHUNKS_PER_UPLOAD = 16;
const SHADE_PER_GRADIENT = 0.95;
const BLURRED_LEVEL = 2;

export class OverviewPass {
  private readonly terrain: Terrain;
  private readonly palette: OverviewColours;
  private readonly squaresPerTexel: number;
  private readonly colours: PatchTexture;
  private readonly heights: PatchTexture;
  private readonly shader: Shader;
  private readonly outdated = new Set<number>();
  private needsReducing = true;
  private readonly uniforms = new UniformGroup({
    uMap: vectorUniform(),
    uAxes: vectorUniform(),
    uGrid: vectorUniform(),
    uBounds: vectorUniform(),
    uMetrics: vectorUniform(),
    uDetail: vectorUniform(),
    uRelief: { value: new Float32Array(2), type: 'vec2<f32>' },
  });

  constructor(device: Device, terrain: Terrain, palette: OverviewColours, view: ViewUniforms) {
    this.terrain = terrain;
    this.palette = palette;
    this.squaresPerTexel = Math.max(terrain.width, terrain.height) > LARGEST_SIDE ? 2 : 1;
    const side = SCENE_CHUNK / this.squaresPerTexel;
    const [width, height] = [terrain.chunksWide * side, terrain.chunksHigh * side];
    const options = { mipLevelCount: LEVELS, mipmapFilter: 'nearest' } as const;
    this.colours = new PatchTexture(device, width, height, options);
    this.heights = new PatchTexture(device, width, height, { ...options, format: 'r8unorm' });
    const share = [terrain.chunksWide, terrain.chunksHigh].map((chunks) => 1 / (chunks * SCENE_CHUNK));
    this.uniforms.uniforms.uMap.set([terrain.width, terrain.height, ...share]);
    this.shader = new Shader({
      glProgram: GlProgram.from({ vertex: OVERVIEW_VERTEX, fragment: OVERVIEW_FRAGMENT, name: 'overview' }),
      resources: {
        view: view.group,
        own: this.uniforms,
        uColours: this.colours.source,
        uHeights: this.heights.source,
      },
    });
  }

  get hasWork(): boolean {
    return this.outdated.size > 0;
  }

  invalidate(chunks: Iterable<number>): void {
    for (const chunk of chunks) if (this.terrain.has(chunk)) this.outdated.add(chunk);
  }

  /** Paints one run of chunks, and more until the deadline. True if there were any. */
  paint(deadline: number): boolean {
    const { outdated, terrain } = this;
    const hadWork = this.hasWork;
    for (const first of outdated) {
      const most = Math.min(CHUNKS_PER_UPLOAD, terrain.chunksWide - (first % terrain.chunksWide));
      let count = 0;
      while (count < most && outdated.delete(first + count)) count++;
      this.paintRun(first, count);
      if (performance.now() > deadline) break;
    }
    this.needsReducing ||= hadWork;
    return hadWork;
  }

  pass({ projection, scale, isDetailed }: Viewport, area: SceneArea, snowline: number): Pass {
    const { terrain, squaresPerTexel } = this;
    const { rotation, tileSize, levelPx } = projection;
    if (this.needsReducing) for (const texture of [this.colours, this.heights]) texture.reduce();
    this.needsReducing = false;
    const inView = (left: number, top: number, right: number, bottom: number): Rectangle =>
      boundsOf([turnPoint(left, top, rotation), turnPoint(right, bottom, rotation)]);
    const map = inView(0, 0, terrain.width, terrain.height);
    const shown = inView(area.left, area.top, area.right + 1, area.bottom + 1);
    const span = Math.max(shown.right - shown.left, shown.bottom - shown.top);
    const cell = 2 ** Math.max(0, Math.ceil(Math.log2(span / MOST_CELLS_ACROSS)));
    const [firstU, firstV] = [shown.left, shown.top].map((start) => Math.floor(start / cell) * cell);
    // One more of each for the map's near edges.
    const columns = Math.ceil((shown.right - firstU) / cell) + 1;
    const rows = Math.ceil((shown.bottom - firstV) / cell) + 1;
    const pixelsPerTexel = (scale * tileSize * squaresPerTexel) / 2.5;
    const level = clamp(Math.round(-Math.log2(pixelsPerTexel)), 0, LEVELS - 1);
    const reach = squaresPerTexel * Math.max(0.7, 1.5 / pixelsPerTexel);
    const [u, v] = [turnPoint(1, 0, -rotation), turnPoint(0, 1, -rotation)];
    const floor = terrain.floor - (pixelsPerTexel < 3 ? 5 / (scale * levelPx) : 0);

    const { uniforms } = this.uniforms;
    uniforms.uAxes.set([u.x, u.y, v.x, v.y]);
    uniforms.uGrid.set([firstU, firstV, cell, columns]);
    uniforms.uBounds.set([map.left, map.top, map.right, map.bottom]);
    uniforms.uMetrics.set([
      tileSize,
      levelPx,
      floor,
      clamp(Math.log2(cell / squaresPerTexel) - 1, 0, LEVELS - 1),
    ]);
    // Standing in for the close view, it is blurred: its squares would be huge.
    const focus = isDetailed ? [BLURRED_LEVEL, 1] : [level, Math.max(1, pixelsPerTexel / 2)];
    uniforms.uDetail.set([...focus, reach, snowline]);
    uniforms.uRelief.set([
      squaresPerTexel,
      (SHADE_PER_GRADIENT * Math.sqrt(levelPx / tileSize)) / (2 * Math.sqrt(reach)),
    ]);
    this.uniforms.update();
    return { shader: this.shader, quads: columns * rows };
  }

  /** Of the four squares that share a texel, so that rivers and ways stay unbroken. */
  private mostStriking(x: number, y: number): Square {
    let best = this.terrain.at(x, y);
    for (let other = 1; other < 4; other++) {
      const square = this.terrain.at(x + (other & 1), y + (other >> 1));
      if (coverOf(square) >= COVER.river && coverOf(square) > coverOf(best)) best = square;
    }
    return best;
  }

  private paintRun(first: number, count: number): void {
    const { terrain, palette, squaresPerTexel: step } = this;
    const [left, top] = [terrain.leftOf(first), terrain.topOf(first)];
    const side = SCENE_CHUNK / step;
    const width = count * side;
    const colours = new Uint32Array(width * side);
    const heights = new Uint8ClampedArray(width * side);
    for (let y = top, at = 0; y < top + SCENE_CHUNK; y += step) {
      for (let x = left; x < left + count * SCENE_CHUNK; x += step, at++) {
        const square = terrain.at(x, y);
        colours[at] = palette.colourOf(step === 1 ? square : this.mostStriking(x, y), x, y);
        heights[at] = (middleHeight(square) + HEIGHT_BIAS) * HEIGHT_STEPS;
      }
    }
    this.colours.write(left / step, top / step, width, side, new Uint8Array(colours.buffer));
    this.heights.write(left / step, top / step, width, side, heights);
  }
}
