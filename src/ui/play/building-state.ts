// Keeps the game in step with the item in hand: the company that acts, and what the view shows.

import { PUBLIC_SERVICE, type CompanyId } from '../../worker/protocol.ts';
import { loadBlueprints } from './clipboard.ts';
import type { PaletteName, Play, PlayState, Stopper } from './context.ts';
import { openPalette } from './palettes/pages.ts';
import { setSwitches } from './switches.ts';
import { depthShown } from './view-layers.ts';

export function isEditing({ activity }: PlayState): boolean {
  return activity.kind === 'build' && activity.palette === 'editor';
}

function actingCompany(state: PlayState): CompanyId {
  return isEditing(state) ? PUBLIC_SERVICE : state.company;
}

/** `refresh` asks again all that is polled. */
export function followBuilding(play: Play, refresh: () => void): Stopper {
  const { session, state } = play;
  let acting = actingCompany(state.getState());
  let lastPalette: PaletteName | null = null;
  let stopWatchingEstate: Stopper | null = null;

  function follow(now: PlayState, before: PlayState): void {
    if (actingCompany(now) !== acting) {
      acting = actingCompany(now);
      session.actAs(acting);
      refresh();
    }
    const hasNewItem = now.activity !== before.activity;
    if (hasNewItem || now.blocks !== before.blocks || depthShown(now) !== depthShown(before)) {
      const blocks = now.blocks || openPalette(play)?.item?.showsBlocks === true;
      session.view.setOptions({ blocks, underground: depthShown(now) });
    }
    if (!hasNewItem) return;
    if (now.digging !== null) state.setState({ digging: null });
    if (now.switches.quarters !== null) setSwitches(play, { quarters: null });
    if (now.activity.kind === 'build' && now.activity.palette !== lastPalette) {
      lastPalette = now.activity.palette;
      // A double track must not turn the next road into a dual carriageway.
      setSwitches(play, { doubleTrack: false, signals: false, replace: false });
    }
    // Finding the headquarters searches every building, so it is asked for only while its palette is open.
    if (now.activity.kind === 'build' && now.activity.palette === 'company') {
      stopWatchingEstate ??= play.poll({ kind: 'estate' }, (estate) => state.setState({ estate }));
    } else {
      stopWatchingEstate?.();
      stopWatchingEstate = null;
    }
  }

  void loadBlueprints(play);
  void session.query({ kind: 'estate' }).then((estate) => state.setState({ estate }));
  return state.subscribe(follow);
}
