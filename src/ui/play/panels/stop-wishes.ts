// The part of a stop's panel that says who could not travel, and where they wanted to go.

import { html, nothing, type TemplateResult } from 'lit-html';
import type { StopView, WishView } from '../../../worker/protocol.ts';
import { formatNumber } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { OBSTACLE_WORDS } from '../people-words.ts';
import { nameOf } from '../words.ts';
import { link, section } from './parts.ts';

const WISHES_SHOWN = 6;
const WHO = { commuting: 'commuter', visiting: 'visitor' };

function wishRow(play: Play, { amount, purpose, obstacle, to, at }: WishView): TemplateResult {
  const place =
    to.kind === 'sight'
      ? html`<button class="link" @click=${() => play.session.view.lookAt(at)}>
          ${nameOf(play.session, to.name)}
        </button>`
      : link(play, to);
  return html`<li>
    <span class="number">${formatNumber(amount)}</span>
    <span class="wish">
      <span>${WHO[purpose]}${amount === 1 ? '' : 's'} for ${place}</span>
      <small class="muted">${OBSTACLE_WORDS[obstacle]}</small>
    </span>
  </li>`;
}

export function wishesSection(play: Play, { wishes, months }: StopView): TemplateResult | typeof nothing {
  if (wishes.length === 0) return nothing;
  const shown = wishes.slice(0, WISHES_SHOWN);
  const all = months
    .slice(0, 2)
    .reduce((total, { noRoute, crowded, tooSlow }) => total + noRoute + crowded + tooSlow, 0);
  const others = all - shown.reduce((total, { amount }) => total + amount, 0);
  return section(
    'Left behind this month and last',
    html`<div class="cargo well">
      <ul>
        ${shown.map((wish) => wishRow(play, wish))}
      </ul>
      ${others > 0 ? html`<span class="muted">and ${formatNumber(others)} more</span>` : nothing}
    </div>`,
  );
}
