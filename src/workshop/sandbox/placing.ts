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
  isTrafficLight,
  type BuildingId,
  type Command,
  type LineId,
  type Outcome,
} from '../../worker/protocol.ts';
import { wayFor } from '../preview/loop.ts';
import { SANDBOX_SIDE } from './world.ts';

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
const SIDES = RING.map((from, corner) => ({ from, to: RING[(corner + 1) % RING.length] }));
const DEPOT_SITE = at(0, -3);
const [WEST_END, MIDDLE, EAST_END] = [at(-3, 0), at(0, 0), at(3, 0)];
const TOWN_SITE = at(-16, -16);

function at(dx: number, dy: number): Point {
  return { x: SANDBOX_SIDE / 2 + dx, y: SANDBOX_SIDE / 2 + dy };
}

export function canPlace(object: PakObject): boolean {
  if ('mode' in object && object.mode === 'power') return false;
  if (object.type === 'building' && object.underground === 'only') return false;
  if (object.type === 'way' && object.system === 'river') return false;
  if (object.type === 'ground_obj' && object.speedKmh > 0) return false;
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
        return this.give({
          kind: 'buildBridge',
          bridge: name,
          from: WEST_END,
          to: at(Math.min(object.maxLength || 6, 6) - 3, 0),
        });
      case 'tunnel':
        return this.tunnel(name);
      case 'way-object':
        await this.straight(object.mode);
        return this.give({ kind: 'buildWayObject', wayObject: name, ...across });
      case 'roadsign':
        await this.straight(object.mode);
        if (isTrafficLight(object)) await this.straight(object.mode, at(0, -3), at(0, 3));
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

  /** For the first of the modes that has one. */
  private buildingName(role: BuildingType['role'], ...modes: Mode[]): string {
    const offered = this.session.pakset.catalog.objects.building.filter(
      (building) => building.role === role && building.icon !== NO_IMAGE && building.underground !== 'only',
    );
    const [found] = modes.flatMap((mode) => offered.filter((building) => building.mode === mode));
    if (!found) throw new Error(`The pakset has no ${role} for ${modes[0]}.`);
    return found.name;
  }

  private straight(mode: Mode, from = WEST_END, to = EAST_END): Promise<Outcome> {
    return this.give({ kind: 'buildWay', way: this.wayName(mode), from, to, straight: true });
  }

  private async ring(way: string): Promise<void> {
    for (const side of SIDES) await this.give({ kind: 'buildWay', way, ...side, straight: true });
  }

  private async run(mode: Mode, train: VehicleType[]): Promise<void> {
    const stops = await (mode === 'water'
      ? this.harbours()
      : mode === 'air'
        ? this.airports()
        : this.circuit(mode, train));
    const building = this.buildingName('depot', mode);
    const [depot] = (await this.give({ kind: 'buildDepot', building, at: DEPOT_SITE })).created;
    const [line] = (await this.give({ kind: 'createLine', mode, stops, name: 'Test line' })).created;
    const vehicles = train.map(({ name }) => name);
    await this.give({ kind: 'buyConvoy', depot: depot as BuildingId, vehicles, line: line as LineId });
  }

  /** Like the two below, it gives the places at which the line calls. */
  private async circuit(mode: Mode, train: VehicleType[]): Promise<Point[]> {
    await this.ring(this.wayName(mode));
    const modes = mode === 'tram' ? ['tram', 'rail'] : [mode];
    const wires = this.session.pakset.catalog.objects['way-object'].filter(
      ({ ownMode }) => ownMode === 'overhead',
    );
    const wire = wires.find((each) => modes.includes(each.mode));
    if (wire && train.some(({ engine }) => engine === 'electric')) {
      for (const side of SIDES) await this.give({ kind: 'buildWayObject', wayObject: wire.name, ...side });
    }
    const stops = [at(4, 0), at(-4, 0)];
    const building = this.buildingName('stop', mode, ...(mode === 'tram' ? (['rail'] as const) : []));
    for (const from of stops) await this.give({ kind: 'buildStop', building, from });
    return stops;
  }

  private async harbours(): Promise<Point[]> {
    await this.flood(at(-8, -5), at(8, 5));
    const stops = [at(-6, -6), at(6, -6)];
    for (const shore of stops) await this.dock(this.buildingName('dock', 'water'), shore);
    return stops;
  }

  private async dock(building: string, shore: Point): Promise<Outcome> {
    await this.give({ kind: 'setSlope', at: shore, slope: rampTowards(NORTH, 1) });
    return this.give({ kind: 'buildStop', building, from: shore });
  }

  private async airports(): Promise<Point[]> {
    const runway = this.session.pakset.catalog.objects.way.find(({ system }) => system === 'runway');
    if (!runway) throw new Error('The pakset has no runway.');
    const gates = [at(2, -2), at(2, 18)];
    for (const gate of gates) {
      const y = gate.y - SANDBOX_SIDE / 2;
      await this.give({ kind: 'buildWay', way: runway.name, from: at(-8, y + 2), to: at(8, y + 2) });
      await this.straight('air', at(0, y + 2), at(0, y));
      await this.straight('air', at(0, y), gate);
      await this.give({ kind: 'buildStop', building: this.buildingName('stop', 'air'), from: gate });
    }
    return gates;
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
      return role === 'dock'
        ? this.dock(building, MIDDLE)
        : this.give({ kind: 'buildStop', building, from: MIDDLE });
    }
    if (role !== 'countryAttraction') await this.asEditor({ kind: 'foundTown', at: TOWN_SITE });
    return this.asEditor({ kind: 'placeBuilding', building, at: MIDDLE, anyClimate: true });
  }
}
