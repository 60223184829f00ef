// The menu within a game. The game stands still while it is open.

import { html, type TemplateResult } from 'lit-html';
import {
  Download,
  FolderOpen,
  LogOut,
  Map as MapIcon,
  Package,
  Play,
  Save,
  Settings,
  Upload,
  type IconNode,
} from 'lucide';
import { openDialog } from '../kit/dialog.ts';
import { icon } from '../kit/icon.ts';
import { stage, type Game } from './game.ts';
import { quitToTitle } from './launch.ts';
import { openNewGameScreen } from './new-game.ts';
import { openPaksetScreen } from './pakset-screen.ts';
import { exportGame, openLoadScreen, openSaveScreen, pickGameToImport } from './save-screens.ts';
import { openSettingsScreen } from './settings-screen.ts';

let isOpen = false;

export function openMenu(): void {
  const { game } = stage.getState();
  if (!game || isOpen) return;
  isOpen = true;
  const dialog = openDialog({ title: 'Menu', widthRem: 24, content: ({ close }) => menuView(game, close) });
  void game.holdDuring(dialog.closed.then(() => (isOpen = false)));
}

function item(shape: IconNode, label: string, action: () => unknown): TemplateResult {
  return html`<button class="button" @click=${action}>${icon(shape)}${label}</button>`;
}

function menuView(game: Game, close: () => void): TemplateResult {
  return html`<div class="game-menu">
    <button class="button primary wide" autofocus @click=${close}>
      ${icon(Play)}Resume<kbd aria-hidden="true">Esc</kbd>
    </button>
    ${item(Save, 'Save game', () => openSaveScreen(game))} ${item(FolderOpen, 'Load game', openLoadScreen)}
    ${item(Download, 'Export as file', () => exportGame(game))}
    ${item(Upload, 'Import a file', pickGameToImport)}
    <hr class="wide" />
    ${item(Settings, 'Settings', openSettingsScreen)} ${item(Package, 'Paksets', openPaksetScreen)}
    ${item(MapIcon, 'New game', openNewGameScreen)} ${item(LogOut, 'Quit to title', quitToTitle)}
  </div>`;
}
