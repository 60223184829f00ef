// The colours by which companies and goods are told apart on top of the map.

import { COMPANY_COLOURS, mapColour } from '../../pak/company-colours.ts';
import type { Catalog } from '../../pak/types/index.ts';
import type { Status } from '../../worker/protocol.ts';

const GREY = 0x909090;
const MIDDLE_SHADE = 3;

export function companyColour(colours: Status['colours'], owner: number): number {
  return COMPANY_COLOURS[colours[owner]?.[0] ?? -1]?.[MIDDLE_SHADE] ?? GREY;
}

export function goodColour({ objects }: Catalog, good: string): number {
  return mapColour(objects.good.find(({ name }) => name === good)?.mapColour ?? -1) ?? GREY;
}

export function cssColour(colour: number): string {
  return `#${colour.toString(16).padStart(6, '0')}`;
}
