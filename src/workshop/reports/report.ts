// What every report consists of, and the choices that they share.

import type { TemplateResult } from 'lit-html';
import type { Catalog, Dated, Mode, VehicleType } from '../../pak/types/index.ts';
import type { Cell } from '../files/download.ts';
import { asOptions, numberField, select } from '../views/controls.ts';

export interface Report {
  controls: TemplateResult[];
  note: string;
  picture: unknown;
  /** The first holds the headings. */
  rows: Cell[][];
}

export const shared = { year: 1950, mode: 'rail' as Mode };

export function yearField(): TemplateResult {
  return numberField('Year', shared.year, { min: 1, max: 2999 }, (year) => (shared.year = year));
}

export function existsIn({ introduced, retired }: Dated, year: number): boolean {
  return introduced < (year + 1) * 12 && retired > year * 12;
}

/** The chosen mode's vehicles by date, and the control that chooses it. */
export function vehiclesOfMode({ objects }: Catalog): { vehicles: VehicleType[]; control: TemplateResult } {
  const modes = [...new Set(objects.vehicle.map(({ mode }) => mode))];
  const chosen = modes.includes(shared.mode) ? shared.mode : modes[0];
  return {
    vehicles: objects.vehicle
      .filter(({ mode }) => mode === chosen)
      .sort((a, b) => a.introduced - b.introduced),
    control: select('Mode', asOptions(modes), chosen, (mode) => (shared.mode = mode)),
  };
}
