// Makes the sprites of smoke from chimneys and engines. The simulation knows nothing of it.

import type { Point } from '../../base/direction.ts';
import type { Catalog, ImageId } from '../../pak/types/index.ts';
import type { Thing } from '../../worker/protocol.ts';
import { layoutInView, turnWithin } from '../pictures/building-pictures.ts';
import { NOMINAL_TILE_PX, overlaps, turnPoint, turnSquare, type Projection } from '../projection.ts';
import type { Moment, Spot } from '../scene/motion.ts';
import { pictureDetail, STAGE, type SpriteList } from './sprite-list.ts';

const PUFFS_PER_CHIMNEY = 4;
const EXHAUST_EVERY_MS = 170;
const EXHAUST_LIFETIME_MS = 1700;
const MOST_EXHAUST_PUFFS = 600;
/** In the pixels of a 64-pixel tile. */
const FUNNEL_HEIGHT = 8;
const DRIFT_PER_MS = 0.002;
const RISE_PER_MS_AND_UPLIFT = 1 / 4096;
const EXHAUST_UPLIFT = 20;

interface Puff {
  images: ImageId[];
  spot: Spot;
  bornMs: number;
}

export class Smoke {
  private readonly catalog: Catalog;
  private readonly list: SpriteList;
  private readonly skins: Map<string, ImageId[]>;
  private puffs: Puff[] = [];
  private nowMs = 0;
  private lastMs = 0;

  constructor(catalog: Catalog, list: SpriteList) {
    this.catalog = catalog;
    this.list = list;
    this.skins = new Map(catalog.objects.smoke.map(({ name, images }) => [name, images]));
  }

  /** Lets the engines' puffs age, and adds those that are left. True if there are any. */
  beginFrame(nowMs: number, projection: Projection): boolean {
    this.lastMs = this.nowMs;
    this.nowMs = nowMs;
    this.puffs = this.puffs.filter(({ bornMs }) => nowMs - bornMs < EXHAUST_LIFETIME_MS);
    for (const { images, spot, bornMs } of this.puffs) {
      const { x, y } = turnPoint(spot.x, spot.y, projection.rotation);
      const cell = projection.cellOf(x - 0.5, y - 0.5, spot.z);
      cell.y -= (FUNNEL_HEIGHT * projection.tileSize) / NOMINAL_TILE_PX;
      this.addPuff(images, cell, Math.floor(x + y), nowMs - bornMs, EXHAUST_LIFETIME_MS, EXHAUST_UPLIFT);
    }
    return this.puffs.length > 0;
  }

  exhaust(convoy: number, smoke: string, spot: Spot): void {
    const beat = (ms: number): number => Math.floor((ms + convoy * 61) / EXHAUST_EVERY_MS);
    const images = this.skins.get(smoke);
    if (!images || beat(this.nowMs) === beat(this.lastMs) || this.puffs.length >= MOST_EXHAUST_PUFFS) return;
    this.puffs.push({ images, spot, bornMs: this.nowMs });
  }

  /** `factory` is the first tile of one that is working. True if its smoke is in view. */
  addChimney(factory: Thing, { projection, window }: Moment): boolean {
    const { building, smoke } = this.catalog.objects.factory[factory.type];
    const images = smoke && this.skins.get(smoke.smoke);
    if (!smoke || !images || smoke.places.length === 0) return false;
    const { rotation, tileSize } = projection;
    const layout = layoutInView(building, factory, rotation);
    const place = smoke.places[layout] ?? smoke.places[0];
    const tile = turnWithin(
      building,
      0,
      { x: place.tileX, y: place.tileY },
      smoke.places[layout] ? 0 : -layout,
    );
    const first = turnSquare(factory.x, factory.y, rotation);
    const firstWithin = turnWithin(building, factory.data, { x: 0, y: 0 }, rotation);
    const [u, v] = [first.x - firstWithin.x + tile.x, first.y - firstWithin.y + tile.y];
    const cell = projection.cellOf(u, v, factory.z);
    cell.x += (place.offsetX * tileSize) / NOMINAL_TILE_PX;
    cell.y += (place.offsetY * tileSize) / NOMINAL_TILE_PX;
    if (!overlaps(window, { left: cell.x, top: cell.y, right: cell.x + tileSize, bottom: cell.y + tileSize }))
      return false;
    const lifetime = Math.max(1, smoke.lifetimeMs);
    for (let puff = 0; puff < PUFFS_PER_CHIMNEY; puff++) {
      const age = (this.nowMs + factory.x * 397 + (puff * lifetime) / PUFFS_PER_CHIMNEY) % lifetime;
      this.addPuff(images, cell, u + v + 1, age, lifetime, smoke.uplift);
    }
    return true;
  }

  private addPuff(
    images: ImageId[],
    cell: Point,
    row: number,
    age: number,
    lifetime: number,
    uplift: number,
  ): void {
    const share = age / lifetime;
    const image = images[Math.floor(share * images.length)];
    if (image === undefined) return;
    for (const frame of images) this.list.prepare(frame);
    const scale = this.catalog.tileSize / NOMINAL_TILE_PX;
    const moved = {
      x: cell.x - age * DRIFT_PER_MS * share * scale,
      y: cell.y - age * uplift * RISE_PER_MS_AND_UPLIFT * scale,
    };
    this.list.add(
      image,
      moved,
      row,
      STAGE.smoke,
      0,
      0,
      pictureDetail(Math.min(1, 12 * share, 2 * (1 - share))),
    );
  }
}
