// Pictures of ways, buildings and vehicles for palettes and panels, in the player's colours.

import { html, type TemplateResult } from 'lit-html';
import { NORTH_SOUTH } from '../../base/direction.ts';
import {
  NO_IMAGE,
  type BridgeType,
  type BuildingType,
  type ImageId,
  type Layers,
  type SignType,
  type TunnelType,
  type VehicleType,
  type WayObjectType,
  type WayType,
} from '../../pak/types/index.ts';
import { picture, type PictureLayer } from '../kit/picture.ts';
import type { Session } from '../session-types.ts';

/** Indexes into a vehicle's images. */
const TOWARDS_LOWER_LEFT = 0;
const TOWARDS_LEFT = 2;
/** Indexes into a bridge's and a tunnel's images. */
const SPAN = 0;
const PORTAL_IN_VIEW = 0;
const VEHICLE_TILE_REM = 8;
/** A tile's picture is as wide as its diagonal: this many of the sixteenths that lengths count in. */
const LENGTH_ACROSS_TILE = 16 * Math.SQRT2;

/** `tileRem` is how wide a tile comes out; a style sheet may shrink the picture further to fit. */
export function image(session: Session, layers: PictureLayer[], tileRem: number): TemplateResult {
  const { pakset, status } = session;
  const { colours, company } = status.getState();
  const { url, width } = picture(pakset, layers, colours[company]);
  const style = `width: ${(width * tileRem) / pakset.catalog.tileSize}rem`;
  return html`<img class="sprite" src=${url} style=${style} alt="" draggable="false" />`;
}

function wayLayers({ images }: WayType): PictureLayer[] {
  return [images.plain.back, images.plain.front].map(({ flat }) => ({
    image: flat[NORTH_SOUTH] ?? NO_IMAGE,
  }));
}

export function wayPicture(session: Session, way: WayType): TemplateResult {
  return image(session, wayLayers(way), 4.5);
}

function layersAt({ back, front }: Layers<ImageId[]>, index: number): PictureLayer[] {
  return [back, front].map((images) => ({ image: images[index] ?? NO_IMAGE }));
}

export function bridgePicture(session: Session, { images }: BridgeType): TemplateResult {
  return image(session, layersAt(images.plain, SPAN), 4.5);
}

export function tunnelPicture(session: Session, { images }: TunnelType): TemplateResult {
  return image(session, layersAt(images.plain, PORTAL_IN_VIEW), 4.5);
}

export function wayObjectPicture(session: Session, { images }: WayObjectType, way?: WayType): TemplateResult {
  const wires = layersAt({ back: images.back.flat, front: images.front.flat }, NORTH_SOUTH);
  return image(session, [...(way ? wayLayers(way) : []), ...wires], 4.5);
}

/** Alone and enlarged, since signs differ only in small things. */
export function signPicture(session: Session, { images }: SignType): TemplateResult {
  return image(session, [{ image: images[0] ?? NO_IMAGE }], 8);
}

/** In its first layout, standing on `way` if one is given. */
export function buildingPicture(session: Session, building: BuildingType, way?: WayType): TemplateResult {
  const { tileSize } = session.pakset.catalog;
  const layers = way ? wayLayers(way) : [];
  for (let y = 0; y < building.height; y++) {
    for (let x = 0; x < building.width; x++) {
      const tile = building.tiles[y * building.width + x]?.[0];
      if (!tile) continue;
      const dx = ((x - y) * tileSize) / 2;
      const dy = ((x + y) * tileSize) / 4;
      tile.back.forEach(([first = NO_IMAGE], storey) => {
        layers.push({ image: first, dx, dy: dy - storey * tileSize });
      });
      layers.push({ image: tile.front[0] ?? NO_IMAGE, dx, dy });
    }
  }
  return image(session, layers, way ? 4.5 : 8);
}

export function vehiclePicture(session: Session, vehicle: VehicleType): TemplateResult {
  return image(session, [{ image: vehicle.images[TOWARDS_LOWER_LEFT] ?? NO_IMAGE }], VEHICLE_TILE_REM);
}

/** From the side, in a box of its own length, so that a row of them couples up whatever shadows they cast. */
export function coupledPicture(session: Session, vehicle: VehicleType): TemplateResult {
  const width = (vehicle.length / LENGTH_ACROSS_TILE) * VEHICLE_TILE_REM;
  const side = image(session, [{ image: vehicle.images[TOWARDS_LEFT] ?? NO_IMAGE }], VEHICLE_TILE_REM);
  return html`<span class="coupled" style="width: ${width}rem">${side}</span>`;
}
