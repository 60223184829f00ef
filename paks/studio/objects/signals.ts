/** Signals for every kind of track: semaphores at first, colour lights later. A plate tells their kinds apart. */
import { sign } from '../forms/sign.ts';
import * as M from '../kit/materials.ts';
import type { Entry, Stats } from '../output/entry.ts';
import type { Material, Model } from '../render/model.ts';

interface Kind {
  name: string;
  title: string;
  german: string;
  stats: Stats;
  states: number;
  plate?: Material;
}

const BLOCK: Kind = {
  name: 'signal',
  title: 'block signal',
  german: 'Blocksignal',
  stats: { is_signal: 1, cost: 250 },
  states: 2,
};
const CHOOSE: Kind = {
  name: 'choose_signal',
  title: 'choose signal',
  german: 'Gleiswahlsignal',
  stats: { is_signal: 1, free_route: 1, cost: 900 },
  states: 2,
  plate: M.paint(0x2f7fd6),
};
const ALL_KINDS: Kind[] = [
  BLOCK,
  CHOOSE,
  {
    name: 'pre_signal',
    title: 'pre-signal',
    german: 'Vorsignal',
    stats: { is_presignal: 1, cost: 400 },
    states: 3,
    plate: M.YELLOW,
  },
  {
    name: 'priority_signal',
    title: 'priority signal',
    german: 'Vorrangsignal',
    stats: { is_prioritysignal: 1, cost: 500 },
    states: 3,
    plate: M.paint(0xa64fc0),
  },
  {
    name: 'long_signal',
    title: 'long-block signal',
    german: 'Langblocksignal',
    stats: { is_longblocksignal: 1, cost: 500 },
    states: 2,
    plate: M.TRIM,
  },
];
const ASPECTS = [M.RED_LAMP, M.GREEN_LAMP, M.HEADLAMP];

/** Arms and lamps show on both sides, so that the aspect can be read in every rotation. */
function semaphore(m: Model, state: number): void {
  m.box(M.TRIM, 0, 0, 0, 0.34, 0.34, 5.6);
  m.box(M.IRON, 0, 0, 0, 0.42, 0.42, 1);
  m.ball(M.RED, 0, 0, 5.75, 0.22);
  m.box(ASPECTS[state], -0.35, 0, 4.2, 0.55, 0.55, 0.55);
  const angle = [0, 0.9, 0.45][state];
  const on = (length: number): [number, number, number] => [
    length * Math.cos(angle),
    0,
    5 + length * Math.sin(angle),
  ];
  m.bar(M.RED, on(0), on(2), 0.42);
  m.bar(M.TRIM, on(1.2), on(1.55), 0.46);
}

function colourLight(m: Model, state: number): void {
  m.box(M.CONCRETE, 0, 0, 0, 0.7, 0.7, 0.4);
  m.box(M.STEEL, 0, 0, 0, 0.28, 0.28, 4);
  m.box(M.IRON, 0, 0, 3.6, 1.1, 0.4, 2);
  m.box(ASPECTS[state], 0, 0, [3.75, 4.85, 4.3][state], 0.7, 0.6, 0.62);
}

interface Family {
  prefix: string;
  title: string;
  german: string;
  stats: Stats;
  head(m: Model, state: number): void;
}

function signals(family: Family, kinds: Kind[]): Entry[] {
  return kinds.map(({ name, title, german, stats, states, plate }) =>
    sign({
      name: `${family.prefix}_${name}`,
      title: `${family.title} ${title}`,
      german: `${family.german}-${german}`,
      stats: { ...family.stats, ...stats },
      states,
      model(m, state) {
        family.head(m, state);
        if (plate) m.alongY(plate, -0.25, 0.25, [0, 1.7, 0.85, 2.5, 0, 3.3, -0.85, 2.5]);
      },
    }),
  );
}

export const SIGNALS: Entry[] = [
  ...signals(
    {
      prefix: 'semaphore',
      title: 'Semaphore',
      german: 'Form',
      stats: { waytype: 'track', intro_year: 1800, retire_year: 1955 },
      head: semaphore,
    },
    ALL_KINDS,
  ),
  ...signals(
    {
      prefix: 'rail',
      title: 'Colour-light',
      german: 'Licht',
      stats: { waytype: 'track', intro_year: 1955 },
      head: colourLight,
    },
    ALL_KINDS,
  ),
  ...[
    {
      prefix: 'narrow',
      title: 'Narrow-gauge',
      german: 'Schmalspur',
      stats: { waytype: 'narrowgauge_track', intro_year: 1850 },
      head: semaphore,
    },
    {
      prefix: 'tram',
      title: 'Tram',
      german: 'Straßenbahn',
      stats: { waytype: 'tram_track', intro_year: 1850 },
      head: colourLight,
    },
    {
      prefix: 'monorail',
      title: 'Monorail',
      german: 'Einschienenbahn',
      stats: { waytype: 'monorail_track', intro_year: 1960 },
      head: colourLight,
    },
    {
      prefix: 'maglev',
      title: 'Maglev',
      german: 'Magnetbahn',
      stats: { waytype: 'maglev_track', intro_year: 2005 },
      head: colourLight,
    },
  ].flatMap((family) => signals(family, [BLOCK, CHOOSE])),
];
