// Places an object in the middle of the sandbox with the player's own commands, and whatever it needs around it.

import { NORTH, type Point } from '../../base/direction.ts';
import { rampTowards } from '../../base/slope.ts';
import {
  NO_IMAGE,
  type BuildingType,
  type Mode,
  type PakObject,
  type VehicleType,
} from '../../pak/types/index.ts';
import type { Session } from '../../ui/session-types.ts';
import {
  PUBLIC_SERVICE,
  type BuildingId,
  type Command,
  type LineId,
  type Outcome,
} from '../../worker/protocol.ts';
import { wayFor } from '../preview/loop.ts';

export const SANDBOX_SIDE = 64;

const UNPLACEABLE = [
  'good',
  'sound',
  'ground',
  'menu',
  'cursor',
  'symbol',
  'misc',
  'smoke',
  'field',
  'citycar',
  'pedestrian',
];
const CHOSEN_BY_THE_GAME: BuildingType['role'][] = ['townHall', 'headquarters', 'factory', 'other'];
const RING = [at(-4, -2), at(4, -2), at(4, 2), at(-4, 2)];
const [WEST_END, MIDDLE, EAST_END] = [at(-3, 0), at(0, 0), at(3, 0)];
const TOWN_SITE = at(-16, -16);

function at(dx: number, dy: number): Point {
  return { x: SANDBOX_SIDE / 2 + dx, y: SANDBOX_SIDE / 2 + dy };
}

export function canPlace(object: PakObject): boolean {
  return object.type === 'building'
    ? !CHOSEN_BY_THE_GAME.includes(object.role)
    : !UNPLACEABLE.includes(object.type);
}

/** Throws with the game's reason if a step is refused. */
export async function place(session: Session, object: PakObject, train: VehicleType[]): Promise<void> {
  session.view.lookAt(MIDDLE);
  await new Builder(session).build(object, train);
}

class Builder {
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  async build(object: PakObject, train: VehicleType[]): Promise<unknown> {
    const { name } = object;
    const across = { from: WEST_END, to: EAST_END };
    switch (object.type) {
      case 'vehicle':
        return this.run(object.mode, train);
      case 'way':
        return object.system === 'runway'
          ? this.give({ kind: 'buildWay', way: name, ...across })
          : this.ring(name);
      case 'bridge':
        return this.give({ kind: 'buildBridge', bridge: name, ...across });
      case 'tunnel':
        return this.tunnel(name);
      case 'way-object':
        await this.straight(object.mode);
        return this.give({ kind: 'buildWayObject', wayObject: name, ...across });
      case 'roadsign':
        await this.straight(object.mode);
        return this.give({ kind: 'buildSign', sign: name, at: MIDDLE });
      case 'crossing':
        await this.straight(object.modes[1]);
        return this.straight(object.modes[0], at(0, -3), at(0, 3));
      case 'tree':
        return this.give({
          kind: 'plantTrees',
          from: at(-1, -1),
          to: at(1, 1),
          tree: name,
          anyClimate: true,
        });
      case 'ground_obj':
        return this.give({ kind: 'placeGroundObject', at: MIDDLE, object: name, anyClimate: true });
      case 'factory':
        if (object.location === 'water') await this.flood(at(-8, -8), at(8, 8));
        return this.asEditor({ kind: 'buildFactory', factory: name, at: MIDDLE, anyClimate: true });
      case 'building':
        return this.building(object);
      default:
        throw new Error('The game places such objects itself.');
    }
  }

  private async give(command: Command): Promise<Outcome> {
    const outcome = await this.session.apply(command);
    if (outcome.refusal) throw new Error(outcome.refusal.reason);
    return outcome;
  }

  private async asEditor(command: Command): Promise<Outcome> {
    const { company } = this.session.status.getState();
    this.session.actAs(PUBLIC_SERVICE);
    return this.give(command).finally(() => this.session.actAs(company));
  }

  private flood(from: Point, to: Point): Promise<Outcome> {
    return this.asEditor({ kind: 'paintClimate', from, to, climate: 'water' });
  }

  private wayName(mode: Mode): string {
    const way = wayFor(
      this.session.pakset.catalog.objects.way.filter(({ icon }) => icon !== NO_IMAGE),
      { mode },
    );
    if (!way) throw new Error(`The pakset has no way for ${mode}.`);
    return way.name;
  }

