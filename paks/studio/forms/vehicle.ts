/** Places a vehicle in its cell for each of the eight directions, empty and with each load. */
import type { Entry, Named } from '../output/entry.ts';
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

function shoot(
  model: Model,
  length: number,
  onRoad: boolean,
  add: (side: string, picture: Picture) => void,
): void {
  for (const [side, degrees] of Object.entries(HEADINGS)) {
    add(side, render(placed(model, degrees, length, onRoad), { shadow: () => 0.9 })[0].cell());
  }
}

export interface Vehicle extends Named {
  length: number;
  /** The goods that show when it is loaded. */
  loads?: string[];
  model(m: Model, load?: string): void;
}

export function vehicle({ name, title, stats, length, loads = [], model }: Vehicle): Entry {
  const onRoad = stats.waytype === 'road';
  const loadKeys = Object.fromEntries(loads.map((good, i) => [`freightimagetype[${i}]`, good]));
  return {
    obj: 'vehicle',
    folder: 'vehicles',
    name,
    title,
    stats: { ...stats, length, ...loadKeys },
    draw(sheet) {
      shoot(modelOf(model), length, onRoad, (side, picture) => sheet.add(`emptyimage[${side}]`, picture));
      loads.forEach((good, i) => {
        const loaded = modelOf((m) => model(m, good));
        shoot(loaded, length, onRoad, (side, picture) => sheet.add(`freightimage[${i}][${side}]`, picture));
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
    draw: (sheet) => shoot(modelOf(model), 6, true, (side, picture) => sheet.add(`image[${side}]`, picture)),
  };
}
