// The close view: which chunks are wanted, their sprites in drawing order, and those that move among them.

import type { Pakset } from '../pak/types/index.ts';
import { THING, type Thing } from '../worker/protocol.ts';
import type { Clock } from './clock.ts';
import { MOST_MOVING_SPRITES, MOST_SPRITES, type SpritePass } from './gpu/sprite-pass.ts';
import type { PictureLibrary } from './pictures/library.ts';
import { encloses, grown, overlaps, type Projection, type Rectangle } from './projection.ts';
import { showsThing } from './scene/depth.ts';
import { PrivateCars } from './scene/private-cars.ts';
import type { Scene } from './scene/scene.ts';
import type { Streets } from './scene/streets.ts';
import { boundsOfChunk, visibleChunks } from './scene/visible-chunks.ts';
import { ChunkCache, type ShownChunk } from './sprites/chunk-cache.ts';
import { DrawOrder } from './sprites/draw-order.ts';
import type { Look } from './sprites/look.ts';
import { Smoke } from './sprites/smoke.ts';
import { SpriteList, STYLE } from './sprites/sprite-list.ts';
import { ThingSprites } from './sprites/thing-sprites.ts';
import { VehicleSprites } from './sprites/vehicle-sprites.ts';
import type { Viewport } from './viewport.ts';

/** In CSS pixels beyond the window: how far chunks are made ready, and how far sprites are put in order. */
const WATCHED_MARGIN = 256;
const ARRANGED_MARGIN = 48;
/** Rows beyond the window's that may still show in it, for tall buildings and high bridges. */
const SPARE_ROWS = 48;
const LEAST_TILE_PX_WITH_CARS = 32;

export class CloseView {
  /** The chunks near the window, the nearest to its centre first. */
  watched: number[] = [];
  /** False while some of the window has no sprites to show. */
  isComplete = false;
  /** True if the last frame showed something that moves while the game runs. */
  isLively = false;
  hasWork = false;
  private readonly scene: Scene;
  private readonly library: PictureLibrary;
  private readonly pass: SpritePass;
  private readonly chunks: ChunkCache;
  private readonly order = new DrawOrder(MOST_SPRITES);
  private readonly moving = new SpriteList();
  private readonly smoke: Smoke;
  private readonly vehicles: VehicleSprites;
  private readonly cars: PrivateCars;
  private streets = new Map<number, Streets>();
  private watchedFor: { area: Rectangle; projection: Projection; zoom: number } | null = null;
  private arrangedFor: { area: Rectangle; zoom: number } | null = null;
  private arranged: ShownChunk[] = [];
  private indexed = { active: [] as Thing[], bySite: new Map<number, Thing>() };
  private ghosts: { things: Thing[]; style: number } = { things: [], style: 0 };

  constructor(pakset: Pakset, driveLeft: boolean, scene: Scene, library: PictureLibrary, pass: SpritePass) {
    this.scene = scene;
    this.library = library;
    this.pass = pass;
    this.chunks = new ChunkCache(scene, library, pass);
    this.smoke = new Smoke(pakset.catalog, this.moving);
    this.cars = new PrivateCars(pakset.catalog.objects.citycar, scene);
    this.vehicles = new VehicleSprites(pakset, driveLeft, this.moving, this.smoke);
  }

  /** All that the last frame drew from. */
  get lists(): SpriteList[] {
    return [...this.arranged.map(({ list }) => list), this.moving];
  }

  setGhosts(things: Thing[], isRefused: boolean): void {
    this.ghosts = { things, style: isRefused ? STYLE.refused : STYLE.ghost };
  }

  /** For when heights have changed, which may bring other chunks into view. */
  rewatch(): void {
    this.watchedFor = null;
  }

  /** For when pictures have arrived or gone. */
  rearrange(): void {
    this.arrangedFor = null;
  }

  /** For when the sprites on the GPU are lost, or face the wrong way. */
  clear(): void {
    this.chunks.clear();
    this.moving.clear();
    this.arranged = [];
    this.arrangedFor = null;
    this.isComplete = false;
  }

  watch({ window, zoom, projection, isDetailed }: Viewport): void {
    const last = this.watchedFor;
    if (!isDetailed) {
      this.watched = [];
      this.arranged = [];
      this.watchedFor = this.arrangedFor = null;
      this.hasWork = false;
    } else if (last?.projection !== projection || last.zoom !== zoom || !encloses(last.area, window)) {
      this.watchedFor = { area: grown(window, WATCHED_MARGIN / 4 / zoom), projection, zoom };
      this.watched = visibleChunks(this.scene.terrain, projection, grown(window, WATCHED_MARGIN / zoom));
      this.chunks.keep(this.watched);
    }
  }

