// Keeps the open panels: a new one takes the place of the one that is not pinned.

import type { Play, Subject } from '../context.ts';
import { openCompanies } from './companies.ts';
import { openConvoy } from './convoy.ts';
import { openDepot } from './depot.ts';
import { openFactory } from './factory.ts';
import { openFinances } from './finances.ts';
import { Frame, type Panel } from './frame.ts';
import { openGoods } from './goods.ts';
import { openJourney } from './journey.ts';
import { openKeys } from './keys.ts';
import { openLine } from './line.ts';
import { openList } from './lists.ts';
import { openPower } from './power.ts';
import { openRegions } from './regions.ts';
import { openSchedule } from './schedule.ts';
import { openShop } from './shop.ts';
import { openStop } from './stop.ts';
import { openTile } from './tile.ts';
import { openTown } from './town.ts';

const GAP = 8;
const NARROWEST_PANEL = 360;

/** Subjects with the same key share a panel. */
export function keyOf(subject: Subject): string {
  if ('id' in subject) return `${subject.kind} ${subject.id}`;
  if (subject.kind === 'power' && subject.at) return `power ${subject.at.x} ${subject.at.y}`;
  if (subject.kind === 'tile') return `tile ${subject.at.x} ${subject.at.y}`;
  return subject.kind === 'list' ? subject.of : subject.kind;
}

function fill(play: Play, panel: Panel, subject: Subject): void {
  switch (subject.kind) {
    case 'stop':
      return openStop(play, panel, subject.id);
    case 'line':
      return openLine(play, panel, subject.id);
    case 'convoy':
      return openConvoy(play, panel, subject.id);
    case 'town':
      return openTown(play, panel, subject.id);
    case 'factory':
      return openFactory(play, panel, subject.id);
    case 'depot':
      return openDepot(play, panel, subject.id);
    case 'tile':
      return openTile(play, panel, subject.at);
    case 'list':
      return openList(play, panel, subject.of);
    case 'schedule':
      return openSchedule(play, panel, subject);
    case 'shop':
      return openShop(play, panel, subject);
    case 'power':
      return openPower(play, panel, subject.at);
    case 'journey':
      return openJourney(play, panel);
    case 'goods':
      return openGoods(play, panel);
    case 'regions':
      return openRegions(play, panel);
    case 'finances':
      return openFinances(play, panel);
    case 'companies':
      return openCompanies(play, panel);
    case 'keys':
      return openKeys(panel);
  }
}

export class Desk {
  readonly element = document.createElement('div');
  /** The frontmost last. */
  private frames: Frame[] = [];

  constructor() {
    this.element.className = 'desk';
  }

  open(play: Play, subject: Subject): void {
    const key = keyOf(subject);
    const same = this.frames.find((frame) => frame.key === key);
    // These two hold work in progress, which a new subject starts afresh.
    if (same && subject.kind !== 'shop' && subject.kind !== 'schedule') return this.raise(same);

    const frame = new Frame(play, key);
    const replaced = this.frames.filter((other) => other === same || !other.pinned);
    if (replaced.length > 0) frame.element.style.cssText = replaced[0].element.style.cssText;
    else this.placeBesideOthers(frame);
    for (const other of replaced) other.close();

    const publish = (): void => play.state.setState({ panels: this.frames.map((each) => each.key) });
    frame.own(() => {
      this.frames = this.frames.filter((other) => other !== frame);
      publish();
    });
    frame.element.addEventListener('pointerdown', () => this.raise(frame));
    this.element.append(frame.element);
    this.raise(frame);
    publish();
    fill(play, frame, subject);
  }

  close(subject: Subject): void {
    this.frames.find((frame) => frame.key === keyOf(subject))?.close();
  }

  /** False if every open panel is pinned. */
  closeUnpinned(): boolean {
    const frame = this.frames.findLast((each) => !each.pinned);
    frame?.close();
    return frame !== undefined;
  }

  closeAll(): void {
    for (const frame of this.frames) frame.close();
  }

  private raise(frame: Frame): void {
    this.frames = [...this.frames.filter((other) => other !== frame), frame];
    this.frames.forEach((each, index) => (each.element.style.zIndex = String(index)));
  }

  /** In the first gap from the right that is wide enough; failing that, over the others. */
  private placeBesideOthers(frame: Frame): void {
    const boxes = this.frames
      .map((other) => other.element.getBoundingClientRect())
      .sort((a, b) => b.right - a.right);
    let edge = innerWidth;
    for (const box of boxes) {
      if (edge - box.right < NARROWEST_PANEL) edge = Math.min(edge, box.left);
    }
    if (edge < innerWidth && edge > NARROWEST_PANEL) {
      frame.element.style.setProperty('--right', `${innerWidth - edge + GAP}px`);
    }
  }
}
