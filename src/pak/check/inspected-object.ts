// A dat object that watches how it is read, and reports a fault and carries on where the plain one would stop.

import { parseInteger, type Section } from '../config/tab.ts';
import { WAYTYPES } from '../format.ts';
import { parseCell, type Cell } from '../source/cell.ts';
import { DatObject, type DatContext } from '../source/dat-object.ts';
import { NO_IMAGE, type ImageId, type Mode } from '../types/index.ts';
import type { Report } from './findings.ts';
import { respell } from './spelling.ts';

export interface Inspection extends Omit<DatContext, 'cut'> {
  report: Report;
  cut(cell: Cell, key: string): ImageId;
}

const LARGEST_INTEGER = 0x7fffffff;

export class InspectedObject extends DatObject {
  /** Every key that a reader asked for. */
  readonly asked = new Set<string>();
  private readonly inspection: Inspection;

  constructor(section: Section, inspection: Inspection) {
    super(section, { ...inspection, cut: () => NO_IMAGE });
    this.inspection = inspection;
  }

  override text(key: string): string {
    this.asked.add(key);
    return super.text(key);
  }

  override integer(key: string, fallback = 0): number {
    const text = this.text(key);
    const { report } = this.inspection;
    const value = parseInteger(text);
    if (text === '') return super.integer(key, fallback);
    if (/^[+-]?0\d/.test(text) && value !== parseInt(text, 10)) {
      const cause = `A leading zero makes ${key} octal, so ${text} is read as ${value}`;
      report(key, 'octal', cause, `Write ${parseInt(text, 10)}`);
    } else if (!/^[+-]?\d/.test(text) || /^[+-]?\d+[.,]\d*[1-9]/.test(text)) {
      const cause = `${key} takes a whole number, so "${text}" is read as ${value}`;
      report(key, 'out-of-range', cause, 'Write a whole number');
    } else if (Math.abs(value) > LARGEST_INTEGER) {
      this.requireWithin(key, 0, LARGEST_INTEGER);
    }
    return super.integer(key, fallback);
  }

  override u8(key: string, fallback = 0): number {
    this.requireWithin(key, 0, 0xff);
    return super.u8(key, fallback);
  }

  override u16(key: string, fallback = 0): number {
    this.requireWithin(key, 0, 0xffff);
    return super.u16(key, fallback);
  }

  override u32(key: string, fallback = 0): number {
    this.requireWithin(key, 0, LARGEST_INTEGER);
    return super.u32(key, fallback);
  }

  requireWithin(key: string, min: number, max: number): void {
    const value = parseInteger(this.text(key));
    if (!this.has(key) || (value >= min && value <= max)) return;
    const cause = `${key} is ${value}, which is out of range`;
    this.inspection.report(key, 'out-of-range', cause, `Use a number from ${min} to ${max}`);
  }

  override image(key: string): ImageId {
    let cell: Cell | null = null;
    try {
      cell = parseCell(this.text(key));
    } catch {
      const cause = `${key} names no cell of "${this.text(key)}"`;
      this.inspection.report(key, 'bad-image', cause, 'Write it as file.row.column, without .png');
    }
    return cell ? this.inspection.cut(cell, key) : NO_IMAGE;
  }

  override requiredImage(key: string): ImageId {
    if (this.has(key)) return this.image(key);
    const cure = `Add it, or write ${key}=- to leave it empty`;
    // The compiler takes a vehicle with fewer than four directions, but none with five to seven.
    const isTolerated = /^emptyimage\[(s|w|sw|se)\]/.test(key);
    this.inspection.report(
      key,
      isTolerated ? 'incomplete-directions' : 'missing-picture',
      `The set of pictures lacks ${key}`,
      cure,
    );
    return NO_IMAGE;
  }

  override mode(key = 'waytype'): Mode {
    const word = this.word(key);
    const words = WAYTYPES.map((waytype) => waytype.word);
    if (words.includes(word)) return super.mode(key);
    const choices = 'Use road, track, water, air or another waytype';
    const { report } = this.inspection;
    if (word === '') report(key, 'missing-key', `${key} is missing`, choices);
    else report(key, 'bad-value', `There is no waytype "${word}"`, respell(word, words, choices));
    return 'none';
  }
}
