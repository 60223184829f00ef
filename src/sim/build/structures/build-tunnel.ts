// The command that digs a tunnel.

import {
  bitOf,
  DIRECTIONS,
  DX,
  DY,
  isStraight,
  opposite,
  type Direction,
  type DirectionBits,
  type Point,
} from '../../../base/direction.ts';
import { edgeHeight, FLAT, highestCorner, rampTowards, riseAlong, type Slope } from '../../../base/slope.ts';
import type { TunnelType } from '../../../pak/types/index.ts';
import type { Command, Ghost } from '../../command-types.ts';
import {
  requireGround,
  requireInteger,
  requireOnSale,
  requireType,
  type Prepared,
} from '../../preparation.ts';
import { Refused } from '../../refusals.ts';
import { buildingOn, typeOfBuilding } from '../../world/buildings.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../../world/ids.ts';
import { TUNNEL, WATER, type Place, type WorldMap } from '../../world/map.ts';
import { directionsOf, findWay, followWay, groundBeside, wayEdgeHeight } from '../../world/ways.ts';
import type { World } from '../../world/world.ts';
import { inTurn } from '../bills.ts';
import { isBare } from '../bridges.ts';
import { directionsOfLeg, type Course } from '../courses.ts';
import { slopePrice } from '../prices.ts';
import { joinable } from '../spur.ts';
import { directLine } from '../way-router.ts';
import { isTerminal, mayAlter, type WayJob } from '../way-rules.ts';
import { BUILDABLE_MODES } from '../way-types.ts';
import { addPiece, noWorks, prepareWorks } from '../way-works.ts';
import { clearsStack } from './headroom.ts';
import { obstacleToEntrance, prepareConversion, preparePart, structureJob } from './parts.ts';

const DEEPEST = -120;

interface Dig {
  job: WayJob;
  type: TunnelType;
}

interface Goal {
  square: GroundId;
  z: number;
  /** For a portal, the side on which its tunnel lies. Otherwise the dig ends under the square. */
  inwards?: Direction;
}

function uphillOf(map: WorldMap, square: GroundId): Direction | undefined {
  if (map.grounds.kind[square] === WATER) return undefined;
  return DIRECTIONS.find((side) => riseAlong(map.grounds.slope[square], side) > 0);
}

export function prepareBuildTunnel(
  world: World,
  company: CompanyId,
  command: Command<'buildTunnel'>,
): Prepared {
  const { map } = world;
  const type = requireOnSale(world, requireType(world, 'tunnel', command.tunnel));
  if (!BUILDABLE_MODES.includes(type.mode)) throw new Refused('unknownType');
  const dig = { job: structureJob(world, company, type, command.way), type };
  const from = requireGround(world, command.from);
  const uphill = map.isSurface(from) ? uphillOf(map, from) : undefined;
  const isInside = !map.isSurface(from) && map.grounds.kind[from] === TUNNEL;
  if (uphill === undefined && !isInside) throw new Refused('needsHillside', command.from);

  const { to } = command;
  let steps: Prepared[];
  if (to && (to.x !== command.from.x || to.y !== command.from.y))
    steps = digTo(dig, from, goalAt(world, from, to));
  else if (uphill === undefined) throw new Refused('tooShort');
  else if (command.portalOnly) steps = portalSteps(dig, from, uphill);
  else steps = digTo(dig, from, goalAhead(dig, from, uphill));
  if (steps.length === 0) throw new Refused('alreadyBuilt');
  return inTurn(steps);
}

/** The height at which a tunnel goes on from a ground towards a point. */
function levelFrom(map: WorldMap, from: GroundId, to: Point): number {
  const heading = directLine(map.placeOf(from), to)[1].heading ?? 0;
  return Math.max(
    map.grounds.height[from],
    map.isSurface(from) ? -Infinity : wayEdgeHeight(map, from, heading),
  );
}

function goalAt(world: World, from: GroundId, to: Place): Goal {
  const { map } = world;
  const square = requireGround(world, { x: to.x, y: to.y });
  const surface = map.grounds.height[square];
  const level = levelFrom(map, from, to);
  const z = to.z === undefined ? level : requireInteger(to.z, DEEPEST, 127);
  const inwards = z === surface ? uphillOf(map, square) : undefined;
  return { square, z: inwards !== undefined || z < surface ? z : level, inwards };
}

