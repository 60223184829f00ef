// The game's entities. All are plain data with integer figures, and refer to pakset objects by name.
// Every `months` list holds the running month first.

export * from './entities/economy.ts';
export type * from './entities/estate.ts';
export type * from './entities/traffic.ts';
