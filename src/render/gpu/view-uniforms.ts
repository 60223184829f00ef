// The uniforms that all passes share: where the window lies on the plane, and the light.

import { UniformGroup } from 'pixi.js';
import { ambientLight } from '../clock.ts';
import type { Viewport } from '../viewport.ts';

export function vectorUniform(): { value: Float32Array; type: 'vec4<f32>' } {
  return { value: new Float32Array(4), type: 'vec4<f32>' };
}

export class ViewUniforms {
  readonly group = new UniformGroup({
    /** A whole pixel of the plane near the window, from which positions are measured to keep them precise. */
    uOrigin: { value: new Float32Array(2), type: 'vec2<f32>' },
    /** A factor and an offset. */
    uPlaneToClip: vectorUniform(),
    /** The ambient colour, and how brightly lights shine. */
    uLight: vectorUniform(),
  });

  update({ origin, scale }: Viewport, canvas: HTMLCanvasElement, darkness: number): void {
    const { uOrigin, uPlaneToClip, uLight } = this.group.uniforms;
    const [x, y] = [Math.floor(origin.x), Math.floor(origin.y)];
    const [across, down] = [(2 * scale) / canvas.width, (-2 * scale) / canvas.height];
    uOrigin.set([x, y]);
    uPlaneToClip.set([across, down, (x - origin.x) * across - 1, (y - origin.y) * down + 1]);
    uLight.set([...ambientLight(darkness), Math.min(1, 1.6 * darkness)]);
    this.group.update();
  }
}
