// Every reason for which a command is refused, in a player's words.

import { BUILD_REASONS } from './build/reasons.ts';
import { EDITOR_REASONS } from './editor/reasons.ts';
import { ESTATE_REASONS } from './estate/reasons.ts';
import { LAND_REASONS } from './land/reasons.ts';
import { POWER_REASONS } from './power/reasons.ts';
import { TRAFFIC_REASONS } from './traffic/reasons.ts';
import { UNDO_REASONS } from './undo/reasons.ts';
import type { Place } from './world/map.ts';

const REASONS = {
  offMap: 'That is outside the map.',
  unknownType: 'This pakset has no such thing to build.',
  notAvailable: 'That is not available in this year.',
  notEnoughMoney: 'You cannot afford this.',
  notYours: 'That belongs to someone else.',
  gone: 'That no longer exists.',
  badValue: 'That value is out of range.',
  badName: 'A name needs between 1 and 80 characters.',

  ...LAND_REASONS,
  ...ESTATE_REASONS,
  ...EDITOR_REASONS,
  ...UNDO_REASONS,
  ...BUILD_REASONS,
  ...POWER_REASONS,
  ...TRAFFIC_REASONS,
} as const;

export type RefusalCode = keyof typeof REASONS;

export interface Refusal {
  code: RefusalCode;
  reason: string;
  /** The tile at fault, where there is one. */
  at?: Place;
}

export function refusal(code: RefusalCode, at?: Place): Refusal {
  return { code, reason: REASONS[code], ...(at && { at }) };
}

/** Thrown while a command is being prepared, before anything has changed. */
export class Refused extends Error {
  readonly refusal: Refusal;

  constructor(code: RefusalCode, at?: Place) {
    super(REASONS[code]);
    this.refusal = refusal(code, at);
  }
}
