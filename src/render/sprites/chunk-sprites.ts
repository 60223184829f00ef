// Makes the sprite list of a chunk from its terrain and its things.

import { turnBits } from '../../base/direction.ts';
import { SCENE_CHUNK, THING, THING_FLAG, type Thing } from '../../worker/protocol.ts';
import { turnPoint, turnSquare } from '../projection.ts';
import { showsThing } from '../scene/depth.ts';
import { LandSprites } from './land-sprites.ts';
import type { Look } from './look.ts';
import { Relief, STRIDE } from './relief.ts';
import { SpriteList, STAGE } from './sprite-list.ts';
import { ThingSprites } from './thing-sprites.ts';
import { WallSprites } from './wall-sprites.ts';

export function chunkSprites(look: Look, chunk: number, all: Thing[]): SpriteList {
  const things = all.filter((thing) => showsThing(look.terrain, thing));
  const isUnderground = look.terrain.depth === 'all';
  const { rotation } = look.projection;
  const relief = new Relief(look.terrain, look.projection, chunk);
  const indexOf = ({ x, y }: Thing): number => {
    const square = turnSquare(x, y, rotation);
    return relief.indexOf(square.x, square.y);
  };
  const ways = new Uint8Array(STRIDE * STRIDE);
  const late = new Uint8Array(STRIDE * STRIDE);
  for (const thing of all) {
    if (thing.tier === 0 && thing.directions !== 0)
      ways[indexOf(thing)] |= turnBits(thing.directions, rotation);
  }

  const list = new SpriteList();
  const land = new LandSprites(look, relief, list);
  const walls = new WallSprites(look, relief, list);
  for (let v = relief.firstV; v < relief.firstV + SCENE_CHUNK; v++) {
    for (let u = relief.firstU; u < relief.firstU + SCENE_CHUNK; u++) {
      const index = relief.indexOf(u, v);
      if (!relief.onMap[index]) continue;
      if (isUnderground) {
        land.add(u, v, false);
        continue;
      }
      const isLate = relief.isLate(index);
      late[index] = Number(isLate);
      walls.addFarSides(u, v, isLate ? STAGE.back : STAGE.land, ways[index]);
      land.add(u, v, isLate);
      walls.addMapEdges(u, v);
    }
  }

  const sprites = new ThingSprites(look, list);
  const depthOf = ({ offsetX, offsetY }: Thing): number => {
    const { x, y } = turnPoint(offsetX, offsetY, rotation);
    return x + y;
  };
  const trees = things.filter(({ kind }) => kind === THING.tree).sort((a, b) => depthOf(a) - depthOf(b));
  sprites.holdFronts();
  for (const thing of things) {
    if (thing.flags & THING_FLAG.switches) sprites.prepare(thing);
    else if (thing.kind !== THING.tree) sprites.add(thing, late[indexOf(thing)] === 1);
  }
  for (const tree of trees) sprites.add(tree, false);
  sprites.releaseFronts();
  return list;
}
