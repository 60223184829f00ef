// Why the land cannot be shaped or planted.

export const LAND_REASONS = {
  areaTooLarge: 'That area is too large: at most 128 tiles a side.',
  landUnchanged: 'The land is already like that.',
  landTooHigh: 'The land cannot go any higher.',
  landUnderWater: 'The land cannot go below the water.',
  wallTooHigh: 'The wall to the next tile would be too high.',
  slopeTooSteep: 'This pakset cannot show so steep a slope here.',
  nearMapEdge: 'That is too near the edge of the map.',
  labelInTheWay: 'A label is in the way.',
  structureInTheWay: 'A bridge, tunnel or elevated way is too close.',
  needsWayEnd: 'Only the dead end of a way can be tilted, and only along the way.',
  waterWouldSpill: 'The water would spill out here.',
  needsWater: 'There is no water here that could be lowered.',
  needsHollow: 'Water needs free, level land with no lower land beside it.',
  noRoomToPlant: 'There is no room for that here.',
  wrongClimate: 'That does not suit the climate here.',
} as const;
