// The commands that concern companies and what they own.

import type { Point } from '../../base/direction.ts';
import type { ConvoyId, LabelId, LineId, StopId, TownId } from '../world/ids.ts';

/** These are no steps of the history. */
export interface IdentityCommands {
  rename: { name: string } & (
    | { what: 'stop'; id: StopId }
    | { what: 'line'; id: LineId }
    | { what: 'convoy'; id: ConvoyId }
    | { what: 'town'; id: TownId }
    | { what: 'label'; id: LabelId }
    | { what: 'company' }
  );
  setColours: { colours: [number, number] };
  /** Creates a company in the first free slot, with starting money and colours that no other has. */
  foundCompany: { name?: string };
}

export interface EstateCommands {
  /**
   * Builds the company's first headquarters, or the next grander one in place of the old; `at` is its north-west
   * tile, or any tile of the old one to rebuild there. With `move`, the present one is built anew instead.
   * Creates the building.
   */
  buildHeadquarters: { at: Point; move?: boolean; layout?: number };
  /** Creates a label, one to a square. `rename` changes its text and `remove` takes it away. */
  placeLabel: { at: Point; name: string };
  /** A town leaves a house that a company owns as it is. The company pays its upkeep. */
  buyHouse: { at: Point };
}
