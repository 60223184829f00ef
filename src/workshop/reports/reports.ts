// The tab of reports: one at a time, as a picture over its table.

import { html, type TemplateResult } from 'lit-html';
import type { Contents } from '../contents.ts';
import { asOptions, csvButton, select, table } from '../views/controls.ts';
import { chainsReport } from './chains.ts';
import { faresReport, profitReport } from './curves.ts';
import { timelineReport } from './timeline.ts';

const REPORTS = {
  'Industry chains': chainsReport,
  'Vehicle timeline': timelineReport,
  'Profit per vehicle': profitReport,
  'Fare curves': faresReport,
};

type ReportName = keyof typeof REPORTS;

let shown: ReportName = 'Industry chains';

export function reportsView({ pakset }: Contents): TemplateResult {
  const { controls, note, picture, rows } = REPORTS[shown](pakset.catalog);
  return html`<section class="workshop-pane" aria-label="Reports">
    <div class="workshop-controls">
      ${select('Report', asOptions(Object.keys(REPORTS) as ReportName[]), shown, (name) => (shown = name))}
      ${controls} ${csvButton(shown.toLowerCase().replaceAll(' ', '-'), () => rows)}
    </div>
    <div class="workshop-scroll report">
      <p class="muted">${note}</p>
      <div class="report-picture">${picture}</div>
      ${table(rows)}
    </div>
  </section>`;
}
