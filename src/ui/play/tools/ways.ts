// The tools that lay ways, span bridges and dig tunnels.

import type { Mode } from '../../../pak/types/index.ts';
import type { Command, Offer } from '../../../worker/protocol.ts';
import type { Play } from '../context.ts';
import { currentSignal, currentWay } from '../offers.ts';
import { spacingControl, switchesOf, toggle, type Control } from '../switches.ts';
import { depthShown } from '../view-layers.ts';
import { nameOf } from '../words.ts';
import { endOfRow, isOneSquare } from './shapes.ts';
import { samePlace, StrokeTool, type Stroke } from './stroke.ts';
import type { Tool } from './tool.ts';

const UNSIGNALLED: Mode[] = ['water', 'air', 'power'];

/** The signals that the switches ask for, and whether they make the way a double one. */
function signalling(play: Play, mode: Mode): Pick<Command<'buildWay'>, 'doubleTrack' | 'signals'> {
  const { doubleTrack, signals, spacing } = switchesOf(play);
  const type = UNSIGNALLED.includes(mode) ? undefined : currentSignal(play, mode)?.name;
  const isWanted = doubleTrack || (signals && mode !== 'road');
  return type !== undefined && isWanted ? { doubleTrack, signals: { type, spacing } } : {};
}

export function wayControls(play: Play, { kind, mode }: Offer): Control[] {
  const controls: Control[] = [];
  if (!UNSIGNALLED.includes(mode) && currentSignal(play, mode)) {
    const label = mode === 'road' ? 'Dual carriageway' : 'Double track';
    controls.push(toggle(play, 'doubleTrack', label, 'Two one-way lanes side by side, joined at both ends'));
    // A double track always has its signals.
    if (mode !== 'road' && !switchesOf(play).doubleTrack) {
      controls.push(toggle(play, 'signals', 'Signals', 'One-way signals that face the way you drag'));
    }
    if (signalling(play, mode).signals) controls.push(spacingControl(play));
  }
  if (kind !== 'runway') controls.push(toggle(play, 'diagonal', 'Diagonal', 'Prefers diagonals to corners'));
  return [...controls, toggle(play, 'replace', 'Replace', 'Also replaces faster and ownerless ways')];
}

export function wayTool(play: Play, { kind, name: way, mode }: Offer): Tool {
  const { diagonal, replace } = switchesOf(play);
  const options = { diagonal, replace, ...signalling(play, mode) };

  function hint({ begun }: Stroke): string {
    if (kind === 'runway') return 'Drag a row of at least three tiles, then join it to a gate by taxiway.';
    if (begun) return 'Hold Ctrl to go straight. Esc cancels.';
    if (kind === 'elevated') return 'Drag over the land below it. A bridge makes its ramp.';
    return options.signals && !options.doubleTrack
      ? 'Drag the way that trains will run.'
      : 'Drag, or click both ends.';
  }

  return new StrokeTool(play, {
    title: nameOf(play.session, way),
    click: 'starts',
    command(stroke) {
      const { from, straight } = stroke;
      const to = kind === 'runway' ? endOfRow(stroke) : stroke.to;
      return samePlace(from, to) ? null : { kind: 'buildWay', way, from, to, straight, ...options };
    },
    hint,
  });
}

/** A structure that is borrowed from another mode carries the palette's own way. */
function carriedWay(play: Play, palette: Mode, offer: Offer): string | undefined {
  return palette === offer.mode ? undefined : currentWay(play, palette)?.name;
}

export function bridgeTool(play: Play, palette: Mode, offer: Offer): Tool {
  const fields = { kind: 'buildBridge', bridge: offer.name, way: carriedWay(play, palette, offer) } as const;
  return new StrokeTool(play, {
    title: nameOf(play.session, offer.name),
    click: 'applies',
    command: (stroke) => ({
      ...fields,
      from: stroke.from,
      to: isOneSquare(stroke) ? undefined : endOfRow(stroke),
    }),
    hint: () => 'Drag from end to end, or click a slope or dead end.',
  });
}

export function tunnelTool(play: Play, palette: Mode, offer: Offer): Tool {
  const { state } = play;
  const fields = { kind: 'buildTunnel', tunnel: offer.name, way: carriedWay(play, palette, offer) } as const;
  const lookInside = ({ from }: Stroke): void => {
    const digging = from.z ?? null;
    if (state.getState().digging !== digging) state.setState({ digging });
  };

  function command(stroke: Stroke): Command {
    const { from, to } = stroke;
    if (isOneSquare(stroke)) return { ...fields, from, portalOnly: switchesOf(play).portalOnly };
    // The pointer rests on the land above, so the depth to reach is that of the slice.
    const depth = depthShown(state.getState());
    return { ...fields, from, to: { x: to.x, y: to.y, z: typeof depth === 'number' ? depth : undefined } };
  }

  return new StrokeTool(play, {
    title: nameOf(play.session, offer.name),
    click: 'applies',
    command,
    dragged: lookInside,
    applied: lookInside,
    hint: ({ begun }) =>
      begun
        ? 'Press [ or ] to end lower or higher.'
        : 'Click a straight slope to dig through, or drag from a slope or tunnel.',
  });
}