/** The far side of the hill, or the first other tunnel on the way there. */
function goalAhead({ job }: Dig, from: GroundId, heading: Direction): Goal {
  const { map } = job.world;
  const z = map.grounds.height[from];
  let own = from;
  for (let square = from; ;) {
    square = map.surfaceBeside(square, heading);
    if (square === NO_GROUND) throw new Refused('noTunnelExit');
    if (map.grounds.height[square] <= z) {
      const inwards = opposite(heading);
      const canBeCut = isBare(map, square) && z >= map.waterLevel[square];
      const fits = map.grounds.height[square] === z && (uphillOf(map, square) === inwards || canBeCut);
      if (!fits) throw new Refused('noTunnelExit', map.placeOf(square));
      return { square, z, inwards };
    }
    own = own === NO_GROUND ? own : followWay(map, own, job.type.mode, heading);
    const met = map.groundAt({ ...map.placeOf(square), z });
    if (met !== NO_GROUND && met !== own) return { square, z };
  }
}

/** The squares from start to goal. Portals are left and entered straight. */
function lineTo({ map }: World, from: GroundId, goal: Goal): Course {
  const inside = (square: GroundId, uphill: Direction | undefined): Point => {
    const { x, y } = map.placeOf(square);
    return uphill === undefined ? { x, y } : { x: x + DX[uphill], y: y + DY[uphill] };
  };
  const [start, first] = [
    map.placeOf(from),
    inside(from, map.isSurface(from) ? uphillOf(map, from) : undefined),
  ];
  const [last, end] = [inside(goal.square, goal.inwards), map.placeOf(goal.square)];
  const isBackToBack = first.x === end.x && first.y === end.y && last.x === start.x && last.y === start.y;
  const corners = isBackToBack ? [end] : [first, last, end];
  const points = directLine(start, start);
  for (const corner of corners) points.push(...directLine(points[points.length - 1], corner).slice(1));

  const course = points.map(({ x, y, heading }, index) => ({
    site: map.surfaceAt(x, y),
    entering: heading,
    leaving: points.at(index + 1)?.heading ?? null,
  }));
  const squares = new Set(course.map(({ site }) => site));
  if (squares.has(NO_GROUND)) throw new Refused('offMap');
  if (squares.size < course.length) throw new Refused('tooShallow', end);
  return course;
}

function digTo(dig: Dig, from: GroundId, goal: Goal): Prepared[] {
  const { world } = dig.job;
  const { map } = world;
  const [first, ...legs] = lineTo(world, from, goal);
  const heading = first.leaving ?? 0;
  const steps = map.isSurface(from) ? portalSteps(dig, from, heading) : joinSteps(dig, from, bitOf(heading));
  let z = map.isSurface(from) ? map.grounds.height[from] : wayEdgeHeight(map, from, heading);
  const bore = goal.inwards === undefined ? legs : legs.slice(0, -1);
  // The last tile of a blind end stays level, so that digging can go on in any direction.
  let ramps = bore.filter((leg) => leg.entering === leg.leaving).length;

  for (const leg of bore) {
    const { site: square, leaving } = leg;
    const entering = leg.entering ?? 0;
    const directions = directionsOfLeg(leg);
    const met = map.stackedOn(square).find((other) => wayEdgeHeight(map, other, opposite(entering)) === z);
    // It descends as early and climbs as late as it can, to stay under the ground.
    const rise = leaving !== entering ? 0 : z > goal.z ? -1 : z < goal.z && goal.z - z >= ramps ? 1 : 0;
    if (leaving === entering) ramps--;
    if (met === undefined) {
      const slope = rise === 0 ? FLAT : rampTowards(rise > 0 ? entering : opposite(entering), 1);
      steps.push(boreStep(dig, square, Math.min(z, z + rise), slope, directions));
      z += rise;
      continue;
    }
    steps.push(...joinSteps(dig, met, directions));
    z = leaving === null ? goal.z : wayEdgeHeight(map, met, leaving);
  }
  if (z !== goal.z) throw new Refused('badSlope', map.placeOf(goal.square));
  if (goal.inwards === undefined) return steps;
  const fits = uphillOf(map, goal.square) === goal.inwards;
  return [...steps, ...(fits ? portalSteps : cutPortalSteps)(dig, goal.square, goal.inwards)];
}

