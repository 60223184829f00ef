// Makes a blueprint of a company's works in an area.

import { countBits, DIRECTIONS, firstDirection, type Point } from '../../base/direction.ts';
import type { Mode, WayType } from '../../pak/types/index.ts';
import { signsOn, suitsShape } from '../build/fittings/signs.ts';
import { isCatenary, wayObjectsOn } from '../build/fittings/way-objects.ts';
import { isTramTrack, typeOfWay } from '../build/way-types.ts';
import { CORNER_DX, CORNER_DY, cornerHeights, CORNERS } from '../land/earthworks.ts';
import { squaresOf, type Area } from '../towns/plots.ts';
import { buildingOn, groundsOfBuilding, isDock, layoutFacing, typeOfBuilding } from '../world/buildings.ts';
import type { Building } from '../world/entities.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../world/ids.ts';
import { BRIDGE, ELEVATED, TUNNEL, WATER } from '../world/map.ts';
import { isTrafficLight, lightTimings } from '../world/signs.ts';
import { BRIDGE_PART, findObject } from '../world/tile-objects.ts';
import { directionsOf, findWay, followWay, modeOfWay, waysOn } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { BLUEPRINT_VERSION, MAX_BLUEPRINT_SIDE, type Blueprint, type Spot } from './blueprint.ts';
import { bridgeGroundOf, findRuns, type Run } from './runs.ts';

/**
 * The corners may lie off the map; an area that is too large is cut off on the side of the second. Tunnels are
 * left out, and so are bridges that lie only partly inside.
 */
export function copyArea(world: World, company: CompanyId, corner: Point, opposite: Point): Blueprint {
  const span = (first: number, second: number, size: number): [start: number, length: number] => {
    const [from, wanted] = [first, second].map((each) =>
      Math.max(0, Math.min(size - 1, Math.floor(each) || 0)),
    );
    const length = Math.min(MAX_BLUEPRINT_SIDE, Math.abs(wanted - from) + 1);
    return [wanted < from ? from - length + 1 : from, length];
  };
  const [x, width] = span(corner.x, opposite.x, world.map.width);
  const [y, height] = span(corner.y, opposite.y, world.map.height);
  return new Copier(world, company, { x, y, width, height }).blueprint();
}

class Copier {
  private readonly world: World;
  private readonly company: CompanyId;
  private readonly area: Area;
  private readonly grounds: Set<GroundId>;
  /** The grounds that the blueprint builds. */
  private readonly copied = new Set<GroundId>();
  private anchor: GroundId;

  constructor(world: World, company: CompanyId, area: Area) {
    const { map } = world;
    this.world = world;
    this.company = company;
    this.area = area;
    const all = squaresOf(map, area).flatMap((square) => [square, ...map.stackedOn(square)]);
    this.grounds = new Set(all.filter((ground) => map.grounds.kind[ground] !== TUNNEL));
    this.anchor = all[0];
  }

  blueprint(): Blueprint {
    const { map } = this.world;
    const [bridges, ways] = [this.findBridges(), this.findWays()];
    for (const run of [...ways, ...bridges]) for (const ground of run.grounds) this.copied.add(ground);
    const buildings = this.findBuildings();
    const onLand = [...this.copied].find(
      (ground) => map.isSurface(ground) && map.grounds.kind[ground] !== WATER,
    );
    this.anchor = onLand ?? this.anchor;
    return {
      version: BLUEPRINT_VERSION,
      width: this.area.width,
      height: this.area.height,
      anchor: this.spotOf(this.anchor),
      land: this.land(),
      ways: [...ways.map((run) => this.describeWay(run)), ...this.exits()],
      bridges: bridges.map((run) => ({ ...run.kind, ...this.endsOf(run.grounds) })),
      wayObjects: this.wayObjects(),
      stops: buildings.filter(({ stop }) => stop !== null).map((building) => this.describeStop(building)),
      depots: buildings
        .filter(({ stop }) => stop === null)
        .map((depot) => ({ type: depot.type, at: this.spotOf(groundsOfBuilding(this.world, depot)[0]) })),
      signs: this.signs(),
    };
  }

  private spotOf(ground: GroundId): Spot {
    const { map } = this.world;
    const { x, y, z } = map.placeOf(ground);
    const spot = { x: x - this.area.x, y: y - this.area.y };
    return map.isSurface(ground) ? spot : { ...spot, z: z - map.grounds.height[this.anchor] };
  }

