// Picks the reader for each kind of compiled object.

import type { PakObject } from '../types/index.ts';
import { readBuilding } from './buildings.ts';
import { readFactory } from './factories.ts';
import type { PakNode } from './nodes.ts';
import type { PakContext } from './parts.ts';
import { readGround, readGroundObject, readSound, readTree, skinReader } from './scenery.ts';
import { readCityCar, readGood, readPedestrian, readVehicle } from './vehicles.ts';
import { readBridge, readCrossing, readSign, readTunnel, readWay, readWayObject } from './ways.ts';

const READERS: Record<string, (node: PakNode, context: PakContext) => PakObject> = {
  BRDG: readBridge,
  BUIL: readBuilding,
  CCAR: readCityCar,
  CRSS: readCrossing,
  CURS: skinReader('cursor'),
  FACT: readFactory,
  FIEL: skinReader('field'),
  GOBJ: readGroundObject,
  GOOD: readGood,
  GRND: readGround,
  MENU: skinReader('menu'),
  MISC: skinReader('misc'),
  PASS: readPedestrian,
  SIGN: readSign,
  SMOK: skinReader('smoke'),
  SOUN: readSound,
  SYMB: skinReader('symbol'),
  TREE: readTree,
  TUNL: readTunnel,
  VHCL: readVehicle,
  WAY: readWay,
  WYOB: readWayObject,
};

export function readCompiledObject(node: PakNode, context: PakContext): PakObject {
  if (!Object.hasOwn(READERS, node.tag)) {
    throw new Error(`objects of the kind ${JSON.stringify(node.tag)} are not supported`);
  }
  return READERS[node.tag](node, context);
}
