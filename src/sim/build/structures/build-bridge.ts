// The command that builds a bridge of a chosen type, or changes the type of one that stands.

import {
  bitOf,
  countBits,
  DIRECTIONS,
  firstDirection,
  opposite,
  type Direction,
} from '../../../base/direction.ts';
import { FLAT, riseAlong } from '../../../base/slope.ts';
import type { BridgeType } from '../../../pak/types/index.ts';
import type { Command, Ghost } from '../../command-types.ts';
import { requireGround, requireOnSale, requireType, type Prepared } from '../../preparation.ts';
import { refusal, Refused, type Refusal } from '../../refusals.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../../world/ids.ts';
import { BRIDGE, ELEVATED, LAND, WATER, type Place } from '../../world/map.ts';
import {
  directionsOf,
  findWay,
  groundBeside,
  modeOfWay,
  NO_EDGE,
  wayEdgeHeight,
  wayModeOf,
} from '../../world/ways.ts';
import type { World } from '../../world/world.ts';
import { inTurn } from '../bills.ts';
import {
  carriesHead,
  isBare,
  longestSpan,
  obstacleToSpan,
  wholeBridge,
  type BridgeEnd,
  type BridgeSite,
} from '../bridges.ts';
import { profileOf } from '../sites.ts';
import { joinable } from '../spur.ts';
import { directLine } from '../way-router.ts';
import { obstacleTo, type WayJob } from '../way-rules.ts';
import { BUILDABLE_MODES } from '../way-types.ts';
import { addPiece, noWorks, prepareWorks, type WayWorks } from '../way-works.ts';
import { clearsStack } from './headroom.ts';
import { obstacleToEntrance, prepareConversion, structureJob } from './parts.ts';

/** How far one click looks for the other end. */
const FARTHEST_LANDING = 64;

/** One way in which a bridge can end on a ground. */
interface Landing {
  ground: GroundId;
  deckHeight: number;
  /** Otherwise the deck abuts on the ground, which gets a plain way. */
  isHead: boolean;
}

interface Span {
  start: Landing;
  end: Landing;
  heading: Direction;
  /** From end to end. */
  squares: GroundId[];
  refusal: Refusal | null;
}

export function prepareBuildBridge(
  world: World,
  company: CompanyId,
  command: Command<'buildBridge'>,
): Prepared {
  const { map } = world;
  const type = requireOnSale(world, requireType(world, 'bridge', command.bridge));
  if (!BUILDABLE_MODES.includes(type.mode)) throw new Refused('unknownType');
  const job = structureJob(world, company, type, command.way);
  const from = requireGround(world, command.from);
  if (map.grounds.kind[from] === BRIDGE) return prepareRebuilding(job, type, from);

  const { to } = command;
  const isDragged = to !== undefined && (to.x !== command.from.x || to.y !== command.from.y);
  const span = isDragged ? spanBetween(job, type, command.from, to) : spanFrom(job, type, command.from);
  const works = worksFor(job, type, span);
  return { ...prepareWorks(job, works), refusal: span.refusal };
}

/** The ground named; and where no height is named, first the elevated ways above it. */
function groundsAt(job: WayJob, place: Place): GroundId[] {
  const { map } = job.world;
  const ground = requireGround(job.world, place);
  const isOwnDeck = (deck: GroundId): boolean =>
    map.grounds.kind[deck] === ELEVATED && findWay(map, deck, job.type.mode) !== 0;
  return map.isSurface(ground) ? [...map.stackedOn(ground).filter(isOwnDeck), ground] : [ground];
}

function landingsOn(job: WayJob, type: BridgeType, ground: GroundId, toSpan: Direction): Landing[] {
  const { world } = job;
  const { kind, height, slope } = world.map.grounds;
  const edge = wayEdgeHeight(world.map, ground, toSpan);
  const isPlatform = kind[ground] === ELEVATED || (kind[ground] === LAND && slope[ground] === FLAT);
  const abuts = isPlatform && edge !== NO_EDGE && !obstacleTo(job, ground, bitOf(toSpan));
  const heads = obstacleToEntrance(job, ground, toSpan) ? [] : [height[ground] + 1, height[ground] + 2];
  return [
    ...(abuts ? [{ ground, deckHeight: edge, isHead: false }] : []),
    ...heads
      .filter((deckHeight) => carriesHead(world.map, type, ground, toSpan, deckHeight))
      .filter((deckHeight) => clearsStack(world, ground, height[ground], deckHeight))
      .map((deckHeight) => ({ ground, deckHeight, isHead: true })),
  ];
}

/** Every pairing of landings at one height: those that can be built first, and of those the lowest. */
function spansOver(job: WayJob, type: BridgeType, from: Place, to: Place): Span[] {
  const { world } = job;
  const line = directLine(from, to);
  const heading = line[1].heading ?? 0;
  const squares = line.map(({ x, y }) => world.map.surfaceAt(x, y));
  const ends = groundsAt(job, to).flatMap((ground) => landingsOn(job, type, ground, opposite(heading)));
  const spans = groundsAt(job, from)
    .flatMap((ground) => landingsOn(job, type, ground, heading))
    .flatMap((start) =>
      ends
        .filter((end) => end.deckHeight === start.deckHeight)
        .filter((end) => squares.length > 2 || start.isHead || end.isHead)
        .map((end) => ({ start, end, heading, squares, refusal: refusalOver(world, type, squares, end) })),
    );
  const rank = ({ refusal: refused }: Span): number =>
    !refused ? 0 : refused.code === 'landInTheWay' ? 2 : 1;
  return spans.sort((a, b) => rank(a) - rank(b));
}

