// Views of what companies own: their headquarters and labels, and the fittings of a tile.

import type { Cents, Mode } from '../../pak/types/index.ts';
import type { CompanyId, LabelId } from '../../sim/world/ids.ts';
import type { Place } from '../../sim/world/map.ts';

export interface LabelView {
  id: LabelId;
  name: string;
  at: Place;
  mine: boolean;
}

export interface EstateView {
  companies: { id: CompanyId; name: string; cash: Cents }[];
  headquarters: { type: string; at: Place } | null;
  /** The type that building or upgrading the headquarters would give. */
  nextHeadquarters: string | null;
  /** The company's own. */
  labels: LabelView[];
}

export interface SignView {
  type: string;
  mode: Mode;
  mine: boolean;
  /** Those that a private sign lets pass. */
  companies: CompanyId[] | null;
  /** A traffic light's green times, in units of about a second at normal speed. */
  green: { northSouth: number; eastWest: number } | null;
}

export interface FittingsView {
  signs: SignView[];
  wayObjects: string[];
  label: LabelView | null;
  /** The company that owns the building here. */
  owner: { name: string; mine: boolean } | null;
}

export interface EstateViews {
  estate: [object, EstateView];
  fittings: [{ at: Place }, FittingsView];
}
