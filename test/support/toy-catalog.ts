// A tiny pakset without pictures and with round numbers, so that expected values can be worked out by hand.

import type { Catalog } from '../../src/pak/types/index.ts';

const always = { copyright: '', introduced: 0, retired: 36_000 };
const free = { permissive: 0, prohibitive: 0 };
const buildable = { ...always, icon: 0, cursor: 0, axleLoadTonnes: 99, constraints: free };
const noImages = { plain: { back: [], front: [] }, snow: null };

function way(name: string, mode: string, price: number, speedKmh: number, more = {}) {
  const images = { plain: { back: { flat: [], slope: [0, 0, 0, 0], diagonal: [] } }, snow: null };
  return {
    ...buildable,
    type: 'way',
    name,
    mode,
    price,
    upkeep: 100,
    speedKmh,
    system: 'flat',
    images,
    ...more,
  };
}

function bridge(name: string, mode: string) {
  const limits = { maxLength: 6, maxHeight: 0, speedKmh: 80 };
  return {
    ...buildable,
    ...limits,
    type: 'bridge',
    name,
    mode,
    price: 50_000,
    upkeep: 700,
    images: noImages,
  };
}

function building(name: string, role: string, more = {}) {
  const shape = { width: 1, height: 1, layouts: 1, level: 1, tiles: [], underground: 'never' };
  const service = { mode: 'none', accepts: 0, capacity: 0, price: null, upkeep: null };
  return { ...always, ...shape, ...service, type: 'building', name, role, ...more };
}

function stop(name: string, mode: string, accepts: number, layouts = 2) {
  return building(name, 'stop', { mode, accepts, layouts, capacity: 100, price: 30_000, upkeep: 1000 });
}

function good(name: string, value: number, weightKg: number, more = {}) {
  return { type: 'good', name, value, weightKg, stages: [], category: 0, speedBonus: 0, ...more };
}

function vehicle(name: string, mode: string, more = {}) {
  const money = { price: 100_000, runningCost: 10, upkeep: 0 };
  const body = { engine: 'diesel', speedKmh: 50, powerKw: 0, gear: 64, weightKg: 10_000, length: 8 };
  const hold = { good: 'None', capacity: 0, loadingTicks: 1000, leaders: [], trailers: [] };
  return {
    ...always,
    axleLoadTonnes: 10,
    constraints: free,
    ...money,
    ...body,
    ...hold,
    type: 'vehicle',
    name,
    mode,
    ...more,
  };
}

function factory(name: string, inputs: string[], outputs: string[]) {
  return {
    type: 'factory',
    name,
    building: building(name, 'factory', { width: 2, height: 2 }),
    productivity: 256,
    range: 0,
    passengerLevel: 0,
    demand: { electricity: null, passengers: null, mail: null },
    inputs: inputs.map((input) => ({ good: input, capacity: 300, factor: outputs.length > 0 ? 512 : 256 })),
    outputs: outputs.map((output) => ({ good: output, capacity: 200, factor: 256 })),
    boost: { electricity: 0, passengers: 0, mail: 0 },
    expansion: { probability: 0, minimum: 0, range: 0, times: 0 },
    fields: null,
  };
}

const OBJECTS = [
  way('road', 'road', 1000, 50),
  way('highway', 'road', 3000, 100, { upkeep: 300 }),
  way('future road', 'road', 9000, 200, { introduced: 2100 * 12 }),
  way('track', 'rail', 2000, 80),
  way('river', 'water', 0, 10, { system: 'river' }),
  bridge('road bridge', 'road'),
  bridge('rail bridge', 'rail'),
  { ...always, type: 'crossing', name: 'crossing', modes: ['road', 'rail'], speedsKmh: [50, 80] },
  { type: 'tree', name: 'oak' },
  building('house', 'home', { level: 10 }),
  building('hall', 'townHall'),
  stop('bus stop', 'road', 3),
  stop('lorry bay', 'road', 4, 4),
  stop('platform', 'rail', 7),
  building('garage', 'depot', { mode: 'road', layouts: 4, price: 80_000, upkeep: 2000 }),
  building('shed', 'depot', { mode: 'rail', layouts: 4 }),
  good('None', 0, 0),
  good('Passagiere', 30, 80, { speedBonus: 15 }),
  good('Post', 36, 10),
  good('coal', 60, 1000, { category: 2 }),
  good('steel', 90, 1000),
  vehicle('bus', 'road', { powerKw: 150, good: 'Passagiere', capacity: 40 }),
  vehicle('slow bus', 'road', { powerKw: 150, good: 'Passagiere', capacity: 40, speedKmh: 20 }),
  vehicle('old bus', 'road', { powerKw: 150, good: 'Passagiere', capacity: 40, speedKmh: 45 }),
  vehicle('van', 'road', { powerKw: 150, good: 'Post', capacity: 40 }),
  vehicle('lorry', 'road', { powerKw: 200, good: 'coal', capacity: 10 }),
  vehicle('trailer', 'road', { good: 'coal', capacity: 10, leaders: ['lorry', 'trailer'] }),
  vehicle('engine', 'rail', { powerKw: 900, weightKg: 60_000, speedKmh: 80, upkeep: 500 }),
  vehicle('steamer', 'rail', { powerKw: 400, speedKmh: 80, trailers: ['tender'] }),
  vehicle('tender', 'rail', { speedKmh: 80, leaders: ['steamer'] }),
  vehicle('electric', 'rail', { powerKw: 2000, engine: 'electric' }),
  vehicle('wagon', 'rail', { speedKmh: 80, good: 'coal', capacity: 20, leaders: ['any'] }),
  vehicle('coach', 'rail', { speedKmh: 80, good: 'Passagiere', capacity: 60 }),
  factory('mine', [], ['coal']),
  factory('power station', ['coal'], []),
  factory('steelworks', ['coal'], ['steel']),
];

const KINDS = [
  'bridge',
  'building',
  'crossing',
  'factory',
  'field',
  'good',
  'ground_obj',
  'roadsign',
  'tree',
  'tunnel',
  'way-object',
  'vehicle',
  'way',
];

export function toyCatalog(changes = {}, objects = OBJECTS) {
  const lists = KINDS.map((kind) => [
    kind,
    objects.filter((object) => object.type === kind).sort((a, b) => (a.name < b.name ? -1 : 1)),
  ]);
  return {
    name: 'Toy',
    fingerprint: 'toy',
    rules: 'standard',
    objects: Object.fromEntries(lists),
    settings: { bits_per_month: '18', starting_money: '1000000000' },
    referenceSpeeds: { road: [{ year: 0, speedKmh: 50 }], rail: [{ year: 0, speedKmh: 80 }] },
    renamed: {},
    cityRules: { houses: [], roads: [], settings: {} },
    ...changes,
  } as Catalog;
}

export const toyObjects = () => structuredClone(OBJECTS);
