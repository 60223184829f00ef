// The paksets that the page can play on: the site's own and the installed ones.

import { createStore } from 'zustand/vanilla';
import { messageOf } from '../../base/errors.ts';
import { readBundle } from '../../pak/bundle.ts';
import type { Pakset } from '../../pak/types/index.ts';
import type { SaveNeeds } from '../../worker/protocol.ts';
import { listPaksets, readPaksetBundle, type PaksetEntry } from '../storage/paksets.ts';
import { changeSettings, settings } from '../storage/settings.ts';
import { describePakset } from './pakset-entry.ts';

const SITE_FILE = 'pakset.bundle';

export interface Shelved extends PaksetEntry {
  isBuiltIn: boolean;
}

interface SitePakset {
  entry: Shelved;
  pakset: Pakset;
  bytes: Uint8Array<ArrayBuffer>;
}

let site: Promise<SitePakset> | undefined;
/** Only one installed pakset is held, since they can be hundreds of megabytes. */
let lastOpened: { name: string; fingerprint: string; pakset: Promise<Pakset> } | undefined;

/** How much of the site's pakset has arrived, from 0 to 1. */
export const download = createStore(() => 0);

function withProgress(response: Response): Response {
  const total = Number(response.headers.get('Content-Length'));
  let arrived = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      arrived += chunk.length;
      if (total > 0) download.setState(Math.min(1, arrived / total));
      output.enqueue(chunk);
    },
  });
  return new Response(response.body?.pipeThrough(counter));
}

async function fetchSitePakset(): Promise<SitePakset> {
  const response = await fetch(SITE_FILE, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const bytes = new Uint8Array(await withProgress(response).arrayBuffer());
  const pakset = readBundle(SITE_FILE, bytes);
  return { pakset, bytes, entry: { ...describePakset(pakset, bytes.length), isBuiltIn: true } };
}

function sitePakset(): Promise<SitePakset> {
  site ??= fetchSitePakset().catch((error: unknown) => {
    site = undefined;
    throw new Error(`The game’s own pakset could not be downloaded: ${messageOf(error)}`);
  });
  return site;
}

/** The built-in one comes first. Where storage is blocked it is the only one. */
export async function listLibrary(): Promise<Shelved[]> {
  const [own, installed] = await Promise.all([sitePakset(), listPaksets().catch(() => [])]);
  return [own.entry, ...installed.map((entry) => ({ ...entry, isBuiltIn: false }))];
}

/** A choice lapses when the site is served with another pakset, as by `waybill play --pak`. */
export function chosenIn(library: Shelved[]): Shelved {
  const [builtIn, ...installed] = library;
  const choice = settings.getState().pakset;
  if (choice?.insteadOf !== builtIn.name) return builtIn;
  return installed.find(({ name }) => name === choice.name) ?? builtIn;
}

export function choose(library: Shelved[], { name, isBuiltIn }: Shelved): void {
  changeSettings({ pakset: isBuiltIn ? null : { name, insteadOf: library[0].name } });
}

function allNamed(library: Shelved[], name: string): Shelved[] {
  return library.filter((entry) => entry.name.toLowerCase() === name.toLowerCase());
}

/** An installed pakset goes before a built-in one of the same name. */
export function findByName(library: Shelved[], name: string): Shelved | undefined {
  return allNamed(library, name).at(-1);
}

/** The very edition that a game was saved on, even if renamed, unless add-ons have been added to it since. */
export function findForSave(library: Shelved[], summary: SaveNeeds): Shelved | undefined {
  const named = findByName(library, summary.pakset);
  // Simutrans names only a folder, which may be called otherwise here: the importer checks the objects.
  const isEdition = ({ name }: Shelved): boolean =>
    summary.pakset.toLowerCase().startsWith(name.toLowerCase());
  if (summary.fingerprint === null) return named ?? library.findLast(isEdition) ?? chosenIn(library);
  if (named && named.addOns.length > 0) return named;
  return library.find(({ fingerprint }) => fingerprint === summary.fingerprint) ?? named;
}

export async function bundleOf(entry: Shelved): Promise<Blob> {
  return entry.isBuiltIn ? new Blob([(await sitePakset()).bytes]) : readPaksetBundle(entry.name);
}

export async function openShelved({ name, fingerprint, isBuiltIn }: Shelved): Promise<Pakset> {
  if (isBuiltIn) return (await sitePakset()).pakset;
  if (lastOpened?.name !== name || lastOpened.fingerprint !== fingerprint) {
    const pakset = readPaksetBundle(name).then(async (bundle) =>
      readBundle(name, new Uint8Array(await bundle.arrayBuffer())),
    );
    pakset.catch(forgetOpened);
    lastOpened = { name, fingerprint, pakset };
  }
  return lastOpened.pakset;
}

/** A pakset whose pictures alone have changed keeps its fingerprint, so installing one must call this. */
export function forgetOpened(): void {
  lastOpened = undefined;
}