  private endsOf(grounds: GroundId[]): { from: Spot; to: Spot } {
    return { from: this.spotOf(grounds[0]), to: this.spotOf(grounds[grounds.length - 1]) };
  }

  private wayOn(ground: GroundId, mode: Mode): WayType {
    return typeOfWay(this.world, findWay(this.world.map, ground, mode));
  }

  /** A public road under the company's stop or rails counts as its own. */
  private isOurs(ground: GroundId, mode: Mode): boolean {
    const { map } = this.world;
    const isOwn = (way: number): boolean => map.ways.columns.owner[way] === this.company;
    const carries = (way: number): boolean =>
      mode === 'road' && isOwn(way) && isTramTrack(typeOfWay(this.world, way));
    const hasBuilding = buildingOn(this.world, ground)?.owner === this.company;
    return hasBuilding || isOwn(findWay(map, ground, mode)) || waysOn(map, ground).some(carries);
  }

  private findBridges(): Run<{ type: string; way: string }>[] {
    const { map, content } = this.world;
    const { owner, type } = map.objects.columns;
    const runs = findRuns(map, [...this.grounds], (from, to, mode, heading) => {
      const ground = bridgeGroundOf(map, from, to, heading);
      if (ground === undefined || modeOfWay(map, map.grounds.firstWay[ground]) !== mode) return undefined;
      const part = findObject(map, ground, BRIDGE_PART);
      const kind = { type: content.all('bridge')[type[part]].name, way: this.wayOn(ground, mode).name };
      return owner[part] === this.company && this.grounds.has(to) ? kind : undefined;
    });
    const isDeck = (ground: GroundId): boolean =>
      map.grounds.kind[ground] === BRIDGE && !map.isSurface(ground);
    return runs.filter(({ grounds }) => !isDeck(grounds[0]) && !isDeck(grounds[grounds.length - 1]));
  }

  /** Where two types meet, the lesser makes the link: it is built later, and never replaces the better. */
  private findWays(): Run<{ type: string; stage: 'beforeBridges' | 'afterBridges' }>[] {
    const { map, content } = this.world;
    const { kind } = map.grounds;
    const byRank = (a: WayType, b: WayType): number =>
      Number(isTramTrack(a)) - Number(isTramTrack(b)) ||
      Number(b.system === 'runway') - Number(a.system === 'runway') ||
      b.speedKmh - a.speedKmh;
    const runs = findRuns(map, [...this.grounds], (from, to, mode, heading) => {
      const ends = [from, to];
      if (!this.grounds.has(to) || !ends.some((end) => this.isOurs(end, mode))) return undefined;
      const isSpan = bridgeGroundOf(map, from, to, heading) !== undefined;
      const isOnBridge = isSpan && modeOfWay(map, map.grounds.firstWay[from]) === mode;
      // An elevated way joins the ramp ahead of it by itself.
      if (isOnBridge || (kind[from] === ELEVATED) !== (kind[to] === ELEVATED)) return undefined;
      const plain = ends.filter((end) => kind[end] !== BRIDGE && this.isOurs(end, mode));
      const type = (plain.length > 0 ? plain : ends)
        .map((end) => this.wayOn(end, mode))
        .sort(byRank)
        .at(-1);
      if (!type || type.system === 'river') return undefined;
      const isLate = isTramTrack(type) || ends.some((end) => kind[end] === BRIDGE || kind[end] === ELEVATED);
      return { type: type.name, stage: isLate ? ('afterBridges' as const) : ('beforeBridges' as const) };
    });
    const isElevated = (type: WayType): number => Number(type.system === 'elevated');
    return runs.sort((a, b) => {
      const [first, second] = [a, b].map((run) => content.get('way', run.kind.type));
      return isElevated(first) - isElevated(second) || byRank(first, second);
    });
  }

  private describeWay({
    kind,
    grounds,
  }: Run<Pick<Blueprint['ways'][number], 'type' | 'stage'>>): Blueprint['ways'][number] {
    const { map } = this.world;
    // An elevated way is built above the squares named.
    const named = grounds.map((ground) =>
      map.grounds.kind[ground] === ELEVATED ? map.squareOf(ground) : ground,
    );
    return { ...kind, ...this.endsOf(named) };
  }

