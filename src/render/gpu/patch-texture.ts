// A texture that is written a rectangle at a time and keeps no copy of its pixels.

import { TextureSource, type TextureSourceOptions } from 'pixi.js';
import type { Device } from './device.ts';

/** For tables of integers, which shaders read texel by texel. */
export const TABLE: TextureSourceOptions = { format: 'rgba32sint', scaleMode: 'nearest' };

export class PatchTexture {
  readonly source: TextureSource;
  private readonly device: Device;

  constructor(device: Device, width: number, height: number, options: TextureSourceOptions) {
    this.device = device;
    this.source = new TextureSource({
      width,
      height,
      format: 'rgba8unorm',
      alphaMode: 'premultiplied-alpha',
      ...options,
    });
  }

  write(x: number, y: number, width: number, height: number, data: ArrayBufferView, level = 0): void {
    const { gl } = this.device;
    const { format, type } = this.bind();
    gl.texSubImage2D(gl.TEXTURE_2D, level, x, y, width, height, format, type, data);
  }

  reduce(): void {
    this.bind();
    this.device.gl.generateMipmap(this.device.gl.TEXTURE_2D);
  }

  private bind(): { format: number; type: number } {
    const { gl, renderer } = this.device;
    // PixiJS selects the unit only if it has to bind the texture anew.
    renderer.texture.unbind(this.source);
    renderer.texture.bindSource(this.source, 0);
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
    return renderer.texture.getGlSource(this.source);
  }
}
