// The map view as the interface uses it, and the loop that draws a frame whenever the picture has changed.

import type { Point } from '../base/direction.ts';
import type { Pakset } from '../pak/types/index.ts';
import type { Camera, ConvoyId, GameInfo, Ghost, Place, SceneRequest, Snapshot } from '../worker/protocol.ts';
import { Clock } from './clock.ts';
import { FramePacer } from './frame-pacer.ts';
import { Device } from './gpu/device.ts';
import { MapPicture } from './map-picture.ts';
import type { Highlight, MapView, Pick, ViewOptions } from './map-view-types.ts';
import './map-view.css';
import { Labels } from './overlay/labels.ts';
import { Payments } from './overlay/payments.ts';
import { grown, Projection } from './projection.ts';
import { frontAt, spotAt } from './scene/motion.ts';
import { nearestCorner, pickGround } from './scene/pick-ground.ts';
import { altitudeAt, flyingHeight } from './scene/pose.ts';
import { Scene } from './scene/scene.ts';
import { riseAt } from './scene/terrain.ts';
import { visibleArea } from './scene/visible-chunks.ts';
import { ThingPicker } from './sprites/pick-thing.ts';
import { Viewport } from './viewport.ts';

/** How long a frame may spend on getting chunks and pictures ready: while the camera moves, and while it rests. */
const MOVING_BUDGET_MS = 0.5;
const RESTING_BUDGET_MS = 10;
const RESTING_AFTER_MS = 200;
/** After a turn the old picture stays this long at most, while the new one is made. */
const LONGEST_HOLD_MS = 350;
const LONGEST_FRAME_MS = 250;
const REQUESTED_MARGIN_PX = 256;
const NO_LABELS: [] = [];

export async function createMapView(
  element: HTMLElement,
  pakset: Pakset,
  info: GameInfo,
  translate: (text: string) => string,
): Promise<MapView> {
  return new IsometricView(element, await Device.create(), pakset, info, translate);
}

class IsometricView implements MapView {
  private readonly root = document.createElement('div');
  private readonly device: Device;
  private readonly scene: Scene;
  private readonly viewport: Viewport;
  private readonly picture: MapPicture;
  private readonly picker: ThingPicker;
  private readonly labels: Labels;
  private readonly payments = new Payments();
  private readonly clock = new Clock();
  private readonly pacer = new FramePacer();
  private readonly resizes = new ResizeObserver(() => this.measure());
  private readonly listeners = new Set<() => void>();
  private options: ViewOptions = {
    dayAndNight: true,
    names: true,
    grid: false,
    seeThrough: false,
    underground: 'off',
    blocks: false,
  };
  private followed: ConvoyId | null = null;
  private isOutdated = true;
  /** The player has changed something that no frame has shown yet. */
  private owesAnswer = true;
  private isDestroyed = false;
  private frameRequest = 0;
  private drawn = { revision: -1, darkness: 0 };
  private announcedRevision = -1;
  private times = { woken: 0, frame: 0, move: 0, heldUntil: 0 };

  constructor(
    element: HTMLElement,
    device: Device,
    pakset: Pakset,
    info: GameInfo,
    translate: (text: string) => string,
  ) {
    this.device = device;
    this.scene = new Scene(info.width, info.height);
    this.viewport = new Viewport(this.scene, Projection.of(pakset.catalog));
    this.picture = new MapPicture(device, pakset, info, this.scene, this.viewport, () => this.wake());
    this.picker = new ThingPicker(pakset, this.picture.slots, this.scene);
    this.labels = new Labels(pakset.catalog, translate);
    this.root.className = 'map-view';
    this.root.append(device.canvas, this.labels.element, this.payments.element);
    element.prepend(this.root);
    this.resizes.observe(this.root);
    device.canvas.addEventListener('webglcontextlost', () => this.markSettled(false));
    device.canvas.addEventListener('webglcontextrestored', () => {
      this.picture.restore();
      this.invalidate();
    });
    this.measure();
    this.viewport.setCamera(info.home);
    this.times.heldUntil = performance.now() + LONGEST_HOLD_MS;
  }

  get camera(): Camera {
    return this.viewport.camera;
  }

