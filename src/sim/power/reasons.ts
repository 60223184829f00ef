// Why something cannot be done to a substation or a factory's field.

export const POWER_REASONS = {
  needsFactory: 'A substation must stand right beside a factory or power station.',
  needsFactoryOrTown: 'A substation must stand within a town, or right beside a factory or power station.',
  outOfReach: 'This substation cannot reach that factory or town.',
  hasSubstation: 'That factory already has a substation.',
  noSubstation: 'There is no substation here.',
  substationInTheWay: 'A substation is in the way.',
  lastFields: 'The factory cannot do with fewer fields.',
} as const;
