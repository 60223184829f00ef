// The workshop's page: its bar, its tabs, and the screen that asks for files.

import { html, nothing, render, type TemplateResult } from 'lit-html';
import { ArrowLeft, Download, Files, FolderOpen } from 'lucide';
import { isError } from '../pak/check/findings.ts';
import { USUAL_TILE_SIZES } from '../pak/source/cell-size.ts';
import { formatCount } from '../ui/kit/format.ts';
import { icon } from '../ui/kit/icon.ts';
import { toast } from '../ui/kit/toast.ts';
import { showGame, stage } from '../ui/shell/game.ts';
import { listLibrary, type Shelved } from '../ui/shell/library.ts';
import { runTask } from '../ui/shell/task.ts';
import type { Contents } from './contents.ts';
import { download } from './files/download.ts';
import { servedSource } from './files/source.ts';
import { openDrops, openSource, pickAndOpen, setBase } from './opening.ts';
import { reportsView } from './reports/reports.ts';
import { TABS, choose, chosenItem, state } from './state.ts';
import { select } from './views/controls.ts';
import { galleryView } from './views/gallery.ts';
import { imagesView } from './views/images.ts';
import { previewView } from './views/preview.ts';
import { problemsView } from './views/problems.ts';
import { sourcePane } from './views/source-pane.ts';
import type { Workspace } from './workspace.ts';
import './styles/page.css';
import './styles/objects.css';
import './styles/tools.css';

const root = Object.assign(document.createElement('main'), { className: 'workshop' });
const wayBack = Object.assign(document.createElement('div'), { className: 'workshop-return' });
let isDrawDue = false;

async function downloadPak({ source, worker }: Workspace): Promise<void> {
  await runTask({ title: 'Compiling', failure: 'Nothing was compiled' }, async (task) => {
    task.report(0.5, 'Writing the objects');
    const { bytes, losses } = await worker.call((api) => api.compile());
    task.signal.throwIfAborted();
    download(`${source.name.replace(/\.(zip|dat|pak)$/i, '')}.pak`, bytes);
    for (const loss of losses) toast(loss);
  });
}

function openButtons(look: string): TemplateResult {
  return html`<button class="button ${look}" @click=${() => pickAndOpen('folder')}>
      ${icon(FolderOpen)}Open folder
    </button>
    <button class="button" @click=${() => pickAndOpen('files')}>${icon(Files)}Open files</button>`;
}

function welcome(): TemplateResult {
  return html`<section class="workshop-welcome">
    <h2>See your objects as you save them</h2>
    <p>
      Drop a folder, a zip, or loose <code>.dat</code>, <code>.png</code> and <code>.pak</code> files here.
      The workshop shows every object, checks every line and compiles a <code>.pak</code>. Your files stay on
      this computer.
    </p>
    <div class="workshop-controls">${openButtons('primary')}</div>
    <p class="muted">
      Chrome and Edge follow changes on disk. For any browser, run <code>waybill play --pak DIR</code>.
    </p>
  </section>`;
}

function projectControls(workspace: Workspace): TemplateResult {
  const bases = state.getState().library.map((entry) => [entry, entry.name] as const);
  const inferred =
    workspace.size || !workspace.contents ? '' : ` (${workspace.contents.pakset.catalog.tileSize})`;
  const sizes = USUAL_TILE_SIZES.toReversed().map((size) => [size, `${size} pixels`] as const);
  return html`${select<Shelved | null>('Add-on for', [[null, 'Nothing'], ...bases], workspace.base, (base) => setBase(workspace, base))}
    ${select<number | undefined>('Tile size', [[undefined, `Inferred${inferred}`], ...sizes], workspace.size, (size) => workspace.setSize(size))}
    ${openButtons('')}
    <button class="button primary" ?disabled=${!workspace.contents} @click=${() => downloadPak(workspace)}>
      ${icon(Download)}Download .pak
    </button>`;
}

