// Picks the reader for each `obj=` of a dat.

import type { ObjectKind, ObjectTypes, PakObject } from '../types/index.ts';
import { readBuilding } from './buildings.ts';
import type { DatObject } from './dat-object.ts';
import { readFactory } from './factories.ts';
import { readGround, readGroundObject, readSound, readTree, skinReader } from './scenery.ts';
import { readCityCar, readGood, readPedestrian, readVehicle } from './vehicles.ts';
import { readBridge, readCrossing, readSign, readTunnel, readWay, readWayObject } from './ways.ts';

const READERS: { [Kind in ObjectKind]: (dat: DatObject) => ObjectTypes[Kind] } = {
  bridge: readBridge,
  building: readBuilding,
  citycar: readCityCar,
  crossing: readCrossing,
  cursor: skinReader('cursor'),
  factory: readFactory,
  field: skinReader('field'),
  good: readGood,
  ground: readGround,
  ground_obj: readGroundObject,
  menu: skinReader('menu'),
  misc: skinReader('misc'),
  pedestrian: readPedestrian,
  roadsign: readSign,
  smoke: skinReader('smoke'),
  sound: readSound,
  symbol: skinReader('symbol'),
  tree: readTree,
  tunnel: readTunnel,
  vehicle: readVehicle,
  way: readWay,
  'way-object': readWayObject,
};

export function readSourceObject(dat: DatObject): PakObject {
  const kind = dat.word('obj');
  if (Object.hasOwn(READERS, kind)) return READERS[kind as ObjectKind](dat);
  throw dat.error('obj', kind ? `objects of the kind "${kind}" are not supported` : 'it has no obj= line');
}
