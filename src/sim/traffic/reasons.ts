// Why an order to a line or convoy is refused.

export const TRAFFIC_REASONS = {
  tooFewStops: 'A line needs at least two different stops.',
  notAStop: 'Pick a stop, a depot, or a tile of its way as a waypoint.',
  wrongMode: 'That is for another kind of vehicle.',
  noVehicles: 'Add at least one vehicle.',
  badCoupling: 'These vehicles cannot be coupled in this order.',
  incompleteConvoy: 'The last vehicle needs another one behind it.',
  noEngine: 'This needs a vehicle with an engine.',
  tooLong: 'That is more vehicles than one convoy may have.',
  needsCatenary: 'Electric vehicles need overhead wires all the way.',
  notParked: 'It must be parked in a depot first.',
  alreadyParked: 'It is in a depot already.',
  noDepot: 'It cannot reach any of your depots.',
  lineUnreachable: 'No way leads from this depot to the line.',
  wayForbidden: 'A sign or weight limit keeps this convoy from its line.',
  noRunway: 'Aircraft need a runway of at least three tiles, joined to the gate by taxiways.',
  noLine: 'It has no line.',
  noConvoys: 'This line has no convoys.',
  notStuck: 'Only a convoy that has no route, or waits in a circle, can be towed.',
} as const;
