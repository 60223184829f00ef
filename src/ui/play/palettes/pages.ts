// Finds a palette's pages and the item in hand, and takes items from them.

import type { PaletteName, Play } from '../context.ts';
import { chooseOffer, startBuilding } from '../offers.ts';
import { blueprintPages } from './blueprints.ts';
import { companyPages } from './company.ts';
import { editorPages } from './editor.ts';
import type { Item, Page } from './item.ts';
import { landPages } from './land.ts';
import { modePages } from './modes.ts';
import { removalPages } from './removal.ts';

const DIGITS = '1234567890';

const GENERAL_PAGES = {
  land: landPages,
  company: companyPages,
  editor: editorPages,
  blueprints: blueprintPages,
  remove: removalPages,
};

function isGeneral(palette: PaletteName): palette is keyof typeof GENERAL_PAGES {
  return palette in GENERAL_PAGES;
}

/** Without the groups and pages for which the pakset has nothing this year. */
function pagesOf(play: Play, palette: PaletteName): Page[] {
  return (isGeneral(palette) ? GENERAL_PAGES[palette](play) : modePages(play, palette))
    .map(({ title, groups }) => ({ title, groups: groups.filter(({ items }) => items.length > 0) }))
    .filter(({ groups }) => groups.length > 0);
}

export function itemsOf(page: Page | undefined): Item[] {
  return page?.groups.flatMap(({ items }) => items) ?? [];
}

export interface OpenPalette {
  name: PaletteName;
  pages: Page[];
  page: Page | undefined;
  item: Item | undefined;
}

export function openPalette(play: Play): OpenPalette | null {
  const { activity } = play.state.getState();
  if (activity.kind !== 'build') return null;
  const pages = pagesOf(play, activity.palette);
  const isInHand = ({ id }: Item): boolean => id === activity.item;
  const page = pages.find((each) => itemsOf(each).some(isInHand)) ?? pages.at(0);
  return { name: activity.palette, pages, page, item: itemsOf(page).find(isInHand) };
}

/** The key for a place on a page; null past the twentieth. */
export function keyOfItem(index: number): string | null {
  if (index >= 2 * DIGITS.length) return null;
  return index < DIGITS.length ? DIGITS[index] : `Shift+${DIGITS[index - DIGITS.length]}`;
}

export function takeItem(play: Play, palette: PaletteName, item: Item): void {
  if (item.run) item.run();
  else if (item.offer) chooseOffer(play, item.offer, palette);
  else play.state.setState({ activity: { kind: 'build', palette, item: item.id } });
}

/** Takes the page's first tool in hand. */
export function turnToPage(play: Play, palette: PaletteName, page: Page | undefined): void {
  const item = itemsOf(page).find(({ tool }) => tool);
  play.state.setState({ activity: { kind: 'build', palette, item: item?.id ?? null } });
}

export function showPalette(play: Play, palette: PaletteName): void {
  if (isGeneral(palette)) turnToPage(play, palette, pagesOf(play, palette).at(0));
  else startBuilding(play, palette);
}
