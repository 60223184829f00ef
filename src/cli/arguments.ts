// Reads a command's arguments, and says what is wrong with them.

import { parseArgs } from 'node:util';
import { messageOf } from '../base/errors.ts';

export class UsageError extends Error {}

export interface Syntax {
  /** What its one positional argument is called, if it takes one. */
  operand?: string;
  /** Options that take a value. */
  options: string[];
  json?: boolean;
}

export class Arguments {
  readonly operand: string;
  readonly json: boolean;
  private readonly values: Record<string, unknown>;

  constructor(args: string[], syntax: Syntax) {
    const { values, positionals } = parse(args, syntax);
    const expected = syntax.operand === undefined ? 0 : 1;
    if (positionals.length < expected) throw new UsageError(`${syntax.operand} is missing.`);
    if (positionals.length > expected)
      throw new UsageError(`Unexpected argument '${positionals[expected]}'.`);
    this.operand = positionals[0] ?? '';
    this.json = values.json === true;
    this.values = values;
  }

  text(name: string): string | undefined {
    const value = this.values[name];
    if (value === '') throw new UsageError(`--${name} needs a value.`);
    return typeof value === 'string' ? value : undefined;
  }

  integer(name: string, { min, max }: { min: number; max: number }): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new UsageError(`--${name} must be a whole number from ${min} to ${max}, not '${text}'.`);
  }
}

export function required<Value>(value: Value | undefined, name: string): Value {
  if (value === undefined) throw new UsageError(`--${name} is missing.`);
  return value;
}

function parse(args: string[], syntax: Syntax): { values: Record<string, unknown>; positionals: string[] } {
  const options = Object.fromEntries(syntax.options.map((name) => [name, { type: 'string' as const }]));
  const flags = syntax.json ? { json: { type: 'boolean' as const } } : {};
  try {
    return parseArgs({ args, options: Object.assign(options, flags), allowPositionals: true });
  } catch (error) {
    // Node's later sentences explain `--`, which none of our commands needs.
    throw new UsageError(`${messageOf(error).split(/\.\s/)[0]}.`);
  }
}