  /** Renews chunks until the deadline. True if the picture has changed. */
  prepare({ window, zoom }: Viewport, look: Look, deadline: number): boolean {
    // Sorting the sprites anew is work enough for one frame, as long as nothing in view is missing.
    if (this.isComplete && this.arrangedFor && !encloses(this.arrangedFor.area, window)) return false;
    const { changed, isDone } = this.chunks.renew(this.watched, look, deadline);
    this.hasWork = !isDone;
    const area = this.arrangedFor?.area ?? grown(window, ARRANGED_MARGIN / zoom);
    const shows = changed.some((chunk) =>
      overlaps(boundsOfChunk(look.terrain, look.projection, chunk), area),
    );
    if (shows) this.arrangedFor = null;
    return shows;
  }

  /** Hands the frame's sprites to the GPU, and tells how many there are. */
  compose(viewport: Viewport, look: Look, clock: Clock): number {
    const { window, zoom } = viewport;
    if (this.arrangedFor?.zoom !== zoom || !encloses(this.arrangedFor.area, window))
      this.arrange(viewport, look);
    this.addMoving(viewport, look, clock);
    this.library.wantAll(this.moving.slots);
    const count = this.order.merge(this.moving, MOST_MOVING_SPRITES);
    this.pass.storeMoving(this.moving);
    this.pass.setOrder(this.order.order, count);
    return count;
  }

  private arrange({ window, zoom, projection }: Viewport, { terrain }: Look): void {
    const area = grown(window, ARRANGED_MARGIN / zoom);
    this.arrangedFor = { area, zoom };
    this.library.beginRound();
    this.arranged = [];
    this.streets = new Map();
    this.isComplete = true;
    // In a fixed order, so that sprites of one row never swap places.
    for (const chunk of this.watched.toSorted((a, b) => a - b)) {
      if (!overlaps(boundsOfChunk(terrain, projection, chunk), area)) continue;
      const shown = this.chunks.get(chunk);
      if (shown && this.library.wantAll(shown.list.slots)) this.arranged.push(shown);
      else this.isComplete = false;
      if (shown && shown.streets.size > 0 && shown === this.arranged.at(-1))
        this.streets.set(chunk, shown.streets);
    }
    const { tileSize, levelPx } = projection;
    const rowAt = (y: number, z: number): number => Math.round((4 * (y + z * levelPx)) / tileSize);
    const cells = grown({ ...area, left: area.left - tileSize, top: area.top - tileSize }, tileSize / 4);
    const [firstRow, lastRow] = [rowAt(cells.top, terrain.floor), rowAt(cells.bottom, terrain.highest)];
    this.order.arrange(this.arranged, cells, firstRow, lastRow + SPARE_ROWS);
  }

  private addMoving({ window, scale, projection, tilePx }: Viewport, look: Look, clock: Clock): void {
    const { moving, scene, smoke } = this;
    moving.clear();
    const ghosts = new ThingSprites(look, moving, this.ghosts.style);
    for (const thing of this.ghosts.things) ghosts.add(thing, false);

    const { terrain } = look;
    const active = this.activeBySite();
    const standing = new ThingSprites(look, moving);
    for (const { switching } of this.arranged) {
      for (const thing of switching) standing.addSwitching(thing, active.get(siteOf(thing)));
    }

    const moment = {
      projection,
      terrain,
      tick: clock.tick,
      window: grown(window, projection.tileSize),
      scale,
    };
    this.isLively = smoke.beginFrame(clock.animationMs, projection);
    for (const convoy of scene.convoys) this.isLively = this.vehicles.add(convoy, moment) || this.isLively;
    if (tilePx >= LEAST_TILE_PX_WITH_CARS) {
      this.cars.advance(this.streets, clock.tick, look.month);
      for (const car of this.cars.cars) this.isLively = this.vehicles.addCar(car, moment) || this.isLively;
    }
    for (const thing of scene.active) {
      if (!showsThing(terrain, thing)) continue;
      if (thing.kind === THING.factory) this.isLively = smoke.addChimney(thing, moment) || this.isLively;
      if (thing.kind === THING.substation) standing.add(thing, false);
    }
  }

  private activeBySite(): Map<number, Thing> {
    const { active } = this.scene;
    if (this.indexed.active !== active) {
      const switched = active.filter(({ kind }) => kind === THING.crossing || kind === THING.aspect);
      this.indexed = { active, bySite: new Map(switched.map((thing) => [siteOf(thing), thing])) };
    }
    return this.indexed.bySite;
  }
}

/** The same for a crossing or signal and for the active thing that tells its state. */
function siteOf({ kind, type, x, y, z }: Thing): number {
  const which = kind === THING.crossing ? 0 : 1 + type;
  return ((which * 256 + (z & 255)) * 65_536 + y) * 65_536 + x;
}
