// Draws one collection of shapes over the map.

import { Buffer, BufferUsage, Geometry, GlProgram, Shader, UniformGroup } from 'pixi.js';
import { FLOATS_PER_VERTEX, type Shapes } from '../overlay/shapes.ts';
import type { Viewport } from '../viewport.ts';
import { quadIndexes, type Pass } from './device.ts';
import type { ViewUniforms } from './view-uniforms.ts';

const VERTEX = `#version 300 es
precision highp float;
in vec4 aPlace;
in vec3 aStroke;
in vec4 aColour;
uniform vec2 uOrigin;
uniform vec4 uPlaneToClip;
uniform float uZoom;
out vec3 vStroke;
out vec4 vColour;

void main() {
  vStroke = aStroke;
  vColour = aColour;
  gl_Position = vec4((aPlace.xy - uOrigin + aPlace.zw / uZoom) * uPlaneToClip.xy + uPlaneToClip.zw, 0.0, 1.0);
}`;

const FRAGMENT = `#version 300 es
precision highp float;
in vec3 vStroke;
in vec4 vColour;
uniform float uPixelRatio;
out vec4 finalColour;

void main() {
  finalColour = vColour * clamp((vStroke.z - length(vStroke.xy)) * uPixelRatio + 0.5, 0.0, 1.0);
}`;

export class ShapePass {
  private readonly uniforms = new UniformGroup({
    uZoom: { value: 1, type: 'f32' },
    uPixelRatio: { value: 1, type: 'f32' },
  });
  private readonly vertices = new Buffer({
    data: new Float32Array(4 * FLOATS_PER_VERTEX),
    usage: BufferUsage.VERTEX | BufferUsage.COPY_DST,
  });
  private readonly geometry: Geometry;
  private readonly shader: Shader;
  private quads = 0;

  constructor(view: ViewUniforms) {
    const layout = { buffer: this.vertices, stride: 4 * FLOATS_PER_VERTEX };
    this.geometry = new Geometry({
      attributes: {
        aPlace: { ...layout, format: 'float32x4', offset: 0 },
        aStroke: { ...layout, format: 'float32x3', offset: 16 },
        aColour: { ...layout, format: 'float32x4', offset: 28 },
      },
      indexBuffer: quadIndexes(1),
    });
    this.shader = new Shader({
      glProgram: GlProgram.from({ vertex: VERTEX, fragment: FRAGMENT, name: 'shapes' }),
      resources: { view: view.group, own: this.uniforms },
    });
  }

  show({ vertices }: Shapes): void {
    this.quads = vertices.length / FLOATS_PER_VERTEX / 4;
    if (this.quads === 0) return;
    this.vertices.data = new Float32Array(vertices);
    const { indexBuffer } = this.geometry;
    if (indexBuffer.data.length < 6 * this.quads) indexBuffer.data = quadIndexes(2 * this.quads);
  }

  pass({ zoom, pixelRatio }: Viewport): Pass {
    this.uniforms.uniforms.uZoom = zoom;
    this.uniforms.uniforms.uPixelRatio = pixelRatio;
    this.uniforms.update();
    return { shader: this.shader, quads: this.quads, geometry: this.geometry };
  }
}
