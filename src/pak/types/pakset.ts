// A loaded pakset: the catalog that the game runs on, and the pictures, texts and sounds that show it.

import type { BuildingType, FactoryType } from './buildings.ts';
import type { ImageId, Mode } from './common.ts';
import type { GroundObjectType, GroundType, SkinType, SoundType, TreeType } from './scenery.ts';
import type { CityCarType, GoodType, PedestrianType, VehicleType } from './vehicles.ts';
import type { BridgeType, CrossingType, SignType, TunnelType, WayObjectType, WayType } from './ways.ts';

/** Keyed as in a dat's `obj=`. */
export interface ObjectTypes {
  bridge: BridgeType;
  building: BuildingType;
  citycar: CityCarType;
  crossing: CrossingType;
  cursor: SkinType<'cursor'>;
  factory: FactoryType;
  field: SkinType<'field'>;
  good: GoodType;
  ground: GroundType;
  ground_obj: GroundObjectType;
  menu: SkinType<'menu'>;
  misc: SkinType<'misc'>;
  pedestrian: PedestrianType;
  roadsign: SignType;
  smoke: SkinType<'smoke'>;
  sound: SoundType;
  symbol: SkinType<'symbol'>;
  tree: TreeType;
  tunnel: TunnelType;
  vehicle: VehicleType;
  way: WayType;
  'way-object': WayObjectType;
}
export type ObjectKind = keyof ObjectTypes;
export type PakObject = ObjectTypes[ObjectKind];

/** A .tab file's entries: keys in lower case, values trimmed. */
export type TabEntries = Record<string, string>;

/** A pattern of 7 × 7 squares around a site, from cityrules.tab. */
export interface CityRule {
  chance: number;
  /** Offsets from the site, and the file's letter for what must be there. */
  cells: { dx: number; dy: number; letter: string }[];
}

export interface CityRules {
  houses: CityRule[];
  roads: CityRule[];
  /** The file's other keys. */
  settings: TabEntries;
}

/** Plain data without pixels: all that the simulation needs. */
export interface Catalog {
  /** What saves and players call the pakset. */
  name: string;
  /** Changes whenever an object or a setting does. */
  fingerprint: string;
  rules: 'standard' | 'extended';
  /** The width of a tile's picture in pixels. */
  tileSize: number;
  /** Each list is sorted by name (code units), so that indexes do not depend on the order of files. */
  objects: { [Kind in ObjectKind]: ObjectTypes[Kind][] };
  /** simuconf.tab */
  settings: TabEntries;
  /** Empty lists where the pakset has no cityrules.tab. */
  cityRules: CityRules;
  /** speedbonus.tab, by rising year. */
  referenceSpeeds: Partial<Record<Mode, { year: number; speedKmh: number }[]>>;
  /** compat.tab: old name to new name. */
  renamed: Record<string, string>;
  /** By language code; then by region, the unnumbered file being region 0. */
  townNames: Record<string, string[][]>;
  /** Arranged like `townNames`. */
  streetNames: Record<string, string[][]>;
  /** forestrules.tab, and Extended's electricity.tab and privatecar.tab, by name without the ending. */
  tables: Record<string, TabEntries>;
}

/** Only the picture's bounding box is stored; x and y place it within its tile-sized cell. */
export interface ImageBox {
  x: number;
  y: number;
  width: number;
  height: number;
  zoomable: boolean;
}

export interface DecodedImage extends ImageBox {
  /** Straight (not premultiplied) alpha. Special pixels hold their daytime colour. */
  rgba: Uint8Array;
  /** Per pixel: 0, or 1 + the special colour's index (see special-colours.ts). Null if there are none. */
  special: Uint8Array | null;
}

/** A picture as it is kept: compressed, and known only to the code in `pak/images`. */
export interface PackedImage extends ImageBox {
  encoding: 'runs' | 'rgba';
  /** Where there is one, `data` holds coded indices into it; otherwise `data` is deflated. */
  palette?: Uint32Array;
  /** The `data` of a like picture from which this one's is predicted. Never a view of a larger buffer. */
  model?: Uint8Array;
  /** Of `data` once unpacked. */
  size: number;
  data: Uint8Array;
}

export interface ImageStore {
  readonly count: number;
  box(image: ImageId): ImageBox;
  /** Decodes anew on each call: callers keep what they need. */
  decode(image: ImageId): DecodedImage;
  packed(image: ImageId): PackedImage;
}

export interface Pakset {
  catalog: Catalog;
  images: ImageStore;
  /** By language code: untranslated text to its translation. */
  texts: Record<string, Record<string, string>>;
  /** WAV files by lower-case file name. */
  sounds: Map<string, Uint8Array>;
  /** sound.tab: the file for each number by which old objects and the interface refer to a sound. */
  soundSlots: Record<number, string>;
  /** What was skipped or repaired while loading; each names its file. */
  warnings: string[];
}
