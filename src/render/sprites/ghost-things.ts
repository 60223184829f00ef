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

/** On one tile these are drawn first, in this order. */
const FROM_BELOW: number[] = [THING.land, THING.bridgeHead, THING.bridgeDeck, THING.way, THING.diagonal];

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

  function isDiagonal(ghost: Ghost & { directions: number }): boolean {
    const joined = DIRECTIONS.filter((side) => ghost.directions & bitOf(side)).map((side) => {
      const other = beside(ghost, side);
      return other && 'directions' in other ? other.directions : 0;
    });
    return isDiagonalRun(ghost.directions, joined);
  }

  function wayOf(ghost: Ghost & { slope: number; directions: number }, way: Thing): Thing {
    const { slope, directions } = ghost;
    return { ...way, kind: isDiagonal(ghost) ? THING.diagonal : THING.way, slope, directions };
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
      case 'way':
        return [wayOf(ghost, thing(THING.way, find(objects.way, ghost.way)))];
      case 'wayObject': {
        const { slope, directions } = ghost;
        const type = find(objects['way-object'], ghost.wayObject);
        return [{ ...thing(THING.wayObject, type), slope, directions, data: Number(isDiagonal(ghost)) }];
      }
      case 'sign': {
        const { slope, directions, governs: data } = ghost;
        return [{ ...thing(THING.sign, find(objects.roadsign, ghost.sign)), slope, directions, data }];
      }
      case 'tunnel': {
        const type = find(objects.tunnel, ghost.tunnel);
        const { slope } = ghost;
        if (ghost.part === 'portal' || type < 0) return [{ ...thing(THING.portal, type), slope }];
        const { way, mode } = objects.tunnel[type];
        const laid = objects.way.findIndex((own) =>
          way ? own.name === way : own.mode === mode && own.system === 'flat',
        );
        return [wayOf(ghost, thing(THING.way, laid))];
      }
      case 'land':
        return [{ ...thing(THING.land, 0), slope: ghost.water ? 0 : ghost.slope, data: Number(ghost.water) }];
      case 'mark':
      case 'removal':
        // Only their tiles are marked.
        return [];
    }
  }

  const layerOf = ({ kind }: Thing): number =>
    FROM_BELOW.includes(kind) ? FROM_BELOW.indexOf(kind) : FROM_BELOW.length;
  return ghosts
    .flatMap(thingsOf)
    .filter(({ type }) => type >= 0)
    .sort((a, b) => layerOf(a) - layerOf(b));
}
