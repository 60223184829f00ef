/** Level crossings. */
import * as M from '../kit/materials.ts';
import type { Entry, Named } from '../output/entry.ts';
import type { Sheet } from '../output/sheet.ts';
import type { Point } from '../render/camera.ts';
import { modelOf, SIDES, type Model } from '../render/model.ts';
import { render } from '../render/render.ts';
import { NARROW_HALF_GAUGE } from './guideways.ts';
import { RAIL_TOP, rails } from './ways.ts';

/** The road runs north to south. */
function crossingModel(m: Model, closed: boolean, halfGauge?: number): void {
  m.box({ ...M.clapboard(0x9a8468), bare: true }, 0, 0, 0, 10, 5.6, RAIL_TOP - 0.06, 0.3);
  rails(
    m,
    [
      [-5, 0],
      [5, 0],
    ],
    0.3,
    halfGauge,
  );
  for (const degrees of [0, 180]) {
    m.at(0, 0, 0, degrees, (side) => {
      side.floor(M.TRIM, 2.5, 5.8, 4.4, 0.4);
      side.box(M.TRIM, 5.9, 4.2, 0, 0.7, 0.7, 1.5);
      side.box(M.IRON, 6.2, 5.6, 0, 0.16, 0.16, 3.4);
      side.box(closed ? M.RED_LAMP : M.IRON, 6.2, 5.6, 2, 0.55, 0.55, 0.5);
      for (const lean of SIDES)
        side.bar(M.TRIM, [5.5, 5.6, 3.3 - lean * 0.45], [6.9, 5.6, 3.3 + lean * 0.45], 0.22);
      const along = (step: number): Point =>
        closed ? [5.9 - step, 4.2, 1.3] : [5.9 - step * 0.1, 4.2, 1.3 + step * 0.85];
      for (let step = 0; step < 6; step++)
        side.bar(step % 2 ? M.TRIM : M.RED, along(step), along(step + 1), 0.28);
    });
  }
}

function drawCrossing(sheet: Sheet, halfGauge?: number): void {
  for (const state of ['open', 'closed']) {
    for (const [axis, degrees] of Object.entries({ ns: 0, ew: 90 })) {
      const model = modelOf((m) => crossingModel(m, state === 'closed', halfGauge)).turned(degrees);
      render(model, { snow: true }).forEach((frame, season) => {
        const { back, front } = frame.layers(([x, y, z]) => z > 0.4 && x + y > 0);
        sheet.add(`${state}image[${axis}][${season}]`, back);
        sheet.add(`front_${state}image[${axis}][${season}]`, front);
      });
    }
  }
}

function crossing(named: Omit<Named, 'stats'>, waytype: string, halfGauge?: number): Entry {
  const stats = {
    'waytype[0]': 'road',
    'waytype[1]': waytype,
    'speed[0]': 110,
    'speed[1]': 160,
    intro_year: 1800,
  };
  return {
    ...named,
    obj: 'crossing',
    folder: 'ways',
    stats,
    draw: (sheet) => drawCrossing(sheet, halfGauge),
  };
}

export const CROSSINGS: Entry[] = [
  crossing({ name: 'level_crossing', title: 'Level crossing', german: 'Bahnübergang' }, 'track'),
  crossing(
    { name: 'narrow_crossing', title: 'Narrow-gauge crossing', german: 'Schmalspur-Bahnübergang' },
    'narrowgauge_track',
    NARROW_HALF_GAUGE,
  ),
];
