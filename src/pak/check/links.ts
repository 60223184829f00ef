// Checks objects against each other: the names that they refer to, and the trade in each good.

import { DEFAULT_RETIRED } from '../format.ts';
import { labelOf, placeOf, type Entry } from '../project/entry.ts';
import {
  ANY_VEHICLE,
  MAIL,
  NO_GOOD,
  PASSENGERS,
  type Dated,
  type ObjectKind,
  type PakObject,
} from '../types/index.ts';
import { finding, type Finding, type Rule } from './findings.ts';
import { respell } from './spelling.ts';
import { describeYears, gapsIn, mergeSpans, tradesOf, type Trade } from './timeline.ts';

const MANDATORY_GOODS = [PASSENGERS, MAIL, NO_GOOD];
const ADD_ON_HINT = 'or check these files over the pakset that they add to';

type Reference = [key: string, kind: ObjectKind, name: string | null | undefined];

function listed(stem: string, kind: ObjectKind, names: (string | null)[] = []): Reference[] {
  return names.map((name, index) => [`${stem}[${index}]`, kind, name]);
}

function referencesOf(object: PakObject): Reference[] {
  switch (object.type) {
    case 'vehicle':
      return [
        ['freight', 'good', object.good],
        ['smoke', 'smoke', object.smoke],
        ...listed(
          'freightimagetype',
          'good',
          object.loadedImages.map(({ good }) => good),
        ),
        ...listed('constraint[prev]', 'vehicle', object.leaders),
        ...listed('constraint[next]', 'vehicle', object.trailers),
        ...listed('upgrade', 'vehicle', object.extended?.upgrades),
      ];
    case 'factory':
      return [
        ['smoke', 'smoke', object.smoke?.smoke],
        ...listed(
          'inputgood',
          'good',
          object.inputs.map(({ good }) => good),
        ),
        ...listed(
          'outputgood',
          'good',
          object.outputs.map(({ good }) => good),
        ),
        ...listed(
          'fields',
          'field',
          object.fields?.classes.map(({ field }) => field),
        ),
        ...listed('upgrade', 'factory', object.extended?.upgrades),
      ];
    case 'tunnel':
      return [['way', 'way', object.way]];
    case 'bridge':
      return [['way', 'way', object.extended?.way]];
    default:
      return [];
  }
}

/** `all` holds the entries' objects and those of the pakset under them. Nothing is said of years before `fromYear`. */
export function checkLinks(entries: Entry[], all: PakObject[], fromYear: number): Finding[] {
  const trades = tradesOf(all).filter(({ good }) => good.name !== NO_GOOD);
  const byObject = new Map(entries.map((entry) => [entry.object, entry]));
  return [
    ...checkReferences(entries, all),
    ...checkMandatoryGoods(entries, all),
    ...trades.flatMap((trade) => checkTrade(trade, byObject, fromYear)),
  ];
}

function checkReferences(entries: Entry[], all: PakObject[]): Finding[] {
  const known = new Set(all.map(labelOf));
  for (const name of MANDATORY_GOODS) known.add(`good ${name}`);
  known.add(`vehicle ${ANY_VEHICLE}`);
  // Authors write these for no smoke, and get none.
  for (const name of ['-1', 'none', 'None']) known.add(`smoke ${name}`);
  const cures = new Map<string, string>();
  return entries.flatMap((entry) =>
    referencesOf(entry.object).flatMap(([key, kind, name]) => {
      const label = `${kind} ${name}`;
      if (!name || known.has(label)) return [];
      const names = (): string[] =>
        [...known]
          .filter((other) => other.startsWith(`${kind} `))
          .map((other) => other.slice(kind.length + 1));
      const cure = cures.get(label) ?? respell(name, names(), `Add that ${kind}, ${ADD_ON_HINT}`);
      cures.set(label, cure);
      const cause = `${entry.object.name} refers to the ${kind} "${name}", which does not exist`;
      return finding(placeOf(entry, key), 'missing-reference', cause, cure);
    }),
  );
}

/** Files without any good or ground are plainly an add-on. */
function checkMandatoryGoods(entries: Entry[], all: PakObject[]): Finding[] {
  const blamed = ['good', 'ground'].flatMap(
    (type) => entries.find(({ object }) => object.type === type) ?? [],
  );
  if (blamed.length === 0) return [];
  return MANDATORY_GOODS.filter(
    (name) => !all.some((good) => good.type === 'good' && good.name === name),
  ).map((name) => {
    const cause = `No game starts without a good called exactly "${name}"`;
    return finding(placeOf(blamed[0], 'obj'), 'mandatory-good', cause, `Add it, ${ADD_ON_HINT}`);
  });
}

function checkTrade(
  { good, makers, users, carriers }: Trade,
  own: Map<PakObject, Entry>,
  fromYear: number,
): Finding[] {
  const blamed = [good, ...makers, ...users].map((object) => own.get(object)).find(Boolean);
  if (!blamed) return [];
  const findings: Finding[] = [];
  const outside: Dated[] = [
    { introduced: 0, retired: fromYear * 12 },
    { introduced: DEFAULT_RETIRED, retired: Infinity },
  ];
  const check = (rule: Rule, needed: Dated[], covered: Dated[], cause: string, cure: string): void => {
    const gaps = gapsIn(needed, [...covered, ...outside]);
    if (covered.length > 0 && gaps.length === 0) return;
    const when = covered.length === 0 ? '' : ` ${gaps.map(describeYears).join(' and ')}`;
    findings.push(finding(placeOf(blamed, 'name'), rule, cause + when, cure));
  };

  const [made, used] = [makers, users].map((factories) => factories.map(({ building }) => building));
  const fromTowns = good.name === PASSENGERS || good.name === MAIL;
  if (!fromTowns) {
    const cure = 'Add such a factory, or widen the years of one';
    check('good-unmade', used, made, `No factory makes ${good.name}`, cure);
    check('good-unused', made, used, `No factory uses ${good.name}`, cure);
  }
  const served = mergeSpans(carriers);
  const traded = fromTowns
    ? [{ introduced: served[0]?.introduced ?? 0, retired: served.at(-1)?.retired ?? 0 }]
    : gapsIn(made, gapsIn(made, used));
  const cure = 'Add a vehicle for it or its category, or widen the years of one';
  check('good-uncarried', traded, carriers, `No vehicle can carry ${good.name}`, cure);
  return findings;
}
