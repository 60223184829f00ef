// Watches one command at work and tells what difference it made, without knowing what kind of command it is.

import type { Cents } from '../../pak/types/index.ts';
import type { Command } from '../command-types.ts';
import type { Prepared } from '../preparation.ts';
import type { LineId } from '../world/ids.ts';
import { NO_GROUND } from '../world/ids.ts';
import { CHUNK_SIZE, type WorldMap } from '../world/map.ts';
import type { World } from '../world/world.ts';
import { copyMap } from './draft.ts';
import { atRest, POOL_NAMES, poolOf, type PoolName } from './entities.ts';
import { callsOf } from './schedules.ts';
import { isSame, readSquare, type SquareState } from './squares.ts';
import type { Built, Call, EntityChange, EntityChanges, LineChange, SquareChange, Step } from './steps.ts';

/** Remembers each entity of a pool as it was when it was first handed out. */
class PoolWatch<Name extends PoolName> {
  readonly name: Name;
  private readonly world: World;
  private readonly firstNewId: number;
  private readonly seen = new Map<number, Built[Name]>();

  constructor(world: World, name: Name) {
    this.world = world;
    this.name = name;
    this.firstNewId = poolOf(world, name).nextId;
    poolOf(world, name).onAccess = (entity) => {
      const isFirstSight = entity.id < this.firstNewId && !this.seen.has(entity.id);
      if (isFirstSight) this.seen.set(entity.id, atRest(name, entity));
      return entity;
    };
  }

  changes(): EntityChange<Built[Name]>[] {
    const pool = poolOf(this.world, this.name);
    const ids = [...this.seen.keys()].sort((a, b) => a - b);
    for (let id = this.firstNewId; id < pool.nextId; id++) ids.push(id);
    return ids.flatMap((id) => {
      const entity = pool.find(id as Built[Name]['id']);
      const change = {
        id,
        before: this.seen.get(id) ?? null,
        after: entity ? atRest(this.name, entity) : null,
      };
      return isSame(change.before, change.after) ? [] : change;
    });
  }
}

/** Open it before the command is prepared, since preparing already takes hold of entities. */
export class Journal {
  private readonly world: World;
  private readonly pools: PoolWatch<PoolName>[];
  private readonly spending: Cents[];
  private readonly squares = new Map<number, SquareState>();
  private readonly lines = new Map<LineId, Call[]>();
  /** Instead of `squares`, for a command that may change any of them. */
  private oldMap: WorldMap | null = null;

  constructor(world: World) {
    this.world = world;
    this.pools = POOL_NAMES.map((name) => new PoolWatch(world, name));
    this.spending = spendingOf(world);
  }

  /** Call just before `perform`. */
  cover({ ghosts = [], reachesFar }: Prepared): void {
    const { map, lines } = this.world;
    for (const line of lines) this.lines.set(line.id, callsOf(map, line));
    if (reachesFar || ghosts.length === 0) {
      this.oldMap = copyMap(map);
      map.changedChunks.clear();
      return;
    }
    for (const { x, y } of ghosts) {
      for (let index = 0; index < 9; index++) {
        const square = map.surfaceAt(x - 1 + (index % 3), y - 1 + Math.floor(index / 3));
        if (square !== NO_GROUND && !this.squares.has(square))
          this.squares.set(square, readSquare(map, square));
      }
    }
  }

  /** Call once the command has been performed and paid for. */
  stepOf(command: Command, { upkeep = 0 }: Prepared): Step {
    const squares = this.squareChanges();
    const entities = this.pools.map((pool) => [pool.name, pool.changes()]);
    return {
      command: command.kind === 'batch' ? command.commands[0].kind : command.kind,
      costs: spendingOf(this.world).map((spent, slot) => spent - (this.spending[slot] ?? 0)),
      upkeep,
      squares,
      entities: Object.fromEntries(entities) as EntityChanges,
      lines: this.lineChanges(new Set(squares.map(({ square }) => square))),
    };
  }

  close(): void {
    for (const name of POOL_NAMES) poolOf(this.world, name).onAccess = null;
    for (const chunk of this.oldMap?.changedChunks ?? []) this.world.map.changedChunks.add(chunk);
  }

  private squareChanges(): SquareChange[] {
    const { oldMap } = this;
    const { map } = this.world;
    const covered: [number, SquareState][] = oldMap
      ? squaresOfChangedChunks(map).map((square) => [square, readSquare(oldMap, square)])
      : [...this.squares];
    return covered
      .map(([square, before]) => ({ square, before, after: readSquare(map, square) }))
      .filter(({ before, after }) => !isSame(before, after))
      .sort((a, b) => a.square - b.square);
  }

  /** Only those that lost calls to the work itself: other edits of a schedule are not construction. */
  private lineChanges(squares: Set<number>): LineChange[] {
    const { map, lines } = this.world;
    return [...this.lines].flatMap(([id, before]) => {
      const line = lines.find(id);
      const after = line ? callsOf(map, line) : before;
      if (isSame(before, after)) return [];
      const lost = before.filter(({ at }) => !after.some((call) => isSame(call.at, at)));
      const isByWork = lost.length > 0 && lost.every(({ at }) => squares.has(map.surfaceAt(at.x, at.y)));
      return isByWork ? { id, before, after } : [];
    });
  }
}

function spendingOf(world: World): Cents[] {
  return world.companies.map((company) => 0 - (company?.months[0].construction ?? 0));
}

function squaresOfChangedChunks(map: WorldMap): number[] {
  return [...map.changedChunks].flatMap((chunk) => {
    const left = (chunk % map.chunksWide) * CHUNK_SIZE;
    const top = Math.floor(chunk / map.chunksWide) * CHUNK_SIZE;
    return Array.from({ length: CHUNK_SIZE * CHUNK_SIZE }, (_, index) =>
      map.surfaceAt(left + (index % CHUNK_SIZE), top + Math.floor(index / CHUNK_SIZE)),
    ).filter((square) => square !== NO_GROUND);
  });
}
