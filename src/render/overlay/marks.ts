// Shapes what the interface marks on the map: highlights, the cursor, the tiles of a plan, and far-away convoys.

import { DIRECTIONS, DX, DY, NORTH, type Point } from '../../base/direction.ts';
import { PLAYER, type Ghost, type Place } from '../../worker/protocol.ts';
import type { Highlight } from '../map-view-types.ts';
import type { Projection } from '../projection.ts';
import type { Scene } from '../scene/scene.ts';
import { cornerOf, riseAt } from '../scene/terrain.ts';
import { Shapes } from './shapes.ts';
import { addArrows, sidesOf, towardsSide } from './way-marks.ts';

const INK = 0x101820;
const WHITE = 0xffffff;
const REFUSED = 0xff4632;
const REMOVED = 0xff8a3c;
const WIRED = 0xffd84a;
const PLANNED = 0xeaf7ff;

export class Marks {
  private readonly scene: Scene;
  private readonly projection: Projection;
  readonly shapes = new Shapes();

  constructor(scene: Scene, projection: Projection) {
    this.scene = scene;
    this.projection = projection;
  }

  addHighlight({ tiles, colour, style }: Highlight): void {
    const onMap = tiles.filter(({ x, y }) => this.scene.terrain.contains(x, y));
    if (style === 'area') this.addArea(onMap, colour, 0.2);
    else this.addRoute(onMap, colour);
  }

  addCursor(place: Place): void {
    const { shapes } = this;
    const corners = this.cornersOf(place);
    shapes.use(WHITE, 0.14);
    shapes.fill(this.fromTop(corners));
    shapes.use(INK, 0.4);
    shapes.outline(corners, 4);
    shapes.use(WHITE, 1);
    shapes.outline(corners, 1.75);
  }

  addPlan(ghosts: Ghost[], isRefused: boolean): void {
    const removals = ghosts.filter(({ kind }) => kind === 'removal');
    const sites = ghosts.filter(({ kind }) => kind !== 'removal');
    this.addArea(removals, isRefused ? REFUSED : REMOVED, 0.4);
    this.addArea(sites, isRefused ? REFUSED : PLANNED, 0.08);
    const { shapes, projection } = this;
    for (const ghost of ghosts) {
      shapes.use(isRefused ? REFUSED : PLANNED, 0.7);
      if (ghost.kind === 'land') shapes.outline(this.cornersOf(ghost), 1);
      if (ghost.kind === 'sign') addArrows(shapes, projection, ghost, ghost.governs);
      if (ghost.kind !== 'wayObject') continue;
      // A wire is too thin to be seen as a ghost.
      const ends = sidesOf(ghost.directions).map((side) => towardsSide(projection, ghost, side, 0));
      const hub = ends.length === 2 ? ends[0] : towardsSide(projection, ghost, NORTH, 0, 0);
      shapes.use(isRefused ? REFUSED : WIRED, 0.9);
      for (const end of ends) shapes.line(hub, end, 2.5);
    }
  }

  /** The player's are larger, and ringed in white. */
  addConvoyDots(colourOf: (owner: number) => number): void {
    const { shapes, projection } = this;
    const { dots } = this.scene;
    for (let at = 0; at < dots.length; at += 4) {
      const position = projection.fromWorld(dots[at] + 0.5, dots[at + 1] + 0.5, dots[at + 2]);
      const isPlayers = dots[at + 3] === PLAYER;
      shapes.use(isPlayers ? WHITE : INK, 1);
      shapes.dot(position, isPlayers ? 4.25 : 3);
      shapes.use(colourOf(dots[at + 3]), 1);
      shapes.dot(position, isPlayers ? 3 : 2);
    }
  }

  private addArea(tiles: Place[], colour: number, opacity: number): void {
    const { shapes } = this;
    const keyOf = (x: number, y: number): number => y * 65_536 + x;
    const inside = new Map(tiles.map((tile) => [keyOf(tile.x, tile.y), tile]));
    const rim: [Point, Point][] = [];
    shapes.use(colour, opacity);
    for (const tile of inside.values()) {
      const corners = this.cornersOf(tile);
      shapes.fill(this.fromTop(corners));
      for (const side of DIRECTIONS) {
        if (!inside.has(keyOf(tile.x + DX[side], tile.y + DY[side])))
          rim.push([corners[side], corners[(side + 1) & 3]]);
      }
    }
    shapes.use(colour, 0.95);
    for (const [from, to] of rim) shapes.line(from, to, 2);
  }

  /** It runs through the middles of the tiles' edges, as vehicles do. */
  private addRoute(tiles: Place[], colour: number): void {
    const points = tiles.flatMap((tile, index) => {
      const { z, slope } = this.scene.footingOf(tile);
      const at = (x: number, y: number): Point =>
        this.projection.fromWorld(tile.x + x, tile.y + y, z + riseAt(slope, x, y));
      const next = tiles[index + 1] as Place | undefined;
      const isJoined = next !== undefined && Math.abs(next.x - tile.x) + Math.abs(next.y - tile.y) === 1;
      if (!isJoined) return [at(0.5, 0.5)];
      const edge = at((1 + next.x - tile.x) / 2, (1 + next.y - tile.y) / 2);
      return index === 0 ? [at(0.5, 0.5), edge] : [edge];
    });
    for (const [paint, opacity, width] of [
      [INK, 0.55, 6.5],
      [colour, 1, 3.5],
    ]) {
      this.shapes.use(paint, opacity);
      for (let index = 1; index < points.length; index++)
        this.shapes.line(points[index - 1], points[index], width);
    }
  }

  /** Clockwise from the north-west one. */
  private cornersOf(place: Place | Ghost): Point[] {
    const { z, slope } = 'slope' in place ? place : this.scene.footingOf(place);
    return [0, 1, 2, 3].map((corner) => {
      const [dx, dy] = [corner === 1 || corner === 2 ? 1 : 0, corner >> 1];
      return this.projection.fromWorld(place.x + dx, place.y + dy, z + cornerOf(slope, corner));
    });
  }

  private fromTop(corners: Point[]): Point[] {
    return corners.map((_, corner) => corners[(corner - this.projection.rotation) & 3]);
  }
}
