// The tool that opens a panel on whatever is clicked.

import type { Play, Subject } from '../context.ts';
import type { Pointer, Tool } from './tool.ts';

export function inspectTool(play: Play): Tool {
  const { session } = play;

  async function subjectOf({ thing, ground }: Pointer): Promise<Subject | null> {
    if (thing?.kind === 'convoy') return thing;
    if (thing?.kind === 'stopLabel') return { kind: 'stop', id: thing.id };
    if (thing?.kind === 'townLabel') return { kind: 'town', id: thing.id };
    const at = thing?.at ?? ground;
    const tile = at && (await session.query({ kind: 'tile', at }));
    if (tile?.ways.length === 1 && tile.ways[0].mode === 'power') return { kind: 'power', at: tile.at };
    return tile && (tile.partOf ?? { kind: 'tile', at: tile.at });
  }

  function hover(pointer: Pointer | null): void {
    session.mapElement.toggleAttribute('data-clickable', Boolean(pointer?.thing));
  }

  return {
    hover,
    release: (pointer) => void subjectOf(pointer).then((subject) => subject && play.show(subject)),
    dispose: () => hover(null),
  };
}
