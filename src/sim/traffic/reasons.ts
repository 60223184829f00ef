// Why an order to a line or convoy is refused.

export const TRAFFIC_REASONS = {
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