  private buildingName(role: BuildingType['role'], mode: Mode): string {
    const { building: all } = this.session.pakset.catalog.objects;
    const found = all.find(
      (building) => building.role === role && building.mode === mode && building.icon !== NO_IMAGE,
    );
    if (!found) throw new Error(`The pakset has no ${role} for ${mode}.`);
    return found.name;
  }

  private straight(mode: Mode, from = WEST_END, to = EAST_END): Promise<Outcome> {
    return this.give({ kind: 'buildWay', way: this.wayName(mode), from, to, straight: true });
  }

  private async ring(way: string): Promise<void> {
    for (const [side, from] of RING.entries()) {
      await this.give({ kind: 'buildWay', way, from, to: RING[(side + 1) % RING.length], straight: true });
    }
  }

  private async run(mode: Mode, train: VehicleType[]): Promise<void> {
    const { catalog } = this.session.pakset;
    if (mode === 'water') await this.flood(at(-7, -5), at(7, 5));
    else await this.ring(this.wayName(mode));
    const wired = mode === 'tram' ? ['tram', 'rail'] : [mode];
    const wire = catalog.objects['way-object'].find(
      (each) => each.ownMode === 'overhead' && wired.includes(each.mode),
    );
    for (const [side, from] of wire && train.some(({ engine }) => engine === 'electric')
      ? RING.entries()
      : []) {
      await this.give({
        kind: 'buildWayObject',
        wayObject: wire?.name ?? '',
        from,
        to: RING[(side + 1) % RING.length],
      });
    }
    const [depot] = (
      await this.give({ kind: 'buildDepot', building: this.buildingName('depot', mode), at: at(0, -3) })
    ).created;
    const stops = [at(4, 0), at(0, 2), at(-4, 0), at(-2, -2)];
    const [line] = (await this.give({ kind: 'createLine', mode, stops, name: 'Test loop' })).created;
    const vehicles = train.map(({ name }) => name);
    await this.give({ kind: 'buyConvoy', depot: depot as BuildingId, vehicles, line: line as LineId });
  }

  private async tunnel(tunnel: string): Promise<Outcome> {
    const ground = await this.session.query({ kind: 'tile', at: MIDDLE });
    const rise = this.session.pakset.catalog.settings.height_conversion_factor === '2' ? 2 : 1;
    await this.give({
      kind: 'levelLand',
      from: at(-2, -2),
      to: at(2, 2),
      height: (ground?.at.z ?? 0) + rise,
    });
    return this.give({ kind: 'buildTunnel', tunnel, from: EAST_END });
  }

  private async building({ name: building, role, mode }: BuildingType): Promise<Outcome> {
    if (role === 'depot') {
      await (mode === 'water' ? this.flood(at(-3, -3), at(3, 3)) : this.straight(mode, MIDDLE));
      return this.give({ kind: 'buildDepot', building, at: MIDDLE });
    }
    if (role === 'stop') {
      await this.straight(mode, MIDDLE, at(5, 0));
      return this.give({
        kind: 'buildStop',
        building,
        from: MIDDLE,
        to: mode === 'road' || mode === 'air' ? MIDDLE : EAST_END,
      });
    }
    if (role === 'extension') {
      const served = mode === 'none' ? 'road' : mode;
      await this.straight(served, at(0, -1), at(5, -1));
      await this.give({ kind: 'buildStop', building: this.buildingName('stop', served), from: at(0, -1) });
      return this.give({ kind: 'buildStop', building, from: MIDDLE });
    }
    if (role === 'dock' || role === 'flatDock') {
      await this.flood(at(-4, 1), at(4, 8));
      if (role === 'dock') await this.give({ kind: 'setSlope', at: MIDDLE, slope: rampTowards(NORTH, 1) });
      return this.give({ kind: 'buildStop', building, from: MIDDLE });
    }
    if (role !== 'countryAttraction') await this.asEditor({ kind: 'foundTown', at: TOWN_SITE });
    return this.asEditor({ kind: 'placeBuilding', building, at: MIDDLE, anyClimate: true });
  }
}
