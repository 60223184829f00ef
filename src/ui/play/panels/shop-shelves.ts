// The vehicles on sale, as cards that can be filtered by cargo.

import { html, nothing, type TemplateResult } from 'lit-html';
import { ANY_VEHICLE, type Mode, type VehicleType } from '../../../pak/types/index.ts';
import type { ConsistView } from '../../../worker/protocol.ts';
import { formatMoney, formatNumber } from '../../kit/format.ts';
import type { Session } from '../../session-types.ts';
import { vehiclePicture } from '../pictures.ts';
import { cargoKey, formatSpeed, nameOf, roomFor, typeNamed } from '../words.ts';
import { section } from './parts.ts';

export interface Ware {
  type: VehicleType;
  /** It may be coupled next. */
  fits: boolean;
  /** Null for what carries nothing. */
  cargo: string | null;
}

/** What carries and has an engine, what only pulls, and what is pulled. */
const SHELF_NAMES: Partial<Record<Mode, string[]>> = {
  road: ['Buses and lorries', 'Tractors', 'Trailers'],
  tram: ['Trams', 'Engines', 'Trailers'],
  water: ['Ships', 'Tugs', 'Barges'],
  air: ['Aircraft', 'Tugs', 'Gliders'],
};

export function isTrain(mode: Mode): boolean {
  return !(mode in SHELF_NAMES);
}

export function waresOf(session: Session, { choices }: ConsistView): Ware[] {
  return choices
    .map(({ name, fits }) => {
      const type = typeNamed(session, 'vehicle', name);
      return {
        type,
        fits,
        cargo: type.capacity > 0 ? cargoKey(typeNamed(session, 'good', type.good)) : null,
      };
    })
    .sort((a, b) => a.type.price - b.type.price);
}

/** A tender, say: it is never chosen, but comes with the vehicle ahead of it. */
function isOfInterest({ type, fits, cargo }: Ware): boolean {
  const mayLead = type.leaders.length === 0 || type.leaders.includes(null);
  return fits || cargo !== null || (type.powerKw > 0 && mayLead);
}

/** Whether a vehicle carries the cargo, or can pull something that does. */
function serves(ware: Ware, cargo: string, wares: Ware[], seen = new Set<Ware>()): boolean {
  if (ware.cargo !== null) return ware.cargo === cargo;
  seen.add(ware);
  const { trailers } = ware.type;
  if (trailers.length === 0 || trailers.includes(ANY_VEHICLE)) return true;
  return wares.some(
    (other) => trailers.includes(other.type.name) && !seen.has(other) && serves(other, cargo, wares, seen),
  );
}

/** `cargo` null shows everything. */
export function shelves(
  session: Session,
  wares: Ware[],
  cargo: string | null,
  add: (name: string) => void,
): TemplateResult {
  const shown = wares.filter((ware) => isOfInterest(ware) && (cargo === null || serves(ware, cargo, wares)));
  const shelf = (heading: string, onIt: (type: VehicleType) => boolean): unknown => {
    const cards = shown.filter(({ type }) => onIt(type)).map((ware) => card(session, ware, add));
    return cards.length > 0
      ? section(heading, html`<div class="shelf" role="group" aria-label=${heading}>${cards}</div>`)
      : nothing;
  };
  const [carriers, pullers, pulled] = SHELF_NAMES[wares[0]?.type.mode] ?? ['Railcars', 'Engines', 'Wagons'];
  return html`<div class="shelves">
    ${shelf(carriers, (type) => type.powerKw > 0 && type.capacity > 0)}
    ${shelf(pullers, (type) => type.powerKw > 0 && type.capacity === 0)}
    ${shelf(pulled, (type) => type.powerKw === 0)}
    ${shown.length === 0 ? html`<p class="muted">No vehicle for this cargo is on sale this year.</p>` : nothing}
  </div>`;
}

function card(session: Session, { type, fits }: Ware, add: (name: string) => void): TemplateResult {
  const name = nameOf(session, type.name);
  const power = `${formatNumber(type.powerKw)} kW`;
  const weight = `${formatNumber(type.weightKg / 1000)} t`;
  const about = [name, type.powerKw > 0 && power, weight].filter(Boolean).join(', ');
  const does =
    type.capacity > 0 ? roomFor(session, type.good, type.capacity) : type.powerKw > 0 ? power : weight;
  return html`<button
    class="card"
    ?disabled=${!fits}
    title=${fits ? about : `${about}. It cannot be coupled next.`}
    @click=${() => add(type.name)}
  >
    <span class="card-picture">${vehiclePicture(session, type)}</span>
    <span class="card-name">${name}</span>
    <span class="card-detail"
      >${does}${type.engine === 'electric' && type.powerKw > 0 ? ', electric' : ''}</span
    >
    <span class="card-detail muted"
      >${formatSpeed(type.speedKmh)} · ${formatMoney(type.runningCost)}/tile</span
    >
    <strong class="number">${formatMoney(type.price)}</strong>
  </button>`;
}
