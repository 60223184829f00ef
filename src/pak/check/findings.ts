// What the checker reports, and how grave each of its rules is.

import { compareText } from '../../base/text.ts';

/** An error is something that the original compiler refuses too, or a file that cannot be read at all. */
const SEVERITIES = {
  'unreadable-file': 'error',
  'missing-image': 'error',
  'bad-image': 'error',
  'cell-outside': 'error',
  'missing-key': 'error',
  'bad-value': 'error',
  'missing-picture': 'error',
  skipped: 'warning',
  'file-case': 'warning',
  'cell-size': 'warning',
  'unknown-key': 'warning',
  'unused-key': 'warning',
  'duplicate-key': 'warning',
  'duplicate-object': 'warning',
  'no-equals': 'warning',
  'malformed-line': 'warning',
  'leading-space': 'warning',
  'trailing-space': 'warning',
  'trailing-comment': 'warning',
  octal: 'warning',
  'out-of-range': 'warning',
  'unknown-value': 'warning',
  'incomplete-directions': 'warning',
  'incomplete-seasons': 'warning',
  'no-icon': 'warning',
  'missing-reference': 'warning',
  'good-unmade': 'warning',
  'good-unused': 'warning',
  'good-uncarried': 'warning',
  'mandatory-good': 'warning',
  'special-colour': 'warning',
} as const;

export type Rule = keyof typeof SEVERITIES;

export interface Place {
  file: string;
  /** Counted from 1; 0 where no line applies. */
  line: number;
}

export interface Finding extends Place {
  severity: 'error' | 'warning';
  rule: Rule;
  /** The cause and then the cure. */
  message: string;
  cause: string;
  cure: string;
}

/** Blames a key of one object. `cause` and `cure` are sentences without their full stop. */
export type Report = (key: string, rule: Rule, cause: string, cure: string) => void;

export function finding({ file, line }: Place, rule: Rule, cause: string, cure: string): Finding {
  const sentences = { cause: `${cause}.`, cure: `${cure}.` };
  const message = `${sentences.cause} ${sentences.cure}`;
  return { severity: SEVERITIES[rule], file, line, rule, message, ...sentences };
}

export function byPlace(a: Place, b: Place): number {
  return compareText(a.file, b.file) || a.line - b.line;
}

export function isError({ severity }: Finding): boolean {
  return severity === 'error';
}
