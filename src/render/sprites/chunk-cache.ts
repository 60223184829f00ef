// Keeps the sprite lists of the chunks near the camera on the GPU, and renews them a few at a time.

import { THING_FLAG, unpackThings, type Thing } from '../../worker/protocol.ts';
import type { SpritePass } from '../gpu/sprite-pass.ts';
import type { PictureLibrary } from '../pictures/library.ts';
import { showsThing } from '../scene/depth.ts';
import type { ChunkThings, Scene } from '../scene/scene.ts';
import { streetsAmong, type Streets } from '../scene/streets.ts';
import { chunkSprites } from './chunk-sprites.ts';
import type { StoredList } from './draw-order.ts';
import type { Look } from './look.ts';
import type { SpriteList } from './sprite-list.ts';

interface Built {
  list: SpriteList;
  /** Crossings and signals change, so their sprites are made for each frame. */
  switching: Thing[];
  streets: Streets;
  things: ChunkThings;
  look: Look;
}

export type ShownChunk = Built & StoredList;

/** Beyond those in view. */
const SPARE_CHUNKS = 128;

export class ChunkCache {
  /** In the order of their last use. */
  private readonly shown = new Map<number, ShownChunk>();
  /** Lists that wait for their pictures. Meanwhile the old list is shown, so that nothing blinks. */
  private readonly waiting = new Map<number, Built>();
  private readonly scene: Scene;
  private readonly library: PictureLibrary;
  private readonly pass: SpritePass;

  constructor(scene: Scene, library: PictureLibrary, pass: SpritePass) {
    this.scene = scene;
    this.library = library;
    this.pass = pass;
  }

  get(chunk: number): ShownChunk | undefined {
    return this.shown.get(chunk);
  }

  isCurrent(chunk: number, look: Look): boolean {
    const shown = this.shown.get(chunk);
    return shown?.look === look && shown.things === this.scene.things.get(chunk);
  }

  /** Builds one list, and more until the deadline. Tells which chunks look different, and whether work is left. */
  renew(chunks: number[], look: Look, deadline: number): { changed: number[]; isDone: boolean } {
    const changed: number[] = [];
    let built = 0;
    let isDone = true;
    for (const chunk of chunks) {
      const things = this.scene.things.get(chunk);
      if (!things || this.isCurrent(chunk, look)) continue;
      let next = this.waiting.get(chunk);
      if (built + changed.length > 0 && performance.now() > deadline) {
        isDone = false;
        break;
      }
      if (!next) {
        const all = unpackThings(things.records);
        const switching = all.filter(
          (thing) => thing.flags & THING_FLAG.switches && showsThing(look.terrain, thing),
        );
        const streets = streetsAmong(look.catalog, look.terrain, all);
        this.waiting.set(
          chunk,
          (next = { list: chunkSprites(look, chunk, all), switching, streets, things, look }),
        );
        built++;
      }
      if (!this.library.wantAll(next.list.slots) || !this.show(chunk, next, chunks)) continue;
      changed.push(chunk);
      isDone &&= this.isCurrent(chunk, look);
    }
    return { changed, isDone };
  }

  /** Forgets what has been out of view the longest. */
  keep(chunks: number[], spare = SPARE_CHUNKS): void {
    const wanted = new Set(chunks);
    for (const chunk of chunks) {
      const shown = this.shown.get(chunk);
      if (shown && this.shown.delete(chunk)) this.shown.set(chunk, shown);
    }
    for (const chunk of this.shown.keys()) {
      if (wanted.has(chunk) || this.shown.size <= (spare > 0 ? chunks.length + spare : 0)) break;
      this.drop(chunk);
    }
    for (const held of [this.waiting, this.scene.things]) {
      for (const chunk of held.keys()) {
        if (!wanted.has(chunk) && (held === this.waiting || !this.shown.has(chunk))) held.delete(chunk);
      }
    }
  }

  clear(): void {
    for (const chunk of this.shown.keys()) this.drop(chunk);
    this.waiting.clear();
  }

  private show(chunk: number, built: Built, inView: number[]): boolean {
    let blocks = this.pass.store(built.list);
    if (!blocks) {
      this.keep(inView, 0);
      blocks = this.pass.store(built.list);
    }
    if (!blocks) return false;
    this.drop(chunk);
    this.shown.set(chunk, { ...built, blocks });
    this.waiting.delete(chunk);
    return true;
  }

  private drop(chunk: number): void {
    this.pass.release(this.shown.get(chunk)?.blocks ?? []);
    this.shown.delete(chunk);
  }
}
