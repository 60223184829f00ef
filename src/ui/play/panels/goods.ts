// The table of goods, with what each pays for any distance, speed and class.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Package } from 'lucide';
import { mapColour } from '../../../pak/company-colours.ts';
import { PASSENGERS, type GoodType, type Mode } from '../../../pak/types/index.ts';
import type { FareQuestion, FaresView } from '../../../worker/protocol.ts';
import { formatMoney, formatNumber } from '../../kit/format.ts';
import type { Session } from '../../session-types.ts';
import type { Play, Stopper } from '../context.ts';
import { classChoices } from '../people-words.ts';
import { cargoKey, formatSpeed, isFreight, nameOf, typeNamed } from '../words.ts';
import type { Panel } from './frame.ts';
import { select } from './parts.ts';
import { swatch } from './swatch.ts';

const MODE_NAMES: [Mode, string][] = [
  ['road', 'Road'],
  ['rail', 'Rail'],
  ['tram', 'Tram'],
  ['water', 'Water'],
  ['air', 'Air'],
  ['monorail', 'Monorail'],
  ['maglev', 'Maglev'],
  ['narrowgauge', 'Narrow gauge'],
];
const LIMITS = { km: 100_000, speedKmh: 5000, comfort: 255 };

export function openGoods(play: Play, panel: Panel): void {
  const { session } = play;
  const { rules, objects } = session.pakset.catalog;
  const hasComfort = rules === 'extended' && objects.vehicle.some((type) => type.extended);
  const modes = MODE_NAMES.filter(([mode]) => objects.vehicle.some((type) => type.mode === mode));
  const classes = classChoices(session);
  let question: FareQuestion = {
    km: 10,
    speedKmh: 50,
    mode: 'road',
    travelClass: 0,
    comfort: hasComfort ? 100 : null,
  };
  let stopAsking: Stopper | undefined;

  function ask(change: Partial<FareQuestion>): void {
    question = { ...question, ...change };
    stopAsking?.();
    stopAsking = play.poll({ kind: 'fares', ...question }, draw);
  }

  function numberField(label: string, key: keyof typeof LIMITS): TemplateResult {
    const onInput = (event: Event): void => {
      const value = (event.target as HTMLInputElement).valueAsNumber;
      if (value >= 0) ask({ [key]: Math.min(LIMITS[key], value) });
    };
    const input = html`<input
      type="number"
      min="0"
      max=${LIMITS[key]}
      step="any"
      value=${question[key]}
      @input=${onInput}
    />`;
    return field(label, input);
  }

  function draw(view: FaresView): void {
    const byMode = view.referenceSpeedKmh !== null;
    const chooseClass = select('Class', classes, question.travelClass, (travelClass) => ask({ travelClass }));
    panel.draw({
      title: 'Goods and fares',
      icon: Package,
      size: 'wide',
      body: html`
        <div class="fare-question">
          ${numberField('Distance in km', 'km')} ${numberField('Speed in km/h', 'speedKmh')}
          ${
            byMode
              ? field(
                  'Carried by',
                  select('Carried by', modes, question.mode, (mode) => ask({ mode })),
                )
              : nothing
          }
          ${classes.length > 1 ? field('Class', chooseClass) : nothing}
          ${hasComfort ? numberField('Comfort', 'comfort') : nothing}
        </div>
        <p class="muted">${explanation(view, hasComfort)}</p>
        ${table(session, view)}
      `,
    });
  }

  panel.own(() => stopAsking?.());
  ask({});
}

function field(label: string, control: TemplateResult): TemplateResult {
  return html`<label><span class="muted">${label}</span>${control}</label>`;
}

function explanation(
  { referenceSpeedKmh, expectedComfort, metresPerTile }: FaresView,
  hasComfort: boolean,
): string {
  const tile = `A tile is ${formatNumber(metresPerTile)} m.`;
  if (referenceSpeedKmh !== null) {
    return `${tile} Convoys faster than ${formatSpeed(referenceSpeedKmh)} earn a bonus, and slower ones less.`;
  }
  const comfort = hasComfort ? ` On such a ride passengers expect a comfort of ${expectedComfort}.` : '';
  return `${tile} Speed wins passengers, but earns no bonus.${comfort}`;
}

function unitOf(session: Session, { name, unit }: GoodType): string {
  return name === PASSENGERS ? 'people' : unit.trim() && session.translate(unit);
}

function table(session: Session, { fares, referenceSpeedKmh }: FaresView): TemplateResult {
  const hasBonus = referenceSpeedKmh !== null;
  const rows = fares
    .map(({ good, fare }) => ({ type: typeNamed(session, 'good', good), name: nameOf(session, good), fare }))
    .sort(
      (a, b) =>
        Number(isFreight(a.type.name)) - Number(isFreight(b.type.name)) || a.name.localeCompare(b.name),
    )
    .map(
      ({ type, name, fare }) =>
        html`<tr>
          <th scope="row">${swatch(mapColour(type.mapColour))} ${name}</th>
          <td>${type.category > 0 ? nameOf(session, cargoKey(type)) : 'Its own vehicles'}</td>
          <td>${unitOf(session, type)}</td>
          <td class="number">${formatNumber(type.weightKg)} kg</td>
          ${hasBonus ? html`<td class="number">${type.speedBonus}%</td>` : nothing}
          <td class="number"><strong>${formatMoney(fare, { decimals: 2 })}</strong></td>
        </tr>`,
    );
  return html`<table class="fares">
    <thead>
      <tr>
        <th>Good</th>
        <th>Carried as</th>
        <th>Unit</th>
        <th class="number">Each</th>
        ${hasBonus ? html`<th class="number">Bonus</th>` : nothing}
        <th class="number">Fare</th>
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
}
