/** Places a vehicle in its cell for each of the eight directions, empty and with each load. */
import type { Entry, Named } from '../output/entry.ts';
import { CELL_PX, project } from '../render/camera.ts';
import type { Area } from '../render/frame.ts';
import type { Picture } from '../render/picture.ts';
import { modelOf, type Model } from '../render/model.ts';
import { render } from '../render/render.ts';

export const HEADINGS = { s: 0, w: 270, sw: 315, se: 45, n: 180, e: 90, ne: 135, nw: 225 };
/** Road vehicles are drawn in the right-hand lane. */
const LANE = 2.6;
/** Every vehicle's nose is this far ahead of its position, whatever its length, so that trains close up. */
const NOSE = 4;
/** Vehicles stop later heading south or east than north or west; drawing them all a little back evens that out. */
const SET_BACK = 1.6;
const RAIL_HEIGHT = 0.3;

export function placed(model: Model, degrees: number, length: number, onRoad: boolean): Model {
  const awayFromViewer = -SET_BACK * Math.sign(Math.round(Math.cos(((degrees - 45) * Math.PI) / 180) * 10));
  const lane = degrees % 90 === 0 ? LANE : LANE * 0.88;
  return model
    .moved(onRoad ? -lane : 0, NOSE - length / 2 + awayFromViewer, onRoad ? 0 : RAIL_HEIGHT)
    .turned(degrees);
}

/** The pixels that a model and its shadow can reach. */
function areaOf(model: Model): Area {
  const spots = model.triangles.flatMap(({ corners }) =>
    corners.flatMap(([x, y, z]) => [project(x, y, z), project(x + 0.4 * z, y - z, 0)]),
  );
  const edge = (axis: number, pick: (a: number, b: number) => number, margin: number): number =>
    Math.max(
      0,
      Math.min(
        CELL_PX,
        Math.round(spots.reduce((best, spot) => pick(best, spot[axis]), spots[0][axis]) + margin),
      ),
    );
  return {
    left: edge(0, Math.min, -8),
    right: edge(0, Math.max, 8),
    top: edge(1, Math.min, -4),
    bottom: edge(1, Math.max, 5),
  };
}

function shoot(
  model: Model,
  { length, stats, symmetric }: Pick<Vehicle, 'length' | 'stats' | 'symmetric'>,
  add: (side: string, picture: Picture) => void,
): void {
  const onRoad = stats.waytype === 'road';
  // The game draws an aircraft's shadow itself.
  const shadow = stats.waytype === 'air' ? undefined : (): number => 0.9;
  // Four pictures serve for both ways only where the vehicle is centred on its position.
  const count = symmetric && length === 2 * NOSE && !onRoad ? 4 : 8;
  for (const [side, degrees] of Object.entries(HEADINGS).slice(0, count)) {
    const turned = placed(model, degrees, length, onRoad);
    add(side, render(turned, { shadow, area: areaOf(turned) })[0].cell());
  }
}

export interface Vehicle extends Named {
  length: number;
  /** The goods that show when it is loaded. */
  loads?: string[];
  /** Looks the same from both ends. */
  symmetric?: boolean;
  model(m: Model, load?: string): void;
}

export function vehicle(spec: Vehicle): Entry {
  const { name, title, german, stats, length, loads = [], model } = spec;
  const loadKeys = Object.fromEntries(loads.map((good, i) => [`freightimagetype[${i}]`, good]));
  return {
    obj: 'vehicle',
    folder: 'vehicles',
    name,
    title,
    german,
    stats: { ...stats, length, ...loadKeys },
    draw(sheet) {
      shoot(modelOf(model), spec, (side, picture) => sheet.add(`emptyimage[${side}]`, picture));
      loads.forEach((good, i) => {
        const loaded = modelOf((m) => model(m, good));
        shoot(loaded, spec, (side, picture) => sheet.add(`freightimage[${i}][${side}]`, picture));
      });
    },
  };
}

/** A private car, which towns put on their streets. */
export function privateCar({ model, ...named }: Named & { model(m: Model): void }): Entry {
  return {
    ...named,
    obj: 'citycar',
    folder: 'vehicles',
    draw: (sheet) =>
      shoot(modelOf(model), { length: 6, stats: { waytype: 'road' } }, (side, picture) =>
        sheet.add(`image[${side}]`, picture),
      ),
  };
}