  request(): SceneRequest {
    const { scene, viewport } = this;
    this.picture.followCamera();
    const { watched } = this.picture.close;
    const window = grown(viewport.window, REQUESTED_MARGIN_PX / viewport.zoom);
    return {
      fresh: scene.isFresh,
      area: visibleArea(scene.terrain, viewport.projection, window),
      detailed: viewport.isDetailed,
      watched,
      missing: watched.filter((chunk) => !scene.things.has(chunk)),
      follow: this.followed,
      blocks: this.options.blocks,
    };
  }

  receive({ scene: delta, status, payments }: Snapshot): void {
    const hasSceneChanged = this.scene.apply(delta);
    if (this.picture.receive(delta, status) || hasSceneChanged) this.isOutdated = true;
    if (delta.terrainChunks.length > 0) this.viewport.terrainArrived();
    if (this.clock.isRunning && status.speed === 0) this.isOutdated = true;
    this.clock.receive(status, performance.now());
    for (const payment of payments) this.payments.add(payment, this.viewport);
    if (delta.isPartial) for (const listener of this.listeners) listener();
    if (devicePixelRatio !== this.viewport.pixelRatio) this.measure();
    this.wake();
  }

  setCamera(camera: Partial<Camera>): void {
    const { rotation } = this.viewport.projection;
    if (camera.x !== undefined || camera.y !== undefined) this.followed = null;
    this.viewport.setCamera(camera);
    if (rotation !== this.viewport.projection.rotation)
      this.times.heldUntil = performance.now() + LONGEST_HOLD_MS;
    this.markSettled(false);
    this.announce();
    this.wake();
  }

  panBy(dx: number, dy: number): void {
    this.followed = null;
    this.viewport.panBy(dx, dy);
    this.wake();
  }

  zoomBy(factor: number, at?: Point): void {
    this.viewport.zoomBy(factor, this.followed === null ? at : undefined);
    this.wake();
  }

  rotateBy(quarters: number): void {
    this.setCamera({ rotation: this.viewport.projection.rotation + quarters });
  }

  lookAt(place: Place): void {
    this.followed = null;
    this.viewport.glideTo(this.viewport.positionOf(place));
    this.wake();
  }

  follow(convoy: ConvoyId | null): void {
    this.followed = convoy;
  }

  onCameraChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  pick(at: Point): Pick {
    const { viewport, scene, picture } = this;
    picture.followCamera();
    const position = viewport.toPlane(at);
    const { left, top } = this.root.getBoundingClientRect();
    const label = this.labels.pick({ x: left + at.x, y: top + at.y });
    const lists = viewport.isDetailed ? picture.close.lists : [];
    const ground = pickGround(scene, viewport.projection, position);
    return {
      ground,
      corner: ground ? nearestCorner(scene, viewport.projection, ground, position) : 0,
      thing: label ?? this.picker.pick(lists, position, this.options.seeThrough),
    };
  }

  screenPositionOf(place: Place): Point {
    const { z, slope } = this.scene.footingOf(place);
    return this.viewport.toScreen(this.viewport.positionOf({ ...place, z: z + riseAt(slope, 0.5, 0.5) }));
  }

  setCursor(place: Place | null): void {
    this.picture.setCursor(place);
    this.invalidate();
  }

  setGhosts(ghosts: Ghost[], refused: boolean): void {
    this.picture.setGhosts(ghosts, refused);
    this.invalidate();
  }

  setHighlights(key: string, highlights: Highlight[]): void {
    this.picture.setHighlights(key, highlights);
    this.invalidate();
  }

  setOptions(options: Partial<ViewOptions>): void {
    const { blocks, underground } = this.options;
    this.options = { ...this.options, ...options };
    this.picture.setDepth(this.options.underground);
    if (blocks !== this.options.blocks || underground !== this.options.underground) {
      this.markSettled(false);
      for (const listener of this.listeners) listener();
    }
    this.invalidate();
  }

  /** The middle of the window by daylight, without marks or names. */
  thumbnail(width: number, height: number): Promise<Blob> {
    const { canvas } = this.device;
    const small = new OffscreenCanvas(width, height);
    const context = small.getContext('2d', { alpha: false });
    if (context && !this.device.isLost) {
      this.picture.followCamera();
      const passes = this.picture.compose(this.clock, { ...this.options, seeThrough: false });
      this.picture.draw(
        passes.filter(({ geometry }) => !geometry),
        0,
      );
      const scale = Math.max(width / canvas.width, height / canvas.height, 0.4 / this.viewport.pixelRatio);
      const [across, down] = [canvas.width * scale, canvas.height * scale];
      context.imageSmoothingQuality = 'high';
      context.drawImage(canvas, (width - across) / 2, (height - down) / 2, across, down);
      this.draw();
    }
    return small.convertToBlob({ type: 'image/jpeg', quality: 0.85 });
  }