function tabBar({ source }: Workspace, { items, findings, pakset }: Contents): TemplateResult {
  const errors = findings.filter(isError).length;
  const count = html`<span class="badge ${errors > 0 ? 'danger' : 'warning'}">${findings.length}</span>`;
  const status = [
    formatCount(items.length, 'object'),
    formatCount(errors, 'error'),
    pakset.catalog.rules === 'extended' ? 'Extended' : 'Standard',
    source.isLive ? 'following changes on disk' : 'open again to see changes on disk',
  ];
  return html`<div class="workshop-tabs">
    <div class="tabs" role="tablist">
      ${TABS.map(
        (tab) =>
          html`<button
            role="tab"
            aria-selected=${tab === state.getState().tab}
            @click=${() => state.setState({ tab })}
          >
            ${tab} ${tab === 'Problems' && findings.length > 0 ? count : nothing}
          </button>`,
      )}
    </div>
    <p class="muted truncate" role="status">${status.join(' · ')}</p>
  </div>`;
}

function objectsView(workspace: Workspace, contents: Contents): TemplateResult {
  const item = chosenItem(contents);
  const files = [state.getState().place?.file ?? '', ...(item?.pictures.map(({ sheet }) => sheet) ?? [])];
  workspace.inFocus = [...new Set(files)];
  return html`${galleryView(contents, item)} ${previewView(workspace, contents, item)}
  ${sourcePane(workspace, contents)}`;
}

function workspaceView(workspace: Workspace): TemplateResult {
  const { contents, progress, fault, source } = workspace;
  const { tab } = state.getState();
  const notices = html`<progress
      class="workshop-progress"
      aria-label="Reading"
      ?hidden=${progress === null}
      .value=${progress ?? 0}
    ></progress>
    ${fault ? html`<p class="workshop-fault" role="alert">${source.name} could not be read: ${fault}</p>` : nothing}`;
  if (!contents) {
    return html`${notices}
      <p class="workshop-empty muted">${fault ? nothing : `Reading ${source.name}…`}</p>`;
  }
  const views = {
    Objects: () => objectsView(workspace, contents),
    Problems: () => problemsView(contents),
    Images: () => imagesView(workspace, contents),
    Reports: () => reportsView(contents),
  };
  return html`${notices} ${tabBar(workspace, contents)}
    <div class="workshop-body" role="tabpanel" data-tab=${tab}>${views[tab]()}</div>`;
}

function draw(): void {
  const { workspace, place, tab } = state.getState();
  const items = workspace?.contents?.items ?? [];
  const first = items.find(({ object }) => object.type === 'vehicle') ?? items[0];
  if (first && !place && tab === 'Objects') choose(first);
  isDrawDue = false;
  root.hidden = stage.getState().game !== null;
  wayBack.hidden = !root.hidden;
  render(
    html`<header class="workshop-bar">
        <a class="button icon-only" href="./" aria-label="Back to the title screen">${icon(ArrowLeft)}</a>
        <h1>Workshop</h1>
        <span class="muted truncate">${workspace?.source.name}</span>
        ${workspace ? projectControls(workspace) : nothing}
      </header>
      ${workspace ? workspaceView(workspace) : welcome()}`,
    root,
  );
}

function drawSoon(): void {
  if (!isDrawDue) queueMicrotask(draw);
  isDrawDue = true;
}

document.title = 'Waybill workshop';
document.body.append(root, wayBack);
render(
  html`<button class="button primary" @click=${() => showGame(null)}>
    ${icon(ArrowLeft)}Back to the workshop
  </button>`,
  wayBack,
);
state.subscribe(drawSoon);
stage.subscribe(drawSoon);
draw();
openDrops();
window.addEventListener(
  'beforeunload',
  (event) => state.getState().workspace?.edits.size && event.preventDefault(),
);
void servedSource().then((source) => source && openSource(source));
void listLibrary().then((library) => state.setState({ library }));
