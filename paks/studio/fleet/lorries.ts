/** Carts and lorries: five generations, each with a body for every kind of freight. */
import { freightBody, type Age, type Freight } from '../kit/freight-bodies.ts';
import * as M from '../kit/materials.ts';
import { cab, coachman, horses } from '../kit/road-parts.ts';
import { archedRoof, lamps, shell, wheels } from '../kit/running-gear.ts';
import type { Entry } from '../output/entry.ts';
import type { Model } from '../render/model.ts';
import { fleetOf, type Design, type Names } from './design.ts';

const lorry = fleetOf('road');
const BAGS_A_TONNE = 3;

const BODIES: Record<Freight, Names> = {
  mail: ['post_van', 'post van', 'Postwagen'],
  piece: ['box_lorry', 'van', 'Kastenwagen'],
  bulk: ['bulk_lorry', 'tipper', 'Kipper'],
  long: ['timber_lorry', 'timber carrier', 'Langholzwagen'],
  liquid: ['tanker', 'tanker', 'Tankwagen'],
  cooled: ['cold_lorry', 'cold van', 'Kühlwagen'],
};

/** `front` builds all but the body, which ends `cabLength` behind the nose. */
function generation(
  [prefix, make, german]: Names,
  { payload, cabLength, age, ...design }: Design & { payload: number; cabLength: number; age: Age },
  front: (m: Model, nose: number) => void,
): Entry[] {
  const nose = (design.length ?? 8) / 2 - 0.1;
  return (Object.keys(BODIES) as Freight[]).map((freight) => {
    const body = BODIES[freight];
    const load: Design['load'] = [freight, freight === 'mail' ? payload * BAGS_A_TONNE : payload];
    return lorry(
      [`${prefix}_${body[0]}`, `${make} ${body[1]}`, `${german}-${body[2]}`],
      { ...design, load },
      (m, good) => {
        front(m, nose);
        freightBody(m, freight, age, [-nose, nose - cabLength], good);
      },
    );
  });
}

export const LORRIES: Entry[] = [
  generation(
    ['horse', 'Horse-drawn', 'Pferde'],
    { years: [1830, 1915], drive: ['bio', 3], kmh: 16, tonnes: 2, payload: 5, cabLength: 4.2, age: 'timber' },
    (m, nose) => {
      horses(m, nose);
      wheels(m, [-0.5, -2.9], 0.62, 1.36, M.YELLOW);
      coachman(m, 0.1, 1.9);
    },
  ),
  generation(
    ['steam', 'Steam', 'Dampf'],
    {
      years: [1880, 1925],
      drive: ['steam', 32],
      kmh: 28,
      tonnes: 6,
      payload: 10,
      cabLength: 3.1,
      age: 'timber',
    },
    (m, nose) => {
      wheels(m, [nose - 1, 1.6 - nose], 0.65, 1.34, M.RED);
      m.box(M.IRON, 0, 0, 0.6, 1.7, 2 * nose - 1, 0.5);
      m.cylinder(M.COMPANY, [0, nose - 2, 1.55], [0, nose, 1.55], 0.62);
      m.lathe(M.IRON, 0, nose - 0.5, [0.26, 2, 0.22, 3.5], 8);
      m.lathe(M.BRASS, 0, nose - 0.5, [0.24, 3.4, 0.4, 3.75, 0, 3.7], 8);
      coachman(m, nose - 2.5, 1.7);
      archedRoof(m, M.IRON, [nose - 3.1, nose - 1], 2.2, 2.85);
    },
  ),
  generation(
    ['early', 'Drayman', 'Rollkutscher'],
    {
      years: [1905, 1965],
      drive: ['diesel', 55],
      kmh: 50,
      tonnes: 3,
      length: 7,
      payload: 8,
      cabLength: 2.95,
      age: 'riveted',
    },
    (m, nose) => cab(m, nose, false),
  ),
  generation(
    ['modern', 'Haulmaster', 'Fernlast'],
    {
      years: [1955, 2040],
      drive: ['diesel', 170],
      kmh: 90,
      tonnes: 7,
      payload: 16,
      cabLength: 2.25,
      age: 'welded',
    },
    (m, nose) => cab(m, nose, true),
  ),
  generation(
    ['battery', 'Voltline', 'Akku'],
    {
      years: [2020],
      drive: ['battery', 260],
      kmh: 100,
      tonnes: 11,
      length: 10,
      payload: 26,
      cabLength: 2.6,
      age: 'welded',
    },
    (m, nose) => {
      wheels(m, [nose - 1.4, nose - 4, 1.1 - nose, 2.3 - nose], 0.55, 1.24);
      shell(m, M.paint(0x6fbf5a), [2.9 - nose, nose - 2], 2.2, [0.4, 1.1]);
      m.alongX(M.TRIM, -1.15, 1.15, [nose - 2.5, 0.4, nose, 0.4, nose, 1.6, nose - 0.8, 3, nose - 2.5, 3.4]);
      m.alongX(M.GLASS, -1.18, 1.18, [
        nose - 1.7,
        1.9,
        nose - 0.05,
        1.75,
        nose - 0.65,
        2.85,
        nose - 1.7,
        2.85,
      ]);
      shell(m, M.COMPANY, [nose - 2.5, nose + 0.04], 2.4, [0.9, 1.4]);
      lamps(m, nose, 0.05 - nose, 0.55, 0.8);
    },
  ),
].flat();
