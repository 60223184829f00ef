// The parts of a tile's panel that can be changed: a private sign's companies and a traffic light's timings.

import { html, nothing, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import type { CompanyId, Place, SignView } from '../../../worker/protocol.ts';
import type { Play } from '../context.ts';
import { nameOf } from '../words.ts';
import { facts, section } from './parts.ts';

const LONGEST_GREEN = 255;

export function signSettings(play: Play, at: Place, sign: SignView): unknown {
  const name = nameOf(play.session, sign.type);
  if (sign.companies) return section(`${name}: who may pass`, admissions(play, at, sign, sign.companies));
  return sign.green ? section(`${name}: seconds of green`, timings(play, at, sign, sign.green)) : nothing;
}

function admissions(play: Play, at: Place, { mode, mine }: SignView, admitted: CompanyId[]): unknown {
  return play.session.status.getState().companies.map((name, id) => {
    if (name === null) return nothing;
    const isAdmitted = admitted.includes(id);
    const companies = isAdmitted ? admitted.filter((other) => other !== id) : [...admitted, id];
    return html`<label class="admission">
      <input
        type="checkbox"
        ?disabled=${!mine}
        .checked=${live(isAdmitted)}
        @change=${() => play.perform({ kind: 'setSign', at, mode, companies })}
      />
      ${name}
    </label>`;
  });
}

function timings(
  play: Play,
  at: Place,
  { mode, mine }: SignView,
  green: NonNullable<SignView['green']>,
): unknown {
  const field = (axis: keyof typeof green, label: string): [string, TemplateResult] => {
    const change = (event: Event): void => {
      const input = event.target as HTMLInputElement;
      if (!input.reportValidity()) return;
      void play.perform({ kind: 'setSign', at, mode, green: { ...green, [axis]: input.valueAsNumber } });
    };
    return [
      label,
      html`<input
        type="number"
        required
        min="1"
        max=${LONGEST_GREEN}
        aria-label=${label}
        ?disabled=${!mine}
        .value=${String(green[axis])}
        @change=${change}
      />`,
    ];
  };
  // North lies towards the upper right until the view is turned.
  const [northSouth, eastWest] = play.session.view.camera.rotation % 2 === 0 ? '⤢⤡' : '⤡⤢';
  return facts(field('northSouth', `North–south ${northSouth}`), field('eastWest', `East–west ${eastWest}`));
}
