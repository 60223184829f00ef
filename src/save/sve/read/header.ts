// Reads the line that says which Simutrans wrote a save, and for which pakset.

import { SaveFault } from '../../container.ts';
import { BinaryInput, readUntil, XmlInput, type Input } from './input.ts';
import { Source } from './source.ts';

const OLDEST = 101_000;
const NEWEST = 124_005;
const MAX_LINE_BYTES = 256;
const BINARY_START = 'Simutrans ';
const XML_START = '<?xml vers';

export interface Header {
  /** As written: "0.123.1". */
  version: string;
  pakset: string;
}

export function openSve(file: Uint8Array): { header: Header; input: Input } {
  const source = new Source(file);
  const start = Array.from(BINARY_START, () => String.fromCharCode(source.byte())).join('');
  const isXml = start === XML_START;
  if (isXml) readUntil(source, '>', MAX_LINE_BYTES);
  const match = isXml
    ? /<Simutrans version="([\d.]+)[^"]*" pak="([^"]*)"/.exec(readUntil(source, '>', MAX_LINE_BYTES))
    : start === BINARY_START && /^([\d.]+)(?:-|bin|zip)?(.*)/.exec(readUntil(source, '\n', MAX_LINE_BYTES));
  if (!match) throw new SaveFault('this is neither a Waybill save nor one of Simutrans');

  const [, version, folder] = match;
  const number = requireStandard(version);
  const input = isXml ? new XmlInput(source, number) : new BinaryInput(source, number);
  // Saves name the pakset's folder, and pak64's is plain "pak".
  const pakset = folder.replace(/[^ -~]|[/\\]$/g, '');
  return { header: { version, pakset: pakset === 'pak' ? 'pak64' : pakset }, input };
}

function requireStandard(version: string): number {
  const [major, minor = 0, patch = 0, ...fork] = version.split('.').map(Number);
  const number = major * 1_000_000 + minor * 1000 + patch;
  const readable = 'Waybill opens those of Simutrans Standard 0.101 to 0.124.5';
  if (fork.length > 0)
    throw new SaveFault(
      `this is a save of Simutrans Extended or another fork, version ${version}; ${readable}`,
    );
  if (number < OLDEST || number > NEWEST)
    throw new SaveFault(`this is a save of Simutrans ${version}; ${readable}`);
  return number;
}
