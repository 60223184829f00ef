// Finds the Simutrans saves that the importer is tested on, and takes them apart.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { available, PAK64 } from '../support/outside.ts';

const SHARED =
  process.env.WAYBILL_NATIVE_SAVES ?? fileURLToPath(new URL('../../../shared/native/saves', import.meta.url));

export const hasNativeSaves = () => available(SHARED, 'the folder shared/native/saves beside the checkout');
export const nativeFile = (name: string) => readFileSync(join(SHARED, name));
export const scenarioSave = (name: string) => readFileSync(join(PAK64, 'scenario', name, `${name}.sve`));

/** pak64's smallest gzipped save, unpacked: version 0.101, 128×128. */
export const rawAnthill = () => gunzipSync(scenarioSave('anthill'));
