// Turns the ghosts of a planned command into things, so that they are pictured as they would be once built.

import { bitOf, DIRECTIONS, DX, DY } from '../../base/direction.ts';
import type { Catalog } from '../../pak/types/index.ts';
import { isDiagonalRun, PLAYER, THING, thingAt, type Ghost, type Thing } from '../../worker/protocol.ts';
import { sizeInLayout } from '../pictures/building-pictures.ts';

export function ghostThings({ objects }: Catalog, ghosts: Ghost[]): Thing[] {
  const find = (list: { name: string }[], name: string): number => list.findIndex((own) => own.name === name);
  const keyOf = (x: number, y: number, kind: string): string => `${x} ${y} ${kind}`;
  const bySquare = new Map(ghosts.map((ghost) => [keyOf(ghost.x, ghost.y, ghost.kind), ghost]));
  const beside = ({ x, y, kind }: Ghost, side: number): Ghost | undefined =>
    bySquare.get(keyOf(x + DX[side], y + DY[side], kind));

  function thingsOf(ghost: Ghost): Thing[] {
    if (ghost.kind === 'removal') return [];
    const base = { ...thingAt(THING.way, -1, ghost.x, ghost.y, ghost.z), owner: PLAYER };
    if (ghost.kind === 'building') {
      const type = find(objects.building, ghost.building);
      if (type < 0) return [];
      const goesOn = DIRECTIONS.filter((side) => (side & 1) === (ghost.layout & 1) && beside(ghost, side));
      const directions = goesOn.reduce<number>((bits, side) => bits | bitOf(side), 0);
      const { width, height } = sizeInLayout(objects.building[type], ghost.layout);
      return Array.from({ length: width * height }, (_, tile) => {
        const [offsetX, offsetY] = [tile % width, Math.floor(tile / width)];
        const place = { x: ghost.x + offsetX, y: ghost.y + offsetY, offsetX, offsetY };
        return { ...base, ...place, kind: THING.building, type, directions, data: ghost.layout };
      });
    }
    const { slope, directions } = ghost;
    if (ghost.kind === 'bridge') {
      const kind = ghost.part === 'head' ? THING.bridgeHead : THING.bridgeDeck;
      return [{ ...base, kind, type: find(objects.bridge, ghost.bridge), slope, directions }];
    }
    const around = DIRECTIONS.filter((side) => directions & bitOf(side)).map((side) => {
      const other = beside(ghost, side);
      return other?.kind === 'way' ? other.directions : 0;
    });
    const kind = isDiagonalRun(directions, around) ? THING.diagonal : THING.way;
    return [{ ...base, kind, type: find(objects.way, ghost.way), slope, directions }];
  }

  return ghosts.flatMap(thingsOf).filter(({ type }) => type >= 0);
}
