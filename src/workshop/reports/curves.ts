// The reports that are curves over distance: a vehicle's profit by load, and the fares of goods.

import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import type { Catalog } from '../../pak/types/index.ts';
import { asOptions, numberField, select } from '../views/controls.ts';
import { credits, fare, profit } from './money.ts';
import { existsIn, shared, vehiclesOfMode, yearField, type Report } from './report.ts';

const LOADS = [25, 50, 75, 100];
const POINTS = 50;
/** Each is readable in both themes; the dashes tell lines apart without them. */
const INKS = ['#3a82d6', '#d4492c', '#2f9e6e', '#c58a14', '#9a62c9', '#1ba3b0', '#d65c9c', '#8a8f3a'];
const DASHES = [[], [8, 4], [2, 3], [10, 3, 2, 3]];
const SIZE = { width: 860, height: 300 };

const choices = { km: 100, vehicle: '', leadPercent: 0 };
let plot: { element: HTMLElement; key: string; chart: UPlot } | undefined;

function chart(label: string, curves: [name: string, centsAt: (km: number) => number][]): HTMLElement {
  const distances = Array.from({ length: POINTS + 1 }, (_, point) => (point * choices.km) / POINTS);
  const data: UPlot.AlignedData = [
    distances,
    ...curves.map(([, centsAt]) => distances.map((km) => credits(centsAt(km)))),
  ];
  const ink = getComputedStyle(document.body).color;
  const key = JSON.stringify([data, curves, ink]);
  if (plot?.key === key) return plot.element;
  plot?.chart.destroy();
  const element = document.createElement('div');
  const axis = { stroke: ink, grid: { stroke: '#8884', width: 1 }, ticks: { show: false } };
  const series = curves.map(([name], index) => ({
    label: name,
    stroke: INKS[index % INKS.length],
    dash: DASHES[(index + Math.floor(index / INKS.length)) % DASHES.length],
    width: 2,
    points: { show: false },
  }));
  const options = {
    ...SIZE,
    scales: { x: { time: false } },
    axes: [
      { ...axis, label: 'Distance (km)' },
      { ...axis, label, size: 64 },
    ],
    series: [{ label: 'km' }, ...series],
  };
  plot = { element, key, chart: new UPlot(options, data, element) };
  return element;
}

function distanceField(): Report['controls'][number] {
  return numberField('Distance (km)', choices.km, { min: 1, max: 10_000 }, (km) => (choices.km = km));
}

export function profitReport(catalog: Catalog): Report {
  const { year } = shared;
  const { vehicles: all, control } = vehiclesOfMode(catalog);
  const vehicles = all.filter((vehicle) => vehicle.capacity > 0 && existsIn(vehicle, year));
  const shown = vehicles.find(({ name }) => name === choices.vehicle) ?? vehicles[0];
  const names = asOptions(vehicles.map(({ name }) => name));
  return {
    controls: [
      control,
      yearField(),
      select('Vehicle', names, shown?.name, (name) => (choices.vehicle = name)),
      distanceField(),
    ],
    note: 'Fares less running costs for one trip at top speed, in credits. Engines, fixed costs, classes and comfort are left out.',
    picture: shown
      ? chart(
          'Profit',
          LOADS.map((loadPercent) => [
            `${loadPercent}% load`,
            (km) => profit(catalog, shown, { km, loadPercent, year }),
          ]),
        )
      : `No vehicle of this mode carries anything in ${year}.`,
    rows: [
      ['Vehicle', 'Good', 'Capacity', 'km/h', 'km', ...LOADS.map((load) => `${load}% load`)],
      ...vehicles.map((vehicle) => [
        vehicle.name,
        vehicle.good,
        vehicle.capacity,
        vehicle.speedKmh,
        choices.km,
        ...LOADS.map((loadPercent) =>
          credits(profit(catalog, vehicle, { km: choices.km, loadPercent, year })),
        ),
      ]),
    ],
  };
}

export function faresReport(catalog: Catalog): Report {
  const goods = catalog.objects.good.filter(({ value }) => value > 0);
  const distances = [0.1, 0.25, 0.5, 1].map((share) => Math.round(choices.km * share * 10) / 10);
  const lead = numberField(
    'Speed over reference (%)',
    choices.leadPercent,
    { min: -100, max: 1000 },
    (percent) => (choices.leadPercent = percent),
  );
  return {
    controls: [distanceField(), ...(catalog.rules === 'standard' ? [lead] : [])],
    note: 'What one unit pays, in credits. Click a name under the chart to hide its curve.',
    picture: chart(
      'Fare',
      goods.map((good) => [good.name, (km) => fare(catalog, good, km, choices.leadPercent)]),
    ),
    rows: [
      ['Good', 'Category', 'Speed bonus', ...distances.map((km) => `${km} km`)],
      ...goods.map((good) => [
        good.name,
        good.category,
        good.speedBonus,
        ...distances.map((km) => credits(fare(catalog, good, km, choices.leadPercent))),
      ]),
    ],
  };
}
