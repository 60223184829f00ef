/** Stops and depots, which are drawn in two layers with the vehicles between. Their way runs north to south. */
import type { Entry, Named } from '../output/entry.ts';
import { TILE, turned } from '../render/camera.ts';
import type { Region } from '../render/frame.ts';
import { modelOf, type Model } from '../render/model.ts';
import { render } from '../render/render.ts';
import { shadowWithin } from './building.ts';
import { wayPicture, type WayStyle } from './way.ts';

export interface Stop extends Named {
  /** The way that its icon shows. */
  way: WayStyle;
  /** Whether several stand end to end, as platforms do. */
  repeats?: boolean;
  model(m: Model): void;
}

function layered(spec: Stop, layouts: number, inFront: (layout: number) => Region): Entry {
  const upright = modelOf(spec.model);
  return {
    obj: 'building',
    folder: 'stops',
    name: spec.name,
    title: spec.title,
    german: spec.german,
    stats: { ...spec.stats, dims: `1,1,${layouts}`, needs_ground: 1, noconstruction: 1 },
    draw(sheet) {
      for (let layout = 0; layout < layouts; layout++) {
        const model = upright.turned(layout * 90);
        const neighbours = spec.repeats
          ? [-TILE, TILE].map((y) => model.moved(...turned([0, y, 0], layout * 90)))
          : [];
        const shadow = spec.repeats
          ? (x: number, y: number): number => Number(Math.max(Math.abs(x), Math.abs(y)) < 8)
          : shadowWithin([1, 1]);
        const frames = render(model, { snow: !spec.way.swept, shadow, neighbours });
        frames.forEach((frame, season) => {
          const { back, front } = frame.layers(inFront(layout));
          sheet.add(`backimage[${layout}][0][0][0][0][${season}]`, back);
          sheet.add(`frontimage[${layout}][0][0][0][0][${season}]`, front);
        });
        if (layout === 0) sheet.addTool(wayPicture(spec.way).draw(frames[0].cell()));
      }
    },
  };
}

const CLEARANCES: Record<string, number> = { road: 4, tram_track: 4, water: 4, air: 5.5 };
/** How far from the middle of the way vehicles reach, and how high. */
const clearance = ({ stats }: Stop): number => CLEARANCES[stats.waytype] ?? 1.5;
const HEADROOM = 4.5;

export function stop(spec: Stop): Entry {
  const inFront =
    (layout: number): Region =>
    ([x, y, z]) =>
      z > HEADROOM || (z > 0.05 && (layout ? y : x) > clearance(spec));
  return layered({ ...spec, stats: { type: 'stop', ...spec.stats } }, 2, inFront);
}

/** Stands at the end of a way that comes from the south. */
export function terminus(spec: Stop): Entry {
  const inFront: Region = ([x, y, z]) => z > 0.05 && x + y > 0;
  return layered({ ...spec, stats: { type: 'stop', ...spec.stats } }, 4, () => inFront);
}

/** Its door faces south. Seen from behind, all of it hides the vehicle. */
export function depot(spec: Stop): Entry {
  const inFront =
    (layout: number): Region =>
    ([x, y, z]) =>
      z > HEADROOM || (z > 0.05 && (layout > 1 || (layout ? y : x) > clearance(spec)));
  return layered({ ...spec, stats: { type: 'depot', ...spec.stats } }, 4, inFront);
}