function ghostOf(
  { type }: Dig,
  place: Required<Place>,
  slope: Slope,
  directions: number,
  isPortal: boolean,
): Ghost {
  return {
    ...place,
    kind: 'tunnel',
    tunnel: type.name,
    slope,
    directions,
    part: isPortal ? 'portal' : 'bore',
  };
}

function boreStep(dig: Dig, square: GroundId, z: number, slope: Slope, directions: DirectionBits): Prepared {
  const { world } = dig.job;
  const place = { ...world.map.placeOf(square), z };
  const top = z + highestCorner(slope);
  // A foundation is no cover: the land under it comes back when its building goes.
  const land = buildingOn(world, square)?.levelled.find(({ ground }) => ground === square);
  if (top >= Math.min(world.map.grounds.height[square], land?.height ?? Infinity)) {
    throw new Refused('tooShallow', place);
  }
  if (!clearsStack(world, square, z, top)) throw new Refused('noHeadroom', place);
  const part = preparePart(dig.job, dig.type, { square, z, slope, directions });
  return { ...part, ghosts: [ghostOf(dig, place, slope, directions, false)] };
}

/** For a ground that is tunnel already: a junction where the line meets it, a conversion where it runs along it. */
function joinSteps(dig: Dig, ground: GroundId, added: DirectionBits): Prepared[] {
  const { job } = dig;
  const { world, company } = job;
  const { map } = world;
  const at = map.placeOf(ground);
  const way = findWay(map, ground, job.type.mode);
  const { kind, slope, firstWay } = map.grounds;
  if (kind[ground] !== TUNNEL || way !== firstWay[ground]) throw new Refused('wayInTheWay', at);
  const { directions, owner } = map.ways.columns;
  const wanted = directions[way] | added;
  const ghosts = [ghostOf(dig, at, slope[ground], wanted, map.isSurface(ground))];
  if (wanted === directions[way]) {
    const conversion = owner[way] === company ? prepareConversion(job, dig.type, ground) : null;
    return conversion ? [{ ...conversion, ghosts }] : [];
  }

  if (!mayAlter(company, owner[way])) throw new Refused('notYours', at);
  const building = buildingOn(world, ground);
  if (building && (!isStraight(wanted) || isTerminal(typeOfBuilding(world, building)))) {
    throw new Refused('buildingInTheWay', at);
  }
  if (DIRECTIONS.some((side) => wanted & bitOf(side) && edgeHeight(slope[ground], side) < 0)) {
    throw new Refused('badSlope', at);
  }
  const works = noWorks();
  addPiece(works, ground, added);
  return [{ ...prepareWorks(job, works), ghosts }];
}

/** A new portal joins the way in front of it. */
function portalSteps(dig: Dig, square: GroundId, inwards: Direction): Prepared[] {
  const { job } = dig;
  const { map } = job.world;
  const at = map.placeOf(square);
  if (uphillOf(map, square) !== inwards) throw new Refused('noTunnelExit', at);
  if (map.grounds.kind[square] === TUNNEL) return joinSteps(dig, square, bitOf(inwards));
  const obstacle = obstacleToEntrance(job, square, inwards);
  if (obstacle) throw new Refused(obstacle, at);

  const works = noWorks();
  const outwards = opposite(inwards);
  const joins = joinable(job, square, outwards) !== 0;
  if (joins) addPiece(works, groundBeside(map, square, outwards), bitOf(inwards));
  const directions = bitOf(inwards) | (joins ? bitOf(outwards) : directionsOf(map, square, job.type.mode));
  const portal = preparePart(job, dig.type, { square, z: null, slope: FLAT, directions });
  const ghosts = [ghostOf(dig, at, map.grounds.slope[square], directions, true)];
  return [{ ...portal, ghosts }, prepareWorks(job, works)];
}

/** Where the hill ends crookedly, the exit is cut into a straight slope. */
function cutPortalSteps(dig: Dig, square: GroundId, inwards: Direction): Prepared[] {
  const { world } = dig.job;
  const { map } = world;
  const slope = rampTowards(inwards, Math.max(1, highestCorner(map.grounds.slope[square])));
  const cut = (): void => {
    map.grounds.slope[square] = slope;
  };
  const portal = preparePart(dig.job, dig.type, { square, z: null, slope: FLAT, directions: bitOf(inwards) });
  const ghosts = [ghostOf(dig, map.placeOf(square), slope, bitOf(inwards), true)];
  return [
    { cost: slopePrice(world), perform: cut },
    { ...portal, ghosts },
  ];
}
