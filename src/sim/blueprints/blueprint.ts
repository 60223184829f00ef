// A blueprint as plain data that can be stored, checked and turned. It names its objects, and knows no world.

import * as v from 'valibot';
import { turn, type Direction, type Point } from '../../base/direction.ts';

export const BLUEPRINT_VERSION = 1;
export const MAX_BLUEPRINT_SIDE = 128;
const MAX_ITEMS = 50_000;

const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const listOf = <Item>(item: v.GenericSchema<Item>): v.GenericSchema<Item[]> =>
  v.pipe(v.array(v.unknown()), v.maxLength(MAX_ITEMS), v.array(item)) as v.GenericSchema<Item[]>;

const name = v.pipe(v.string(), v.maxLength(256));
const direction = v.picklist([0, 1, 2, 3]);
/** One beyond the area on each side, for the ways that lead out of it. */
const coordinate = whole(-1, MAX_BLUEPRINT_SIDE);
const rise = whole(-255, 255);

/** A square's surface or, with `z`, the deck that lies so much higher than the blueprint's anchor. */
const spot = v.object({ x: coordinate, y: coordinate, z: v.optional(rise) });
const run = { type: name, from: spot, to: spot };

const schema = v.object({
  version: v.literal(BLUEPRINT_VERSION),
  width: whole(1, MAX_BLUEPRINT_SIDE),
  height: whole(1, MAX_BLUEPRINT_SIDE),
  /** The square from whose lowest corner heights count. */
  anchor: spot,
  /** The grid points under the works. Those under a span alone may also lie lower. */
  land: listOf(v.object({ x: coordinate, y: coordinate, z: rise, orLower: v.boolean() })),
  /** Straight runs in the order of building. An `exit` leads out of the area, and is built only to join a way. */
  ways: listOf(v.object({ ...run, stage: v.picklist(['beforeBridges', 'afterBridges', 'exit']) })),
  bridges: listOf(v.object({ ...run, way: v.optional(name) })),
  wayObjects: listOf(v.object(run)),
  /** `from` and `to` are opposite corners of the building, or of a dock's part on the shore. */
  stops: listOf(v.object({ ...run, facing: v.optional(direction) })),
  depots: listOf(v.object({ type: name, at: spot })),
  signs: listOf(
    v.object({
      type: name,
      at: spot,
      heading: v.union([direction, v.literal('both')]),
      green: v.optional(v.object({ northSouth: whole(1, 255), eastWest: whole(1, 255) })),
    }),
  ),
});

export type Blueprint = v.InferOutput<typeof schema>;
export type Spot = v.InferOutput<typeof spot>;

/** For data from storage or from another player. */
export function isBlueprint(data: unknown): data is Blueprint {
  return v.is(schema, data);
}

export function isBlank({ ways, bridges, stops, depots }: Blueprint): boolean {
  return (
    [bridges, stops, depots].every((list) => list.length === 0) && ways.every(({ stage }) => stage === 'exit')
  );
}

/** Clockwise by a number of quarters, which may be negative. */
export function turnBlueprint(blueprint: Blueprint, quarters: number): Blueprint {
  return (quarters & 3) === 0 ? blueprint : turnBlueprint(turnOnce(blueprint), quarters - 1);
}

function turnOnce(blueprint: Blueprint): Blueprint {
  const { width, height } = blueprint;
  const square = <At extends Point>(at: At): At => ({ ...at, x: height - 1 - at.y, y: at.x });
  const ends = <Run extends { from: Spot; to: Spot }>(each: Run): Run => ({
    ...each,
    from: square(each.from),
    to: square(each.to),
  });
  const turned = (heading: Direction): Direction => turn(heading, 1);
  return {
    version: blueprint.version,
    width: height,
    height: width,
    anchor: square(blueprint.anchor),
    land: blueprint.land.map((point) => ({ ...point, x: height - point.y, y: point.x })),
    ways: blueprint.ways.map(ends),
    bridges: blueprint.bridges.map(ends),
    wayObjects: blueprint.wayObjects.map(ends),
    stops: blueprint.stops.map((stop) => ({
      ...ends(stop),
      ...(stop.facing !== undefined && { facing: turned(stop.facing) }),
    })),
    depots: blueprint.depots.map((depot) => ({ ...depot, at: square(depot.at) })),
    signs: blueprint.signs.map((sign) => ({
      ...sign,
      at: square(sign.at),
      heading: sign.heading === 'both' ? sign.heading : turned(sign.heading),
      ...(sign.green && { green: { northSouth: sign.green.eastWest, eastWest: sign.green.northSouth } }),
    })),
  };
}
