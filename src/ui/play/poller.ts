// Asks costly questions again about once a second, and after each of the player's commands.

import type { AnswerTo, Query } from '../../worker/protocol.ts';
import type { Session } from '../session-types.ts';
import type { Stopper } from './context.ts';

const INTERVAL_MS = 800;

export class Poller {
  private readonly session: Session;
  private readonly askers = new Set<() => Promise<void>>();
  private readonly timer: ReturnType<typeof setInterval>;
  private askedAtTick = -1;
  private pending = 0;

  constructor(session: Session) {
    this.session = session;
    this.timer = setInterval(() => {
      if (this.pending === 0 && session.status.getState().tick !== this.askedAtTick) this.refresh();
    }, INTERVAL_MS);
  }

  add<Asked extends Query>(query: Asked, listener: (answer: AnswerTo<Asked>) => void): Stopper {
    let last: string | undefined;
    const ask = async (): Promise<void> => {
      this.pending++;
      try {
        const answer = await this.session.query(query);
        const text = JSON.stringify(answer);
        if (text === last || !this.askers.has(ask)) return;
        last = text;
        listener(answer);
      } catch (error) {
        // A question that is still open when its game closes has nobody left to tell.
        if (this.askers.has(ask)) throw error;
      } finally {
        this.pending--;
      }
    };
    this.askers.add(ask);
    void ask();
    return () => this.askers.delete(ask);
  }

  refresh(): void {
    this.askedAtTick = this.session.status.getState().tick;
    for (const ask of this.askers) void ask();
  }

  stop(): void {
    clearInterval(this.timer);
    this.askers.clear();
  }
}
