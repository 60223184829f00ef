// Modal dialogs on the browser's own <dialog>: a general one, a question and a notice.

import { html, nothing, render } from 'lit-html';
import { X } from 'lucide';
import { icon } from './icon.ts';

export interface Dialog {
  /** Calls `content` again. */
  update(): void;
  close(): void;
  readonly closed: Promise<void>;
}

export interface DialogOptions {
  title: string;
  /** Returns a template. The element in it with `autofocus` gets the focus. */
  content(dialog: Dialog): unknown;
  widthRem?: number;
  /** Leaves out the close button and ignores clicks outside; Esc still closes it. */
  plain?: boolean;
}

const opened = new Set<Dialog>();

export function closeDialogs(): void {
  for (const dialog of [...opened].toReversed()) dialog.close();
}

export function openDialog(options: DialogOptions): Dialog {
  const element = document.createElement('dialog');
  element.className = 'dialog surface';
  element.setAttribute('aria-label', options.title);
  if (options.widthRem) element.style.setProperty('--dialog-width', `${options.widthRem}rem`);

  let markClosed: () => void;
  const dialog: Dialog = {
    closed: new Promise((resolve) => (markClosed = resolve)),
    update: () => void render(frame(options, dialog), element),
    close() {
      element.close();
      element.remove();
      opened.delete(dialog);
      markClosed();
    },
  };
  element.addEventListener('close', dialog.close);
  // The game's keys must not act behind a dialog.
  element.addEventListener('keydown', (event) => event.stopPropagation());
  element.addEventListener('pointerdown', (event) => {
    // The content fills the element, so only its backdrop can be the target.
    if (event.target === element && !options.plain) dialog.close();
  });
  document.body.append(element);
  dialog.update();
  element.showModal();
  opened.add(dialog);
  return dialog;
}

function frame({ title, content, plain }: DialogOptions, dialog: Dialog): unknown {
  const closeButton = html`<button class="button icon-only" aria-label="Close" @click=${dialog.close}>
    ${icon(X)}
  </button>`;
  return html`
    <header class="dialog-header">
      <h2>${title}</h2>
      ${plain ? nothing : closeButton}
    </header>
    <div class="dialog-body">${content(dialog)}</div>
  `;
}

export interface Question {
  title: string;
  message: string;
  /** The verb on the button that agrees. */
  action: string;
  /** The action destroys something: it is red, and Enter declines. */
  danger?: boolean;
}

export async function confirmDialog({ title, message, action, danger = false }: Question): Promise<boolean> {
  let agreed = false;
  await openDialog({
    title,
    plain: true,
    content: ({ close }) => {
      const agree = (): void => {
        agreed = true;
        close();
      };
      return html`
        <p>${message}</p>
        <div class="dialog-actions">
          <button class="button" ?autofocus=${danger} @click=${close}>Cancel</button>
          <button class="button primary ${danger ? 'danger' : ''}" ?autofocus=${!danger} @click=${agree}>
            ${action}
          </button>
        </div>
      `;
    },
  }).closed;
  return agreed;
}

export function noticeDialog(title: string, ...paragraphs: string[]): Promise<void> {
  return openDialog({
    title,
    plain: true,
    content: ({ close }) => html`
      ${paragraphs.map((paragraph) => html`<p>${paragraph}</p>`)}
      <div class="dialog-actions"><button class="button primary" autofocus @click=${close}>OK</button></div>
    `,
  }).closed;
}
