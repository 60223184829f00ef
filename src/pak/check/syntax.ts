// Finds the lines of a dat that are passed over or misread, and the keys that nothing reads.

import type { IgnoredLine, Section, TabFile } from '../config/tab.ts';
import type { ObjectKind } from '../types/index.ts';
import { finding, type Finding, type Report, type Rule } from './findings.ts';
import { knownKeys, stemOf } from './keys.ts';
import { respell } from './spelling.ts';

const IGNORED: Record<IgnoredLine['reason'], [rule: Rule, cure: string]> = {
  indented: ['leading-space', 'Remove the indent, or start the line with # if it is a comment'],
  noValue: ['no-equals', 'Add the = sign, or start the line with # if it is a comment'],
  duplicate: ['duplicate-key', 'Remove one of them: the first wins'],
  malformed: ['malformed-line', 'Write it as key=value or key[index]=value'],
};

/** Their values are compared letter by letter with other objects' names. */
const NAME_KEY = /^(name|freight|freightimagetype|smoke|constraint|inputgood|outputgood|fields|upgrade|way)$/;

export function checkIgnoredLines(file: string, { ignored }: TabFile): Finding[] {
  return ignored
    .filter(({ line }, index) => ignored[index - 1]?.line !== line)
    .map(({ line, reason, message }) => {
      const [rule, cure] = IGNORED[reason];
      return finding({ file, line }, rule, message.replace(/^(a|the) /, capitalised), cure);
    });
}

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

export function checkValues({ entries }: Section, report: Report): void {
  for (const [key, { value }] of entries) {
    if (key !== 'copyright' && /(\s|\d)#/.test(value)) {
      const cause = `A # after a value starts no comment, so ${key} is "${value.trim()}"`;
      report(key, 'trailing-comment', cause, 'Move the comment to a line of its own');
    } else if (value !== value.trimEnd() && value.trim() !== '' && NAME_KEY.test(stemOf(key))) {
      const cause = `makeobj keeps the space at the end of ${key} as part of the name`;
      report(key, 'trailing-space', cause, 'Remove the space');
    }
  }
}

export function checkKeys({ entries }: Section, kind: ObjectKind, extended: boolean, report: Report): void {
  const known = knownKeys(kind, extended);
  for (const key of entries.keys()) {
    const stem = stemOf(key);
    if (known.has(stem)) continue;
    if (knownKeys(kind, true).has(stem)) {
      const cure = 'Remove it, or set rules=extended in simuconf.tab';
      report(key, 'unused-key', `Only Extended reads ${stem}`, cure);
    } else {
      report(key, 'unknown-key', `A ${kind} has no key "${stem}"`, respell(stem, known, 'Remove the line'));
    }
  }
}

/** Reports the lines with brackets of which the reader asked for no entry. */
export function checkUnread({ entries }: Section, kind: ObjectKind, read: Set<string>, report: Report): void {
  const known = knownKeys(kind, false);
  const readLines = new Set([...read].map((key) => entries.get(key)?.line));
  const reported = new Set<string>();
  for (const [key, { line, value }] of entries) {
    const stem = stemOf(key);
    if (stem === key || !known.has(stem) || readLines.has(line) || reported.has(stem)) continue;
    if (/^-?$/.test(value.trim())) continue;
    reported.add(stem);
    const cure = 'Number lists from 0 without gaps, and keep indexes within the size, layouts and seasons';
    report(key, 'unused-key', `${key} is never read`, cure);
  }
}