  destroy(): void {
    this.isDestroyed = true;
    cancelAnimationFrame(this.frameRequest);
    this.resizes.disconnect();
    this.picture.destroy();
    this.root.remove();
  }

  private measure(): void {
    const { clientWidth, clientHeight } = this.root;
    this.viewport.resize(clientWidth || innerWidth, clientHeight || innerHeight, devicePixelRatio);
    this.wake();
  }

  private invalidate(): void {
    this.owesAnswer = true;
    this.isOutdated = true;
    this.wake();
  }

  private wake(): void {
    if (this.isDestroyed || this.frameRequest !== 0) return;
    this.times.woken = performance.now();
    this.frameRequest = requestAnimationFrame(() => this.runFrame());
  }

  private announce(): void {
    if (this.announcedRevision === this.viewport.revision) return;
    this.announcedRevision = this.viewport.revision;
    for (const listener of this.listeners) listener();
  }

  private runFrame(): void {
    const { viewport, picture, clock, pacer, times } = this;
    const now = performance.now();
    const ms = Math.min(LONGEST_FRAME_MS, now - times.frame);
    this.frameRequest = 0;
    times.frame = now;
    if (this.device.isLost || this.scene.isFresh) return;

    const isFading = clock.advance(now, ms, this.options.dayAndNight);
    this.chaseConvoy();
    // A glide that starts after a rest must not count the rest as time spent gliding.
    viewport.advance(Math.min(ms, now - times.woken + 1));
    if (this.announcedRevision !== viewport.revision) times.move = now;
    this.announce();
    const budget = now - times.move < RESTING_AFTER_MS ? MOVING_BUDGET_MS : RESTING_BUDGET_MS;
    const hasChanged = picture.prepare(now + budget, clock, this.options);
    const isLively = clock.isRunning && viewport.isDetailed && picture.close.isLively;
    const hasMoved = this.drawn.revision !== viewport.revision || this.drawn.darkness !== clock.darkness;
    this.isOutdated ||= hasChanged || isLively || hasMoved;

    if (!this.device.isBusy) pacer.caughtUp(now);
    const isAnswer = this.owesAnswer || this.drawn.revision !== viewport.revision;
    if (!this.isOutdated) this.showNames();
    else if (pacer.allows(now, isAnswer)) this.draw();
    this.markSettled(!this.isOutdated && !viewport.isGliding && picture.isComplete);
    const isUnderWay = isLively || isFading || viewport.isGliding || picture.hasWork;
    if (this.isOutdated || isUnderWay || pacer.isWaiting) this.wake();
  }

  /** Tells tests and scripts whether the canvas shows all there is to see. */
  private markSettled(isSettled: boolean): void {
    if (this.root.dataset.settled !== `${isSettled}`) this.root.dataset.settled = `${isSettled}`;
  }

  private draw(): void {
    const { viewport, picture, clock } = this;
    const passes = picture.compose(clock, this.options);
    if (viewport.isDetailed && !picture.close.isComplete && performance.now() < this.times.heldUntil) return;
    picture.draw(passes, clock.darkness);
    this.showNames();
    this.payments.update(viewport);
    this.drawn = { revision: viewport.revision, darkness: clock.darkness };
    this.isOutdated = this.owesAnswer = false;
    this.pacer.drew(performance.now());
  }

  private showNames(): void {
    this.labels.update(
      this.options.names ? this.scene.labels : NO_LABELS,
      this.picture.colours,
      this.viewport,
    );
  }

  private chaseConvoy(): void {
    const convoy = this.scene.convoys.find(({ id }) => id === this.followed);
    if (!convoy) return;
    const { projection } = this.viewport;
    const front = frontAt(convoy, this.clock.tick);
    const spot = spotAt(convoy.tiles, front);
    const z = flyingHeight(this.scene.terrain, projection, spot, altitudeAt(convoy.tiles, front));
    this.viewport.glideTo(projection.fromWorld(spot.x, spot.y, z));
  }
}
