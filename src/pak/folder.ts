// Finds the pakset among dropped files, leaves out what is not part of it, and says what each file is.

import { compareText } from '../base/text.ts';
import { languageOf } from './config/texts.ts';
import type { PakFile } from './files.ts';

export type FileKind =
  'pak' | 'dat' | 'png' | 'sound' | 'settings' | 'compat' | 'texts' | 'names' | 'makefile';

export interface FolderFile extends PakFile {
  kind: FileKind;
  /** The path in lower case. */
  key: string;
  /** The last part of `key`. */
  fileName: string;
  isAddOn: boolean;
}

export interface PaksetFolder {
  /** The folder that holds a compiled pakset, if it lies inside the drop; otherwise empty. */
  rootName: string;
  /** In the order of loading: add-ons last. */
  files: FolderFile[];
  /** The folders of further compiled paksets, which were left out. */
  otherRoots: string[];
}

/** Every compiled pakset has this file in its top folder. */
const ROOT_MARKER = 'ground.outside.pak';
const SKIPPED_FOLDER =
  /(^|\/)(scenario|themes|tool|ai|script|music|font|save|node_modules|__macosx|\.[^/]*)\//;
const SETTINGS_FILE = /^(simuconf|cityrules|speedbonus|forestrules|electricity|privatecar|sound)\.tab$/;
export const NAME_LIST_FILE = /^(city|street)list(?:\[(\d{1,2})\])?_([a-z]{2}(?:_[a-z]+)?)\.txt$/;
const KINDS_BY_ENDING: [string, FileKind][] = [
  ['.pak', 'pak'],
  ['.dat', 'dat'],
  ['.png', 'png'],
  ['.wav', 'sound'],
];

/** Forward slashes, without `.` and `..` steps. */
export function normalisePath(path: string): string {
  const steps: string[] = [];
  for (const step of path.normalize().split(/[/\\]/)) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

/** With its trailing slash; empty at the top. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

function kindOf(key: string, fileName: string): FileKind | undefined {
  if (fileName.startsWith('.')) return undefined;
  if (SETTINGS_FILE.test(fileName)) return 'settings';
  if (fileName === 'makefile') return 'makefile';
  if (fileName === 'compat.tab') return 'compat';
  if (NAME_LIST_FILE.test(fileName)) return 'names';
  const isText = /(^|\/)text\//.test(key) || /^[a-z]{2}\.tab$/.test(fileName);
  if (isText && languageOf(fileName)) return 'texts';
  return KINDS_BY_ENDING.find(([ending]) => fileName.endsWith(ending))?.[1];
}

function describe(file: PakFile): FolderFile[] {
  const path = normalisePath(file.path);
  const key = path.toLowerCase();
  const fileName = key.slice(folderOf(key).length);
  const kind = kindOf(key, fileName);
  const isAddOn = /(^|\/)addons\//.test(key);
  const { size, modifiedMs } = file;
  return kind ? [{ path, size, modifiedMs, read: () => file.read(), kind, key, fileName, isAddOn }] : [];
}

function sharedFolder(files: FolderFile[]): string {
  let shared = folderOf(files[0]?.key ?? '');
  for (const { key } of files) {
    while (!key.startsWith(shared)) shared = folderOf(shared.slice(0, -1));
  }
  return shared;
}

export function depthOf(path: string): number {
  return path.split('/').length;
}

export function findPakset(dropped: PakFile[]): PaksetFolder {
  const known = dropped.flatMap(describe);
  // What the dropped folder itself is called says nothing about its contents.
  const shared = sharedFolder(known).length;
  const files = known
    .filter(({ key, kind }) => kind === 'png' || !SKIPPED_FOLDER.test(key.slice(shared)))
    .sort(
      (a, b) =>
        Number(a.isAddOn) - Number(b.isAddOn) || compareText(a.key, b.key) || compareText(a.path, b.path),
    );
  const [root, ...otherRoots] = files
    .filter(({ fileName, isAddOn }) => fileName === ROOT_MARKER && !isAddOn)
    .map(({ path }) => folderOf(path))
    .sort((a, b) => depthOf(a) - depthOf(b));
  if (root === undefined) return { rootName: '', files, otherRoots: [] };

  const rootName = root.split('/').at(-2) ?? '';
  const inside = (key: string, folder: string): boolean => key.startsWith(folder.toLowerCase());
  const belongs = ({ key, isAddOn }: FolderFile): boolean => {
    if (otherRoots.some((other) => inside(key, other))) return false;
    // Beside the paksets of a Simutrans folder lies addons/<pakset>/ for each of them.
    const addOnFor = /(?:^|\/)addons\/(pak[^/]*)\//.exec(key)?.[1];
    return inside(key, root) || (isAddOn && (addOnFor === undefined || addOnFor === rootName.toLowerCase()));
  };
  return { rootName, files: files.filter(belongs), otherRoots };
}
