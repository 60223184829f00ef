// The toy pakset with signals, signs and catenary, and short words for using them.

import { groundOf } from '../../src/sim/traffic/path.ts';
import { at, Sandbox } from '../support/sandbox.ts';
import { toyCatalog, toyObjects } from '../support/toy-catalog.ts';

export { EAST, NORTH, SOUTH, WEST } from '../../src/base/direction.ts';
export const TRAIN = ['engine', 'coach', 'coach'];

const template = (name: string) => toyObjects().find((object) => object.name === name);

function sign(name: string, mode: string, role: string, more = {}) {
  return {
    ...template('track'),
    type: 'roadsign',
    name,
    mode,
    role,
    flags: 0,
    minSpeedKmh: 0,
    images: [0, 0, 0, 0],
    ...more,
  };
}

export function operatingObjects() {
  const wires = {
    ...template('track'),
    type: 'way-object',
    name: 'wires',
    ownMode: 'overhead',
    speedKmh: 40,
  };
  return [
    ...toyObjects(),
    ...['signal', 'preSignal', 'prioritySignal', 'longBlockSignal', 'choose', 'endOfChoose'].map((role) =>
      sign(role, 'rail', role),
    ),
    sign('one way', 'road', 'oneWay'),
    sign('gate', 'road', 'private'),
    sign('bay sign', 'road', 'choose'),
    sign('at least 40', 'road', 'sign', { minSpeedKmh: 40 }),
    sign('lights', 'road', 'sign', { images: Array(16).fill(0) }),
    { ...wires, images: { back: { flat: [], slope: [0, 0, 0, 0], diagonal: [] } } },
  ];
}

export class Railway extends Sandbox {
  constructor({ objects = operatingObjects(), rules = 'standard', ...options } = {}) {
    super({ catalog: toyCatalog({ rules }, objects), ...options });
  }

  sign(name: string, point: number[], heading?) {
    this.do({ kind: 'buildSign', sign: name, at: at(point), heading });
  }

  /** Along the direct lines between the points. */
  track(...points: number[][]) {
    for (let index = 1; index < points.length; index++) {
      this.do({
        kind: 'buildWay',
        way: 'track',
        from: at(points[index - 1]),
        to: at(points[index]),
        straight: true,
      });
    }
  }

  reservedUpTo(convoy) {
    const { x, y } = this.world.map.placeOf(groundOf(convoy.path[convoy.reservedTo]));
    return [x, y];
  }

  /** The squares of its calls, in order, until it has made `count`. */
  callsOf(convoy, count: number) {
    return Array.from({ length: count }, () => {
      this.runUntil(() => convoy.state !== 'loading');
      this.runUntil(() => convoy.state === 'loading');
      return this.positionOf(convoy);
    });
  }
}
