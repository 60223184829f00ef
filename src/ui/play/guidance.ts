// The checklist of first steps, and the notice of convoys that are stuck.

import { html, nothing, render, type TemplateResult } from 'lit-html';
import { Circle, CircleCheck, CircleDot, TriangleAlert, X } from 'lucide';
import type { Link, MilestonesView } from '../../worker/protocol.ts';
import { formatCount } from '../kit/format.ts';
import { icon } from '../kit/icon.ts';
import { setSpeed } from './actions.ts';
import type { Play, Stopper } from './context.ts';
import { startBuilding } from './offers.ts';
import { button, iconButton } from './panels/parts.ts';
import { togglePreference } from './preferences.ts';

interface Step {
  reached: keyof MilestonesView;
  title: string;
  advice: string;
  shortcut: string;
  run(play: Play): unknown;
}

const STEPS: Step[] = [
  {
    reached: 'stops',
    title: 'Build some bus stops',
    advice: 'Put four or five on the streets of a large town, each where it reaches many people of its own.',
    shortcut: 'Take a bus stop',
    run: (play) => startBuilding(play, 'road', 'stop'),
  },
  {
    reached: 'line',
    title: 'Join them in a line',
    advice:
      'Two stops seldom pay; four or more do. When you have enough, click them in the order of a round trip.',
    shortcut: 'Start a line',
    run: (play) => play.show({ kind: 'schedule' }),
  },
  {
    reached: 'convoy',
    title: 'Buy a bus',
    advice: 'Choose one, and the game offers to build the depot that it needs.',
    shortcut: 'Get a bus',
    async run(play) {
      const [line] = await play.session.query({ kind: 'lines' });
      if (line) play.show({ kind: 'shop', mode: line.mode, line: line.link.id });
    },
  },
  {
    reached: 'fare',
    title: 'Earn your first fare',
    advice: 'Passengers pay when they get off.',
    shortcut: 'Speed up time',
    run: (play) => setSpeed(play, 10),
  },
  {
    reached: 'freight',
    title: 'Deliver some freight',
    advice:
      'Find a mine and its buyer. Give each a stop that takes freight, join them by road or rail, and run a line.',
    shortcut: 'Find a mine',
    run: (play) => play.show({ kind: 'list', of: 'factories' }),
  },
];

export function mountGuidance(play: Play, element: HTMLElement): Stopper {
  let milestones: MilestonesView | null = null;
  /** A company that had taken every step before this sitting needs no checklist. */
  let seasoned: boolean | undefined;
  let lost: Link<'convoy'>[] = [];
  let visits = 0;

  function draw(): void {
    const wanted = play.state.getState().preferences.firstSteps && !seasoned;
    const visit = (): void => void visitConvoy(play, lost[visits++ % lost.length]);
    render([wanted && milestones ? checklist(play, milestones) : nothing, notice(lost, visit)], element);
  }

  const stoppers = [
    play.poll({ kind: 'milestones' }, (answer) => {
      milestones = answer;
      seasoned ??= STEPS.every(({ reached }) => answer[reached]);
      draw();
    }),
    play.poll({ kind: 'stuckConvoys' }, (answer) => {
      lost = answer;
      draw();
    }),
    play.state.subscribe(({ preferences }, before) => {
      if (preferences.firstSteps === before.preferences.firstSteps) return;
      seasoned = false;
      draw();
    }),
  ];
  return () => stoppers.forEach((stop) => stop());
}

function checklist(play: Play, milestones: MilestonesView): TemplateResult {
  const current = STEPS.find(({ reached }) => !milestones[reached]);
  const item = (step: Step): TemplateResult => {
    const done = milestones[step.reached];
    const help = html`<p class="muted">${step.advice}</p>
      ${button(step.shortcut, () => step.run(play), { look: 'small' })}`;
    return html`<li ?data-done=${done} aria-current=${step === current ? 'step' : nothing}>
      ${icon(done ? CircleCheck : step === current ? CircleDot : Circle)}
      <div>
        <span>${step.title}${done ? html`<span class="visually-hidden">: done</span>` : nothing}</span>
        ${step === current ? help : nothing}
      </div>
    </li>`;
  };
  return html`<section class="first-steps surface" aria-label="First steps">
    <header>
      <h2>First steps</h2>
      ${iconButton('Hide first steps', X, () => togglePreference(play, 'firstSteps'))}
    </header>
    <ol>
      ${STEPS.map(item)}
    </ol>
    ${current ? nothing : html`<p>You are in business. Lines that share a stop feed each other, so keep growing.</p>`}
  </section>`;
}

function notice(lost: Link<'convoy'>[], visit: () => void): unknown {
  if (lost.length === 0) return nothing;
  const who = lost.length === 1 ? `${lost[0].name} is` : `${formatCount(lost.length, 'convoy')} are`;
  return html`<button class="notice surface" @click=${visit}>
    ${icon(TriangleAlert)}<span>${who} stuck</span>
  </button>`;
}

async function visitConvoy(play: Play, link: Link<'convoy'>): Promise<void> {
  const convoy = await play.session.query({ kind: 'convoy', id: link.id });
  if (!convoy) return;
  play.session.view.lookAt(convoy.at);
  play.show(link);
}
