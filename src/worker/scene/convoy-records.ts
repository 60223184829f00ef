// A convoy in view: its vehicles, the stretch of way around it and its present motion, packed as numbers.

import type { Direction } from '../../base/direction.ts';

/** One tile of a convoy's way. */
export interface SceneTile {
  x: number;
  y: number;
  /** The way's height where the convoy enters and leaves. */
  zIn: number;
  zOut: number;
  headingIn: Direction;
  headingOut: Direction;
  /** As a thing's; negative below the surface. */
  tier: number;
  inDepot: boolean;
  /** 1 in a portal that it enters from the open, -1 in one that it comes out of, otherwise 0. */
  portal: number;
  /** It overtakes here, in the oncoming lane. */
  isOffside: boolean;
  /** From 0 on the ground to 1 at cruising height, where it enters and leaves. */
  altitudeIn: number;
  altitudeOut: number;
  /** How far along the stretch the tile begins, and its length, in steps. */
  start: number;
  steps: number;
}

export interface SceneVehicle {
  /** An index into the catalog's vehicles. */
  type: number;
  /** An index into the type's `loadedImages`, or -1 when empty. */
  load: number;
}

export interface SceneConvoy {
  id: number;
  owner: number;
  /** From `startTick` to `endTick` its front moves from `from` to `to`, in steps along the stretch. */
  from: number;
  to: number;
  /** It will not pass this point before the next snapshot. */
  limit: number;
  startTick: number;
  endTick: number;
  /** In steps per tick. */
  startSpeed: number;
  endSpeed: number;
  vehicles: SceneVehicle[];
  tiles: SceneTile[];
}

export function packConvoys(convoys: SceneConvoy[]): Float64Array<ArrayBuffer> {
  const out: number[] = [];
  for (const convoy of convoys) {
    out.push(convoy.id, convoy.owner, convoy.from, convoy.to, convoy.limit);
    out.push(convoy.startTick, convoy.endTick, convoy.startSpeed, convoy.endSpeed, convoy.vehicles.length);
    for (const { type, load } of convoy.vehicles) out.push(type, load);
    out.push(convoy.tiles.length);
    for (const tile of convoy.tiles) {
      out.push(tile.x, tile.y, tile.zIn, tile.zOut, tile.headingIn, tile.headingOut, tile.tier);
      out.push(Number(tile.inDepot), tile.portal, Number(tile.isOffside), tile.altitudeIn, tile.altitudeOut);
      out.push(tile.start, tile.steps);
    }
  }
  return Float64Array.from(out);
}

export function unpackConvoys(records: Float64Array): SceneConvoy[] {
  let at = 0;
  const next = (): number => records[at++];
  const list = <Item>(read: () => Item): Item[] => {
    const items: Item[] = [];
    for (let left = next(); left > 0; left--) items.push(read());
    return items;
  };
  const readVehicle = (): SceneVehicle => ({ type: next(), load: next() });
  const readTile = (): SceneTile => ({
    x: next(),
    y: next(),
    zIn: next(),
    zOut: next(),
    headingIn: next() as Direction,
    headingOut: next() as Direction,
    tier: next(),
    inDepot: next() === 1,
    portal: next(),
    isOffside: next() === 1,
    altitudeIn: next(),
    altitudeOut: next(),
    start: next(),
    steps: next(),
  });
  const convoys: SceneConvoy[] = [];
  while (at < records.length) {
    convoys.push({
      id: next(),
      owner: next(),
      from: next(),
      to: next(),
      limit: next(),
      startTick: next(),
      endTick: next(),
      startSpeed: next(),
      endSpeed: next(),
      vehicles: list(readVehicle),
      tiles: list(readTile),
    });
  }
  return convoys;
}
