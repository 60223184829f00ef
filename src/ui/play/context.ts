// What the parts of the in-game interface share.

import type { StoreApi } from 'zustand/vanilla';
import type { Mode } from '../../pak/types/index.ts';
import type { ViewOptions } from '../../render/map-view-types.ts';
import type {
  AnswerTo,
  Blueprint,
  BuildingId,
  Command,
  CompanyId,
  ConvoyId,
  EstateView,
  Link,
  LineId,
  LinkKind,
  Offer,
  Outcome,
  Place,
  Query,
  Speed,
  StopId,
} from '../../worker/protocol.ts';
import type { Session } from '../session-types.ts';
import type { NamedBlueprint } from '../storage/blueprints.ts';
import type { CursorTip } from './cursor-tip.ts';
import type { Markers } from './markers.ts';
import type { Preferences } from './preferences.ts';
import type { Switches } from './switches.ts';
import type { Tool } from './tools/tool.ts';

export type ListKind = 'lines' | 'convoys' | 'stops' | 'towns' | 'factories';

export interface ShopOrder {
  mode: Mode;
  /** The line to buy for. Without `depot`, the nearest one that reaches it is used. */
  line?: LineId;
  depot?: BuildingId;
  /** The parked convoy to change, instead of buying a new one. */
  refit?: ConvoyId;
  /** Replaces all of the line's convoys, instead of adding to them. */
  replace?: boolean;
  /** What to start from. */
  vehicles?: string[];
}

/** Whatever a panel can be about. */
export type Subject =
  | { [Kind in LinkKind]: Pick<Link<Kind>, 'kind' | 'id'> }[LinkKind]
  | { kind: 'tile'; at: Place }
  | { kind: 'list'; of: ListKind }
  | { kind: 'schedule'; line?: LineId; first?: StopId }
  | ({ kind: 'shop' } & ShopOrder)
  /** The network on a tile, or all the company's. */
  | { kind: 'power'; at?: Place }
  | { kind: 'journey' | 'goods' | 'regions' }
  | { kind: 'finances' | 'companies' }
  | { kind: 'keys' };

export type PaletteName = Mode | 'land' | 'company' | 'blueprints' | 'editor' | 'remove';

/** What the mouse does on the map. */
export type Activity =
  | { kind: 'inspect' }
  /** `item` is the ID of what is in hand; null where the palette is empty. */
  | { kind: 'build'; palette: PaletteName; item: string | null }
  /** A panel has taken over the mouse. */
  | { kind: 'pick'; tool: Tool };

export interface PlayState {
  activity: Activity;
  /** What can be built this month. */
  offers: Offer[];
  /** The name of the way last chosen for each mode, which stops lay under themselves. */
  ways: Partial<Record<Mode, string>>;
  /** Likewise the sign, which is put up along new track if it is a block signal. */
  signs: Partial<Record<Mode, string>>;
  switches: Switches;
  /** The company that the player runs. The map editor acts as the public service instead. */
  company: CompanyId;
  estate: EstateView | null;
  clipboard: Blueprint | null;
  blueprints: NamedBlueprint[];
  /** Why the latest undo or redo was refused. */
  obstacle: { direction: 'undo' | 'redo'; reason: string } | null;
  underground: ViewOptions['underground'];
  /** The height at which the tunnel tool in hand has sliced the view. */
  digging: number | null;
  blocks: boolean;
  /** The keys of the open panels. */
  panels: string[];
  /** What pausing and fast-forwarding return to. */
  usualSpeed: Speed;
  preferences: Preferences;
}

export type Stopper = () => void;

export interface Play {
  readonly session: Session;
  readonly shell: Shell;
  readonly state: StoreApi<PlayState>;
  readonly tip: CursorTip;
  readonly markers: Markers;
  /** Opens a panel. */
  show(subject: Subject): void;
  hide(subject: Subject): void;
  isShown(subject: Subject): boolean;
  /** Applies a command and brings everything that is polled up to date. */
  apply(command: Command): Promise<Outcome>;
  /** Like `apply`, for buttons: a refusal is shown as a message, and gives null. */
  perform(command: Command): Promise<Outcome | null>;
  /** Like the session's `watch`, for answers that are too costly to work out for every snapshot. */
  poll<Asked extends Query>(query: Asked, listener: (answer: AnswerTo<Asked>) => void): Stopper;
}

export interface Shell {
  openMenu(): void;
  quickSave(): void;
}
