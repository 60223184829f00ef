// The command that builds a blueprint, with the same commands that a player would give.

import { EAST_WEST, NORTH_SOUTH, type Point } from '../../base/direction.ts';
import type { Mode } from '../../pak/types/index.ts';
import { wayJob } from '../build/build-way.ts';
import { siteAt } from '../build/sites.ts';
import { obstacleTo } from '../build/way-rules.ts';
import type { Command } from '../command-types.ts';
import { cornerHeights, cornersAt } from '../land/earthworks.ts';
import { requireSquare } from '../land/obstacles.ts';
import type { Prepared } from '../preparation.ts';
import { refusal, Refused, type Refusal, type RefusalCode } from '../refusals.ts';
import { squaresOf } from '../towns/plots.ts';
import { prepareScript, type Preparer } from '../undo/batch.ts';
import { buildingOn } from '../world/buildings.ts';
import { NO_GROUND, type CompanyId } from '../world/ids.ts';
import type { Place } from '../world/map.ts';
import { findWay } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { isBlank, isBlueprint, type Blueprint, type Spot } from './blueprint.ts';

/** What is there already is no fault. */
const NOTHING_TO_DO: RefusalCode[] = ['alreadyBuilt', 'landUnchanged'];

export function preparePaste(
  world: World,
  company: CompanyId,
  command: Command<'paste'>,
  prepare: Preparer,
): Prepared {
  const { blueprint, at, level = false } = command;
  if (!isBlueprint(blueprint)) throw new Refused('badBlueprint');
  if (isBlank(blueprint)) throw new Refused('blankBlueprint');
  const anchor = requireSquare(world, { x: at.x + blueprint.anchor.x, y: at.y + blueprint.anchor.y });
  const origin = {
    x: at.x,
    y: at.y,
    z: Math.max(world.map.grounds.height[anchor], world.map.waterLevel[anchor]),
  };

  const preparePart: Preparer = (target, _, part) => {
    const prepared = prepare(target, company, part);
    if (!prepared.refusal) return prepared;
    if (NOTHING_TO_DO.includes(prepared.refusal.code)) return { perform: () => {} };
    const blocked =
      part.kind === 'buildWay' && prepared.refusal.code === 'noStraightRoute'
        ? findBlockedTile(target, company, part)
        : null;
    if (blocked) return { ...prepared, refusal: blocked };
    return { ...prepared, refusal: { at: placeOfPart(part), ...prepared.refusal } };
  };
  const script = function* (draft: World): Iterable<Command> {
    if (level) yield* levelling(draft, blueprint, origin);
    yield* building(draft, blueprint, origin, (part) => !prepare(draft, company, part).refusal);
  };
  const prepared = prepareScript(world, company, script, preparePart);
  if (!prepared.refusal && prepared.ghosts?.length === 0) throw new Refused('alreadyBuilt', at);
  return { ...prepared, perform: () => void prepared.perform() };
}

/** A straight run is refused as a whole, but the player wants to know the tile. */
function findBlockedTile(
  world: World,
  company: CompanyId,
  { way, from, to }: Command<'buildWay'>,
): Refusal | null {
  const job = wayJob(world, company, way);
  const axis = from.x === to.x ? NORTH_SOUTH : EAST_WEST;
  for (const at of squaresOf(world.map, {
    ...northWestOf(from, to),
    width: Math.abs(to.x - from.x) + 1,
    height: Math.abs(to.y - from.y) + 1,
  })) {
    const obstacle = obstacleTo(job, siteAt(job, at), axis);
    if (obstacle) return refusal(obstacle, world.map.placeOf(at));
  }
  return null;
}

function placeOfPart(part: Command): Place | undefined {
  if ('at' in part) return part.at;
  return 'from' in part ? part.from : undefined;
}

/** Raising first and lowering afterwards leaves every point where it should be. */
function* levelling({ map }: World, blueprint: Blueprint, origin: Required<Place>): Iterable<Command> {
  for (const kind of ['raiseLand', 'lowerLand'] as const) {
    for (const { x, y, z, orLower } of blueprint.land) {
      const at = { x: origin.x + x, y: origin.y + y };
      const height = origin.z + z;
      const heights = cornersAt(map, at.x, at.y).map(
        ({ square, corner }) => cornerHeights(map, square)[corner],
      );
      const isOff =
        kind === 'raiseLand' ? !orLower && Math.min(...heights) < height : Math.max(...heights) > height;
      if (isOff) yield { kind, at, height };
    }
  }
}

function* building(
  draft: World,
  blueprint: Blueprint,
  origin: Required<Place>,
  isPossible: (command: Command) => boolean,
): Iterable<Command> {
  const { map, content } = draft;
  const place = ({ x, y, z }: Spot): Place => ({
    x: origin.x + x,
    y: origin.y + y,
    ...(z !== undefined && { z: origin.z + z }),
  });
  const stands = (type: string, at: Place): boolean => {
    const ground = map.groundAt(at);
    return ground !== NO_GROUND && buildingOn(draft, ground)?.type === type;
  };
  const hasWay = (at: Place, mode: Mode): boolean => {
    const ground = map.groundAt(at);
    return ground !== NO_GROUND && findWay(map, ground, mode) !== 0;
  };
  const ways = (stage: Blueprint['ways'][number]['stage']): Command<'buildWay'>[] =>
    blueprint.ways
      .filter((way) => way.stage === stage)
      .map(({ type, from, to }) => ({
        kind: 'buildWay',
        way: type,
        from: place(from),
        to: place(to),
        straight: true,
      }));

  yield* ways('beforeBridges');
  for (const { type, from, to, way } of blueprint.bridges) {
    const bridge = { kind: 'buildBridge', bridge: type, from: place(from), to: place(to) } as const;
    yield isPossible({ ...bridge, way }) ? { ...bridge, way } : bridge;
  }
  yield* ways('afterBridges');
  for (const exit of ways('exit')) {
    const type = content.find('way', exit.way);
    if (type && hasWay(exit.to, type.mode) && isPossible(exit)) yield exit;
  }
  for (const { type, from, to, facing } of blueprint.stops) {
    const corner = place({ ...from, ...northWestOf(from, to) });
    if (!stands(type, corner)) yield { kind: 'buildStop', building: type, from: corner, facing };
  }
  for (const { type, at } of blueprint.depots) {
    if (!stands(type, place(at))) yield { kind: 'buildDepot', building: type, at: place(at) };
  }
  for (const { type, from, to } of blueprint.wayObjects) {
    yield { kind: 'buildWayObject', wayObject: type, from: place(from), to: place(to) };
  }
  for (const { type, at, heading, green } of blueprint.signs) {
    const sign = { kind: 'buildSign', sign: type, at: place(at), heading } as const;
    // On the area's edge its way may have lost a side, and then there is nothing for it to guard.
    const isOnEdge = blueprint.ways.some(
      ({ stage, from }) => stage === 'exit' && from.x === at.x && from.y === at.y,
    );
    if (isOnEdge && !isPossible(sign)) continue;
    yield sign;
    if (green) yield { kind: 'setSign', at: sign.at, green };
  }
}

function northWestOf(a: Point, b: Point): Point {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y) };
}
