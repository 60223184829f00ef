// The shapes of pakset data. This is the only part of `pak` that the simulation imports.

export * from './buildings.ts';
export * from './common.ts';
export * from './extended.ts';
export * from './pakset.ts';
export * from './scenery.ts';
export * from './vehicles.ts';
export * from './ways.ts';
