// The canvas and its PixiJS renderer: draws passes of quads, and tells when the GPU has caught up.

import {
  Buffer,
  BufferUsage,
  Geometry,
  RenderContainer,
  State,
  Ticker,
  WebGLRenderer,
  type Shader,
} from 'pixi.js';

export interface Pass {
  shader: Shader;
  /** Each has four vertices in clockwise order, which the shader works out from `aVertex` alone. */
  quads: number;
  /** For a pass that brings its own vertices. */
  geometry?: Geometry;
}

const BACKGROUND = 0x16202a;
const FEWEST_QUADS = 1 << 14;

export function quadIndexes(quads: number): Uint32Array {
  const indexes = new Uint32Array(quads * 6);
  const pattern = [0, 1, 2, 0, 2, 3];
  for (let at = 0; at < indexes.length; at++) indexes[at] = Math.floor(at / 6) * 4 + pattern[at % 6];
  return indexes;
}

function numberedQuads(quads: number): Geometry {
  const data = new Float32Array(quads * 4);
  for (let vertex = 0; vertex < data.length; vertex++) data[vertex] = vertex;
  const buffer = new Buffer({ data, usage: BufferUsage.VERTEX });
  return new Geometry({
    attributes: { aVertex: { buffer, format: 'float32' } },
    indexBuffer: quadIndexes(quads),
  });
}

export class Device {
  readonly canvas: HTMLCanvasElement;
  readonly gl: WebGL2RenderingContext;
  readonly renderer = new WebGLRenderer();
  private readonly state = State.for2d();
  private readonly stage = new RenderContainer({ render: () => this.drawPasses() });
  private passes: Pass[] = [];
  private capacity = FEWEST_QUADS;
  private quads = numberedQuads(FEWEST_QUADS);
  private fences: WebGLSync[] = [];
  private isSlow = false;

  private constructor(canvas: HTMLCanvasElement, gl: WebGL2RenderingContext) {
    this.canvas = canvas;
    this.gl = gl;
    canvas.addEventListener('webglcontextlost', () => (this.fences = []));
  }

  static async create(): Promise<Device> {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', {
      alpha: false,
      antialias: false,
      depth: false,
      stencil: true,
    });
    if (!context) {
      throw new Error(
        'Waybill needs WebGL 2 to draw the map. Turn on graphics acceleration in your browser, or try another one.',
      );
    }
    const device = new Device(canvas, context);
    const options = { canvas, context, background: BACKGROUND, skipExtensionImports: true, gcActive: false };
    await device.renderer.init(options);
    // PixiJS would otherwise wake the page for every frame of the display.
    Ticker.system.stop();
    return device;
  }

  get isLost(): boolean {
    return this.gl.isContextLost();
  }

  /** A GPU that keeps up may be two frames behind. One that does not gets a frame only when it has none. */
  get isBusy(): boolean {
    const { gl, fences } = this;
    while (fences.length > 0 && gl.getSyncParameter(fences[0], gl.SYNC_STATUS) !== gl.UNSIGNALED) {
      gl.deleteSync(fences.shift() ?? null);
    }
    if (fences.length !== 1) this.isSlow = fences.length > 1;
    return this.isSlow;
  }

  resize(width: number, height: number): void {
    if (width !== this.canvas.width || height !== this.canvas.height) this.renderer.resize(width, height, 1);
  }

  draw(passes: Pass[]): void {
    this.passes = passes.filter(({ quads }) => quads > 0);
    const most = Math.max(0, ...this.passes.map(({ quads }) => quads));
    if (most > this.capacity) {
      while (most > this.capacity) this.capacity *= 2;
      this.quads.destroy(true);
      this.quads = numberedQuads(this.capacity);
    }
    this.renderer.render(this.stage);
    const fence = this.gl.fenceSync(this.gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (fence) this.fences.push(fence);
  }

  destroy(): void {
    this.quads.destroy(true);
    this.renderer.destroy({ removeView: true });
  }

  private drawPasses(): void {
    for (const { shader, quads, geometry = this.quads } of this.passes) {
      this.renderer.encoder.draw({ geometry, shader, state: this.state, size: quads * 6 });
    }
  }
}
