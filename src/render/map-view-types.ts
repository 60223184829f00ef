// What the interface may ask of the map view. Screen positions are CSS pixels within the view's element.

import type { Point } from '../base/direction.ts';
import type {
  Camera,
  ConvoyId,
  Ghost,
  Place,
  SceneRequest,
  Snapshot,
  StopId,
  TownId,
} from '../worker/protocol.ts';
import type { Depth } from './scene/terrain.ts';

/** What is under a screen position. */
export interface Pick {
  /** The ground itself (a deck or a shown tunnel where one is hit), ignoring what stands in front of it. For building. */
  ground: Required<Place> | null;
  /** The nearest corner of that ground: 0 is the north-west one, then clockwise on the map. */
  corner: number;
  /** The frontmost thing whose picture covers the position. For inspecting. */
  thing:
    | { kind: 'convoy'; id: ConvoyId }
    | { kind: 'building'; at: Required<Place> }
    | { kind: 'stopLabel'; id: StopId }
    | { kind: 'townLabel'; id: TownId }
    | null;
}

/** Tiles tinted over the ground, such as a catchment or a line's route. */
export interface Highlight {
  tiles: Place[];
  /** 0xRRGGBB */
  colour: number;
  /** 'area' fills lightly and outlines the whole; 'route' draws a line through the tiles in order. */
  style: 'area' | 'route';
}

export interface ViewOptions {
  dayAndNight: boolean;
  names: boolean;
  grid: boolean;
  /** Draws houses and trees faintly, to show what is behind them. */
  seeThrough: boolean;
  /** 'off', 'all' for every tunnel, or the height at which to slice. */
  underground: Depth;
  /** Tints the track that trains have reserved, and marks where blocks end. */
  blocks: boolean;
}

export interface MapView {
  /** What the view needs in the next snapshot. */
  request(): SceneRequest;
  receive(snapshot: Snapshot): void;

  readonly camera: Camera;
  setCamera(camera: Partial<Camera>): void;
  /** Moves the map with the pointer. */
  panBy(dx: number, dy: number): void;
  /** Glides; the ground under `at` stays there. */
  zoomBy(factor: number, at?: Point): void;
  rotateBy(quarters: number): void;
  /** Glides there. */
  lookAt(place: Place): void;
  /** Until the next pan, or null. */
  follow(convoy: ConvoyId | null): void;
  /**
   * Called when the camera or the view's size has changed, and while the view wants its next snapshot at once.
   * Returns a function that stops listening.
   */
  onCameraChange(listener: () => void): () => void;

  pick(at: Point): Pick;
  /** The centre of a ground on screen. */
  screenPositionOf(place: Place): Point;

  /** The outlined tile under the pointer. */
  setCursor(place: Place | null): void;
  /** Refused ghosts are drawn red. */
  setGhosts(ghosts: Ghost[], refused: boolean): void;
  /** Replaces the highlights stored under a key. */
  setHighlights(key: string, highlights: Highlight[]): void;
  setOptions(options: Partial<ViewOptions>): void;

  thumbnail(width: number, height: number): Promise<Blob>;
  destroy(): void;
}
