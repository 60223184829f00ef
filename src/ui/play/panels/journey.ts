// The journey planner: click two places, and see how a passenger would travel between them, or why not.

import { html, nothing, type TemplateResult } from 'lit-html';
import { ArrowLeftRight, Footprints, Signpost } from 'lucide';
import type { Highlight } from '../../../render/map-view-types.ts';
import type { JourneyLeg, JourneyView, Obstacle, Place } from '../../../worker/protocol.ts';
import { formatPercent } from '../../kit/format.ts';
import { icon } from '../../kit/icon.ts';
import type { Activity, Play, Stopper } from '../context.ts';
import { MAP_COLOURS } from '../map-colours.ts';
import type { Marker } from '../markers.ts';
import { classChoices, formatDuration } from '../people-words.ts';
import type { Pointer, Tool } from '../tools/tool.ts';
import { vehicleIcon } from '../words.ts';
import type { Panel } from './frame.ts';
import { button, chips, facts, figures, link, note, section, select } from './parts.ts';

const EXPLANATIONS: Record<Obstacle, string> = {
  noStop: 'No stop for passengers is within reach of A.',
  noStopThere: 'No stop for passengers is within reach of B.',
  noRoute: 'Both places have a stop, but no lines with passenger vehicles join them.',
  tooDear: 'The lines on the way have no seats that this class can afford.',
  crowded: 'There is a route, but the stop at A is full.',
  tooSlow: 'The journey takes longer than anyone will bear.',
};
const RIDE_COLOURS = [MAP_COLOURS.route, MAP_COLOURS.catchment, MAP_COLOURS.supplier];

export function openJourney(play: Play, panel: Panel): void {
  const planner = new Planner(play, panel);
  const { state } = play;
  const activity: Activity = { kind: 'pick', tool: planner };
  state.setState({ activity });
  panel.own(
    state.subscribe((now) => {
      if (now.activity.kind === 'inspect') state.setState({ activity });
    }),
  );
  panel.own(() => {
    planner.stopAsking();
    if (state.getState().activity === activity) state.setState({ activity: { kind: 'inspect' } });
  });
  planner.ask();
}

function placeUnder({ thing, ground }: Pointer): Place | null {
  return thing?.kind === 'building' ? thing.at : ground;
}

class Planner implements Tool {
  stopAsking: Stopper = () => {};
  private readonly play: Play;
  private readonly panel: Panel;
  private ends: Place[] = [];
  private travelClass = 0;

  constructor(play: Play, panel: Panel) {
    this.play = play;
    this.panel = panel;
  }

  hover(pointer: Pointer | null): void {
    this.play.session.view.setCursor(pointer && placeUnder(pointer));
  }

  release(pointer: Pointer): void {
    const place = placeUnder(pointer);
    if (!place) return;
    this.ends = this.ends.length === 1 ? [this.ends[0], place] : [place];
    this.ask();
  }

  dispose(): void {
    this.hover(null);
  }

  ask(): void {
    const [from, to] = this.ends;
    this.stopAsking();
    if (!to) return this.draw(undefined);
    const query = { kind: 'journey', from, to, travelClass: this.travelClass } as const;
    this.stopAsking = this.play.poll(query, (journey) => this.draw(journey));
  }

  /** Undefined until both places have been clicked. */
  private draw(journey: JourneyView | null | undefined): void {
    const { play, panel, ends } = this;
    const classes = classChoices(play.session);
    const chooseClass = (travelClass: number): void => {
      this.travelClass = travelClass;
      this.ask();
    };
    const swap = (): void => {
      this.ends.reverse();
      this.ask();
    };
    const prompts = ['Click where the passenger starts.', 'Now click where they want to go.'];
    play.session.view.setHighlights(panel.key, journey ? highlightsOf(journey, ends) : []);
    play.markers.set(
      panel.key,
      ends.map((at, index): Marker => ({ at, text: 'AB'[index], tone: journey?.obstacle ? 'bad' : 'good' })),
    );
    panel.draw({
      title: 'Journey',
      icon: Signpost,
      body: [
        classes.length > 1 ? select('Class', classes, this.travelClass, chooseClass) : nothing,
        journey === undefined ? note('info', prompts[ends.length]) : nothing,
        journey === null ? note('info', 'Nobody lives in this world yet.') : nothing,
        journey
          ? [account(play, journey), html`<p class="muted">Click the map to plan another.</p>`]
          : nothing,
      ],
      footer: journey && button('The way back', swap, { icon: ArrowLeftRight }),
    });
  }
}

function highlightsOf({ legs }: JourneyView, ends: Place[]): Highlight[] {
  let rides = 0;
  return [
    { tiles: ends, colour: MAP_COLOURS.chosen, style: 'area' },
    ...legs.map(({ path, line }): Highlight => {
      const colour = line ? RIDE_COLOURS[rides++ % RIDE_COLOURS.length] : MAP_COLOURS.chosen;
      return { tiles: path, colour, style: 'route' };
    }),
  ];
}

function account(play: Play, { obstacle, legs, walks, times, nearStart, nearEnd }: JourneyView): unknown {
  const orNone = (seconds: number | null): string => (seconds === null ? 'No way' : formatDuration(seconds));
  return [
    obstacle ? note('danger', EXPLANATIONS[obstacle]) : nothing,
    walks ? note('info', 'These places are so close that people walk.', Footprints) : nothing,
    times
      ? figures(
          ['By your lines', orNone(times.transit)],
          ['On foot', orNone(times.walking)],
          ['By car', orNone(times.driving)],
        )
      : nothing,
    legs.length > 0
      ? html`<ol class="journey">
          ${legs.filter(({ seconds }) => seconds !== 0).map((leg) => legRow(play, leg))}
        </ol>`
      : [
          section('Stops near A', chips(play, nearStart, 'None.')),
          section('Stops near B', chips(play, nearEnd, 'None.')),
        ],
    times && legs.length > 0
      ? section(
          'Who accepts a journey this long',
          facts(
            ['Commuters', formatPercent(times.willing.commuting)],
            ['Visitors', formatPercent(times.willing.visiting)],
          ),
        )
      : nothing,
  ];
}

function legRow(play: Play, { line, mode, to, waitSeconds, seconds }: JourneyLeg): TemplateResult {
  return html`<li>
    ${icon(line ? vehicleIcon(mode) : Footprints)}
    <span class="wish">
      <span>${line ? link(play, line) : 'Walk'} to ${to ? link(play, to) : 'B'}</span>
      ${waitSeconds === null ? nothing : html`<small class="muted">after waiting ${formatDuration(waitSeconds)}</small>`}
    </span>
    <span class="number">${seconds ? formatDuration(seconds) : ''}</span>
  </li>`;
}
