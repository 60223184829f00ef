// Which pictures power lines and substations get. Direction bits: north 1, east 2, south 4, west 8.

import { expect, it } from 'vitest';
import { powerLinePictures, substationPicture } from '../../src/render/pictures/power-pictures.ts';
import { SUBSTATION_LOOK } from '../../src/worker/scene/types.ts';

function lineWith(diagonal: number[]) {
  const back = { flat: Array.from({ length: 16 }, (_, bits) => bits), slope: [], diagonal };
  return { images: { plain: { back, front: { flat: [], slope: [], diagonal: [] } }, snow: null } };
}

it.each([
  [5, 'crossing', 100],
  [10, 'crossing', 101],
  [5, 'betweenPylons', 102],
  [10, 'betweenPylons', 103],
  [5, null, 5],
  [3, 'betweenPylons', 3],
  [1, 'betweenPylons', 1],
])('a line in directions %i, %s, has picture %i', (directions, wires, picture) => {
  expect(powerLinePictures(lineWith([100, 101, 102, 103]), directions, 0, wires, false).back).toBe(picture);
});

it('a line without pictures of bare wires has a pylon on every tile', () => {
  expect(powerLinePictures(lineWith([]), 5, 0, 'betweenPylons', false).back).toBe(5);
});

it('a substation shows its kind and whether it is live, in snow if that is drawn', () => {
  const misc = [
    { name: 'PowerDest', images: [10, 11] },
    { name: 'PowerSource', images: [20, 21, 22, 23] },
  ];
  const { source, live } = SUBSTATION_LOOK;
  const inSnow = [0, live, source, source | live].map((look) =>
    substationPicture({ objects: { misc } }, look, true),
  );
  expect(inSnow).toEqual([10, 11, 22, 23]);
});
