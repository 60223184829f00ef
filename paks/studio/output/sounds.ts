/** Synthesises the pakset's sounds as 16-bit mono WAV files. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ease, hash } from '../render/noise.ts';

const RATE = 22050;

function wav(seconds: number, wave: (time: number, index: number) => number): Buffer {
  const count = Math.round(seconds * RATE);
  const file = Buffer.alloc(44 + 2 * count);
  file.write('RIFF', 0);
  file.writeUInt32LE(file.length - 8, 4);
  file.write('WAVEfmt ', 8);
  // Format size; PCM and one channel; sample rate; byte rate; two bytes and 16 bits a sample.
  [16, 0x10001, RATE, 2 * RATE, 0x100002].forEach((value, i) => file.writeUInt32LE(value, 16 + 4 * i));
  file.write('data', 36);
  file.writeUInt32LE(2 * count, 40);
  for (let i = 0; i < count; i++)
    file.writeInt16LE(Math.round(Math.tanh(wave(i / RATE, i)) * 14000), 44 + 2 * i);
  return file;
}

const chord = (pitches: number[], time: number): number =>
  pitches.reduce((sum, hertz) => sum + Math.sin(2 * Math.PI * hertz * time), 0) / pitches.length;
const blast = (from: number, to: number, time: number): number =>
  ease(from, from + 0.04, time) * ease(to, to - 0.09, time);

export function writeSounds(root: string): void {
  const folder = join(root, 'sound');
  mkdirSync(folder, { recursive: true });
  const whistle = wav(1.1, (time, i) => {
    // The pitch rises as the steam comes up to pressure.
    const pipes = chord([587, 740, 880], time + 0.004 * Math.exp(-14 * time));
    return (blast(0, 0.28, time) + blast(0.34, 1.1, time)) * (pipes + 0.14 * (hash(i) - 0.5));
  });
  writeFileSync(join(folder, 'whistle.wav'), whistle);
  const horn = wav(
    0.5,
    (time) => (blast(0, 0.18, time) + blast(0.22, 0.5, time)) * 1.6 * chord([349, 440, 698, 880], time),
  );
  writeFileSync(join(folder, 'horn.wav'), horn);
  const strike = (from: number, fade: number, time: number): number =>
    time < from ? 0 : Math.exp(-fade * (time - from));
  const others = {
    bell: wav(0.9, (time) => (strike(0, 7, time) + strike(0.22, 7, time)) * chord([1175, 2360, 3170], time)),
    hooves: wav(
      0.8,
      (time) => strike(0, 70, time % 0.2) * 1.5 * chord(time % 0.4 < 0.2 ? [620, 930] : [480, 790], time),
    ),
    siren: wav(1.2, (time) => blast(0, 1.2, time) * 2 * chord([110, 165, 220, 331], time)),
    // A turbine's whine, rising as it spools up.
    engines: wav(
      1.2,
      (time, i) =>
        Math.sin((Math.PI * time) / 1.2) *
        (0.5 * chord([90, 181, 1400], time + 0.15 * time * time) + 0.3 * (hash(i >> 3) - 0.5)),
    ),
  };
  for (const [name, file] of Object.entries(others)) writeFileSync(join(folder, `${name}.wav`), file);
}
