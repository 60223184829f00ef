// A dot in the colour that something has on the map.

import { html, type TemplateResult } from 'lit-html';
import { styleMap } from 'lit-html/directives/style-map.js';

export function swatch(colour = 0x808080): TemplateResult {
  const background = `#${colour.toString(16).padStart(6, '0')}`;
  return html`<span class="colour-dot" style=${styleMap({ background })}></span>`;
}
