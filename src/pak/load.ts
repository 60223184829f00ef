// Loads a pakset from files: compiled, sources or both, with add-ons.

import { InputError, messageOf } from '../base/errors.ts';
import { nameOf, readNodes } from './compiled/nodes.ts';
import { readCompiledObject } from './compiled/objects.ts';
import { addConfigFile, fillBaseLanguages } from './config/load-config.ts';
import { parseTab } from './config/tab.ts';
import { Draft, emptyPakset, readWithinLimit, type Progress } from './draft.ts';
import type { PakFile } from './files.ts';
import { findPakset, type FolderFile } from './folder.ts';
import { dropUnusable } from './references.ts';
import { objectsSayExtended, rulesFromSettings } from './rules.ts';
import { guessTileSize } from './source/cell-size.ts';
import { surveySources } from './source/sources.ts';
import { MAIL, NO_GOOD, NO_IMAGE, PASSENGERS, type Pakset } from './types/index.ts';

/** The ground whose copyright names the pakset. */
const OUTSIDE = 'Outside';

/** The part of the progress that goes to reading dats and measuring their sheets. */
const SURVEY_SHARE = 0.1;
const MEANINGLESS_NAME = /^(pak|pakset|simutrans|\.*)$/i;

/** A file that cannot be read becomes a warning. Call `requirePlayable` before starting a game on the result. */
export async function loadPakset(name: string, files: PakFile[], onProgress?: Progress): Promise<Pakset> {
  const folder = findPakset(files);
  const draft = new Draft(emptyPakset(name));
  for (const other of folder.otherRoots) draft.warn(other, 'skipped because it is another pakset');
  await addFiles(draft, folder.files, onProgress);
  const given = name.replace(/\.zip$/i, '');
  const folderName = folder.rootName || given;
  const declared = /\bpak[\w.-]*\w/i.exec(draft.find('ground', OUTSIDE)?.copyright ?? '')?.[0];
  draft.catalog.name = MEANINGLESS_NAME.test(folderName) ? (declared ?? given) : folderName;
  return draft.finish();
}

/** A new pakset in which the files' objects join or replace those of the given one. Its rules stay. */
export async function addToPakset(pakset: Pakset, files: PakFile[], onProgress?: Progress): Promise<Pakset> {
  const draft = new Draft(pakset);
  const addOns = findPakset(files).files.map((file) => ({ ...file, isAddOn: true }));
  await addFiles(draft, addOns, onProgress);
  draft.catalog.rules = pakset.catalog.rules;
  return draft.finish();
}

async function addFiles(draft: Draft, files: FolderFile[], onProgress: Progress = () => {}): Promise<void> {
  const { catalog } = draft;
  for (const file of files.filter(({ kind }) => !['pak', 'dat', 'png', 'makefile'].includes(kind))) {
    await draft.read(file, (bytes) => addConfigFile(draft, file, bytes));
  }
  fillBaseLanguages(catalog.townNames);
  fillBaseLanguages(catalog.streetNames);

  const surveyShare = files.some(({ kind }) => kind === 'dat') ? SURVEY_SHARE : 0;
  const sources = await surveySources(draft, files, (fraction, file) =>
    onProgress(fraction * surveyShare, file),
  );
  const objectFiles = files.filter(({ kind }) => kind === 'pak' || kind === 'dat');
  const weightOf = (file: FolderFile): number => file.size + sources.sheetBytes(file);
  const total = objectFiles.reduce((sum, file) => sum + weightOf(file), 1);
  let done = 0;
  for (const file of objectFiles) {
    const weight = weightOf(file);
    const report = (part: number): unknown =>
      onProgress(surveyShare + ((1 - surveyShare) * (done + part * weight)) / total, file.path);
    await report(0);
    if (file.kind === 'dat') await sources.add(file);
    else await draft.read(file, (bytes) => addCompiled(draft, file, bytes, report));
    done += weight;
  }

  dropUnusable(draft);
  catalog.tileSize ||=
    (sources.hasGrounds ? sources.tileSize : groundWidth(draft)) ||
    sources.tileSize ||
    guessTileSize(draft.images);
  const objects = draft.all().map(({ object }) => object);
  catalog.rules =
    rulesFromSettings(catalog.settings) ?? (objectsSayExtended(objects) ? 'extended' : catalog.rules);
  await onProgress(1, '');
}

