// The picture of the map on the GPU: prepares what the window needs, and draws its passes in order.

import type { Pakset } from '../pak/types/index.ts';
import type { GameInfo, Ghost, Place, SceneDelta, Status } from '../worker/protocol.ts';
import type { Clock } from './clock.ts';
import { CloseView } from './close-view.ts';
import { Atlas } from './gpu/atlas.ts';
import type { Device, Pass } from './gpu/device.ts';
import { OverviewPass } from './gpu/overview-pass.ts';
import { ShapePass } from './gpu/shape-pass.ts';
import { SpritePass } from './gpu/sprite-pass.ts';
import { ViewUniforms } from './gpu/view-uniforms.ts';
import type { Highlight, ViewOptions } from './map-view-types.ts';
import { addBlocks } from './overlay/blocks.ts';
import { companyColour } from './overlay/colours.ts';
import { Marks } from './overlay/marks.ts';
import { GroundPictures } from './pictures/ground-pictures.ts';
import { PictureLibrary } from './pictures/library.ts';
import { OverviewColours } from './pictures/overview-colours.ts';
import { Slots } from './pictures/slots.ts';
import type { Scene } from './scene/scene.ts';
import type { Depth } from './scene/terrain.ts';
import { visibleArea } from './scene/visible-chunks.ts';
import { ghostThings } from './sprites/ghost-things.ts';
import type { Look } from './sprites/look.ts';
import type { Viewport } from './viewport.ts';

/** The layers of shapes over the map, from the bottom up. */
const LAYERS = ['blocks', 'highlights', 'pointer', 'dots'] as const;
type Layer = (typeof LAYERS)[number];

export class MapPicture {
  readonly close: CloseView;
  readonly slots: Slots;
  /** Replaced only when they change. */
  colours: Status['colours'] = [];
  private look: Look;
  private readonly device: Device;
  private readonly scene: Scene;
  private readonly viewport: Viewport;
  private readonly library: PictureLibrary;
  private readonly uniforms = new ViewUniforms();
  private readonly sprites: SpritePass;
  private readonly overview: OverviewPass;
  private readonly layers = new Map(LAYERS.map((layer) => [layer, new ShapePass(this.uniforms)]));
  private readonly outdatedLayers = new Set<Layer>();
  private readonly highlights = new Map<string, Highlight[]>();
  private cursor: Place | null = null;
  private plan = { ghosts: [] as Ghost[], isRefused: false };
  private floor = 0;

  constructor(
    device: Device,
    pakset: Pakset,
    info: GameInfo,
    scene: Scene,
    viewport: Viewport,
    wake: () => void,
  ) {
    const { catalog, images } = pakset;
    const { projection } = viewport;
    const { terrain } = scene;
    const slots = (this.slots = new Slots(images.count));
    const atlas = new Atlas(device, catalog.tileSize, slots.capacity);
    const ground = new GroundPictures(catalog, projection, slots);
    this.device = device;
    this.scene = scene;
    this.viewport = viewport;
    this.look = {
      catalog,
      slots,
      ground,
      terrain,
      projection,
      month: 0,
      snowline: 0,
      grid: false,
      driveLeft: info.driveLeft,
    };
    this.library = new PictureLibrary(pakset, slots, atlas, wake);
    this.sprites = new SpritePass(device, atlas, this.uniforms);
    this.overview = new OverviewPass(device, terrain, new OverviewColours(images, ground), this.uniforms);
    this.close = new CloseView(pakset, info.driveLeft, scene, this.library, this.sprites);
  }

  /** True if there is something to prepare without waiting for anyone. */
  get hasWork(): boolean {
    return this.close.hasWork || this.overview.hasWork || this.library.hasUploads;
  }

  /** True if the last frame lacked nothing. */
  get isComplete(): boolean {
    const { isDetailed } = this.viewport;
    return (
      !this.hasWork && (isDetailed ? this.close.isComplete && !this.library.isBusy : !this.scene.isPartial)
    );
  }

  /** For a delta that the scene has taken in. True if the picture has changed. */
  receive({ terrainChunks, things }: SceneDelta, { month, snowline, colours }: Status): boolean {
    const { floor } = this.scene.terrain;
    const looksNew = month !== this.look.month || snowline !== this.look.snowline || floor !== this.floor;
    if (looksNew) {
      this.look = { ...this.look, month, snowline };
      this.floor = floor;
    }
    this.overview.invalidate(terrainChunks);
    if (terrainChunks.length > 0) this.close.rewatch();
    if (terrainChunks.length > 0 || things.some(({ records }) => records.length > 0)) {
      this.outdatedLayers.add('highlights').add('pointer');
    }
    this.outdatedLayers.add('dots').add('blocks');
    if (JSON.stringify(colours) === JSON.stringify(this.colours)) return looksNew;
    this.colours = colours;
    this.sprites.setColours(colours);
    return true;
  }

