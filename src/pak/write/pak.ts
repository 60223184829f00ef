// Compiles objects into one Standard .pak file, in the node versions that Simutrans 123 reads.

import { InputError, messageOf } from '../../base/errors.ts';
import { encodeText } from '../../base/text.ts';
import type { PakNode } from '../compiled/nodes.ts';
import { GROUND_OBJECT, SOUND, TREE } from '../compiled/scenery.ts';
import { UNSET, transposeImages } from '../format.ts';
import type { Entry } from '../project/entry.ts';
import {
  NO_IMAGE,
  type GroundObjectType,
  type ImageId,
  type ImageStore,
  type ObjectKind,
  type ObjectTypes,
  type PakObject,
  type SkinType,
  type SoundType,
  type TreeType,
} from '../types/index.ts';
import { writeBuilding, writeFactory } from './buildings.ts';
import { node, writeFields, writeFile } from './nodes.ts';
import { Parts, isWide, nameNodes, waytypeOf } from './parts.ts';
import { pictureNode } from './pictures.ts';
import { writeCityCar, writeGood, writePedestrian, writeVehicle } from './vehicles.ts';
import { writeBridge, writeCrossing, writeSign, writeTunnel, writeWay, writeWayObject } from './ways.ts';

export interface CompiledPak {
  bytes: Uint8Array<ArrayBuffer>;
  /** What the format cannot hold. */
  losses: string[];
}

type Writer<Kind extends PakObject> = (object: Kind, parts: Parts) => PakNode;

function skinWriter(tag: string): Writer<SkinType> {
  return (skin, parts) => node(tag, [], [...nameNodes(skin), parts.list(skin.images)]);
}

function writeTree(tree: TreeType, parts: Parts): PakNode {
  const body = writeFields(TREE, 2, { ...tree, seasons: tree.images.length });
  return node('TREE', body, [...nameNodes(tree), parts.table(transposeImages(tree.images))]);
}

function writeGroundObject(object: GroundObjectType, parts: Parts): PakNode {
  const values = { ...object, waytype: waytypeOf(object.mode), skipped: [object.images.length] };
  const body = writeFields(GROUND_OBJECT, isWide(object.price) ? 2 : 1, values);
  return node('GOBJ', body, [...nameNodes(object), parts.table(transposeImages(object.images))]);
}

function writeSound(sound: SoundType): PakNode {
  const file = encodeText(sound.file);
  const body = writeFields(SOUND, 2, { slot: sound.slot ?? UNSET, nameLength: file.length });
  return node('SOUN', [...body, ...file, 0], nameNodes(sound));
}

const WRITERS: { [Kind in ObjectKind]: Writer<ObjectTypes[Kind]> } = {
  bridge: writeBridge,
  building: writeBuilding,
  citycar: writeCityCar,
  crossing: writeCrossing,
  cursor: skinWriter('CURS'),
  factory: writeFactory,
  field: skinWriter('FIEL'),
  good: writeGood,
  ground: (ground, parts) => node('GRND', [], [...nameNodes(ground), parts.table(ground.images)]),
  ground_obj: writeGroundObject,
  menu: skinWriter('MENU'),
  misc: skinWriter('MISC'),
  pedestrian: writePedestrian,
  roadsign: writeSign,
  smoke: skinWriter('SMOK'),
  sound: writeSound,
  symbol: skinWriter('SYMB'),
  tree: writeTree,
  tunnel: writeTunnel,
  vehicle: writeVehicle,
  way: writeWay,
  'way-object': writeWayObject,
};

export function writePak(
  entries: Pick<Entry, 'object' | 'section' | 'file'>[],
  images: ImageStore,
): CompiledPak {
  const pictures = new Map<ImageId, PakNode>();
  const picture = (image: ImageId): PakNode => {
    const made = pictures.get(image) ?? pictureNode(image === NO_IMAGE ? null : images.decode(image));
    pictures.set(image, made);
    return made;
  };
  const losses = new Set<string>();
  const nodes = entries.map(({ object, section, file }) => {
    if ('extended' in object) losses.add('the keys that only Extended has');
    const parts = new Parts(picture, section, (what) => void losses.add(what));
    try {
      return (WRITERS[object.type] as Writer<PakObject>)(object, parts);
    } catch (error) {
      throw new InputError(file, `${object.name} cannot be compiled because ${messageOf(error)}`);
    }
  });
  return { bytes: writeFile(nodes), losses: [...losses].map((what) => `A Standard pak leaves out ${what}.`) };
}
