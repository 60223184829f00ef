// The parts that many kinds of object share when they are compiled: names, pictures, cursors and sounds.

import type { PakNode } from '../compiled/nodes.ts';
import { parseInteger, type Section } from '../config/tab.ts';
import { WAYTYPES } from '../format.ts';
import { NO_IMAGE, type ImageId, type Mode, type Named } from '../types/index.ts';
import { node, referenceNode, textNode, words } from './nodes.ts';

const NO_SOUND = -1;
const LARGEST_NARROW = 0x7fffffff;

export function waytypeOf(mode: Mode): number {
  return WAYTYPES.find((waytype) => waytype.mode === mode)?.code ?? 0;
}

/** Whether sums of money need the 64 bits that only newer nodes have. */
export function isWide(...cents: (number | null)[]): boolean {
  return cents.some((sum) => Math.abs(sum ?? 0) > LARGEST_NARROW);
}

export function nameNodes({ name, copyright }: Named): PakNode[] {
  return [textNode(name), textNode(copyright)];
}

/** Writes the parts of one object. */
export class Parts {
  /** Tells the author of something that the node cannot hold. */
  readonly lose: (what: string) => void;
  private readonly picture: (image: ImageId) => PakNode;
  private readonly section: Section | null;

  constructor(picture: Parts['picture'], section: Section | null, lose: Parts['lose']) {
    this.picture = picture;
    this.section = section;
    this.lose = lose;
  }

  /** A number that the original reads and Waybill's objects do not keep. */
  stated(key: string, fallback = 0): number {
    const entry = this.section?.entries.get(key);
    return entry ? parseInteger(entry.value) : fallback;
  }

  list(images: ImageId[], leastLength = 0): PakNode {
    const length = Math.max(images.length, leastLength);
    const pictures = Array.from({ length }, (_, index) => this.picture(images[index] ?? NO_IMAGE));
    return node('IMG1', words(length, 0), pictures);
  }

  listIfAny(images: ImageId[]): PakNode {
    return images.length > 0 ? this.list(images) : referenceNode('IMG1', null);
  }

  table(lists: ImageId[][]): PakNode {
    return node(
      'IMG2',
      words(lists.length, 0),
      lists.map((images) => this.list(images)),
    );
  }

  tool(object: Named & { cursor: ImageId; icon: ImageId }): PakNode {
    return node('CURS', [], [...nameNodes(object), this.list([object.cursor, object.icon])]);
  }

  toolIfAny(object: Named & { cursor: ImageId; icon: ImageId }): PakNode[] {
    return object.icon === NO_IMAGE && object.cursor === NO_IMAGE ? [] : [this.tool(object)];
  }

  /** As the dat has it: a number, or a file name with its capitals. */
  sound(file: string | null): { sound: number; soundName: string } {
    const written = this.section?.entries.get('sound')?.value.trim() ?? file ?? '';
    const isNumber = /^-?\d/.test(written) && !/\.wav$/i.test(written);
    return isNumber
      ? { sound: parseInt(written, 10), soundName: '' }
      : { sound: NO_SOUND, soundName: written };
  }
}
