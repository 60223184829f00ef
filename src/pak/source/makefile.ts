// Reads which folders a source repository compiles, and at what size, from lines such as `DIRS128 += vehicles/trams`.
// Repositories keep drafts and retired objects beside the real ones, and only their Makefile tells them apart.

import { decodeText, splitLines } from '../../base/text.ts';
import { normalisePath } from '../folder.ts';

/** By lower-case path with a trailing slash; 0 where the line gives no size. */
export function compiledFolders(makefile: Uint8Array, makefileFolder: string): Map<string, number> {
  const folders = new Map<string, number>();
  for (const line of splitLines(decodeText(makefile).replace(/\\\r?\n/g, ' '))) {
    const match = /^(?:DIRS(\d+)|OUTSIDE)\s*[+:]?=([^#]*)/.exec(line);
    for (const word of match?.[2].match(/(?:\\ |\S)+/g) ?? []) {
      // A list that make would have to compute cannot be trusted to be whole.
      if (/[$*]/.test(word)) return new Map();
      const path = normalisePath(makefileFolder + word.replaceAll('\\ ', ' '));
      folders.set(path === '' ? '' : `${path.toLowerCase()}/`, Number(match?.[1] ?? 0));
    }
  }
  return folders;
}
