// The settings dialog.

import { html, type TemplateResult } from 'lit-html';
import { Monitor, Moon, Sun } from 'lucide';
import { openDialog } from '../kit/dialog.ts';
import { icon } from '../kit/icon.ts';
import { changeSettings, settings } from '../storage/settings.ts';

const THEMES = [
  { theme: 'system', label: 'Automatic', shape: Monitor },
  { theme: 'light', label: 'Light', shape: Sun },
  { theme: 'dark', label: 'Dark', shape: Moon },
] as const;

const SWITCHES = [
  { key: 'autosave', label: 'Autosave', detail: 'After you build, every two minutes and when you leave.' },
] as const;

function themeButton({ theme, label, shape }: (typeof THEMES)[number]): TemplateResult {
  return html`<button
    aria-pressed=${settings.getState().theme === theme}
    @click=${() => changeSettings({ theme })}
  >
    ${icon(shape)}${label}
  </button>`;
}

function switchRow({ key, label, detail }: (typeof SWITCHES)[number]): TemplateResult {
  const isOn = settings.getState()[key];
  return html`<label class="setting">
    <span class="card-text"><strong>${label}</strong><span class="muted">${detail}</span></span>
    <input type="checkbox" role="switch" .checked=${isOn} @change=${() => changeSettings({ [key]: !isOn })} />
  </label>`;
}

export async function openSettingsScreen(): Promise<void> {
  const dialog = openDialog({
    title: 'Settings',
    widthRem: 29,
    content: () => html`
      <div class="setting">
        <strong>Theme</strong>
        <div class="segmented" role="group" aria-label="Theme">${THEMES.map(themeButton)}</div>
      </div>
      ${SWITCHES.map(switchRow)}
    `,
  });
  await dialog.closed.then(settings.subscribe(dialog.update));
}