async function addCompiled(
  draft: Draft,
  file: FolderFile,
  bytes: Uint8Array,
  report: (part: number) => unknown,
): Promise<void> {
  const nodes = readNodes(bytes);
  for (const [index, node] of nodes.entries()) {
    if (index > 0) await report(index / nodes.length);
    try {
      draft.add(readCompiledObject(node, draft), file);
    } catch (error) {
      draft.warn(file.path, `${nameOf(node) || 'an object'} is skipped because ${messageOf(error)}`);
    }
  }
}

/** These grounds fill a whole tile. */
function groundWidth(draft: Draft): number {
  const ground = draft.find('ground', OUTSIDE) ?? draft.find('ground', 'Water');
  const image = (ground?.type === 'ground' ? ground.images[0]?.[0] : undefined) ?? NO_IMAGE;
  return image === NO_IMAGE ? 0 : draft.images.box(image).width;
}

/** Throws an InputError that says what is missing, unless a game can be played on the pakset. */
export function requirePlayable(pakset: Pakset): Pakset {
  const { name, objects } = pakset.catalog;
  const goods = [PASSENGERS, MAIL, NO_GOOD].filter((good) => !objects.good.some((own) => own.name === good));
  const missing = [
    ...(objects.ground.length === 0 ? ['ground pictures'] : []),
    ...goods.map((good) => `good "${good}"`),
  ];
  if (missing.length === 0) return pakset;
  const isEmpty = Object.values(objects).every((list) => list.length === 0);
  const cause = isEmpty
    ? 'it holds no readable .pak or .dat files'
    : `it has no ${missing.join(', no ')}; it may be an add-on for another pakset`;
  const [first] = pakset.warnings;
  throw new InputError(
    name,
    `this is not a playable pakset: ${cause}${first ? ` (first problem: ${first})` : ''}`,
  );
}

/**
 * Tells without loading any picture whether files are a whole pakset (they have grounds and passengers), an
 * add-on, or nothing that a pakset is made of.
 */
export async function classifyFiles(files: PakFile[]): Promise<'pakset' | 'addOn' | 'nothing'> {
  const found = findPakset(files).files.filter(({ kind }) => kind !== 'png' && kind !== 'makefile');
  const isLikely = (file: FolderFile): number => Number(/ground|good/.test(file.key));
  const candidates = found.filter(({ kind }) => kind === 'pak' || kind === 'dat');
  let hasGround = false;
  let hasPassengers = false;
  for (const file of candidates.sort((a, b) => isLikely(b) - isLikely(a))) {
    // Loading reports a file that cannot be read.
    for (const { type, name } of await peekObjects(file).catch(() => [])) {
      hasGround ||= type === 'GRND' || type === 'ground';
      hasPassengers ||= (type === 'GOOD' || type === 'good') && name === PASSENGERS;
    }
    if (hasGround && hasPassengers) return 'pakset';
  }
  return found.length > 0 ? 'addOn' : 'nothing';
}

async function peekObjects(file: FolderFile): Promise<{ type?: string; name?: string }[]> {
  const bytes = await readWithinLimit(file);
  if (file.kind === 'pak') return readNodes(bytes).map((node) => ({ type: node.tag, name: nameOf(node) }));
  return parseTab(bytes).sections.map(({ entries }) => ({
    type: entries.get('obj')?.value.trim().toLowerCase(),
    name: entries.get('name')?.value.trim(),
  }));
}