function refusalOver(
  world: World,
  type: BridgeType,
  squares: GroundId[],
  { deckHeight }: Landing,
): Refusal | null {
  if (squares.length - 2 > longestSpan(world, type)) return refusal('bridgeTooLong');
  for (const square of squares.slice(1, -1)) {
    const obstacle = obstacleToSpan(world, type, square, deckHeight);
    if (obstacle) return refusal(obstacle, world.map.placeOf(square));
  }
  return null;
}

function spanBetween(job: WayJob, type: BridgeType, from: Place, to: Place): Span {
  const { world } = job;
  const ends = [requireGround(world, from), requireGround(world, to)];
  if (from.x !== to.x && from.y !== to.y) throw new Refused('needsRow');
  const [span] = spansOver(job, type, from, to);
  if (span) return span;
  const heading = directLine(from, to)[1].heading ?? 0;
  ends.forEach((ground, index) => {
    const obstacle = obstacleToEntrance(job, ground, index === 0 ? heading : opposite(heading));
    if (obstacle) throw new Refused(obstacle, world.map.placeOf(ground));
  });
  throw new Refused('noBridgeEnd', to);
}

/** It lands on the first slope or bank that fits, or else on a ramp behind the first obstacle. */
function spanFrom(job: WayJob, type: BridgeType, from: Place): Span {
  const { map } = job.world;
  const [start] = groundsAt(job, from);
  const directions = directionsOf(map, start, type.mode);
  const downhill = DIRECTIONS.find((side) => riseAlong(map.grounds.slope[start], side) < 0);
  const heading =
    downhill ?? (countBits(directions) === 1 ? opposite(firstDirection(directions)) : undefined);
  if (heading === undefined) throw new Refused('needsBridgeStart', from);

  const longest = Math.min(FARTHEST_LANDING, longestSpan(job.world, type));
  let hasCrossed = !map.isSurface(start);
  let square = map.surfaceBeside(start, heading);
  for (let span = 0; span <= longest && square !== NO_GROUND; span++) {
    const isRamp = ({ ground, isHead }: Landing): boolean => isHead && map.grounds.slope[ground] === FLAT;
    const isUseful = (each: Span): boolean => !each.refusal && (hasCrossed || !isRamp(each.end));
    const found = spansOver(job, type, from, map.placeOf(square)).find(isUseful);
    if (found) return found;
    hasCrossed ||= !isBare(map, square);
    square = map.surfaceBeside(square, heading);
  }
  throw new Refused(square === NO_GROUND ? 'noBridgeEnd' : 'bridgeTooLong', from);
}

function worksFor(job: WayJob, type: BridgeType, { start, end, heading, squares }: Span): WayWorks {
  const works = noWorks();
  const ends: BridgeSite['ends'] = [
    joinEnd(job, works, start, heading),
    joinEnd(job, works, end, opposite(heading)),
  ];
  const own = squares.slice(start.isHead ? 0 : 1, end.isHead ? undefined : -1);
  works.bridges.push({ type, heading, squares: own, deckHeight: start.deckHeight, ends });
  return works;
}

/** A head joins the way behind it. A ramp gets a first tile of way where there is none. */
function joinEnd(job: WayJob, works: WayWorks, { ground, isHead }: Landing, toSpan: Direction): BridgeEnd {
  const { map } = job.world;
  if (!isHead) {
    addPiece(works, ground, bitOf(toSpan));
    return 'deck';
  }
  const behind = groundBeside(map, ground, opposite(toSpan));
  if (behind === NO_GROUND || obstacleTo(job, behind, bitOf(toSpan))) return 'looseHead';
  const getsApproach = map.grounds.slope[ground] === FLAT && map.grounds.firstWay[behind] === 0;
  const isOpenWater = map.grounds.kind[behind] === WATER;
  if (!getsApproach && !isOpenWater && joinable(job, ground, opposite(toSpan)) === 0) return 'looseHead';
  addPiece(works, behind, bitOf(toSpan));
  return 'joinedHead';
}

function prepareRebuilding(job: WayJob, type: BridgeType, start: GroundId): Prepared {
  const { world } = job;
  const { map } = world;
  const { kind, height, firstWay } = map.grounds;
  if (modeOfWay(map, firstWay[start]) !== wayModeOf(type.mode)) throw new Refused('wrongMode');
  const grounds = [...wholeBridge(map, start)];
  const decks = grounds.filter((ground) => !map.isSurface(ground));
  if (decks.length > longestSpan(world, type)) throw new Refused('bridgeTooLong');
  for (const deck of decks) {
    const square = map.squareOf(deck);
    const footing = kind[square] === WATER ? map.waterLevel[square] : height[square];
    if (height[deck] - footing > (type.maxHeight || Infinity))
      throw new Refused('bridgeTooHigh', map.placeOf(deck));
  }

  const steps = grounds.flatMap((ground) => {
    const step = prepareConversion(job, type, ground);
    const directions = directionsOf(map, ground, type.mode);
    const part = map.isSurface(ground) ? 'head' : 'deck';
    const ghost: Ghost = { ...profileOf(world, ground), kind: 'bridge', bridge: type.name, directions, part };
    return step ? { ...step, ghosts: [ghost] } : [];
  });
  if (steps.length === 0) throw new Refused('alreadyBuilt');
  return inTurn(steps);
}
