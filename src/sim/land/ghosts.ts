// The pictures of what landscaping, editing and undoing would do.

import type { Slope } from '../../base/slope.ts';
import type { Place } from '../world/map.ts';

export type LandGhost = Required<Place> &
  (
    | /** A tile's new shape; water lies flat at `z`. */ { kind: 'land'; slope: Slope; water: boolean }
    | /** On its north-west tile. */ { kind: 'factory'; factory: string; layout: number }
    | /** A tile that changes in a way that has no picture. */ { kind: 'mark' }
  );
