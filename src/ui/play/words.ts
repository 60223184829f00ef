// The game's things in a player's words, with their icons.

import {
  Building2,
  Bus,
  Factory,
  MapPin,
  Plane,
  Route,
  Ship,
  TrainFront,
  TramFront,
  Warehouse,
  type IconNode,
} from 'lucide';
import {
  ACCEPTS_FREIGHT,
  ACCEPTS_MAIL,
  ACCEPTS_PASSENGERS,
  MAIL,
  PASSENGERS,
  type ClimateBits,
  type GoodType,
  type Mode,
  type ObjectKind,
  type ObjectTypes,
} from '../../pak/types/index.ts';
import type { ConvoyState, FactoryGoods, FactoryView, Link, LinkKind } from '../../worker/protocol.ts';
import { formatCount, formatNumber } from '../kit/format.ts';
import type { Session } from '../session-types.ts';

export const LINK_ICONS: Record<LinkKind, IconNode> = {
  stop: MapPin,
  line: Route,
  convoy: Bus,
  town: Building2,
  factory: Factory,
  depot: Warehouse,
};

const VEHICLE_ICONS: Partial<Record<Mode, IconNode>> = {
  road: Bus,
  tram: TramFront,
  water: Ship,
  air: Plane,
};
const WAY_WORDS: Partial<Record<Mode, string>> = { road: 'road', water: 'waterway', air: 'taxiway' };

export function vehicleIcon(mode: Mode): IconNode {
  return VEHICLE_ICONS[mode] ?? TrainFront;
}

/** What a mode's vehicles run on. */
export function wayWord(mode: Mode): string {
  return WAY_WORDS[mode] ?? 'track';
}

export const STATE_WORDS: Record<ConvoyState, string> = {
  depot: 'Parked',
  leaving: 'Leaving',
  driving: 'Under way',
  blocked: 'Waiting',
  loading: 'Loading',
  noRoute: 'No route',
};

export const ACTIVITY_WORDS: Record<FactoryView['activity'], string> = {
  working: 'Working',
  noInput: 'No supplies',
  storeFull: 'Store full',
};

export function typeNamed<Kind extends ObjectKind>(
  session: Session,
  kind: Kind,
  name: string,
): ObjectTypes[Kind] {
  const found = session.pakset.catalog.objects[kind].find((object) => object.name === name);
  if (!found) throw new Error(`The pakset has no ${kind} named ${name}.`);
  return found;
}

/** Paksets' translations may hold line breaks, written as `\n`, and start in lower case; bare names run together. */
export function nameOf(session: Session, name: string): string {
  const translated = session.translate(name);
  const words = (translated === name ? name.replace(/([a-z]{2})([A-Z][a-z])/g, '$1 $2') : translated)
    .replace(/(\\n|\s)+/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function nameOfLink(session: Session, link: Link): string {
  return link.kind === 'factory' || link.kind === 'depot' ? nameOf(session, link.name) : link.name;
}

export function listOf(session: Session, names: string[]): string {
  return names.map((name) => nameOf(session, name)).join(', ');
}

/** "makes Steel; needs Coal, Iron ore" */
export function tradeOf(session: Session, { makes, needs }: FactoryGoods): string {
  const parts = [
    makes.length > 0 && `makes ${listOf(session, makes)}`,
    needs.length > 0 && `needs ${listOf(session, needs)}`,
  ];
  return parts.filter(Boolean).join('; ');
}

export function isFreight(good: string): boolean {
  return good !== PASSENGERS && good !== MAIL;
}

/** "40 t"; people have no unit. */
export function amountOf(session: Session, good: string, amount: number): string {
  const { unit } = typeNamed(session, 'good', good);
  const number = formatNumber(amount);
  return good === PASSENGERS || unit.trim() === '' ? number : `${number} ${session.translate(unit)}`;
}

/** Goods with the same key travel in the same vehicles. */
export function cargoKey(good: GoodType): string {
  return good.category > 0 ? `CATEGORY_${String(good.category).padStart(2, '0')}` : good.name;
}

/** "40 t bulk goods", "36 passengers" */
export function roomFor(session: Session, good: string, capacity: number): string {
  if (good === PASSENGERS) return formatCount(capacity, 'passenger');
  const cargo = nameOf(session, cargoKey(typeNamed(session, 'good', good)));
  return `${amountOf(session, good, capacity)} ${cargo.toLowerCase()}`;
}

export function acceptedCargo(accepts: number): string[] {
  const kinds = [
    [ACCEPTS_PASSENGERS, 'passengers'],
    [ACCEPTS_MAIL, 'mail'],
    [ACCEPTS_FREIGHT, 'freight'],
  ] as const;
  return kinds.filter(([bit]) => accepts & bit).map(([, word]) => word);
}

export function formatSpeed(speedKmh: number): string {
  return `${formatNumber(speedKmh)} km/h`;
}

/** In the order of CLIMATES. */
export const CLIMATE_WORDS = [
  'Shore',
  'Desert',
  'Tropical',
  'Mediterranean',
  'Temperate',
  'Tundra',
  'Alpine',
  'Arctic',
];

/** "Desert, tropical", "Desert to tundra" */
export function climatesOf(bits: ClimateBits): string {
  const words = CLIMATE_WORDS.filter((_, index) => index > 0 && bits & (1 << index));
  if (words.length === CLIMATE_WORDS.length - 1) return 'Any climate';
  const [first = CLIMATE_WORDS[0], ...others] = words;
  const last = others.at(-1)?.toLowerCase();
  return last ? `${first}${others.length > 1 ? ' to' : ','} ${last}` : first;
}

/** A translation that is longer than this is a description, as many paksets give for their houses. */
const LONGEST_TITLE = 32;

/** Both are empty where the pakset only has a code such as `RES_01_23`. */
export function describeBuilding(session: Session, name: string): { title?: string; description: string } {
  const isCode =
    /\d/.test(name) && session.translate(name).toLowerCase() === name.replaceAll('_', ' ').toLowerCase();
  const text = isCode ? '' : session.translate(name);
  const lines = text
    .split(/\\n|\n/)
    .map((line) => line.trim())
    .filter(Boolean);
  const title = lines.length > 0 && lines[0].length <= LONGEST_TITLE ? lines.shift() : undefined;
  return { title, description: lines.join(' ') };
}
