// The window onto the plane: where it looks, how closely, and how it glides.

import type { Point } from '../base/direction.ts';
import type { Camera, Place } from '../worker/protocol.ts';
import { clamp, type Projection, type Rectangle } from './projection.ts';
import { pickGround } from './scene/pick-ground.ts';
import type { Scene } from './scene/scene.ts';
import { middleHeight } from './scene/terrain.ts';

const ZOOM_EASING_MS = 70;
const GLIDE_EASING_MS = 110;
const WIDEST_TILE_PX = 320;
const STARTING_TILE_PX = 96;
/** Below this width, or with more squares in the window than this, the overview takes over. */
const NARROWEST_DETAILED_TILE_PX = 14;
const MOST_DETAILED_SQUARES = 16_000;
/** A zoom this near to a whole number of screen pixels per picture pixel settles there, where it is sharpest. */
const SHARP_TOLERANCE = 0.07;

export class Viewport {
  projection: Projection;
  /** In CSS pixels. */
  width = 1;
  height = 1;
  pixelRatio = 1;
  /** CSS pixels per pixel of the plane. */
  zoom: number;
  /** Rises with every change. */
  revision = 0;
  private centre: Point = { x: 0, y: 0 };
  private readonly scene: Scene;
  /** The square that was asked for, kept until the view moves since its height may not be known yet. */
  private pinned: Point | null = null;
  private wantedZoom: number;
  private zoomAnchor: Point | null = null;
  private destination: Point | null = null;

  constructor(scene: Scene, projection: Projection) {
    this.scene = scene;
    this.projection = projection;
    this.zoom = this.wantedZoom = Math.min(1, STARTING_TILE_PX / projection.tileSize);
  }

  /** Device pixels per pixel of the plane. */
  get scale(): number {
    return this.zoom * this.pixelRatio;
  }

  /** The plane's position at the window's top left corner, which falls on a whole device pixel. */
  get origin(): Point {
    const { centre, zoom, scale } = this;
    return {
      x: Math.round((centre.x - this.width / 2 / zoom) * scale) / scale,
      y: Math.round((centre.y - this.height / 2 / zoom) * scale) / scale,
    };
  }

  get window(): Rectangle {
    const { x, y } = this.origin;
    return { left: x, top: y, right: x + this.width / this.zoom, bottom: y + this.height / this.zoom };
  }

  get tilePx(): number {
    return this.zoom * this.projection.tileSize;
  }

  get isDetailed(): boolean {
    const squares = (4 * this.width * this.height) / this.tilePx ** 2;
    return this.tilePx >= NARROWEST_DETAILED_TILE_PX && squares <= MOST_DETAILED_SQUARES;
  }

  get isGliding(): boolean {
    return this.zoomAnchor !== null || this.destination !== null;
  }

  get camera(): Camera {
    return { ...(this.pinned ?? this.squareAtCentre()), zoom: this.zoom, rotation: this.projection.rotation };
  }

  toScreen({ x, y }: Point): Point {
    const { origin, zoom } = this;
    return { x: (x - origin.x) * zoom, y: (y - origin.y) * zoom };
  }

  toPlane({ x, y }: Point): Point {
    const { origin, zoom } = this;
    return { x: origin.x + x / zoom, y: origin.y + y / zoom };
  }

  resize(width: number, height: number, pixelRatio: number): void {
    this.width = width;
    this.height = height;
    this.pixelRatio = pixelRatio;
    this.revision++;
  }

  setCamera(wanted: Partial<Camera>): void {
    const now = this.camera;
    const field = (key: keyof Camera): number => {
      const value = wanted[key];
      return value !== undefined && Number.isFinite(value) ? value : now[key];
    };
    const { width, height } = this.scene.terrain;
    this.zoom = this.wantedZoom = this.limitZoom(field('zoom'));
    this.projection = this.projection.turnedTo(field('rotation'));
    this.zoomAnchor = this.destination = null;
    this.pinned = { x: clamp(field('x'), 0, width - 1), y: clamp(field('y'), 0, height - 1) };
    this.centre = this.positionOf(this.pinned);
    this.revision++;
  }

