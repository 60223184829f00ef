// The pane with the dat editor and the open file's findings.

import { html, nothing, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import type { Contents } from '../contents.ts';
import { editor } from '../editor.ts';
import { goTo, state } from '../state.ts';
import type { Workspace } from '../workspace.ts';
import { fileOptions, select, severityMark } from './controls.ts';

const MOST_FINDINGS = 100;

function editBar(workspace: Workspace, file: string): TemplateResult | typeof nothing {
  const edit = workspace.edits.get(file);
  if (!edit) return nothing;
  const isOvertaken = edit.stamp !== workspace.stampOf(file);
  return html`<div class="workshop-controls">
    <button class="button small primary" @click=${() => editor.save()}>
      ${workspace.canWrite(file) ? 'Save' : 'Download'}
    </button>
    <button class="button small" @click=${() => workspace.revert(file)}>Revert</button>
    <span class="badge warning"
      >${isOvertaken ? 'Edited here, and since changed on disk' : 'Edited here'}</span
    >
  </div>`;
}

export function sourcePane(workspace: Workspace, contents: Contents): TemplateResult | typeof nothing {
  const dats = contents.paths.filter((path) => /\.dat$/i.test(path));
  if (dats.length === 0) return nothing;
  const { place } = state.getState();
  const file = place && dats.includes(place.file) ? place.file : '';
  if (place && file) void editor.follow(workspace, contents, place);
  const findings = contents.findings.filter((found) => found.file === file).slice(0, MOST_FINDINGS);
  const chooser = (): TemplateResult =>
    select('File', fileOptions(file ? dats : ['', ...dats]), file, (path) =>
      goTo(contents, { file: path, line: 1 }),
    );
  return html`<section class="workshop-pane" aria-label="Source">
    ${guard([dats.join(), file, contents], chooser)}
    <div class="source-editor" ?hidden=${!file}>${editor.element}</div>
    ${file ? editBar(workspace, file) : html`<p class="muted">This object has no dat to edit.</p>`}
    <div class="source-findings" ?hidden=${findings.length === 0}>
      ${findings.map(
        (found) =>
          html`<button @click=${() => goTo(contents, found)}>
            ${severityMark(found.severity)}
            <span><b>${found.line}:</b> ${found.cause} <span class="muted">${found.cure}</span></span>
          </button>`,
      )}
    </div>
  </section>`;
}
