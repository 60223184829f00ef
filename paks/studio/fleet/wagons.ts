/** Goods wagons: three generations on standard gauge and one on narrow, each for every kind of freight. */
import { freightBody, type Age, type Freight } from '../kit/freight-bodies.ts';
import { BOGIES } from '../kit/rail-parts.ts';
import { underframe } from '../kit/running-gear.ts';
import type { Entry } from '../output/entry.ts';
import { fleetOf, resized, type Design, type Names } from './design.ts';
import { NARROW_SCALE } from './light-rail.ts';

type Wagons = [Freight, payload: number, Names][];

function generation(design: Design, age: Age, wagons: Wagons, isNarrow = false): Entry[] {
  const wagon = fleetOf(isNarrow ? 'narrowgauge_track' : 'track');
  const scale = isNarrow ? NARROW_SCALE : 1;
  const length = (design.length ?? 8) / scale;
  return wagons.map(([freight, payload, names]) =>
    wagon(names, { ...design, load: [freight, payload] }, (m, good) =>
      resized(m, scale, (part) => {
        underframe(part, length, length < 8 ? [1.4 - length / 2, length / 2 - 1.4] : BOGIES);
        freightBody(part, freight, age, [0.35 - length / 2, length / 2 - 0.35], good);
      }),
    ),
  );
}

export const WAGONS: Entry[] = [
  generation({ years: [1840, 1910], kmh: 55, tonnes: 4, length: 5 }, 'timber', [
    ['piece', 8, ['sheeted_wagon', 'Sheeted wagon', 'Planwagen']],
    ['bulk', 10, ['chaldron_wagon', 'Chaldron wagon', 'Kohlenlore']],
    ['long', 10, ['bolster_wagon', 'Bolster wagon', 'Schemelwagen']],
    ['liquid', 8, ['cask_wagon', 'Cask wagon', 'Fasswagen']],
    ['cooled', 7, ['ice_wagon', 'Ice wagon', 'Eiswagen']],
  ]),
  generation({ years: [1890], kmh: 80, tonnes: 8, length: 6 }, 'riveted', [
    ['piece', 16, ['box_van', 'Box van', 'Gedeckter Güterwagen']],
    ['bulk', 20, ['coal_wagon', 'Open wagon', 'Offener Güterwagen']],
    ['long', 20, ['timber_wagon', 'Timber wagon', 'Rungenwagen']],
    ['liquid', 18, ['tank_wagon', 'Tank wagon', 'Kesselwagen']],
    ['cooled', 14, ['insulated_van', 'Insulated van', 'Wärmeschutzwagen']],
  ]),
  generation({ years: [1958], kmh: 120, tonnes: 16, twoWay: true }, 'welded', [
    ['piece', 34, ['sliding_wall_van', 'Sliding-wall van', 'Schiebewandwagen']],
    ['bulk', 42, ['hopper_wagon', 'Bogie hopper', 'Selbstentladewagen']],
    ['long', 40, ['bogie_flat', 'Bogie stake wagon', 'Drehgestell-Rungenwagen']],
    ['liquid', 40, ['bogie_tank', 'Bogie tank wagon', 'Drehgestell-Kesselwagen']],
    ['cooled', 30, ['refrigerator_van', 'Refrigerator van', 'Maschinenkühlwagen']],
  ]),
  generation(
    { years: [1850], kmh: 60, tonnes: 3, length: 4 },
    'riveted',
    [
      ['mail', 26, ['narrow_mail_van', 'Narrow-gauge mail van', 'Schmalspur-Postwagen']],
      ['piece', 8, ['narrow_van', 'Narrow-gauge van', 'Schmalspur-Güterwagen']],
      ['bulk', 10, ['narrow_tub', 'Narrow-gauge tub', 'Schmalspur-Lore']],
      ['long', 10, ['narrow_timber_wagon', 'Narrow-gauge timber wagon', 'Schmalspur-Rungenwagen']],
      ['liquid', 9, ['narrow_tank_wagon', 'Narrow-gauge tank wagon', 'Schmalspur-Kesselwagen']],
      ['cooled', 7, ['narrow_ice_van', 'Narrow-gauge ice van', 'Schmalspur-Kühlwagen']],
    ],
    true,
  ),
].flat();
