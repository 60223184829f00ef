// The verbs for authors, run as the `waybill` command runs them.

import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { InputError } from '../../src/base/errors.ts';
import { Arguments, UsageError } from '../../src/cli/arguments.ts';
import { IMAGE_VERBS } from '../../src/cli/image-verbs.ts';
import { PAK_VERBS } from '../../src/cli/pak-verbs.ts';
import { decodePng } from '../../src/pak/source/png.ts';
import { load } from '../pak/build.ts';
import { GREEN, RED, blocks, busDat } from './sample.ts';

let folder = '';
const inFolder = (name: string) => join(folder, name);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'waybill-verbs-'));
  writeFileSync(inFolder('bus.dat'), busDat('bus'));
  writeFileSync(inFolder('bus.png'), blocks(RED));
  vi.spyOn(console, 'error').mockImplementation(() => {});
});

afterEach(() => {
  rmSync(folder, { recursive: true });
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

async function pak(name: string, ...words: string[]) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const verb = { ...PAK_VERBS, ...IMAGE_VERBS }[`pak ${name}`];
  await verb.run(new Arguments(words, verb));
  return log.mock.lastCall?.[0];
}

describe('pak check', () => {
  it('fails on errors but not on warnings', async () => {
    writeFileSync(inFolder('bus.dat'), `${busDat('bus')}wieght=5`);
    expect(JSON.parse(await pak('check', folder, '--json'))).toMatchObject([
      {
        severity: 'warning',
        file: 'bus.dat',
        line: 7,
        rule: 'unknown-key',
        message: expect.stringContaining('"weight"'),
      },
    ]);
    expect(process.exitCode).toBeUndefined();
    rmSync(inFolder('bus.png'));
    await pak('check', folder);
    expect(process.exitCode).toBe(1);
  });

  it('takes one dat, in UTF-16 with CRLF and backslashes', async () => {
    writeFileSync(inFolder('bus.dat'), `\ufeff${busDat('.\\bus').replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(await pak('check', inFolder('bus.dat'), '--json')).toBe('[]');
  });
});

describe('pak build', () => {
  it('compiles the sources, and keeps the last good file when they break', async () => {
    const out = inFolder('bus.pak');
    await pak('build', folder, '--out', out);
    const built = readFileSync(out);
    expect((await load({ 'bus.pak': built })).catalog.objects.vehicle).toMatchObject([{ name: 'Test bus' }]);
    await expect(pak('build', folder, '--out', out, '--size', '128')).rejects.toThrow(InputError);
    expect(readFileSync(out)).toEqual(built);
  });
});

describe('pak image', () => {
  it('writes the exact result', async () => {
    const out = inFolder('out.png');
    await pak(
      'image',
      inFolder('bus.png'),
      '--tool',
      'replace-colour',
      '--from',
      '#C81010',
      '--to',
      '10c810',
      '--out',
      out,
    );
    expect(decodePng(readFileSync(out))).toEqual(decodePng(blocks(GREEN)));
  });

  it('refuses bad settings and files without writing', async () => {
    const image = (file: string, ...words: string[]) =>
      pak('image', inFolder(file), '--out', inFolder('out.png'), ...words);
    for (const words of [
      '--tool blur',
      '--tool replace-hue',
      '--tool replace-hue --hue 400',
      '--tool highlight --hue 4',
    ]) {
      await expect(image('bus.png', ...words.split(' '))).rejects.toThrow(UsageError);
    }
    await expect(image('bus.dat', '--tool', 'highlight')).rejects.toThrow('bus.dat: it is not a PNG file');
    expect(existsSync(inFolder('out.png'))).toBe(false);
  });
});
