// Short messages that appear under the top bar and go by themselves.

import { html, render } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { CircleAlert, CircleCheck, Info } from 'lucide';
import { icon } from './icon.ts';

export type ToastKind = 'info' | 'success' | 'error';

interface Toast {
  message: string;
  kind: ToastKind;
}

const ICONS = { info: Info, success: CircleCheck, error: CircleAlert };
const MAX_SHOWN = 3;
const BASE_MS = 2500;
const READING_MS_PER_LETTER = 55;

let toasts: Toast[] = [];
let stack: HTMLElement | undefined;

/** A message that is already showing is renewed, not repeated. */
export function toast(message: string, kind: ToastKind = 'info'): void {
  const added = { message, kind };
  show([...toasts.filter((shown) => shown.message !== message), added].slice(-MAX_SHOWN));
  setTimeout(
    () => show(toasts.filter((shown) => shown !== added)),
    BASE_MS + message.length * READING_MS_PER_LETTER,
  );
}

function show(next: Toast[]): void {
  toasts = next;
  stack ??= createStack();
  render(
    repeat(toasts, ({ message }) => message, toastView),
    stack,
  );
  // Showing a popover anew lifts it above any dialog opened since.
  stack.togglePopover(false);
  stack.togglePopover(toasts.length > 0);
}

function toastView({ message, kind }: Toast): unknown {
  return html`<div class="toast surface" data-kind=${kind} role=${kind === 'error' ? 'alert' : 'status'}>
    ${icon(ICONS[kind])}<span>${message}</span>
  </div>`;
}

function createStack(): HTMLElement {
  const element = document.createElement('div');
  element.className = 'toasts';
  element.popover = 'manual';
  return document.body.appendChild(element);
}