  setDepth(depth: Depth): void {
    if (depth === this.scene.terrain.depth) return;
    this.scene.terrain.depth = depth;
    this.floor = this.scene.terrain.floor;
    this.look = { ...this.look };
    this.close.rewatch();
    for (const layer of LAYERS) this.outdatedLayers.add(layer);
  }

  setCursor(place: Place | null): void {
    this.cursor = place;
    this.outdatedLayers.add('pointer');
  }

  setGhosts(ghosts: Ghost[], isRefused: boolean): void {
    this.plan = { ghosts, isRefused };
    this.close.setGhosts(ghostThings(this.look.catalog, ghosts), isRefused);
    this.outdatedLayers.add('pointer');
  }

  setHighlights(key: string, highlights: Highlight[]): void {
    if (highlights.length > 0) this.highlights.set(key, highlights);
    else this.highlights.delete(key);
    this.outdatedLayers.add('highlights');
  }

  /** Brings the wanted chunks in line with the camera. */
  followCamera(): void {
    const { projection } = this.viewport;
    if (projection.rotation !== this.look.projection.rotation) {
      this.look = { ...this.look, projection };
      this.close.clear();
      for (const layer of LAYERS) this.outdatedLayers.add(layer);
    }
    this.close.watch(this.viewport);
  }

  /** Does at least a little, and more until the deadline. True if the picture has changed. */
  prepare(deadline: number, clock: Clock, { grid }: ViewOptions): boolean {
    const { close, library, viewport } = this;
    if (grid !== this.look.grid) this.look = { ...this.look, grid };
    this.followCamera();
    const showsOverview = !viewport.isDetailed || !close.isComplete;
    const hasPictures = library.upload((performance.now() + deadline) / 2);
    if (hasPictures && (!close.isComplete || library.takeLoss())) close.rearrange();
    const hasChunks = viewport.isDetailed && close.prepare(viewport, this.look, deadline);
    const hasOverview = (showsOverview || performance.now() < deadline) && this.overview.paint(deadline);
    const hasMoved = viewport.isDetailed && library.animate(clock.animationMs);
    library.sendOrders();
    return hasPictures || hasChunks || hasMoved || (hasOverview && showsOverview);
  }

  /** Gathers a frame's passes; sprites can be picked from then on. */
  compose(clock: Clock, { seeThrough }: ViewOptions): Pass[] {
    const { close, viewport, library } = this;
    const passes: Pass[] = [];
    if (viewport.isDetailed) {
      const count = close.compose(viewport, this.look, clock);
      library.animate(clock.animationMs);
      library.sendOrders();
      passes.push(this.sprites.pass(viewport, count, seeThrough));
    }
    if (!viewport.isDetailed || !close.isComplete) {
      const area = visibleArea(this.scene.terrain, viewport.projection, viewport.window);
      passes.unshift(this.overview.pass(viewport, area, this.look.snowline));
    }
    for (const [layer, pass] of this.layers) {
      if (this.outdatedLayers.delete(layer)) pass.show(this.marksOf(layer).shapes);
      passes.push(pass.pass(viewport));
    }
    return passes;
  }

  draw(passes: Pass[], darkness: number): void {
    const { device, viewport } = this;
    const { width, height, pixelRatio } = viewport;
    device.resize(Math.round(width * pixelRatio), Math.round(height * pixelRatio));
    this.uniforms.update(viewport, device.canvas, darkness);
    device.draw(passes);
  }

  /** Puts back what a lost context took with it. */
  restore(): void {
    const { chunksWide, chunksHigh } = this.scene.terrain;
    this.library.forgetAll();
    this.close.clear();
    this.sprites.setColours(this.colours);
    this.overview.invalidate(new Uint8Array(chunksWide * chunksHigh).keys());
  }

  destroy(): void {
    this.library.destroy();
    this.device.destroy();
  }

  private marksOf(layer: Layer): Marks {
    const marks = new Marks(this.scene, this.viewport.projection);
    if (layer === 'highlights') {
      for (const highlight of [...this.highlights.values()].flat()) marks.addHighlight(highlight);
    } else if (layer === 'blocks') {
      addBlocks(marks.shapes, this.scene, this.viewport.projection);
    } else if (layer === 'pointer') {
      marks.addPlan(this.plan.ghosts, this.plan.isRefused);
      if (this.cursor) marks.addCursor(this.cursor);
    } else {
      marks.addConvoyDots((owner) => companyColour(this.colours, owner));
    }
    return marks;
  }
}
