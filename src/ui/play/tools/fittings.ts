// The tools that put up signs, signals and catenary.

import type { SignType } from '../../../pak/types/index.ts';
import { isTrafficLight, type Offer } from '../../../worker/protocol.ts';
import type { Play } from '../context.ts';
import { switchesOf } from '../switches.ts';
import { nameOf, wayWord } from '../words.ts';
import { samePlace, StrokeTool } from './stroke.ts';
import type { Tool } from './tool.ts';

export function standsInRows(sign: SignType): boolean {
  return !isTrafficLight(sign) && sign.role !== 'private';
}

function signHint(sign: SignType): string {
  if (isTrafficLight(sign)) return 'Click a junction. Inspect it afterwards to set its timings.';
  if (sign.role === 'private')
    return `Click a ${wayWord(sign.mode)}. Inspect it afterwards to say who may pass.`;
  return `Click a ${wayWord(sign.mode)}, and again to turn it. Drag the way that traffic runs for a row.`;
}

export function signTool(play: Play, type: SignType): Tool {
  const { name: sign } = type;
  return new StrokeTool(play, {
    title: nameOf(play.session, sign),
    click: 'applies',
    command: ({ from, to }) =>
      samePlace(from, to) || !standsInRows(type)
        ? { kind: 'buildSign', sign, at: to }
        : { kind: 'buildSigns', sign, from, to, spacing: switchesOf(play).spacing },
    hint: () => signHint(type),
  });
}

export function wayObjectTool(play: Play, { name: wayObject, mode }: Offer): Tool {
  return new StrokeTool(play, {
    title: nameOf(play.session, wayObject),
    click: 'starts',
    command: ({ from, to }) => ({
      kind: 'buildWayObject',
      wayObject,
      from,
      to,
      replace: switchesOf(play).replace,
    }),
    hint: () => `Drag along the ${wayWord(mode)}, or click both ends.`,
  });
}
