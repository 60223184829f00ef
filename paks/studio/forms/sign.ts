/** Signs and signals. One is modelled about its foot, facing the traffic that comes from the south. */
import type { Entry, Named } from '../output/entry.ts';
import type { Sheet } from '../output/sheet.ts';
import { modelOf, type Model } from '../render/model.ts';
import { render } from '../render/render.ts';

export interface Sign extends Named {
  /** For signals: stop, clear and perhaps caution. */
  states?: number;
  model(m: Model, state: number): void;
}

/** By the direction of the traffic that reads it, in the order of the format. */
export const SIGN_TURNS = { n: 0, s: 180, w: 90, e: 270 };

/** `cost` is in whole credits here, unlike everywhere else. */
export function signEntry({ name, title, german, stats }: Named, draw: (sheet: Sheet) => void): Entry {
  return { obj: 'roadsign', folder: 'signs', name, title, german, stats, draw };
}

/** Stands to the right of the way, where traffic leaves the tile. */
export function sign(spec: Sign): Entry {
  const offset = ['road', 'tram_track', 'air'].includes(String(spec.stats.waytype)) ? 6 : 2.9;
  // In pixels of a 64-pixel tile: how far it moves where traffic keeps left.
  const stats = { ...spec.stats, offset_left: Math.round(offset * 2) };
  return signEntry({ ...spec, stats }, (sheet) => {
    for (let state = 0; state < (spec.states ?? 1); state++) {
      const model = modelOf((m) => m.at(offset, -6, 0, 0, (foot) => spec.model(foot, state)));
      for (const [side, degrees] of Object.entries(SIGN_TURNS)) {
        sheet.add(`image[${side}][${state}]`, render(model.turned(degrees))[0].cell());
      }
    }
    sheet.addTool(
      render(
        modelOf((m) => spec.model(m, 0))
          .turned(30)
          .scaled(1.3),
      )[0].cell(),
    );
  });
}
