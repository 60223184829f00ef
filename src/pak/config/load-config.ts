// Adds everything but objects to a draft: settings, translations, name lists and sounds.

import type { Draft } from '../draft.ts';
import { NAME_LIST_FILE, type FolderFile } from '../folder.ts';
import { cityRulesOf, referenceSpeedsOf, soundSlotsOf } from './settings.ts';
import { parseTab, settingsOf } from './tab.ts';
import { languageOf, parseNameList, parsePairs } from './texts.ts';

export function addConfigFile(draft: Draft, file: FolderFile, bytes: Uint8Array): void {
  if (file.kind === 'settings') addSettings(draft, file, bytes);
  else if (file.kind === 'names') addNames(draft, file, bytes);
  else if (file.kind === 'compat') draft.catalog.renamed = { ...draft.catalog.renamed, ...parsePairs(bytes) };
  else if (file.kind === 'sound') draft.sounds.set(file.fileName, bytes);
  else if (file.kind === 'texts') {
    const language = languageOf(file.fileName) ?? 'en';
    draft.texts[language] = { ...draft.texts[language], ...parsePairs(bytes, language) };
  }
}

function addSettings(draft: Draft, file: FolderFile, bytes: Uint8Array): void {
  const { catalog } = draft;
  const tab = parseTab(bytes);
  for (const { line, reason, message } of tab.ignored) {
    if (reason === 'malformed' || reason === 'indented') draft.warn(`${file.path}:${line}`, message);
  }
  const entries = settingsOf(tab);
  const name = file.fileName.replace(/\.tab$/, '');
  if (name === 'simuconf') catalog.settings = { ...catalog.settings, ...entries };
  else if (name === 'cityrules')
    catalog.cityRules = cityRulesOf(entries, (cause) => draft.warn(file.path, cause));
  else if (name === 'speedbonus') Object.assign(catalog.referenceSpeeds, referenceSpeedsOf(entries));
  else if (name === 'sound') Object.assign(draft.soundSlots, soundSlotsOf(entries));
  else catalog.tables[name] = entries;
}

function addNames(draft: Draft, file: FolderFile, bytes: Uint8Array): void {
  const [, kind, number = '0', language] = NAME_LIST_FILE.exec(file.fileName) ?? [];
  const lists = kind === 'city' ? draft.catalog.townNames : draft.catalog.streetNames;
  const regions = (lists[language] ??= []);
  const region = Number(number);
  while (regions.length <= region) regions.push([]);
  regions[region] = parseNameList(bytes, language);
}

/** A language that has only lists for countries, such as en_gb and en_us, gets the longest of them. */
export function fillBaseLanguages(lists: Record<string, string[][]>): void {
  const longestFirst = Object.entries(lists).sort(([, a], [, b]) => b.flat().length - a.flat().length);
  for (const [code, regions] of longestFirst) lists[code.slice(0, 2)] ??= structuredClone(regions);
}
