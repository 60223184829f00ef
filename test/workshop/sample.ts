// A tiny pakset in a folder, served by `waybill play --pak`, for the workshop's browser test and benchmark.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { png } from '../pak/build.ts';

/** Four cells of 64 pixels, each with a block of one colour. */
export const blocks = (colour: number) =>
  png(256, 64, (x, y) => (x % 64 >= 20 && x % 64 < 44 && y >= 36 && y < 52 ? colour * 256 + 255 : 0));

export const busDat = (sheet: string) =>
  `obj=vehicle\nname=Test bus\nwaytype=road\npower=90\nspeed=50\nemptyimage[s,w,sw,se]=${sheet}.0.<$0>\n`;

export const [RED, GREEN, BLUE] = [0xc81010, 0x10c810, 0x1010c8];

export const SAMPLE = {
  'bus.dat': busDat('bus'),
  'bus.png': blocks(RED),
  'spare.png': blocks(BLUE),
  'base.dat': [
    ...['Passagiere', 'Post', 'None'].map((name) => `obj=good\nname=${name}\nvalue=30`),
    'obj=ground\nname=Outside\nimage[0][0]=spare.0.0\n',
  ].join('\n---\n'),
};

export async function serveSample(folder: string) {
  await mkdir(folder, { recursive: true });
  for (const [name, content] of Object.entries(SAMPLE)) await writeFile(join(folder, name), content);
  const command = ['--import', 'tsx', 'src/cli/main.ts', 'play', '--port', '0', '--pak', folder];
  const server = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'ignore'] });
  return { server, address: `${String(await once(server.stdout, 'data')).trim()}?workshop` };
}

/** Resolves once the preview's last figure shows that exact colour. */
export async function previewShows(page: Page, colour: number) {
  await page.waitForFunction((wanted) => {
    const canvas = [...document.querySelectorAll<HTMLCanvasElement>('.preview-figures canvas')].at(-1);
    const data = canvas?.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
    for (let at = 0; at < data.length; at += 4) {
      if (((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]) === wanted) return true;
    }
    return false;
  }, colour);
}
