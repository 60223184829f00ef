// Every finding, to be filtered, followed to its line or exported.

import { html, type TemplateResult } from 'lit-html';
import { isError, type Finding } from '../../pak/check/findings.ts';
import type { Contents } from '../contents.ts';
import { goTo } from '../state.ts';
import { csvButton, matches, moreNote, select, severityMark, textField } from './controls.ts';

const MOST_SHOWN = 300;
const COLUMNS = ['severity', 'file', 'line', 'rule', 'cause', 'cure'] as const;

const filter = { search: '', rule: '' };

function row(contents: Contents, found: Finding): TemplateResult {
  const place = found.line > 0 ? `${found.file}:${found.line}` : found.file;
  return html`<tr>
    <td>${severityMark(found.severity)}</td>
    <td><button class="problem-place" @click=${() => goTo(contents, found)}>${place}</button></td>
    <td>${found.cause}</td>
    <td class="muted">${found.cure}</td>
  </tr>`;
}

export function problemsView(contents: Contents): TemplateResult {
  const { findings } = contents;
  if (findings.length === 0)
    return html`<section class="workshop-pane workshop-empty"><p>No problems found.</p></section>`;
  const counts = new Map<string, number>();
  for (const { rule } of findings) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  if (!counts.has(filter.rule)) filter.rule = '';
  const rules = [...counts].map(([rule, count]) => [rule, `${rule} (${count})`] as const);
  const found = findings
    .filter(
      ({ rule, file, message }) =>
        (!filter.rule || rule === filter.rule) && matches(filter.search, `${file} ${message}`),
    )
    .sort((a, b) => Number(isError(b)) - Number(isError(a)));
  return html`<section class="workshop-pane" aria-label="Problems">
    <div class="workshop-controls">
      ${textField('search', 'Search', filter.search, (search) => (filter.search = search))}
      ${select('Rule', [['', 'All'], ...rules], filter.rule, (rule) => (filter.rule = rule))}
      ${csvButton('problems', () => [[...COLUMNS], ...found.map((each) => COLUMNS.map((column) => each[column]))])}
    </div>
    <div class="workshop-scroll">
      <table>
        <thead>
          <tr>
            <th><span class="visually-hidden">Severity</span></th>
            <th>Where</th>
            <th>Cause</th>
            <th>Cure</th>
          </tr>
        </thead>
        <tbody>
          ${found.slice(0, MOST_SHOWN).map((each) => row(contents, each))}
        </tbody>
      </table>
      ${moreNote(MOST_SHOWN, found.length)}
    </div>
  </section>`;
}
