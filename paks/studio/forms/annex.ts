/** Buildings that a company puts up beside its ways: docks, extensions and headquarters. */
import type { Entry } from '../output/entry.ts';
import { modelOf } from '../render/model.ts';
import { render } from '../render/render.ts';
import { building, type Building } from './building.ts';

export function annex(spec: Building): Entry {
  const entry = building('stops', { ...spec, stats: { ...spec.stats, noconstruction: 1 } });
  return {
    ...entry,
    german: spec.german,
    draw(sheet) {
      entry.draw?.(sheet);
      sheet.addTool(render(modelOf(spec.model).scaled(0.7 / Math.max(...(spec.plot ?? [1]))))[0].cell());
    },
  };
}
