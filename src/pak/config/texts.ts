// Reads translations, compat.tab and name lists, which are plain lines in the encoding of their language.

import { startsWithBytes } from '../../base/bytes.ts';
import { decodeText, splitLines } from '../../base/text.ts';

/** A leading section sign in UTF-8 marks the whole file as UTF-8. */
const UTF8_MARKER = [0xc2, 0xa7];

/** What files without a marker were saved in, by Simutrans's language codes. */
const CODE_PAGES: Record<string, string[]> = {
  'iso-8859-2': ['cz', 'cs', 'hr', 'hu', 'pl', 'ro', 'sk', 'sl'],
  'windows-1251': ['be', 'bg', 'ru', 'uk'],
  'windows-1253': ['gr', 'el'],
  'windows-1254': ['tr'],
  'windows-1257': ['lt', 'lv'],
  shift_jis: ['ja'],
};

function linesOf(bytes: Uint8Array, language: string): string[] {
  const codePage = Object.keys(CODE_PAGES).find((page) => CODE_PAGES[page].includes(language.slice(0, 2)));
  const text = startsWithBytes(bytes, UTF8_MARKER)
    ? new TextDecoder().decode(bytes)
    : decodeText(bytes, codePage);
  return splitLines(text.replace(/^§/, ''));
}

function unescape(line: string): string {
  return line.replaceAll('\\n', '\n');
}

/** Lines in pairs: a text, then what replaces it. Comments and empty lines may stand before a pair. */
export function parsePairs(bytes: Uint8Array, language = 'en'): Record<string, string> {
  const lines = linesOf(bytes, language);
  const pairs = new Map<string, string>();
  for (let index = 0; index + 1 < lines.length; index++) {
    const text = lines[index].trimEnd();
    if (text === '' || text.startsWith('#')) continue;
    const replacement = lines[++index].trimEnd();
    if (replacement !== '') pairs.set(unescape(text), unescape(replacement));
  }
  return Object.fromEntries(pairs);
}

export function parseNameList(bytes: Uint8Array, language: string): string[] {
  return linesOf(bytes, language)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
}

/** The language of `de.tab`, `trains.de.tab`, `trains_de.tab` or `de_trains.tab`, given in lower case. */
export function languageOf(fileName: string): string | undefined {
  return (/(?:^|[._-])([a-z]{2})\.tab$/.exec(fileName) ?? /^([a-z]{2})[._-].*\.tab$/.exec(fileName))?.[1];
}
