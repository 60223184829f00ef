// Picks the figures that show each kind of object.

import { DIRECTION_KEYS } from '../../pak/source/dat-object.ts';
import { NO_IMAGE, type ImageId, type PakObject, type VehicleType } from '../../pak/types/index.ts';
import { seasonalSet } from '../../render/pictures/seasons.ts';
import { buildingFigures } from './buildings.ts';
import { frameAt, single, spriteAt, tile, type Figure, type Setting } from './figure.ts';
import { loopFigure } from './loop.ts';
import { bridgeFigures, crossingFigures, inSeason, signFigures, tunnelFigures, wayFigures } from './ways.ts';

const FRAME_MS = 200;
/** A way from north to south. */
const STRAIGHT = 5;

function animated(setting: Setting, caption: string, frames: ImageId[]): Figure {
  return { caption, tiles: [tile()], sprites: (ms) => [spriteAt(setting, frameAt(frames, ms, FRAME_MS))] };
}

function directionFigures(setting: Setting, images: ImageId[]): Figure[] {
  return images.map((image, direction) => single(setting, DIRECTION_KEYS[direction], image));
}

function numbered(setting: Setting, word: string, images: ImageId[] = []): Figure[] {
  return images.map((image, index) => single(setting, `${word} ${index}`, image));
}

function loadedImages({ load }: Setting, vehicle: VehicleType): ImageId[] {
  return vehicle.loadedImages[load]?.images ?? vehicle.images;
}

/** Without its icon, its cursor and a vehicle's test loop. */
function ownFigures(setting: Setting, object: PakObject): Figure[] {
  const { month, isSnowy } = setting;
  switch (object.type) {
    case 'building':
      return buildingFigures(setting, object);
    case 'factory':
      return buildingFigures(setting, object.building, object);
    case 'vehicle':
      return directionFigures(setting, loadedImages(setting, object));
    case 'citycar':
      return directionFigures(setting, object.images);
    case 'pedestrian':
      return object.images.map((frames, direction) => animated(setting, DIRECTION_KEYS[direction], frames));
    case 'way':
      return wayFigures(setting, inSeason(setting, object.images));
    case 'way-object':
      return wayFigures(setting, object.images);
    case 'bridge':
      return bridgeFigures(setting, object);
    case 'tunnel':
      return tunnelFigures(setting, object);
    case 'roadsign':
      return signFigures(setting, object);
    case 'crossing':
      return crossingFigures(setting, object);
    case 'tree':
      return numbered(setting, 'Age', seasonalSet(object.images, month, isSnowy));
    case 'ground_obj': {
      const images = seasonalSet(object.images, month, isSnowy) ?? [];
      return object.speedKmh > 0 ? directionFigures(setting, images) : numbered(setting, 'Slope', images);
    }
    case 'ground':
      return object.images.flatMap((images, first) =>
        images.map((image, second) => single(setting, `[${first}][${second}]`, image)),
      );
    case 'smoke':
      return [...numbered(setting, 'Frame', object.images), animated(setting, 'In motion', object.images)];
    case 'good':
    case 'sound':
      return [];
    default:
      return numbered(setting, 'Picture', object.images);
  }
}

export function figuresOf(setting: Setting, object: PakObject): Figure[] {
  const tools = 'icon' in object ? { Icon: object.icon, Cursor: object.cursor } : {};
  return [
    ...(object.type === 'vehicle' ? [loopFigure(setting, object)] : []),
    ...ownFigures(setting, object),
    ...Object.entries<ImageId>(tools as Record<string, ImageId>)
      .filter(([, image]) => image !== NO_IMAGE)
      .map(([caption, image]) => ({ ...single(setting, caption, image), tiles: [] })),
  ];
}

/** The one figure by which the gallery shows an object. */
export function emblemOf(setting: Setting, object: PakObject): Figure | undefined {
  const figures = ownFigures(setting, object);
  const telling: Partial<Record<PakObject['type'], number>> = {
    way: STRAIGHT,
    'way-object': STRAIGHT,
    tree: 3,
  };
  return figures[telling[object.type] ?? 0] ?? figures[0];
}
