// Turns the ghosts of a planned command into things, so that they are pictured as they would be once built.

import { bitOf, DIRECTIONS, DX, DY } from '../../base/direction.ts';
import type { Catalog } from '../../pak/types/index.ts';
import {
  isDiagonalRun,
  PLAYER,
  SUBSTATION_LOOK,
  THING,
  thingAt,
  type Ghost,
  type Thing,
} from '../../worker/protocol.ts';
import { sizeInLayout } from '../pictures/building-pictures.ts';
import { buildingTypeOf } from './thing-sprites.ts';

export function ghostThings(catalog: Catalog, ghosts: Ghost[]): Thing[] {
  const { objects } = catalog;
  const find = (list: { name: string }[], name: string): number => list.findIndex((own) => own.name === name);
  const keyOf = (x: number, y: number, kind: string): string => `${x} ${y} ${kind}`;
  const bySquare = new Map(ghosts.map((ghost) => [keyOf(ghost.x, ghost.y, ghost.kind), ghost]));
  const beside = ({ x, y, kind }: Ghost, side: number): Ghost | undefined =>
    bySquare.get(keyOf(x + DX[side], y + DY[side], kind));

  function tilesOf(ghost: Ghost & { layout: number }, first: Thing): Thing[] {
    if (first.type < 0) return [];
    const goesOn = DIRECTIONS.filter((side) => (side & 1) === (ghost.layout & 1) && beside(ghost, side));
    const directions = goesOn.reduce<number>((bits, side) => bits | bitOf(side), 0);
    const { width, height } = sizeInLayout(buildingTypeOf(catalog, first), ghost.layout);
    return Array.from({ length: width * height }, (_, tile) => {
      const [offsetX, offsetY] = [tile % width, Math.floor(tile / width)];
      return {
        ...first,
        x: ghost.x + offsetX,
        y: ghost.y + offsetY,
        offsetX,
        offsetY,
        directions,
        data: ghost.layout,
      };
    });
  }

  function thingsOf(ghost: Ghost): Thing[] {
    const thing = (kind: number, type: number): Thing => ({
      ...thingAt(kind, type, ghost.x, ghost.y, ghost.z),
      owner: PLAYER,
    });
    switch (ghost.kind) {
      case 'building':
        return tilesOf(ghost, thing(THING.building, find(objects.building, ghost.building)));
      case 'factory':
        return tilesOf(ghost, thing(THING.factory, find(objects.factory, ghost.factory)));
      case 'substation':
        return [{ ...thing(THING.substation, 0), data: ghost.isSource ? SUBSTATION_LOOK.source : 0 }];
      case 'bridge': {
        const { slope, directions } = ghost;
        const kind = ghost.part === 'head' ? THING.bridgeHead : THING.bridgeDeck;
        return [{ ...thing(kind, find(objects.bridge, ghost.bridge)), slope, directions }];
      }
      case 'way': {
        const { slope, directions } = ghost;
        const joined = DIRECTIONS.filter((side) => directions & bitOf(side)).map((side) => {
          const other = beside(ghost, side);
          return other?.kind === 'way' ? other.directions : 0;
        });
        const kind = isDiagonalRun(directions, joined) ? THING.diagonal : THING.way;
        return [{ ...thing(kind, find(objects.way, ghost.way)), slope, directions }];
      }
      default:
        // Only their tiles are marked.
        return [];
    }
  }

  return ghosts.flatMap(thingsOf).filter(({ type }) => type >= 0);
}
