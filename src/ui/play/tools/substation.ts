// The tool that builds substations, and says beforehand what each would serve.

import { html, nothing } from 'lit-html';
import { Zap } from 'lucide';
import type { Command, Outcome } from '../../../worker/protocol.ts';
import { icon } from '../../kit/icon.ts';
import type { Play } from '../context.ts';
import { nameOfLink } from '../words.ts';
import { StrokeTool, type Extras, type Stroke } from './stroke.ts';
import type { Tool } from './tool.ts';

export function substationTool(play: Play): Tool {
  const { session } = play;

  async function extras({ to: at }: Stroke): Promise<Extras> {
    const [first, ...others] = await session.query({ kind: 'substationChoices', at });
    if (!first) return {};
    const alternatives = others.map((each) => nameOfLink(session, each)).join(' or ');
    return {
      note: html`<p>${icon(Zap)}<span>Connects ${nameOfLink(session, first)}</span></p>
        ${alternatives ? html`<p class="muted">You can then switch it to ${alternatives}.</p>` : nothing}`,
    };
  }

  /** Where there is a choice, the panel that offers it opens at once. */
  async function apply(command: Command): Promise<Outcome> {
    const outcome = await play.apply(command);
    if (outcome.refusal || command.kind !== 'buildSubstation') return outcome;
    const choices = await session.query({ kind: 'substationChoices', at: command.at });
    if (choices.length > 1) play.show({ kind: 'power', at: command.at });
    return outcome;
  }

  const inTowns = session.pakset.catalog.rules === 'extended' ? ', or within a town' : '';
  return new StrokeTool(
    { ...play, apply },
    {
      title: 'Substation',
      click: 'applies',
      command: ({ to: at }) => ({ kind: 'buildSubstation', at }),
      hint: () =>
        `Click beside a power station or factory${inTowns}. Then join substations with a power line.`,
      extras,
    },
  );
}
