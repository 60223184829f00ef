// Quiet notices of factories that open, close or are rebuilt. Each leads to the place, and goes by itself.

import { html, render } from 'lit-html';
import { Factory } from 'lucide';
import type { IndustryViews } from '../../worker/protocol.ts';
import { icon } from '../kit/icon.ts';
import type { Play, Stopper } from './context.ts';
import { nameOf } from './words.ts';
import './styles/industry.css';

type News = IndustryViews['factoryNews'][1][number];

const SHOWN_MS = 20_000;
const MOST_SHOWN = 3;

function headline({ session }: Play, { event, type, was, town }: News): string {
  const subject = `${nameOf(session, was)}${town === null ? '' : ` near ${town}`}`;
  return event === 'upgraded'
    ? `${subject} was rebuilt as ${nameOf(session, type)}`
    : `${subject} has ${event}`;
}

export function mountFactoryNotices(play: Play, element: HTMLElement): Stopper {
  const timers = new Set<ReturnType<typeof setTimeout>>();
  let shown: News[] = [];
  /** Unknown until the first answer, all of which is old news. */
  let seen: number | undefined;

  function visit(news: News): void {
    play.session.view.lookAt({ x: news.x, y: news.y });
    if (news.event !== 'closed') play.show({ kind: 'factory', id: news.factory });
    show(shown.filter((other) => other !== news));
  }

  function show(next: News[]): void {
    shown = next;
    const notices = shown.map(
      (news) =>
        html`<button class="factory-notice surface" @click=${() => visit(news)}>
          ${icon(Factory)}<span>${headline(play, news)}</span>
        </button>`,
    );
    render(notices, element);
  }

  element.role = 'status';
  const stopPolling = play.poll({ kind: 'factoryNews' }, (all) => {
    const fresh = all.filter(({ serial }) => serial > (seen ?? Infinity));
    seen = all.at(-1)?.serial ?? 0;
    if (fresh.length === 0) return;
    show([...shown, ...fresh].slice(-MOST_SHOWN));
    const timer = setTimeout(() => {
      timers.delete(timer);
      show(shown.filter((news) => !fresh.includes(news)));
    }, SHOWN_MS);
    timers.add(timer);
  });
  return () => {
    stopPolling();
    timers.forEach(clearTimeout);
  };
}
