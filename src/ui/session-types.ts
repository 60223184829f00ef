// A running game as the interface sees it.

import type { StoreApi } from 'zustand/vanilla';
import type { Point } from '../base/direction.ts';
import type { Pakset } from '../pak/types/index.ts';
import type { MapView } from '../render/map-view-types.ts';
import type {
  AnswerTo,
  Blueprint,
  Command,
  CompanyId,
  GameInfo,
  Outcome,
  Plan,
  Query,
  SavedGame,
  Speed,
  Status,
} from '../worker/protocol.ts';

export interface Session {
  readonly pakset: Pakset;
  readonly info: GameInfo;
  readonly view: MapView;
  /** The element that the view fills; the map's pointer events arrive here. */
  readonly mapElement: HTMLElement;
  /** Follows every snapshot. */
  readonly status: StoreApi<Status>;
  /** Turns a pakset's names into the player's language. */
  translate(text: string): string;

  setSpeed(speed: Speed): void;
  /** Commands, queries and the status are for this company from now on. */
  actAs(company: CompanyId): void;
  copyArea(corner: Point, opposite: Point): Promise<Blueprint>;
  plan(command: Command): Promise<Plan>;
  apply(command: Command): Promise<Outcome>;
  query<Asked extends Query>(query: Asked): Promise<AnswerTo<Asked>>;
  /** Calls the listener with the first answer and whenever it changes. Returns a function that stops it. */
  watch<Asked extends Query>(query: Asked, listener: (answer: AnswerTo<Asked>) => void): () => void;

  save(): Promise<SavedGame>;
  close(): void;
}
