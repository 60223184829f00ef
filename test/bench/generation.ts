// Times the making of a world with the default options.

import type { Catalog } from '../../src/pak/types/index.ts';
import { generateWorld } from '../../src/sim/generate/generate.ts';
import { defaultWorldOptions } from '../../src/sim/generate/options.ts';

export function measureGeneration(catalog: Catalog, size: number): { seconds: number } {
  const start = performance.now();
  generateWorld(catalog, defaultWorldOptions(size, size, 1));
  return { seconds: (performance.now() - start) / 1000 };
}
