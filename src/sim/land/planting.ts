// The commands that plant trees and set down rocks and ponds.

import { FLAT } from '../../base/slope.ts';
import type { ClimateBits, GroundObjectType } from '../../pak/types/index.ts';
import type { Command } from '../command-types.ts';
import { requireType, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { squaresOf } from '../towns/plots.ts';
import type { CompanyId, GroundId } from '../world/ids.ts';
import { LAND, type WorldMap } from '../world/map.ts';
import { addObject, FIELD, findObject, GROUND_OBJECT, objectsOn, TREE } from '../world/tile-objects.ts';
import type { World } from '../world/world.ts';
import { markOn, priceOf, requireArea, requireSquare } from './obstacles.ts';

/** How far from its square's centre a tree may stand, in 256ths of a tile. */
const SCATTER = 96;

function isOpenLand(map: WorldMap, square: GroundId): boolean {
  const { kind, firstWay, building, height } = map.grounds;
  return (
    kind[square] === LAND &&
    firstWay[square] === 0 &&
    building[square] === 0 &&
    findObject(map, square, FIELD) === 0 &&
    map.stackedOn(square).every((other) => height[other] < height[square])
  );
}

function suited<Type extends { climates: ClimateBits }>(
  map: WorldMap,
  types: readonly Type[],
  square: GroundId,
  anyClimate = false,
): Type[] {
  return types.filter(({ climates }) => anyClimate || climates & (1 << map.climate[square]));
}

function hasRoomForTree({ map, content, settings }: World, square: GroundId): boolean {
  const { kind, type } = map.objects.columns;
  const trees = objectsOn(map, square).filter((row) => kind[row] === TREE).length;
  const rock = findObject(map, square, GROUND_OBJECT);
  const isCovered = rock !== 0 && !content.all('ground_obj')[type[rock]].treesOnTop;
  return isOpenLand(map, square) && !isCovered && trees < settings.max_no_of_trees_on_square;
}

export function preparePlantTrees(world: World, _: CompanyId, command: Command<'plantTrees'>): Prepared {
  const { map, content, random } = world;
  const types = command.tree === undefined ? content.all('tree') : [requireType(world, 'tree', command.tree)];
  const area = requireArea(world, command.from, command.to);
  const roomy = squaresOf(map, area).filter((square) => hasRoomForTree(world, square));
  const squares = roomy.filter((square) => suited(map, types, square, command.anyClimate).length > 0);
  if (squares.length === 0)
    throw new Refused(roomy.length > 0 ? 'wrongClimate' : 'noRoomToPlant', command.from);
  return {
    cost: squares.length * priceOf(world, 'cost_remove_tree'),
    ghosts: squares.map((square) => markOn(map, square)),
    perform: () => {
      for (const square of squares) {
        const choice = suited(map, types, square, command.anyClimate);
        const { name } = random.pickWeighted(choice, ({ chance }) => chance) ?? choice[0];
        const [offsetX, offsetY] = [0, 1].map(() => random.below(2 * SCATTER + 1) - SCATTER);
        addObject(map, square, {
          kind: TREE,
          type: content.indexOf('tree', name),
          offsetX,
          offsetY,
          data: world.month,
        });
      }
    },
  };
}

export function preparePlaceGroundObject(
  world: World,
  _: CompanyId,
  command: Command<'placeGroundObject'>,
): Prepared {
  const { map, content } = world;
  const square = requireSquare(world, command.at);
  const offered =
    command.object === undefined
      ? content.all('ground_obj')
      : [requireType(world, 'ground_obj', command.object)];
  const still = offered.filter(({ speedKmh }) => speedKmh === 0);
  if (still.length === 0) throw new Refused('unknownType');
  const atHome = suited(map, still, square, command.anyClimate);
  if (atHome.length === 0) throw new Refused('wrongClimate', command.at);

  const fits = ({ treesOnTop, images }: GroundObjectType): boolean =>
    (treesOnTop || findObject(map, square, TREE) === 0) &&
    (map.grounds.slope[square] === FLAT || images[0].length > 1);
  const isFree = isOpenLand(map, square) && findObject(map, square, GROUND_OBJECT) === 0;
  const choice = isFree ? atHome.filter(fits) : [];
  if (choice.length === 0) throw new Refused('noRoomToPlant', command.at);
  // Chosen by place rather than by lot, so that the plan can tell its price.
  const { name, price } = choice[square % choice.length];
  return {
    cost: price,
    ghosts: [markOn(map, square)],
    perform: () =>
      void addObject(map, square, { kind: GROUND_OBJECT, type: content.indexOf('ground_obj', name) }),
  };
}
