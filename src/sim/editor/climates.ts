// The command that paints climates.

import { CLIMATES } from '../../pak/types/index.ts';
import type { Command } from '../command-types.ts';
import { Earthworks } from '../land/earthworks.ts';
import { markOn, obstacleOn, requireArea, squaresAround } from '../land/obstacles.ts';
import { floodLevelLand, isShallow } from '../land/water.ts';
import type { Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { squaresOf } from '../towns/plots.ts';
import type { CompanyId } from '../world/ids.ts';
import { WATER } from '../world/map.ts';
import type { World } from '../world/world.ts';

export function preparePaintClimate(world: World, _: CompanyId, command: Command<'paintClimate'>): Prepared {
  const { map } = world;
  const climate = CLIMATES.indexOf(command.climate);
  if (climate < 0) throw new Refused('badValue');
  const squares = squaresOf(map, requireArea(world, command.from, command.to));
  const works = new Earthworks(world);
  if (command.climate === 'water') {
    if (floodLevelLand(world, works, squares) === 0) throw new Refused('needsHollow', command.from);
    return works.prepare(0);
  }

  const drained = squares.filter((square) => isShallow(map, square) && obstacleOn(world, square) === null);
  for (const square of drained) {
    const around = squaresAround(map, square).map((other) => map.waterLevel[other]);
    works.setLevel(square, Math.min(map.waterLevel[square] - 1, ...around));
  }
  const dry = squares.filter(
    (square) => map.grounds.kind[square] !== WATER && map.climate[square] !== climate,
  );
  const painted = [...drained, ...dry];
  if (painted.length === 0) throw new Refused('landUnchanged', command.from);
  const draining = works.prepare(0);
  return {
    ghosts: painted.map((square) => markOn(map, square)),
    perform: () => {
      draining.perform();
      for (const square of painted) {
        map.climate[square] = climate;
        map.touch(square);
      }
    },
  };
}