  /** Keeps the square that was asked for in the centre once its height is known. */
  terrainArrived(): void {
    const centre = this.pinned && this.positionOf(this.pinned);
    if (!centre || centre.y === this.centre.y) return;
    this.centre = centre;
    this.revision++;
  }

  panBy(dx: number, dy: number): void {
    this.destination = null;
    this.moveTo({ x: this.centre.x - dx / this.zoom, y: this.centre.y - dy / this.zoom });
  }

  zoomBy(factor: number, at: Point = { x: this.width / 2, y: this.height / 2 }): void {
    if (!(factor > 0)) return;
    this.wantedZoom = this.limitZoom(this.wantedZoom * factor);
    this.zoomAnchor = at;
  }

  glideTo(position: Point): void {
    this.destination = position;
  }

  positionOf({ x, y, z }: Place): Point {
    const height = z ?? middleHeight(this.scene.terrain.at(Math.round(x), Math.round(y)));
    return this.projection.fromWorld(x + 0.5, y + 0.5, height);
  }

  advance(ms: number): void {
    if (this.zoomAnchor) this.advanceZoom(this.zoomAnchor, 1 - Math.exp(-ms / ZOOM_EASING_MS));
    const { destination, centre } = this;
    if (!destination) return;
    const [dx, dy] = [destination.x - centre.x, destination.y - centre.y];
    const hasArrived = Math.hypot(dx, dy) * this.zoom < 1;
    const share = hasArrived ? 1 : 1 - Math.exp(-ms / GLIDE_EASING_MS);
    if (dx !== 0 || dy !== 0) this.moveTo({ x: centre.x + dx * share, y: centre.y + dy * share });
    if (hasArrived || (this.centre.x === centre.x && this.centre.y === centre.y)) this.destination = null;
  }

  private advanceZoom(anchor: Point, share: number): void {
    const sharp = Math.round(this.wantedZoom * this.pixelRatio) / this.pixelRatio;
    const target = Math.abs(sharp / this.wantedZoom - 1) < SHARP_TOLERANCE ? sharp : this.wantedZoom;
    const hasArrived = Math.abs(target / this.zoom - 1) < 0.004;
    const zoom = hasArrived ? target : this.zoom * (target / this.zoom) ** share;
    const shift = 1 / this.zoom - 1 / zoom;
    this.zoom = zoom;
    if (hasArrived) this.zoomAnchor = null;
    this.moveTo({
      x: this.centre.x + (anchor.x - this.width / 2) * shift,
      y: this.centre.y + (anchor.y - this.height / 2) * shift,
    });
  }

  /** The centre stays over the map. */
  private moveTo(position: Point): void {
    const { width, height, lowest, highest } = this.scene.terrain;
    const { x, y } = this.projection.toWorld(position, (lowest + highest) / 2);
    const slack = (2 * (highest - lowest) * this.projection.levelPx) / this.projection.tileSize;
    const [keptX, keptY] = [clamp(x, -slack, width + slack), clamp(y, -slack, height + slack)];
    const isInside = keptX === x && keptY === y;
    this.centre = isInside ? position : this.projection.fromWorld(keptX, keptY, (lowest + highest) / 2);
    this.pinned = null;
    this.revision++;
  }

  private squareAtCentre(): Point {
    const { terrain } = this.scene;
    const ground = pickGround(this.scene, this.projection, this.centre);
    const z = ground ? middleHeight(terrain.at(ground.x, ground.y)) : terrain.lowest;
    const { x, y } = this.projection.toWorld(this.centre, z);
    return { x: clamp(x - 0.5, 0, terrain.width - 1), y: clamp(y - 0.5, 0, terrain.height - 1) };
  }

  private limitZoom(zoom: number): number {
    const { tileSize } = this.projection;
    const mapWidth = ((this.scene.terrain.width + this.scene.terrain.height) * tileSize) / 2;
    const wholeMap = (0.85 * Math.min(this.width, 2 * this.height)) / mapWidth;
    return clamp(zoom, Math.min(wholeMap, 0.5), clamp(WIDEST_TILE_PX / tileSize, 2, 3));
  }
}
