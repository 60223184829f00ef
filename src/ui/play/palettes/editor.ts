// The map editor's palette: towns, industries, attractions and climates, built as the public service.

import { Landmark, Link, Paintbrush, TrendingDown, TrendingUp, Unlink, Waves } from 'lucide';
import {
  CLIMATES,
  type BuildingRole,
  type BuildingType,
  type FactoryType,
} from '../../../pak/types/index.ts';
import { formatCount } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { buildingPicture } from '../pictures.ts';
import { choice, climateControl, switchesOf, toggle, turnControl } from '../switches.ts';
import { pairOf } from '../tools/pairs.ts';
import { squareOf } from '../tools/shapes.ts';
import { CLIMATE_WORDS, climatesOf, describeBuilding, listOf, nameOf } from '../words.ts';
import { iconItem, strokeOf, type Group, type Item, type ItemStroke, type Page } from './item.ts';
import { areaHint, landPages } from './land.ts';
import { removeItem } from './removal.ts';

const POPULATIONS = [100, 300, 1000, 3000, 10_000];

function isCurrent({ session }: Play, { introduced, retired }: BuildingType): boolean {
  const { month } = session.status.getState();
  return introduced <= month && month < retired;
}

function layoutOf(play: Play, { layouts }: BuildingType): number | undefined {
  const { quarters } = switchesOf(play);
  return quarters === null ? undefined : quarters % layouts;
}

function townItems(play: Play): Item[] {
  const { population } = switchesOf(play);
  const controls = [
    choice(play, 'population', 'People', POPULATIONS, (count) => formatCount(count, 'person', 'people')),
  ];
  const growing = (people: number): ItemStroke => ({
    async command({ to: at }) {
      const town = (await play.session.query({ kind: 'tile', at }))?.town;
      return town ? { kind: 'growTown', town: town.id, people } : null;
    },
    hint: 'Click in or near a town.',
  });
  const founding: ItemStroke = {
    command: ({ to }) => ({ kind: 'foundTown', at: squareOf(to), population }),
    hint: 'Click where its hall should stand.',
  };
  return [
    iconItem(play, ['Found a town', 'Hall and streets', Landmark], founding, { controls }),
    iconItem(play, ['Grow', 'Builds houses', TrendingUp], growing(population), { controls }),
    iconItem(play, ['Shrink', 'Pulls houses down', TrendingDown], growing(-population), { controls }),
    { ...removeItem(play), detail: 'Also towns and factories' },
  ];
}

function contractItems(play: Play): Item[] {
  const contract = (kind: 'linkFactories' | 'unlinkFactories'): ItemStroke =>
    pairOf(play, 'factory', ['Click a factory.', 'Now click its supplier or consumer.'], (one, other) => ({
      kind,
      factories: [one, other],
    }));
  return [
    iconItem(play, ['Link', 'Makes a contract', Link], contract('linkFactories')),
    iconItem(play, ['Unlink', 'Ends a contract', Unlink], contract('unlinkFactories')),
  ];
}

function factoryItem(play: Play, type: FactoryType): Item {
  const { session } = play;
  const name = nameOf(session, type.name);
  const { anyClimate, withSuppliers: chain } = switchesOf(play);
  const fields = { factory: type.name, layout: layoutOf(play, type.building), chain, anyClimate };
  const made = type.outputs.map(({ good }) => good);
  return {
    id: `factory ${type.name}`,
    name,
    detail: made.length > 0 ? listOf(session, made) : type.makesElectricity ? 'Electricity' : 'Consumer',
    picture: () => buildingPicture(session, type.building),
    tool: () =>
      strokeOf(play, name, {
        command: ({ to }) => ({ kind: 'buildFactory', at: squareOf(to), ...fields }),
        hint: type.location === 'water' ? 'Click open water.' : 'Click free land.',
      }),
    turns: true,
    controls: [
      toggle(play, 'withSuppliers', 'Suppliers', 'Also builds the factories that supply it, and theirs'),
      climateControl(play),
      turnControl(play),
    ],
  };
}

function buildingItem(play: Play, type: BuildingType, fallbackName: string): Item {
  const name = describeBuilding(play.session, type.name).title ?? fallbackName;
  const fields = {
    building: type.name,
    layout: layoutOf(play, type),
    anyClimate: switchesOf(play).anyClimate,
  };
  return {
    id: `building ${type.name}`,
    name,
    detail: climatesOf(type.climates),
    picture: () => buildingPicture(play.session, type),
    tool: () =>
      strokeOf(play, name, {
        command: ({ to }) => ({ kind: 'placeBuilding', at: squareOf(to), ...fields }),
        hint: 'Click free land.',
      }),
    turns: true,
    controls: [climateControl(play), turnControl(play)],
  };
}

function climateItems(play: Play): Item[] {
  return CLIMATES.map((climate, index) =>
    iconItem(
      play,
      climate === 'water' ? ['Water', 'Floods level land', Waves] : [CLIMATE_WORDS[index], '', Paintbrush],
      {
        command: ({ from, to }) => ({
          kind: 'paintClimate',
          from: squareOf(from),
          to: squareOf(to),
          climate,
        }),
        hint: areaHint('Click, or drag over an area.'),
      },
    ),
  );
}

export function editorPages(play: Play): Page[] {
  const { building: buildings, factory: factories } = play.session.pakset.catalog.objects;
  const group = (heading: string, one: string, role: BuildingRole): Group => ({
    heading,
    items: buildings
      .filter((type) => type.role === role && isCurrent(play, type))
      .sort((a, b) => a.level - b.level)
      .map((type) => buildingItem(play, type, one)),
  });
  const industries = factories.filter(({ building }) => isCurrent(play, building));
  const [land] = landPages(play);
  return [
    { title: 'Towns', groups: [{ heading: 'Towns', items: townItems(play) }] },
    {
      title: 'Industries',
      groups: [
        { heading: 'Factories', items: industries.map((type) => factoryItem(play, type)) },
        { heading: 'Contracts', items: contractItems(play) },
      ],
    },
    {
      title: 'Attractions',
      groups: [
        group('In the country', 'Attraction', 'countryAttraction'),
        group('In town', 'Attraction', 'townAttraction'),
        group('Monuments', 'Monument', 'monument'),
      ],
    },
    {
      title: 'Houses',
      groups: [
        group('Homes', 'Home', 'home'),
        group('Shops', 'Shop', 'shop'),
        group('Works', 'Works', 'works'),
      ],
    },
    { title: 'Climates', groups: [{ heading: 'Climates', items: climateItems(play) }] },
    land,
  ];
}
