// Typed identities. An entity's ID is never reused, so a handle to something deleted reads as gone.

declare const kind: unique symbol;
type Id<Kind extends string> = number & { readonly [kind]: Kind };

export type TownId = Id<'town'>;
export type BuildingId = Id<'building'>;
export type FactoryId = Id<'factory'>;
export type StopId = Id<'stop'>;
export type LineId = Id<'line'>;
export type ConvoyId = Id<'convoy'>;
export type LabelId = Id<'label'>;

/** A slot from 0 to 15, or NOBODY. */
export type CompanyId = number;
export const COMPANY_SLOTS = 16;
export const PLAYER: CompanyId = 0;
export const PUBLIC_SERVICE: CompanyId = 1;
export const NOBODY: CompanyId = 255;

/** A square's surface is ground y × width + x. Bridge decks, tunnels and elevated ways are numbered after those. */
export type GroundId = number;
export const NO_GROUND: GroundId = -1;
