// The two paksets that tests play on, each loaded once per test file.

import { openPakset } from '../../src/cli/pak-files.ts';
import type { Pakset } from '../../src/pak/types/index.ts';
import { PAK64 } from './outside.ts';

let debian: Promise<Pakset> | undefined;
let own: Promise<Pakset> | undefined;

/** Guard its use with `hasPak64()`. */
export const pak64 = () => (debian ??= openPakset(PAK64));
export const bundled = () => (own ??= openPakset());
