// The shapes that saved entities must have. The compiler holds each to its entity's type.

export * from './schemas/economy.ts';
export * from './schemas/estate.ts';
export { between, count, integer } from './schemas/parts.ts';
export * from './schemas/traffic.ts';
