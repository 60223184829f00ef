// Why something cannot be built or removed.

export const BUILD_REASONS = {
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
} as const;
