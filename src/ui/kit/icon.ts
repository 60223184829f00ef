// Shows a lucide icon in a template: `icon(Bus)`.

import { html, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { createElement, type IconNode } from 'lucide';

/** As large as the text around it, and hidden from screen readers: label the button, not the icon. */
export function icon(shape: IconNode): TemplateResult {
  return html`${guard([shape], () => createElement(shape, { class: 'icon', 'aria-hidden': 'true' }))}`;
}
