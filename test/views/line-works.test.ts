import { expect, it } from 'vitest';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { answer } from '../../src/worker/views/answer.ts';
import { at } from '../support/sandbox.ts';
import { Railway } from '../traffic/support.ts';

/** Track from (5, 5) to (15, 5) with houses on every side but for a gap beyond its eastern end. */
function hemmedIn() {
  const game = new Railway();
  game.track([5, 5], [15, 5]);
  game.stop('platform', [5, 5]);
  game.stop('platform', [15, 5]);
  game.way('road', [16, 3], [16, 7]);
  game.town([4, 5], ...[4, 6].flatMap((y) => Array.from({ length: 11 }, (_, index) => [5 + index, y])));
  const line = game.line('rail', [5, 5], [15, 5]);
  return {
    game,
    line,
    works: (vehicles) => answer(game.world, PLAYER, { kind: 'lineWorks', line: line.id, vehicles }),
  };
}

it('a line with no room beside it is offered a depot with track of its own, and wires if need be', () => {
  const { game, line, works } = hemmedIn();
  expect(works(['engine'])).toMatchObject({
    at: at([17, 5]),
    depot: true,
    wires: false,
    plan: { refusal: null },
  });
  const offer = works(['electric']);
  expect(offer).toMatchObject({ depot: true, wires: true });
  expect(game.do(offer.command).cost).toBe(offer.plan.cost);
  expect(works(['electric'])).toBeNull();

  const depot = answer(game.world, PLAYER, { kind: 'depotForLine', line: line.id });
  const [train] = game.buy(depot.id, line, ['electric']);
  expect(game.callsOf(train, 2)).toEqual([
    [5, 5],
    [15, 5],
  ]);
});

it('a line that has its depot is offered the wires alone', () => {
  const { game, works } = hemmedIn();
  game.do(works(['engine']).command);
  expect(works(['engine'])).toBeNull();
  expect(works(['electric'])).toMatchObject({ depot: false, wires: true });
});
