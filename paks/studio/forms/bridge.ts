/** Turns a deck and a span, modelled from north to south with the deck at z = 0, into all of a bridge's parts. */
import type { Entry, Named } from '../output/entry.ts';
import type { Sheet } from '../output/sheet.ts';
import { LEVEL, TILE, turned, type Point } from '../render/camera.ts';
import { modelOf, SIDES, type Material, type Model } from '../render/model.ts';
import { render } from '../render/render.ts';
import { onSlope, WAY_SLOPES } from './slopes.ts';
import { DROP, DROPPED_AREA, layoutOf, withinTile, type WayStyle } from './way.ts';

interface Bridge extends Named {
  way: WayStyle;
  halfWidth: number;
  stone: Material;
  /** What stands along the east edge of the deck. */
  parapet?(m: Model): void;
  /** What carries a span. */
  span(m: Model): void;
}

export const END = 8.15;
/** The thickness of a pier, which stands at the south or east end of its tile. */
export const PIER = 2;
/** The turn that takes a part's north end to each side. */
export const TURNS = { n: 0, s: 180, e: 270, w: 90 };

function deck(spec: Bridge, degrees: number): Model {
  const eastWest = degrees % 180 !== 0;
  const layout = layoutOf(eastWest ? 'ew' : 'ns', spec.way.bend);
  const surface: Material = { bare: true, paint: (spot) => spec.way.paint(layout, { ...spot }) };
  return modelOf((m) => {
    m.at(0, 0, 0, degrees, (part) => {
      part.box(spec.stone, 0, 0, -0.5, 2 * spec.halfWidth, 2 * END, 0.48);
      part.floor(surface, 0, 0, 2 * spec.halfWidth - 0.4, 2 * END, 0);
      for (const side of [0, 180]) part.at(0, 0, 0, side, (edge) => spec.parapet?.(edge));
    });
    spec.way.fittings?.(m, layout);
  });
}

function drawBridge(sheet: Sheet, spec: Bridge): void {
  const shoot = (key: string, model: Model, degrees: number, neighbours: Model[] = []): void => {
    const across = degrees % 180 === 0 ? 0 : 1;
    const inFront = (position: Point): boolean => position[across] > Math.max(1.5, spec.halfWidth - 0.75);
    const drop = key.startsWith('ramp') ? 0 : DROP;
    render(model, { snow: !spec.way.swept, area: DROPPED_AREA, keep: withinTile, neighbours }).forEach(
      (frame, season) => {
        const { back, front } = frame.layers(inFront, drop);
        const name = spec.way.swept ? key : `${key}[${season}]`;
        sheet.add(`back${name}`, key.startsWith('pillar') ? frame.cell(undefined, 0, drop) : back, drop);
        if (!key.startsWith('pillar')) sheet.add(`front${name}`, front, drop);
        if (key === 'image[ns]' && season === 0) sheet.addTool(frame.cell(undefined, 0, 10));
      },
    );
  };
  const joined = (top: Model, degrees: number, below: (m: Model) => void): Model => {
    top.at(0, 0, 0, degrees, below);
    return top;
  };
  const wedge =
    (outline: number[]) =>
    (m: Model): void =>
      m.alongX(spec.stone, 0.1 - spec.halfWidth, spec.halfWidth - 0.1, outline);

  for (const [levels, suffix] of [
    [1, ''],
    [2, '2'],
  ] as const) {
    const height = levels * LEVEL;
    for (const [axis, pillar, degrees] of [
      ['ns', 's', 0],
      ['ew', 'w', 90],
    ] as const) {
      const span = joined(deck(spec, degrees), degrees, spec.span);
      shoot(
        `image${suffix}[${axis}]`,
        span,
        degrees,
        SIDES.map((side) => span.moved(...turned([0, side * TILE, 0], degrees))),
      );
      const pier = modelOf((m) =>
        m.box(spec.stone, 0, (TILE - PIER) / 2, 0, 2 * spec.halfWidth - 0.3, PIER, LEVEL + 0.1),
      );
      shoot(`pillar${suffix}[${pillar}]`, pier.turned(degrees), degrees);
    }
    for (const [side, opposite] of [
      ['n', 's'],
      ['s', 'n'],
      ['e', 'w'],
      ['w', 'e'],
    ] as const) {
      const degrees = TURNS[side];
      shoot(
        `start${suffix}[${side}]`,
        joined(deck(spec, degrees), degrees, wedge([8, -0.1, -8, -0.1, -8, -height])),
        degrees,
      );
      const ramp = onSlope(deck(spec, degrees), WAY_SLOPES[opposite] * levels);
      shoot(
        `ramp${suffix}[${side}]`,
        joined(ramp, degrees, wedge([7.5, 0, -8, 0, -8, height - 0.2])),
        degrees,
      );
    }
  }
}

export function bridge(spec: Bridge): Entry {
  const stats = { ...spec.stats, pillar_distance: 1, pillar_asymmetric: 1 };
  return {
    obj: 'bridge',
    folder: 'ways',
    name: spec.name,
    title: spec.title,
    german: spec.german,
    stats,
    draw: (sheet) => drawBridge(sheet, spec),
  };
}
