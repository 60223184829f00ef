// The expected numbers are those of the pakset format, as Simutrans uses it.

import { describe, expect, it } from 'vitest';
import { bitOf, EAST, NORTH, SOUTH, WEST } from '../../src/base/direction.ts';
import { rampTowards } from '../../src/base/slope.ts';
import { layoutInView } from '../../src/render/pictures/building-pictures.ts';
import { signPictures } from '../../src/render/pictures/sign-pictures.ts';
import { portalPictures } from '../../src/render/pictures/way-pictures.ts';
import { ASPECT, SIGN_LOOK } from '../../src/worker/protocol.ts';
import { ROTATIONS } from './support.ts';

const numbers = (count: number, first = 0) => Array.from({ length: count }, (_, index) => first + index);
const [N, E, S, W] = [NORTH, EAST, SOUTH, WEST].map(bitOf);

describe('signs', () => {
  function shown(role: string, count: number, state, mode = 'rail') {
    const type = { role, mode, images: numbers(count), flags: 0, offsetLeft: 14 };
    const plain = { directions: N | S, governs: N, look: 0, aspect: 0, cleared: 0, keepsLeft: false };
    return signPictures(type, { ...plain, ...state });
  }
  const images = (...args) => shown(...args).map(({ image }) => image);

  it('stand on the right of the traffic that reads them', () => {
    const pictures = [N, S, W, E].map((governs) => shown('signal', 8, { governs })[0]);
    expect(pictures.map(({ image }) => image)).toEqual([0, 1, 2, 3]);
    expect(pictures.map(({ isFront }) => isFront)).toEqual([true, false, false, true]);
  });

  it('cross the road, but not the track, where traffic keeps left', () => {
    expect(shown('sign', 4, { keepsLeft: true }, 'road')).toMatchObject([{ isFront: false, shift: [-1, 0] }]);
    expect(shown('signal', 8, { keepsLeft: true })).toMatchObject([{ isFront: true, shift: [0, 0] }]);
  });

  it('clear only for the train that may pass', () => {
    expect(images('signal', 8, { governs: N | S, cleared: S, aspect: ASPECT.clear })).toEqual([0, 5]);
  });

  it('use the pictures for electrified track where they are drawn', () => {
    const state = { look: SIGN_LOOK.electrified, cleared: N, aspect: ASPECT.caution };
    expect(images('preSignal', 24, state)).toEqual([20]);
    expect(images('preSignal', 12, state)).toEqual([8]);
    expect(images('signal', 16, { ...state, aspect: ASPECT.clear })).toEqual([12]);
    expect(images('signal', 8, { ...state, aspect: ASPECT.clear })).toEqual([4]);
  });

  it('show no entry to those who may not pass', () => {
    expect(images('oneWay', 4, { governs: N })).toEqual([1]);
  });

  it('open a gate to the player who may pass', () => {
    expect(images('private', 4, {})).toEqual([0]);
    expect(images('private', 4, { directions: E | W, look: SIGN_LOOK.openToPlayer })).toEqual([3]);
  });

  it('light each arm of a junction', () => {
    expect(images('sign', 16, { directions: 15, cleared: E | W }, 'road')).toEqual([4, 5]);
    expect(images('sign', 16, { directions: N | S | W, cleared: N | S }, 'road')).toEqual([8, 13]);
    const amber = { directions: 15, cleared: N | S, aspect: ASPECT.caution };
    expect(images('sign', 32, amber, 'road')).toEqual([28, 29]);
    expect(images('sign', 16, amber, 'road')).toEqual([12, 13]);
  });
});

describe('portals', () => {
  const tunnel = (count: number) => ({
    images: {
      plain: { back: numbers(count), front: numbers(count, 20) },
      snow: { back: numbers(count, 40), front: numbers(count, 60) },
    },
  });

  it('face down their hillside, also in snow', () => {
    const backs = [NORTH, SOUTH, EAST, WEST].map(
      (up) => portalPictures(tunnel(4), rampTowards(up, 2), 0, false).back,
    );
    expect(backs).toEqual([0, 1, 2, 3]);
    expect(portalPictures(tunnel(4), rampTowards(EAST, 1), 0, true)).toEqual({ back: 42, front: 62 });
  });

  it('join their twins where broad ones are drawn', () => {
    expect(
      [16, 4].map((count) => portalPictures(tunnel(count), rampTowards(SOUTH, 1), 2, false).back),
    ).toEqual([9, 1]);
  });
});

describe('a quay with 16 layouts', () => {
  const turned = (data: number, directions: number) =>
    ROTATIONS.map((rotation) => layoutInView({ role: 'dock', layouts: 16 }, { data, directions }, rotation));

  it('keeps facing its water', () => expect(turned(7, 0)).toEqual([7, 14, 15, 6]));
  it('is open towards its neighbour', () => expect(turned(15, W)).toEqual([11, 2, 5, 12]));
});
