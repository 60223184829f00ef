// Figures of buildings and factories: one for each layout, with its smoke, and one with the fields around it.

import type { BuildingType, FactoryType } from '../../pak/types/index.ts';
import { sizeInLayout, turnWithin } from '../../render/pictures/building-pictures.ts';
import { pictureOfYear, seasonalSet } from '../../render/pictures/seasons.ts';
import { NOMINAL_TILE_PX } from '../../render/projection.ts';
import { frameAt, spriteAt, tile, type Figure, type Setting, type Sprite, type Tile } from './figure.ts';
import { puffs } from './smoke.ts';

function rectangle(width: number, height: number, from = 0): Tile[] {
  return Array.from({ length: width * height }, (_, index) =>
    tile(from + (index % width), from + Math.floor(index / width)),
  );
}

function tileSprites(
  setting: Setting,
  building: BuildingType,
  layout: number,
  at: Tile,
  ms: number,
): Sprite[] {
  const index =
    layout * building.width * building.height + at.y * sizeInLayout(building, layout).width + at.x;
  const { back = [], front = [] } =
    seasonalSet(building.tiles[index] ?? [], setting.month, setting.isSnowy) ?? {};
  const storeys = back.map((frames, storey): Sprite => {
    const sprite = spriteAt(setting, frameAt(frames, ms, building.frameMs), at);
    return { ...sprite, y: sprite.y - storey * setting.projection.tileSize, layer: 'back' };
  });
  return [...storeys, { ...spriteAt(setting, frameAt(front, ms, building.frameMs), at), layer: 'front' }];
}

function chimney(setting: Setting, { smoke, building }: FactoryType, layout: number, ms: number): Sprite[] {
  const place = smoke?.places[layout] ?? smoke?.places[0];
  if (!smoke || !place) return [];
  const at = turnWithin(building, 0, { x: place.tileX, y: place.tileY }, smoke.places[layout] ? 0 : -layout);
  const { x, y } = setting.projection.cellOf(at.x, at.y, 0);
  const scale = setting.projection.tileSize / NOMINAL_TILE_PX;
  return puffs(setting, smoke, ms, () => ({ x: x + place.offsetX * scale, y: y + place.offsetY * scale }));
}

export function buildingFigures(setting: Setting, building: BuildingType, factory?: FactoryType): Figure[] {
  const moves =
    Boolean(factory?.smoke) ||
    building.tiles.flat().some(({ back, front }) => [...back, front].some((frames) => frames.length > 1));
  const figures = Array.from({ length: building.layouts }, (_, layout): Figure => {
    const { width, height } = sizeInLayout(building, layout);
    const tiles = rectangle(width, height);
    const sprites = (ms: number): Sprite[] => [
      ...tiles.flatMap((at) => tileSprites(setting, building, layout, at, ms)),
      ...(factory ? chimney(setting, factory, layout, ms) : []),
    ];
    return { caption: `Layout ${layout}`, tiles, sprites: moves ? sprites : sprites(0) };
  });
  return factory?.fields ? [...figures, withFields(setting, factory)] : figures;
}

function withFields(setting: Setting, { building, fields }: FactoryType): Figure {
  const classes = fields?.classes ?? [];
  const tiles = rectangle(building.width + 2, building.height + 2, -1);
  const sprites = tiles.flatMap((at, index) => {
    const isInside = at.x >= 0 && at.y >= 0 && at.x < building.width && at.y < building.height;
    if (isInside) return tileSprites(setting, building, 0, at, 0);
    const own = classes[index % classes.length];
    const images = setting.pakset.catalog.objects.field.find(({ name }) => name === own?.field)?.images ?? [];
    return spriteAt(
      setting,
      images[pictureOfYear(images.length, own?.hasSnow, setting.month, setting.isSnowy)],
      at,
    );
  });
  return { caption: 'With fields', tiles, sprites };
}
