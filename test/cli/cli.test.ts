import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { hasPak64, PAK64 } from '../support/outside.ts';

const COMMAND = ['--import', 'tsx', 'src/cli/main.ts'];
const folder = mkdtempSync(join(tmpdir(), 'waybill-'));
const file = (name: string) => join(folder, name);
afterAll(() => rmSync(folder, { recursive: true }));

function waybill(...args: string[]) {
  return spawnSync(process.execPath, [...COMMAND, ...args], { encoding: 'utf8', maxBuffer: 1 << 28 });
}

function json(...args: string[]) {
  const { status, stdout, stderr } = waybill(...args, '--json');
  expect(status, stderr).toBe(0);
  return stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

it('makes a world, runs it, and reports it', () => {
  const options = ['--size', '96x64', '--towns', '3', '--seed', '7', '--year', '1960'];
  expect(waybill('new', '--out', file('new'), ...options).status).toBe(0);
  const [census] = json('inspect', file('new'));
  expect(census).toMatchObject({
    width: 96,
    height: 64,
    year: 1960,
    month: 4,
    stops: [],
    convoys: 0,
    vehicles: 0,
    lines: 0,
  });
  expect(census.towns.map(Object.keys)).toEqual(Array(3).fill(['name', 'x', 'y']));
  expect(Object.keys(census.factories[0])).toEqual(['type', 'x', 'y']);

  const months = json('run', file('new'), '--months', '2', '--out', file('later'));
  expect(Object.keys(months[0]).join(' ')).toBe(
    'month seconds hash citizens generated passengers goods waiting income running upkeep',
  );
  expect(months.map(({ month }) => month)).toEqual([1, 2]);
  expect(months[1].generated).toBeGreaterThan(0);
  expect(json('inspect', file('later'))[0]).toMatchObject({ month: 7, hash: months[1].hash });
});

it('exits with 1 and one line for bad input', () => {
  writeFileSync(file('notes.txt'), 'Dear diary');
  const failures = [
    [['inspect', file('notes.txt')], `${file('notes.txt')}: this is not a Waybill save`],
    [['run', file('nowhere'), '--months', '1'], `${file('nowhere')}: no such file or folder`],
    [['new', '--out', file('no/world')], `${file('no/world')}: no such file or folder`],
  ];
  for (const [args, message] of failures) {
    expect(waybill(...args)).toMatchObject({ status: 1, stdout: '', stderr: `waybill: ${message}\n` });
  }
});

it('exits with 2 for bad usage, and writes nothing', () => {
  const out = ['new', '--out', file('unmade')];
  for (const args of [
    ['fly'],
    ['inspect'],
    [...out, '--size', '9x9'],
    [...out, '--seed', '1.5'],
    [...out, '--speed'],
  ]) {
    expect(waybill(...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('Usage:'),
    });
  }
  expect(existsSync(file('unmade'))).toBe(false);
});

it('serves the game on loopback and prints its address', async () => {
  const server = spawn(process.execPath, [...COMMAND, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const address = String(await once(server.stdout, 'data')).trim();
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(address)).text()).toContain('<title>Waybill');
  } finally {
    server.kill();
  }
});

describe.skipIf(!hasPak64())('with pak64', () => {
  it('lists the 773 objects that makeobj does', () => {
    const [objects] = json('pak', 'list', PAK64);
    expect(objects).toHaveLength(773);
    expect(objects).toContainEqual(expect.objectContaining({ type: 'building', name: 'BusStop' }));
  });

  it('opens a save only with the pakset that it was made on', () => {
    expect(waybill('new', '--out', file('pak64'), '--size', '64x64', '--pak', PAK64).status).toBe(0);
    expect(json('inspect', file('pak64'), '--pak', PAK64)[0].year).toBe(1930);
    expect(waybill('inspect', file('pak64'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('needs the pakset'),
    });
  });
});
