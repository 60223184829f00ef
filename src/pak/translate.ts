// Turns a pakset's internal names into words for the player.

import type { Pakset } from './types/index.ts';

/** English for names that the format fixes or that most paksets leave to the game. */
const BUILT_IN: Record<string, string> = {
  Passagiere: 'Passengers',
  Post: 'Mail',
  None: 'No load',
  CATEGORY_00: 'Special freight',
  CATEGORY_01: 'Piece goods',
  CATEGORY_02: 'Bulk goods',
  CATEGORY_03: 'Oil and fuel',
  CATEGORY_04: 'Chilled goods',
  CATEGORY_05: 'Liquid food',
  CATEGORY_06: 'Long goods',
  CATEGORY_07: 'Powders',
  tonnen: 't',
  sack: 'bags',
  paletten: 'pallets',
  kisten: 'crates',
  stueck: 'pieces',
  m3: 'm³',
};

/** Browsers' language codes where Simutrans's files use others. */
const FILE_CODES: Record<string, string> = {
  cs: 'cz',
  da: 'dk',
  el: 'gr',
  nb: 'no',
  nn: 'no',
  zh_cn: 'cn',
  zh_hans: 'cn',
};

function lookUp<T>(table: Record<string, T> | undefined, key: string): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

export function tidyName(text: string): string {
  return text
    .replace(/^CATEGORY_0*(\d+)$/, 'Category $1')
    .replace(/[_\s]+/g, ' ')
    .trim();
}

/** `language` is a code such as `de` or `pt-BR`. What it lacks is given in English, or else as a tidied name. */
export function translator(pakset: Pick<Pakset, 'texts'>, language: string): (text: string) => string {
  const full = language.toLowerCase().replaceAll('-', '_');
  const codes = [full, full.split('_')[0]].flatMap((code) => [lookUp(FILE_CODES, code) ?? code, code]);
  const tables = [...[...codes, 'en'].map((code) => lookUp(pakset.texts, code)), BUILT_IN];
  return (text) => {
    const key = text.trimEnd();
    for (const table of tables) {
      const found = lookUp(table, key)?.trim();
      // Translators' tools fill gaps with the untranslated text.
      if (found && (found !== key || !key.includes('_'))) return found;
    }
    return tidyName(text);
  };
}
