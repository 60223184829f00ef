// Every reason for which a command is refused, in a player's words.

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

  tooShort: 'Drag over at least two tiles.',
  onWater: 'That cannot be built on water.',
  buildingInTheWay: 'A building is in the way.',
  fieldInTheWay: 'A field is in the way.',
  wayInTheWay: 'Another way is in the way.',
  badSlope: 'The ground slopes the wrong way here.',
  noWayRoute: 'No route found: water, buildings or steep ground are in the way. Try a shorter stretch.',
  noStraightRoute: 'Water, buildings or steep ground block the direct line.',
  alreadyBuilt: 'That is already built.',

  needsRoad: 'This must be built on a road.',
  needsTrack: 'This must be built on track.',
  needsStraight: 'A stop needs a straight piece, without a bend, junction or crossing.',
  needsRow: 'Drag along one straight row.',
  needsFlat: 'This needs level ground.',
  needsDeadEnd: 'This needs the dead end of a road or track.',
  needsDepotSite: 'Place a depot on a dead end, or on level ground beside its road or track.',

  nothingToRemove: 'There is nothing to remove here.',
  cannotRemove: 'Town halls, factories and rivers cannot be removed.',
  vehicleInTheWay: 'A vehicle is in the way.',
  depotInUse: 'The depot still holds vehicles.',
  notConnected: 'These tiles are not connected.',

  tooFewStops: 'A line needs at least two different stops.',
  notAStop: 'A line can only call at stops.',
  wrongMode: 'That is for another kind of vehicle.',
  noVehicles: 'Add at least one vehicle.',
  badCoupling: 'These vehicles cannot be coupled in this order.',
  incompleteConvoy: 'The last vehicle needs another one behind it.',
  noEngine: 'This needs a vehicle with an engine.',
  tooLong: 'That is more vehicles than one convoy may have.',
  needsCatenary: 'Electric vehicles need overhead wires.',
  notParked: 'It must be parked in a depot first.',
  alreadyParked: 'It is in a depot already.',
  noDepot: 'It cannot reach any of your depots.',
  lineUnreachable: 'No way leads from this depot to the line.',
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
