// A world in play, as the page sees it: its commands, queries, snapshots and saves.

import type { Point } from '../base/direction.ts';
import { hashWorld } from '../save/hash.ts';
import { summaryOf, writeSave } from '../save/save.ts';
import { copyArea } from '../sim/blueprints/copy.ts';
import { apply, plan } from '../sim/commands.ts';
import { operatingProfit } from '../sim/finance/books.ts';
import { advance, step } from '../sim/step.ts';
import { groundOf } from '../sim/traffic/path.ts';
import { summariseHistory } from '../sim/undo/steps.ts';
import { snowline, ticksPerMonth, TICKS_PER_STEP } from '../sim/world/calendar.ts';
import type { World } from '../sim/world/world.ts';
import { Clock } from './clock.ts';
import {
  PLAYER,
  type Answer,
  type Blueprint,
  type Camera,
  type Command,
  type CompanyId,
  type GameInfo,
  type Outcome,
  type Payment,
  type Plan,
  type Query,
  type SavedGame,
  type Snapshot,
  type SnapshotRequest,
  type Speed,
  type Status,
} from './protocol.ts';
import { SceneWriter } from './scene/scene-writer.ts';
import { answer } from './views/answer.ts';

/** More than this many between two snapshots could not be read anyway. */
const MAX_PAYMENTS = 64;

export class RunningGame {
  private readonly world: World;
  private readonly scene: SceneWriter;
  private readonly clock: Clock;
  private readonly payments: Payment[] = [];
  private company: CompanyId = PLAYER;

  constructor(world: World) {
    this.world = world;
    this.scene = new SceneWriter(world);
    this.clock = new Clock(() => {
      step(world);
      return TICKS_PER_STEP;
    });
    world.onFare = (convoy, amount) => {
      if (convoy.owner !== this.company || this.payments.length >= MAX_PAYMENTS) return;
      this.payments.push({ ...world.map.placeOf(groundOf(convoy.path[convoy.head])), amount });
    };
  }

  get info(): GameInfo {
    const { map, settings, seed, towns } = this.world;
    const [largest] = [...towns].sort((a, b) => b.months[0].population - a.months[0].population);
    return {
      width: map.width,
      height: map.height,
      seed,
      ticksPerMonth: ticksPerMonth(this.world),
      coverage: settings.station_coverage,
      driveLeft: settings.drive_left === 1,
      home: { x: largest?.x ?? map.width >> 1, y: largest?.y ?? map.height >> 1 },
    };
  }

  setSpeed(speed: Speed): void {
    this.clock.setSpeed(speed);
  }

  advance(ticks: number): void {
    advance(this.world, ticks);
  }

  actAs(company: CompanyId): void {
    this.company = this.world.company(company).id;
    this.payments.length = 0;
  }

  plan(command: Command): Plan {
    return plan(this.world, this.company, command);
  }

  apply(command: Command): Outcome {
    return apply(this.world, this.company, command);
  }

  copyArea(corner: Point, opposite: Point): Blueprint {
    return copyArea(this.world, this.company, corner, opposite);
  }

  query(query: Query): Answer {
    return answer(this.world, this.company, query);
  }

  hash(): string {
    return hashWorld(this.world);
  }

  /** A world that failed in mid-step is never saved, so that it cannot replace a good save. */
  save(camera: Camera | null): SavedGame {
    this.requireHealthy();
    return { bytes: writeSave(this.world, camera), summary: summaryOf(this.world, camera) };
  }

  snapshot(request: SnapshotRequest): Snapshot {
    this.requireHealthy();
    return {
      status: this.status(),
      scene: this.scene.write(request.scene),
      payments: this.payments.splice(0),
      answers: request.queries.map((query) => this.query(query)),
    };
  }

  private requireHealthy(): void {
    if (this.clock.failure !== null) throw this.clock.failure;
  }

  private status(): Status {
    const { world, clock } = this;
    const { cash, months } = world.company(this.company);
    return {
      tick: world.tick,
      month: world.month,
      monthProgress: (world.tick / ticksPerMonth(world)) % 1,
      speed: clock.speed,
      ticksPerMs: clock.ticksPerMs,
      snowline: snowline(world),
      company: this.company,
      cash,
      profit: {
        thisMonth: operatingProfit(months[0]),
        lastMonth: months[1] ? operatingProfit(months[1]) : 0,
      },
      colours: world.companies.map((company) => company?.colours ?? null),
      companies: world.companies.map((company) => company?.name ?? null),
      history: summariseHistory(world, this.company),
    };
  }
}
