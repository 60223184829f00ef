// Strokes that lead from one stop or factory to another.

import type { Command, FactoryId, Place, StopId } from '../../../worker/protocol.ts';
import type { Play } from '../context.ts';
import type { ItemStroke } from '../palettes/item.ts';

interface Ids {
  stop: StopId;
  factory: FactoryId;
}

export function pairOf<Kind extends keyof Ids>(
  { session }: Play,
  kind: Kind,
  hints: [first: string, second: string],
  commandFor: (first: Ids[Kind], second: Ids[Kind]) => Command,
): ItemStroke {
  async function idAt(at: Place): Promise<number | null> {
    const link = (await session.query({ kind: 'tile', at }))?.partOf;
    return link?.kind === kind ? link.id : null;
  }
  return {
    click: 'starts',
    aim: 'building',
    hint: ({ begun }) => hints[Number(begun)],
    async command({ from, to }) {
      const [first, second] = await Promise.all([idAt(from), idAt(to)]);
      return first === null || second === null || first === second
        ? null
        : commandFor(first as Ids[Kind], second as Ids[Kind]);
    },
    extras: async ({ from, begun }) =>
      begun && (await idAt(from)) === null
        ? { warning: `That was no ${kind}. Press Esc and start again.` }
        : {},
  };
}
