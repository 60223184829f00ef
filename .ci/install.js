// Installs what is missing: the locked npm packages and, with --browser, a Chromium. Silent if nothing is.

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findChromium } from './chromium.js';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));

function readJson(...path) {
  try {
    return JSON.parse(readFileSync(join(PROJECT, ...path), 'utf8'));
  } catch {
    return undefined;
  }
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Standard output belongs to the command that follows, so everything goes to standard error. */
function run(command, ...args) {
  const shell = process.platform === 'win32';
  return spawnSync(command, args, { cwd: PROJECT, stdio: ['ignore', 2, 2], shell }).status === 0;
}

function packagesMatchLock() {
  const lock = readJson('package-lock.json') ?? fail('package-lock.json is missing or damaged.');
  return Object.entries(lock.packages).every(([folder, locked]) => {
    if (folder === '') return true;
    const installed = readJson(folder, 'package.json');
    // Optional packages include the binaries of every other platform.
    if (!installed) return locked.optional || locked.devOptional;
    return installed.version === locked.version;
  });
}

function installPackages() {
  if (packagesMatchLock()) return;
  console.error('Installing packages…');
  if (!run('npm', 'ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error')) {
    fail('The packages could not be installed: "npm ci" failed.');
  }
}

async function installBrowser() {
  const found = findChromium();
  if (found && existsSync(found)) return;
  if (found) fail(`CHROMIUM names ${found}, which does not exist.`);
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;
  console.error('Installing Chromium…');
  if (!run('npx', 'playwright', 'install', 'chromium')) {
    fail(
      'The browser tests need Chromium, and none could be downloaded. Install it (on Debian: apt install ' +
        'chromium), or set CHROMIUM to the path of a Chromium or Chrome.',
    );
  }
}

installPackages();
if (process.argv.includes('--browser')) await installBrowser();
