// The title screen.

import { html, nothing, render, type TemplateResult } from 'lit-html';
import {
  ArrowRight,
  FolderOpen,
  Map as MapIcon,
  Package,
  Settings,
  Wrench,
  Zap,
  type IconNode,
} from 'lucide';
import { icon } from '../kit/icon.ts';
import { listSaves, type SaveEntry } from '../storage/saves.ts';
import { WORKSHOP_ADDRESS } from './address.ts';
import { showBackdrop } from './backdrop.ts';
import { loadStoredGame, quickStart } from './launch.ts';
import { openNewGameScreen } from './new-game.ts';
import { openPaksetScreen } from './pakset-screen.ts';
import { poster } from './poster.ts';
import { dateAndCash, thumbnailOf } from './save-card.ts';
import { openLoadScreen } from './save-screens.ts';
import { openSettingsScreen } from './settings-screen.ts';

/** Returns a function that takes it away. */
export function showTitle(): () => void {
  const element = Object.assign(document.createElement('main'), { className: 'title' });
  document.body.append(element);
  const hideBackdrop = showBackdrop();

  async function refresh(): Promise<void> {
    // Where storage is blocked there is nothing to continue; saving will say why.
    const [latest] = await listSaves().catch(() => []);
    render(
      titleView(latest, () => void openLoadScreen().then(refresh)),
      element,
    );
  }

  void refresh();
  return () => {
    hideBackdrop();
    element.remove();
  };
}

function continueButton(latest: SaveEntry): TemplateResult {
  return html`<button class="button primary title-lead" @click=${() => loadStoredGame(latest)}>
    ${thumbnailOf(latest)}
    <span class="card-text"
      ><strong>Continue</strong><span class="truncate">${dateAndCash(latest)}</span></span
    >
    ${icon(ArrowRight)}
  </button>`;
}

function firstGameButton(): TemplateResult {
  return html`<button class="button primary title-lead" @click=${quickStart}>
    <span class="card-text"><strong>Quick start</strong><span>A fresh map, ready to build on</span></span>
    ${icon(ArrowRight)}
  </button>`;
}

function item(shape: IconNode, label: string, action: () => unknown): TemplateResult {
  return html`<button class="button quiet" @click=${action}>${icon(shape)}${label}</button>`;
}

function titleView(latest: SaveEntry | undefined, load: () => void): TemplateResult {
  return html`<div class="title-ticket surface">
    ${poster()}
    <header>
      <h1>Waybill</h1>
      <p class="eyebrow">Passengers · Mail · Freight</p>
    </header>
    <nav aria-label="Main menu">
      ${latest ? continueButton(latest) : firstGameButton()}
      ${latest ? item(Zap, 'Quick start', quickStart) : nothing}
      ${item(MapIcon, 'New game', openNewGameScreen)} ${item(FolderOpen, 'Load game', load)}
      ${item(Wrench, 'Workshop', () => location.assign(WORKSHOP_ADDRESS))}
    </nav>
    <footer>
      ${item(Package, 'Paksets', openPaksetScreen)} ${item(Settings, 'Settings', openSettingsScreen)}
    </footer>
  </div>`;
}