  private exits(): Blueprint['ways'] {
    const { map } = this.world;
    return [...this.copied]
      .filter((ground) => map.isSurface(ground))
      .flatMap((ground) =>
        waysOn(map, ground).flatMap((way) => {
          const mode = modeOfWay(map, way);
          const type = typeOfWay(this.world, way).name;
          return DIRECTIONS.filter((side) => {
            const next = followWay(map, ground, mode, side);
            return next !== NO_GROUND && !this.grounds.has(next) && this.isOurs(ground, mode);
          }).map((side) => ({
            type,
            stage: 'exit' as const,
            ...this.endsOf([ground, map.surfaceBeside(ground, side)]),
          }));
        }),
      );
  }

  /** In the order in which they were built, so that each again touches the stop that it belongs to. */
  private findBuildings(): Building[] {
    const { world } = this;
    const all = new Set([...this.grounds].flatMap((ground) => buildingOn(world, ground) ?? []));
    const isBuildable = (ground: GroundId): boolean =>
      this.copied.has(ground) || (this.grounds.has(ground) && world.map.grounds.firstWay[ground] === 0);
    const buildings = [...all].filter(
      (building) =>
        building.owner === this.company &&
        building.factory === null &&
        (building.stop !== null || typeOfBuilding(world, building).role === 'depot') &&
        groundsOfBuilding(world, building).every(isBuildable),
    );
    for (const building of buildings)
      for (const ground of groundsOfBuilding(world, building)) this.copied.add(ground);
    const isExtension = (building: Building): number =>
      Number(typeOfBuilding(world, building).role === 'extension');
    return buildings.sort((a, b) => isExtension(a) - isExtension(b) || a.id - b.id);
  }

  private describeStop(building: Building): Blueprint['stops'][number] {
    const { world } = this;
    const type = typeOfBuilding(world, building);
    const grounds = groundsOfBuilding(world, building);
    const ashore = isDock(type)
      ? grounds.filter((ground) => world.map.grounds.kind[ground] !== WATER)
      : grounds;
    const facing =
      type.role === 'stop' ? undefined : DIRECTIONS.find((side) => layoutFacing(side) === building.layout);
    return { type: type.name, ...this.endsOf(ashore), ...(facing !== undefined && { facing }) };
  }

  private wayObjects(): Blueprint['wayObjects'] {
    const { world, company, copied } = this;
    return [true, false].flatMap((catenary) => {
      const nameOn = (ground: GroundId, mode: Mode): string | undefined =>
        wayObjectsOn(world, ground, mode).find(
          ({ type, owner }) => owner === company && isCatenary(type) === catenary,
        )?.type.name;
      const runs = findRuns(world.map, [...this.grounds], (from, to, mode) =>
        copied.has(from) && copied.has(to) ? nameOn(to, mode) && nameOn(from, mode) : undefined,
      );
      return runs.map(({ kind, grounds }) => ({ type: kind, ...this.endsOf(grounds) }));
    });
  }

  /** Without those whose way has since become a junction, where none can be built. */
  private signs(): Blueprint['signs'] {
    return [...this.copied].flatMap((ground) =>
      signsOn(this.world, ground)
        .filter(
          ({ owner, type }) =>
            owner === this.company && suitsShape(type, directionsOf(this.world.map, ground, type.mode)),
        )
        .map(({ type, governs, setting }) => ({
          type: type.name,
          at: this.spotOf(ground),
          heading: countBits(governs) === 1 ? firstDirection(governs) : ('both' as const),
          ...(isTrafficLight(type) && setting !== 0 && { green: lightTimings(setting) }),
        })),
    );
  }

  private land(): Blueprint['land'] {
    const { map } = this.world;
    const points = new Map<string, Blueprint['land'][number]>();
    for (const ground of this.copied) {
      const square = map.squareOf(ground);
      const orLower =
        map.grounds.kind[square] === WATER || (square !== ground && map.grounds.kind[ground] === BRIDGE);
      const spot = this.spotOf(square);
      for (const corner of CORNERS) {
        const [x, y] = [spot.x + CORNER_DX[corner], spot.y + CORNER_DY[corner]];
        const z =
          Math.max(cornerHeights(map, square)[corner], map.waterLevel[square]) -
          map.grounds.height[this.anchor];
        if (points.get(`${x} ${y}`)?.orLower !== false) points.set(`${x} ${y}`, { x, y, z, orLower });
      }
    }
    return [...points.values()];
  }
}
